//go:build js

package page

import (
	_ "embed" // for the dialogs
	"strings"

	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// The dialogs are of no use before the program runs, so they come with it and not with the page.
//
//go:embed dialogs.html
var dialogsHTML string

func addDialogs() {
	var kinds string
	for _, kind := range exercise.Kinds() {
		kinds += `<option value="` + string(kind) + `">` + typeset.Escape(kind.Title()) + "</option>"
	}
	markup := strings.NewReplacer("<!--KINDS-->", kinds, "<!--THEOREM-->", story.Statement().HTML(), "<!--FORM-->", story.FourPartForm().HTML()).Replace(dialogsHTML)
	document.Get("body").Call("insertAdjacentHTML", "beforeend", markup)
	byID("help").Get("firstElementChild").Call("append", byID("notices").Value)
	byID("notices").put("hidden", false)
}

func (p *page) openDialog(id string) {
	if id != "more" { // That menu leaves the pictures in sight, and sets their speed.
		p.app.Player.Pause()
	}
	if id == "share" {
		p.resetShare()
	}
	byID("instead").put("hidden", true)
	byID(id).Call("showModal")
}

func checked(id string) bool { return byID(id).Get("checked").Bool() }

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

func dialogIsOpen() bool { return document.Call("querySelector", "dialog[open]").Truthy() }
