package notation

import (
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
		if isFormula(fn.tokens) && !isRemainder(fn.tokens) {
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
	c.enter(withOperatorsApart(body), fn.tokens.Span())
	value := c.sum()
	if !c.done() {
		c.unexpected()
	}
	for e, n := range r.set.numbers {
		c.n = n
		fn.give(core.Element(e), strconv.Itoa(value()))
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
