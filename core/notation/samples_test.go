package notation_test

import (
	"errors"
	"strings"
	"testing"

	"meander/core/notation"
)

const (
	gapsWord    = "word: a b^-1 d c^-1"
	gapsProblem = "f: a b | c d⏎h: a c | b | d⏎" + gapsWord
	oneCell     = "f: a b⏎h: a b⏎word: a b^-1"
	sixFormulas = "f(n) = n mod 2⏎h(n) = n mod 3⏎word: 0 2^-1 5 3^-1"
)

func TestSamplesAreRead(t *testing.T) {
	const drawnMaps = "f: a b | d c⏎h: a d | b c⏎"
	for _, c := range []struct{ text, want string }{
		// Separators mark the cells of a grid.
		{"board:⏎| a | b |   |⏎| c |   | d |⏎" + gapsWord, gapsProblem},
		{"board:⏎a & b &⏎c & & d⏎" + gapsWord, gapsProblem},
		{"board:⏎a\tb\t⏎c\t\td⏎" + gapsWord, gapsProblem},
		{"board:⏎| a e | b |⏎| d | c |⏎" + word, "f: a e b | d c⏎h: a e d | b c⏎" + word},
		{"board: a b | d c⏎" + word, drawn},
		{`board: a & b \\ d & c⏎` + word, drawn},

		// Headings are labels.
		{"board:⏎\tu\tv⏎x\ta\tb⏎y\td\tc⏎" + word, drawnMaps + "rows: x y⏎columns: u v⏎" + word},
		{"board:⏎\th1\th2⏎f1\ta\tb⏎f2\td\tc⏎" + word, drawnMaps + "rows: f1 f2⏎columns: h1 h2⏎" + word},

		// A signature names no element.
		{"f: A -> B⏎f(a) = f(b)⏎h: A -> C⏎h(a) = h(b)⏎word: a b^-1", oneCell},
		{`$f\colon A \to B$⏎f(a) = f(b)⏎$h\colon A \to C$⏎h(a) = h(b)⏎word: a b^-1`, oneCell},

		// Fibres decide the problem, whatever stands above them.
		{"x = {a, b}⏎" + oneCell, oneCell},
		{"A = {a,b,c,d}⏎B = {0,1}⏎" + square, square},
		{"A = the four corners⏎" + square, square},
		{"A = Z/2 x Z/2⏎" + square, square},
		{"Board: 2x2⏎" + square, square},
		{"Two maps, f, h, and a word⏎" + square, square},

		// Grids and tables may come from Markdown or LaTeX.
		{"board:⏎| a | b |⏎|:-:|:-:|⏎| d | c |⏎" + word, drawn},
		{"| x | f | h |⏎|:-:|:-:|:-:|⏎| a | 0 | 0 |⏎| b | 0 | 1 |⏎| c | 1 | 1 |⏎| d | 1 | 0 |⏎" + word, labelled},
		{`board:⏎\begin{array}{cc}⏎a & b \\⏎d & c⏎\end{array}⏎` + word, drawn},
		{`\begin{tabular}{c|cc}⏎x & f & h \\ \hline⏎a & 0 & 0 \\⏎b & 0 & 1 \\⏎c & 1 & 1 \\⏎d & 1 & 0⏎\end{tabular}⏎` + word, labelled},

		// Functions may be given by equations, formulas, pairs or values.
		{"f(a)=0, h(a)=0⏎f(b)=0, h(b)=1⏎word: a b^-1", "f: a b⏎h: a | b⏎rows: 0⏎columns: 0 1⏎word: a b^-1"},
		{"f(a) = f(b) and f(c) = f(d)⏎h(a) = h(d) and h(b) = h(c)⏎" + word, square},
		{"A = ℤ₆⏎" + sixFormulas, residues},
		{"A = Z6⏎" + sixFormulas, residues},
		{"f = {(a,0),(b,0),(c,1),(d,1)}⏎h = {(a,0),(b,1),(c,1),(d,0)}⏎" + word, labelled},
		{"x: a b c d⏎f(x): 0 0 1 1⏎h(x): 0 1 1 0⏎" + word, labelled},
	} {
		doc, err := notation.Parse(lines(c.text), page)
		got := withoutTitle(notation.Format(doc.Problem))
		if err != nil || got != lines(c.want)+"\n" {
			t.Errorf("%s: %v\n got %q\nwant %s", c.text, err, got, c.want)
		}
	}
}

