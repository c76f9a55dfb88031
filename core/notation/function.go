package notation

import (
	"slices"

	"meander/core"
)

// A function is f or h while it is being read.
type function struct {
	name      string
	fibres    core.Fibres
	labels    []string
	placed    map[core.Element]bool
	pending   []core.Element // the fibre being read
	valueOf   map[string]int // the fibre of each value, if given as a map
	lastValue int            // where the latest value starts, or 0
	end       int            // of its last token in the text
}

var closers = map[rune]rune{'(': ')', '[': ']', '{': '}'}

// function = fibre { ("|" | ";") fibre } | sets | { names arrow values | equation }
//
// A bracket of any kind opens or closes a fibre, so sets, lists and lists of
// lists need no rules of their own.
func (r *reader) function(name string, f field) *function {
	r.enter(f)
	fn := &function{name: name, placed: map[core.Element]bool{}, valueOf: map[string]int{}, end: f.start}
	defer r.explainFormula(fn)
	var open []int // where the open brackets are
	var closer []rune
	for r.skipSpace(); !r.done(); r.skipSpace() {
		start := r.pos
		switch c := r.bracket(); {
		case closers[c] != 0:
			if len(open) >= r.limits.Depth {
				r.tooDeep(start)
			}
			open = append(open, start)
			closer = append(closer, closers[c])
			fn.closeFibre()
		case c != 0:
			if len(open) == 0 || closer[len(open)-1] != c {
				r.fail(start, r.pos, "this "+string(c)+" closes no bracket of its kind")
			}
			open, closer = open[:len(open)-1], closer[:len(open)-1]
			ahead := r.scanner
			ahead.skipSpace()
			if !ahead.accept(arrows...) {
				fn.closeFibre()
			}
		case r.opensEquation(name):
			r.equation(fn)
		case r.accept(arrows...):
			r.mapsTo(fn, start)
		case r.accept("|", ";", `\mid`):
			fn.closeFibre()
		case r.accept(","):
		default:
			r.member(fn)
		}
		fn.end = r.pos
	}
	if len(open) > 0 {
		r.fail(open[len(open)-1], open[len(open)-1]+1, "this bracket is not closed")
	}
	fn.closeFibre()
	if i := slices.Index(fn.labels, ""); i >= 0 && len(fn.valueOf) > 0 {
		r.blame(f.start, f.end, excerpt(r.doc.Problem.Names[fn.fibres[i][0]]), "has no value under "+name+": give every element an arrow, or none")
	}
	return fn
}

// bracket consumes a bracket and returns it, or else 0.
func (r *reader) bracket() rune {
	switch {
	case r.accept(`\{`, `\lbrace`):
		return '{'
	case r.accept(`\}`, `\rbrace`):
		return '}'
	}
	switch r.peek() {
	case '(', '[', '{', ')', ']', '}':
		return r.next()
	}
	return 0
}

func (r *reader) tooDeep(at int) {
	r.fail(at, at+1, "brackets are nested deeper than the limit of "+grouped(r.limits.Depth))
}

func (fn *function) closeFibre() {
	if len(fn.pending) > 0 {
		fn.fibres = append(fn.fibres, fn.pending)
		fn.labels = append(fn.labels, "")
		fn.pending = nil
	}
}

func (r *reader) member(fn *function) {
	start := r.pos
	name := r.expectName()
	e, known := r.elements[name]
	if !known {
		if len(r.elements) >= r.limits.Elements {
			r.fail(start, r.pos, "there are more elements than the limit of "+grouped(r.limits.Elements))
		}
		e = core.Element(len(r.elements))
		r.elements[name] = e
		r.doc.Problem.Names = append(r.doc.Problem.Names, name)
	}
	if fn.placed[e] && slices.Contains(fn.pending, e) {
		r.blame(start, r.pos, excerpt(name), "is listed twice in one fibre of "+fn.name)
	} else if fn.placed[e] {
		r.blame(start, r.pos, excerpt(name), "is in two fibres of "+fn.name+", but a function gives it one value")
	}
	fn.placed[e] = true
	fn.pending = append(fn.pending, e)
}

// complete gives each element that the function does not name a fibre of its
// own, and reads the labels under the key rows or columns.
func (r *reader) complete(fn *function, labels field) (core.Fibres, []string) {
	for e := range core.Element(len(r.elements)) {
		if !fn.placed[e] {
			fn.pending = []core.Element{e}
			fn.closeFibre()
		}
	}
	r.enter(labels)
	seen := map[string]bool{}
	for i := 0; r.skipSeparators(); i++ {
		start := r.pos
		if i >= len(fn.labels) {
			r.fail(start, r.end, "there are more labels than fibres of "+fn.name)
		}
		fn.labels[i] = ""
		if !r.accept("?") {
			fn.labels[i] = r.label()
			if seen[fn.labels[i]] {
				r.fail(start, r.pos, "two fibres of "+fn.name+" have this label")
			}
			seen[fn.labels[i]] = true
		}
	}
	if !slices.ContainsFunc(fn.labels, func(label string) bool { return label != "" }) {
		return fn.fibres, nil
	}
	return fn.fibres, fn.labels
}

// skipSeparators moves to the next entry of a list, and reports whether there is one.
func (r *reader) skipSeparators() bool {
	for r.skipSpace(); r.accept(",", ";", "|"); {
		r.skipSpace()
	}
	return !r.done()
}
