package core

import (
	"fmt"
	"strings"
	"testing"
	"unicode"
)

// These tests hold the worked cases in the comments that open the files.
// A capital is an inverse.

const workedNames = "abcdpqr"

func workedWord(text string) (w Word) {
	for _, r := range text {
		l := Letter{Element(strings.IndexRune(workedNames, unicode.ToLower(r))), 1}
		if unicode.IsUpper(r) {
			l = l.Inverse()
		}
		w = append(w, l)
	}
	return w
}

func workedGrid(t *testing.T, rows, columns string) *Grid {
	var p Problem
	fibre := func(text string) (elements []Element) {
		for _, l := range workedWord(text) {
			elements = append(elements, l.Element)
		}
		return elements
	}
	for row := range strings.FieldsSeq(rows) {
		p.F = append(p.F, fibre(row))
	}
	for column := range strings.FieldsSeq(columns) {
		p.H = append(p.H, fibre(column))
	}
	p.Names = strings.Split(workedNames[:len(strings.ReplaceAll(rows, " ", ""))], "")
	r, err := Rewrite(p)
	if err != nil {
		t.Fatal(err)
	}
	return r.Grid
}

func printsAs(t *testing.T, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheWorkedSearch(t *testing.T) {
	s := newSearch(workedGrid(t, "ab dc", "ad bc"), workedWord("abABcdCD"), 3)
	var found Quadruple
	for done := false; !done; {
		found, done = s.step()
	}
	printsAs(t, found, Quadruple{{0, 1, 2, 3, 1}, {1, 0, 3, 2, 1}})
}

func TestTheWorkedFilling(t *testing.T) {
	g := workedGrid(t, "ab dcp qr", "ad bcq pr")
	// The terms are −(r, q, c, p) and (c, d, a, b).
	printsAs(t, g.proveCycle(signedSum(workedWord("aBqRpD"))).terms, "[{6 5 2 4 -1} {2 3 0 1 1}]")
}

func TestTheWorkedPush(t *testing.T) {
	a, b, c, d := PushRows(workedWord("aB"), workedWord("dC"), Pairing{1, 0}).Parts()
	printsAs(t, []Word{a.Reduce(), b.Reduce(), c.Reduce(), d.Reduce()}, []Word{workedWord("aBcD"), {}, {}, {}})
}

func TestTheWorkedZigzag(t *testing.T) {
	printsAs(t, workedGrid(t, "ab c", "a bc").Zigzag(1, 0), workedWord("cBa"))
}

func TestTheWorkedLevels(t *testing.T) {
	printsAs(t, workedGrid(t, "ab dc", "ad bc").Levels(workedWord("abCD")), "[0 1 1 0]")
}
