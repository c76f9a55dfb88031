package lesson

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Reply answers what the reader has done at a stop. It has no text while they have done nothing.
type Reply struct {
	Text  typeset.Text
	Done  bool
	Wrong bool // it refuses an answer
	// Unusual is set if the task was done in a way that the author's own reply may not fit.
	Unusual bool
}

// Picked replies to the squares that the reader has chosen so far, and to the first corner of the next unless that is
// story.None. repeated says that they have just offered a second square of the same kind as the first.
func Picked(s *story.Story, squares core.Quadruple, first core.Element, repeated bool) Reply {
	wantsFlat := len(squares) == 1 && !story.Flat(squares[0])
	again := ""
	if repeated {
		again = "Not that one. "
	}
	switch {
	case len(squares) == 2 && squares[1].Sign < 0:
		return Reply{Text: of("Corners share one sign. Where they coincide in pairs, the square is flat. Whatever the squares, the word cancels both ways: press Unfold to see its arcs."), Done: true}
	case len(squares) == 2:
		return Reply{Text: of("Two squares, so two letters on each line. A square may also be inverted.")}
	case first != story.None && wantsFlat:
		return Reply{Text: of("%Now another element in the row or the column of %.", again, s.Element(first))}
	case first != story.None:
		return Reply{Text: of("%Now the corner opposite %, in another row and another column.", again, s.Element(first))}
	case wantsFlat:
		return Reply{Text: of("One square. Its corners may also coincide in pairs: then it is flat. For a flat one, choose two elements of one row.")}
	case len(squares) == 1:
		return Reply{Text: of("Its corners coincide in pairs, so that square is flat. For a full one, choose two elements that are not in line.")}
	}
	return Reply{}
}

// Pushed replies to a run of pushes on the full board. product says that the table on show is the product of the run's rounds.
func Pushed(r *tour.Run, product bool) Reply {
	rounds := r.Rounds()
	gone := r.Left() == 0
	switch {
	case r.Before == nil:
		return Reply{}
	case product:
		return Reply{Text: of("With flat squares between them (faded), several tables make one."), Done: gone, Unusual: true}
	case len(rounds) > 1 && gone:
		return Reply{Text: of("Gone! You mixed blue and orange pushes, so $g$ is the product of several tables."), Done: true, Unusual: true}
	case gone && rounds[0].By == axis.Columns:
		return Reply{Text: of("Gone! Orange pushes move $g_b$ instead. All lines but $g_a$ cancel, so the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true, Unusual: true}
	case gone && !upperEndsAgree(r):
		return Reply{Text: of("Gone! Now $g′$ cancels too, so the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true}
	case gone:
		return Reply{Text: of("Each orange arc’s ends now share a cell, and are equal. So $g′$ cancels, and the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true}
	case len(rounds) > 1 || rounds[0].By == axis.Columns:
		return Reply{Text: of("Orange legs have a mirror table. For the plainest proof, undo and push blue legs only.")}
	case r.Left() < r.Before.Left():
		return Reply{Text: of("The lit square has opened into the rectangle you swept. Go on, until the blue legs of each curve lie in one row.")}
	}
	return Reply{Text: of("That is a fair push, but nothing more cancels yet. Get the blue legs of each curve into one row.")}
}

// upperEndsAgree reports whether each upper arc has one element at both ends. A word can cancel sooner, along other arcs.
func upperEndsAgree(r *tour.Run) bool {
	for i, letter := range r.Word {
		if letter.Element != r.Word[r.Upper[i]].Element {
			return false
		}
	}
	return true
}

// Stuck replies to a refused push, on a board whose squares are all flat. The word's first element must not occur again.
func Stuck(s *story.Story) Reply {
	first := s.Problem.Word[0]
	return Reply{Text: of("No corner, no push. A flat square, as here, spells each letter once with each sign. So a symmetric word has as many %{letter} as %{inverse}. But %{word} has no %{inverse}. It is not symmetric: the hypothesis cannot simply be dropped.",
		typeset.With{"word": s.Spell(s.Problem.Word, 8), "letter": s.Letter(first), "inverse": s.Letter(first.Inverse())}), Done: true}
}

// Unmoved replies to a leg that was put back.
func Unmoved() Reply {
	return Reply{Text: of("It is back where it was. Take a blue leg up or down into another row.")}
}

// Followed replies to one of the three runs of the paper's method, and to the last element chosen, or story.None.
func Followed(s *story.Story, byHand byhand.Comparison, run *tour.Run, chosen core.Element) Reply {
	left := s.Element(byHand.Start.Ends(byHand.Leg)[0])
	switch {
	case run == byHand.Flat:
		return Reply{Text: of("It is the very table that pushing gave. The paper calls a push TestPair. Watch it fill in $g_c g_d^{-1}$, which it writes backwards as $y$."), Done: true}
	case run == byHand.First:
		return Reply{Text: of("Yes: the hypothesis supplies %. That push is the paper’s step TestPair. It repeats it along the curve, for one square after another.", s.Element(byHand.Corner))}
	case chosen != story.None:
		return Reply{Text: of("Not %. A push keeps % in its column, and takes it to %.", s.Element(chosen), left, s.LineName(axis.Rows, byHand.Row)), Wrong: true}
	}
	return Reply{}
}
