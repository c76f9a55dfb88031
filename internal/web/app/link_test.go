package app_test

import (
	"iter"
	"os"
	"strings"
	"testing"

	"meander/internal/web/document"
	"meander/internal/web/share"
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
		expect(t, said(look(a)), caption)
		address, _ := a.Address()
		for pair := range strings.SplitSeq(link, "&") {
			expect(t, address, pair)
		}
		again := open("")
		again.OpenFile("figure.svg", []byte(a.Figure().SVG()))
		expect(t, said(look(again)), caption)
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
	f.Add("example=hexagon&ask=decide&note=$a^-1$")
	f.Add("practice=7&lesson=3")
	f.Add("example=projective&hole=1&table=1")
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

func TestALinkSaysWhatItIgnored(t *testing.T) {
	for link, want := range map[string]string{
		"example=square&stpe=loops.2":   "“stpe” is unknown, and was ignored. Did you mean “step”?",
		"example=square&Step=loops.2":   "“step”?",
		"example=square&ww=a":           "“w”?",
		"exmple=square":                 "“example”?",
		"lesson=2&them=dark":            "“theme”?",
		"example=square&play=1&sped=2":  "“speed”?",
		"example=square&step=no&embd=1": "“embed”?",
		"f=a,b&h=a;b&w=q&colums=1":      "“columns”?",
		"example=square&theme=drak":     "light, dark or projector",
		"example=square&pane=square":    "conjugates, squares",
		"example=square&speed=9":        "from 0.25 to 8",
	} {
		expect(t, look(open(link)).Notice.Text.String(), want)
	}
	if got, want := open("example=square&stpe=loops.2").Text(), open("example=square").Text(); got != want {
		t.Errorf("the link opened %q", got)
	}
}

func TestKnownAndFarKeysGetNoNote(t *testing.T) {
	links := []string{"example=square&utm_source=x&x=1&t=3&hl=en&&until=stop&stop&speed=8&typed=a&draft=f&zoom=2&at=0.5&letters=1"}
	for link := range released(t) {
		links = append(links, link)
	}
	for _, link := range links {
		if notice := look(open(link)).Notice.Text.String(); strings.Contains(notice, "ignored") {
			t.Errorf("%s: %s", link, notice)
		}
	}
}

func TestShareSetsAQuestionOnlyIfAskedAndOutsideALesson(t *testing.T) {
	for _, c := range []struct{ fragment, question, want string }{
		{"example=square&step=loops.2", "", "v=1&example=square&step=loops.2"},
		{"example=square&step=loops.2", "pair", "v=1&example=square&ask=pair"},
		{"lesson=2", "pair", "v=1&lesson=2"},
	} {
		e, err := open(c.fragment).Shared("", c.question, share.ThisStep)
		if err != nil || e.Link.String() != c.want {
			t.Errorf("%+v: got %s, %v", c, e.Link, err)
		}
	}
}

func TestALinkPlaysOnlyIfItSaysSoAndOutsideALesson(t *testing.T) {
	for fragment, want := range map[string]bool{"example=square": false, "example=square&play=1": true, "lesson=2&play=1": false} {
		if got := open(fragment).Player.Playing(); got != want {
			t.Errorf("%s: playing is %t", fragment, got)
		}
	}
}
