package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
	fibreOf map[string]int           // the fibre of each value
	gaps    map[core.Element]lex.Gap // what a listing has before each member but the first of its fibre
	outside map[core.Element]bool    // the names that a listing has among its sets, but in none
}

func newFunction(key string) *function {
	return &function{key: key, placed: map[core.Element]bool{}, fibreOf: map[string]int{}, gaps: map[core.Element]lex.Gap{}, outside: map[core.Element]bool{}}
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
	return f, h
}

// finish gives each element that the function does not name a fibre of its
// own, and reads the labels under the key rows or columns.
func (r *reader) finish(fn *function, labels *section) (core.Fibres, []string) {
	for e := range core.Element(len(r.elements)) {
		if !fn.placed[e] {
			fn.fibres = append(fn.fibres, []core.Element{e})
			fn.labels = append(fn.labels, "")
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

func repeats(list []string) bool { return len(setOf(list)) < len(list) }

func setOf(list []string) map[string]bool {
	members := make(map[string]bool, len(list))
	for _, member := range list {
		members[member] = true
	}
	return members
}

// signature = side "->" side [ "," | ";" | ":" | "." ]
// side      = capitalised name [ "/" number ["Z"] ] | "{" … "}"
//
// withoutSignature returns what follows the A → B that a function may open with.
func withoutSignature(tokens lex.Tokens) lex.Tokens {
	c := cursor{rest: tokens}
	c.skip(separators...)
	side := func() bool {
		if c.accept("{") {
			c.rest = c.rest[c.rest.Index("}")+1:]
			return true
		}
		if !isCapitalised(c.next()) {
			return false
		}
		if c.accept("/") {
			c.number()
			c.accept("Z")
		}
		return true
	}
	if !side() || !c.skip(separators...) || !c.accept("->") || tokens[0].Is("{") && !c.peek().Is("{") || !side() {
		return tokens
	}
	c.accept(",", ";", ":", ".")
	return c.rest
}

func isCapitalised(t lex.Token) bool {
	first, _ := utf8.DecodeRuneInString(t.Text)
	return t.Kind == lex.Name && unicode.IsUpper(first)
}

// dropSignatures takes the signature off each function, unless it is the first entry of a map.
func (r *reader) dropSignatures(f, h *function) {
	restOfF, restOfH := withoutSignature(f.tokens), withoutSignature(h.tokens)
	named := append(restOfF.Names(), restOfH.Names()...)
	drop := func(fn *function, rest lex.Tokens) {
		opening := fn.tokens[:len(fn.tokens)-len(rest)].TrimRight(",", ";", ":", ".")
		if len(opening) == 0 || len(opening) == 3 && r.isFirstEntry(opening, rest, named) {
			return
		}
		if len(rest) == 0 {
			r.fail(opening.Span(), "this says which sets "+fn.key+" goes between, but not what it does: "+canonicalForm)
		}
		if rest.Has("->") {
			r.note("“" + excerpt(r.quote(opening.Span())) + "” is read as the signature of " + fn.key + ", and names no element.")
		}
		fn.tokens = rest
	}
	drop(f, restOfF)
	drop(h, restOfH)
}

// isFirstEntry reports whether something shows that A → B gives the value of an element A.
func (r *reader) isFirstEntry(entry, rest lex.Tokens, named []string) bool {
	from, to := entry[0].Text, entry[2].Text
	if rest.Has("↦") {
		return false
	}
	// In the word, a capital may be an inverse.
	usedByWord := !slices.Contains(named, strings.ToLower(from)) && r.lettersAmong(append(named, from))[from]
	if isKnown := usedByWord || slices.Contains(named, from); isKnown || !rest.Has("->") {
		return isKnown
	}
	for i, t := range rest {
		if t.Is(to) || isCapitalised(t) && rest.At(i+1).Is("->", ",") {
			return true
		}
	}
	return !isShort(from)
}
