//go:build js

package page

import (
	"errors"
	"syscall/js"

	"meander/core/notation"
	"meander/internal/render/figure"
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
		byID("file").Set("value", "") // so that the same file can be picked again
	})
}

func (p *page) openFile(file js.Value) {
	if !file.Truthy() {
		return
	}
	byID("share").Call("close")
	name := file.Get("name").String()
	await(file.Call("slice", 0, figure.MaxFile(notation.PageLimits())).Call("arrayBuffer"), func(buffer js.Value) {
		content := make([]byte, buffer.Get("byteLength").Int())
		js.CopyBytesToGo(content, window.Get("Uint8Array").New(buffer))
		p.app.OpenFile(name, content)
		p.reportFormulas()
		p.update()
	}, func() { p.fail("The file " + name + " cannot be read") })
}

func (p *page) fail(message string) {
	byID("share").Call("close")
	p.app.Complain(errors.New(message))
	p.failure = p.app.View().Notice.Text.String()
	p.update()
}

// forgetFailure takes down what was said of an earlier export, as a new one begins. It leaves any other notice up.
func (p *page) forgetFailure() {
	byID("instead").put("hidden", true)
	if p.failure != "" && p.failure == p.app.View().Notice.Text.String() {
		p.app.Dismiss()
	}
	p.failure = ""
}
