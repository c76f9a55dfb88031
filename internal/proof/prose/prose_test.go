package prose_test

import (
	"strings"
	"testing"

	"meander/internal/proof/prose"
)

func html(t *testing.T, markdown string) (all string) {
	doc, err := prose.Read(markdown)
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range doc.Parts {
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
		"a *b* __c__ snake_case `<d>`":          `<p>a <em>b</em> <strong>c</strong> snake_case <code translate="no">&lt;d&gt;</code></p>`,
		"<script>x</script> &lt;b&gt; <img a>":  "<p>&lt;script&gt;x&lt;/script&gt; &lt;b&gt; &lt;img a&gt;</p>",
		`$5 or $6, 2 * 3, \*x\*`:                "<p>$5 or $6, 2 * 3, *x*</p>",
		"[a](https://example.org/?a&b)":         `<p><a href="https://example.org/?a&amp;b` + opens + "a</a></p>",
		"[a](javascript:alert(1)) [b](#v=1)":    "<p>a b</p>",
		"[a](java&#115;cript:x) <data:text/x,>": "<p>a data:text/x,</p>",
		"![a cat](https://example.org/cat.png)": `<p><a href="https://example.org/cat.png` + opens + "[Image: a cat]</a></p>",
		"[blue *arcs*]{.f} [x]{.evil}":          `<p><span class="f">blue <em>arcs</em></span> <span>x</span></p>`,
		"## Name {#id .class}":                  "[Name]",
		"one\n<!-- c -->\ntwo":                  "<p>one two</p>",
		"> a\n\n3. b\n4. c":                     `<blockquote><p>a</p></blockquote><ol><li value="3"><p>b</p></li><li value="4"><p>c</p></li></ol>`,
		"- a\n\n  ```meander\n  ```\n- b":       "<ul><li><p>a</p></li></ul>[block]<ul><li><p>b</p></li></ul>",
		"(a) b\n(b) c":                          `<div class="item" data-marker="(a)"><p>b</p></div><div class="item" data-marker="(b)"><p>c</p></div>`,
		"| a |\n|---|":                          "<pre translate=\"no\">| a |\n|---|</pre>",
		"$b^-1$":                                `<p><span class="math" translate="no"><span data-name="b"><i>b</i><sup>−1</sup></span></span></p>`,
		// One formula that needs Temml sends them all there.
		"$b^-1$ $\\mathbb{Z}$": `<p><span translate="no" data-tex="b^{-1}">$b^-1$</span> <span translate="no" data-tex="\mathbb{Z}">$\mathbb{Z}$</span></p>`,
		"$$\n{a}\n- <\n$$":     "<p><span class=\"display\"><span translate=\"no\" data-tex=\"{a}\n- &lt;\">$${a}\n- &lt;$$</span></span></p>",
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
