package notation

import (
	"math"
	"strconv"
)

// A calculator reads integer arithmetic in one variable.
type calculator struct {
	*reader
	start    int // of the formula
	variable string
	n        int // the variable's value
}

// A term computes part of a formula at the calculator's n.
type term func() int

// sum = product { ("+" | "-") product }
func (c *calculator) sum() term {
	start := c.pos
	value, anyMod := c.product()
	for sign := c.peek(); c.accept("+", "-"); sign = c.peek() {
		right, mod := c.product()
		if anyMod || mod {
			c.fail(start, c.pos, "mod may apply to the whole sum or to one term: use brackets, as in (n + 1) mod 3 or n + (1 mod 3)")
		}
		value = c.apply(sign, value, right)
	}
	return value
}

// product = power { ("*" | "mod" | "%" | "div") power }
func (c *calculator) product() (value term, mod bool) {
	value = c.power()
	for {
		switch {
		case c.accept("*", `\cdot`, `\times`):
			value = c.apply('*', value, c.power())
		case c.accept("mod", `\bmod`, `\mod`, `\pmod`):
			value = c.apply('%', value, c.power())
			mod = true
		case c.accept("%"):
			value = c.apply('%', value, c.power())
		case c.accept("div", "//", `\div`):
			value = c.apply('/', value, c.power())
		default:
			return value, mod
		}
	}
}

// power = "-" power | number power | primary [ "^" power | raised digits ]
func (c *calculator) power() term {
	c.skipSpace()
	if c.pos-c.start > maxFormula {
		c.fail(c.start, c.end, "the formula is longer than the limit of "+grouped(maxFormula)+" characters")
	}
	if c.accept("-") {
		return c.apply('-', constant(0), c.power())
	}
	coefficient := isDigit(c.peek())
	value := c.primary()
	if ahead := c.scanner; coefficient && (c.peek() == '(' || len([]rune(ahead.letters())) == 1) {
		return c.apply('*', value, c.power())
	}
	if exponent, ok := c.raisedPower(); ok {
		value = c.apply('^', value, constant(exponent))
	}
	c.skipSpace()
	if c.accept("^", "**") {
		return c.apply('^', value, c.power())
	}
	return value
}

// primary = number | variable | "(" sum ")"
func (c *calculator) primary() term {
	start := c.pos
	if n, ok := c.number(); ok {
		return func() int { return c.bounded(float64(n)) }
	}
	if opener := c.peek(); c.accept("(", "{") {
		value := c.sum()
		if c.peek() != closers[opener] {
			c.unexpected()
		}
		c.next()
		return value
	}
	name := c.letters()
	if c.variable == "" && len([]rune(name)) == 1 {
		c.variable = name
	}
	if name == "" || name != c.variable {
		c.pos = start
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
func (c *calculator) apply(operator rune, left, right term) term {
	return func() int {
		a, b := float64(left()), float64(right())
		switch operator {
		case '+':
			return c.bounded(a + b)
		case '-':
			return c.bounded(a - b)
		case '*':
			return c.bounded(a * b)
		case '^':
			if b < 0 {
				c.undefined("has a negative exponent")
			}
			return c.bounded(math.Round(math.Pow(a, b)))
		}
		if b == 0 {
			c.undefined("divides by 0")
		}
		quotient := math.Floor(a / b)
		if operator == '/' {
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
	c.fail(c.start, c.end, "the formula "+why+" at "+strconv.Itoa(c.n))
}
