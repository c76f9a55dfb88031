package notation

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"meander/core/notation/internal/lex"
)

// A cursor walks along tokens. A copy of it looks ahead.
type cursor struct {
	source
	rest lex.Tokens
	last lex.Token // the one just passed
}

// enter starts on a run of tokens, whose end is blamed on the place given if it is empty.
func (c *cursor) enter(tokens lex.Tokens, place lex.Span) {
	c.rest = tokens
	c.last = lex.Token{Span: place}
}

func (c *cursor) done() bool { return len(c.rest) == 0 }

func (c *cursor) peek() lex.Token {
	if c.done() {
		return lex.Token{Span: lex.Span{Start: c.last.End, End: c.last.End}}
	}
	return c.rest[0]
}

func (c *cursor) next() lex.Token {
	t := c.peek()
	if !c.done() {
		c.last, c.rest = t, c.rest[1:]
	}
	return t
}

// accept consumes the next token, if it has one of the texts.
func (c *cursor) accept(texts ...string) bool {
	if c.done() || !c.rest[0].Is(texts...) {
		return false
	}
	c.next()
	return true
}

// skip consumes any tokens with these texts, and reports whether more follow.
func (c *cursor) skip(texts ...string) bool {
	for c.accept(texts...) {
	}
	return !c.done()
}

// joined reports whether the next token has one of the texts, and touches the last.
func (c *cursor) joined(texts ...string) bool {
	return c.peek().Is(texts...) && c.peek().Gap == lex.Joined
}

// since is the place from a token to the last one consumed.
func (c *cursor) since(first lex.Token) lex.Span { return first.To(c.last.Span) }

// failHere refuses the next token. One that could not be read gives its own reason.
func (c *cursor) failHere(message string) {
	t := c.peek()
	if t.Kind == lex.Fault {
		message = t.Text
	}
	c.fail(t.Span, message)
}

// huge stands for any number too large to matter.
const huge = 1 << 40

// wholeNumber reads digits with an optional minus sign. Its size is huge at most.
func wholeNumber(text string) int {
	n, _ := strconv.Atoi(text) // Out of range, Atoi gives the nearest number.
	return max(-huge, min(huge, n))
}

// number consumes a number, if one comes next.
func (c *cursor) number() (n int, ok bool) {
	if c.peek().Kind != lex.Number {
		return 0, false
	}
	return wholeNumber(c.next().Text), true
}

// name reads a name that must be there. Quotes that hold spaces are tokens of their own, as in "(0, 1)".
func (c *cursor) name() string {
	before, quote := c.last, c.peek()
	quoted := c.accept("'", `"`)
	run := c.rest
	name := c.tuple()
	if name == "" && c.peek().IsName() {
		name = unquoted(c.next())
	}
	switch next := c.peek(); {
	case name == "" && c.done():
		c.failHere("a name is missing: " + lex.NameRule)
	case name == "" || next.Gap == lex.Joined && !c.done() && !next.Is(endsOfName...):
		c.refuseName(before, run)
	case quoted && next.IsName() && c.rest.Has(quote.Text):
		c.fail(run[0].To(next.Span), "a name has no spaces: write "+excerpt(name+next.Text)+", say")
	case quoted && !c.accept(quote.Text):
		c.failHere("the quotation mark is not closed here: " + lex.NameRule)
	case utf8.RuneCountInString(name) > maxName:
		c.fail(c.since(run[0]), "this name is longer than the limit of "+grouped(maxName)+" characters")
	}
	return name
}

// endsOfName are the signs that may touch the end of a name.
var endsOfName = append(strings.Fields(`, ; | & ) ] } = := . ' "`), arrows...)

// refuseName refuses the tokens that touch one another at the start of a run, since they spell no name.
func (c *cursor) refuseName(before lex.Token, run lex.Tokens) {
	if before.IsName() && before.End == run[0].Start { // The 1 of 1.5 has been read as a name by now.
		run = append(lex.Tokens{before}, run...)
	}
	last := 0
	for ; last+1 < len(run) && run[last+1].Gap == lex.Joined; last++ {
		if next := run[last+1]; next.Is(endsOfName...) && !next.Is(".", "'") && (!next.Enclosed || run[0].Enclosed) {
			break
		}
	}
	c.adviseQuotes(run[:last+1].Span())
}

