// Package examples holds the built-in problems. Links refer to them by name,
// so a name and its problem never change once released.
package examples

import (
	"embed"
	"strings"
	"sync"

	"meander/core"
	"meander/core/notation"
)

// Opening names the example that the page opens on.
const Opening = "paper"

// Each file is NUMBER-NAME.txt, and opens with a comment on what to notice.
//
//go:embed problems/*.txt
var files embed.FS

type Example struct {
	Name    string
	Notice  string // one sentence on what to notice
	Problem core.Problem
	Text    string // the problem in canonical form
}

// All returns the examples, from easy to hard.
var All = sync.OnceValue(func() []Example {
	var all []Example
	for _, entry := range must(files.ReadDir("problems")) {
		text := string(must(files.ReadFile("problems/" + entry.Name())))
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".txt"), "-")
		notice, _, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
		p := must(notation.Parse(text, notation.PageLimits())).Problem
		all = append(all, Example{name, notice, p, notation.Format(p)})
	}
	return all
})

// must panics on an error. The files are embedded, so the tests would meet any such error first.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Named finds an example by its name in links.
func Named(name string) (Example, bool) {
	return find(func(e Example) bool { return e.Name == name })
}

// WithText finds the example with a canonical text.
func WithText(text string) (Example, bool) {
	return find(func(e Example) bool { return e.Text == text })
}

func find(match func(Example) bool) (Example, bool) {
	for _, e := range All() {
		if match(e) {
			return e, true
		}
	}
	return Example{}, false
}

const edited = " (edited)"

// Title returns a problem's title, given its canonical text. An example's title
// gains "(edited)" while its board or its word differs from the example's.
func Title(p core.Problem, text string) string {
	title := strings.TrimSuffix(p.Title, edited)
	e, ok := find(func(e Example) bool { return e.Problem.Title == title })
	if !ok {
		return p.Title
	}
	// The title is the first line, and choices come last.
	_, body, _ := strings.Cut(text, "\n")
	if _, original, _ := strings.Cut(e.Text, "\n"); strings.HasPrefix(body, original) {
		return title
	}
	return title + edited
}
