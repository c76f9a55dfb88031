package prose_test

import (
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson/prose"
)

func read(t *testing.T, markdown string) *prose.Document {
	doc, err := prose.Read(markdown, func(prose.Block) ([]string, error) { return nil, nil })
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func html(t *testing.T, markdown string) (all string) {
	for _, part := range read(t, markdown).Parts {
		switch part := part.(type) {
		case prose.Passage:
			all += part.HTML
		case prose.Heading:
			all += "[" + strings.TrimSpace(part.Name.HTML) + "]"
		case prose.Block:
			all += "[block]"
		}
	}
	return all
}

func TestMarkdownIsSetAndTextStaysText(t *testing.T) {
	const opens = `" target="_blank" rel="noopener noreferrer">`
	for markdown, want := range map[string]string{
		"a *b* __c__ snake_case `<d>`":               `<p>a <em>b</em> <strong>c</strong> snake_case <code translate="no">&lt;d&gt;</code></p>`,
		"<script>x</script> &lt;b&gt; <img a>":       "<p>&lt;script&gt;x&lt;/script&gt; &lt;b&gt; &lt;img a&gt;</p>",
		`$5 or $6, 2 * 3, \*x\*`:                     "<p>$5 or $6, 2 * 3, *x*</p>",
		"[a](https://example.org/?a&b)":              `<p><a href="https://example.org/?a&amp;b` + opens + "a</a></p>",
		"[a](javascript:alert(1)) [b](#v=1)":         "<p>a b</p>",
		"[a](java&#115;cript:x) <data:text/x,>":      "<p>a data:text/x,</p>",
		"![a cat](https://example.org/cat.png)":      `<p><a href="https://example.org/cat.png` + opens + "[Image: a cat]</a></p>",
		"[blue *arcs*]{.f} [x]{.evil}":               `<p><span class="f">blue <em>arcs</em></span> x</p>`,
		"## Name {#id .class}":                       "[Name]",
		"one\n<!-- c -->\ntwo":                       "<p>one two</p>",
		"> a\n\n3. b\n4. c":                          `<blockquote><p>a</p></blockquote><ol><li value="3"><p>b</p></li><li value="4"><p>c</p></li></ol>`,
		"- a\n\n  ```meander\n  ```\n- b":            "<ul><li><p>a</p></li></ul>[block]<ul><li><p>b</p></li></ul>",
		"(a) b\n(b) c":                               `<div class="item" data-marker="(a)"><p>b</p></div><div class="item" data-marker="(b)"><p>c</p></div>`,
		"| a | $|b|$ |\n|---|--:|\n| c | d |":        `<table><tr><th>a</th><th data-align="right"><span class="math" translate="no">|<span data-name="b"><i>b</i></span>|</span></th></tr><tr><td>c</td><td data-align="right">d</td></tr></table>`,
		"a[^n] b^[c]\n\n[^n]: short":                 `<p>a<sup>1</sup> b<sup>2</sup></p><div class="item footnote" data-marker="1"><p>short</p></div><div class="item footnote" data-marker="2"><p>c</p></div>`,
		"::: {.theorem name=\"Main\"}\na\n:::":       `<div class="box"><header>Theorem (Main)</header><p>a</p></div>`,
		"::: {.callout-tip}\n## Look\na\n:::":        `<div class="box"><header>Tip (Look)</header><p>a</p></div>`,
		"> [!hint]- Look\n> a":                       `<details class="box"><summary>Hint (Look)</summary><p>a</p></details>`,
		"<details><summary>Why</summary>a</details>": `<details class="box"><summary>Why</summary><p>a</p></details>`,
		":::{note} Look\na\n:::":                     `<div class="box"><header>Note (Look)</header><p>a</p></div>`,
		"``a'' and ``b''":                            "<p>``a&#39;&#39; and ``b&#39;&#39;</p>",
		"**粗体。**字":                                   "<p><strong>粗体。</strong>字</p>",
		"---\n\n# One\n\n---\n\n# Two":               "[One][Two]",
		`\x \(b\)`:                                   `<p>\x <span class="math" translate="no"><span data-name="b"><i>b</i></span></span></p>`,
		"$b^-1$":                                     `<p><span class="math" translate="no"><span data-name="b"><i>b</i><sup>−1</sup></span></span></p>`,
		// One formula that needs Temml sends them all there.
		"$b^-1$ $\\mathbb{Z}$": `<p><span translate="no" data-formula="0">$b^-1$</span> <span translate="no" data-formula="1">$\mathbb{Z}$</span></p>`,
		"$$\n{a}\n- <\n$$":     "<p><span class=\"display\"><span translate=\"no\" data-formula=\"0\">$${a} - &lt;$$</span></span></p>",
	} {
		if got := strings.TrimSpace(html(t, markdown)); strings.ReplaceAll(got, " </p>", "</p>") != want {
			t.Errorf("%q\ngot  %s\nwant %s", markdown, got, want)
		}
	}
}

func TestANoteHasOnlyEmphasisAndFormulas(t *testing.T) {
	for note, want := range map[string]string{
		"1. a *b* [l](u) `c` <b>": "1. a <em>b</em> [l](u) `c` &lt;b&gt;",
		"     # one\ntwo\n\nשלום": `# one two <span class="paragraph"></span>שלום`,
	} {
		if got := prose.Note(note).HTML(); got != want {
			t.Errorf("%q: got %s", note, got)
		}
	}
}

func TestFormulasAreFoundAndGivenTheirMacros(t *testing.T) {
	for markdown, want := range map[string][]prose.Formula{
		`\({x}\) and \[{y}\]`:                              {{TeX: "{x}"}, {TeX: "{y}", Display: true}},
		"so $${a}\n+ b$$ holds":                            {{TeX: "{a} + b", Display: true}},
		"\\begin{align*}\na &= b \\\\\n- c\n\\end{align*}": {{TeX: `\begin{align*} a &= b \\ - c \end{align*}`, Display: true}},
		`$a \text{ if $b$}$, \eqref{e}`:                    {{TeX: `a \text{ if $b$}`}, {TeX: `\eqref{e}`}},
		"\\newcommand{\\Z}{Z}\n\n$\\newcommand{\\K}[1]{\\Z_#1}$\n\n# Later\n$\\K n$": {{TeX: `\def\Z{Z}\def\K#1{\Z_#1}\K n`}},
	} {
		doc, err := prose.Read(markdown, nil)
		if err != nil || !slices.Equal(doc.Formulas, want) {
			t.Errorf("%q: %v, %v", markdown, doc.Formulas, err)
		}
	}
}

func TestATitleIsReadInEachOfYAMLsForms(t *testing.T) {
	for _, title := range []string{">-\n  It's a\n  title", "'It''s a title'", `"It's a title" # c`, "It's a\n  title"} {
		if doc, err := prose.Read("\n---\ntitle: "+title+"\nlang: en\n---\n", nil); err != nil || doc.Title != "It's a title" {
			t.Errorf("%q gives %q, %v", title, doc.Title, err)
		}
	}
}

func TestOnlySingleDollarsCanBeMoney(t *testing.T) {
	for markdown, isFormula := range map[string]bool{
		"$a$": true, "$$ a $$": true, `\( a \)`: true, "$$a$$5": true, `$a\ $`: true,
		"$ a$": false, "$a $": false, "$a$5": false, `\(\)`: false, `\x $`: false, `\x $a$`: true,
	} {
		if got := html(t, markdown); strings.Contains(got, `translate="no"`) != isFormula {
			t.Errorf("%q gives %s", markdown, got)
		}
	}
}
