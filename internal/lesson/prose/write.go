package prose

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"

	"meander/internal/text/typeset"
)

// A writer turns a tree into parts. A heading or a block may stand inside a list or a quotation. Those are then
// closed before it and opened again after it, so that each passage is whole HTML.
type writer struct {
	source     *source
	elements   map[string]bool // the names of the elements of the lesson's problems
	isNote     bool            // every formula is in a problem's notation
	usesTemml  bool            // every formula is left for the page to set
	needsTemml bool            // package typeset could not set some formula
	parts      []Part
	formulas   []Formula
	remarks    Remarks
	err        error
	macros     []*macro          // all that have been defined so far
	inForce    map[string]*macro // the latest of each name
	usedLabels map[string]bool   // the labels of the link definitions that have been used
	footnotes

	html, speech, markdown strings.Builder
	text                   typeset.Text
	line                   strings.Builder // the Markdown of the paragraph so far
	around                 []container     // outermost first
	opened                 int             // how many of them the HTML has open
	muted                  int             // how many folded boxes are open
}

// A container is a list, an item, a quotation or a box.
type container struct {
	tag, attributes string
	marker          string  // what stands before an item in the Text
	title           *source // of a box
	lead, indent    string  // before its first line of Markdown, and before the others
	hasLine         bool    // its first line of Markdown has been written
}

func newWriter(s *source, tree ast.Node, elements map[string]bool) *writer {
	return &writer{source: s, elements: elements, inForce: map[string]*macro{}, footnotes: footnotesOf(tree), usedLabels: map[string]bool{}}
}

var paragraphBreak = typeset.Span{Base: " ", Authored: true, EndsParagraph: true}

var meanderInfo = regexp.MustCompile(`^(meander\b|\{(.*[ \t])?\.?meander[ \t}])`)

// IsMeanderInfo reports whether what follows a fence gives it the class meander.
func IsMeanderInfo(info string) bool { return meanderInfo.MatchString(info) }

// blocks writes a node's children. A div is not a node: its two fences are among the children, with its contents between them.
func (w *writer) blocks(parent ast.Node) {
	var divs []bool // whether each open div is a box
	closeDiv := func() {
		if divs[len(divs)-1] {
			w.leave()
		}
		divs = divs[:len(divs)-1]
	}
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch fence, isFence := n.(*divFence); {
		case !isFence:
			w.block(n)
		case !fence.closes():
			var isBox bool
			n, isBox = w.openDiv(fence)
			divs = append(divs, isBox)
		case len(divs) > 0:
			closeDiv()
		}
		for n.NextSibling() == nil && len(divs) > 0 {
			closeDiv()
		}
		if len(w.around) == 0 {
			w.endPassage()
		}
	}
}

// openDiv opens a box if the fence calls for one. It returns the last node that it has used, which is the heading after the
// fence if that gives the box its name.
func (w *writer) openDiv(fence *divFence) (last ast.Node, isBox bool) {
	last = fence
	kind, isFolded := fence.box()
	if kind == "" {
		if !fence.has("content-hidden", "columns", "column", "center", "incremental") {
			w.remarkAt(Shown, "a div of another kind", fence)
		}
		return last, false
	}
	name := cmp.Or(fence.values["name"], fence.values["title"])
	isQuartos := fence.id != "" || strings.HasPrefix(strings.Join(fence.classes, ""), "callout-") && !fence.isCallout
	if heading, ok := fence.NextSibling().(*ast.Heading); ok && name == "" && isQuartos {
		name, last = string(heading.Lines().Value(w.source.text)), heading
	}
	box := container{tag: "div", attributes: ` class="box"`, title: fragment(boxTitle(kind, name), w.source.lineAt(fence.offset))}
	if isFolded {
		box.tag = "details"
		w.remarkAt(Folded, "a solution or another folded box", fence)
	}
	w.around = append(w.around, box)
	w.open()
	return last, true
}

