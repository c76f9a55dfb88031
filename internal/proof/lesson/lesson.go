// Package lesson is the five-minute lesson: what each stop says and shows, and
// its replies. Links name stops by number, so their order must not change.
package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
)

var of = typeset.Of

// A Task is the kind of thing that a stop asks for.
type Task int

// The tasks.
const (
	Spoil Task = iota // drag an element
	Pick              // two squares
	Fill              // a blank corner
	Trace             // the first legs of a tour
	Push              // a tour into one row
	Stick             // a push that is refused
	Leave
)

// A Stop is one idea, with something to do.
type Stop struct {
	Title   string
	Text    typeset.Text
	Prompt  typeset.Text
	Task    Task
	Problem core.Problem
}

// Stops lists the stops. A link's lesson=K is the K-th.
var Stops = sync.OnceValue(func() []Stop {
	// No element is called a, b, c or d, since the table's lines are.
	const board = "f: p q r | s t u | v w z\nh: p s v | q t w | r u z\n"
	const word = "word: p q^-1 t u^-1 z v^-1"
	square := problem("title: One square\nf: p q | s t\nh: p s | q t\nword: p q^-1 t s^-1")
	blank := problem("title: Two squares\n" + board + "word:")
	tour := problem("title: A tour\n" + board + word)
	holed := problem("title: Three corners lost\nf: p q | t u | v z\nh: p v | q t | u z\n" + word)
	paper, _ := examples.Named(examples.Opening)
	return []Stop{
		{
			Title: "Cancelling two ways", Task: Spoil, Problem: square,
			Text:   of("$f$ sorts a free group’s generators into rows, $h$ into columns. Go round a square (any rectangle’s corners): the letters’ rows cancel (blue arcs), and so do their columns (orange). Such a word is in both kernels."),
			Prompt: of("Drag one corner to another cell."),
		},
		{
			Title: "Symmetric words", Task: Pick, Problem: blank,
			Text:   of("Go round a square, row first, and write its corners downwards. Several squares make a table, whose lines are words $g_a$ to $g_d$. It spells $%$, and any word equal to that is called symmetric.", story.FourPartForm()),
			Prompt: of("Choose two opposite corners on the board."),
		},
		{
			Title: "The theorem", Task: Fill, Problem: tour,
			Text:   story.Theorem(),
			Prompt: of("Choose the corner that makes this table spell $g =$ %.", spelt(tour)),
		},
		{
			Title: "A curve is a tour", Task: Trace, Problem: tour,
			Text:   of("How do we find a table for any such word? Its arcs never cross, and close into curves. On the board, a blue arc moves along a row and an orange arc along a column. So a curve is a rook’s tour, and its arcs are the legs."),
			Prompt: of("On the board, choose where $p$’s bold arc leads."),
		},
		{
			Title: "Push it flat", Task: Push, Problem: tour,
			Text:   of("Take $g_a = g$, and a copy $g_d$ to push. The lines $g_b$ and $g_c$ follow them, but turn each blue pair like $p q^{-1}$ into $p p^{-1}$, so both cancel. A push keeps letters in their board columns, so squares stay squares."),
			Prompt: of("Drag the blue legs into the top row, by their rings."),
		},
		{
			Title: "Why the hypothesis is needed", Task: Stick, Problem: holed,
			Text:   of("The same word still cancels both ways. But the board has lost three corners, so no rectangle is whole, and every square is flat."),
			Prompt: of("Try to push a leg now."),
		},
		{
			Title: "The paper’s proof", Task: Leave, Problem: paper.Problem,
			Text:   of("The paper pushes too. Its $g_b$ is like yours, unless $g$ mirrors itself, as here: then $g_a g_b^{-1}$ is just $g$ cut in half. It pushes a copy of those two lines flat (grey), which gives $g_d$ and $g_c$. Pushing the leg from $a_6$ to $b_6$ fetches $z$."),
			Prompt: of("The paper’s motive is quandles. Watch its proof, or go and play."),
		},
	}
})

func problem(text string) core.Problem {
	doc, err := notation.Parse(text, notation.PageLimits())
	if err != nil {
		panic(err) // the texts are above
	}
	return doc.Problem
}

func spelt(p core.Problem) typeset.Text {
	s, err := story.New(p)
	if err != nil {
		panic(err)
	}
	return s.Spell(p.Word, typeset.Plain, len(p.Word))
}

// Table returns the table with which the stop opens, or nil, given its problem's story.
func (stop Stop) Table(s *story.Story) *story.Table {
	switch stop.Task {
	case Pick:
		return story.NewTable(core.Quadruple{story.Begun(story.None)})
	case Fill:
		s.FinishSearch()
		t := story.NewTable(slices.Clone(s.Short()))
		t.Lit = len(t.Squares) - 1
		t.Squares[t.Lit].C = story.None
		return t
	case Leave:
		key, _ := s.KeyStep()
		return s.TableAt(key)
	}
	return nil
}

// Numbered reads a link's K, and returns the stop's index.
func Numbered(k string) (int, error) {
	n, err := strconv.Atoi(k)
	if err != nil || n < 1 || n > len(Stops()) {
		return 0, fmt.Errorf("the lesson has no such stop: they run from 1 to %d", len(Stops()))
	}
	return n - 1, nil
}
