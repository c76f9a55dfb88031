package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// Headline states what is true of the word.
func (s *Story) Headline() typeset.Text {
	switch s.Decision.Verdict {
	case core.Symmetric:
		return of("$g$ is symmetric.")
	case core.NotSymmetric:
		return of("$g$ is not symmetric.")
	case core.Undecided:
		return of("Meander cannot decide whether $g$ is symmetric.")
	}
	return of("$g$ %.", s.failure())
}

// wordPairing returns the arcs along which the word as typed cancels by rows, or by columns.
func (s *Story) wordPairing(by axis.Axis) core.Pairing {
	return [2]core.Pairing{s.PairF, s.WordByH}[by]
}

// Cancels reports whether the word cancels by rows, or by columns.
func (s *Story) Cancels(by axis.Axis) bool { return s.wordPairing(by).Complete() }

// failure says in which way a word outside the kernels does not cancel.
func (s *Story) failure() string {
	switch {
	case s.Cancels(axis.Rows):
		return "does not cancel by columns"
	case s.Cancels(axis.Columns):
		return "does not cancel by rows"
	}
	return "cancels neither by rows nor by columns"
}

func (s *Story) overviewCaption(Beat) typeset.Text {
	bothWays := of("The word $g$ cancels by rows, along the blue arcs, and by columns, along the orange ones.")
	switch verdict := s.Decision.Verdict; {
	case len(s.Problem.Word) == 0:
		return of("The empty word cancels by rows and by columns, and the empty table spells it.")
	case verdict == core.Symmetric && !s.Grid.Commute():
		return of("% The hypothesis fails on this board, but a table of squares spells $g$ all the same.", bothWays)
	case verdict == core.Symmetric:
		return bothWays
	case s.Counted != None:
		return s.countedCaption()
	case verdict == core.NotSymmetric:
		return of("% But the hypothesis fails on this board, and no table of squares spells $g$.", bothWays)
	case verdict == core.Undecided:
		return s.unsettledCaption()
	}
	return of("The word $g$ %: the marked letters find no partner. %", s.failure(), s.leftOver())
}

// BestTable returns the shortest quadruple known so far. It is empty if there is none to draw.
func (s *Story) BestTable() core.Quadruple {
	if q := s.Short(); q != nil || s.Stuck != nil {
		return q
	}
	return s.Squares
}

// WhySymmetric returns the words that go with BestTable.
func (s *Story) WhySymmetric() Words {
	q := s.BestTable()
	if len(q) == 0 {
		return Saying(s.Caption(s.End(Shortest)))
	}
	which := of("This is the proof’s table, of %.", typeset.Count(len(q), "square"))
	if s.Stuck != nil || s.Short() != nil {
		which = s.whichTable(q)
	}
	return Words{Caption: of("% %", which, s.cancelsDown(q)), Argument: spellsTheWord()}
}

// whichTable compares the shortest table found with the proof's.
func (s *Story) whichTable(q core.Quadruple) typeset.Text {
	squares := typeset.Count(len(q), "square")
	if s.Stuck != nil {
		return of("The paper’s method stops on this word, but Meander found this table of %.", squares)
	}
	if len(q) == len(s.Squares) {
		return of("This table has %, as the proof’s has, and Meander found none shorter.", squares)
	}
	return of("The proof’s table has %, and this one, the shortest found, has %.", typeset.Count(len(s.Squares), "square"), len(q))
}

// cancelsDown says how a table's word comes to g.
func (s *Story) cancelsDown(q core.Quadruple) typeset.Text {
	switch {
	case slices.Equal(q.Word(), s.Problem.Word):
		return of("The word that it spells is $g$, letter by letter.")
	case len(s.Free.Arcs) == 0:
		return of("In the word that it spells, the letters joined by grey arcs cancel, and $g$ is left.")
	}
	return of("The word that it spells cancels down to %, and so does $g$.", s.Spell(s.Problem.Word.Reduce(), 6))
}

// WhyNotSymmetric gives the evidence against a word that is not known to be symmetric.
func (s *Story) WhyNotSymmetric() typeset.Text {
	switch {
	case s.Decision.Verdict == core.Undecided:
		return s.unsettledCaption()
	case s.Decision.Verdict != core.NotSymmetric:
		return of("Replace each letter by its row or its column, and cancel all that you can. % A symmetric word leaves nothing, either way.", s.leftOver())
	case s.Counted != None:
		return s.countedCaption()
	}
	sum := number(s.SumBefore(len(s.Levels)))
	if s.reason == ByWeights {
		return of("See the numbers on the board. Round any square, with signs $+ - + -$, these weights add up to %, so a symmetric word’s do too. "+
			"This word’s add up to %: it is not symmetric.", s.squareWeight(), sum)
	}
	return of("% At each level of a symmetric word, the weights written on the board add up to %. Here the lit level gives %.", s.levelPicture(), s.squareWeight(), sum)
}

// leftOver spells what remains of a word outside a kernel.
func (s *Story) leftOver() typeset.Text {
	var remains []typeset.Text
	for _, by := range axis.Both {
		if pairing := s.wordPairing(by); !pairing.Complete() {
			remains = append(remains, of("% by %s", s.SpellImage(pairing.Survivors(s.Problem.Word), by, 6), by.Noun()))
		}
	}
	return of("What is left is %.", typeset.List(remains))
}

func (s *Story) unsettledCaption() typeset.Text {
	row, column := s.StuckCorner()
	next := of("That settles nothing, so we go beyond the paper.")
	if s.Decision.Verdict == core.Undecided {
		next = of("That settles nothing, and Meander can decide only in blocks of up to % occupied cells.", core.MaxWeightBlock)
	}
	return of("The red curve is stuck: it needs an element in row % and column %, and no other row meets all its columns. %",
		s.Fibre(axis.Rows, row), s.Fibre(axis.Columns, column), next)
}

// mostShown is the most squares that a picture may be asked to draw.
const mostShown = 20_000

// Searching reports whether the search for a short quadruple has more to do.
func (s *Story) Searching() bool { return !s.Decision.Done() }

// Search does a little more of the search. It panics if a quadruple fails its check.
func (s *Story) Search() {
	if err := s.Decision.Work(); err != nil {
		panic(err)
	}
	if q := s.Short(); q != nil {
		s.script[Shortest] = []passage{{ShortSquare, len(q)}, {ShortParts, 1}}
	}
}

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

// AwaitsSearch reports whether a step will look different once the search is over.
func (s *Story) AwaitsSearch(step Step) bool { return s.Searching() && s.Beat(step).Move == ShortParts }

// Short returns the shortest quadruple found. It is nil during the search, and if there is none to draw.
func (s *Story) Short() core.Quadruple {
	if s.Searching() || len(s.Decision.Squares) > mostShown {
		return nil
	}
	return s.Decision.Squares
}

// Improves reports whether Short is shorter than the proof's quadruple, or is the only one.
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
