package notation

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"meander/core/notation/internal/lex"
)

// A header says how a table's rows are laid out.
type header struct {
	separator     string // the sign between cells, or "" for spaces
	names         []string
	element, f, h int  // the numbers of those columns
	plain         bool // the elements' column is headed as such
}

var functionHeading = regexp.MustCompile(`^([fh]) ?\(\pL+\)$`)

// cells cuts a row of the table, and takes the quotes off each cell.
func (h header) cells(row lex.Tokens) (cells []lex.Tokens) {
	if h.separator == "" {
		cells = spacedCells(row)
	} else {
		cells = cellsIn(row, h.separator)
	}
	for i, cell := range cells {
		if len(cell) > 1 { // A quoted name keeps its quotes.
			cells[i] = insideQuotes(cell)
		}
	}
	return cells
}

// headerIn reads a row that heads one column with f, one with h, and another with the elements.
func headerIn(row lex.Tokens) (header, bool) {
	if text := row.String(); !strings.ContainsAny(text, "fF") || !strings.ContainsAny(text, "hH") || row.Plain().StartsWith("#") {
		return header{}, false
	}
	for _, separator := range []string{"&", lex.Tab, ";", ",", "|", ""} {
		h := header{separator: separator}
		for _, cell := range h.cells(row) {
			h.names = append(h.names, functionHeading.ReplaceAllString(strings.ToLower(insideQuotes(cell).String()), "$1"))
		}
		h.f, h.h = slices.Index(h.names, "f"), slices.Index(h.names, "h")
		h.element = slices.IndexFunc(h.names, func(name string) bool { return name == "element" || name == "elements" || name == "x" })
		h.plain = h.element >= 0
		if separator == "" && (h.element != 0 || len(h.names) != 3) { // Prose has spaces too, so such a header must be exact.
			continue
		}
		if h.element < 0 {
			h.element = slices.IndexFunc(h.names, func(name string) bool { return name != "" && !isFunction(name) })
		}
		if h.element < 0 {
			h.element = min(h.f, h.h) - 1
		}
		if min(h.element, h.f, h.h) >= 0 {
			return h, true
		}
	}
	return header{}, false
}

// opensTable reports whether the first line is a header. A title can look like one,
// as “Two maps, f, h, and a word” does, but then a key or the real header follows it.
func opensTable(lines []lex.Line) bool {
	if !strings.ContainsAny(lines[0].Tokens.Plain().String(), "fF") {
		return false
	}
	rows := rowsIn(lines[0].Tokens)
	head, ok := headerIn(rows[0])
	if !ok || head.plain || len(rows) > 1 {
		return ok
	}
	for _, line := range lines[1:] {
		if len(line.Tokens.Uncommented().Plain(",", ";")) > 0 {
			a, assigns := assignmentIn(line.Tokens)
			next, _ := headerIn(line.Tokens)
			return !next.plain && (!assigns || a.keyAfter("") == "")
		}
	}
	return false
}

// tableRows returns the rows of the table. A cell in quotes may hold a line break.
func (r *reader) tableRows() (rows []lex.Tokens) {
	quoted := false
	for _, line := range r.section(tableKey).lines {
		switch {
		case quoted:
			rows[len(rows)-1] = append(rows[len(rows)-1], line...)
		case line.StartsWith("#") && spreadsheetError.MatchString(line.String()):
			r.fail(line.Span(), "this cell holds a spreadsheet's error")
		case line.Plain().StartsWith("#"):
			continue
		default:
			for _, row := range rowsIn(line) {
				rows = append(rows, slices.Clip(row))
			}
		}
		quoted = quoted != (strings.Count(line.String(), `"`)%2 == 1)
	}
	if quoted {
		r.fail(rows[len(rows)-1].Span(), "a quotation mark in this row is out of place")
	}
	return rows
}

