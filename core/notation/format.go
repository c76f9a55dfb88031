package notation

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"meander/core"
)

// Format writes a problem in canonical form. Parse reads it back.
func Format(p core.Problem) string {
	var b strings.Builder
	for _, e := range entries(p, textStyle) {
		b.WriteString(strings.TrimRight(e.key+": "+e.value, " ") + "\n")
	}
	return b.String()
}

// FormatWord writes a word as the canonical form does.
func FormatWord(w core.Word, names []string) string { return formatWord(w, names, " ") }

// A style is the punctuation of text or of links.
type style struct{ item, fibre, times, corner string }

var (
	textStyle = style{item: " ", fibre: " | ", times: " ", corner: "="}
	linkStyle = style{item: ",", fibre: "|", times: "*", corner: ":"}
)

type entry struct{ key, value string }

// entries returns the keys that a problem needs, with their values.
func entries(p core.Problem, s style) []entry {
	name := func(e core.Element) string { return p.Names[e] }
	fibre := func(f []core.Element) string { return join(f, s.item, name) }
	position := func(i int) string { return strconv.Itoa(i + 1) }
	arc := func(a core.Arc) string { return position(a.Left) + "-" + position(a.Right) }
	corner := func(c core.Corner) string { return position(c.Position) + s.corner + name(c.Element) }
	label := func(l string) string {
		if l == "" {
			return "?"
		}
		return l
	}
	values := []string{
		oneLine(p.Title), join(p.F, s.fibre, fibre), join(p.H, s.fibre, fibre),
		join(p.RowLabels, s.item, label), join(p.ColumnLabels, s.item, label),
		formatWord(p.Word, p.Names, s.times),
		join(p.Choices.PairF, s.item, arc), join(p.Choices.PairH, s.item, arc),
		join(p.Choices.Starts, s.item, position), join(p.Choices.Corners, s.item, corner),
	}
	var needed []entry
	for i, key := range keys {
		if values[i] != "" || key == "f" || key == "h" || key == "word" {
			needed = append(needed, entry{key, values[i]})
		}
	}
	return needed
}

func formatWord(w core.Word, names []string, times string) string {
	return join(w, times, func(l core.Letter) string {
		if l.Sign < 0 {
			return names[l.Element] + "^-1"
		}
		return names[l.Element]
	})
}

func join[T any](items []T, separator string, format func(T) string) string {
	var b strings.Builder
	for i, item := range items {
		if i > 0 {
			b.WriteString(separator)
		}
		b.WriteString(format(item))
	}
	return b.String()
}

// oneLine is the canonical form of a title: composed, with single spaces and
// no control characters.
func oneLine(title string) string {
	return norm.NFC.String(strings.Join(strings.FieldsFunc(title, func(c rune) bool {
		return unicode.IsSpace(c) || unicode.IsControl(c) || c == '\ufeff' || c == '\ufffe' || c == '\uffff'
	}), " "))
}
