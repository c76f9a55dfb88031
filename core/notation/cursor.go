package notation

import (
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
	if c.done() {
		return c.peek()
	}
	c.last = c.rest[0]
	c.rest = c.rest[1:]
	return c.last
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

// blameHere is failHere for a message that opens with the token.
func (c *cursor) blameHere(predicate string) {
	t := c.peek()
	if t.Kind == lex.Fault {
		c.fail(t.Span, t.Text)
	}
	c.blame(t.Span, excerpt(c.quote(t.Span)), predicate)
}

// huge stands for any number too large to matter.
const huge = 1 << 40

// wholeNumber reads digits with an optional minus sign. Its size is huge at most.
func wholeNumber(text string) int {
	n, _ := strconv.Atoi(text) // out of range, it gives the nearest number
	return max(-huge, min(huge, n))
}

// number consumes a number, if one comes next.
func (c *cursor) number() (n int, ok bool) {
	if c.peek().Kind != lex.Number {
		return 0, false
	}
	return wholeNumber(c.next().Text), true
}

// name reads a name that must be there. It may stand in quotes, as Python and GAP print it.
func (c *cursor) name() string {
	quote := c.peek()
	quoted := c.accept("'", `"`)
	first := c.peek()
	name := c.tuple()
	switch {
	case name != "" && c.joined("("):
		c.fail(first.To(c.peek().Span), "this looks like a product of cycles, which cannot be a name: call it s1, say, or put a space between two names")
	case name != "":
	case first.IsName():
		name = c.next().Text
	case c.done():
		c.failHere("a name is missing: " + lex.NameRule)
	default:
		c.blameHere("cannot be part of a name: " + lex.NameRule)
	}
	switch next := c.peek(); {
	case next.IsName() && next.Gap == lex.Joined:
		c.fail(first.To(next.Span), "these run together: "+lex.NameRule)
	case quoted && next.IsName() && c.rest.Has(quote.Text):
		c.fail(first.To(next.Span), "a name has no spaces: write "+excerpt(name+next.Text)+", say")
	case quoted && !c.accept(quote.Text):
		c.failHere("the quotation mark is not closed here: " + lex.NameRule)
	case utf8.RuneCountInString(name) > maxName:
		c.fail(c.since(first), "this name is longer than the limit of "+grouped(maxName)+" characters")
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
		if !ahead.peek().IsName() {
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

func isTuple(name string) bool { return strings.HasPrefix(name, "(") }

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
