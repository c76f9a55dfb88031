//go:build js

package page

import (
	"cmp"
	_ "embed" // for the dialogs
	"strings"
	"syscall/js"

	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// The dialogs are of no use before the program runs, so they come with it and not with the page.
//
//go:embed dialogs.html
var dialogsHTML string

func addDialogs() {
	markup := strings.NewReplacer("<!--THEOREM-->", story.Statement().HTML(), "<!--FORM-->", story.FourPartForm().HTML()).Replace(dialogsHTML)
	document.Get("body").Call("insertAdjacentHTML", "beforeend", markup)
	byID("help").Get("firstElementChild").Call("append", byID("notices").Value)
	byID("notices").put("hidden", false)
}

func (p *page) openDialog(id string) {
	if id == "share" {
		location := window.Get("location")
		byID("warning").put("textContent", share.Warning(location.Get("protocol").String(), location.Get("hostname").String()))
		byID("authoring").put("hidden", p.view.Reading != nil)
		byID("results").put("hidden", p.app.Unsolved())
		byID("share-title").put("textContent", shareTitle(p.view.Reading))
		byID("share-note").value(p.app.Shown.Note)
		byID("share-ask").value("")
		p.fillShare()
	}
	byID("instead").put("hidden", true)
	byID(id).Call("showModal")
}

// fillShare writes the link, its QR code and the snippets. If the exercise cannot be set, it says why and offers none.
func (p *page) fillShare() {
	e, err := p.app.Shared(base(), byID("share-ask").Get("value").String())
	byID("share-texts").put("hidden", err != nil)
	byID("ask-mistake").put("textContent", "")
	if err != nil {
		byID("ask-mistake").put("textContent", err.Error())
		byID("qr").put("hidden", true)
		return
	}
	e.Play = checked("embed-play")
	e.Figure.NoBoard = !checked("embed-board")
	e.Figure.Theme = cmp.Or(scene.ThemeNamed(p.app.Display.Theme), scene.Light)
	code, remark := share.QR(e.URL())
	byID("link").value(e.URL())
	byID("snippet").value(e.Snippet())
	byID("plain").value(e.Plain())
	byID("qr").html(code)
	byID("qr").put("hidden", code == "")
	byID("save-qr").put("hidden", code == "")
	byID("copied").Set("textContent", remark)
}

func checked(id string) bool { return byID(id).Get("checked").Bool() }

func copyField(id string) {
	byID(id).Call("select")
	say := func(text string) { byID("copied").Set("textContent", text) }
	failed := func() { say("It is selected: press Ctrl+C to copy it.") }
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		await(clipboard.Call("writeText", byID(id).Get("value")), func(js.Value) { say("Copied.") }, failed)
	} else {
		failed()
	}
}

// askName asks for a new name for an element or a label, or for a new element if old is empty.
func (p *page) askName(old string) {
	p.app.Cancel()
	title, name := p.app.Naming(old)
	byID("naming").attr("data-old", old)
	byID("naming-title").html(title.HTML())
	byID("name-mistake").put("textContent", "")
	byID("name").value(name)
	byID("naming").Call("showModal")
	byID("name").Call("select")
}

func (p *page) takeName() {
	if err := p.app.Name(data(byID("naming").Value, "old"), byID("name").Get("value").String()); err != nil {
		byID("name-mistake").put("textContent", err.Error())
	} else {
		byID("naming").Call("close")
	}
}

func shareTitle(r *view.Reading) string {
	switch {
	case r == nil:
		return "Share this step"
	case r.Lesson.OnOwnProblem:
		return "Share this exercise"
	}
	return "Share the whole lesson, from this stop"
}

func dialogIsOpen() bool { return document.Call("querySelector", "dialog[open]").Truthy() }