var (
	// noValue matches what programs write for a value that is missing.
	noValue = regexp.MustCompile(`(?i)^(#.*|n/?a|nan|null|-?inf(inity)?)$`)
	// spreadsheetError matches an error in the first cell, which would pass for a comment.
	spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])[,;\t]`)
)

// table = header { row }
//
// Each row holds an element and its two values, or the word.
func (r *reader) table() (f, h *function) {
	f, h = newFunction("f"), newFunction("h")
	rows := r.tableRows()
	head, _ := headerIn(rows[0])
	for i, name := range head.names {
		if isFunction(name) && i != head.f && i != head.h {
			r.fail(rows[0].Span(), "two columns are headed "+name)
		}
		if name != "" && i != head.element && i != head.f && i != head.h && len(r.doc.Notes) < 3 {
			r.note("The column " + excerpt(name) + " is not used.")
		}
	}
	for _, row := range rows[1:] {
		row.Bind() // A cell's quotes may have opened on another line.
		cells := head.cells(row)
		again, _ := headerIn(row)
		if !slices.ContainsFunc(cells, isFilled) || isRule(row) || slices.Equal(again.names, head.names) || r.wordRow(cells) {
			continue
		}
		place := row.Span()
		if len(cells) > len(head.names) && slices.ContainsFunc(cells[len(head.names):], isFilled) {
			r.fail(place, "this row has more cells than the header")
		}
		enterCell := func(column int, what string) {
			if column >= len(cells) || !isFilled(cells[column]) {
				r.fail(place, "this row has no "+what)
			}
			r.rest = cells[column]
		}
		enterCell(head.element, "element")
		if name := strings.ToLower(insideQuotes(r.rest).String()); name == "total" || name == "totals" || name == "grand total" {
			r.fail(place, "this row is either a total or an element: delete it, or give the element another name")
		}
		e := r.element()
		r.endCell()
		if f.placed[e] {
			r.blame(cells[head.element].Span(), r.nameOf(e), "has two rows in the table")
		}
		enterCell(head.f, "value under f")
		f.give(e, r.cellValue())
		enterCell(head.h, "value under h")
		h.give(e, r.cellValue())
	}
	return f, h
}

// cellValue reads a label. A spreadsheet may write the whole number 1 as 1.0, 1,0 or 1E+00.
func (r *reader) cellValue() string {
	cell := insideQuotes(r.rest).String()
	if noValue.MatchString(cell) {
		r.blame(r.rest.Span(), excerpt(cell), "stands for a missing value, but each element needs one under f and one under h")
	}
	n, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	thousands := len(cell) > 4 && strings.ContainsAny(cell[len(cell)-4:len(cell)-3], ".,") // 1,000 may be 1 or 1000
	if err == nil && !thousands && n == math.Trunc(n) && math.Abs(n) < huge {
		return strconv.Itoa(int(n))
	}
	value := r.label()
	r.endCell()
	return value
}

func (r *reader) endCell() {
	if !r.done() {
		r.failHere("a cell holds one name or one whole number, and a name has no spaces")
	}
}

// wordRow takes a row that is “word: a b^-1” in one cell, or “word” and the word in two.
func (r *reader) wordRow(cells []lex.Tokens) bool {
	cells = slices.DeleteFunc(slices.Clone(cells), func(cell lex.Tokens) bool { return !isFilled(cell) })
	a, assigns := assignmentIn(insideQuotes(cells[0]))
	if len(cells) == 2 && strings.EqualFold(insideQuotes(cells[0]).TrimRight(":").String(), "word") {
		a.value = cells[1]
	} else if len(cells) > 1 || !assigns || a.canonicalKey() != "word" {
		return false
	}
	if r.section("word") != nil {
		r.blame(cells[0].Span(), "word", "is given twice")
	}
	r.outline.sections["word"] = &section{a, []lex.Tokens{a.value}}
	return true
}

// withoutCellMarks takes off a title the empty cells, the quotes and the line sep=; that a spreadsheet adds.
func withoutCellMarks(line string) string {
	line = strings.Trim(line, ",;\t ")
	if len(line) > 1 && line[0] == '"' && line[len(line)-1] == '"' {
		line = strings.ReplaceAll(line[1:len(line)-1], `""`, `"`)
	}
	if line == "sep=" {
		return ""
	}
	return line
}
