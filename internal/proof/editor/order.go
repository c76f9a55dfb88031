package editor

import (
	"slices"

	"meander/core"
)

// A problem that has been edited keeps its elements' numbers, and one that is read from a link numbers them along its
// rows. A mend must give the same word for both, so it is worked out in the second numbering.

// A numbering gives each element a new number.
type numbering []core.Element

// alongRows returns the numbering that follows a problem's rows, and its inverse.
func alongRows(p core.Problem) (there, back numbering) {
	back = slices.Concat(p.F...)
	there = make(numbering, len(back))
	for number, e := range back {
		there[e] = core.Element(number)
	}
	return there, back
}

func (n numbering) elements(old []core.Element) (elements []core.Element) {
	for _, e := range old {
		elements = append(elements, n[e])
	}
	return elements
}

func (n numbering) fibres(old core.Fibres) (fibres core.Fibres) {
	for _, fibre := range old {
		fibres = append(fibres, n.elements(fibre))
	}
	return fibres
}

func (n numbering) word(old core.Word) core.Word {
	word := slices.Clone(old)
	for i, l := range word {
		word[i].Element = n[l.Element]
	}
	return word
}

// board renumbers what a mend looks at: the names, the two functions and the word.
func (n numbering) board(p core.Problem) core.Problem {
	names := make([]string, len(p.Names))
	for e, name := range p.Names {
		names[n[e]] = name
	}
	return core.Problem{Names: names, F: n.fibres(p.F), H: n.fibres(p.H), Word: n.word(p.Word)}
}

// onto gives a problem the word that was found for it in another numbering.
func (n numbering) onto(p core.Problem, f Followed) Followed {
	if f.Way != Kept {
		p.Word = n.word(f.Problem.Word)
		p.Choices = core.Choices{}
	}
	f.Problem = p
	if found := f.StandIns; found != nil {
		f.StandIns = map[core.Element]core.Word{}
		for e, word := range found {
			f.StandIns[n[e]] = n.word(word)
		}
	}
	return f
}
