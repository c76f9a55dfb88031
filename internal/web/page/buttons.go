//go:build js

package page

import (
	"syscall/js"

	"meander/internal/lesson"
	"meander/internal/web/action"
	doc "meander/internal/web/document"
)

// listen wires the buttons, menus and fields.
func (p *page) listen() {
	p.on(document, "click", func(e js.Value) {
		if button := within(e, "button[data-do]"); button.Truthy() {
			if within(e, "#more .leaves").Truthy() {
				byID("more").Call("close")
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
		p.on(byID(id).Value, "input", func(js.Value) { p.app.Type(doc.Field(field), byID(id).Get("value").String()) })
		p.on(byID(id).Value, "blur", func(js.Value) { p.app.Document.StopTyping() })
	}
	p.on(byID("follow").Value, "change", func(js.Value) { p.do(action.Follow.With(checked("follow"))) })
	p.on(byID("share-texts").Value, "change", func(js.Value) { p.fillShare() })
	p.on(byID("share-extent").Value, "change", func(js.Value) { p.fillShare() })
	p.on(byID("authoring").Value, "input", func(js.Value) {
		p.app.SetNote(byID("share-note").Get("value").String())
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

// paste opens a lesson file, wherever it is pasted.
func (p *page) paste(e js.Value) {
	switch text := e.Get("clipboardData").Call("getData", "text").String(); {
	case lesson.IsLesson(text) && !within(e, "dialog").Truthy():
		e.Call("preventDefault")
		p.app.OpenFile("that was pasted", []byte(text))
		p.reportFormulas()
	case within(e, "#word").Truthy():
		p.pasteWord(e)
	}
}

// pasteWord joins the lines of a pasted word itself. The browser would put a
// space where GAP has wrapped a line in the middle of a name or a number.
func (p *page) pasteWord(e js.Value) {
	e.Call("preventDefault")
	field := byID("word")
	field.Call("setRangeText", doc.OneLine(e.Get("clipboardData").Call("getData", "text").String()), field.Get("selectionStart"), field.Get("selectionEnd"), "end")
	p.app.Type(doc.WordField, field.Get("value").String())
}

// do carries out an action, and reports whether there is such an action.
func (p *page) do(a action.Action) bool {
	p.used = true
	return p.actions.Do(a) || p.app.Do(a)
}

// table holds the actions that need the browser, alone or as well as the app.
func (p *page) table() action.Table {
	t := action.Table{}
	t.On(action.AskAdd, func() { p.askName("") })
	t.On(action.TakeName, p.takeName)
	t.On(action.Enlarge, func() { enlargeQR(data(byID("share").Value, "large") == "") })
	t.On(action.PickFile, func() { byID("file").Call("click") })
	t.On(action.Print, p.print)
	t.On(action.CopySummary, p.copySummary)
	t.On(action.StopRecording, p.stopRecording)
	action.On(t, action.Open, p.openDialog)
	action.On(t, action.Close, func(id string) { byID(id).Call("close") })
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
		action.On(t, verb, func(string) { p.app.Do(verb.With(byID("operand").Get("value").String())) })
	}
	action.On(t, action.Lesson, func(k int) {
		byID("help").Call("close")
		p.app.Do(action.Lesson.With(k))
	})
	t.On(action.Practise, func() {
		byID("help").Call("close")
		p.app.Do(action.Practise)
	})
	action.On(t, action.Present, p.present)
	return t
}
