package editor

import (
	"slices"

	"meander/core"
)

// A numbering gives each element a new number.
type numbering func(core.Element) core.Element

func (n numbering) elements(old []core.Element) []core.Element {
	elements := slices.Clone(old)
	for i, e := range old {
		elements[i] = n(e)
	}
	return elements
}

func (n numbering) fibres(old core.Fibres) core.Fibres {
	fibres := slices.Clone(old)
	for i, fibre := range old {
		fibres[i] = n.elements(fibre)
	}
	return fibres
}

func (n numbering) word(old core.Word) core.Word {
	word := slices.Clone(old)
	for i, l := range old {
		word[i].Element = n(l.Element)
	}
	return word
}

// board renumbers what a mend looks at: the names, the two functions and the word.
func (n numbering) board(p core.Problem) core.Problem {
	names := make([]string, len(p.Names))
	for e, name := range p.Names {
		names[n(core.Element(e))] = name
	}
	return core.Problem{Names: names, F: n.fibres(p.F), H: n.fibres(p.H), Word: n.word(p.Word)}
}

// inRowOrder runs a mend with the elements numbered along the rows, and gives its word to the problem. An edited
// problem keeps its elements' numbers, but one that is read from a link numbers them along its rows, and a mend
// must give the same word for both.
func inRowOrder(p core.Problem, mend func(numbering) Outcome) Outcome {
	order := slices.Concat(p.F...)
	numbers := make([]core.Element, len(order))
	for number, e := range order {
		numbers[e] = core.Element(number)
	}
	f := mend(func(e core.Element) core.Element { return numbers[e] })
	back := numbering(func(number core.Element) core.Element { return order[number] })
	if f.Way != Kept {
		p = withWord(p, back.word(f.Problem.Word))
	}
	f.Problem = p
	if found := f.StandIns; found != nil {
		f.StandIns = map[core.Element]core.Word{}
		for e, word := range found {
			f.StandIns[back(e)] = back.word(word)
		}
	}
	return f
}
