package notation

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A header says how a table's rows are laid out.
type header struct {
	comma         rune
	names         []string
	element, f, h int // columns
}

var (
	functionHeading = regexp.MustCompile(`^([fh])\s*(?:\(\pL+\))?$`)
	// noValue matches what programs write for a value that is missing.
	noValue = regexp.MustCompile(`(?i)^(#.*|n/?a|nan|null|-?inf(inity)?)$`)
	// brokenRow matches a spreadsheet's error in the first cell, which would pass for a comment.
	brokenRow = regexp.MustCompile(`(?m)^#(N/A|[A-Z/0]+[!?])[,;\t]`)
)

func newCSV(text string, comma rune) *csv.Reader {
	in := csv.NewReader(strings.NewReader(text))
	in.Comma = comma
	in.Comment = '#'
	in.FieldsPerRecord = -1
	in.TrimLeadingSpace = comma != '\t'
	return in
}

// headerIn reads a line that heads one column with f, one with h, and another with the elements.
func headerIn(line string) (header, bool) {
	if !strings.ContainsAny(line, "fF") || !strings.ContainsAny(line, "hH") {
		return header{}, false
	}
	for _, comma := range "\t;,| " {
		names, _ := newCSV(line, comma).Read() // a line that is not CSV has no columns
		for i, name := range names {
			names[i] = functionHeading.ReplaceAllString(strings.ToLower(strings.TrimSpace(name)), "$1")
		}
		h := header{comma: comma, names: names, f: slices.Index(names, "f"), h: slices.Index(names, "h")}
		h.element = slices.IndexFunc(names, func(name string) bool { return name == "element" || name == "elements" || name == "x" })
		if comma == ' ' && (h.element != 0 || len(names) != 3) { // prose has spaces too
			continue
		}
		if h.element < 0 {
			h.element = slices.IndexFunc(names, func(name string) bool { return name != "" && name != "f" && name != "h" })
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

// table = header { row }
//
// Each row holds an element and its two values. A row that holds the word is added to the fields.
func (r *reader) table(fields map[string]field) (f, h *function) {
	f, h = newFunction("f"), newFunction("h")
	whole := fields["table"]
	first, _, _ := strings.Cut(r.text(whole), "\n")
	head, _ := headerIn(first)
	for i, name := range head.names {
		if (name == "f" || name == "h") && i != head.f && i != head.h {
			r.fail(whole.start, whole.end, "two columns are headed "+name)
		}
		if name != "" && i != head.element && i != head.f && i != head.h && len(r.doc.Notes) < 3 {
			r.note("The column " + excerpt(name) + " is not used.")
		}
	}
	if at := brokenRow.FindStringIndex(r.text(whole)); at != nil {
		r.fail(whole.start+at[0], whole.start+at[1]-1, "this cell holds a spreadsheet's error")
	}
	for _, row := range r.cellsOf(whole, head.comma)[1:] {
		line := field{row[0].start, row[len(row)-1].end}
		filled := slices.DeleteFunc(slices.Clone(row), func(cell field) bool { return cell.start == cell.end })
		isRule := strings.Contains(r.text(line), "--") && strings.Trim(r.text(line), "-:| ") == "" // as in Markdown
		if len(filled) == 0 || isRule || r.text(line) == strings.TrimSpace(first) || r.wordRow(fields, filled) {
			continue
		}
		if len(row) > len(head.names) && filled[len(filled)-1].start >= row[len(head.names)].start {
			r.fail(line.start, line.end, "this row has more cells than the header: put a name such as (0,1) in quotes")
		}
		enterCell := func(column int, what string) {
			r.enter(line)
			if column >= len(row) || row[column].start == row[column].end {
				r.fail(line.start, line.end, "this row has no "+what)
			}
			r.enter(row[column])
		}
		enterCell(head.element, "element")
		if name := strings.ToLower(r.rest()); name == "total" || name == "totals" {
			r.fail(line.start, line.end, "this row is either a total or an element: delete it, or give the element another name")
		}
		e := r.element()
		r.endCell()
		if f.placed[e] {
			r.blame(row[head.element].start, r.end, excerpt(r.doc.Problem.Names[e]), "has two rows in the table")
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
	cell := r.rest()
	if noValue.MatchString(cell) {
		r.blame(r.pos, r.end, excerpt(cell), "stands for a missing value, but each element needs one under f and one under h")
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
		r.failHere("a cell holds one name or one whole number, and no more")
	}
}

// wordRow takes a row that is “word: a b^-1” in one cell, or “word” and the word in two.
func (r *reader) wordRow(fields map[string]field, cells []field) bool {
	word := cells[len(cells)-1]
	if key, value, ok := keyAt(r.text(word)); len(cells) == 1 && ok && key == "word" {
		word.start += value
	} else if len(cells) != 2 || !strings.EqualFold(strings.TrimSuffix(r.text(cells[0]), ":"), "word") {
		return false
	}
	if given(fields, "word") {
		r.blame(cells[0].start, word.end, "word", "is given twice")
	}
	fields["word"] = word
	return true
}

// cellsOf returns the place of each cell in the text, without its quotes and outer spaces.
func (r *reader) cellsOf(whole field, comma rune) (rows [][]field) {
	lineStarts := []int{whole.start}
	for line := range strings.Lines(r.text(whole)) {
		lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
	}
	r.enter(whole)
	in := newCSV(r.text(whole), comma)
	for {
		record, err := in.Read()
		var fault *csv.ParseError
		if errors.Is(err, io.EOF) {
			return rows
		} else if errors.As(err, &fault) {
			r.fail(lineStarts[fault.StartLine-1], whole.end, "a quotation mark in this row is out of place")
		}
		row := make([]field, len(record))
		for i, cell := range record {
			line, column := in.FieldPos(i)
			start := min(lineStarts[line-1]+column-1, whole.end)
			if strings.Contains(cell, `"`) {
				r.fail(start, whole.end, "this cell holds a quotation mark: write two primes as ''")
			}
			trimmed := strings.TrimSpace(cell)
			start += max(0, strings.Index(r.src[start:whole.end], trimmed))
			row[i] = field{start, start + len(trimmed)}
		}
		rows = append(rows, row)
	}
}

// titleAboveTable takes off the empty cells, the quotes and the line sep=; that a spreadsheet adds.
func titleAboveTable(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		line = strings.Trim(line, ",;\t \n")
		if len(line) > 1 && line[0] == '"' && line[len(line)-1] == '"' {
			line = strings.ReplaceAll(line[1:len(line)-1], `""`, `"`)
		}
		if line != "sep=" {
			b.WriteString(line + " ")
		}
	}
	return b.String()
}
