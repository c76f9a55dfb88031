//go:build js

package page

import (
	"cmp"
	"syscall/js"

	"meander/internal/render/figure"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// shared is the one value that the dialog's link, snippets, pictures and Print are made from.
func (p *page) shared() (share.Embed, error) {
	question := byID("share-ask").Get("value").String()
	return p.app.Shared(base(), question, chosenExtent())
}

func chosenExtent() share.Extent { return share.Extent(byID("share-extent").Get("value").String()) }

// sharedPicture is the shared figure, less the parts that the reader has left out of pictures.
func (p *page) sharedPicture() (figure.Figure, error) {
	e, err := p.shared()
	f := e.Figure
	f.NoBoard = f.NoBoard || !checked("with-board")
	f.NoCaption = !checked("with-caption")
	return f, err
}

// resetShare makes the dialog speak of what is on show, whatever it was last left with.
func (p *page) resetShare() {
	location := window.Get("location")
	isUnread := p.app.Document.Unread()
	warning := share.Warning(location.Get("protocol").String(), location.Get("hostname").String())
	byID("warning").put("textContent", when(!isUnread, warning))
	byID("share-remark").put("textContent", p.app.SharingRemark())
	byID("authoring").put("hidden", p.view.Reading != nil || isUnread)
	byID("save-text").put("hidden", isUnread)
	byID("share-note").value(p.app.Shown.Note)
	byID("share-ask").value("")
	byID("share-extent").value(string(share.ThisStep))
	enlargeQR(false)
	p.fillShare()
}

// fillShare offers what the reader's choices give. If they give nothing, it says why.
func (p *page) fillShare() {
	e, err := p.shared()
	isAsking := byID("share-ask").Get("value").String() != ""
	byID("share-texts").put("hidden", err != nil)
	byID("share-pictures").put("hidden", err != nil)
	byID("results").put("hidden", err != nil || isAsking || p.app.Unsolved())
	byID("extents").put("hidden", err != nil || !e.ShowsStep())
	byID("share-title").put("textContent", shareTitle(p.view.Reading, isAsking, e))
	if err != nil {
		byID("ask-mistake").put("textContent", err.Error())
		byID("qr").put("hidden", true)
		byID("copied").Set("textContent", "")
		return
	}
	byID("ask-mistake").put("textContent", "")
	showShareTexts(e)
	namePictures(e)
}

// showShareTexts writes the link, its QR code and the snippets.
func showShareTexts(e share.Embed) {
	e.Play = checked("embed-play")
	e.Figure.NoBoard = !checked("embed-board")
	code, remark := share.QR(e.URL())
	byID("link").value(e.URL())
	byID("snippet").value(e.Snippet())
	byID("plain").value(e.Plain())
	byID("qr").html(code)
	byID("qr").put("hidden", code == "")
	byID("save-qr").put("hidden", code == "")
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
	byID("pictures-title").put("textContent", heading)
	byID("save-beamer").put("textContent", cmp.Or(when(sequence != "", sequence+" as Beamer frame"), "Beamer frame"))
	byID("save-gif").put("textContent", sequence+" as GIF")
	byID("save-gif").put("hidden", sequence == "")
}

func shareTitle(r *view.Reading, isAsking bool, e share.Embed) string {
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

func shareIsOpen() bool { return byID("share").Get("open").Bool() }

func enlargeQR(isLarge bool) {
	byID("share").flag("data-large", isLarge)
	byID("qr").pressed(isLarge)
}

func copyField(id string) {
	byID(id).Call("select")
	copyText(byID(id).Get("value").String(), func(outcome string) { byID("copied").Set("textContent", outcome) })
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
