//go:build exports

package main

import (
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const templateMarks = "Sets {{a, b}, {c}} and {% raw, or {{< ref >}}"

// generate builds a site whose one page holds a snippet, and checks that the snippet comes through whole.
func generate(t *testing.T, files map[string]string, page, built string, program ...string) {
	dir, command := workshop(t)
	snippet, _, _ := meander(square, "embed", "--base", "https://example.org/meander/", "--note", templateMarks, "-")
	if !strings.Contains(html.UnescapeString(snippet), "{{a, b}") {
		t.Fatalf("the snippet lacks the note: %.200s", snippet)
	}
	files[page] = "---\ntitle: Notes\n---\n\n" + snippet + "\nThe end.\n"
	for name, content := range files {
		if err := os.MkdirAll(filepath.Join(dir, filepath.Dir(name)), 0o755); err != nil {
			t.Fatal(err)
		}
		writeFile(t, dir, name, content)
	}
	if out, err := command(program[0], program[1:]...); err != nil {
		t.Fatal(err, out)
	}
	frame, _, _ := strings.Cut(snippet, "</iframe>")
	if got := readFile(t, dir, built); !strings.Contains(html.UnescapeString(got), html.UnescapeString(frame)) {
		t.Errorf("the snippet was changed: %.300s", got)
	}
}

func TestJekyllKeepsASnippetWhoseNoteLooksLikeATemplate(t *testing.T) {
	generate(t, map[string]string{}, "pages/index.md", "built/index.html", "jekyll", "build", "--source", "pages", "--destination", "built")
}

func TestHugoKeepsASnippetWithTheDocumentedSetting(t *testing.T) {
	_, rest, _ := strings.Cut(readFile(t, inRepo(t, "docs/embedding.md")), "```toml\n")
	setting, _, _ := strings.Cut(rest, "```")
	files := map[string]string{"blog/config.toml": setting, "blog/layouts/_default/single.html": "{{ .Content }}"}
	generate(t, files, "blog/content/notes.md", "blog/public/notes/index.html", "hugo", "--source", "blog")
}
