package notation_test

import (
	"errors"
	"strings"
	"testing"

	"meander/core/notation"
)

func lines(text string) string { return strings.ReplaceAll(text, "⏎", "\n") }

const (
	maps     = "f: a b | c d⏎h: a d | b c⏎"
	word     = "word: a b^-1 c d^-1"
	square   = maps + word
	drawn    = "f: a b | d c⏎h: a d | b c⏎" + word
	labelled = maps + "rows: 0 1⏎columns: 0 1⏎" + word
	sixWord  = "word: a b^-1 c d^-1 p q^-1"
	hexagon  = "f: a b | c d | p q⏎h: b c | d p | q a⏎" + sixWord
	residues = "f: 0 2 4 | 1 3 5⏎h: 0 3 | 1 4 | 2 5⏎rows: 0 1⏎columns: 0 1 2⏎word: 0 2^-1 5 3^-1"
	images   = "f: 1 2 | 3 4⏎h: 1 4 | 2 3⏎rows: 1 2⏎columns: 1 2⏎word: 1 2^-1"
	pairs    = "f: (0,0) (0,1) | (1,0) (1,1)⏎h: (0,0) (1,0) | (0,1) (1,1)⏎word: (0,0) (0,1)^-1 (1,1) (1,0)^-1"
	indexed  = "f: x_{0,0} x_{0,1}⏎h: x_{0,0} | x_{0,1}⏎word: x_{0,0} x_{0,1}^-1"
	cycles   = "f: () (1,2,3) (1,3,2) | (1,2) (1,3) (2,3)⏎h: () (1,2) | (1,2,3) (1,3) | (1,3,2) (2,3)⏎word: () (1,2)^-1"
	csv      = "element,f,h⏎a,0,0⏎b,0,1⏎c,1,1⏎d,1,0⏎"
	group    = `gap> F := FreeGroup("a","b","c","d");;⏎`
)

