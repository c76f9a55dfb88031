//go:build js

package page

import (
	"strings"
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
	byID("export").Call("close")
	name := file.Get("name").String()
	await(file.Call("slice", 0, figure.MaxFile(notation.PageLimits())).Call("arrayBuffer"), func(buffer js.Value) {
		content := make([]byte, buffer.Get("byteLength").Int())
		js.CopyBytesToGo(content, window.Get("Uint8Array").New(buffer))
		p.app.OpenFile(name, content)
		p.update()
	}, func() { p.fail("The file " + name + " cannot be read") })
}

func (p *page) fail(message string) {
	byID("export").Call("close")
	p.app.Complain(message)
	p.update()
}

func blob(content, kind string) js.Value {
	return window.Get("Blob").New([]any{content}, map[string]any{"type": kind})
}

func (p *page) export(format string) {
	f := p.app.Figure()
	f.NoBoard, f.NoCaption = f.NoBoard || !byID("with-board").Get("checked").Bool(), !byID("with-caption").Get("checked").Bool()
	name := "meander-" + strings.ReplaceAll(f.Story.Name(f.Step), ".", "-")
	switch format {
	case "svg":
		save(name+".svg", blob(f.SVG(), "image/svg+xml"))
	case "png":
		p.savePNG(name+".png", f)
	case "tikz":
		save(name+".tex", blob(f.TikZ(base()), "text/x-tex"))
	case "latex":
		save("meander-answer.tex", blob(p.app.Answer().LaTeX(), "text/x-tex"))
	case "gap":
		save("meander-check.g", blob(p.app.Answer().GAP(), "application/octet-stream"))
	case "json":
		save("meander-answer.json", blob(p.app.Answer().JSON(), "application/json"))
	case "text":
		save("meander-problem.txt", blob(p.app.Text(), "text/plain"))
	}
}

// savePNG has the browser draw the SVG, at twice its size.
func (p *page) savePNG(name string, f figure.Figure) {
	image := window.Get("Image").New()
	image.Set("src", "data:image/svg+xml,"+notation.Escape(f.SVG()))
	await(image.Call("decode"), func(js.Value) {
		sheet := document.Call("createElement", "canvas")
		width, height := 2*image.Get("width").Int(), 2*image.Get("height").Int()
		sheet.Set("width", width)
		sheet.Set("height", height)
		sheet.Call("getContext", "2d").Call("drawImage", image, 0, 0, width, height)
		sheet.Call("toBlob", once(func(png js.Value) { save(name, png) }))
	}, func() { p.fail("The browser would not draw the PNG. Export an SVG instead") })
}

func save(name string, content js.Value) {
	link, url := document.Call("createElement", "a"), window.Get("URL").Call("createObjectURL", content)
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
	window.Call("setTimeout", once(func(js.Value) { window.Get("URL").Call("revokeObjectURL", url) }), 60_000)
}
