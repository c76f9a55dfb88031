package notation

import (
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// This file holds the points at which a listing could mean two things.

var conjunctions = []string{"and", "or", "und", "et"}

// joins reports whether a name reads as a conjunction between its neighbours, as in “a and b”.
func joins(before, name, after string) bool {
	return slices.Contains(conjunctions, name) && isShort(before) && isShort(after)
}

// weighDoubts lets a doubtful name be an element if the word, or the other function, shows that it is one.
func (r *reader) weighDoubts(listings []*listing, f, h *function) {
	doubts := map[string]int{}
	for _, l := range listings {
		for _, d := range l.doubtful {
			doubts[d.Text]++
		}
	}
	if len(doubts) == 0 {
		return
	}
	used := r.lettersAmong(r.doc.Problem.Names)
	for _, l := range listings {
		for _, d := range l.doubtful {
			e := r.elements[d.Text]
			if used[d.Text] || doubts[d.Text] == 1 && f.placed[e] && h.placed[e] {
				continue
			}
			if d.amongSets {
				l.outsideSets(e, d.Span)
			}
			i := slices.IndexFunc(l.tokens, func(t lex.Token) bool { return t.Span == d.Span })
			if joins(l.tokens[i-1].Text, d.Text, l.tokens[i+1].Text) || !f.placed[e] || !h.placed[e] {
				r.blame(d.Span, d.Text, "may join two elements or two fibres: "+canonicalForm+". If it is an element, put it in quotes")
			}
			r.note("The word “" + d.Text + "” is read as the name of an element.")
		}
	}
}

// hasGap reports whether a gap of some kind stands inside a fibre.
func (l *listing) hasGap(fibre []core.Element, gap lex.Gap) bool {
	return slices.ContainsFunc(fibre[1:], func(e core.Element) bool { return l.gaps[e] == gap })
}

// undivided reports whether the function was written as one list, with no bar, arrow or second pair of brackets.
func (l *listing) undivided() bool { return len(l.fibres) == 1 && !l.byValues() }

// mixesCommas reports whether the function is written as a b, c d.
func (l *listing) mixesCommas() bool {
	return l.undivided() && l.hasGap(l.fibres[0], lex.Comma) && l.hasGap(l.fibres[0], lex.Space)
}

// regroup cuts an undivided list at its line breaks, and at its commas if the
// writer puts those between fibres. Either way it says how a doubtful gap was read.
func (l *listing) regroup(commasDivide bool) {
	if l.byValues() {
		return
	}
	if !l.undivided() {
		for _, fibre := range l.fibres {
			if l.hasGap(fibre, lex.Break) || l.hasGap(fibre, lex.Comma) && l.hasGap(fibre, lex.Space) {
				l.note("In " + l.key + ", the fibre of " + l.nameOf(fibre[0]) + " is read as going on past a comma or a line break. To end it there, write |.")
				return
			}
		}
		return
	}
	list := l.fibres[0]
	l.fibres, l.labels = nil, nil
	for i, e := range list {
		if i > 0 && l.gaps[e] == lex.Break {
			l.note("Each line is read as a fibre, as if | stood between them.")
			l.endFibre(false)
		} else if i > 0 && l.gaps[e] == lex.Comma && commasDivide {
			l.note("The commas are read as separating fibres, as | does.")
			l.endFibre(false)
		}
		l.pending = append(l.pending, e)
	}
	l.endFibre(false)
}

// noteStrays points out what a misspelt element looks like: each function
// names something that the other does not.
func (r *reader) noteStrays(f, h *function) {
	only := func(in, notIn *function) string {
		for e := range core.Element(len(r.elements)) {
			if in.placed[e] && !notIn.placed[e] {
				return r.nameOf(e)
			}
		}
		return ""
	}
	if a, b := only(f, h), only(h, f); a != "" && b != "" {
		r.note("Only f names " + a + ", and only h names " + b + ". Each is alone in its other fibre; is one misspelt?")
	}
}
