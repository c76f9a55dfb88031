package notation

import (
	"slices"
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
func FormatWord(w core.Word, names []string) string {
	return join(w, " ", func(l core.Letter) string {
		if l.Sign < 0 {
			return names[l.Element] + "^-1"
		}
		return names[l.Element]
	})
}

// A style is the punctuation of text or of links.
type style struct {
	item, fibre, corner string
	word                func(core.Word, []string) string
}

var (
	textStyle = style{item: " ", fibre: " | ", corner: "=", word: FormatWord}
	linkStyle = style{item: ",", fibre: ";", corner: ":", word: linkWord}
)

type entry struct{ key, value string }

// entries returns the keys that a problem needs, with their values.
func entries(p core.Problem, s style) []entry {
	name := func(e core.Element) string { return p.Names[e] }
	member := name
	if !slices.ContainsFunc(p.Word, func(l core.Letter) bool { return isTuple(name(l.Element)) && name(l.Element) != "()" }) {
		// No letter of the word shows that (a,b) is a name and not a fibre, so quotes must.
		member = func(e core.Element) string {
			if isTuple(name(e)) {
				return `"` + name(e) + `"`
			}
			return name(e)
		}
	}
	fibre := func(f []core.Element) string {
		members := make([]string, len(f))
		for i, e := range f {
			members[i] = member(e)
			if s.item == " " && i > 0 && i+1 < len(f) && joins(name(f[i-1]), name(e), name(f[i+1])) {
				members[i] = `"` + name(e) + `"`
			}
		}
		return strings.Join(members, s.item)
	}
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
		s.word(p.Word, p.Names),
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

// linkWord writes a b⁻¹ c as a/b.c. Only an inverse that comes first needs an
// exponent, and a dot after that could be read as a decimal point.
func linkWord(w core.Word, names []string) string {
	var b strings.Builder
	for i, l := range w {
		switch {
		case i == 0:
		case l.Sign < 0:
			b.WriteByte('/')
		case i == 1 && w[0].Sign < 0:
			b.WriteByte(' ')
		default:
			b.WriteByte('.')
		}
		b.WriteString(names[l.Element])
		if i == 0 && l.Sign < 0 {
			b.WriteString("^-1")
		}
	}
	return b.String()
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
