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
	generators                // the generators of a free group in GAP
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
	case step > 0 && (last-first)/step >= r.limits.Elements:
		r.tooManyElements(place)
	case !even || last == huge || first == -huge:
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

// A session is what a transcript of GAP says besides f, h and the word.
type session struct {
	group    string            // the variable that holds the free group
	aliases  map[int]lex.Token // the variable that holds each generator, from 1
	answered bool              // a statement has ended, so lines without a prompt are GAP's answer
}

// passesOver reports whether a line belongs to no key: it names generators, or is GAP's own output.
func (s *session) passesOver(line lex.Tokens, hasKey bool) bool {
	line = line[indent(line):]
	prompted := line.StartsWith("gap", ">")
	if s.answered && !prompted && !hasKey {
		return true
	}
	s.answered = prompted && len(line.TrimRight(";")) == len(line)-1
	statements := withoutPrompt(line)
	return prompted && len(statements) == 0 || s.readAliases(statements) ||
		statements.StartsWith("AssignGeneratorVariables", "(") && len(statements.TrimRight(";")) == 4
}

// aliases = { name ":=" name "." number ";" }
func (s *session) readAliases(statements lex.Tokens) bool {
	if !statements.At(1).Is(":=") {
		return false
	}
	var aliases []lex.Tokens
	for c := (cursor{rest: statements.Plain()}); c.skip(";"); c.rest = c.rest[5:] {
		alias := c.rest
		if !alias.StartsWith(alias[0].Text, ":=", alias.At(2).Text, ".", alias.At(4).Text, ";") || alias[2].Kind != lex.Name || alias[4].Kind != lex.Number {
			return false
		}
		aliases = append(aliases, alias)
	}
	for _, alias := range aliases {
		s.aliases[wholeNumber(alias[4].Text)] = alias[0]
	}
	return true
}

// freeGroup = "FreeGroup(" ( number | names ) ")"
//
// A generator is called by its variable, if it has one.
func (r *reader) freeGroup(s *section) {
	call := s.tokens()
	r.enter(call[2:], call[1].Span)
	var names []string
	if n, ok := r.number(); ok {
		if n > r.limits.Elements {
			r.tooManyElements(r.last.Span)
		}
		for i := range n {
			names = append(names, "f"+strconv.Itoa(i+1))
		}
	}
	for r.skip(",", "[", "]") && !r.accept(")") {
		names = append(names, r.name())
	}
	if r.skip(separators...) {
		r.failHere("the line goes on after FreeGroup: put each statement on a line of its own")
	}
	for i, name := range names {
		if alias, ok := r.outline.session.aliases[i+1]; ok {
			r.rest = lex.Tokens{alias}
			name = r.name()
		}
		r.declareOnce(name, call.Span())
	}
	r.outline.session.group = s.head.Text
}

// generator reads F.1, if that comes next.
func (r *reader) generator() (core.Element, bool) {
	group := r.outline.session.group
	if group == "" || !r.rest.StartsWith(group, ".") || r.rest.At(2).Kind != lex.Number {
		return 0, false
	}
	first := r.next()
	r.next()
	n, _ := r.number()
	if n < 1 || n > len(r.elements) {
		r.fail(r.since(first), "the free group has no such generator: it has "+grouped(len(r.elements)))
	}
	return core.Element(n - 1), true
}
