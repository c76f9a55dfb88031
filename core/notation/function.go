package notation

import (
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A function is f or h while it is being read.
type function struct {
	key     string     // f or h
	tokens  lex.Tokens // its text, after any signature
	fibres  core.Fibres
	labels  []string
	placed  map[core.Element]bool
	fibreOf map[string]int // for each value
}

func newFunction(key string) *function {
	return &function{key: key, placed: map[core.Element]bool{}, fibreOf: map[string]int{}}
}

// add appends a fibre, unless it is empty.
func (fn *function) add(fibre []core.Element, label string) {
	if len(fibre) == 0 {
		return
	}
	for _, e := range fibre {
		fn.placed[e] = true
	}
	fn.fibres = append(fn.fibres, fibre)
	fn.labels = append(fn.labels, label)
}

// give sets the value of one element.
func (fn *function) give(e core.Element, value string) {
	i, known := fn.fibreOf[value]
	if !known {
		fn.fibreOf[value] = len(fn.fibres)
		fn.add([]core.Element{e}, value)
		return
	}
	fn.placed[e] = true
	fn.fibres[i] = append(fn.fibres[i], e)
}

// functions reads the keys f and h. It decides the form of each, and gives it to that form's parser.
func (r *reader) functions() (f, h *function) {
	r.requireFunctions()
	f, h = newFunction("f"), newFunction("h")
	f.tokens, h.tokens = r.section("f").tokens(), r.section("h").tokens()
	r.dropSignatures(f, h)
	r.readSet(f, h)
	var listings []*listing
	for _, both := range [][2]*function{{f, h}, {h, f}} {
		fn, other := both[0], both[1]
		if r.section(fn.key) == nil {
			r.missing(fn.key)
		}
		switch {
		case r.takesFormula(fn):
			r.formula(fn)
		case r.takesValues(fn, other):
			r.values(fn)
		case r.takesPairs(fn, other):
			r.pairs(fn)
		default:
			listings = append(listings, r.listing(fn))
		}
	}
	r.settle(listings, f, h)
	r.noteStrays(f, h)
	return f, h
}

// finish gives each element that the function does not name a fibre of its
// own, and reads the labels under the key rows or columns.
func (r *reader) finish(fn *function, labels *section) (core.Fibres, []string) {
	for e := range core.Element(len(r.elements)) {
		if !fn.placed[e] {
			fn.add([]core.Element{e}, "")
		}
	}
	r.rest = labels.tokens()
	seen := map[string]bool{}
	for i := 0; r.skip(separators...); i++ {
		first := r.peek()
		if i >= len(fn.labels) {
			r.fail(r.rest.Span(), "there are more labels than fibres of "+fn.key)
		}
		fn.labels[i] = ""
		if !r.accept("?") {
			fn.labels[i] = r.label()
			if seen[fn.labels[i]] {
				r.fail(r.since(first), "two fibres of "+fn.key+" have this label")
			}
			seen[fn.labels[i]] = true
		}
	}
	if !slices.ContainsFunc(fn.labels, func(label string) bool { return label != "" }) {
		return fn.fibres, nil
	}
	return fn.fibres, fn.labels
}

// separators may stand between the entries of any plain list.
var separators = []string{",", ";", "|"}

func repeats(list []string) bool {
	return len(setOf(list)) < len(list)
}

func setOf(list []string) map[string]bool {
	members := make(map[string]bool, len(list))
	for _, member := range list {
		members[member] = true
	}
	return members
}
