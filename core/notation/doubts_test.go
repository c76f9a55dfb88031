package notation_test

import (
	"strings"
	"testing"

	"meander/core/notation"
)

// withH adds a line for h that is written as the line for f is, and the square's word.
func withH(f string) string {
	h := strings.NewReplacer("f:", "h:", "b", "d", "c", "b", "d", "c").Replace(f)
	return f + "⏎" + strings.NewReplacer("fidres", "fibres", "etb", "etc", "anc", "and").Replace(h) + "⏎" + word
}

func TestAnUnlikelyProblemGetsANote(t *testing.T) {
	for note, texts := range map[string][]string{
		"In f, the fibre of a is read as going on as far as d": {
			withH("f: a b\tc d"), withH("f: a b    c d"), withH("f: $a b$ $c d$"), withH("f: a,b\tc,d | p"), withH("f: a\tb\tc\td"),
			withH("f: {a b; c d}, {p}"), withH("f: a b\u2003c d"),
		},
		"“fibres”": {withH("f: fibres a b | c d"), "board:⏎a b⏎d c,fibres⏎" + word, csv + "fibres,0,0⏎" + word},
		"“etc”":    {withH("f: a b | c d etc"), "x: a b c d etc⏎f: 0 0 1 1 1⏎h: 0 1 1 0 0⏎" + word, withH("f: {a,b}, {c,d,etc}")},
		"“and”":    {withH("f: a b and c d"), "f: red and blue⏎h: red and blue⏎word: red"},
		"“Sum”":    {"element,f,h⏎red,1,0⏎blue,1,1⏎Sum,2,1⏎word: red"},
		"“red” and “Red” are read as two values of f": {
			"element,f,h⏎a,red,x⏎b,Red,y⏎word:", "f: a -> red, b -> Red⏎h: a b⏎word:", "x: a b⏎f: red Red⏎h: 0 1⏎word:",
		},
		"first column": {
			"board:⏎x | a b⏎y | d c⏎" + word, "board:⏎row1 a b⏎row2 d c⏎" + word, "board:⏎1 & a & b⏎2 & d & c⏎" + word, "board: x a b | y d c⏎" + word,
		},
		"first row": {
			"board:⏎. u v⏎x a b⏎y d c⏎" + word, `board:⏎f \ h | u | v⏎x | a | b⏎y | d | c⏎` + word,
			"board:⏎| u | v |⏎|-|-|⏎| a | b |⏎| d | c |⏎" + word, "board:⏎0 1⏎a b⏎d c⏎" + word,
		},
		"is read as the identity":    {maps + "word: a b^-1 e d^-1", "board:⏎a b⏎d c⏎word: a*e^-1", maps + "word: a ε", "f: 0 2⏎h: 0 2⏎word: 0 1^-1"},
		"Only h names d":             {"f: a -> 0, b -> 0, c -> 1⏎h: a d | b c⏎" + word},
		"going round all its fibres": {withH("f: [a b; c d]"), withH("f: {a, b | c, d}")},
		`write "r^2" in quotes`:      {`f: r "r^2"⏎h: r "r^2"⏎word: r^2`},
	} {
		for _, text := range texts {
			if doc, err := notation.Parse(lines(text), page); err != nil || !hasNoteWith(doc, note) {
				t.Errorf("%s: got %q, %v; want a note with %s", text, doc.Notes, err, note)
			}
		}
	}
}

func TestAPlainProblemGetsNoNote(t *testing.T) {
	for _, text := range []string{
		square, "f: p q | a b | c d⏎h: p a d | q b c⏎" + word, "f: a b   | c d⏎h: a  d | b  c⏎" + word,
		"f: red blue | green pink⏎h: red pink | blue green⏎word: red blue^-1", "f: e r | s rs⏎h: e s | r rs⏎word: e r^-1",
		"board:⏎a  b p⏎d  c q⏎" + word, "board:⏎a b⏎d c⏎word:", "f: a e⏎h: a e⏎word: a e^-1", maps + "word: 1",
	} {
		if doc, err := notation.Parse(lines(text), page); err != nil || len(doc.Notes) > 0 {
			t.Errorf("%s: %q, %v", text, doc.Notes, err)
		}
	}
}

