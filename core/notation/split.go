package notation

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/core"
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
		if capital := unicode.ToUpper(first); capital != first && unicode.ToLower(capital) == first && !isLetter(second) {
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
		if l, ok := a.letters[run[i:end]]; ok && (end == len(run) || !isDigit(rune(run[end])) && run[end] != '\'') {
			yield(l, end)
		}
	}
}

// split cuts letters written together into known names, if there is just one way.
func (w *wordReader) split(run string, start int) core.Word {
	a := w.alphabet
	if l, known := a.letters[run]; known {
		return core.Word{l}
	}
	if len(a.lengths) > 0 && len(run) > w.limits.Letters*a.lengths[len(a.lengths)-1] {
		w.tooLong(start)
	}
	ways := make([]uint8, len(run)+1) // to read each suffix: 0, 1, or 2 for more
	ways[len(run)] = 1
	for i := len(run) - 1; i >= 0; i-- {
		a.startsAt(run, i, func(_ core.Letter, end int) { ways[i] = min(2, ways[i]+ways[end]) })
	}
	switch ways[0] {
	case 0:
		w.unknownIn(run, start)
	case 2:
		w.blame(start, w.pos, excerpt(run), "can be split into names in more than one way: put spaces between them")
	}
	var letters core.Word
	for i := 0; i < len(run); {
		if len(letters) >= w.limits.Letters {
			w.tooLong(start)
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
// letters, it blames the first unknown one; otherwise the whole run.
func (w *wordReader) unknownIn(run string, start int) {
	if w.peek() == ':' && w.opensLine(w.pos) {
		w.unknownKey(w.pos)
	}
	end := w.pos
	short := !slices.ContainsFunc(w.doc.Problem.Names, func(name string) bool {
		return utf8.RuneCountInString(stemOf(name)) > 1
	})
	if stem := stemOf(run); short && strings.HasPrefix(w.src[start:], stem) {
		var unknown []field
		for i, c := range stem {
			piece := field{i, i + utf8.RuneLen(c)}
			if piece.end == len(stem) {
				piece.end = len(run)
			}
			if _, known := w.alphabet.letters[run[piece.start:piece.end]]; !known {
				unknown = append(unknown, piece)
			}
			if len(unknown) > 1 {
				break
			}
		}
		if len(unknown) == 1 {
			piece := unknown[0]
			if piece.end < len(run) {
				end = start + piece.end
			}
			run = run[piece.start:piece.end]
			start += piece.start
		}
	}
	w.unknownName(start, end, run)
}

func stemOf(name string) string { return strings.TrimRight(name, "0123456789'") }
