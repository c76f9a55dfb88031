package typeset_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"meander/internal/text/typeset"
)

func TestOneTextInEveryForm(t *testing.T) {
	text := typeset.Of("%{title} has $y_%{i} = %{letter}$.", typeset.With{"title": "<b>$x_1$ & 5%", "i": 6, "letter": typeset.Name("α12'").Signed(-1)})
	for got, want := range map[string]string{
		text.String(): "<b>$x_1$ & 5% has y6 = α12'^-1.",
		text.Speech(): "<b>$x_1$ & 5% has y 6 = α 12 prime inverse.",
		text.HTML():   `&lt;b&gt;$x_1$ &amp; 5% has <span class="math" translate="no"><i>y</i><sub>6</sub> = <i>α</i>′<span class="scripts"><sub>12</sub><sup>−1</sup></span></span>.`,
		text.TeX():    `$<$b$>${\char36}x\_1{\char36} \& 5\% has $y_{6} = {\alpha}_{12}^{\prime-1}$.`,
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestScriptsStackAndLinesFit(t *testing.T) {
	a3 := typeset.Name("a3")
	if a3.Signed(-1).Width() != typeset.Name("a").Signed(-1).Width() || a3.Width() <= typeset.Name("a").Width() {
		t.Error("a subscript should sit under the exponent")
	}
	text, joined := typeset.Of("Some words, and then $g = g_a g_b^{-1}$, which stays whole."), ""
	for _, line := range text.Wrap(7) {
		if joined += line.String(); line.Width() > 7 {
			t.Errorf("%q is too wide", line)
		}
	}
	if joined != text.String() {
		t.Error(joined)
	}
}

func TestLacking(t *testing.T) {
	if got := typeset.Lacking("aαжé字字′−…·→"); !slices.Equal(got, []rune("字")) {
		t.Error(string(got))
	}
}

func TestEachRightToLeftNameGetsOneMark(t *testing.T) {
	const marked = "אב\u200e1 ג\u200e^-1 a د\u200e"
	if got := typeset.InOrder("אב1 ג^-1 a د"); got != marked || typeset.InOrder(got) != got {
		t.Errorf("%q", got)
	}
}

func TestAFormulaSaysWhetherItIsExact(t *testing.T) {
	isElement := func(name string) bool { return slices.Contains([]string{"a1", "b", "c12", "n3"}, name) }
	for source, want := range map[string]string{
		`a1 b^-1 c_12 \le2`: `a_{1} b^{-1} c_{12} \le2`,
		`2^n3`:              `2^n3`, `2^a3^b`: `2^a3^b`,
		`\ker F(f) \cap g_a^{-1}`: `\ker F(f) \cap g_a^{-1}`,
	} {
		if tex, exact := typeset.StrictTeX(source, isElement); !exact || tex != want {
			t.Errorf("%s: %t, %s", source, exact, tex)
		}
	}
	for source, want := range map[string]string{
		`\mathbb{Z} b^-1`: `\mathbb{Z} b^{-1}`, `\frac12 x^23`: `\frac12 x^23`, `a^{\alpha}`: `a^{\alpha}`, `{a}`: `{a}`, `x2`: `x2`, `2^10`: `2^10`, `a^{b^c}`: `a^{b^c}`,
	} {
		if tex, exact := typeset.StrictTeX(source, isElement); exact || tex != want {
			t.Errorf("%s: %t, %s", source, exact, tex)
		}
	}
}

func TestACompoundNameInEveryForm(t *testing.T) {
	text := typeset.Text{typeset.Name("-r^{10}*<2").Signed(-1)}
	for got, want := range map[string]string{
		text.String(): "(−r^10*<2)^-1",
		text.Speech(): "(−r to the 10 *<2) inverse",
		text.HTML():   `<span class="math" translate="no">(−<i>r</i><sup>10</sup>*&lt;2)<sup>−1</sup></span>`,
		text.TeX():    `${(}{-}r^{10}{*}{\textit{$<$}}2{)}^{-1}$`,
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestNoTwoLettersLookAlike(t *testing.T) {
	names := strings.Fields(`a a^-1 a^{-1} (a^-1) (a) a1 a_1 a_{1} a^1 -1 −1 1,2 (1,2) [1,2] x_{0,1} x0,1 r^2 r^2^3 r^23 r^{2}3 ^2 '`)
	seen := map[string]string{}
	for i, s := range typeset.Names(names) {
		drawn := func(sign int8) string { return fmt.Sprint(slices.Collect(typeset.Text{s.Signed(sign)}.Runs)) }
		for _, look := range []string{s.Key(), drawn(1), drawn(-1)} {
			if other, taken := seen[look]; taken {
				t.Errorf("%s and %s share %s", other, names[i], look)
			}
			seen[look] = names[i]
		}
	}
}

func TestAScriptBelongsToTheSymbolBeforeIt(t *testing.T) {
	for source, want := range map[string]string{
		"a^2": "$a^{2}$", "a_i^{-1}": "$a_{i}^{-1}$", "a1'": `$a_{1}^{\prime}$`,
		"^2": `$\textit{\^{}}2$`, "a^": `$a\textit{\^{}}$`, "a^2^3": `$a^{2}\textit{\^{}}3$`, "_2": `$\textit{\_}2$`,
	} {
		if got, _ := typeset.Formula(source); got.TeX() != want {
			t.Errorf("%s gives %s", source, got.TeX())
		}
	}
}

func TestEveryKindOfSpanIsEscaped(t *testing.T) {
	const marks = `<&">'`
	if got := typeset.Escape(marks); got != "&lt;&amp;&quot;&gt;&#39;" {
		t.Error(got)
	}
	for _, s := range []typeset.Span{
		{Base: marks}, {Base: marks, Strong: true, Tone: typeset.F}, {Base: marks, Authored: true, Emphasis: true}, typeset.Verbatim(marks),
		{Base: marks, Math: true, Tone: typeset.H}, {Base: "a", Sub: marks, Sup: marks, Math: true}, typeset.Name("a" + marks), typeset.Name(marks + "a^2"),
	} {
		if got := (typeset.Text{s}).PointableHTML(); strings.Contains(got, "<&") || strings.Contains(got, `&"`) || strings.Contains(got, "'") {
			t.Error(got)
		}
	}
}

func TestEachScriptFromTheRightIsKnownByItsLetters(t *testing.T) {
	// The first are Hebrew, Arabic, a ligature and a final form of Arabic, Phoenician and Adlam.
	for letters, want := range map[string]bool{"\u05d0\u0627\ufb56\ufe8e\U00010900\U0001e900": true, "aя\u0905\ufb01\uff21\U0001d44e": false} {
		for _, c := range letters {
			if typeset.HasRightToLeft(string(c)) != want {
				t.Errorf("%U", c)
			}
		}
	}
}
