package notation

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A set is the elements, where the text gives them apart from f and h.
type set struct {
	key     string // as it was written
	kind    setKind
	numbers []int // the elements, if all are whole numbers
	idle    bool  // it says nothing that f and h do not, and may be a title
}

// A setKind is how a set was given. It tells what a plain list of elements under f or h means.
type setKind int

const (
	members    setKind = iota // A = {a, b}
	tableRow                  // x: a b, above rows of values
	generators                // of a free group in GAP
	images                    // implied by GAP's list of the images of 1 to n
)

// readSet declares the elements, if the text lists them or gives f and h as GAP's lists of images.
func (r *reader) readSet(f, h *function) {
	s := r.section(setKey)
	if s == nil {
		r.implySet(f, h)
		return
	}
	tokens := s.tokens()
	inner := tokens.Plain("{", "}", "[", "]", ";")
	kind := members
	if tokens.StartsWith("FreeGroup", "(") {
		kind = generators
		r.freeGroup(s)
	} else if order, ok := cyclicOrder(inner); ok && (len(inner) > 1 || !f.tokens.Has(inner[0].Text)) {
		r.declareRange([]int{0}, order-1, tokens.Span())
		r.note("Z/" + strconv.Itoa(order) + " is read as the whole numbers from 0 to " + strconv.Itoa(order-1) + ". A value is reduced only where its formula says mod.")
	} else if terms, last, ok := rangeIn(inner); ok {
		r.declareRange(terms, last, tokens.Span())
	} else {
		for r.enter(inner, s.place()); r.skip(",", "|", "&"); {
			first := r.peek()
			name := r.name()
			r.declareOnce(name, r.since(first))
		}
	}
	if s.head.Is("x") && kind == members && !tokens.Has("{") && (s.sign.Is(":") || allNumbers(r.doc.Problem.Names)) {
		kind = tableRow
	}
	r.closeSet(excerpt(s.head.Text), kind)
}

// cyclicOrder reads the integers modulo 6, as Z/6, Z/6Z or Z6.
func cyclicOrder(tokens lex.Tokens) (order int, ok bool) {
	text := strings.ReplaceAll(tokens[:min(len(tokens), 5)].String(), " ", "")
	digits, ok := strings.CutPrefix(strings.TrimSuffix(text, "Z"), "Z")
	digits = strings.TrimPrefix(digits, "/")
	return wholeNumber(digits), ok && len(tokens) < 5 && digits != "" && strings.Trim(digits, "0123456789") == ""
}

// range = number { "," number } dots number
func rangeIn(tokens lex.Tokens) (terms []int, last int, ok bool) {
	c := cursor{rest: tokens}
	term := func() (int, bool) {
		c.skip(",")
		if c.accept("-") {
			n, ok := c.number()
			return -n, ok
		}
		return c.number()
	}
	for n, more := term(); more; n, more = term() {
		terms = append(terms, n)
	}
	if terms == nil || !c.rest.StartsWith("…") && !c.rest.StartsWith(".", ".") {
		return nil, 0, false
	}
	c.skip(".", "…")
	last, ok = term()
	return terms, last, ok && c.done()
}

// implySet takes [1,1,2,2] as the images of 1 to 4. A list with a 0 may count from 0, so it implies nothing.
func (r *reader) implySet(functions ...*function) {
	for _, fn := range functions {
		named := fn.tokens.StartsWith("Transformation", "(")
		if !named && !fn.tokens.StartsWith("[") {
			continue
		}
		list := r.plainList(fn.tokens)
		if len(list) > 0 && (named || repeats(list) && allNumbers(list)) && !slices.Contains(list, "0") {
			r.declareRange([]int{1}, len(list), fn.tokens.Span())
			r.note("The list under " + fn.key + " is read as its values at 1 to " + grouped(len(list)) + ", as in GAP.")
			r.closeSet("the list under "+fn.key, images)
			return
		}
	}
}

// weighSet marks a set as idle if it has words of prose that f and h leave out, as “A = the corners a, b, c and d” has.
func (r *reader) weighSet(f, h *function) {
	var named, unnamed []string
	for e, name := range r.doc.Problem.Names {
		if f.placed[core.Element(e)] || h.placed[core.Element(e)] {
			named = append(named, name)
		} else {
			unnamed = append(unnamed, name)
		}
	}
	isLong := func(name string) bool { return !isShort(name) }
	allShort := !slices.ContainsFunc(named, isLong)
	isProse := func(name string) bool { return slices.Contains(conjunctions, name) || allShort && isLong(name) }
	if r.set.kind == members && !r.section(setKey).code().Has("{") && slices.ContainsFunc(unnamed, isProse) {
		r.set.idle = true
	}
}

// closeSet makes the elements declared so far all that there are.
func (r *reader) closeSet(key string, kind setKind) {
	r.set = &set{key: key, kind: kind}
	if names := r.doc.Problem.Names; allNumbers(names) {
		for _, name := range names {
			r.set.numbers = append(r.set.numbers, wholeNumber(name))
		}
	}
}

// declareRange declares the progression with the given first terms and last term, if it is within the limit.
func (r *reader) declareRange(terms []int, last int, place lex.Span) {
	first, step := terms[0], 1
	if len(terms) > 1 {
		step = terms[1] - first
	}
	even := step > 0 && (last-first)%step == 0 && terms[len(terms)-1] <= last
	for i, term := range terms {
		even = even && term == first+i*step
	}
	switch {
	case first < 0:
		r.fail(place, "an element cannot be negative: start from 0, and shift the formulas")
	case step > 0 && (last-first)/step >= r.limits.Elements:
		r.tooManyElements(place)
	case !even || last == huge:
		r.fail(place, "a range rises in equal steps to its last number, as in 0..5 or {0, 2, …, 10}")
	}
	for n := first; n <= last; n += step {
		r.declare(strconv.Itoa(n), place)
	}
}

func (r *reader) declareOnce(name string, place lex.Span) {
	if _, known := r.elements[name]; known {
		r.blame(place, excerpt(name), "is listed twice among the elements")
	}
	r.declare(name, place)
}
