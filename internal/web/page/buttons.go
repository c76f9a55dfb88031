//go:build js

package page

import (
	"syscall/js"

	"meander/internal/web/action"
	doc "meander/internal/web/document"
)

// listen adds the listeners for the buttons, the menus, the fields and the window.
func (p *page) listen() {
	p.on(document, "click", func(e js.Value) {
		if button := closest(e, "button[data-do]"); button.Truthy() {
			if isWithin(e, "#more .leaves") {
				closeDialog("more")
			}
			p.do(action.Action{Name: data(button, "do"), Arg: data(button, "arg")})
			p.freeKeys(e.Get("detail").Int() > 0)
		} else if onBackdrop(e) && !p.inDialog {
			e.Get("target").Call("close")
		}
		p.presenter = presenter{}
	})
	// A drag between a dialog's content and its backdrop ends in a click on the backdrop too.
	p.on(document, "pointerdown", func(e js.Value) { p.inDialog = !onBackdrop(e) })
	p.on(document, "pointerup", func(e js.Value) { p.inDialog = p.inDialog || !onBackdrop(e) })
	p.listenToMenus()
	for field, id := range fieldIDs {
		p.on(byID(id).Value, "input", func(js.Value) { p.app.Type(doc.Field(field), valueOf(id)) })
		p.on(byID(id).Value, "blur", func(js.Value) { p.app.Document.StopTyping() })
	}
	p.on(byID("follow").Value, "change", func(js.Value) { p.do(action.Follow.With(checked("follow"))) })
	p.on(byID("share-texts").Value, "change", func(js.Value) { p.fillShare() })
	p.on(byID("share-extent").Value, "change", func(js.Value) { p.fillShare() })
	p.on(byID("authoring").Value, "input", func(js.Value) {
		p.app.SetNote(valueOf("share-note"))
		p.fillShare()
	})
	p.on(byID("more").Value, "close", func(js.Value) { p.freeKeys(true) })
	p.on(byID("share").Value, "close", func(js.Value) { p.abandonRecording() })
	p.on(document, "paste", p.paste)
	p.on(byID("scrub").Value, "input", func(js.Value) { p.app.Scrub(byID("scrub").Get("valueAsNumber").Float()) })
	p.on(window, "hashchange", func(js.Value) { p.followAddress() })
	p.on(window, "beforeprint", func(js.Value) {
		p.printed = true
		p.fillSheet()
	})
}

func onBackdrop(e js.Value) bool { return e.Get("target").Get("tagName").String() == "DIALOG" }

// do carries out an action, and reports whether there is such an action.
func (p *page) do(a action.Action) bool {
	p.used = true
	return p.actions.Do(a) || p.app.Do(a)
}

// browserActions returns the actions that need the browser, alone or as well as the app.
func (p *page) browserActions() action.Table {
	t := action.Table{}
	t.On(action.AskAdd, func() { p.askName("") })
	t.On(action.TakeName, p.takeName)
	t.On(action.Enlarge, func() { enlargeQR(data(byID("share").Value, "large") == "") })
	t.On(action.PickFile, func() { byID("file").Call("click") })
	t.On(action.Print, p.print)
	t.On(action.CopySummary, p.copySummary)
	t.On(action.StopRecording, p.stopRecording)
	action.On(t, action.Open, p.openDialog)
	action.On(t, action.Close, closeDialog)
	action.On(t, action.AskRename, p.askName)
	action.On(t, action.Copy, copyField)
	action.On(t, action.Export, p.export)
	action.On(t, action.Pane, func(name string) {
		p.app.Do(action.Pane.With(name))
		p.render()
		byID("pane").Set("scrollTop", 0)
		byID("panes").bringIntoView()
	})
	for _, verb := range []action.Verb[string]{action.Conjugate, action.Multiply} {
		action.On(t, verb, func(string) { p.app.Do(verb.With(valueOf("operand"))) })
	}
	action.On(t, action.Lesson, func(k int) {
		closeDialog("help")
		p.app.Do(action.Lesson.With(k))
	})
	t.On(action.Practise, func() {
		closeDialog("help")
		p.app.Do(action.Practise)
	})
	action.On(t, action.Present, p.present)
	return t
}

// A menuRun is a series of choices made by keys in one menu. A closed menu chooses at every arrow,
// so the whole series gets one entry in the browser's history.
type menuRun struct {
	isByKeys  bool
	lastVisit int // the app's count of visits after the last choice, or 0 before the first
}

func (p *page) listenToMenus() {
	var run menuRun
	p.on(document, "keydown", func(e js.Value) { run.isByKeys = isWithin(e, "select[data-do]") })
	p.on(document, "pointerdown", func(js.Value) { run = menuRun{} })
	p.on(document, "focusout", func(js.Value) { run = menuRun{} })
	p.on(document, "change", func(e js.Value) {
		menu := closest(e, "select[data-do]")
		if !menu.Truthy() {
			return
		}
		continues := run.lastVisit != 0 && run.lastVisit == p.app.Visits
		p.do(action.Action{Name: data(menu, "do"), Arg: menu.Get("value").String()})
		if run.isByKeys {
			if continues {
				p.visits = p.app.Visits // This visit replaces the last one in the history.
			}
			run.lastVisit = p.app.Visits
		}
		p.freeKeys(true)
	})
}
