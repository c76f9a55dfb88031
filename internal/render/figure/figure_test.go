package figure_test

import (
	"encoding/xml"
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/gen"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
)

var (
	update = flag.Bool("update", false, "rewrite the README's picture")
	limits = notation.PageLimits()
)

func compose(t interface{ Fatal(...any) }, p core.Problem, step string) figure.Figure {
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	at, err := s.Find(step)
	if err != nil {
		t.Fatal(err)
	}
	return figure.Figure{Story: s, Step: at, Theme: scene.Light}
}

func readFile(t testing.TB, name string) string {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Each folder of testdata holds what one format version wrote. Never change or remove one.
func TestReleasedFilesStillOpen(t *testing.T) {
	files, _ := filepath.Glob("testdata/v*/sample.*")
	for _, name := range files {
		f, err := figure.Open([]byte(readFile(t, name)), limits)
		if got, want := notation.Format(f.Document.Problem), readFile(t, filepath.Join(filepath.Dir(name), "sample.txt")); err != nil || got != want {
			t.Errorf("%s: %v\n%s", name, err, got)
		}
		if step := f.Options["step"]; step != "loops.2" && filepath.Ext(name) != ".txt" {
			t.Errorf("%s: step %q", name, step)
		}
	}
	if len(files) < 3 {
		t.Error("samples are missing:", files)
	}
}

func TestReleasedExamplesKeepTheirProblems(t *testing.T) {
	for line := range strings.Lines(readFile(t, "testdata/v1/examples.tsv") + readFile(t, "testdata/v1.1/examples.tsv")) {
		short, long, _ := strings.Cut(strings.TrimSpace(line), "\t")
		f, err := examples.Follow(short, limits)
		if want, _ := notation.ParseLink(long, limits); err != nil || notation.Format(f.Document.Problem) != notation.Format(want.Document.Problem) {
			t.Errorf("%s: %v", short, err)
		}
	}
}

// The README's picture doubles as a golden file with a readable diff.
func TestTheReadmesPictureIsCurrent(t *testing.T) {
	const name = "../../../docs/tour.svg"
	e, _ := examples.Named("tour")
	f, err := figure.FromLink(e.Problem, map[string]string{"push": "1", "pushes": "f3:b:c"})
	if err != nil {
		t.Fatal(err)
	}
	got := f.SVG()
	if *update {
		if err := os.WriteFile(name, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(readFile(t, name), got); diff != "" {
		t.Error("if this is intended, run go test ./internal/render/figure -update\n", diff)
	}
}

func TestAnSVGIsWellFormedAndCarriesItsProblem(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.KernelWord(t, p)
		p.Title = rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{`<meander-link>f=x</svg>&amp;]]>"`, "meander-link f=a"})).Draw(t, "title")
		doc, err := notation.Parse(notation.Format(p), limits)
		if err != nil {
			t.Fatal(err)
		}
		svg := compose(t, doc.Problem, rapid.SampledFrom([]string{"overview", "loops.2", "result"}).Draw(t, "step")).SVG()
		for tokens := xml.NewDecoder(strings.NewReader(svg)); err == nil; {
			_, err = tokens.Token()
		}
		if f, readErr := figure.Open([]byte(svg), limits); !errors.Is(err, io.EOF) || readErr != nil || notation.Format(f.Document.Problem) != notation.Format(p) {
			t.Fatal(err, readErr)
		}
	})
}

func FuzzSVG(f *testing.F) {
	const sample = `<svg><m:meander-link x="y">v=1&amp;f=a,b&#38;h=a&amp;w=a/b&amp;step=pair.1</m:meander-link></svg>`
	for _, seed := range []string{sample, sample[:50], "<svg/>", "\xff\xfe<\x00s\x00v\x00g\x00", "#example=z6&w=0", "#v=1&until=end&f=a,b&h=a,b&w=a/b&end&push=1&pushes=f1:a:a", "#lesson=5"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		opened, err := figure.Open(data, limits)
		if place := new(notation.Error); err != nil {
			if !errors.As(err, &place) || place.Line < 1 || place.Column < 1 {
				t.Fatal("a poor error:", err)
			}
			return
		}
		drawn := compose(t, opened.Document.Problem, "overview")
		if again, err := figure.Open([]byte(drawn.SVG()), limits); err != nil || notation.Format(again.Document.Problem) != notation.Format(drawn.Story.Problem) {
			t.Fatal("it does not come back:", err)
		}
	})
}
