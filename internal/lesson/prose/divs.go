package prose

import (
	"regexp"
	"slices"
	"strings"
)

// This file says what a div's or a span's attributes mean.

// attributes are those of pandoc's braces, a bare class, or the name of a MyST directive with its title.
type attributes struct {
	classes []string // in lower case
	id      string
	values  map[string]string
}

var (
	attribute = regexp.MustCompile(`([\w-]+)=("[^"]*"|'[^']*'|[^\s}]*)|([.#]?)([\w:-]+)`)
	directive = regexp.MustCompile(`^\{?(?:prf:)?([a-zA-Z][\w-]*)\}?(?::?\s+(.*))?$`)
)

func readAttributes(typed string) attributes {
	a := attributes{values: map[string]string{}}
	if m := directive.FindStringSubmatch(typed); m != nil && !strings.HasPrefix(m[2], "{") && (typed[0] != '{' || strings.Contains(typed, m[1]+"}")) {
		a.classes = []string{strings.ToLower(m[1])}
		a.values["title"] = m[2]
		return a
	}
	for _, m := range attribute.FindAllStringSubmatch(typed, -1) {
		switch {
		case m[1] != "":
			a.values[m[1]] = strings.Trim(m[2], `"'`)
		case m[3] == "#":
			a.id = m[4]
		default:
			a.classes = append(a.classes, strings.ToLower(m[4]))
		}
	}
	return a
}

func (a attributes) has(classes ...string) bool {
	return slices.ContainsFunc(a.classes, func(class string) bool { return slices.Contains(classes, class) })
}

// hides reports whether these attributes mark something that students must not see. For Quarto's conditions, a lesson counts as
// HTML, and any condition on a profile or on metadata hides.
func (a attributes) hides() bool {
	for key, value := range a.values {
		if strings.HasSuffix(key, "-profile") || strings.HasSuffix(key, "-meta") || key == "hidden" || hidingTag.MatchString(" "+key+": "+value) {
			return true
		}
	}
	if !a.has("content-hidden") {
		return a.has("notes", "hidden")
	}
	isHTML := func(format string) bool { return strings.HasPrefix(format, "html") }
	when, unless := a.values["when-format"], a.values["unless-format"]
	return (when == "" || isHTML(when)) && !isHTML(unless)
}

// A link's Markdown gives one of these two classes to every box. Such a box is headed by its name alone, with no label.
const (
	boxClass    = "admonition"
	foldedClass = "dropdown"
)

var (
	boxes = strings.Fields(`theorem lemma corollary proposition conjecture claim definition example exercise problem question remark observation proof
		algorithm note tip warning caution important attention danger info ` + boxClass)
	foldedBoxes = strings.Fields("solution answer hint spoiler details toggle " + foldedClass)
	// quartoBoxes maps the prefix of an identifier, as in #thm-main, to the kind of box.
	quartoBoxes = map[string]string{
		"thm": "theorem", "lem": "lemma", "cor": "corollary", "prp": "proposition", "cnj": "conjecture", "def": "definition",
		"exm": "example", "exr": "exercise", "rem": "remark", "sol": "solution",
	}
)

// box returns the kind of box that a div is, or "" if it is not a box.
func (a attributes) box() (kind string, isFolded bool) {
	prefix, _, _ := strings.Cut(a.id, "-")
	kind = quartoBoxes[prefix]
	for _, class := range a.classes {
		if callout, ok := strings.CutPrefix(class, "callout-"); ok || slices.Contains(boxes, class) || slices.Contains(foldedBoxes, class) {
			kind = callout
		}
	}
	return kind, slices.Contains(foldedBoxes, kind) || a.has(foldedBoxes...) || a.values["collapse"] == "true"
}

// boxTitle returns the heading of a box, such as "Theorem (Main)".
func boxTitle(kind, name string) string {
	label := strings.ToUpper(kind[:1]) + kind[1:]
	switch {
	case name == "":
		return label
	case kind == boxClass || kind == foldedClass:
		return name
	}
	return label + " (" + name + ")"
}
