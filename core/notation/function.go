package notation

import (
	"regexp"
	"slices"
	"strings"

	"meander/core"
)

// A function is f or h while it is being read.
type function struct {
	name       string
	fibres     core.Fibres
	labels     []string
	placed     map[core.Element]bool
	pending    []core.Element       // the fibre being read
	valueOf    map[string]int       // the fibre of each value, if given as a map
	gaps       map[core.Element]gap // what stands before each member but the first of its fibre
	equations  equations
	lastValue  int // where the latest value starts, or 0
	start, end int // of its text, to the last token
}

// signature matches the A → B that may stand before a map's entries.
var signature = regexp.MustCompile(`^(\s*[A-Z]\s*(?:\\to|→|->)\s*[A-Z]'*)[\s$,:;]`)

var closers = map[rune]rune{'(': ')', '[': ']', '{': '}'}

func newFunction(name string) *function {
	return &function{name: name, placed: map[core.Element]bool{}, valueOf: map[string]int{}, gaps: map[core.Element]gap{}}
}

// function = formula | values | listing
func (r *reader) function(name string, f field) *function {
	fn := newFunction(name)
	if text := r.text(f); strings.Contains(text, "↦") || strings.Contains(text, `\mapsto`) {
		if m := signature.FindStringSubmatch(text); m != nil {
			f.start += len(m[1])
		}
	}
	if r.domain == nil || !r.formula(fn, f) && !r.values(fn, f) {
		r.listing(fn, f)
	}
	return fn
}

// listing = fibre { ("|" | ";") fibre } | sets | { names arrow values | equation }
//
// A bracket of any kind opens or closes a fibre, so sets, lists and lists of
// lists need no rules of their own.
func (r *reader) listing(fn *function, f field) {
	r.enter(f)
	name := fn.name
	fn.start, fn.end = f.start, f.start
	defer r.explainFormula(fn)
	lastMember := f.start // where it ends
	var open []int        // where the open brackets are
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
		case r.acceptFullStop():
			continue
		default:
			e := r.member(fn)
			if len(fn.pending) > 1 {
				fn.gaps[e] = gapIn(r.src[lastMember:start])
			}
			lastMember = r.pos
		}
		fn.end = r.pos
	}
	if len(open) > 0 {
		r.fail(open[len(open)-1], open[len(open)-1]+1, "this bracket is not closed")
	}
	fn.closeFibre()
	if i := slices.Index(fn.labels, ""); i >= 0 && fn.byValues() {
		r.blame(f.start, f.end, excerpt(r.doc.Problem.Names[fn.fibres[i][0]]), "has no value under "+name+": give every element an arrow, or none")
	}
	fn.solve()
}

// byValues reports whether the function has arrows or equations.
func (fn *function) byValues() bool { return len(fn.valueOf)+len(fn.equations.order) > 0 }

// acceptFullStop consumes a dot that ends the field, as it would a sentence.
func (s *scanner) acceptFullStop() bool {
	ahead := *s
	if !ahead.accept(".") {
		return false
	}
	ahead.skipSpace()
	if !ahead.done() {
		return false
	}
	*s = ahead
	return true
}

// bracket consumes a bracket and returns it, or else 0.
func (r *reader) bracket() rune {
	switch {
	case r.opensPair():
		return 0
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

// element reads a name, and adds it to the problem if it is new.
func (r *reader) element() core.Element {
	if e, ok := r.generator(); ok {
		return e
	}
	r.peek()
	start := r.pos
	return r.declare(r.expectName(), start)
}

// declare returns the element with the name that was just read.
func (r *reader) declare(name string, start int) core.Element {
	e, known := r.elements[name]
	switch {
	case known:
		return e
	case r.domain != nil:
		r.blame(start, r.pos, excerpt(name), "is not among the elements that "+r.domain.key+" gives")
	case len(r.elements) >= r.limits.Elements:
		r.tooManyElements(start)
	}
	e = core.Element(len(r.elements))
	r.elements[name] = e
	r.doc.Problem.Names = append(r.doc.Problem.Names, name)
	return e
}

func (r *reader) tooManyElements(start int) {
	r.fail(start, r.pos, "there are more elements than the limit of "+grouped(r.limits.Elements))
}

// member reads an element into the fibre that is open.
func (r *reader) member(fn *function) core.Element {
	start := r.pos
	e := r.element()
	if fn.placed[e] {
		r.repeated(fn, e, start)
	}
	fn.placed[e] = true
	fn.pending = append(fn.pending, e)
	return e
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
