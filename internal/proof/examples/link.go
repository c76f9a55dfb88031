package examples

import (
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
)

// Link is notation.Link, but names the example if the problem, given with its canonical text, is one.
func Link(p core.Problem, text string) string {
	if e, ok := WithText(text); ok {
		return "v=1&example=" + e.Name
	}
	return notation.Link(p)
}

// Follow is notation.ParseLink with the key example. Any keys of the problem
// that stand beside it replace the example's own.
func Follow(link string, limits notation.Limits) (notation.Fragment, error) {
	f, err := notation.ParseLink(link, limits)
	name, named := f.Options["example"]
	if v := f.Options["v"]; !named || err != nil && v != "" && v != "1" {
		return f, err
	}
	e, known := Named(name)
	if !known {
		var names []string
		for _, e := range All() {
			names = append(names, e.Name)
		}
		return f, &notation.Error{Line: 1, Column: 1, Message: "the link names an example that does not exist: there are " + strings.Join(names, ", ")}
	}
	given := "\n" + f.Text
	for line := range strings.Lines(e.Text) {
		if key, _, _ := strings.Cut(line, ":"); !strings.Contains(given, "\n"+key+":") {
			f.Text += line
		}
	}
	f.Document, err = notation.Parse(f.Text, limits)
	return f, err
}

// IsLink tells a link from problem text.
func IsLink(text string) bool {
	holds := func(key string) bool { return strings.Contains("#"+text, key) }
	return !strings.ContainsAny(text, " \n\r") && slices.ContainsFunc([]string{"#v=", "&h=", "#example=", "#lesson=", "&example=", "#practice=", "#course="}, holds)
}
