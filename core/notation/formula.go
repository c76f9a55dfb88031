package notation

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf8"

	"meander/core"
	"meander/core/notation/internal/lex"
)

const formulaNeedsSet = "a formula needs whole numbers to act on: add a line such as “A: 0..5”"

// maxFormula bounds a formula's characters, and so the work for each element.
const maxFormula = 200

func isVariable(t lex.Token) bool { return t.Kind == lex.Name && utf8.RuneCountInString(t.Text) == 1 }

// cutHead parts a formula from the f(n) = or n ↦ that may name its variable.
func cutHead(tokens lex.Tokens) (variable string, body lex.Tokens) {
	tokens = tokens.TrimRight(";", ".", ",")
	switch {
	case isFunction(tokens.At(0).Text) && isVariable(tokens.At(2)) && tokens[1].Is("(") && tokens.At(3).Is(")") && tokens.At(4).Is("=", ":="):
		return tokens[2].Text, tokens[5:]
	case isVariable(tokens.At(0)) && tokens.At(1).Is("->", "↦"):
		return tokens[0].Text, tokens[2:]
	}
	return "", tokens
}

// isFormula reports whether a function has what only arithmetic has, and is no list.
func isFormula(tokens lex.Tokens) bool {
	variable, body := cutHead(tokens)
	if body.Has("=", ":=", ",", "|") || body.Has(arrows...) {
		return false
	}
	if variable == "" && !slices.ContainsFunc(body, func(t lex.Token) bool { return t.Kind == lex.Number || t.Kind == lex.Power }) {
		return false
	}
	for i, t := range body {
		before, after := body.At(i-1), body.At(i+1)
		switch {
		case t.Kind == lex.Power, t.Is("+", "*", lex.Times, "/", "//", "%", "^"),
			t.Is("mod", "div") && i > 0 && (after.Kind == lex.Number || isVariable(after) || after.Is("(", "{")),
			t.Is("-") && (before.Kind == lex.Name || isVariable(after) && variable == after.Text),
			t.Kind == lex.Number && isVariable(after) && after.Gap == lex.Joined:
			return true
		}
	}
	return false
}

// isRemainder reports whether a function is like n mod 2, which might also be a list of names.
func isRemainder(tokens lex.Tokens) bool {
	return isFormula(tokens) && len(tokens.Names()) == len(tokens) && !slices.ContainsFunc(tokens[1:], func(t lex.Token) bool { return t.Gap == lex.Joined })
}

// takesFormula reports whether a function is to be worked out at each element.
func (r *reader) takesFormula(fn *function) bool {
	if r.set == nil || r.set.numbers == nil {
		variable, _ := cutHead(fn.tokens)
		if isFormula(fn.tokens) && !isRemainder(fn.tokens) && (variable != "" || fn.tokens.Has("mod", "div", "%")) {
			r.fail(fn.tokens.Span(), formulaNeedsSet)
		}
		return false
	}
	variable, body := cutHead(fn.tokens)
	inOneVariable := len(body.Names()) == 1 && slices.ContainsFunc(body, isVariable) && len(r.elements) > 0
	return variable != "" || inOneVariable || isFormula(body) || body.Has("-", "+", "*", "^") && r.plainList(body) == nil && !body.Has(arrows...) && !body.Has("=")
}

// formula = [ "f(" variable ") =" | variable arrow ] sum
func (r *reader) formula(fn *function) {
	variable, body := cutHead(fn.tokens)
	c := calculator{cursor: cursor{source: r.source}, place: body.Span(), variable: variable}
	if utf8.RuneCountInString(r.quote(c.place)) > maxFormula {
		r.fail(c.place, "the formula is longer than the limit of "+grouped(maxFormula)+" characters")
	}
	body = withOperatorsApart(body)
	for e, n := range r.set.numbers {
		c.n = n
		c.enter(body, fn.tokens.Span())
		fn.give(core.Element(e), strconv.Itoa(c.sum()))
		if !c.done() {
			c.unexpected()
		}
	}
}

var gluedOperator = regexp.MustCompile(`^(mod|div)(\d+)$`)

