//go:build exports

package main

import (
	"archive/zip"
	"encoding/hex"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"meander/internal/lesson"
)

// These tests follow figures into each kind of document, with the system's pandoc and with pandoc 3.

const (
	squareLink        = "https://example.org/meander/#v=1"
	squareDescription = "cancels by rows, along the blue arcs"
	ownCaption        = "Two curves of mine"
)

// twoFigures is a block with a caption, and a snippet pasted straight under a line of text.
func twoFigures() string {
	snippet, _, _ := meander(square, "embed", "--base", "https://example.org/meander/", "--step", "goal", "-")
	return "---\ntitle: Notes\n---\n\n## One\n\n" +
		fence + "{#fig-one .meander fig-cap=\"" + ownCaption + ", $g_a$\"}\n#example=square\n" + fence +
		"\n\n## Two\n\nWords before.\n" + snippet + "Words after.\n"
}

// quartoEnv is the environment that make test-exports gets, with Quarto, pandoc 3 and Typst.
func quartoEnv(t *testing.T) string {
	env := os.Getenv("QUARTO_ENV")
	if env == "" {
		t.Skip("QUARTO_ENV is not set: make test-exports sets it where there is micromamba")
	}
	return env
}

// withEachPandoc runs a test in a folder that holds two.md. Its pandoc has the filter, and must succeed.
func withEachPandoc(t *testing.T, test func(t *testing.T, dir string, pandoc func(flags string) string)) {
	dir, command := workshop(t)
	writeFile(t, dir, "two.md", twoFigures())
	for _, which := range []string{"system", "3"} {
		t.Run(which, func(t *testing.T) {
			program := "pandoc"
			if which == "3" {
				program = filepath.Join(quartoEnv(t), "bin", "pandoc")
			}
			test(t, dir, func(flags string) string {
				out, err := command(program, append(strings.Fields(flags), "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base)...)
				if err != nil {
					t.Fatal(flags, err, out)
				}
				return out
			})
		})
	}
}

// unzip returns a document's markup, and how many of its files are PNGs.
func unzip(t *testing.T, dir, name string) (markup string, pictures int) {
	archive, err := zip.OpenReader(filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = archive.Close() }() // it was only read
	for _, f := range archive.File {
		data, _ := fs.ReadFile(archive, f.Name) // a folder has none
		if strings.HasPrefix(string(data), "\x89PNG") && !strings.Contains(f.Name, "humbnail") {
			pictures++
		} else if ext := path.Ext(f.Name); ext == ".xml" || ext == ".rels" || ext == ".xhtml" {
			markup += string(data)
		}
	}
	return markup, pictures
}

func wantAll(t *testing.T, name, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
}

func TestPandocGivesOtherFormatsThePictureItsDescriptionAndItsLink(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		for _, name := range []string{"two.docx", "two.pptx", "two.epub"} {
			pandoc("two.md -o " + name)
			markup, pictures := unzip(t, dir, name)
			wantAll(t, name, markup, squareDescription, squareLink, "step=goal", ownCaption, "Words before.", "Words after.")
			if pictures != 2 || strings.Contains(markup, "Open this figure in Meander") {
				t.Errorf("%s has %d pictures, or a snippet's own link", name, pictures)
			}
		}
		writeFile(t, dir, "list.md", "- An item\n\n  "+fence+"meander\n  #example=square\n  "+fence+"\n")
		pandoc("list.md -o list.pptx")
		markup, _ := unzip(t, dir, "list.pptx")
		wantAll(t, "a list in PowerPoint", markup, "An item", squareDescription)
		text := pandoc("two.md -t rst --wrap=none")
		wantAll(t, "rst", text, squareDescription, squareLink, ownCaption)
		wantAll(t, "its picture", readFile(t, dir, regexp.MustCompile(`meander-\w+\.png`).FindString(text)), "\x89PNG")
	})
}

// typstText returns a PDF with the ASCII of its UTF-16 strings spelt out. Typst writes a description so unless it is all ASCII.
func typstText(t *testing.T, dir, name string) string {
	return regexp.MustCompile(`(?i)<FEFF[0-9A-F]+>`).ReplaceAllStringFunc(readFile(t, dir, name), func(written string) string {
		units, _ := hex.DecodeString(strings.Trim(written, "<>")) // the pattern admits only hexadecimal digits
		return strings.ReplaceAll(string(units), "\x00", "")
	})
}