// written holds problems as people write them, with the canonical text and part of the note, if one is due.
var written = []struct{ text, want, note string }{
	{"f: a b, c d, p q⏎h: b c, d p, q a⏎" + sixWord, hexagon, "commas"},
	{"f:⏎a b⏎c d⏎p q⏎h:⏎b, c⏎d, p⏎q, a⏎" + sixWord, hexagon, "Each line"},
	{`f: a b \\ c d⏎h: a ~ d, b ~ c⏎` + word, square, "Each line"},
	{"f: a b, c⏎h: a, b, c⏎word:", "f: a b | c⏎h: a | b | c⏎word:", "commas"},
	{"f: a, b,⏎ c⏎h: a,b,c⏎word:", "f: a b c⏎h: a b c⏎word:", ""},
	{"f: a | b⏎c⏎h: a b c⏎word:", "f: a | b c⏎h: a b c⏎word:", "going on"},
	{maps + "word: a*~b*c*~d", square, "Sage"},
	{maps + "word: ~(b*~a)*(~(d/c))", square, "Sage"},
	{maps + `word: a~b^{-1}~\cdot~c d^{-1}`, square, "TeX"},
	{"board:⏎a b⏎d c⏎" + word, drawn, ""},
	{"A = the corners a b c d⏎" + square, "title: A = the corners a b c d⏎" + square, "its title"},
	{"board:⏎a,b . .⏎. . c⏎word:", "f: a b | c⏎h: a b | c⏎word:", ""},
	{"board:⏎a\t\tb⏎\tc\td⏎word:", "f: a b | c d⏎h: a | c | b d⏎word:", ""},
	{csv + word, labelled, ""},
	{word + "⏎" + strings.ReplaceAll(csv, ",", "\t"), labelled, ""},
	{"sep=;⏎Week 5;;⏎;;⏎H(x);Element;F(x)⏎0;a;0⏎⏎1; b ;0⏎;;⏎\"1\";\"c\";1⏎0;d;1⏎word;a b^-1 c d^-1;", "title: Week 5⏎" + labelled, ""},
	{csv + `"` + word + `",,`, labelled, ""},
	{`x,f,h,remark⏎"(0,1)",0,1,first⏎word:`, `f: "(0,1)"⏎h: "(0,1)"⏎rows: 0⏎columns: 1⏎word:`, "remark"},
	{"x: a b c d⏎f: 0 0 1 1⏎h: 0 1 1 0⏎" + word, labelled, ""},
	{"A = {a, b, c, d}⏎" + square, square, ""},
	{"f:⏎a: 0⏎x: 0⏎h:⏎a: 0,⏎x: 1⏎word:", "f: a x⏎h: a | x⏎rows: 0⏎columns: 0 1⏎word:", ""},
	{"A: 0..5⏎f(n) = n mod 2⏎h: n mod 3⏎word: 0 2^-1 5 3^-1", residues, ""},
	{`A = Z/6⏎f: n -> n^2 % 2⏎h: n - 3(n div 3)⏎word: 0 2^-1 5 3^-1`, residues, "0 to 5"},
	{"A = {1, …, 4}⏎f: (n + 1) div 2⏎h(k) = 1 + ((k div 2) mod 2)⏎word: 1 2^-1", images, ""},
	{"A = {0, 2, ..., 4}⏎f: -n mod 3⏎h: -n div 3⏎word:", "f: 0 | 2 | 4⏎h: 0 | 2 | 4⏎rows: 0 1 2⏎columns: 0 -1 -2⏎word:", ""},
	{"A: 0 1 2 ... 3⏎f: 0n⏎h: 0n⏎word:", "f: 0 1 2 3⏎h: 0 1 2 3⏎rows: 0⏎columns: 0⏎word:", ""},
	{"f: n mod 2⏎h: n | mod 2⏎word: n", "f: n mod 2⏎h: n | mod 2⏎word: n", "“mod”"},
	{"```csv⏎element;f;h⏎a;0.0;0⏎b;0,00;1⏎c;1.00E+00;1⏎d;1;0⏎```⏎" + word, labelled, ""},
	{"| x | f | h |⏎|---|---|---|⏎| a | 0 | 0 |⏎| b | 0 | 1 |⏎| c | 1 | 1 |⏎| d | 1 | 0 |⏎" + word, labelled, ""},
	{maps + "word: a·~b·c·~d", square, "Sage"},
	{pairs, pairs, "names"},
	{indexed, indexed, ""},
	{cycles, cycles, "names"},
	{"f: (a,b) (c,d)⏎h: (a,d), (b,c)⏎" + word, square, "as fibres"},
	{"f(a) = f(b), f(c) = f(d)⏎h(a) = h(d), h(b) = h(c)⏎g = ab^{-1}cd^{-1}", square, ""},
	{"f(a) = f(b), f(c) = 1, f(b) = f(c)⏎h(a) = h(b)⏎word:", "f: a b c⏎h: a b | c⏎rows: 1⏎word:", ""},
	{`$f\colon a \mapsto 0, b \mapsto 0, c \mapsto 1, d \mapsto 1$⏎\(h\colon A \to C,\ a \mapsto 0, b \mapsto 1, c \mapsto 1, d \mapsto 0\).⏎$g = ab^{-1}cd^{-1}$`, labelled, ""},
	{group + "gap> f := [[a,b],[c,d]];;⏎gap> h := [[F.1,F.4],[b,c]];;⏎gap> w := F.1*F.2^-1*c*d^-1;;", square, ""},
	{"gap> F := FreeGroup(4);⏎<free group on the generators [ f1, f2, f3, f4 ]>⏎gap> a := F.1;; b := F.2;; c := F.3;; d := F.4;;⏎" +
		"gap> f := [[a,b],[c,d]];⏎[ [ f1, f2 ], [ f3, f4 ] ]⏎gap> h := [[a,d],[b,c]];;⏎gap> w := a/b*c/d;⏎f1*f2^-1*f3*f4^-1", square, ""},
	{"f := [1,1,2,2];⏎h := Transformation([1,2,2,1]);⏎w := 1/2;", images, "values at 1 to 4"},
}

