package notation

import (
	"maps"
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

var (
	arrows  = []string{"->", "↦", ":"}
	closers = map[string]string{"(": ")", "[": "]", "{": "}"}
)

// A listing reads a function whose text names the elements: as fibres, sets, arrows or equations.
type listing struct {
	*reader
	*function
	pending   []core.Element           // the fibre being read
	gaps      map[core.Element]lex.Gap // what stands before each member but the first of its fibre
	open      lex.Tokens               // the brackets that are
	afterSet  bool                     // a bracket has closed, with no bar since
	doubtful  []doubt
	equations equations
}

// A doubt is a name that may be a word of the writer's, and no element: one outside the sets, or an “and”.
type doubt struct {
	lex.Token
	amongSets bool
}

// listing = fibre { ("|" | ";") fibre } | sets | { names arrow values | equation }
//
// A bracket of any kind opens or closes a fibre, so sets, lists and lists of
// lists need no rules of their own.
func (r *reader) listing(fn *function) *listing {
	l := &listing{reader: r, function: fn, gaps: map[core.Element]lex.Gap{}}
	fn.tokens = fn.tokens.TrimRight(".")
	r.enter(fn.tokens, r.section(fn.key).place())
	for !r.done() {
		switch t := r.peek(); {
		case closers[t.Text] != "" && !r.opensTuple():
			l.openBracket()
		case t.Is(")", "]", "}"):
			l.closeBracket()
		case opensEquation(r.rest, fn.key):
			l.equation()
		case t.Is(arrows...):
			l.mapsTo()
		case t.Is("|", ";"):
			l.endFibre(l.afterSet)
			l.afterSet = false
			r.next()
		case t.Is(",") || l.atAnd():
			r.next()
		default:
			l.member()
		}
	}
	if len(l.open) > 0 {
		r.fail(l.open[len(l.open)-1].Span, "this bracket is not closed")
	}
	l.endFibre(l.afterSet)
	if i := slices.Index(fn.labels, ""); i >= 0 && l.byValues() {
		r.blame(fn.tokens.Span(), r.nameOf(fn.fibres[i][0]), "has no value under "+fn.key+": give every element an arrow, or none")
	}
	l.equations.solve(fn)
	if fn.key == "f" && r.set == nil {
		r.f = fn
	}
	return l
}

// byValues reports whether the function has arrows or equations.
func (l *listing) byValues() bool { return len(l.fibreOf)+len(l.equations.order) > 0 }

// atAnd reports whether an “and” comes next that joins two sets, arrows or equations.
func (l *listing) atAnd() bool {
	after := l.rest.At(1)
	return l.peek().Is("and") && len(l.pending) == 0 && (l.afterSet || l.byValues()) && (after.IsName() || closers[after.Text] != "")
}

// opensTuple reports whether the bracket that comes next opens a name and not a fibre. It notes which.
func (r *reader) opensTuple() bool {
	ahead := r.cursor
	name := ahead.tuple()
	if _, known := r.elements[name]; known || name == "" {
		return known
	}
	if r.tuples {
		r.note("Round brackets with commas are read as names of elements, and not as fibres.")
	} else {
		r.note(`Round brackets are read as fibres. For a name such as (0,1), write "(0,1)" in quotes.`)
	}
	return r.tuples
}

func (l *listing) openBracket() {
	if l.last.Kind == lex.Name && l.peek().Gap == lex.Joined {
		l.blame(l.last.Span, excerpt(l.last.Text), "seems to be a function of some program, and no element: "+canonicalForm)
	}
	if len(l.open) >= l.limits.Depth {
		l.tooDeep(l.peek())
	}
	l.endFibre(true)
	l.afterSet = false
	l.open = append(l.open, l.next())
}

func (l *listing) closeBracket() {
	if closers[l.open.At(len(l.open)-1).Text] != l.peek().Text {
		l.failHere("this " + l.peek().Text + " closes no bracket of its kind")
	}
	l.open = l.open[:len(l.open)-1]
	if !l.rest.At(1).Is(arrows...) {
		l.endFibre(l.afterSet)
		l.afterSet = true
	}
	l.next()
}

// endFibre adds the pending elements as a fibre. Among sets, they have no brackets of their own.
func (l *listing) endFibre(amongSets bool) {
	if amongSets && len(l.pending) > 1 {
		l.outsideSets(l.pending[0], l.last.Span)
	}
	if amongSets && len(l.pending) == 1 {
		name := l.doc.Problem.Names[l.pending[0]]
		listed := l.last.Is(",") || l.gaps[l.pending[0]] == lex.Comma
		if !listed || !isShort(name) {
			l.doubtful = append(l.doubtful, doubt{lex.Token{Span: l.last.Span, Text: name}, true})
		}
	}
	l.add(l.pending, "")
	l.pending = nil
}

func (l *listing) outsideSets(e core.Element, place lex.Span) {
	l.blame(place, l.nameOf(e), "stands outside the sets of "+l.key+": give each fibre its brackets, or "+canonicalForm)
}

// member reads an element into the fibre that is open.
func (l *listing) member() {
	before, first := l.last, l.peek()
	if !l.opensLabel() && !first.Is("(") && first.Kind != lex.Fault || first.Is("-") {
		l.blameHere("cannot be part of a name, so " + l.key + " is in no form that Meander reads: " + canonicalForm)
	}
	if first.Is("lambda") && l.rest.At(1).IsName() && l.rest.At(2).Is(":") {
		l.failHere("this is a function of Python's: " + canonicalForm)
	}
	e := l.element()
	if l.placed[e] {
		l.repeated(e, l.since(first))
	}
	if before.IsName() && l.peek().IsName() && len(l.pending) > 0 && slices.Contains(conjunctions, first.Text) {
		l.doubtful = append(l.doubtful, doubt{Token: first})
	}
	l.placed[e] = true
	l.pending = append(l.pending, e)
	if before.Is(",") {
		l.gaps[e] = lex.Comma
	} else {
		l.gaps[e] = max(first.Gap, lex.Space)
	}
}

// mapsTo reads an arrow and what follows it, for all the names before it: one
// value, or a list with a value for each, as GAP prints a homomorphism.
func (l *listing) mapsTo() {
	l.refuseUnknownKey()
	arrow := l.next()
	sources := l.pending
	l.pending = nil
	if len(sources) == 0 {
		l.fail(arrow.Span, "this arrow has no element before it")
	}
	if !l.accept("[") {
		value := l.label()
		for _, e := range sources {
			l.give(e, value)
		}
		return
	}
	for ; l.skip(separators...) && !l.peek().Is("]") && len(sources) > 0; sources = sources[1:] {
		l.give(sources[0], l.label())
	}
	if len(sources) > 0 || !l.accept("]") {
		l.fail(arrow.Span, "the list after this arrow needs one value for each element before it, and then a ]")
	}
}

// settle decides what a listing leaves open until both functions have been read.
func (r *reader) settle(listings []*listing, f, h *function) {
	commasDivide := slices.ContainsFunc(listings, (*listing).mixesCommas)
	for _, l := range listings {
		// If both name the same elements, n mod 2 may be three of them.
		if isRemainder(l.tokens) && r.set == nil && !maps.Equal(f.placed, h.placed) {
			r.fail(l.tokens.Span(), formulaNeedsSet)
		}
		l.regroup(commasDivide)
	}
	if r.set == nil {
		r.weighDoubts(listings, f, h)
	} else if len(listings) == 2 {
		r.weighSet(f, h)
	}
}
