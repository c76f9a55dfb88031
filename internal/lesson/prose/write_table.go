package prose

import (
	"bytes"
	"strconv"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"

	"meander/internal/text/typeset"
)

// This file writes tables and footnotes, which goldmark's extensions have read.

var alignments = map[extended.Alignment]struct{ rule, attribute string }{
	extended.AlignNone:   {"---", ""},
	extended.AlignLeft:   {":--", ""},
	extended.AlignCenter: {":-:", ` data-align="centre"`},
	extended.AlignRight:  {"--:", ` data-align="right"`},
}

func (w *writer) table(n *extended.Table) {
	w.open()
	w.html.WriteString("<table>")
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		tag := "td"
		if row == n.FirstChild() {
			tag = "th"
		}
		typed, rule := "|", "|"
		end := row.Pos()
		w.html.WriteString("<tr>")
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			alignment := alignments[cell.(*extended.TableCell).Alignment]
			w.html.WriteString("<" + tag + alignment.attribute + ">")
			w.inlines(cell, w.source, typeset.Span{Authored: true})
			w.html.WriteString("</" + tag + ">")
			w.say(typeset.Span{Base: "; ", Authored: true})
			typed += " " + w.takeOneLine() + " |"
			rule += alignment.rule + "|"
			if cell.Lines().Len() > 0 {
				end = cell.Lines().At(0).Stop
			}
		}
		w.html.WriteString("</tr>")
		w.writeLines(typed)
		if tag == "th" {
			w.writeLines(rule)
		} else if len(bytes.Trim(w.source.text[end:w.source.endOfLine(end)], "| \t\n")) > 0 {
			w.remarkAt(Cut, "cells beyond a table's last column", row)
		}
	}
	w.html.WriteString("</table>")
	w.writeLines("")
}

// footnotes are numbered as they are first used. Each is written at the end of that passage, so its stop shows it.
type footnotes struct {
	byIndex               map[int]ast.Node // by goldmark's index
	numbers               map[ast.Node]int
	waiting               []footnote
	inFootnote, inHeading bool
}

// A footnote is goldmark's node, or the words of an inline one.
type footnote struct {
	node     ast.Node
	words    *source
	isFolded bool // its mark is in a folded box, so it must be folded too
}

func footnotesOf(tree ast.Node) footnotes {
	f := footnotes{byIndex: map[int]ast.Node{}, numbers: map[ast.Node]int{}}
	for n := range descendants(tree) {
		if note, ok := n.(*extended.Footnote); ok {
			f.byIndex[note.Index] = note
		}
	}
	return f
}

// footnoteMark writes a footnote's number, and queues the footnote. One in a heading is cut, since a heading has no passage to
// put it under.
func (w *writer) footnoteMark(note footnote, s *source, where extent) {
	if w.inHeading {
		w.remark(Cut, "a footnote to a heading", s, where)
		return
	}
	if w.numbers[note.node] == 0 {
		w.numbers[note.node] = len(w.numbers) + 1
		note.isFolded = w.muted > 0
		w.waiting = append(w.waiting, note)
	}
	number := strconv.Itoa(w.numbers[note.node])
	w.html.WriteString("<sup>" + number + "</sup>")
	w.say(typeset.Span{Base: " [" + number + "]", Authored: true})
	w.line.WriteString("[^" + number + "]")
}

func (w *writer) writeFootnotes() {
	if w.inFootnote {
		return
	}
	around := w.around
	w.inFootnote = true
	for ; len(w.waiting) > 0; w.waiting = w.waiting[1:] {
		note := w.waiting[0]
		number := strconv.Itoa(w.numbers[note.node])
		w.around = []container{{tag: "div", attributes: ` class="item footnote" data-marker="` + number + `"`, marker: "[" + number + "]", lead: "[^" + number + "]: ", indent: "    "}}
		if note.isFolded {
			w.muted++
			w.html.WriteString(`<details class="box"><summary>` + number + "</summary>")
		}
		w.open()
		if note.words == nil {
			w.blocks(note.node)
		} else if paragraph := parseFragment(note.words); paragraph != nil {
			w.paragraph(paragraph, note.words)
		}
		w.writeLines("")
		w.leave()
		if note.isFolded {
			w.muted--
			w.html.WriteString("</details>")
		}
	}
	w.inFootnote = false
	w.around = around
}
