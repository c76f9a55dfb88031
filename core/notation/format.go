package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"meander/core"
)

// Format writes a problem in canonical form. Parse reads it back.
func Format(p core.Problem) string {
	return join(entries(p, textStyle), "", func(e entry) string { return strings.TrimRight(e.key+": "+e.value, " ") + "\n" })
}

// FormatWord writes a word as the canonical form does.
func FormatWord(w core.Word, names []string) string {
	name := speller(names)
	return join(w, " ", func(l core.Letter) string {
		if l.Sign < 0 {
			return name(l.Element) + "^-1"
		}
		return name(l.Element)
	})
}

// speller returns a function that spells an element's name. It works each spelling out once.
func speller(names []string) func(core.Element) string {
	spelt := map[core.Element]string{}
	return func(e core.Element) string {
		if spelt[e] == "" {
			spelt[e] = spelling(names[e])
		}
		return spelt[e]
	}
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
	name := speller(p.Names)
	isBareTuple := func(e core.Element) bool { return strings.HasPrefix(name(e), "(") }
	// Unless a letter of the word shows that (a,b) is a name and not a fibre, quotes must.
	wordShows := slices.ContainsFunc(p.Word, func(l core.Letter) bool { return isBareTuple(l.Element) && name(l.Element) != "()" })
	member := func(e core.Element) string {
		if isBareTuple(e) && !wordShows {
			return `"` + name(e) + `"`
		}
		return name(e)
	}
	fibre := func(f []core.Element) string { return join(f, s.item, member) }
	position := func(i int) string { return strconv.Itoa(i + 1) }
	arc := func(a core.Arc) string { return position(a.Left) + "-" + position(a.Right) }
	corner := func(c core.Corner) string { return position(c.Position) + s.corner + name(c.Element) }
	label := func(l string) string {
		if bareLabel(l) == l { // A label may be negative without quotes.
			return cmp.Or(l, "?")
		}
		return spelling(l)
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
	name := speller(names)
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
		b.WriteString(name(l.Element))
		if i == 0 && l.Sign < 0 {
			b.WriteString("^-1")
		}
	}
	return b.String()
}

func join[T any](items []T, separator string, format func(T) string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = format(item)
	}
	return strings.Join(parts, separator)
}

// oneLine is the canonical form of a title: composed, with single spaces and
// no control characters.
func oneLine(title string) string {
	return norm.NFC.String(strings.Join(strings.FieldsFunc(title, func(c rune) bool {
		return unicode.IsSpace(c) || unicode.IsControl(c) || c == '\ufeff' || c == '\ufffe' || c == '\uffff'
	}), " "))
}
