package prose_test

import (
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson/prose"
)

// These tests give each pattern that guards the HTML or a link both what it must match and its nearest misses.

func TestOnlyAnAddressThatBeginsSafelyIsALink(t *testing.T) {
	for address, isLink := range map[string]bool{
		"https://example.org": true, "http://example.org": true, "HTTPS://example.org": true, "mailto:a@example.org": true,
		"javascript:go('https://example.org')": false, "javascript:mailto:a": false, "data:text/html,http://example.org": false,
		"javascript:a&#10;https://example.org": false, "&#9;https://example.org": false, "xhttps://example.org": false,
		"https:example.org": false, "httpss://example.org": false, "mailtox:a": false, "//example.org": false, "answers.pdf#http://a": false,
	} {
		for _, form := range []string{"[a](<@>)", "![a](<@>)", "[a][r]\n\n[r]: <@>"} {
			markdown := strings.Replace(form, "@", address, 1)
			if got := html(t, markdown); strings.Contains(got, "href") != isLink {
				t.Errorf("%q gives %s", markdown, got)
			}
			if got := forLink(t, markdown); strings.Contains(got, "](") != isLink {
				t.Errorf("%q is written as %q", markdown, got)
			}
		}
	}
	if got := html(t, "<javascript:https://example.org>"); strings.Contains(got, "href") {
		t.Error(got)
	}
}

func TestAnAuthorsMarksAreEscapedWhereverTheyStand(t *testing.T) {
	const marks = `<x y="z" w='v'>`
	for _, form := range []string{
		"@", "# @", "*@*", "`@`", "    @", "```\n@\n```", "$@$", "$\\frac{@}$", "$a_{@}^{@}$", "[@]{.f}", "a^[@]", "a[^1]\n\n[^1]: @", "(a) @",
		"| @ |\n|---|\n| @ |", ":::{note} @\na\n:::", "> [!tip]- @\n> a", "![@](https://example.org)", "[a](https://example.org/\"'&lt;x)",
	} {
		markdown := strings.ReplaceAll(form, "@", marks)
		got := html(t, markdown)
		if !strings.Contains(got, "&lt;") || strings.Contains(got, "<x") || strings.Contains(got, `y="`) || strings.Contains(got, "'") {
			t.Errorf("%q gives %s", markdown, got)
		}
	}
}

// forLink returns the Markdown that a link would hold for some passages.
func forLink(t *testing.T, markdown string) (all string) {
	for _, part := range read(t, markdown).Parts {
		if passage, ok := part.(prose.Passage); ok {
			all += passage.Markdown
		}
	}
	return all
}

func TestEscapedMarksAreStillTextInALink(t *testing.T) {
	for _, markdown := range []string{
		`\*a\* \_b\_`, "\\`a\\`", `&#91;a](https://example.org)`, `[a&#93;b](https://example.org)`, `\<https://example.org>`, `\$a\$`, `&#92;(a&#92;)`,
		`&amp;lt; \&gt;`, `\%\% a \%\%`, `\![a](https://example.org)`, `\^[a](https://example.org)`, `[a](https://example.org/&gt;b)`,
		`\# a`, `\- a`, `\+ a`, `\> a`, `\: a`, `\~ a`, `1\. a`, `a\) b`, `iv\. a`, `\(a) b`, `\::: notes`, "a  \n\\===", "| a&#124;b |\n|---|",
		"`` a`b ``", "````\n```\n````",
	} {
		want := strings.ReplaceAll(html(t, markdown), " ", "")
		if written := forLink(t, markdown); strings.ReplaceAll(html(t, written), " ", "") != want {
			t.Errorf("%q is written as %q, which gives %s and not %s", markdown, written, html(t, written), want)
		}
	}
}

func TestEachWayOfHidingHidesAndNoMore(t *testing.T) {
	for _, hidden := range []string{
		"<!-- @ -->", "%% @ %%", "\\begin{comment}@\\end{comment}", "\\iffalse \\ifx a \\fi \\fill @ \\fi", "\\note<2>[item] {{a} \\} @}",
		"<template>@</template>", "<P HIDDEN>@</p>", "<p hidden><p>a</p>@</p>", `<p style="display:none">@</p>`, `<p style="visibility: hidden">@</p>`,
		`<p class="a d-none">@</p>`, "<p class=notes>@</p>", "<img hidden alt=@>", "[comment]: <> (@)", "[//]: # (@)", "---\nkey: @\n...",
		"::: hidden\n@\n:::", "::: content-hidden\n@\n:::", "::: {.content-hidden when-format=html}\n@\n:::", "::: {.a when-meta=b}\n@\n:::",
		`[@]{style="display: none"}`, "[a <!-- @ -->]{.f}", "::: note <!-- @ -->\na\n:::", "    <!-- @ -->", "## @ {.hidden}\n@\n\n## Next",
		"```{r, include = F}\n@\n```", "```{r}\n#| include: false\n@\n```", "```{code-cell}\n:tags: [remove-cell]\n@\n```", "$a % @\nb$",
		"---\na: b ---\nc: @\n---", "---\na: b\n--- c\nd: @\n---", "::: notes\n```\n:::\n```\n@\n:::", "::: {.notes .a}\n@\n:::",
		"::: when-profile=staff\n@\n:::",
	} {
		markdown := "Before\n\n" + strings.ReplaceAll(hidden, "@", "SECRET") + "\n\nAfter"
		got := html(t, markdown) + forLink(t, markdown)
		if strings.Contains(got, "SECRET") || strings.Count(got, "Before") != 2 || strings.Count(got, "After") != 2 {
			t.Errorf("%q gives %q", hidden, got)
		}
	}
}