func (w *writer) block(n ast.Node) {
	switch n := n.(type) {
	case *ast.Heading:
		w.heading(n)
	case *ast.Paragraph, *ast.TextBlock:
		w.paragraph(n, w.source)
	case *ast.FencedCodeBlock:
		w.fenced(n)
	case *ast.CodeBlock:
		w.verbatim(n)
	case *extended.Table:
		w.table(n)
	case *ast.ThematicBreak:
		if otherTable.Match(w.source.text[n.Pos():w.source.endOfLine(n.Pos())]) { // To goldmark, a simple table's rule is a break.
			w.remarkAt(Shown, "a table that is not a pipe table", n)
		}
		if len(w.around) > 0 { // Outside any container, a rule only separates two slides.
			w.open()
			w.html.WriteString("<hr>")
			w.writeLines("___", "")
		}
	case *ast.Blockquote:
		if first, ok := n.FirstChild().(*divFence); ok && first.isCallout {
			w.blocks(n)
		} else {
			w.within(n, container{tag: "blockquote", lead: "> ", indent: "> "})
		}
	case *ast.List:
		w.list(n)
	case *letteredItem:
		w.within(n, item("div", ` class="item" data-marker="`+typeset.Escape(n.marker)+`"`, n.marker, cmp.Or(n.marker, ":")))
	}
}

func (w *writer) heading(n *ast.Heading) {
	if w.inFootnote {
		w.paragraph(n, w.source)
		return
	}
	w.endPassage()
	w.inHeading = true
	w.inlines(n, w.source, typeset.Span{Authored: true})
	w.inHeading = false
	w.markdown.WriteString(w.takeOneLine())
	w.parts = append(w.parts, Heading{n.Level, w.take(), w.source.lineAt(n.Pos())})
}

// item returns a container whose Markdown opens with the typed marker, and is indented past that.
func item(tag, attributes, marker, typed string) container {
	return container{tag: tag, attributes: attributes, marker: marker, lead: typed + " ", indent: strings.Repeat(" ", len(typed)+1)}
}

func (w *writer) list(n *ast.List) {
	tag := "ul"
	if n.IsOrdered() {
		tag = "ol"
	}
	w.around = append(w.around, container{tag: tag})
	for child, number := n.FirstChild(), n.Start; child != nil; child, number = child.NextSibling(), number+1 {
		if marker := strconv.Itoa(number) + "."; n.IsOrdered() {
			w.within(child, item("li", ` value="`+strconv.Itoa(number)+`"`, marker, marker))
		} else {
			w.within(child, item("li", "", "•", "-"))
		}
	}
	w.leave()
}

func (w *writer) within(n ast.Node, c container) {
	w.around = append(w.around, c)
	w.blocks(n)
	w.leave()
}

func (w *writer) leave() {
	w.closeDownTo(len(w.around) - 1)
	w.around = w.around[:len(w.around)-1]
}

// open writes the containers' openings, now that there is something to put in them.
func (w *writer) open() {
	if w.text != nil {
		w.say(paragraphBreak)
	}
	for ; w.opened < len(w.around); w.opened++ {
		c := w.around[w.opened]
		w.html.WriteString("<" + c.tag + c.attributes + ">")
		if c.marker != "" {
			w.say(typeset.Span{Base: c.marker + " ", Authored: true})
		}
		if c.title != nil {
			w.title(c)
		}
	}
}

func (w *writer) title(box container) {
	tag, class := "header", boxClass
	if box.tag == "details" {
		tag, class = "summary", foldedClass
	}
	w.html.WriteString("<" + tag + ">")
	w.fragment(box.title, typeset.Span{Authored: true, Strong: true})
	w.html.WriteString("</" + tag + ">")
	w.writeLines(":::{"+class+"} "+w.takeOneLine(), "")
	if box.tag == "details" {
		w.muted++
	}
}

func (w *writer) closeDownTo(depth int) {
	for w.opened > depth {
		w.opened--
		c := &w.around[w.opened]
		c.hasLine = false
		w.html.WriteString("</" + c.tag + ">")
		if c.tag == "details" {
			w.muted--
		}
		if c.title != nil {
			w.writeLines(":::", "")
		} else if c.tag == "blockquote" {
			w.writeLines("")
		}
	}
}

