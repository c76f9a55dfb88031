//go:build exports

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// These tests need pandoc and pdflatex with Beamer.

const (
	fence = "```"
	base  = "meander-base=https://example.org/meander/"
)

// workshop makes a folder that holds the command, and returns how to run others there.
func workshop(t *testing.T) (dir string, command func(name string, args ...string) (string, error)) {
	dir = cmp.Or(os.Getenv("EXPORTS_DIR"), t.TempDir())
	if out, err := exec.Command("go", "build", "-o", filepath.Join(dir, "meander"), ".").CombinedOutput(); err != nil {
		t.Fatal(err, string(out))
	}
	return dir, func(name string, args ...string) (string, error) {
		cmd := exec.Command(name, args...)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+dir+string(os.PathListSeparator)+os.Getenv("PATH"))
		out, err := cmd.CombinedOutput()
		return string(out), err
	}
}

func writeFile(t *testing.T, dir, name, content string) {
	if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path ...string) string {
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func inRepo(t *testing.T, name string) string {
	path, err := filepath.Abs("../../" + name)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// pdflatex typesets a file, and returns its log if nothing is overfull.
func pdflatex(t *testing.T, dir, name string) string {
	cmd := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name+".tex")
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	log, _ := os.ReadFile(filepath.Join(dir, name+".log")) // if it is missing, so is the run
	if fault := regexp.MustCompile(`Overfull.*|Missing character.*`).Find(log); err != nil || fault != nil {
		t.Errorf("%s: %v %s\n%s", name, err, fault, out[max(0, len(out)-1200):])
	}
	return string(log)
}

func TestPandocMakesAHandoutAndSlidesThatFit(t *testing.T) {
	dir, command := workshop(t)
	for name, flags := range map[string]string{"handout": "-t latex", "slides43": "-t beamer", "slides169": "-t beamer -V aspectratio=169"} {
		args := append(strings.Fields(flags), "-s", "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base, inRepo(t, "web/site/notes.md"), "-o", name+".tex")
		if out, err := command("pandoc", args...); err != nil {
			t.Fatal(name, err, out)
		}
		tex, _ := os.ReadFile(filepath.Join(dir, name+".tex"))
		if strings.Count(string(tex), `\begin{tikzpicture}`) != 3 || strings.Count(string(tex), `\href{https://example.org/meander/\#v=1`) != 3 {
			t.Error(name, "lacks a figure or its link")
		}
		pdflatex(t, dir, name)
	}
}

func TestPandocNamesTheBlockAndThePlaceOfAMistake(t *testing.T) {
	dir, command := workshop(t)
	writeFile(t, dir, "good.md", fence+"meander\n#example=square\n"+fence+"\n")
	for block, want := range map[string]string{
		"{#bad .meander}\nf: a\nh: a\nword: a x":     "bad.md:8:9: x is not an element",
		"{.meander step=end}\n#example=paper":        "bad.md:5: this figure cannot be drawn",
		"{.meander colour=red}\n#example=paper":      "bad.md:5: colour is not an attribute",
		"{.meander height=\"tall\"}\n#example=paper": "height is a share of a slide",
		"meander\n#example=none":                     "bad.md:5: link:1:1: the link names an example that does not exist",
		"meander\n#| stpe: goal\n#example=paper":     "bad.md:5: stpe is not an attribute",
	} {
		writeFile(t, dir, "bad.md", fence+"meander\n#example=square\n"+fence+"\n\n"+fence+block+"\n"+fence+"\n")
		if out, err := command("pandoc", "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base, "good.md", "bad.md"); err == nil || !strings.Contains(out, want) || strings.Contains(out, "good.md") {
			t.Errorf("%v: %.400s", err, out)
		}
	}
}

func TestPandocSizesFiguresAndDrawsAPastedSnippet(t *testing.T) {
	dir, command := workshop(t)
	snippet, _, _ := meander(square, "embed", "-")
	writeFile(t, dir, "sizes.md", fence+"{.meander width=50%}\n#example=square\n"+fence+"\n\n"+snippet)
	filter := []string{"--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base, "sizes.md"}
	if out, err := command("pandoc", filter...); err != nil || !strings.Contains(out, ` width="50%"`) || strings.Count(out, "<iframe") != 2 {
		t.Errorf("%v: %.400s", err, out)
	}
	writeFile(t, dir, "wide.tex", `\AtBeginDocument{\setlength\linewidth{400pt}\hsize=400pt\tikzset{every picture/.append style={execute at end picture={\typeout{WIDTH \the\linewidth}}}}}`)
	if out, err := command("pandoc", append(filter, "-s", "-V", "header-includes=\\usepackage{tikz}\\input{wide}", "-o", "sizes.tex")...); err != nil {
		t.Fatal(err, out)
	}
	var widths []string
	for _, m := range regexp.MustCompile(`WIDTH (\d+)`).FindAllStringSubmatch(pdflatex(t, dir, "sizes"), -1) {
		widths = append(widths, m[1])
	}
	if !slices.Equal(widths, []string{"200", "345"}) {
		t.Error("the widths in points are", widths)
	}
}

func TestPandocWarnsOfABaseThatWillNotWork(t *testing.T) {
	_, command := workshop(t)
	for setting, want := range map[string]string{
		"title=No base": "without -M meander-base", "meander-base=example.org/m/": "did you mean https://example.org/m/?", "meander-base=../m/": "", base: "",
	} {
		out, err := command("pandoc", "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", setting, inRepo(t, "web/site/notes.md"), "-o", "notes.html")
		if err != nil || !strings.Contains(out, want) || (out == "") != (want == "") {
			t.Errorf("%s: %v %s", setting, err, out)
		}
	}
}

func TestTheLaTeXRecipesFit(t *testing.T) {
	dir, command := workshop(t)
	manual, err := os.ReadFile(inRepo(t, "docs/embedding.md"))
	recipes := regexp.MustCompile("(?s)```sh\n(meander figure --format (?:tikz|beamer).*?)```.*?```latex\n(.*?)```").FindAllStringSubmatch(string(manual), -1)
	if err != nil || len(recipes) != 2 {
		t.Fatal("the recipes are missing:", err)
	}
	writeFile(t, dir, "problem.txt", "#example=paper")
	for _, recipe := range recipes {
		if out, err := command("sh", "-ec", recipe[1]); err != nil {
			t.Fatal(err, out)
		}
	}
	writeFile(t, dir, "article.tex", recipes[0][2])
	pdflatex(t, dir, "article")
	// Each overlay writes the size of its picture to the log.
	const measure = `\tikzset{every picture/.append style={execute at end picture={\typeout{SIZE \expandafter\the\csname pgf@picmaxx\endcsname\space\expandafter\the\csname pgf@picminy\endcsname}}}}`
	for _, ratio := range []string{"169", "43"} {
		tex := strings.NewReplacer("169", ratio, `\begin{document}`, measure+`\begin{document}`, `\end{document}`, `\begin{frame}{Narrow}\input{figure.tex}\end{frame}\end{document}`).Replace(recipes[1][2])
		writeFile(t, dir, "talk"+ratio+".tex", tex)
		sizes := regexp.MustCompile(`(?m)^SIZE .*`).FindAllString(pdflatex(t, dir, "talk"+ratio), -1)
		if len(sizes) != 17 || len(slices.Compact(sizes[:15])) != 1 {
			t.Error("the 15 overlays should have one size:", sizes)
		}
	}
}

func TestPandocPrintsALessonWithItsQuestionsOrItsAnswers(t *testing.T) {
	dir, command := workshop(t)
	for name, c := range map[string]struct{ file, flags, want, unwanted string }{
		"questions":     {"cmd/meander/testdata/week5.md", "-t latex", "Is this word symmetric", "any square through it"},
		"answers":       {"cmd/meander/testdata/week5.md", "-t latex -M meander-answers=true", "any square through it", "Is this word symmetric"},
		"lesson-slides": {"cmd/meander/testdata/week5.md", "-t beamer", "b^{-1}", "any square through it"},
		"built-in":      {"internal/lesson/lesson.md", "-t latex", `g\,g'^{-1}`, "^-1"},
		"released":      {"internal/render/figure/testdata/v1.2/lesson.md", "-t latex", `g g'^{-1}`, "U+"},
		"lecture":       {"cmd/meander/testdata/lecture.md", "-t latex", "Is this word symmetric", "Count the letter"},
	} {
		// The language is overridden so that no hyphenation patterns are needed.
		args := append(strings.Fields(c.flags), "-s", "-M", "lang=", "--lua-filter", inRepo(t, "dist/meander.lua"), "-M", base, inRepo(t, c.file), "-o", name+".tex")
		if out, err := command("pandoc", args...); err != nil {
			t.Fatal(name, err, out)
		}
		tex, _ := os.ReadFile(filepath.Join(dir, name+".tex"))
		if !strings.Contains(string(tex), c.want) || strings.Contains(string(tex), c.unwanted) {
			t.Errorf("%s should have %q and not %q", name, c.want, c.unwanted)
		}
		pdflatex(t, dir, name)
	}
}
