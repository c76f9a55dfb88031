package notation

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"meander/core"
	"meander/core/notation/internal/lex"
)

var arrows = []string{"->", "↦", ":"}

// A listing reads a function whose text names the elements: as fibres, sets, arrows or equations.
type listing struct {
	*reader
	*function
	pending   []core.Element // the fibre being read
	open      lex.Tokens     // the brackets that have not closed yet
	afterSet  bool           // a bracket has closed, with no bar since
	equations equations
}

// listing = fibre { ("|" | ";") fibre } | sets | { names arrow values | equation }
//
// A bracket of any kind opens or closes a fibre, so sets, lists and lists of
// lists need no rules of their own. Inside a bracket, no sign parts fibres.
func (r *reader) listing(fn *function) *listing {
	l := &listing{reader: r, function: fn}
	l.equations = equations{parent: map[core.Element]core.Element{}, value: map[core.Element]string{}}
	fn.tokens = fn.tokens.TrimRight(".")
	r.enter(l.unwrapped(), r.section(fn.key).place())
	for !r.done() {
		switch t := r.peek(); {
		case lex.Closers[t.Text] != "" && !r.opensTuple():
			l.openBracket()
		case t.Is(")", "]", "}"):
			l.closeBracket()
		case opensEquation(r.rest, fn.key):
			l.equation()
		case t.Is(arrows...):
			l.mapsTo()
		case t.Is("|", ";") && len(l.open) == 0:
			l.endFibre(l.afterSet)
			l.afterSet = false
			r.next()
		case t.Is(separators...) || l.atAnd():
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

// unwrapped returns the function's tokens. If its only brackets go round several fibres, as in [a b; c d], it leaves them out.
func (l *listing) unwrapped() lex.Tokens {
	all := l.tokens.TrimRight(";")
	if len(all) < 2 || !all[len(all)-1].Is(lex.Closers[all[0].Text]) {
		return l.tokens
	}
	inner := all[1 : len(all)-1]
	onlySemicolons := 2*len(inner.Names()) == len(inner)+1 && !inner.Has(",", "|")
	if !inner.Has("|", ";") || onlySemicolons || inner.Has("(", "[", "{") || inner.Has(arrows...) {
		return l.tokens
	}
	l.note("The brackets under " + l.key + " are read as going round all its fibres, and not round one.")
	return inner
}

// byValues reports whether the function has arrows or equations.
func (l *listing) byValues() bool { return len(l.fibreOf)+len(l.equations.order) > 0 }

// atAnd reports whether an “and” comes next that joins two sets, arrows or equations.
func (l *listing) atAnd() bool {
	after := l.rest.At(1)
	return l.peek().Is(conjunctions...) && len(l.pending) == 0 && (l.afterSet || l.byValues()) && (after.IsName() || lex.Closers[after.Text] != "")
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
	if len(l.open) >= l.limits.Depth {
		l.tooDeep(l.peek())
	}
	l.endFibre(true)
	l.afterSet = false
	l.open = append(l.open, l.next())
}

func (l *listing) closeBracket() {
	if lex.Closers[l.open.At(len(l.open)-1).Text] != l.peek().Text {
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
		l.refuseOutsider(l.pending[0], l.last.Span)
	}
	if amongSets && len(l.pending) == 1 {
		e := l.pending[0]
		isListed := l.last.Is(",") || l.gaps[e] == lex.Comma
		l.outside[e] = !isListed || !isShort(l.doc.Problem.Names[e])
	}
	l.add(l.pending, "")
	l.pending = nil
}

func (l *listing) refuseOutsider(e core.Element, place lex.Span) {
	l.blame(place, l.nameOf(e), "stands outside the sets of "+l.key+": give each fibre its brackets, or "+canonicalForm)
}

// member reads an element into the fibre that is open.
func (l *listing) member() {
	before, first := l.last, l.peek()
	e := l.element()
	if l.placed[e] {
		l.repeated(e, l.since(first))
	}
	l.placed[e] = true
	l.pending = append(l.pending, e)
	l.gaps[e] = cmp.Or(gapOfSign[before.Text], first.Gap, lex.Space)
}

var gapOfSign = map[string]lex.Gap{",": lex.Comma, "|": lex.Bar, ";": lex.Bar}

func (l *listing) inTwoFibres() string {
	return "is in two fibres of " + l.key + ", but a function gives it one value"
}

// repeated fails on an element that a function names twice.
func (l *listing) repeated(e core.Element, place lex.Span) {
	fault := l.inTwoFibres()
	if slices.Contains(l.pending, e) {
		fault = "is listed twice in one fibre of " + l.key
	}
	if l.open.Has("(") {
		fault += `. Round brackets are read as fibres here, so put a name such as "(1,3)(2,4)" in quotes`
	}
	l.blame(place, l.nameOf(e), fault)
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
	used := sync.OnceValue(func() map[string]bool { return r.lettersAmong(r.doc.Problem.Names) })
	for _, l := range listings {
		// A name outside the sets is an element only if the word or the other function shows it.
		for _, e := range slices.Sorted(maps.Keys(l.outside)) {
			isVouched := f.placed[e] && !f.outside[e] || h.placed[e] && !h.outside[e]
			if !isVouched && r.set == nil && !used()[r.doc.Problem.Names[e]] {
				l.refuseOutsider(e, l.tokens.Span())
			}
		}
		// If both name the same elements, n mod 2 may be three of them.
		if isRemainder(l.tokens) && r.set == nil && !maps.Equal(f.placed, h.placed) {
			r.fail(l.tokens.Span(), formulaNeedsSet)
		}
		l.regroup(commasDivide)
	}
	// A set is idle if it has words of prose that f and h leave out, as “A = the corners a, b, c and d” has.
	if r.set != nil && len(listings) == 2 && r.set.kind == members && !r.section(setKey).code().Has("{") {
		r.set.idle = r.set.idle || r.strayWords(func(e core.Element) bool { return f.placed[e] || h.placed[e] }) != ""
	}
}

// hasGap reports whether a gap of one of the kinds stands inside a fibre.
func (fn *function) hasGap(fibre []core.Element, gaps ...lex.Gap) bool {
	return slices.ContainsFunc(fibre[1:], func(e core.Element) bool { return slices.Contains(gaps, fn.gaps[e]) })
}

// undivided reports whether the function was written as one list, with no bar, arrow or second pair of brackets.
func (l *listing) undivided() bool { return len(l.fibres) == 1 && !l.byValues() }

// mixesCommas reports whether the function is written as a b, c d.
func (l *listing) mixesCommas() bool {
	return l.undivided() && l.hasGap(l.fibres[0], lex.Comma) && l.hasGap(l.fibres[0], lex.Space, lex.Wide)
}

// regroup cuts an undivided list at its line breaks, and at its commas if the
// writer puts those between fibres. Either way a note says so.
func (l *listing) regroup(commasDivide bool) {
	if !l.undivided() {
		return
	}
	list := l.fibres[0]
	l.fibres, l.labels = nil, nil
	for i, e := range list {
		if i > 0 && l.gaps[e] == lex.Break {
			l.note("Each line is read as a fibre, as if | stood between them.")
			l.endFibre(false)
		} else if i > 0 && l.gaps[e] == lex.Comma && commasDivide {
			l.note("The commas are read as separating fibres, as | does.")
			l.endFibre(false)
		}
		l.pending = append(l.pending, e)
	}
	l.endFibre(false)
}
