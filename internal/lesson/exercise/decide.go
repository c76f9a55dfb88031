package exercise

import (
	"errors"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// deciding is the kind that asks whether the word is symmetric.
type deciding struct{}

func (deciding) set(e *Exercise) error {
	if e.Story.Decision.Verdict == core.Undecided {
		return errors.New("the word cannot be decided on so large a block")
	}
	return nil
}

func (deciding) question(*Exercise) typeset.Text { return of("Is this word symmetric on this board?") }

func (deciding) answer(e *Exercise) typeset.Text {
	switch s := e.Story; {
	case len(s.Problem.Word.Reduce()) == 0:
		return of("It cancels by itself, so it is symmetric with no squares at all.")
	case s.Decision.Verdict == core.Symmetric:
		return of("It is symmetric: this table of squares spells it.")
	}
	return e.Story.WhyNotSymmetric()
}

func (deciding) draw(a Attempt) Picture {
	s := a.Exercise.Story
	if !a.Revealed {
		return Picture{Arcs: &a.Arcs, Light: s.WordLight()}
	}
	if evidence := a.Exercise.Evidence(); evidence != nil {
		return Picture{Table: evidence, Light: story.SquaresLight(evidence.Squares)}
	}
	return Picture{Reason: true, Light: s.ReasonLight()}
}

// Evidence returns the table that shows the word to be symmetric. It is nil if the word is not, or needs no squares.
func (e *Exercise) Evidence() *story.Table {
	e.Story.FinishSearch()
	if len(e.Story.Short()) == 0 {
		return nil
	}
	return e.Story.Evidence(e.Story.Short())
}
