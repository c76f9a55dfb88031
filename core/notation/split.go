package notation

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/core"
	"meander/core/notation/internal/lex"
	"meander/internal/text/greek"
	"meander/internal/text/slip"
)

// An alphabet holds every spelling of a single letter.
type alphabet struct {
	letters map[string]core.Letter
	quoted  map[string]bool // the names that need quotes
	lengths []int           // the spellings' lengths in bytes, increasing
}

// newAlphabet knows each name, and the capital of each one-letter stem as its
// inverse unless that is a name too.
func newAlphabet(names []string) alphabet {
	letters := make(map[string]core.Letter, 2*len(names))
	lengths := map[int]bool{}
	quoted := map[string]bool{}
	for e, name := range names {
		if needsQuotes(name) {
			quoted[name] = true
			continue
		}
		first, size := utf8.DecodeRuneInString(name)
		second, _ := utf8.DecodeRuneInString(name[size:])
		if capital := unicode.ToUpper(first); capital != first && unicode.ToLower(capital) == first && !lex.IsLetter(second) {
			letters[string(capital)+name[size:]] = core.Letter{Element: core.Element(e), Sign: -1}
		}
	}
	for e, name := range names {
		letters[name] = core.Letter{Element: core.Element(e), Sign: 1}
	}
	for spelling := range letters {
		lengths[len(spelling)] = true
	}
	return alphabet{letters, quoted, slices.Sorted(maps.Keys(lengths))}
}

// startsAt yields each letter that run spells from byte i on, and where it
// ends. A run of digits is never cut, nor parted from its stem.
func (a alphabet) startsAt(run string, i int, yield func(l core.Letter, end int)) {
	for _, length := range a.lengths {
		end := i + length
		if end > len(run) {
			return
		}
		if l, ok := a.letters[run[i:end]]; ok && (end == len(run) || !lex.IsDigit(rune(run[end])) && run[end] != '\'') {
			yield(l, end)
		}
	}
}

// split cuts letters written together into known names, if there is just one way.
func (w *wordReader) split(t lex.Token) core.Word {
	a, run := w.alphabet, t.Text
	ways := make([]uint8, len(run)+1) // the number of ways to read each suffix, with 2 for any more
	ways[len(run)] = 1
	for i := len(run) - 1; i >= 0; i-- {
		a.startsAt(run, i, func(_ core.Letter, end int) { ways[i] = min(2, ways[i]+ways[end]) })
	}
	switch ways[0] {
	case 0:
		w.unknownIn(t)
	case 2:
		w.blame(t.Span, excerpt(run), "can be split into names in more than one way: put spaces between them")
	}
	var letters core.Word
	for i := 0; i < len(run); {
		if len(letters) >= w.limits.Letters {
			w.tooLong(t)
		}
		a.startsAt(run, i, func(l core.Letter, end int) {
			if ways[end] > 0 {
				letters = append(letters, l)
				i = end
			}
		})
	}
	return letters
}

// unknownIn blames a run that cannot be split. Where all stems are single
// letters and just one is unknown, it blames that one.
func (w *wordReader) unknownIn(t lex.Token) {
	w.refuseUnknownKey()
	stem := stemOf(t.Text)
	allShort := !slices.ContainsFunc(w.names, func(name string) bool { return !isShort(name) })
	var unknown []lex.Span // within the token's text
	for i, c := range stem {
		piece := lex.Span{Start: i, End: i + utf8.RuneLen(c)}
		if piece.End == len(stem) {
			piece.End = len(t.Text)
		}
		if _, known := w.alphabet.letters[t.Text[piece.Start:piece.End]]; !known && len(unknown) < 2 {
			unknown = append(unknown, piece)
		}
	}
	if !allShort || len(unknown) != 1 {
		w.unknownName(t.Span, t.Text)
	}
	piece, place := unknown[0], t.Span
	if t.End-t.Start >= len(stem) && w.quote(t.Span)[:len(stem)] == stem { // The run was typed in its canonical spelling.
		place.Start += piece.Start
		if piece.End < len(t.Text) {
			place.End = t.Start + piece.End
		}
	}
	w.unknownName(place, t.Text[piece.Start:piece.End])
}

// unknownName fails on a name that is no element, and offers a way on.
func (r *reader) unknownName(place lex.Span, name string) {
	names := r.doc.Problem.Names
	hasPrime := func(name string) bool { return strings.HasSuffix(name, "'") }
	if base := strings.TrimSuffix(name, "'"); slices.Contains(names, base) && !slices.ContainsFunc(names, hasPrime) {
		r.blame(place, excerpt(name), "is not an element, and a prime is never an inverse: write an inverse as "+excerpt(base)+"^-1")
	}
	home := "f or h"
	if r.set != nil {
		home = r.set.key
	}
	err := errorAt(r.text, place.Start, place.End, excerpt(name)+" is not an element: add it to "+home)
	err.Subject = excerpt(name)
	if utf8.RuneCountInString(name) <= maxName {
		err.WithUnknown = r.withElement(name)
		err.Unknown = name
		err.Suggestion = resembling(name, names)
	}
	if err.Suggestion != "" {
		err.Message += ", or did you mean " + excerpt(err.Suggestion) + "?"
	}
	panic(err)
}

// withElement returns the text with a new fibre at the end of f, or "" if f is not a listing.
func (r *reader) withElement(name string) string {
	if r.f == nil {
		return ""
	}
	name = spelling(name)
	entry := " | " + name
	if r.f.tokens.Has("=", ":=") || r.f.tokens.Has(arrows...) {
		value := name
		for n := 1; slices.Contains(r.f.labels, strings.Trim(value, `"`)); n++ {
			value = strconv.Itoa(n)
		}
		entry = ", " + name + " -> " + value
	}
	end := max(r.section("f").sign.End, r.f.tokens.Span().End)
	return r.text[:end] + entry + r.text[end:]
}

// resembling returns a name that differs from the given one in case, or is the
// Greek letter that it spells, or else differs by one slip. Single letters all
// differ by one slip, so they suggest nothing.
func resembling(name string, names []string) string {
	best := ""
	typed := []rune(name)
	letter, spelt := greek.Letter(`\` + stemOf(name))
	inGreek := string(letter) + name[len(stemOf(name)):]
	for _, candidate := range names {
		if strings.EqualFold(candidate, name) || spelt && candidate == inGreek {
			return candidate
		}
		dropsPrime := strings.HasPrefix(name, candidate+"'") // The prime may have meant an inverse.
		if other := []rune(candidate); best == "" && !dropsPrime && len(typed)+len(other) > 2 && slip.OneApart(typed, other) {
			best = candidate
		}
	}
	return best
}
