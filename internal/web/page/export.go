//go:build js

package page

import (
	"strings"
	"syscall/js"

	"meander/core/notation"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/share"
)

func (p *page) export(format string) {
	p.forgetFailure()
	if format == "text" { // The problem can be saved even if the chosen exercise cannot be set on it.
		p.saveText("meander-problem.txt", p.app.Document.Legible(), nil)
		return
	}
	f, err := p.sharedPicture()
	if err != nil {
		p.fail(err.Error())
		return
	}
	name := "meander-" + strings.ReplaceAll(f.Story.Name(f.Step), ".", "-")
	answer := func(name string) {
		text, err := p.app.Answer().Write(format)
		p.saveText(name, text, err)
	}
	switch format {
	case "svg":
		p.saveText(name+".svg", f.SVG(), nil)
	case "png":
		p.savePNG(name+".png", f)
	case "gif":
		p.startRecording(sequenceName(f)+".gif", f)
	case "tikz":
		p.saveText(name+".tex", f.TikZ(base()), nil)
	case "beamer":
		text, err := f.Beamer(base())
		p.saveText(sequenceName(f)+"-frame.tex", text, err)
	case "latex":
		answer("meander-answer.tex")
	case "gap":
		answer("meander-check.g")
	case "json":
		answer("meander-answer.json")
	case "qr":
		code, _ := share.QR(byID("link").Get("value").String())
		p.saveText("meander-qr.svg", code, nil)
	}
}

// sequenceName begins the name of a file that holds several steps.
func sequenceName(f figure.Figure) string {
	if f.HasStretch() && f.From.Chapter != f.To.Chapter {
		return "meander-" + f.From.Chapter.String() + "-to-" + f.To.Chapter.String()
	}
	return "meander-" + f.Step.Chapter.String()
}

func (p *page) saveText(name, text string, err error) {
	if err != nil {
		p.fail(err.Error())
		return
	}
	save(name, window.Get("Blob").New([]any{text}, map[string]any{"type": "application/octet-stream"}))
	if sandboxed() {
		offerInstead("The site that opened this page may forbid downloads. If no file came, copy this text and save it as "+name+".", text)
	}
}

// offerInstead shows a remark in the open dialog, with any text to copy.
func offerInstead(remark, text string) {
	if dialog := document.Call("querySelector", "dialog[open] > div"); dialog.Truthy() {
		dialog.Call("append", byID("instead").Value)
	}
	byID("instead").put("hidden", false)
	byID("instead-why").put("textContent", remark)
	byID("instead-text").put("hidden", text == "")
	byID("instead-text").value(text)
	byID("instead").bringIntoView()
	byID("instead-text").Call("select")
}

// print leaves Share open, because some browsers ask for the sheet only later, and it follows the dialog's choices.
func (p *page) print() {
	p.forgetFailure()
	p.printed = false
	window.Call("print")
	if !p.printed && sandboxed() {
		p.fail("The site that opened this page forbids printing from here. Use the browser’s own Print, or open the link from Share in a new tab")
	}
}

// fillSheet keeps ready the figure that printing shows in place of the page.
// An embed cannot count on hearing that its host is about to print.
func (p *page) fillSheet() {
	if shareIsOpen() {
		byID("sheet").html("")
		if f, err := p.sharedPicture(); err == nil {
			byID("sheet").html(f.SVG())
		}
		return
	}
	if r := p.view.Reading; p.showsSummary() {
		byID("sheet").html("<article><h1>" + typeset.Escape(r.Lesson.Title) + "</h1>" + r.Text.HTML + "</article>")
		return
	}
	if p.view.Unread || p.view.Holding || p.app.Story().Awaits(p.app.Player.Step()) {
		return
	}
	f := p.app.Figure()
	f.Theme = scene.Light
	if !p.view.Embed {
		byID("sheet").html(f.SVG())
		return
	}
	link := base() + "#" + p.app.Link().String()
	code, _ := share.QR(link)
	box := scene.Pt(window.Get("innerWidth").Float(), 0.85*window.Get("innerHeight").Float())
	byID("sheet").html(f.SVGFor(box) + "<p>" + code + "<code>" + typeset.Escape(link) + "</code></p>")
}

// savePNG has the browser draw the SVG, at twice its size.
func (p *page) savePNG(name string, f figure.Figure) {
	image := window.Get("Image").New()
	image.Set("src", "data:image/svg+xml,"+notation.Escape(f.SVG()))
	await(image.Call("decode"), func(js.Value) {
		sheet := document.Call("createElement", "canvas")
		width := 2 * image.Get("width").Int()
		height := 2 * image.Get("height").Int()
		sheet.Set("width", width)
		sheet.Set("height", height)
		sheet.Call("getContext", "2d").Call("drawImage", image, 0, 0, width, height)
		sheet.Call("toBlob", once(func(png js.Value) {
			save(name, png)
			if sandboxed() {
				offerInstead("The site that opened this page may forbid downloads. If no file came, export an SVG, whose text can be copied.", "")
			}
		}))
	}, func() { p.fail("The browser would not draw the PNG. Export an SVG instead") })
}

func save(name string, content js.Value) {
	link := document.Call("createElement", "a")
	url := window.Get("URL").Call("createObjectURL", content)
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
	window.Call("setTimeout", once(func(js.Value) { window.Get("URL").Call("revokeObjectURL", url) }), 60_000)
}