func (s source) adviseQuotes(place lex.Span) {
	text := excerpt(s.quote(place))
	s.blame(place, text, `is not understood. If it is one name, put it in quotes, as in "`+text+`". Otherwise `+canonicalForm)
}

// unquoted returns the name that a token gives. In quotes, x_1 still spells x1, and any other text stands for itself.
func unquoted(t lex.Token) string {
	text, quoted := t.Quoted()
	if quoted {
		return cmp.Or(bareLabel(text), text)
	}
	return text
}

// bareLabel returns the label that a text spells without quotes, or "" if it spells none.
func bareLabel(text string) (label string) {
	c := cursor{source: source{text}, rest: tokensOf(text)}
	if c.rest.Has("'", `"`) || attempt(func() { label = c.label() }) != nil || !c.done() {
		return ""
	}
	return label
}

// tokensOf cuts a text of one line.
func tokensOf(text string) lex.Tokens {
	for _, line := range lex.Lines(text, 2) {
		return line.Tokens
	}
	return nil
}

// insideQuotes returns what a run holds between quotes that enclose all of it. It returns any other run as it is.
func insideQuotes(run lex.Tokens) lex.Tokens {
	if text, quoted := run.At(0).Quoted(); quoted && len(run) == 1 {
		inner := tokensOf(text)
		for i := range inner {
			inner[i].Span = run[0].Span
		}
		return inner
	}
	if len(run) > 1 && run[0].Is(`"`) && run[len(run)-1].Is(`"`) {
		return run[1 : len(run)-1]
	}
	return run
}

func needsQuotes(name string) bool {
	isUsual := len(name) <= maxName && strings.TrimLeft(strings.TrimRight(name, "0123456789"), "abcdefghijklmnopqrstuvwxyz") == ""
	return !isUsual && (bareLabel(name) != name || strings.HasPrefix(name, "-")) // The usual names are spared the lexer, which is slow.
}

// spelling writes a name as it must be typed.
func spelling(name string) string {
	if needsQuotes(name) {
		return `"` + name + `"`
	}
	return name
}

// label = ["-"] name
func (c *cursor) label() string {
	if c.accept("-") {
		return "-" + c.name()
	}
	return c.name()
}

// opensLabel reports whether a label comes next, other than a tuple out of quotes.
func (c *cursor) opensLabel() bool {
	return c.peek().IsName() || c.peek().Is("'", `"`) || c.peek().Is("-") && c.rest.At(1).IsName()
}

// tuple = "(" label "," label { "," label } ")" | "()"
//
// It returns the canonical spelling, or consumes nothing and returns "".
func (c *cursor) tuple() string {
	if !c.peek().Is("(") {
		return ""
	}
	ahead := *c
	ahead.next()
	var parts []string
	for !ahead.accept(")") {
		if len(parts) > 0 && !ahead.accept(",") {
			return ""
		}
		sign := ""
		if ahead.accept("-") {
			sign = "-"
		}
		if _, quoted := ahead.peek().Quoted(); quoted || !ahead.peek().IsName() {
			return ""
		}
		parts = append(parts, sign+ahead.next().Text)
	}
	if len(parts) == 1 {
		return ""
	}
	*c = ahead
	return "(" + strings.Join(parts, ",") + ")"
}

// hasTuple reports whether a run holds a tuple with commas, other than the entries of the given calls.
func hasTuple(tokens lex.Tokens, calls ...string) bool {
	for i := range tokens {
		c := cursor{rest: tokens[i:]}
		if len(c.tuple()) > len("()") && !tokens.At(i-1).Is(calls...) {
			return true
		}
	}
	return false
}

func stemOf(name string) string { return strings.TrimRight(name, "0123456789'") }

// isShort reports whether a name is a number or has one letter, and so is no word of a language.
func isShort(name string) bool { return utf8.RuneCountInString(stemOf(name)) <= 1 }