func TestAGapInAGridIsReadWithANoteOrRefused(t *testing.T) {
	doc, err := notation.Parse(lines("board:⏎a b⏎c   d⏎"+gapsWord), page)
	if err != nil {
		if !strings.Contains(err.Error(), "empty cell") {
			t.Errorf("the refusal does not say how to write an empty cell: %v", err)
		}
		return
	}
	if got := notation.Format(doc.Problem); got != lines(gapsProblem)+"\n" || len(doc.Notes) == 0 {
		t.Errorf("got %q, with the notes %q", got, doc.Notes)
	}
}

func TestABareNameAmongSetsIsNoFibre(t *testing.T) {
	for text, want := range map[string]string{
		"f: {a,b} and {c,d}⏎h: {a,d} and {b,c}⏎" + word:                              square,
		"f: SetPartition([[1,2],[3,4]])⏎h: SetPartition([[1,4],[2,3]])⏎word: 1 2^-1": "f: 1 2 | 3 4⏎h: 1 4 | 2 3⏎word: 1 2^-1",
	} {
		doc, err := notation.Parse(lines(text), page)
		if got := notation.Format(doc.Problem); err == nil && got != lines(want)+"\n" {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestARowOfSumsIsRefusedOrQuestioned(t *testing.T) {
	for name, text := range map[string]string{
		"Sum":   csv + "Sum,2,2⏎" + word,
		"Summe": strings.ReplaceAll(csv, ",", ";") + "Summe;2;2⏎" + word,
	} {
		doc, err := notation.Parse(lines(text), page)
		if err == nil && !hasNoteWith(doc, name) {
			t.Errorf("%s: no note asks about %s: %q", text, name, doc.Notes)
		}
	}
}

func TestSamplesAreRefusedWithHelp(t *testing.T) {
	const canonical = "f: a b | c d"
	hugeNumber := "1" + strings.Repeat("0", 400)
	for _, c := range []struct{ name, text, want string }{
		{"a product after mod", "A: 0..5⏎f(n) = n mod 2·3⏎h(n) = n mod 3⏎word:", "brackets"},
		{"a number of 401 digits", "A: 0..5⏎f(n) = n mod " + hugeNumber + "⏎h(n) = n mod 3⏎word:", "limit of 200"},
		{"a space in a name", `f: "red apple" b⏎h: "red apple" | b⏎word: b`, "no spaces"},
		{"a space in a table's name", `element,f,h⏎"red apple",0,0⏎b,0,1⏎word: b`, "no spaces"},
		{"JSON", `{"f": [["a","b"],["c","d"]], "h": [["a","d"],["b","c"]], "word": "a b^-1 c d^-1"}`, canonical},
		{"Python", "def f(x):⏎    return x % 2⏎def h(x):⏎    return x % 3", canonical},
		{"Python's lambda", "f = lambda x: x % 2⏎h = lambda x: x % 3⏎word: 0", canonical},
		{"Mathematica", "f[x_] := Mod[x, 2]⏎h[x_] := Mod[x, 3]", canonical},
		{"Mathematica's association", "f = <|a -> 0, b -> 0|>⏎h = <|a -> 0, b -> 1|>⏎word: a", canonical},
		{"prose", "Is the word of the square symmetric?", canonical},
	} {
		if _, err := notation.Parse(lines(c.text), page); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v; want a refusal with %q", c.name, err, c.want)
		}
	}
}

func TestAPrimeIsNotMendedByDroppingTheInverse(t *testing.T) {
	_, err := notation.Parse(lines(maps+"word: a b' c d'"), page)
	var refusal *notation.Error
	if !errors.As(err, &refusal) {
		t.Fatalf("got %v; want a refusal", err)
	}
	if !strings.Contains(refusal.Message, "b^-1") {
		t.Errorf("the refusal does not show b^-1: %v", err)
	}
	if refusal.Suggestion != "" {
		t.Errorf("the refusal suggests %s", refusal.Suggestion)
	}
}
