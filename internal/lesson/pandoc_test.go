//go:build exports

package lesson_test

import (
	"errors"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
)

// listParts is a filter that prints each block, formula, table and footnote that the class would see.
const listParts = `local function say(...) io.stderr:write(table.concat({ ... }, " "), "\0") end
return {
  { Div = function(div) return div.classes:includes("notes") and {} or nil end },
  {
    CodeBlock = function(block) if block.classes:includes("meander") then say("block", block.text) end end,
    Math = function(math) say(math.mathtype, math.text) end,
    Table = function(t) say("table", #t.colspecs, #t.head.rows + (t.bodies[1] and #t.bodies[1].body or 0)) end,
    Note = function(note) say("footnote", pandoc.utils.stringify(note.content[1])) end,
  },
}`

var awkwardMathematics = []string{
	`$a$, $5 or $6`, `$ a$ and $b $`, `$a$5`, `\$a\$ and $b\$c$`, "$a\nb$", "$a\n\nb$", `$$a$$ in $$b$$ a line`, "so $$a\n+ b\n- c$$ holds", "$$\na\n=\nb\n$$",
	`\(a\) and \[b\]`, "\\[\na\n+ b\n\\]", `$a \text{ if $b$ holds}$`, "`$a$` and $b`c$", `*$a*b$* and $c_1$ or $d_2$`, `$2^n3$ and $2^a3^b$`, "- $$a\n  + b$$\n- $c$",
	"> $$a\n> + b$$", "## On $a$ {#a}", `[$a$]{.f} and [$b$](https://example.org)`, "``a $b$'' and $d$", `$a$$b$`, `$a<b$ and $c>d$`, "    $a$", `$\{a\}$ and $[a,b]$`,
	"| a | b |\n|---|---|\n| c | d |", "a | b\n--|--\nc | d\ne | f", "| $|a|$ | `b|c` |\n|:-:|--:|\n| d | e |", "| a |\n|---|\n| b | c |", "| a | b |\n|---|---|\n| c |",
	"- Item\n\n  | a | b |\n  |---|---|\n  | c | d |", "> | a | b |\n> |---|---|\n> | c | d |", "| a \\| b | c |\n|---|---|\n| d | e |", "a | b",
	"a[^1]\n\n[^1]: short", "a[^n] b[^m]\n\n[^m]: two words\n\n[^n]: one\n\n    more", "a^[inline words]", "a^[with [brackets] inside]", "[^early]: defined first\n\na[^early]",
	"a[^none]", "[^unused]: nothing", "- a[^1]\n\nBLOCK z6\n\n[^1]: after a block", "| a[^1] |\n|---|\n| b |\n\n[^1]: in a table", "`a[^1]`\n\n[^1]: in code",
}

var (
	typedFormula = regexp.MustCompile(`data-formula="\d+">(\$\$?)([^<]*?)\$\$?</span>`)
	tableHTML    = regexp.MustCompile(`<table>.*?</table>`)
	footnoteHTML = regexp.MustCompile(`footnote" data-marker="\d+"><p>(.*?)</p>`)
)

// partsOf lists what listParts would, from our own reading.
func partsOf(doc *prose.Document) (parts []string) {
	var all string
	for _, part := range doc.Parts {
		switch part := part.(type) {
		case prose.Block:
			parts = append(parts, "block "+strings.Join(part.Body, "\n"))
		case prose.Heading:
			all += part.Name.HTML
		case prose.Passage:
			all += part.HTML
		}
	}
	for _, m := range typedFormula.FindAllStringSubmatch(all, -1) {
		parts = append(parts, map[string]string{"$": "InlineMath ", "$$": "DisplayMath "}[m[1]]+html.UnescapeString(m[2]))
	}
	for _, table := range tableHTML.FindAllString(all, -1) {
		parts = append(parts, fmt.Sprint("table ", strings.Count(table, "</th>"), " ", strings.Count(table, "<tr>")))
	}
	for _, m := range footnoteHTML.FindAllStringSubmatch(all, -1) {
		parts = append(parts, "footnote "+m[1])
	}
	return parts
}

// byKind evens out the spaces, and keeps the order within each kind of part.
func byKind(parts []string) []string {
	for i, part := range parts {
		parts[i] = strings.Join(strings.Fields(part), " ")
	}
	slices.SortStableFunc(parts, func(a, b string) int { return strings.Compare(a[:1], b[:1]) })
	return parts
}

func TestPandocFindsTheSameParts(t *testing.T) {
	filter := filepath.Join(t.TempDir(), "parts.lua")
	if err := os.WriteFile(filter, []byte(listParts), 0o644); err != nil {
		t.Fatal(err)
	}
	files := []string{lecture(t), lesson.Source}
	for _, text := range slices.Concat(awkward, awkwardMathematics) {
		files = append(files, withBlocks(text))
	}
	for _, file := range files {
		file += "\n${x}$\n" // This leaves every formula as it was typed.
		var printed strings.Builder
		pandoc := exec.Command("pandoc", "--quiet", "-f", "markdown+tex_math_single_backslash-latex_macros", "--lua-filter", filter, "-t", "native")
		pandoc.Stdin = strings.NewReader(file)
		pandoc.Stderr = &printed
		doc, err := prose.Read(file, func(prose.Block) ([]string, error) { return nil, nil })
		if err := errors.Join(err, pandoc.Run()); err != nil {
			t.Fatal(err)
		}
		theirs := byKind(strings.Split(strings.TrimSuffix(printed.String(), "\x00"), "\x00"))
		if ours := byKind(partsOf(doc)); !slices.Equal(ours, theirs) {
			t.Errorf("in %.300q\npandoc finds %q\nand we find %q", file, theirs, ours)
		}
	}
}
