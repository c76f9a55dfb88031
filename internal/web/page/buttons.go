//go:build js

package page

import (
	"syscall/js"

	"meander/internal/web/app"
)

// listen wires the buttons, menus and fields.
func (p *page) listen() {
	p.on(document, "click", func(e js.Value) {
		if button := within(e, "button[data-do]"); button.Truthy() {
			p.do(data(button, "do"), data(button, "arg"))
			p.freeKeys(e.Get("detail").Int() > 0)
		} else if target := e.Get("target"); target.Get("tagName").String() == "DIALOG" { // its backdrop
			target.Call("close")
		}
	})
	p.on(document, "change", func(e js.Value) {
		if menu := within(e, "select[data-do]"); menu.Truthy() {
			p.do(data(menu, "do"), menu.Get("value").String())
			p.freeKeys(true)
		}
	})
	for field, id := range fieldIDs {
		p.on(byID(id).Value, "input", func(js.Value) { p.app.Type(app.Field(field), byID(id).Get("value").String()) })
		p.on(byID(id).Value, "blur", func(js.Value) { p.app.StopTyping() })
	}
	p.on(byID("embed-board").Value, "change", func(js.Value) { p.fillSnippet() })
	p.on(byID("word").Value, "paste", p.pasteWord)
	p.on(byID("scrub").Value, "input", func(js.Value) { p.app.Scrub(byID("scrub").Get("valueAsNumber").Float()) })
	p.on(window, "hashchange", func(js.Value) { p.followAddress() })
	p.on(window, "beforeprint", func(js.Value) { p.fillSheet() })
	p.on(document, "fullscreenchange", func(js.Value) {
		if !document.Get("fullscreenElement").Truthy() {
			p.app.Do("present", "0")
		}
	})
}

// pasteWord joins the lines of a pasted word itself. The browser would put a
// space where GAP has wrapped a line in the middle of a name or a number.
func (p *page) pasteWord(e js.Value) {
	e.Call("preventDefault")
	field := byID("word")
	field.Call("setRangeText", app.OneLine(e.Get("clipboardData").Call("getData", "text").String()), field.Get("selectionStart"), field.Get("selectionEnd"), "end")
	p.app.Type(app.WordField, field.Get("value").String())
}

// freeKeys takes the focus off a control that a presenter has clicked, so that Space goes on stepping.
func (p *page) freeKeys(clicked bool) {
	if clicked && p.app.Presenting && !document.Call("querySelector", "dialog[open]").Truthy() {
		focus(byID("app").Value)
	}
}

// do carries out an action, and reports whether there is such an action.
func (p *page) do(action, arg string) bool {
	p.startCanvas()
	switch action {
	case "open":
		p.openDialog(arg)
	case "close":
		byID(arg).Call("close")
	case "ask-add", "ask-rename":
		p.askName(arg)
	case "name":
		p.takeName()
	case "copy":
		copyField(arg)
	case "enlarge":
		byID("qr").pressed(byID("share").Call("toggleAttribute", "data-large").Bool())
	case "export":
		p.export(arg)
	case "pick-file":
		byID("file").Call("click")
	case "print":
		byID("export").Call("close")
		window.Call("print")
	case "pane":
		p.app.Do(action, arg)
		byID("pane").Set("scrollTop", 0)
		byID("panes").Call("scrollIntoView", map[string]any{"block": "nearest"})
	case "conjugate", "multiply":
		p.app.Do(action, byID("operand").Get("value").String())
	case "present":
		p.app.Do(action, arg)
		fullScreen(arg == "1")
	default:
		return p.app.Do(action, arg)
	}
	return true
}

// fullScreen may be refused, and then presenting fills the window.
func fullScreen(on bool) {
	focus(byID("app").Value)
	ignore := func(js.Value) {}
	if on && document.Get("fullscreenEnabled").Truthy() {
		await(document.Get("documentElement").Call("requestFullscreen"), ignore, func() {})
	} else if !on && document.Get("fullscreenElement").Truthy() {
		await(document.Call("exitFullscreen"), ignore, func() {})
	}
}
