//go:build exports

package main

import (
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// These tests follow a figure onto its page or its slide, and check what the filter leaves alone. They need pdftotext and script.

func block(attributes, body string) string {
	return fence + "{.meander " + attributes + "}\n" + body + "\n" + fence + "\n\n"
}

// pages returns the text on each page of a PDF.
func pages(t *testing.T, dir, name string) []string {
	cmd := exec.Command("pdftotext", name, "-")
	cmd.Dir = dir
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(out), "\f"), "\f")
}

func TestPandocKeepsEachQuestionOnAPageWithItsFigure(t *testing.T) {
	const questions = 6
	text := ""
	for n := range questions {
		attributes := fmt.Sprintf(`ask=pair note="Picture%d"`, n)
		if n%3 == 1 {
			attributes += fmt.Sprintf(` fig-cap="Caption%d"`, n)
		}
		text += fmt.Sprintf("## Heading%d\n\nQuestion%[1]d.\n\n%s\n", n, strings.Repeat("- A hint.\n", n%4)) + block(attributes, square)
	}
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		writeFile(t, dir, "sheet.md", text)
		pandoc("sheet.md -s -o sheet.tex")
		pdflatex(t, dir, "sheet")
		sheet := pages(t, dir, "sheet.pdf")
		for _, page := range sheet {
			for _, m := range regexp.MustCompile(`(?:Heading|Question|Picture|Caption)(\d)`).FindAllStringSubmatch(page, -1) {
				wantAll(t, "the page of "+m[0], page, "Heading"+m[1], "Question"+m[1], "Picture"+m[1])
			}
		}
		if len(sheet) > 4 {
			t.Errorf("%d questions take %d pages", questions, len(sheet))
		}
	})
}

func TestPandocSetsACaptionedFigureInABoxAtItsWidth(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		raw := func(tex string) string { return fence + "{=latex}\n" + tex + "\n" + fence + "\n\n" }
		figure := block(`fig-cap="Boxed" fig-align=right fig-width=2`, square)
		writeFile(t, dir, "box.md", raw(`\noindent\begin{minipage}{200pt}`)+figure+raw(`\end{minipage}`))
		pandoc("box.md -s -o box.tex")
		pdflatex(t, dir, "box")
		wantAll(t, "the TeX", readFile(t, dir, "box.tex"), `\raggedleft`, "2.00in")
		wantAll(t, "the PDF", pages(t, dir, "box.pdf")[0], "Figure 1: Boxed")
		wantAll(t, "the HTML", pandoc("box.md --wrap=none"), `width="192"`, "text-align:right")
	})
}

func TestPandocFitsAFigureUnderTextOnASlideOrWarns(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		slide := func(lines int) string {
			return "## A title\n\n" + strings.Repeat("A line of text.\n\n", lines) + block("", square)
		}
		writeFile(t, dir, "talk.md", slide(0)+slide(4))
		writeFile(t, dir, "crowded.md", slide(9))
		for _, ratio := range []string{"43", "169"} {
			if messages := pandoc("talk.md -s -t beamer -o talk.tex -V aspectratio=" + ratio); messages != "" {
				t.Error(messages)
			}
			pdflatex(t, dir, "talk")
		}
		heights := regexp.MustCompile(` height="(\d+)"`).FindAllStringSubmatch(pandoc("talk.md -t revealjs"), -1)
		// The default theme's title takes 100 pixels of 700, and a paragraph of one line takes 75.
		if under, _ := strconv.Atoi(heights[1][1]); heights[0][1] != "455" || under > 700-100-4*75 {
			t.Error("the heights are", heights)
		}
		for _, format := range []string{"beamer", "revealjs"} {
			wantAll(t, format, pandoc("crowded.md -o crowded.out -t "+format), "crowded.md:21: note: the text leaves too little room")
		}
	})
}

func TestPandocRespellsOnlyAWordInTheBlocksElements(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		const formulas = `$e^-2\nu$ $a^-2\nu$ $z^-1$ $10^-3$ $a b^-1 = 1$ $g_a g′^-1$ $\alpha_1^-1$` + "\n\n"
		writeFile(t, dir, "with.md", formulas+block("", square)+block("", "f: α1\nh: α1\nword: α1"))
		wantAll(t, "with a block", pandoc("with.md -t latex --wrap=none"),
			`e^-2\nu`, `a^-2\nu`, `z^-1`, `10^-3`, `a b^{-1} = 1`, `g_a g'^{-1}`, `\alpha_1^{-1}`)
		writeFile(t, dir, "without.md", formulas+"::: notes\nKept.\n:::\n")
		wantAll(t, "with no block", pandoc("without.md -t latex --wrap=none"), `e^-2\nu`, `a b^-1 = 1`, `g_a g′^-1`, "Kept.")
	})
}

func TestPandocDrawsABlockWithAttributesFromGitHubsMarkdown(t *testing.T) {
	dir, command := workshop(t)
	filter := "pandoc -f gfm -M " + base + " --lua-filter " + inRepo(t, "dist/meander.lua")
	for _, info := range []string{`{.meander step="loops.2"}`, `{#one .meander step=loops.2}`, `meander step="loops.2"`} {
		writeFile(t, dir, "gfm.md", fence+info+"\n"+square+fence+"\n\n"+fence+"{r}\n1 + 1\n"+fence+"\n")
		out, _ := command("sh", "-c", filter+" gfm.md")
		wantAll(t, info, out, "<iframe", "step=loops.2", "1 + 1")
	}
	writeFile(t, dir, "gfm.md", block("step=loops.2", square))
	if out, err := command("sh", "-c", filter+" <gfm.md"); err == nil || !strings.Contains(out, "-f gfm+attributes") {
		t.Errorf("from standard input: %v %.200s", err, out)
	}
}

func TestPandocGivesANoteOnceAndDrawsNothingFromAComment(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		snippet, _, _ := meander(square, "embed", "--plain", "-")
		figure := block("", "A = Z/6\nf(n) = n mod 2\nh(n) = n mod 3\nword: 0 4^-1 1 3^-1")
		writeFile(t, dir, "twice.md", figure+figure+"<!--\n"+snippet+"-->\n")
		messages := pandoc("twice.md -o twice.docx")
		if _, pictures := unzip(t, dir, "twice.docx"); strings.Count(messages, "note: Z/6") != 1 || pictures != 1 {
			t.Errorf("%d different pictures, and the messages %s", pictures, messages)
		}
	})
}

func TestPandocAndTheCommandShowProgressOnlyOnATerminal(t *testing.T) {
	dir, command := workshop(t)
	writeFile(t, dir, "problem.txt", square)
	lesson := inRepo(t, "cmd/meander/testdata/week5.md")
	for line, want := range map[string]string{
		"meander figure --step kernel-f -o a.gif problem.txt":                                 "Recording the GIF: 0%",
		"meander link -o link.txt " + lesson:                                                  "Checking each stop",
		"pandoc -o a.html -M " + base + " -L " + inRepo(t, "dist/meander.lua") + " " + lesson: "Drawing figure 2 of 4",
	} {
		if shown, err := command("script", "-qec", line, "typescript"); err != nil || !strings.Contains(shown, want) || !strings.HasSuffix(shown, " \r") {
			t.Errorf("%s, on a terminal: %v %q", line, err, shown)
		}
		if shown, err := command("sh", "-c", line); err != nil || shown != "" {
			t.Errorf("%s: %v %q", line, err, shown)
		}
	}
}
