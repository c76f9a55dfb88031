package exercise

import (
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// AllArcs returns the known answer: as many arcs as will close.
func (e *Exercise) AllArcs() byhand.Arcs { return byhand.OwnArcs(e.Story).Clone() }

// Join draws an arc between two letters that have none on that side, or says why it cannot be drawn.
func (e *Exercise) Join(arcs byhand.Arcs, i, j int) (fault typeset.Text) {
	i, j = min(i, j), max(i, j)
	by := arcs.Next()
	side := arcs[by]
	p := e.Story.Problem
	names := with{"i": i + 1, "j": j + 1, "left": e.Story.Letter(p.Word[i]), "right": e.Story.Letter(p.Word[j]), "line": by.Noun()}
	switch {
	case p.Word[i].Sign == p.Word[j].Sign:
		return of("Letters %{i} and %{j}, %{left} and %{right}, have the same sign, so they cannot cancel.", names)
	case !e.share(by, p.Word[i].Element, p.Word[j].Element):
		return of("Letters %{i} and %{j}, %{left} and %{right}, are not in one %{line}.", names)
	}
	for k := i + 1; k < j; k++ {
		if other := int(side[k]); other != story.None && (other < i || other > j) {
			names["k"] = k + 1
			return of("An arc from letter %{i} to %{j} would cross the one at letter %{k}.", names)
		}
	}
	side[i], side[j] = int32(j), int32(i)
	return nil
}

// PairHint names a drawn arc that cannot be part of an answer, or else an arc to draw next.
//
// It cancels the word from the left, but lets no new arc cross a drawn one. If all that lies inside each drawn arc
// cancels, then what is left cancels just as the whole word does, so no earlier choice can spoil a later one.
func (e *Exercise) PairHint(arcs byhand.Arcs) (hint typeset.Text) {
	by := arcs.Next()
	side := arcs[by]
	w := e.Story.Problem.Word
	canPair := func(i, j int) bool { return w[i].Sign != w[j].Sign && e.share(by, w[i].Element, w[j].Element) }
	var open []int
	for right, partner := range side {
		top := len(open) - 1
		switch isDrawn := partner != story.None; {
		case isDrawn && int(partner) < right && open[top] != int(partner):
			return of("The arc from letter %{i} to %{j} leaves letter %{k} with no partner. Choose letter %{i} to rub it out.",
				with{"i": int(partner) + 1, "j": right + 1, "k": open[top] + 1})
		case isDrawn && int(partner) < right:
			open = open[:top]
		case !isDrawn && top >= 0 && side[open[top]] == story.None && canPair(open[top], right):
			if hint == nil {
				hint = of("Letters %{i} and %{j} are in one %{line}, and nothing between them is left to cancel.", with{"i": open[top] + 1, "j": right + 1, "line": by.Noun()})
			}
			open = open[:top]
		default:
			open = append(open, right)
		}
	}
	if hint == nil {
		return of("Read the letters that are left by their %s. Does any stand next to its own inverse?", by.Noun())
	}
	return hint
}

// pairing is the kind in which the arcs are drawn, or are said to be impossible.
type pairing struct{}

func (pairing) set(*Exercise) error { return nil }

func (pairing) question(*Exercise) typeset.Text {
	return of("Join the letters in pairs of opposite sign: by $f$, within rows, and then by $h$, within columns. No arcs may cross. It may be impossible.")
}

func (pairing) answer(e *Exercise) typeset.Text {
	if e.Story.InKernels() {
		return of("Every letter has a partner in its row and one in its column, so the word is in both kernels.")
	}
	return of("It cannot be done. %", e.Story.Caption(story.Opening))
}

func (pairing) draw(a Attempt) Picture {
	s := a.Exercise.Story
	if a.Revealed && !s.InKernels() {
		return Picture{Light: s.WordLight()}
	}
	return Picture{Arcs: &a.Arcs, Light: s.WordLight()}
}
