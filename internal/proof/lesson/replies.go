package lesson

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
)

// A Reply answers what the reader has done at a stop. It has no text while they have done nothing.
type Reply struct {
	Text typeset.Text
	Done bool
}

// Spoilt replies to the first stop's board, once something has been tried.
func Spoilt(s *story.Story, changed bool) Reply {
	switch {
	case !s.InKernels():
		return Reply{of("Now the marked letters have no partner, so the word no longer cancels both ways. It needed the whole square."), true}
	case changed:
		return Reply{Text: of("It still cancels both ways. Try moving one corner by itself.")}
	}
	return Reply{Text: of("It is back where it was. Take a corner right into another cell.")}
}

// Picked replies to the squares so far, and to the first corner of the next, if it is not story.None.
func Picked(s *story.Story, squares int, first core.Element) Reply {
	switch {
	case squares >= 2:
		return Reply{of("Each square puts one letter in each part, and the arcs nest. So any squares give a word in both kernels."), true}
	case first != story.None:
		return Reply{Text: of("Now the corner opposite %, in another row and another column.", s.Element(first))}
	case squares == 1:
		return Reply{Text: of("That is one square, read round its corners. Pick a second.")}
	}
	return Reply{}
}

// NotOpposite replies to a second corner in line with the first.
func NotOpposite(s *story.Story, first, second core.Element) Reply {
	return Reply{Text: of("% is in line with %. A flat square counts too, but for now choose another row and column.", s.Element(second), s.Element(first))}
}

// Guessed replies to an answer. The story's search must be over.
func Guessed(s *story.Story, yes bool) Reply {
	if !yes {
		return Reply{Text: of("Think again: no corner is missing.")}
	}
	return Reply{of("Yes: these % spell it, once neighbours cancel. The proof has to find such squares for every word.", typeset.Count(len(s.Short()), "square")), true}
}

// TracedLegs is how many legs the reader follows.
const TracedLegs = 2

// Traced replies to the legs followed so far, and to a wrong element, if that is not story.None.
func Traced(s *story.Story, legs int, wrong core.Element) Reply {
	switch at := s.Problem.Word[legs].Element; {
	case legs == TracedLegs:
		return Reply{of("And so on, back to the start. That is what the curves are for: they turn the word into a tour that we can slide about."), true}
	case wrong != story.None:
		return Reply{Text: of("Not %. See which letter the bold arc joins to %, and choose that one on the board.", s.Element(wrong), s.Element(at))}
	case legs > 0:
		return Reply{Text: of("Yes, along the row. Now follow the bold orange arc from %.", s.Element(at))}
	}
	return Reply{}
}

// Pushed replies to a run on the full board.
func Pushed(r *tour.Run) Reply {
	switch {
	case r.Before == nil:
		return Reply{}
	case r.Left() == 0:
		return Reply{of("Gone! Products of symmetric words are symmetric, so ours was. Each push needed corners to land on: that is where the hypothesis is used."), true}
	case r.Left() < r.Before.Left():
		return Reply{Text: of("One square swept, and the faded letters cancel. Bring the other legs into the same row.")}
	}
	return Reply{Text: of("That is a fair push, but nothing more cancels. Aim to get every blue leg into one row.")}
}

// Stuck replies to a refused push. The decision must have ruled the word out.
func Stuck() Reply {
	return Reply{of("No corner, no push. With no whole rectangle, a symmetric word uses $a$ as often as $a^{-1}$. Ours does not, so the hypothesis cannot be dropped."), true}
}

// Unmoved replies to a leg that was put back.
func Unmoved() Reply {
	return Reply{Text: of("It is back where it was. Take a blue leg up or down into another row.")}
}