func TestWhatOnlyResemblesAMarkIsShownAsTyped(t *testing.T) {
	for markdown, want := range map[string]string{
		"50% of %% a":                       "<p>50% of %% a</p>",
		"1 < 2 <p hidden>a</p>":             "<p>1 &lt; 2</p>",
		`\x \note{a}`:                       `<p>\x</p>`,
		"<b>a</b> <details>b</details>":     `<p>&lt;b&gt;a&lt;/b&gt;</p><details class="box"><summary>Details</summary><p>b</p></details>`,
		`<p class="footnotes">a`:            "<p>&lt;p class=&quot;footnotes&quot;&gt;a</p>",
		"[a] [//]: # b":                     "<p>[a] [//]: # b</p>",
		"> [a] [!hint]- b":                  "<blockquote><p>[a] [!hint]- b</p></blockquote>",
		"[a] b {.hidden}":                   "<p>[a] b {.hidden}</p>",
		"## a {.hidden} b":                  "[a {.hidden} b]",
		"## {a} b {#c}":                     "[{a} b]",
		"see (a) b":                         "<p>see (a) b</p>",
		`\x \def\y{z}`:                      `<p>\x </p>`,
		"a\n\n- b\n\n---\nkey: c\n---":      "<p>a</p><ul><li><p>b</p></li></ul>",
		"```r\ninclude=FALSE\n```":          "<pre translate=\"no\">include=FALSE\n</pre>",
		"```r\na #| include: false\n```":    "<pre translate=\"no\">a #| include: false\n</pre>",
		"``a`` ``b''":                       "<p><code translate=\"no\">a</code> ``b&#39;&#39;</p>",
		"a ```{`b`}":                        "<p>a ```{<code translate=\"no\">b</code>}</p>",
		"```{`a`} b```":                     "<p><code translate=\"no\">{`a`} b</code></p>",
		"\\x a\n- `some code`":              "<p>\\x a</p><ul><li><p><code translate=\"no\">some code</code></p></li></ul>",
		"a --|\nb":                          "<p>a --| b</p>",
		`[a]{b="<template"}`:                "<p>a</p>",
		"::: note\na\n:::\n:class: toggle":  `<div class="box"><header>Note</header><p>a</p></div><p>:class: toggle</p>`,
		"```meanders\na\n```":               "<pre translate=\"no\">a\n</pre>",
		"```not meander\na\n```":            "<pre translate=\"no\">a\n</pre>",
		"[a]{.f onclick=b} [c]{class=\"\"}": `<p><span class="f">a</span> c</p>`,
	} {
		if got := html(t, markdown); got != want {
			t.Errorf("%q\ngot  %s\nwant %s", markdown, got, want)
		}
	}
}

func TestACutTakesOnlyItsOwnLines(t *testing.T) {
	const markdown = "one\n<!-- a -->\ntwo\n\n[//]: # (b)\nthree\n\n::: notes\nc\n:::\nfour\n\n```{r include=FALSE}\nd\n```\nfive\n"
	if got := html(t, markdown); got != "<p>one two</p><p>three</p><p>four</p><p>five</p>" {
		t.Error(got)
	}
	want := []string{"Left out of the link: a comment (lines 2, 5); hidden notes (lines 8–10); a chunk of code that is not included (lines 13–15)."}
	if got := read(t, markdown).Remarks.Sentences(); !slices.Equal(got, want) {
		t.Error(got)
	}
}

func TestATitleLosesItsCommentAndNoMore(t *testing.T) {
	for typed, want := range map[string]string{
		"a 'b' # SECRET": "a 'b'", `a "b" # SECRET`: `a "b"`, `"a" b" # SECRET`: `a" b`, "a >\n  b": "a > b", "> # SECRET\n  a": "a", "a <!-- SECRET -->": "a",
	} {
		if got := read(t, "---\ntitle: "+typed+"\n---\n").Title; got != want {
			t.Errorf("%q gives %q", typed, got)
		}
	}
}

func TestFrontMatterIsReadBackAsWritten(t *testing.T) {
	const title = "It's *a* <!-- $b$ --> # c"
	if doc := read(t, prose.FrontMatter(title, "en'")); doc.Title != title || doc.Language != "en'" || doc.Remarks != nil {
		t.Errorf("%+v", doc)
	}
}
