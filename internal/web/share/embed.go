package share

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
)

// An Embed is a figure to be shown inside another page, with the link to it.
type Embed struct {
	Page   string    // the address of Meander's page
	Link   link.Link // to the figure in the full page
	Title  string
	Figure figure.Figure
	Play   bool // it starts by playing
}

// EmbedOf returns the embed that Share would give for a figure, on the page at some address.
func EmbedOf(f figure.Figure, page string) Embed {
	p := f.Story.Problem
	title := cmp.Or(examples.Title(p, notation.Format(p)), Untitled)
	if f.LessonPlace.Lesson != nil {
		title = f.LessonPlace.Stop().Title
	}
	return Embed{Page: page, Link: f.Link(), Title: title, Figure: f}
}

// Untitled is the title of a problem that has none of its own.
const Untitled = "Your own problem"

// URL is the address of the full page.
func (e Embed) URL() string { return e.Page + "#" + e.Link.String() }

// framedURL is the address for the iframe. It is URL with some more keys at its end.
func (e Embed) framedURL() string {
	e.Link.Look.Embed = true
	e.Link.Look.NoBoard = e.Figure.NoBoard
	e.Link.Playback.Playing = e.Play
	return e.URL()
}

// iframe writes the element with some more attributes, and then a link, which is all that a strict sanitiser leaves.
// Without data-external, pandoc --self-contained would inline a page that cannot run there.
func (e Embed) iframe(more string) string {
	height := 560
	if e.Figure.NoBoard {
		height = 460
	}
	return apartFromTemplates.Replace(fmt.Sprintf(`<iframe src="%s" title="%s" width="100%%" height="%d" style="border:0" data-external="1"%s></iframe>`+
		`<a href="%s" style="display:block;font-size:small">Open this figure in Meander</a>`,
		typeset.Escape(e.framedURL()), typeset.Escape("Meander: "+e.Title), height, more, typeset.Escape(e.URL())))
}

// apartFromTemplates hides the marks that Jekyll, Hugo and their like would take for a template's own.
// They can stand only in attributes, where an entity reads the same.
var apartFromTemplates = strings.NewReplacer("{{", "&#123;&#123;", "{%", "&#123;%", "{#", "&#123;#")

// Plain returns an iframe that starts the program at once.
func (e Embed) Plain() string { return e.iframe("") }

// Snippet returns an iframe that carries its picture, and starts the program
// when it is used. Where a host strips srcdoc, what is left is Plain.
func (e Embed) Snippet() string {
	e.Link.Look.Theme = cmp.Or(e.Link.Look.Theme, e.Figure.Theme.Name) // Otherwise the colours could change when the program starts.
	return e.iframe(` srcdoc="` + inAttribute.Replace(e.poster()) + `"`)
}

// inAttribute escapes < and > too, which HTML allows there, but which some Markdown readers take for tags.
var inAttribute = strings.NewReplacer("&", "&amp;", `"`, "&quot;", "<", "&lt;", ">", "&gt;")

var (
	//go:embed poster.css
	posterCSS string
	//go:embed wake.js
	wakeJS string
)

// oneLine joins the lines of a script or a style sheet, without their indentation or the comments that have a line to themselves.
// It changes double quotes to single ones, which need no escaping in an attribute.
func oneLine(source string) (out string) {
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if !strings.HasPrefix(line, "//") && !strings.HasPrefix(line, "/*") {
			out += line
		}
	}
	return strings.ReplaceAll(out, `"`, "'")
}

// poster writes the document that a snippet shows until it is used. Where scripts are off, it is a link to the full page.
func (e Embed) poster() string {
	f := e.Figure
	t := e.Figure.Theme
	stage, board := f.StageAndBoard()
	pictures := svg.Compact(stage.Scene, stage.Size, t, "s")
	if board.Scene != nil {
		pictures = svg.Compact(board.Scene, board.Size, t, "b") + pictures
	}
	words := f.Words().Caption.HTML()
	if note := figure.NoteText(f.Note); note != nil {
		words += "<br><small dir=auto>" + note.HTML() + "</small>"
	}
	return fmt.Sprintf("<!doctype html><html lang=en><meta name=darkreader-lock><title>%s</title><style>html{--paper:%s;--panel:%s;--ink:%s;--rule:%s;--f:%s;--h:%s}%s</style>"+
		"<a href='%s' data-keys='%s' target=_blank rel=noopener translate=no>%s<p translate=yes>%s</p><b translate=yes>Explore this step</b></a><script>%s</script>",
		typeset.Escape("Meander: "+e.Title), t.Paper.Hex(), t.Panel.Hex(), t.Ink.Hex(), t.Rule.Hex(), t.F.Hex(), t.H.Hex(), oneLine(posterCSS),
		typeset.Escape(e.URL()), typeset.Escape(strings.TrimPrefix(e.framedURL(), e.URL())), pictures, strings.ReplaceAll(words, `"`, "'"), oneLine(wakeJS))
}

// An Extent is how much of the proof is shared.
type Extent string

// These are the values of the dialog's menu.
const (
	ThisStep    Extent = "step"
	ThisChapter Extent = "chapter"
	WholeProof  Extent = "proof"
)

// ShowsStep reports whether the figure is a step of the proof, so that there is an extent to choose.
func (e Embed) ShowsStep() bool { return e.Figure.Subject == nil && e.Figure.LessonPlace.Lesson == nil }

// Over returns the embed that starts at an extent's first step and stops at its last.
// ThisStep changes nothing, so it keeps any stretch that the figure has.
func (e Embed) Over(extent Extent) Embed {
	f := e.Figure
	switch {
	case !e.ShowsStep():
		return e
	case extent == ThisChapter:
		if f.Story.AwaitsSearch(f.Story.End(f.Step.Chapter)) {
			f.Story.FinishSearch()
		}
		f.From = story.Step{Chapter: f.Step.Chapter, K: 1}
		f.To = f.Story.End(f.Step.Chapter)
	case extent == WholeProof:
		f.From = story.Opening
		f.To = endOfProof(f.Story)
	default:
		return e
	}
	f.Step = f.From
	f.Statement = nil
	f.ExplainsAct = false
	work := f.Work(e.Link.Problem)
	e.Figure = f
	e.Link.Place = work.Place
	e.Link.Change = work.Change
	return e
}

// endOfProof is the last step on the timeline that the story reaches.
func endOfProof(s *story.Story) story.Step {
	for _, chapter := range slices.Backward(story.Timeline) {
		if s.HasWork(chapter) {
			return s.End(chapter)
		}
	}
	return story.Opening
}

// Sequence names the steps that a Beamer frame or a GIF of the figure holds. It is empty if the figure is a still.
func (e Embed) Sequence() string {
	f := e.Figure
	if _, isPushed := f.Subject.(figure.Pushes); isPushed {
		return "Pushes"
	}
	switch {
	case !e.ShowsStep():
		return ""
	case !f.HasStretch(), f.From.K == 1 && f.To == f.Story.End(f.From.Chapter):
		return "Chapter"
	case f.From == story.Opening && f.To == endOfProof(f.Story):
		return "Proof"
	}
	return "Steps"
}
