package notation

import (
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A reader makes one reading of an input.
type reader struct {
	cursor
	limits   Limits
	outline  outline
	tuples   bool // (a,b) is a name, and not a fibre
	doc      Document
	elements map[string]core.Element
	set      *set      // if the text lists the elements
	f        *function // once it has been read, if an element can be added to its text
	hasBoard bool      // f and h have been read
	err      *Error
}

func newReader(in input) *reader {
	return &reader{cursor: cursor{source: in.source}, limits: in.limits, elements: map[string]core.Element{}}
}

func (r *reader) result() (Document, error) {
	if r.err != nil {
		return Document{}, r.err
	}
	return r.doc, nil
}

// complete reports whether the reading has no fault, but perhaps that the text gives no word.
func (r *reader) complete() bool { return r.err == nil || r.err.Board != nil }

func (r *reader) note(note string) {
	if !slices.Contains(r.doc.Notes, note) {
		r.doc.Notes = append(r.doc.Notes, note)
	}
}

func (r *reader) section(key string) *section { return r.outline.sections[key] }

// problem reads the input. A line above f and h may look like a set or a board and be none,
// as “A = the four corners” does. If it makes no sense as one, the fibres decide.
func (in input) problem() *reader {
	r := in.withEitherBrackets(false)
	if r.complete() && (r.set == nil || !r.set.idle) {
		return r
	}
	if titled := in.withEitherBrackets(true); titled.overrules(r) {
		r = titled
	}
	if !r.hasBoard {
		r.nameForeignForm(in.lines)
	}
	return r
}

// overrules reports whether a reading in which the fibres decide is better than the first.
func (r *reader) overrules(first *reader) bool {
	if r.outline.overruled == nil || r.section("f") == nil || r.section("h") == nil {
		return false
	}
	f, h := withoutSignature(r.section("f").tokens()), withoutSignature(r.section("h").tokens())
	if isFormula(f) || isFormula(h) {
		return false
	}
	if r.err == nil && len(r.doc.Problem.Word) > 0 || r.complete() && first.complete() {
		return true
	}
	// With no word to confirm them, plain lists may be values, and only divided ones are surely fibres.
	divided := f.Has(dividers...) || h.Has(dividers...)
	return divided && !first.hasBoard && (r.hasBoard || first.set == nil)
}

var dividers = append([]string{"|", "{", "(", "="}, arrows...)

// withEitherBrackets takes (a,b) for a fibre if the text can be read so, and otherwise for a name.
func (in input) withEitherBrackets(fibresDecide bool) *reader {
	read := func(tuples bool) *reader {
		r := newReader(in)
		r.outline = outline{source: in.source, fibresDecide: fibresDecide}
		r.tuples = tuples
		r.err = attempt(func() {
			r.outline.read(in.lines)
			r.problem()
		})
		return r
	}
	r := read(false)
	if r.complete() || !hasTuple(r.section("f").tokens()) && !hasTuple(r.section("h").tokens()) {
		return r
	}
	if named := read(true); named.complete() || r.wordHasTuple() {
		return named
	}
	return r
}

// problem = [title] { key value }
func (r *reader) problem() {
	if line := r.outline.overruled; line != nil {
		r.note("f and h decide the problem, so the line “" + excerpt(r.quote(line.Span)) + "” is read as its title.")
	}
	var f, h *function
	switch {
	case r.section(tableKey) != nil:
		r.refuseBeside(tableKey, gridKey, setKey, "f", "h")
		f, h = r.table()
	case r.section(gridKey) != nil:
		r.refuseBeside(gridKey, setKey, "f", "h")
		f, h = r.grid()
	default:
		f, h = r.functions()
	}
	r.hasBoard = true
	p := &r.doc.Problem
	p.Title = r.title()
	p.F, p.RowLabels = r.finish(f, r.section("rows"))
	p.H, p.ColumnLabels = r.finish(h, r.section("columns"))
	p.Word = r.word(r.section("word"), p.Names)
	r.choices()
	if r.section("word") == nil {
		end := r.ending().End
		err := errorAt(r.text, end, end, "word is missing: add a line such as “word: a b^-1”, or just “word:” to start from the empty word")
		err.Subject = "word"
		err.Board = &r.doc
		panic(err)
	}
}

// refuseBeside fails if the board is given in a second way.
func (r *reader) refuseBeside(form string, others ...string) {
	for _, key := range others {
		if s := r.section(key); s != nil {
			r.blame(s.place(), key, "is given as well as a "+form+", which fixes f and h already: keep one of them")
		}
	}
}

func (r *reader) title() string {
	var lines []string
	for _, line := range r.outline.title {
		text := r.quote(line.Span)
		switch {
		case line.Tokens.Has(lex.Markup, lex.Rule) && len(line.Tokens.Plain()) == 0:
		case r.section(tableKey) != nil:
			lines = append(lines, withoutCellMarks(text))
		default:
			lines = append(lines, text)
		}
	}
	return oneLine(strings.Join(lines, " "))
}

func (r *reader) wordHasTuple() bool { return hasTuple(r.section("word").tokens(), "Comm") }

// lettersAmong returns those of the names that the word uses, were they the elements.
// The word is the best witness of whether a name is an element or, say, a heading.
func (r *reader) lettersAmong(names []string) map[string]bool {
	witness := reader{cursor: cursor{source: r.source}, limits: r.limits}
	used := map[string]bool{}
	_ = attempt(func() { // a word that cannot be read uses nothing
		for _, l := range witness.word(r.section("word"), names) {
			used[names[l.Element]] = true
		}
	})
	return used
}

// element reads a name, and adds it to the problem if it is new.
func (r *reader) element() core.Element {
	if e, ok := r.generator(); ok {
		return e
	}
	first := r.peek()
	name := r.name()
	return r.declare(name, r.since(first))
}

// declare returns the element that has a name.
func (r *reader) declare(name string, place lex.Span) core.Element {
	e, known := r.elements[name]
	switch {
	case known:
		return e
	case r.set != nil:
		r.blame(place, excerpt(name), "is not among the elements that "+r.set.key+" gives")
	case len(r.elements) >= r.limits.Elements:
		r.tooManyElements(place)
	}
	e = core.Element(len(r.elements))
	r.elements[name] = e
	r.doc.Problem.Names = append(r.doc.Problem.Names, name)
	return e
}

func (r *reader) nameOf(e core.Element) string { return excerpt(r.doc.Problem.Names[e]) }

func (r *reader) tooManyElements(place lex.Span) {
	r.fail(place, "there are more elements than the limit of "+grouped(r.limits.Elements))
}

func (r *reader) tooDeep(bracket lex.Token) {
	r.fail(bracket.Span, "brackets are nested deeper than the limit of "+grouped(r.limits.Depth))
}
