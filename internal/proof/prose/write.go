package prose

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"

	"meander/internal/proof/typeset"
)

// A writer turns a tree into parts. A heading or a block may stand inside a list or a quotation. Those are then
// closed before it and opened again after it, so that each passage is whole HTML.
type writer struct {
	source   *source
	rich     bool // all formulas are left for Temml, so that they look alike
	parts    []Part
	formulas []string
	err      error

	html   strings.Builder
	text   typeset.Text
	around []container // outermost first
	opened int         // how many of them the HTML has open
}

// A container is a list, an item or a quotation.
type container struct{ tag, attributes, marker string }

var paragraphBreak = typeset.Span{Base: " ", Authored: true, EndsParagraph: true}

var meanderInfo = regexp.MustCompile(`^(meander\b|\{(.*[ \t])?\.?meander[ \t}])`)

// IsMeanderInfo reports whether what follows a fence gives it the class meander.
func IsMeanderInfo(info string) bool { return meanderInfo.MatchString(info) }

func (w *writer) blocks(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		w.block(n)
		if len(w.around) == 0 {
			w.endPassage()
		}
	}
}

func (w *writer) block(n ast.Node) {
	switch n := n.(type) {
	case *ast.Heading:
		w.endPassage()
		w.inlines(n, w.source.text, typeset.Span{Authored: true})
		w.parts = append(w.parts, Heading{n.Level, w.take()})
	case *ast.Paragraph, *ast.TextBlock:
		w.paragraph(n)
	case *ast.FencedCodeBlock:
		w.fenced(n)
	case *ast.CodeBlock:
		w.verbatim(n)
	case *ast.ThematicBreak:
		if len(w.around) > 0 { // elsewhere it only parts two slides
			w.open()
			w.html.WriteString("<hr>")
		}
	case *ast.Blockquote:
		w.within(n, container{tag: "blockquote"})
	case *ast.List:
		w.list(n)
	case *letteredItem:
		w.within(n, container{"div", ` class="item" data-marker="` + typeset.Escape(n.marker) + `"`, n.marker})
	}
}

func (w *writer) list(n *ast.List) {
	tag := "ul"
	if n.IsOrdered() {
		tag = "ol"
	}
	w.around = append(w.around, container{tag: tag})
	for item, number := n.FirstChild(), n.Start; item != nil; item, number = item.NextSibling(), number+1 {
		if n.IsOrdered() {
			w.within(item, container{"li", ` value="` + strconv.Itoa(number) + `"`, strconv.Itoa(number) + "."})
		} else {
			w.within(item, container{tag: "li", marker: "•"})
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

// open writes the containers' opening tags, now that there is something to put in them.
func (w *writer) open() {
	if w.text != nil {
		w.text = append(w.text, paragraphBreak)
	}
	for ; w.opened < len(w.around); w.opened++ {
		c := w.around[w.opened]
		w.html.WriteString("<" + c.tag + c.attributes + ">")
		if c.marker != "" {
			w.text = append(w.text, typeset.Span{Base: c.marker + " ", Authored: true})
		}
	}
}

func (w *writer) closeDownTo(depth int) {
	for ; w.opened > depth; w.opened-- {
		w.html.WriteString("</" + w.around[w.opened-1].tag + ">")
	}
}

// take returns what has been written, and starts afresh.
func (w *writer) take() Passage {
	p := Passage{w.html.String(), w.text}
	w.html.Reset()
	w.text = nil
	return p
}

func (w *writer) endPassage() {
	w.closeDownTo(0)
	if p := w.take(); p.HTML != "" {
		w.parts = append(w.parts, p)
	}
}

var tableRule = regexp.MustCompile(`(?m)^ *[|+]? *:?-{2,}:? *[|+]`)

func (w *writer) paragraph(n ast.Node) {
	switch {
	case !n.HasChildren(): // it held only the definitions of links
	case n.Lines().Len() > 1 && tableRule.Match(n.Lines().Value(w.source.text)):
		w.verbatim(n)
	default:
		w.open()
		w.html.WriteString("<p>")
		w.inlines(n, w.source.text, typeset.Span{Authored: true})
		w.html.WriteString("</p>")
	}
}

func (w *writer) verbatim(n ast.Node) {
	code := string(n.Lines().Value(w.source.text))
	w.open()
	w.html.WriteString(`<pre translate="no">` + typeset.Escape(code) + "</pre>")
	w.text = append(w.text, typeset.Span{Base: strings.Join(strings.Fields(code), " "), Authored: true})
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
	case !IsMeanderInfo(info):
		w.verbatim(n)
	default:
		w.endPassage()
		body := strings.TrimSuffix(string(n.Lines().Value(w.source.text)), "\n")
		w.parts = append(w.parts, Block{info, strings.Split(body, "\n"), line})
	}
}
