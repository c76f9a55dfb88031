package story

import (
	"meander/core"
	"meander/internal/text/typeset"
)

// mostShown is the most squares that a picture is asked to draw.
const mostShown = 20_000

// Searching reports whether the search for a short quadruple has more to do.
func (s *Story) Searching() bool { return !s.Decision.Done() }

// Search does a little more of it. Like any use of evidence that fails its check, a failure is a panic.
func (s *Story) Search() {
	if err := s.Decision.Work(); err != nil {
		panic(err)
	}
	if q := s.Short(); q != nil {
		s.script[Shortest] = []passage{{ShortSquare, len(q)}, {ShortParts, 1}}
	}
}

// FinishSearch does all that is left of it.
func (s *Story) FinishSearch() {
	for s.Searching() {
		s.Search()
	}
}

// SearchTo is Clamp, but for a step of Shortest it first finishes the search, which may take long.
func (s *Story) SearchTo(step Step) Step {
	if step.Chapter == Shortest {
		s.FinishSearch()
	}
	return s.Clamp(step)
}

// Awaits reports whether a step will look different once the search is over.
func (s *Story) Awaits(step Step) bool { return s.Searching() && s.Beat(step).Move == ShortParts }

// Short returns the shortest quadruple found. It is nil during the search, and if there is none to draw.
func (s *Story) Short() core.Quadruple {
	if s.Searching() || len(s.Decision.Squares) > mostShown {
		return nil
	}
	return s.Decision.Squares
}

// Improves reports whether that quadruple is news: shorter than the proof's, or the only one.
func (s *Story) Improves() bool {
	return len(s.Short()) > 0 && (s.Stuck != nil || len(s.Short()) < len(s.Squares))
}

func (s *Story) shortCaption(b Beat) typeset.Text {
	q := s.Short()
	switch {
	case b.Move == ShortSquare:
		return s.squareCaption(q, b.Index)
	case s.Searching():
		return of("So $g$ is symmetric. Meander is looking for squares that spell it.")
	case s.Decision.Squares == nil:
		return of("So $g$ is symmetric, as its levels prove. Meander built no squares to spell it, since its method would take too long.")
	case q == nil:
		return of("So $g$ is symmetric, though the squares found to spell it are too many to draw.")
	case len(q) == 0:
		return of("The word cancels to nothing by itself, so it is symmetric with no squares at all.")
	}
	return of("% % %", s.whichTable(q), s.cancelsDown(q), s.whyNoFewer())
}

// whyNoFewer says how the shortest quadruple found is known to be the shortest of all, or that it is not known.
func (s *Story) whyNoFewer() string {
	letters := len(s.Problem.Word) - 2*len(s.Free.Arcs) // of the reduced word
	switch room := 4 * (len(s.Decision.Squares) - 1); {
	case !s.Decision.Fewest:
		return "It is not proved the shortest, so there may be a shorter."
	case room < letters:
		return "No fewer will do: a square spells four letters at most."
	case room == letters:
		return "No fewer will do: they would have to spell it letter by letter, and they cannot."
	}
	return "No fewer will do: Meander tried every way in which fewer could spell it."
}
