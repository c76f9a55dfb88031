//go:build js

package page

import (
	_ "embed" // for the dialogs
	"strings"
	"syscall/js"

	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/share"
	"meander/internal/web/view"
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
	byID("notices").setHidden(false)
}

func (p *page) openDialog(id string) {
	if id != "more" { // That menu leaves the pictures in sight, and sets their speed.
		p.app.Player.Pause()
	}
	if id == "share" {
		p.resetShare()
	}
	byID("instead").setHidden(true)
	byID(id).Call("showModal")
}

func closeDialog(id string) { byID(id).Call("close") }

// askName asks for a new name for an element or a label, or for a new element if old is empty.
func (p *page) askName(old string) {
	p.app.Cancel()
	title, name := p.app.RenameDialog(old)
	byID("naming").setAttr("data-old", old)
	byID("naming-title").setHTML(title.HTML())
	byID("name-mistake").setText("")
	byID("name").setValue(name)
	byID("naming").Call("showModal")
	byID("name").Call("select")
}

func (p *page) takeName() {
	if err := p.app.Name(data(byID("naming").Value, "old"), valueOf("name")); err != nil {
		byID("name-mistake").setText(err.Error())
	} else {
		closeDialog("naming")
	}
}

func dialogIsOpen() bool { return document.Call("querySelector", "dialog[open]").Truthy() }

// shared returns the one value that Share's link, snippets, pictures and Print are made from.
func (p *page) shared() (share.Embed, error) {
	return p.app.Shared(pageURL(), valueOf("share-ask"), chosenExtent())
}

func chosenExtent() share.Extent { return share.Extent(valueOf("share-extent")) }

// sharedPicture returns the shared figure, less the parts that the reader has left out of pictures.
func (p *page) sharedPicture() (figure.Figure, error) {
	e, err := p.shared()
	f := e.Figure
	f.NoBoard = f.NoBoard || !checked("with-board")
	f.NoCaption = !checked("with-caption")
	return f, err
}

// resetShare sets the dialog to share what is on show, and forgets the exercise and the extent that were last chosen.
func (p *page) resetShare() {
	location := window.Get("location")
	isUnread := p.app.Document.Unread()
	warning := share.Warning(location.Get("protocol").String(), location.Get("hostname").String())
	byID("warning").setText(either(isUnread, "", warning))
	byID("share-remark").setText(p.app.SharingRemark())
	byID("authoring").setHidden(p.view.LessonColumn != nil || isUnread)
	byID("save-text").setHidden(isUnread)
	byID("share-note").setValue(p.app.Shown.Note)
	byID("share-ask").setValue("")
	byID("share-extent").setValue(string(share.ThisStep))
	enlargeQR(false)
	p.fillShare()
}

// fillShare fills the dialog according to the reader's choices. If there is nothing to share, it says why.
func (p *page) fillShare() {
	e, err := p.shared()
	isAsking := valueOf("share-ask") != ""
	byID("share-texts").setHidden(err != nil)
	byID("share-pictures").setHidden(err != nil)
	byID("results").setHidden(err != nil || isAsking || p.app.Unsolved())
	byID("extents").setHidden(err != nil || !e.ShowsStep())
	byID("share-title").setText(shareTitle(p.view.LessonColumn, isAsking, e))
	if err != nil {
		byID("ask-mistake").setText(err.Error())
		byID("qr").setHidden(true)
		byID("copied").Set("textContent", "")
		return
	}
	byID("ask-mistake").setText("")
	showShareTexts(e)
	namePictures(e)
}

// showShareTexts writes the link, its QR code and the snippets.
func showShareTexts(e share.Embed) {
	e.Play = checked("embed-play")
	e.Figure.NoBoard = !checked("embed-board")
	code, remark := share.QR(e.URL())
	byID("link").setValue(e.URL())
	byID("snippet").setValue(e.Snippet())
	byID("plain").setValue(e.Plain())
	byID("qr").setHTML(code)
	byID("qr").setHidden(code == "")
	byID("save-qr").setHidden(code == "")
	byID("copied").Set("textContent", remark)
}

// namePictures makes the heading and the buttons say what each picture will hold.
func namePictures(e share.Embed) {
	heading := "Save this step as a picture"
	if !e.ShowsStep() {
		heading = "Save it as a picture"
	} else if chosenExtent() != share.ThisStep {
		heading = "Save its first step as a picture"
	}
	sequence := e.Sequence()
	byID("pictures-title").setText(heading)
	byID("save-beamer").setText(either(sequence == "", "Beamer frame", sequence+" as Beamer frame"))
	byID("save-gif").setText(sequence + " as GIF")
	byID("save-gif").setHidden(sequence == "")
}

func shareTitle(r *view.LessonColumn, isAsking bool, e share.Embed) string {
	switch {
	case isAsking, r != nil && r.Lesson.OnOwnProblem:
		return "Share this exercise"
	case r != nil:
		return "Share the whole lesson, from this stop"
	case e.Figure.Story == nil:
		return "Share"
	case chosenExtent() == share.ThisChapter:
		return "Share this chapter"
	case chosenExtent() == share.WholeProof:
		return "Share the whole proof"
	}
	return "Share this step"
}

func enlargeQR(isLarge bool) {
	byID("share").setFlag("data-large", isLarge)
	byID("qr").setPressed(isLarge)
}

func copyField(id string) {
	byID(id).Call("select")
	copyText(valueOf(id), func(outcome string) { byID("copied").Set("textContent", outcome) })
}

// copyText puts some text on the clipboard, and says how that went. The text must be selected already, in case the browser refuses.
func copyText(text string, say func(outcome string)) {
	failed := func() { say("The browser would not copy it. It is selected, so that you can copy it yourself.") }
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		await(clipboard.Call("writeText", text), func(js.Value) { say("Copied.") }, failed)
	} else {
		failed()
	}
}
