package notation

import (
	"slices"
	"strconv"
	"strings"

	"meander/core/notation/internal/lex"
)

// A border is the first row or the first column of a grid, which may be headings.
type border []lex.Tokens

func (b border) names() (names []string) {
	for _, cell := range b {
		names = append(names, strings.ReplaceAll(cell.String(), " ", ""))
	}
	return names
}

// isFull reports whether each cell holds one label.
func (b border) isFull() bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(cell lex.Tokens) bool {
		return len(cell.Names()) != 1 && !cell.StartsWith("(")
	})
}

// counts reports whether the border is f1, f2 and so on, as Meander itself labels fibres.
func (b border) counts(function string) bool {
	for i, name := range b.names() {
		if strings.ToLower(name) != function+strconv.Itoa(i+1) {
			return false
		}
	}
	return len(b) > 0
}

// parts returns a grid's corner, the rest of its first row and first column, and the names in all other cells.
func (g grid) parts() (corner lex.Tokens, top, side border, inner []string) {
	for i, row := range g.rows {
		for j, cell := range row {
			switch {
			case i == 0 && j == 0:
				corner = cell
			case i == 0:
				top = append(top, cell)
			case j == 0:
				side = append(side, cell)
			default:
				inner = append(inner, namesIn(cell)...)
			}
		}
	}
	return corner, top, side, inner
}

func namesIn(cell lex.Tokens) (names []string) {
	for c := (cursor{rest: cell}); !c.done(); {
		if tuple := c.tuple(); tuple != "" {
			names = append(names, tuple)
		} else if c.next().IsName() {
			names = append(names, c.last.Text)
		}
	}
	return names
}

// mayHead reports whether a border can be headings: the word has no need of it.
func (r *reader) mayHead(b border, others ...[]string) bool {
	elements := slices.Concat(others...)
	used := r.lettersAmong(slices.Concat(elements, b.names()))
	isElement := setOf(elements)
	return b.isFull() && !slices.ContainsFunc(b.names(), func(name string) bool { return used[name] && !isElement[name] })
}

// headsColumns reports whether a first row that is one cell short stands over all the columns but the first.
func (r *reader) headsColumns(rows [][]lex.Tokens) bool {
	first, second := r.extents(rows[0]), r.extents(rows[1])
	if !border(rows[0]).counts("h") && (first == nil || second == nil || first[0].left < second[0].right) {
		return false
	}
	_, top, side, inner := grid{rows: slices.Concat([][]lex.Tokens{slices.Concat(border{nil}, rows[0])}, rows[1:])}.parts()
	return r.mayHead(slices.Concat(top, side), inner)
}

// takeHeadings takes the headings off a grid, if it has any, and returns them by row and by column.
func (r *reader) takeHeadings(g *grid) (rowLabels, columnLabels map[int]string) {
	corner, top, side, inner := g.parts()
	wholeTop, wholeSide := slices.Concat(border{corner}, top), slices.Concat(border{corner}, side)
	namesFunctions := len(corner) == 3 && isFunction(corner[0].Text) && isFunction(corner[2].Text) && !corner[1].Is(",") && !corner[1].IsName()
	isNumbered := func(name string) bool { return stemOf(name) == "f" }
	var headsRows, headsColumns bool
	switch {
	case len(g.rows) < 2 || len(side) < len(g.rows)-1:
	case slices.ContainsFunc(g.rows, func(row []lex.Tokens) bool { return len(row) > len(wholeTop) }):
	case len(corner) == 0 || namesFunctions && corner[0].Is("f") || top.counts("h") && side.counts("f"):
		headsColumns = len(inner) > 0 && r.mayHead(slices.Concat(top, side), inner)
		headsRows = headsColumns
	case wholeSide.counts("f") && !slices.ContainsFunc(slices.Concat(top.names(), inner), isNumbered):
		headsRows = len(top) > 0 && r.mayHead(wholeSide, top.names(), inner)
	case wholeTop.counts("h"):
		headsColumns = r.mayHead(wholeTop, side.names(), inner)
	case g.ruled && len(g.rows) > 2 && r.mayHead(wholeTop, side.names(), inner):
		r.doubtHeader(wholeTop, slices.Concat(side.names(), inner))
	}
	if headsColumns {
		r.note("The board's first row is read as headings. To make it a row of elements, write . in each empty cell, and no rule under it.")
		columnLabels = r.headings(g.rows[0], headsRows)
		g.rows = g.rows[1:]
	}
	if headsRows {
		r.note("The board's first column is read as headings.")
		rowLabels = r.headings(wholeSide, headsColumns)
		for i := range g.rows {
			g.rows[i] = g.rows[i][1:]
		}
	}
	return rowLabels, columnLabels
}

// doubtHeader weighs a first row that the word does not use. Markdown puts a rule under any first row, so that says little.
func (r *reader) doubtHeader(top border, below []string) {
	stem := stemOf(top.names()[0])
	if slices.ContainsFunc(below, func(name string) bool { return stemOf(name) == stem }) || len(r.section("word").code()) == 0 {
		r.note("The board's first row is read as elements, and not as headings.")
		return
	}
	r.fail(top[0].Span(), "this row may be headings or elements: delete it if it is headings, or else delete the rule under it")
}

func (r *reader) headings(b border, hasCorner bool) map[int]string {
	if hasCorner {
		b = b[1:]
	}
	labels := map[int]string{}
	seen := map[string]bool{}
	for i, cell := range b {
		r.rest = cell
		labels[i] = r.label()
		r.endCell()
		if seen[labels[i]] {
			r.blame(cell.Span(), excerpt(labels[i]), "heads two rows or two columns of the board")
		}
		seen[labels[i]] = true
	}
	return labels
}