func TestOnlyALinkWrittenByHandIsDoubted(t *testing.T) {
	byHand, _ := notation.ParseLink("f=a,b,hub&h=a,b,hub&w=a/b", page)
	written, err := notation.ParseLink(notation.Link(byHand.Document.Problem)+"&step=goal", page)
	if err != nil || !hasNoteWith(byHand.Document, "hub") || len(written.Document.Notes) > 0 {
		t.Error(byHand.Document.Notes, written.Document.Notes, err)
	}
}

func TestBracketsBindFirstAndAWordMayBeWrapped(t *testing.T) {
	for want, texts := range map[string][]string{
		square: {
			withH("f: {a;b}, {c;d}"), withH("f: [[a;b];[c;d]]"), withH("f: (a;b) (c;d)"), withH("f: {a|b} | {c|d}"), withH("f: {{a;⏎b}; {c; d}}"),
			maps + `word: "a b^-1 c d^-1"`, maps + `word: "a*b^-1*c*d^-1"`, maps + "word: “a b⁻¹ c d⁻¹”",
			maps + "word: g = a b^-1 c d^-1", maps + "word: w := a/b*c/d;", maps + "word: $g = ab^{-1}cd^{-1}$",
		},
		oneCell: {"f: {a;b}⏎h: [a; b]⏎word: a b^-1"},
		`f: "(0,1)"⏎h: "(0,1)"⏎rows: 0⏎columns: 1⏎word:`: {"x,f,h⏎(0,1),0,1⏎word:"},
	} {
		for _, text := range texts {
			doc, err := notation.Parse(lines(text), page)
			if got := notation.Format(doc.Problem); err != nil || got != lines(want)+"\n" || len(doc.Notes) > 0 {
				t.Errorf("%s: got %q, %q, %v", text, got, doc.Notes, err)
			}
		}
	}
}

func TestARefusalNamesTheRealCause(t *testing.T) {
	const residues = "A: 0..5⏎h: n⏎word:⏎"
	for cause, texts := range map[string][]string{
		"f is a key, so it must open its line": {
			"ker " + withH("f: a b | c d"), "Fibres of f: a b | c d⏎Fibres of h: a d | b c⏎" + word, "h: a d | b c, f: a b | c d⏎" + word, "1. f = {a,b}⏎2. h = {a,b}",
		},
		"h is a key, so it must open its line":    {"f: a b | c d; h: a d | b c⏎" + word, "f = {a,b} and h = {a},{b}⏎word:", "f: a b⏎ker h: a | b"},
		"word is a key, so it must open its line": {"f: a b | c d⏎h: a d | b c; " + word},
		"write . for an empty cell": {
			"board:⏎a b -⏎d c k⏎" + word, "board:⏎a b _⏎d c k⏎" + word, "board:⏎a | b | –⏎d | c | k⏎" + word, `board:⏎a & b & \emptyset⏎d & c & k⏎` + word,
		},
		"use brackets": {residues + `f(n) = n^2 + n \% 4`, residues + `f(n) = n + 1 \% 3`, residues + `f(n) = n \% 2 \cdot 3`},
		`as in "-1"`:   {withH("f: 1 -1 | i -i"), "A = {1,-1}⏎f: 1⏎h: 1⏎word:", "x,f,h⏎1,0,0⏎-1,0,1⏎word:", `f: 1 "-1"⏎h: 1⏎word: 1 -1`},
		`as in "r^2"`:  {"f: e r r^2⏎h: e⏎word:", "board:⏎e r⏎r^2 s⏎word:", "f(r^2) = 0⏎h(r^2) = 0⏎word:", "x: a b⏎f: 1 r^2⏎h: 0 0⏎word:"},
		`as in "x*y"`:  {"f: {x, x*y}⏎h: x⏎word:", "f: x*y -> 0⏎h: x⏎word:", `f: "x*y"⏎h: "x*y"⏎word: x*y`},
		`"(1,3)(2,4)"`: {
			"f: () (1,3)(2,4)⏎h: () | (1,3)(2,4)⏎word: () (1,3)(2,4)^-1", "f: () (1,3)(2,4) | (1,2)(3,4)⏎h: ()⏎word:", "board:⏎() (1,3)(2,4)⏎word:",
		},
	} {
		for _, text := range texts {
			if _, err := notation.Parse(lines(text), page); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%s: got %v; want a refusal with %s", text, err, cause)
			}
		}
	}
}
