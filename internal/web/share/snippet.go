package share

import (
	"cmp"
	_ "embed"
	"fmt"
	"strings"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/render/figure"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
)

// An Embed is what a snippet shows.
type Embed struct {
	Page   string    // its address
	Link   link.Link // to the full page
	Title  string
	Figure figure.Figure
	Play   bool
}

// Of returns the embed that Share would give for a figure, on the page at some address.
func Of(f figure.Figure, page string) Embed {
	p := f.Story.Problem
	title := cmp.Or(examples.Title(p, notation.Format(p)), Untitled)
	if f.In.Lesson != nil {
		title = f.In.Stop().Title
	}
	return Embed{Page: page, Link: f.Link(), Title: title, Figure: f}
}

// Untitled stands for a problem that has no title.
const Untitled = "Your own problem"

// URL is the address of the full page.
func (e Embed) URL() string { return e.Page + "#" + e.Link.String() }

// framedURL is that of the embed, which has some more keys at its end.
func (e Embed) framedURL() string {
	e.Link.Look.Embed = true
	e.Link.Look.NoBoard = e.Figure.NoBoard
	e.Link.Playback.Playing = e.Play
	return e.URL()
}

// iframe has data-external, without which pandoc --self-contained would inline a page that cannot run there.
// The link after it is all that a strict sanitiser leaves.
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
	e.Link.Look.Theme = cmp.Or(e.Link.Look.Theme, e.Figure.Theme.Name) // or the picture could change colour as it wakes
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

// oneLine drops indentation, and comments that have a line to themselves.
func oneLine(source string) (out string) {
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if !strings.HasPrefix(line, "//") && !strings.HasPrefix(line, "/*") {
			out += line
		}
	}
	return strings.ReplaceAll(out, `"`, "'")
}

// poster is a whole document. Without scripts it is a link to the full page.
func (e Embed) poster() string {
	f := e.Figure
	t := e.Figure.Theme
	stage, board := f.Apart()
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
