//go:build js

package page

import (
	"syscall/js"

	"meander/internal/web/action"
)

// A menuRun is a series of choices made by keys in one menu. A closed menu chooses at every arrow,
// so the whole series gets one entry in the browser's history.
type menuRun struct {
	isByKeys  bool
	lastVisit int // the app's count of visits after the last choice, or 0 before the first
}

func (p *page) listenToMenus() {
	var run menuRun
	p.on(document, "keydown", func(e js.Value) { run.isByKeys = within(e, "select[data-do]").Truthy() })
	p.on(document, "pointerdown", func(js.Value) { run = menuRun{} })
	p.on(document, "focusout", func(js.Value) { run = menuRun{} })
	p.on(document, "change", func(e js.Value) {
		menu := within(e, "select[data-do]")
		if !menu.Truthy() {
			return
		}
		continues := run.lastVisit != 0 && run.lastVisit == p.app.Visits
		p.do(action.Action{Name: data(menu, "do"), Arg: menu.Get("value").String()})
		if run.isByKeys {
			if continues {
				p.stayInEntry()
			}
			run.lastVisit = p.app.Visits
		}
		p.freeKeys(true)
	})
}
