package notation

import (
	"math"
	"strconv"

	"meander/core/notation/internal/lex"
)

// A calculator reads integer arithmetic in one variable.
type calculator struct {
	cursor
	place    lex.Span // of the formula
	variable string
	n        int // the variable's value
}

// A term computes part of a formula at the calculator's n.
type term func() int

// sum = product { ("+" | "-") product }
func (c *calculator) sum() term {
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
func (c *calculator) product() (value term, mod bool) {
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
func (c *calculator) power() term {
	if c.accept("-") {
		return c.apply("-", constant(0), c.power())
	}
	value := c.primary()
	if next := c.peek(); c.last.Kind == lex.Number && next.Gap == lex.Joined && (next.Is("(") || isVariable(next)) {
		return c.apply("*", value, c.power())
	}
	if c.peek().Kind == lex.Power {
		value = c.apply("^", value, constant(exponentOf(c.next())))
	}
	if c.accept("^") {
		return c.apply("^", value, c.power())
	}
	return value
}

// primary = number | variable | "(" sum ")"
func (c *calculator) primary() term {
	if n, ok := c.number(); ok {
		return func() int { return c.bounded(float64(n)) }
	}
	if opener := c.peek(); c.accept("(", "{") {
		value := c.sum()
		if !c.accept(closers[opener.Text]) {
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
	return func() int { return c.bounded(float64(c.n)) }
}

func constant(n int) term { return func() int { return n } }

func (c *calculator) unexpected() {
	c.failHere("this does not fit in a formula, which has one variable, whole numbers, brackets, + - * ^, mod and div")
}

// apply joins two terms. Division rounds down, so a remainder has the sign of the modulus.
// Every value is less than huge, and so exact as a float.
func (c *calculator) apply(operator string, left, right term) term {
	return func() int {
		a, b := float64(left()), float64(right())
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
