package notation

import (
	"maps"
	"slices"
	"unicode"
	"unicode/utf8"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// An alphabet holds every spelling of a single letter.
type alphabet struct {
	letters map[string]core.Letter
	lengths []int // of the spellings, in bytes, increasing
}

// newAlphabet knows each name, and the capital of each one-letter stem as its
// inverse unless that is a name too.
func newAlphabet(names []string) alphabet {
	letters := make(map[string]core.Letter, 2*len(names))
	lengths := map[int]bool{}
	for e, name := range names {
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
	return alphabet{letters, slices.Sorted(maps.Keys(lengths))}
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
	if len(a.lengths) > 0 && len(run) > w.limits.Letters*a.lengths[len(a.lengths)-1] {
		w.tooLong(t)
	}
	ways := make([]uint8, len(run)+1) // to read each suffix: 0, 1, or 2 for more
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
	if t.End-t.Start >= len(stem) && w.quote(t.Span)[:len(stem)] == stem { // it was typed as it is spelt
		place.Start += piece.Start
		if piece.End < len(t.Text) {
			place.End = t.Start + piece.End
		}
	}
	w.unknownName(place, t.Text[piece.Start:piece.End])
}