func TestProblemsAsPeopleWriteThem(t *testing.T) {
	for _, c := range written {
		doc, err := notation.Parse(lines(c.text), page)
		got, notes := notation.Format(doc.Problem), strings.Join(doc.Notes, " ")
		if err != nil || got != lines(c.want)+"\n" || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: %v %s\n%s", c.text, err, notes, got)
			continue
		}
		roundTrip(t, doc.Problem)
	}
}

func TestARefusalNamesWhatWasNotUnderstood(t *testing.T) {
	for text, want := range map[string]string{
		"a b⏎d c⏎" + word:                      "1:1: this line opens with no key",
		"f = [0,0,1,1]⏎h = [0,1,1,0]⏎word:":    "1:8: 0 is listed twice",
		"f: (1 2 3) | (1 2)⏎h:⏎word:":          "in quotes",
		"f: (1,2)(3,4) | (1,2)⏎h:⏎word: (1,2)": `as in "(1,2)(3,4)"`,
		maps + "word: a ~b":                    "3:9: this ~ is either an inverse or TeX's space",
		maps + "word: a b~":                    "3:10: this ~ is either",
		"board:⏎a b⏎c⏎word:":                   "3:1: the rows differ in length",
		square + "⏎board:⏎a b":                 "f is given as well as a board",
		csv + "Total,2,2":                      "either a total or an element",
		csv + "e,NaN,1":                        "6:3: NaN stands for a missing value",
		csv + "#REF!,0,1":                      "6:1: this cell holds a spreadsheet's error",
		"```⏎" + square + "⏎```⏎c":             "this belongs to no key",
		group + "AssignGeneratorVariables(F);;⏎u := a*b;;⏎" + square: "this belongs to no key",
		"x,a,b⏎f,0,0⏎h,0,1":                           "1:1: this line opens with no key",
		csv + "a,1,1":                                 "6:1: a has two rows",
		csv + "e,1":                                   "6:1: this row has no value under h",
		csv + "e,1,0.5":                               "6:6: a cell holds one name",
		csv + "e,1,0,5":                               "6:1: this row has more cells",
		"x: a b c⏎f: 0 1⏎h: 0 0 0":                    "f has 2 values for 3 elements",
		"A: 1..3⏎f: 2 3 1⏎h: n":                       "either one fibre of f or its values",
		"f: n mod 2⏎h: n mod 3⏎word: 0":               "a formula needs whole numbers",
		"A: 0..999999999999999999999⏎f: n⏎h: n":       "more elements than the limit of 400",
		"F := FreeGroup(1000000000);⏎f:⏎h:":           "more elements than the limit of 400",
		"A: 0..5⏎f: 9^9^9^n⏎h: n":                     "reaches the limit",
		"A: 0..5⏎f: 6 div n⏎h: n":                     "divides by 0 at 0",
		"A: 0..5⏎f: n + 1 mod 3⏎h: n":                 "the whole sum or to one term",
		"A: 0..5⏎f: n/2⏎h: n":                         "2:5: this does not fit in a formula",
		"A: 0..5⏎f(n) = " + strings.Repeat("(", 5000): "longer than the limit of 200",
		group + "f := [[F.5]]":                        "no such generator",
	} {
		if _, err := notation.Parse(lines(text), page); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80s: %v", text, err)
		}
	}
}

func TestABoardWithNoWordComesWithItsError(t *testing.T) {
	_, err := notation.Parse(lines(csv), page)
	if e := new(notation.Error); !errors.As(err, &e) || e.Board == nil || len(e.Board.Problem.Names) != 4 {
		t.Error(err)
	}
}
