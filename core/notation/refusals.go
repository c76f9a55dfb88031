package notation

import (
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// This file holds the refusals that say what a text seems to be.

const (
	canonicalForm = "write the fibres as in “f: a b | c d” and “h: a d | b c”, and then “word: a b^-1 c d^-1”, each on its own line"
	mainKeys      = "the main keys are title, f, h and word"
)

// requireFunctions fails on a text with neither f nor h.
func (r *reader) requireFunctions() {
	if r.section("f") != nil || r.section("h") != nil {
		return
	}
	var rows []lex.Tokens
	for _, line := range r.outline.title {
		rows = append(rows, rowsIn(line.Tokens.Uncommented())...)
	}
	if len(rows) == 0 {
		r.missing("f")
	}
	place := rows[0].Span()
	if len(rows) > 1 {
		above, last := rows[len(rows)-2].Names(), rows[len(rows)-1].Names()
		if len(above) > 1 && len(above) == len(last) {
			if strings.EqualFold(above[0], "f") && strings.EqualFold(last[0], "h") {
				r.fail(place, "this looks like a table on its side: write its rows as “x: a b c d”, “f: 0 0 1 1” and “h: 0 1 1 0”. Or "+canonicalForm)
			}
			r.fail(place, "this looks like a grid or a table: put a line “board:” above a grid, or a line “element,f,h” above rows such as “a,0,1”. Or "+canonicalForm)
		}
	}
	r.fail(place, "this gives f and h in no form that Meander reads: "+canonicalForm)
}

func (r *reader) missing(function string) {
	sample := map[string]string{"f": "“f: a b | c d”", "h": "“h: a d | b c”"}[function]
	r.blame(r.ending(), function, "is missing: add a line such as "+sample+r.outline.hintAtG(r.section("word").code().Has("|")))
}

// foreignForms lists runs of tokens that give a language away. An empty text stands for any token.
var foreignForms = []struct {
	name string
	runs [][]string
}{
	{"JSON", [][]string{{`"`, "f", `"`, ":", "["}, {`"`, "f", `"`, ":", "{"}, {`"`, "f", `"`, ":", `"`}}},
	{"Python", [][]string{{"lambda", "", ":"}, {"def", "", "("}, {"dict", "("}, {"range", "("}, {"for", "", "in"}}},
	{"Mathematica", [][]string{{"<", "|"}, {"Mod", "["}, {"Association", "["}, {"f", "[", "", "]"}}},
}

// nameForeignForm replaces a refusal of the board, if the text is in a language that is not read.
func (r *reader) nameForeignForm(lines []lex.Line) {
	matches := func(t lex.Token, text string) bool { return text == "" || t.Is(text) }
	for _, line := range lines {
		code := line.Tokens.Uncommented()
		if a, ok := assignmentIn(code); ok && !isFunction(a.key) {
			continue
		}
		for i := range code {
			for _, form := range foreignForms {
				if slices.ContainsFunc(form.runs, func(run []string) bool {
					return slices.EqualFunc(code[i:min(len(code), i+len(run))], run, matches)
				}) {
					r.err = errorAt(r.text, code[i].Start, line.End, "this looks like "+form.name+", which Meander does not read: "+canonicalForm)
					return
				}
			}
		}
	}
}

// refuseUnknownKey fails if the last token is a word that opens its line, and a colon follows.
// A map's entry such as “a: 0” has a name of one letter.
func (r *reader) refuseUnknownKey() {
	if key := r.last; key.Kind == lex.Name && key.Gap == lex.Break && len(key.Text) > 3 && key.Text == stemOf(key.Text) && r.joined(":") && r.opensLine(key) {
		r.blame(key.Span, excerpt(key.Text), "is not a key: "+mainKeys)
	}
}

func (l *listing) inTwoFibres() string {
	return "is in two fibres of " + l.key + ", but a function gives it one value"
}

// repeated fails on an element that a function names twice, and says what else the text may be.
func (l *listing) repeated(e core.Element, place lex.Span) {
	function := l.key
	fault := l.inTwoFibres()
	if slices.Contains(l.pending, e) {
		fault = "is listed twice in one fibre of " + function
	}
	switch list := l.plainList(l.tokens); {
	case slices.Contains(conjunctions, l.doc.Problem.Names[e]):
		fault = "may join two elements or two fibres: " + canonicalForm
	case len(list) > 1 && allNumbers(list):
		fault += ". If these are its values, name the elements on a line before, as in “x: a b c d” and “" + function + ": 0 0 1 1”"
	case !l.tuples && l.tokens.Has("(") && allNumbers(l.tokens.Names()):
		fault += ". If these are permutations, write each with commas, as in “" + function + ": () (1,2,3) | (1,2)”, and use the same names in the word"
	}
	l.blame(place, l.nameOf(e), fault)
}
