//go:build exports

package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// These tests use what make release and make install give, away from the checkout. They need make dist.

func bundle(t *testing.T, args ...string) {
	cmd := exec.Command("go", append([]string{"run", "./internal/cmd/bundle"}, args...)...)
	cmd.Dir = inRepo(t, "")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatal(err, string(out))
	}
}

// withOnly runs a script in a folder, with nothing on PATH but the named programs.
func withOnly(t *testing.T, programs, dir, script string) {
	bin := t.TempDir()
	for program := range strings.FieldsSeq(programs) {
		path, err := exec.LookPath(program)
		if err == nil {
			err = os.Symlink(path, filepath.Join(bin, program))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("sh", "-ec", script)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatal(script, err, string(out))
	}
}

// unpacked builds this machine's archive, checks its sum, and returns the folder that it unpacks to.
func unpacked(t *testing.T) string {
	dir := t.TempDir()
	target := runtime.GOOS + "-" + runtime.GOARCH
	name := "meander-" + target + ".tar.gz"
	bundle(t, "-targets", target, "-out", dir)
	wantAll(t, "SHA256SUMS", readFile(t, dir, "SHA256SUMS"), fmt.Sprintf("%x  %s\n", sha256.Sum256([]byte(readFile(t, dir, name))), name))
	withOnly(t, "tar gzip", dir, "tar -xzf "+name)
	return filepath.Join(dir, "meander")
}

func TestBundleTurnsTheSamplesIntoHTMLAndPDFWithNoGo(t *testing.T) {
	dir := unpacked(t)
	recipe := regexp.MustCompile(`(?m)^  pandoc .*\n`).FindAllString(readFile(t, dir, "README.txt"), -1)
	withOnly(t, "pandoc pdflatex", dir, strings.Join(recipe, "")+
		"cd site; pandoc --lua-filter ../meander.lua -M meander-base=index.html ../lesson.md -o ../lesson.html")
	if n := strings.Count(readFile(t, dir, "notes.html"), `<iframe src="site/index.html#v=1`); n != 3 {
		t.Error("the HTML has", n, "figures")
	}
	wantAll(t, "the PDF", readFile(t, dir, "notes.pdf"), "%PDF")
	wantAll(t, "the lesson", readFile(t, dir, "lesson.html"), "<iframe")
	wantAll(t, "the site", readFile(t, dir, "site/index.html"), "data-program")
	wantAll(t, "the notices", readFile(t, dir, "NOTICES.txt"), "==== Go: ", "freetype")
}

func TestBundleInstallsAFilterThatFindsTheCommand(t *testing.T) {
	dir := t.TempDir()
	bundle(t, "-install", filepath.Join(dir, "my prefix"))
	withOnly(t, "pandoc", dir, "pandoc --lua-filter 'my prefix/share/meander/meander.lua' 'my prefix/share/meander/notes.md' -o notes.html")
	wantAll(t, "the HTML", readFile(t, dir, "notes.html"), "<iframe")
	wantAll(t, "the site", readFile(t, dir, "my prefix/share/meander/index.html"), "data-program")
}

func TestQuartoTakesTheExtensionWithLabelsCaptionsAndOptions(t *testing.T) {
	env := quartoEnv(t)
	archive := unpacked(t)
	dir := t.TempDir()
	quarto := func(args ...string) {
		cmd := exec.Command("micromamba", append([]string{"run", "--prefix", env, "quarto"}, args...)...)
		cmd.Dir = dir
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatal(args, err, string(out))
		}
	}
	quarto("add", archive, "--no-prompt")
	recipe := regexp.MustCompile("(?s)## Quarto.*?````markdown\n(.*?)````").FindStringSubmatch(readFile(t, inRepo(t, "docs/embedding.md")))
	if recipe == nil {
		t.Fatal("the recipe is missing")
	}
	page := recipe[1] + "\n## More\n\nSee @fig-two.\n\n" + fence + "{#fig-two .meander fig-cap=\"" + ownCaption + "\"}\n#example=square\n" + fence + "\n"
	writeFile(t, dir, "notes.qmd", page)
	quarto("render", "notes.qmd", "--to", "revealjs,docx,pptx,typst,latex")
	for _, name := range []string{"notes.docx", "notes.pptx"} {
		markup, pictures := unzip(t, dir, name)
		wantAll(t, name, markup, squareDescription, squareLink, "step=loops.2", ownCaption)
		if pictures != 2 || strings.Contains(markup, "?@fig") {
			t.Errorf("%s has %d pictures, or a broken reference", name, pictures)
		}
	}
	wantAll(t, "the slides", readFile(t, dir, "notes.html"), "step=loops.2", "Figure&nbsp;2: "+ownCaption)
	// A figure has what its slide's text leaves, which is less than the 455 pixels of one alone.
	if heights := regexp.MustCompile(`height="(\d+)" style="border:0`).FindAllStringSubmatch(readFile(t, dir, "notes.html"), -1); len(heights) != 2 {
		t.Errorf("the slides have %d figures, want 2", len(heights))
	} else if height, _ := strconv.Atoi(heights[1][1]); height < 300 || height >= 455 {
		t.Errorf("the figure under a line of text is %d pixels high", height)
	}
	wantAll(t, "Typst's PDF", typstText(t, dir, "notes.pdf"), "/Image", squareLink, squareDescription)
	wantAll(t, "the TeX", readFile(t, dir, "notes.tex"), `{tikz}`, `\begin{tikzpicture}`, `\label{fig-two}`, `\ref{fig-two}`)

	// LaTeX stops at a float in a box, so the only one is Quarto's own, which is pinned.
	boxed := func(class, attributes string) string {
		return "::: " + class + "\nText.\n\n" + block(attributes, square) + ":::\n\n"
	}
	writeFile(t, dir, "boxes.qmd", "---\nfilters: [meander]\n---\n\n"+boxed("callout-note", `fig-cap="One" fig-align=left fig-width=3`)+
		boxed("column-margin", `fig-cap="Two"`)+boxed("callout-tip", `label="fig-three" fig-cap="Three"`))
	quarto("render", "boxes.qmd", "--to", "latex")
	tex := readFile(t, dir, "boxes.tex")
	wantAll(t, "the boxes", tex, `\begin{figure}[H]`, `\caption{{One}}`, `\caption{{Two}}`)
	if n := strings.Count(tex, `\begin{figure}`); n != 1 {
		t.Error("the boxes hold", n, "floats")
	}

	// On a site, the frame and the picture inside it must lead to one address, from a page in a folder too.
	if err := os.Mkdir(filepath.Join(dir, "week"), 0o755); err != nil {
		t.Fatal(err)
	}
	writeFile(t, dir, "_quarto.yml", "project:\n  type: website\n  render: [week/five.qmd]\n")
	writeFile(t, dir, "week/five.qmd", strings.Replace(page, "https://example.org/meander/", "/meander/", 1))
	quarto("render")
	html := readFile(t, dir, "_site/week/five.html")
	wantAll(t, "the page", html, `<iframe src="../meander/#v=1`, `href='../meander/#v=1`, `href="#fig-two"`, "Figure&nbsp;2: "+ownCaption)
	if strings.Contains(html, "?@fig") || strings.Contains(html, "'/meander/") {
		t.Error("the page has a broken reference, or the old address")
	}
}
