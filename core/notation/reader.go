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
	set      *set              // if the text lists the elements
	f        *function         // the listing of f, if an element can be added to its text
	hasBoard bool              // f and h have been read
	borders  [2][]core.Element // the first row and the first column of a grid, unless it has headings
	err      *Error
}

func newReader(in input) *reader {
	return &reader{cursor: cursor{source: in.source}, limits: in.limits, elements: map[string]core.Element{}}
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
func (in input) problem() Document {
	r := in.withEitherBrackets(false)
	if !r.complete() || r.set != nil && r.set.idle {
		if titled := in.withEitherBrackets(true); titled.outline.hasFibresUnderTitle() && titled.overrules(r) {
			r = titled
		}
	}
	if !r.complete() {
		r.refuseBuriedKey(in.lines)
	}
	if r.err != nil {
		panic(r.err)
	}
	return r.doc
}

// overrules reports whether a reading in which the fibres decide is better than the first.
func (r *reader) overrules(first *reader) bool {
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
			if !fibresDecide || r.outline.hasFibresUnderTitle() {
				r.problem()
			}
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
	r.doubt(f, h)
	if r.section("word") == nil {
		err := errorAt(r.text, r.ending().Start, r.ending().End, "word is missing: add a line such as “word: a b^-1”, or just “word:” to start from the empty word")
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
	_ = attempt(func() { // A word that cannot be read uses nothing.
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

// choices reads the keys that fix the proof's choices. Positions count from 1.
//
//	pair-f, pair-h = { position "-" position }
//	loops          = { position }
//	corners        = { position "=" name }
func (r *reader) choices() {
	c := &r.doc.Problem.Choices
	r.list("pair-f", func() { c.PairF = append(c.PairF, r.arc()) })
	r.list("pair-h", func() { c.PairH = append(c.PairH, r.arc()) })
	r.list("loops", func() { c.Starts = append(c.Starts, r.position()) })
	r.list("corners", func() { c.Corners = append(c.Corners, r.corner()) })
}

func (r *reader) list(key string, entry func()) {
	r.rest = r.section(key).tokens()
	for count := 0; r.skip(separators...); count++ {
		if count == maxChoices {
			r.failHere("there are more choices than the limit of " + grouped(maxChoices))
		}
		entry()
	}
}

func (r *reader) position() int {
	t := r.peek()
	n, ok := r.number()
	if !ok || n == 0 || n == huge {
		r.fail(t.Span, "a position in the word is expected here, counting from 1")
	}
	return n - 1
}

func (r *reader) arc() core.Arc {
	i := r.position()
	if !r.accept("-") {
		r.failHere("an arc is two positions, as in 1-6")
	}
	j := r.position()
	return core.Arc{Left: min(i, j), Right: max(i, j)}
}

func (r *reader) corner() core.Corner {
	position := r.position()
	if !r.accept("=", ":") {
		r.failHere("a corner is a position and an element, as in 6=z")
	}
	first := r.peek()
	name := r.name()
	e, known := r.elements[name]
	if !known {
		r.unknownName(r.since(first), name)
	}
	return core.Corner{Position: position, Element: e}
}

func (r *reader) tooDeep(bracket lex.Token) {
	r.fail(bracket.Span, "brackets are nested deeper than the limit of "+grouped(r.limits.Depth))
}
