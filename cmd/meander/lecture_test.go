//go:build exports

package main

import (
	"encoding/xml"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// These tests build the sample lecture. They need pdftohtml.

// largeLetters counts, on each page of a PDF, the letters that stand alone and have at least some size in points.
func largeLetters(t *testing.T, dir, name string, least float64) (counts []int) {
	const zoom = 3
	cmd := exec.Command("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", name)
	cmd.Dir = dir
	out, err := cmd.Output()
	var pdf struct {
		Pages []struct {
			Fonts []struct {
				ID   string  `xml:"id,attr"`
				Size float64 `xml:"size,attr"`
			} `xml:"fontspec"`
			Texts []struct {
				Font   string `xml:"font,attr"`
				Markup string `xml:",innerxml"`
			} `xml:"text"`
		} `xml:"page"`
	}
	if err == nil {
		err = xml.Unmarshal(out, &pdf)
	}
	if err != nil {
		t.Fatal(err)
	}
	letter := regexp.MustCompile(`^(<[^>]*>)*[a-z](<[^>]*>)*$`)
	sizes := map[string]float64{}
	for _, page := range pdf.Pages {
		for _, font := range page.Fonts {
			sizes[font.ID] = font.Size / zoom
		}
		n := 0
		for _, text := range page.Texts {
			if letter.MatchString(text.Markup) && sizes[text.Font] >= least {
				n++
			}
		}
		counts = append(counts, n)
	}
	return counts
}

func TestPandocMakesALectureThatTheBackRowCanRead(t *testing.T) {
	// The letters in the word or the table of each figure. The sixth figure has six overlays.
	figures := []int{4, 4, 14, 14, 28, 28, 28, 56, 6}
	onSlides := slices.Concat([]int{0}, figures[:5], slices.Repeat(figures[5:6], 6), figures[6:])
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		writeFile(t, dir, "lecture.md", readFile(t, inRepo(t, "web/site/lecture.md")))
		for _, flags := range []string{"-t beamer -o slides.tex", "-t revealjs -o slides.html", "-o slides.pptx"} {
			if messages := pandoc("lecture.md -s " + flags); messages != "" {
				t.Error(flags, messages)
			}
		}
		wantAll(t, "reveal.js", readFile(t, dir, "slides.html"), "to=loops.6", "play=1")
		pdflatex(t, dir, "slides")
		counts := largeLetters(t, dir, "slides.pdf", 9)
		if len(counts) != len(onSlides) {
			t.Fatal("the pages have", counts)
		}
		for page, n := range counts {
			if n < onSlides[page] {
				t.Errorf("page %d has %d letters of 9 pt, and not %d", page+1, n, onSlides[page])
			}
		}
	})
}

func TestPandocMakesAHandoutWithLettersOfEightPoints(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		text := ""
		for _, step := range []string{"loops.4", "result.1", "result"} {
			text += block("caption=false step="+step, "#example=paper") + "\\newpage\n\n"
		}
		writeFile(t, dir, "sheet.md", text)
		pandoc("sheet.md -s -o sheet.tex")
		pdflatex(t, dir, "sheet")
		if counts := largeLetters(t, dir, "sheet.pdf", 8); len(counts) != 3 || slices.Min(counts) < 28 {
			t.Error("each page should have 28 letters of 8 pt:", counts)
		}
	})
}

func TestPandocNamesEachBlockWhoseLettersAreTooSmall(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		slide := "## Long\n\n" + block("", "f: a b | c d\nh: a d | b c\nword: (a/b c/d)^30")
		writeFile(t, dir, "long.md", slide+slide)
		for _, format := range []string{"beamer", "latex", "pptx"} {
			wantAll(t, format, pandoc("long.md -o long.out -t "+format), "long.md:3: note: this figure's letters", "long.md:11: note: this figure's letters")
		}
	})
}

func TestLaTeXGetsThroughTheWholeProof(t *testing.T) {
	dir := t.TempDir()
	frames := output(t, "#example=paper", "figure", "--format", "beamer", "--step", "overview", "--to", "result")
	writeFile(t, dir, "proof.tex", "\\documentclass{beamer}\\usepackage{tikz}\\begin{document}\n"+frames+"\\end{document}\n")
	pdflatex(t, dir, "proof")
	slides := pages(t, dir, "proof.pdf")
	if n := strings.Count(frames, `\begin{tikzpicture}`); len(slides) != n || n < 40 {
		t.Errorf("%d steps take %d pages", n, len(slides))
	}
	wantAll(t, "the last page", slides[len(slides)-1], "Result", "symmetric")
}