// withOperatorsApart cuts mod2 in two, which has passed for one name.
func withOperatorsApart(tokens lex.Tokens) (apart lex.Tokens) {
	for _, t := range tokens {
		if parts := gluedOperator.FindStringSubmatch(t.Text); parts != nil {
			apart = append(apart, lex.Token{Span: t.Span, Kind: lex.Name, Text: parts[1]})
			t.Kind = lex.Number
			t.Text = parts[2]
		}
		apart = append(apart, t)
	}
	return apart
}

// A calculator works out integer arithmetic in one variable, as it reads it.
type calculator struct {
	cursor
	place    lex.Span // the formula's place
	variable string
	n        int // the variable's value
}

// sum = product { ("+" | "-") product }
func (c *calculator) sum() int {
	first := c.peek()
	value, anyMod := c.product()
	for c.accept("+", "-") {
		sign := c.last.Text
		right, mod := c.product()
		if anyMod || mod {
			c.fail(c.since(first), "mod may apply to the whole sum or to one term: use brackets, as in (n + 1) mod 3 or n + (1 mod 3)")
		}
		value = c.apply(sign, value, right)
	}
	return value
}

// product = power { ("*" | "mod" | "%" | "div") power }
func (c *calculator) product() (value int, mod bool) {
	first := c.peek()
	value = c.power()
	for {
		switch {
		case c.accept("*", lex.Times):
			value = c.apply("*", value, c.power())
			if mod {
				c.fail(c.since(first), "the modulus may be one factor or the whole product: use brackets, as in (n mod 2)*3 or n mod (2*3)")
			}
		case c.accept("mod", "%"):
			mod = mod || c.last.Is("mod") // % binds as it does in any program
			value = c.apply("mod", value, c.power())
		case c.accept("div", "//"):
			value = c.apply("div", value, c.power())
		default:
			return value, mod
		}
	}
}

// power = "-" power | number power | primary [ "^" power | raised digits ]
func (c *calculator) power() int {
	if c.accept("-") {
		return c.apply("-", 0, c.power())
	}
	value := c.primary()
	if next := c.peek(); c.last.Kind == lex.Number && next.Gap == lex.Joined && (next.Is("(") || isVariable(next)) {
		return c.apply("*", value, c.power())
	}
	if c.peek().Kind == lex.Power {
		value = c.apply("^", value, exponentOf(c.next()))
	}
	if c.accept("^") {
		return c.apply("^", value, c.power())
	}
	return value
}

// primary = number | variable | "(" sum ")"
func (c *calculator) primary() int {
	if n, ok := c.number(); ok {
		return c.bounded(float64(n))
	}
	if opener := c.peek(); c.accept("(", "{") {
		value := c.sum()
		if !c.accept(lex.Closers[opener.Text]) {
			c.unexpected()
		}
		return value
	}
	if c.variable == "" && isVariable(c.peek()) {
		c.variable = c.peek().Text
	}
	if !c.accept(c.variable) {
		c.unexpected()
	}
	return c.bounded(float64(c.n))
}

func (c *calculator) unexpected() {
	c.failHere("this does not fit in a formula, which has one variable, whole numbers, brackets, + - * ^, mod and div")
}

// apply joins two values. Division rounds down, so a remainder has the sign of the modulus.
// Every value is less than huge, and so exact as a float.
func (c *calculator) apply(operator string, left, right int) int {
	a, b := float64(left), float64(right)
	switch operator {
	case "+":
		return c.bounded(a + b)
	case "-":
		return c.bounded(a - b)
	case "*":
		return c.bounded(a * b)
	case "^":
		if b < 0 {
			c.undefined("has a negative exponent")
		}
		return c.bounded(math.Round(math.Pow(a, b)))
	}
	if b == 0 {
		c.undefined("divides by 0")
	}
	quotient := math.Floor(a / b)
	if operator == "div" {
		return int(quotient)
	}
	return int(a - quotient*b)
}

func (c *calculator) bounded(value float64) int {
	if math.Abs(value) >= huge {
		c.undefined("reaches the limit of 2^40")
	}
	return int(value)
}

func (c *calculator) undefined(why string) {
	c.fail(c.place, "the formula "+why+" at "+strconv.Itoa(c.n))
}
