package app_test

import (
	"iter"
	"os"
	"strings"
	"testing"

	"meander/internal/web/document"
)

// released yields links that a release wrote, each with some of its caption.
func released(t testing.TB) iter.Seq2[string, string] {
	data, err := os.ReadFile("../../render/figure/testdata/v1.1/keys.tsv")
	if err != nil {
		t.Fatal(err)
	}
	return func(yield func(string, string) bool) {
		for line := range strings.Lines(string(data)) {
			if link, caption, _ := strings.Cut(strings.TrimSpace(line), "\t"); !yield(link, caption) {
				return
			}
		}
	}
}

func TestReleasedKeysKeepTheirMeaning(t *testing.T) {
	for link, caption := range released(t) {
		a := open(link)
		expect(t, look(a).Caption.String(), caption)
		address, _ := a.Address()
		for pair := range strings.SplitSeq(link, "&") {
			expect(t, address, pair)
		}
		again := open("")
		again.OpenFile("figure.svg", []byte(a.Figure().SVG()))
		expect(t, look(again).Caption.String(), caption)
	}
}

func TestRightToLeftNamesShowInOrderAndReadBack(t *testing.T) {
	a := open("f=שלום1,ℶ;ℷ,ℸ&h=שלום1,ℸ;ℶ,ℷ&w=שלום1/ℶ.ℷ/ℸ&title=שם טוב")
	text, v := a.Text(), look(a)
	expect(t, v.Fields[document.WordField], "שלום\u200e1 ב\u200e^-1")
	if a.Type(document.TextField, v.Fields[document.TextField]); a.Text() != text || strings.ContainsRune(text, '\u200e') {
		t.Errorf("%q", a.Text())
	}
}

func FuzzAddress(f *testing.F) {
	for link := range released(f) {
		f.Add(link)
	}
	f.Add("example=meander&zoom=3&at=0.2&pane=squares&typed=x&draft=f&speed=2&stride=1&play=1&embed=1&board=0")
	f.Fuzz(func(t *testing.T, link string) {
		a := open(link)
		a.Controls()
		if address, ok := a.Address(); ok {
			if again := open(address); again.Text() != a.Text() || again.Pushed() != a.Pushed() || again.Stop() != a.Stop() {
				t.Fatal("a reload would lose something:", address)
			}
		}
	})
}
