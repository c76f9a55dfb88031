package render_test

import (
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/render"
)

func square(t *testing.T) core.Problem {
	doc, err := notation.Parse("f: a b | c d\nh: a d | b c\nword: c b^-1 a d^-1", notation.CommandLimits())
	if err != nil {
		t.Fatal(err)
	}
	return doc.Problem
}

// formats gives each function, and how it writes the light panel behind the board, the dark paper, and a word of the caption.
var formats = map[string]struct {
	draw                          func(core.Problem, render.Options) (string, error)
	opening, panel, dark, caption string
}{
	"SVG":  {render.SVG, "<svg ", `fill="#f5f6f8"`, `fill="#14181e"`, ">Rule 1"},
	"TikZ": {render.TikZ, `\begin{tikzpicture}`, "red,245;green,246;blue,248", "red,20;green,24;blue,30", "{Rule 1"},
}

func TestEachOptionChangesItsOwnPartOfTheFigure(t *testing.T) {
	type parts struct{ board, caption, dark bool }
	for name, format := range formats {
		for options, want := range map[render.Options]parts{
			{}:                               {board: true, caption: true},
			{NoBoard: true}:                  {caption: true},
			{NoCaption: true}:                {board: true},
			{NoBoard: true, NoCaption: true}: {},
			{NoBoard: true, Theme: "dark"}:   {caption: true, dark: true},
		} {
			options.Step = "loops.2"
			out, err := format.draw(square(t), options)
			got := parts{strings.Contains(out, format.panel), strings.Contains(out, format.caption), strings.Contains(out, format.dark)}
			if err != nil || got != want || !strings.HasPrefix(out, format.opening) {
				t.Errorf("%s with %+v has %+v, and not %+v: %v", name, options, got, want, err)
			}
		}
	}
}

func TestAFigureCarriesItsProblemAndItsStep(t *testing.T) {
	for name, format := range formats {
		for step, want := range map[string]string{"": "step=overview", "loops.2": "step=loops.2", "result": "step=result"} {
			out, err := format.draw(square(t), render.Options{Step: step})
			if err != nil || !strings.Contains(out, want) || !strings.Contains(out, "w=c/b.a/d") {
				t.Errorf("%s at %q lacks %s or the word: %v", name, step, want, err)
			}
		}
	}
}

func TestTikZLinksToTheBase(t *testing.T) {
	for base, want := range map[string]string{"": "\n% index.html#v=1&", "https://example.org/m/": "\n% https://example.org/m/#v=1&"} {
		if out, err := render.TikZ(square(t), render.Options{Base: base}); err != nil || !strings.Contains(out, want) {
			t.Errorf("with the base %q, the picture lacks %q: %v", base, want, err)
		}
	}
	for _, base := range []string{"a\nb", "a\rb"} {
		if out, err := render.TikZ(square(t), render.Options{Base: base}); err == nil || out != "" {
			t.Errorf("the base %q would end the comment, and was accepted", base)
		}
	}
}

func TestBadInputIsRefused(t *testing.T) {
	invalid := square(t)
	invalid.F = invalid.F[:1]
	for name, format := range formats {
		for _, options := range []render.Options{{Step: "end"}, {Theme: "sepia"}} {
			if out, err := format.draw(square(t), options); err == nil || out != "" {
				t.Errorf("%s accepts %+v", name, options)
			}
		}
		if out, err := format.draw(invalid, render.Options{}); err == nil || out != "" {
			t.Errorf("%s accepts elements that are in no fibre", name)
		}
	}
}
