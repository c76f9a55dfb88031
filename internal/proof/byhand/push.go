package byhand

import (
	"errors"
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// StartPushing begins a run of pushes on the word, or says why it cannot be pushed.
func StartPushing(s *story.Story) (*tour.Run, error) {
	switch n := len(s.Problem.Word); {
	case !s.InKernels() || n == 0:
		return nil, errors.New("there is no curve to push: that takes a word in both kernels, which is not empty")
	case n > tour.MostLetters:
		return nil, fmt.Errorf("the word is longer than the limit of %d letters for pushing by hand", tour.MostLetters)
	}
	r := Unpushed(s)
	if s.Mirrors() && s.Stuck == nil { // Hints then lead to the paper's own table.
		r.Favourite = func(i int) int { return s.Grid.Row(s.Y(i, len(s.Steps)).Element) }
	}
	return r, nil
}

// PushLight shows a run: its tours as they now lie, and the square that the last push swept.
func PushLight(r *tour.Run) story.Spotlight {
	light := story.Unlit()
	light.Tour = story.Tours(r.Meander, nil)
	light.Used = story.ElementsOf(r.Word)
	if swept := r.Swept(); len(swept) > 0 {
		last := len(swept) - 1
		light.Squares = []story.Patch{{Key: last, From: swept[last].A, To: swept[last].C}}
	}
	return light
}

// LegName describes a leg by its ends.
func LegName(s *story.Story, r *tour.Run, leg tour.Leg) typeset.Text {
	ends := r.Ends(leg)
	return of("the leg from % to %", s.Element(ends[0]), s.Element(ends[1]))
}

// Refusal says why a push cannot be made.
func Refusal(s *story.Story, lacking tour.Corner) typeset.Text {
	if !s.Grid.Missing(lacking.Row, lacking.Column) {
		return of("That would leave the leg’s block. No square joins two blocks, so a curve stays in its own.")
	}
	return of("That push needs an element in % and %, and there is none.", s.LineName(axis.Rows, lacking.Row), s.LineName(axis.Columns, lacking.Column))
}

// Hint puts a push into words.
func Hint(s *story.Story, r *tour.Run, p tour.Push) typeset.Text {
	by := p.Leg.By
	line := tour.Line(s.Grid, by, p.To[0])
	if line == tour.Line(s.Grid, by, r.Ends(p.Leg)[0]) {
		return of("Drop % on %, so that its ends agree.", LegName(s, r, p.Leg), s.Element(p.To[0]))
	}
	return of("Push % to %.", LegName(s, r, p.Leg), s.LineName(by, line))
}

// NoHint says whether the word is symmetric, when no helpful push has been found.
func NoHint(s *story.Story) typeset.Text {
	if s.Decision.Verdict == core.NotSymmetric {
		return of("No push can clear this word: it is not symmetric, so no table spells it.")
	}
	return of("No helpful push was found. The word is symmetric all the same, as Result shows.")
}

// Unpushed returns a run with no pushes. Unlike StartPushing, it does not check that the word can be pushed.
func Unpushed(s *story.Story) *tour.Run { return tour.Start(s.Problem, s.Grid, s.Overview) }

// BlueLegs keeps only the legs along rows.
func BlueLegs(strokes []story.Stroke) []story.Stroke {
	return slices.DeleteFunc(strokes, func(s story.Stroke) bool { return s.By != axis.Rows })
}