func TestPandocMakesAPDFByTypst(t *testing.T) {
	bin := filepath.Join(quartoEnv(t), "bin")
	dir, command := workshop(t)
	writeFile(t, dir, "two.md", twoFigures())
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH")) // pandoc gives Typst its pictures only if it is called by name
	out, err := command("pandoc", "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base, "two.md",
		"--pdf-engine", "typst", "-V", "mainfont=Libertinus Serif", "-o", "typst.pdf")
	if err != nil {
		t.Fatal(err, out)
	}
	wantAll(t, "the PDF", typstText(t, dir, "typst.pdf"), "/Image", squareLink, "step=goal", squareDescription)
}

func TestPandocKeepsTikZBesideAPreambleAndDrawsASnippetUnderText(t *testing.T) {
	withEachPandoc(t, func(t *testing.T, dir string, pandoc func(string) string) {
		writeFile(t, dir, "preamble.tex", `\typeout{MY PREAMBLE}`)
		for _, format := range []string{"latex", "beamer"} {
			pandoc("two.md -s --wrap=none -H preamble.tex -o own.tex -t " + format)
			tex := readFile(t, dir, "own.tex")
			wantAll(t, format, tex, `\caption{{`+ownCaption, `\label{fig-one}`, "Words before.", "Words after.")
			if n := strings.Count(tex, `\begin{tikzpicture}`); n != 2 {
				t.Errorf("%s has %d pictures", format, n)
			}
			wantAll(t, "the log", pdflatex(t, dir, "own"), "MY PREAMBLE")
		}
		wantAll(t, "HTML", pandoc("two.md --wrap=none"), `<figure id="fig-one"`, "<figcaption><span>"+ownCaption)
	})
}

func TestPandocAndALessonTakeTheSameAttributes(t *testing.T) {
	dir, command := workshop(t)
	text := "# Lesson\n\n" + fence + "{.meander colour=red}\n#example=square\n" + fence + "\n"
	writeFile(t, dir, "colour.md", text)
	fromFilter, _ := command("pandoc", "--lua-filter", inRepo(t, "dist/meander.lua"), "colour.md")
	_, fromLesson := lesson.Parse(text)
	_, list, _ := strings.Cut(strings.TrimSpace(fromFilter), "there are ")
	if fromLesson == nil || !strings.HasSuffix(fromLesson.Error(), "there are "+list) {
		t.Error(fromFilter, fromLesson)
	}
}

func TestLaTeXHandoutShowsAChaptersLastStepAlone(t *testing.T) {
	dir, _ := workshop(t)
	frame, _, _ := meander(square, "figure", "--format", "beamer", "--step", "loops", "-")
	writeFile(t, dir, "handout.tex", `\documentclass[handout]{beamer}\usepackage{tikz}`+
		`\tikzset{every picture/.append style={execute at end picture={\typeout{PICTURE}}}}\begin{document}`+"\n"+frame+`\end{document}`)
	if n := strings.Count(pdflatex(t, dir, "handout"), "\nPICTURE"); n != 1 || strings.Count(frame, `\begin{tikzpicture}`) < 2 {
		t.Errorf("the handout has %d pictures", n)
	}
}

func TestMkDocsKeepsASnippetWholeInANoteAndInAList(t *testing.T) {
	dir, command := workshop(t)
	snippet, _, _ := meander(square, "embed", "--base", "https://example.org/meander/", "-")
	if err := os.MkdirAll(filepath.Join(dir, "pages"), 0o755); err != nil {
		t.Fatal(err)
	}
	writeFile(t, dir, "mkdocs.yml", "site_name: Notes\ndocs_dir: pages\nsite_dir: mkdocs\nmarkdown_extensions: [admonition]\n")
	writeFile(t, dir, "pages/index.md", "# Notes\n\n"+snippet+"\n!!! note\n    "+snippet+"\n- An item\n\n    "+snippet+"\nThe end.\n")
	if out, err := command("mkdocs", "build"); err != nil {
		t.Fatal(err, out)
	}
	for _, part := range strings.SplitAfter(strings.TrimSpace(snippet), "</iframe>") {
		if n := strings.Count(readFile(t, dir, "mkdocs/index.html"), part); n != 3 {
			t.Errorf("%.20s came through unchanged %d times of 3", part, n)
		}
	}
}

func TestPandocRunsTheRecipeForAPictureWithALink(t *testing.T) {
	dir, command := workshop(t)
	recipe := regexp.MustCompile("(?s)### A picture with a link.*?```sh\n(.*?)```").FindStringSubmatch(readFile(t, inRepo(t, "docs/embedding.md")))
	if recipe == nil {
		t.Fatal("the recipe is missing")
	}
	writeFile(t, dir, "problem.txt", square)
	out, err := command("sh", "-ec", recipe[1])
	if err != nil {
		t.Fatal(err, out)
	}
	wantAll(t, "the HTML", out, `<a href="`+squareLink, `<img src="step.png"`)
	wantAll(t, "the picture", readFile(t, dir, "step.png"), "\x89PNG")
}
