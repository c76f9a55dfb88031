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
		p.saveText(name+".tex", f.TikZ(pageURL()), nil)
	case "beamer":
		text, err := f.Beamer(pageURL())
		p.saveText(sequenceName(f)+"-frame.tex", text, err)
	case "latex":
		answer("meander-answer.tex")
	case "gap":
		answer("meander-check.g")
	case "json":
		answer("meander-answer.json")
	case "qr":
		code, _ := share.QR(valueOf("link"))
		p.saveText("meander-qr.svg", code, nil)
	}
}

// sequenceName is the stem of the name of a file that holds several steps.
func sequenceName(f figure.Figure) string {
	if f.HasStretch() && f.From.Chapter != f.To.Chapter {
		return "meander-" + f.From.Chapter.String() + "-to-" + f.To.Chapter.String()
	}
	return "meander-" + f.Step.Chapter.String()
}

// saveText saves some text, or reports the error that came in its place.
func (p *page) saveText(name, text string, err error) {
	if err != nil {
		p.fail(err.Error())
		return
	}
	save(name, newBlob(text, "application/octet-stream"), "copy this text and save it as "+name, text)
}

// offerInstead shows a remark in the open dialog, with any text to copy.
func offerInstead(remark, text string) {
	if dialog := document.Call("querySelector", "dialog[open] > div"); dialog.Truthy() {
		dialog.Call("append", byID("instead").Value)
	}
	byID("instead").setHidden(false)
	byID("instead-why").setText(remark)
	byID("instead-text").setHidden(text == "")
	byID("instead-text").setValue(text)
	byID("instead").bringIntoView()
	byID("instead-text").Call("select")
}

// print leaves Share open, because the sheet follows that dialog's choices, and some browsers ask for the sheet only later.
func (p *page) print() {
	p.forgetFailure()
	p.printed = false
	window.Call("print")
	if !p.printed && sandboxed() {
		p.fail("The site that opened this page forbids printing from here. Use the browser’s own Print, or open the link from Share in a new tab")
	}
}

// fillSheet writes what is printed in place of the page. An embed keeps its sheet filled at all times,
// because it cannot count on hearing that its host is about to print.
func (p *page) fillSheet() {
	if byID("share").Get("open").Bool() {
		byID("sheet").setHTML("")
		if f, err := p.sharedPicture(); err == nil {
			byID("sheet").setHTML(f.SVG())
		}
		return
	}
	if r := p.view.LessonColumn; p.showsSummary() {
		byID("sheet").setHTML("<article><h1>" + typeset.Escape(r.Lesson.Title) + "</h1>" + r.Text.HTML + "</article>")
		return
	}
	if p.view.Unread || p.view.Holding || p.app.Story().AwaitsSearch(p.app.Player.Step()) {
		return
	}
	f := p.app.Figure()
	f.Theme = scene.Light
	if !p.view.Embed {
		byID("sheet").setHTML(f.SVG())
		return
	}
	link := pageURL() + "#" + p.app.Link().String()
	code, _ := share.QR(link)
	box := scene.Pt(window.Get("innerWidth").Float(), 0.85*window.Get("innerHeight").Float())
	byID("sheet").setHTML(f.SVGFor(box) + "<p>" + code + "<code>" + typeset.Escape(link) + "</code></p>")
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
		sheet.Call("toBlob", once(func(png js.Value) { save(name, png, "export an SVG, whose text can be copied", "") }))
	}, func() { p.fail("The browser would not draw the PNG. Export an SVG instead") })
}

// save has the browser download a blob. If a sandbox may have stopped that, it offers some advice, and any text to copy.
func save(name string, blob js.Value, advice, text string) {
	anchor := document.Call("createElement", "a")
	url := window.Get("URL").Call("createObjectURL", blob)
	anchor.Set("href", url)
	anchor.Set("download", name)
	anchor.Call("click")
	later(60_000, func() { window.Get("URL").Call("revokeObjectURL", url) })
	if sandboxed() {
		offerInstead("The site that opened this page may forbid downloads. If no file came, "+advice+".", text)
	}
}

func newBlob(content any, mediaType string) js.Value {
	return window.Get("Blob").New([]any{content}, map[string]any{"type": mediaType})
}

// A recorder makes a GIF between events, so that the page can show how far it has got, and stop.
type recorder struct {
	recording *figure.Recording // nil unless one is being made
	fileName  string
	nextFrame timer
}

func (p *page) startRecording(name string, f figure.Figure) {
	r, err := f.Record()
	if err != nil {
		p.fail(err.Error())
		return
	}
	if lacking := f.Undrawable(); lacking != "" {
		offerInstead("A GIF has no font for "+lacking+", and shows a box for each.", "")
	}
	p.recording = r
	p.fileName = name
	byID("recording").setHidden(false)
	p.recordAFrame()
}

func (p *page) recordAFrame() {
	r := p.recording
	err := r.Work()
	byID("recorded").setProperty("value", r.Progress())
	switch {
	case err != nil:
		p.stopRecording()
		p.fail(err.Error())
	case r.Done():
		p.stopRecording()
		save(p.fileName, newBlob(bytesToJS(r.Bytes()), "image/gif"), "open the link from Share in a new tab", "")
	default:
		p.nextFrame.set(0, p.recordAFrame)
	}
}

// abandonRecording stops any GIF that is being made when Share closes, and says why.
func (p *page) abandonRecording() {
	if p.recording != nil {
		p.stopRecording()
		p.fail("The GIF was not finished, because its dialog was closed. Leave it open until the file comes")
	}
}

func (p *page) stopRecording() {
	if byID("recording").Call("contains", document.Get("activeElement")).Bool() {
		focus(byID("save-gif").Value)
	}
	p.recording = nil
	p.nextFrame.stop()
	byID("recording").setHidden(true)
}
