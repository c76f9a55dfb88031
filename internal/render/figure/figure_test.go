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
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/testing/gen"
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
	at, err := story.ParseStep(step)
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
// A release that writes the same links, text and SVG metadata as a folder shares that folder.
var releases = []struct{ commit, folder string }{
	{"72dd7fb", "testdata/v1"},
	{"6a9ec1e", "testdata/v1.1"},
	{"8dcf1c7", "testdata/v1.2"},
	{"9356321", "testdata/v1.3"},
}

func TestReleasedFilesStillOpen(t *testing.T) {
	for _, release := range releases {
		t.Run(release.commit, func(t *testing.T) {
			want := readFile(t, filepath.Join(release.folder, "sample.txt"))
			for _, name := range []string{"sample.txt", "sample.link", "sample.svg"} {
				f, err := figure.Open([]byte(readFile(t, filepath.Join(release.folder, name))), limits)
				if got := notation.Format(f.Problem.Problem); err != nil || got != want {
					t.Errorf("%s: %v\n%s", name, err, got)
				}
				if step := f.Place.Step; step != "loops.2" && name != "sample.txt" {
					t.Errorf("%s: step %q", name, step)
				}
			}
		})
	}
}

func TestReleasedExamplesKeepTheirProblems(t *testing.T) {
	for _, release := range releases {
		t.Run(release.commit, func(t *testing.T) {
			for line := range strings.Lines(readFile(t, filepath.Join(release.folder, "examples.tsv"))) {
				short, long, _ := strings.Cut(strings.TrimSpace(line), "\t")
				f, err := link.Parse(short, limits)
				want, _ := notation.ParseLink(long, limits)
				if err != nil || notation.Format(f.Problem.Problem) != notation.Format(want.Document.Problem) {
					t.Errorf("%s: %v", short, err)
				}
			}
		})
	}
}

func TestEveryFolderBelongsToARelease(t *testing.T) {
	folders, _ := filepath.Glob("testdata/v*")
	for _, folder := range folders {
		listed := false
		for _, release := range releases {
			listed = listed || release.folder == filepath.ToSlash(folder)
		}
		if !listed {
			t.Errorf("%s is not in releases, so nothing opens it", folder)
		}
	}
}

// The README's picture doubles as a golden file with a readable diff.
func TestTheReadmesPictureIsCurrent(t *testing.T) {
	const name = "../../../docs/testpair.svg"
	e, _ := examples.Named("paper")
	f, err := figureAt(e.Problem, link.Place{Step: "loops.4"})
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
		if f, readErr := figure.Open([]byte(svg), limits); !errors.Is(err, io.EOF) || readErr != nil || notation.Format(f.Problem.Problem) != notation.Format(p) {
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
		drawn := compose(t, opened.Problem.Problem, "overview")
		if again, err := figure.Open([]byte(drawn.SVG()), limits); err != nil || notation.Format(again.Problem.Problem) != notation.Format(drawn.Story.Problem) {
			t.Fatal("it does not come back:", err)
		}
	})
}

func figureAt(p core.Problem, place link.Place) (figure.Figure, error) {
	l := link.To(p)
	l.Place = place
	return figure.FromLink(l)
}
