package lesson_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
)

// In each of these, @ stands for a marked word. Those in hiding must not reach the link.
var (
	hiding = []string{
		"<!-- @ -->", "a <!-- @\n\n@ --> b", "``a'' <!-- @ --> ``b''", "---\nanswer: @\n---", "[note]: # (@)", "[@]: https://example.org/@", "[^unused]: @\n\n    @",
		"::: Notes\n@\n:::", "::: {.content-visible when-profile=\"staff\"}\n@\n:::", "a [@ [@]]{.hidden} b", "```{r include=FALSE}\n@\n```",
		"## @ {visibility=\"hidden\"}\n@\n\n### @\n@\n\n## Next", "a %% @ %% b", "%%\n@\n\n@\n%%", "\\note{@ {@}}", "\\iffalse\n@\n\\fi", "$$a % @\n+ b$$",
		"<p hidden>@</p>", "<span style=\"display: none\">@</span>", "\\newcommand{\\unused}{@}", "[a](@.pdf)", "[a](https://example.org \"@\")",
		"```{.meander fig-cap=\"@\"}\n# @\nf: a b | c d # @\nh: a d | b c\nword: a b^-1 c d^-1\n```", "| a |\n|---|\n| b | @ |",
	}
	showing = []string{
		"@", "*@* and **@**", "`@`", "## @\n\n@", "- @\n  - @", "3. @\n4. @", "(a) @", "> @", "    @", "[@](https://example.org)", "[@]{.f}", "$\\text{@}$",
		"::: solution\n@\n:::", "<details><summary>@</summary>\n@\n</details>", "> [!tip]- @\n> @", "::: {.lemma name=\"@\"}\n@\n:::", "::: other\n@\n:::",
		"| @ | b |\n|---|---|\n| $|c|$ | @ |", "a^[@]", "a[^used]\n\n[^used]: used", "\\textbf{@}", "<b>@</b>", "{{ @ }}", "Note: @", "```{note} @\n@\n```",
		"\\newcommand{\\mine}{@}\n$\\mine$", "```meander\n#example=z6\n```", "1\\. @ \\* &amp; a_b  \n\\- @",
	}
	markedWord = regexp.MustCompile(`zq\d+x`)
)

// plant writes a random lesson, and says which of its marked words are hidden.
func plant(r *rand.Rand) (file string, isHidden map[string]bool) {
	isHidden = map[string]bool{}
	for range 1 + r.IntN(8) {
		hides := r.IntN(2) == 0
		piece := showing[r.IntN(len(showing))]
		if hides {
			piece = hiding[r.IntN(len(hiding))]
		}
		for strings.Contains(piece, "@") {
			word := fmt.Sprintf("zq%dx", len(isHidden))
			isHidden[word] = hides
			piece = strings.Replace(piece, "@", word, 1)
		}
		if !strings.ContainsAny(piece[:1], "-#") {
			switch r.IntN(5) {
			case 0:
				piece = "> " + strings.ReplaceAll(piece, "\n", "\n> ")
			case 1:
				piece = "- Item\n\n  " + strings.ReplaceAll(piece, "\n", "\n  ")
			case 2:
				piece = "::: proof\n\n" + piece + "\n\n:::"
			}
		}
		file += "Words.\n\n" + piece + "\n\n"
	}
	return withBlocks(file), isHidden
}

// shownBy is all that a lesson's stops show.
func shownBy(l *lesson.Lesson) string {
	shown := l.Title + fmt.Sprint(l.Formulas)
	for _, section := range l.Sections {
		shown += section.Name.HTML
	}
	for _, stop := range l.Stops {
		shown += "\n" + stop.Name + prose.Join(stop.Heading, stop.Text, stop.Prompt, stop.After).HTML
	}
	return shown
}

// tightened ignores the spaces that HTML does.
var tightened = regexp.MustCompile(`\s+`)

func TestALinkHoldsWhatIsShownAndTheRestIsListed(t *testing.T) {
	r := rand.New(rand.NewPCG(38, 1))
	for range 1500 {
		file, isHidden := plant(r)
		l, err := lesson.Parse(file)
		if err != nil {
			t.Fatalf("%v, in\n%s", err, file)
		}
		inLink := unpacked(t, l.Link().Packed)
		again, err := unpack(l.Link().Packed)
		if err != nil || tightened.ReplaceAllString(shownBy(again), "") != tightened.ReplaceAllString(shownBy(l), "") {
			t.Fatalf("%v\n%s\nis written as\n%s\nwhich shows\n%s\nand not\n%s", err, file, inLink, shownBy(again), shownBy(l))
		}
		for i, line := range strings.Split(file, "\n") {
			isListed := slices.ContainsFunc(l.Remarks, func(r prose.Remark) bool { return r.Treatment == prose.Cut && r.First <= i+1 && i+1 <= r.Last })
			for _, word := range markedWord.FindAllString(line, -1) {
				switch isInLink := strings.Contains(inLink, word); {
				case isInLink && (isHidden[word] || !strings.Contains(shownBy(again), word)):
					t.Fatalf("%s is in the link of\n%s", word, file)
				case !isInLink && !isListed:
					t.Fatalf("%s is cut with no remark from\n%s\n%v", word, file, l.Remarks)
				}
			}
		}
	}
}

func TestTheListNamesEachKindWithItsLines(t *testing.T) {
	l, err := lesson.Parse(withBlocks("<!-- a -->\n\n::: solution\nb\n:::\n\n%% c\nd %%\n\n\\emph{e} and a*b*c"))
	want := []string{
		"Left out of the link: a comment (lines 1, 7–8).",
		"Folded, though the link holds it and the class can open it: a solution or another folded box (line 3).",
		"Not understood, so the class will see it: raw TeX (line 10).",
		"Read as pandoc reads it, which you may not have meant: stars within a word, as emphasis (line 10).",
	}
	if err != nil || !slices.Equal(l.Remarks.Sentences(), want) {
		t.Errorf("%v, %q", err, l.Remarks.Sentences())
	}
	if remarks := lesson.BuiltIn().Remarks; remarks != nil {
		t.Error("the sample to copy has remarks:", remarks)
	}
}

func TestABlockThatIsHiddenFromPrintIsStillAStop(t *testing.T) {
	l, err := lesson.Parse(withBlocks("::: {.content-hidden when-format=\"pdf\"}\nBLOCK z6\n:::"))
	if err != nil || len(l.Stops) != 2 {
		t.Error(err, l)
	}
}

// BenchmarkParse shows that one long section takes time in proportion to its length.
func BenchmarkParse(b *testing.B) {
	for _, paragraphs := range []int{200, 2000} {
		file := withBlocks(strings.Repeat("Some *words* $a$. <!-- c -->\n\n", paragraphs))
		b.Run(fmt.Sprint(paragraphs, " paragraphs"), func(b *testing.B) {
			for b.Loop() {
				if _, err := lesson.Parse(file); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
