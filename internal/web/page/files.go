//go:build js

package page

import (
	"errors"
	"syscall/js"

	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/render/figure"
	doc "meander/internal/web/document"
)

func (p *page) listenForFiles() {
	hasFiles := func(e js.Value) bool { return e.Get("dataTransfer").Get("types").Call("includes", "Files").Bool() }
	p.on(document, "dragover", func(e js.Value) {
		if hasFiles(e) {
			e.Call("preventDefault")
		}
	})
	p.on(document, "drop", func(e js.Value) {
		if hasFiles(e) {
			e.Call("preventDefault")
			p.openFile(e.Get("dataTransfer").Get("files").Index(0))
		}
	})
	p.on(byID("file").Value, "change", func(js.Value) {
		p.openFile(byID("file").Get("files").Index(0))
		byID("file").Set("value", "") // This lets the same file be picked again.
	})
}

// paste opens a lesson file that is pasted anywhere outside a dialog, and joins the lines of a pasted word.
func (p *page) paste(e js.Value) {
	switch text := e.Get("clipboardData").Call("getData", "text").String(); {
	case lesson.IsLesson(text) && !isWithin(e, "dialog"):
		e.Call("preventDefault")
		p.app.OpenFile("that was pasted", []byte(text))
		p.reportFormulas()
	case isWithin(e, "#word"):
		// The browser would put a space where GAP has wrapped a line in the middle of a name or a number.
		e.Call("preventDefault")
		field := byID("word")
		field.Call("setRangeText", doc.OneLine(text), field.Get("selectionStart"), field.Get("selectionEnd"), "end")
		p.app.Type(doc.WordField, valueOf("word"))
	}
}

func (p *page) openFile(file js.Value) {
	if !file.Truthy() {
		return
	}
	closeDialog("share")
	name := file.Get("name").String()
	await(file.Call("slice", 0, figure.MaxFile(notation.PageLimits())).Call("arrayBuffer"), func(buffer js.Value) {
		content := make([]byte, buffer.Get("byteLength").Int())
		js.CopyBytesToGo(content, window.Get("Uint8Array").New(buffer))
		p.app.OpenFile(name, content)
		p.reportFormulas()
		p.update()
	}, func() { p.fail("The file " + name + " cannot be read") })
}

// fail closes Share, which would hide the notice, and puts up a complaint.
func (p *page) fail(message string) {
	closeDialog("share")
	p.app.Complain(errors.New(message))
	p.failure = p.app.Notice().Text.String()
	p.update()
}

// forgetFailure takes down the complaint about an earlier export, as a new one begins. It leaves any other notice up.
func (p *page) forgetFailure() {
	byID("instead").setHidden(true)
	if p.failure != "" && p.failure == p.app.Notice().Text.String() {
		p.app.Dismiss()
	}
	p.failure = ""
}