// take returns the passage that has been written, and starts a new one.
func (w *writer) take() Passage {
	p := Passage{w.html.String(), w.text, w.speech.String(), w.markdown.String()}
	w.html.Reset()
	w.speech.Reset()
	w.markdown.Reset()
	w.text = nil
	return p
}

func (w *writer) endPassage() {
	w.closeDownTo(0)
	w.writeFootnotes()
	if p := w.take(); p.HTML != "" {
		w.parts = append(w.parts, p)
	}
}

// otherTable matches a rule of one of pandoc's tables that have no pipes, or that have a grid.
var otherTable = regexp.MustCompile(`(?m)^ *([|+]? *:?-{2,}:? *[|+]|-{3,} +-{3,})`)

func (w *writer) paragraph(n ast.Node, s *source) {
	switch {
	case !showsSomething(n, s):
		w.inlines(n, s, typeset.Span{}) // It may still define macros, or have something to remark on.
	case n.Lines().Len() > 1 && otherTable.Match(n.Lines().Value(s.text)):
		w.remarkAt(Shown, "a table that is not a pipe table", n)
		w.verbatim(n)
	default:
		w.open()
		w.html.WriteString("<p>")
		w.inlines(n, s, typeset.Span{Authored: true})
		w.html.WriteString("</p>")
		w.writeParagraph()
	}
}

// showsSomething reports whether a paragraph has more in it than definitions and hidden spans.
func showsSomething(paragraph ast.Node, s *source) bool {
	for n := paragraph.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *definition:
		case *ast.Text:
			if !util.IsBlank(n.Value(s.text)) {
				return true
			}
		case *span:
			if !n.hides() {
				return true
			}
		case *formula:
			bare, _ := withoutTeXComments(n.tex)
			if bare, _ = withoutMacros(bare); bare != "" {
				return true
			}
		default:
			return true
		}
	}
	return false
}

func (w *writer) verbatim(n ast.Node) {
	code := string(n.Lines().Value(w.source.text))
	w.open()
	w.html.WriteString(`<pre translate="no">` + typeset.Escape(code) + "</pre>")
	w.say(typeset.Span{Base: strings.Join(strings.Fields(code), " "), Authored: true})
	fence := ticksFor(code)
	w.writeLines(slices.Concat([]string{fence}, strings.Split(strings.TrimSuffix(code, "\n"), "\n"), []string{fence, ""})...)
}

func (w *writer) fenced(n *ast.FencedCodeBlock) {
	var info string
	line := w.source.lineAt(n.Pos())
	if n.Info != nil {
		info = string(n.Info.Value(w.source.text))
	}
	_, closed := n.AttributeString(closedFence)
	switch {
	case !closed:
		w.err = cmp.Or(w.err, errorAt(line, "this block is never closed: it needs a fence after it, like the one that opens it"))
	case !IsMeanderInfo(info) || w.inFootnote:
		w.code(n, info)
	default:
		w.endPassage()
		body := strings.TrimSuffix(string(n.Lines().Value(w.source.text)), "\n")
		w.parts = append(w.parts, Block{info, strings.Split(body, "\n"), line})
	}
}

// code writes a fenced block that is not a stop. A MyST directive gets its box and title, but its contents stay as typed.
func (w *writer) code(n *ast.FencedCodeBlock, info string) {
	if !strings.HasPrefix(info, "{") || strings.HasPrefix(info, "{.") {
		w.verbatim(n)
		return
	}
	w.remarkAt(Shown, "a directive, a chunk or a raw block, as typed", n)
	fence := openingFence(info, w.source.text, n.Pos())
	fence.SetPos(n.Pos())
	if kind, _ := fence.box(); kind != "" {
		w.openDiv(fence)
		defer w.leave()
	}
	w.verbatim(n)
}
