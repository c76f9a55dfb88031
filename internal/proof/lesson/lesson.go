// Package lesson is the five-minute lesson: what each stop says and shows, and
// its replies. Links name stops by number, so their order must not change.
package lesson

import (
	"fmt"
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
	Guess             // yes or no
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
	example := func(name string) core.Problem {
		e, _ := examples.Named(name)
		return e.Problem
	}
	tour, blank := example("tour"), example("tour")
	blank.Title = "Two squares"
	blank.Word = nil
	holed, err := notation.Parse("title: Three corners lost\nf: a b | q r | u w\nh: a u | b q | r w\nword: a b^-1 q r^-1 w u^-1", notation.PageLimits())
	if err != nil {
		panic(err) // the text is above
	}
	return []Stop{
		{"Cancelling two ways",
			of("$f$ sorts a free group’s generators into rows, $h$ into columns. Go round a square (any rectangle’s corners): the letters’ rows cancel (blue arcs), and so do their columns (orange). That word is in both kernels."),
			of("Drag one corner to another cell."), Spoil, example("square")},
		{"Symmetric words",
			of("Take any squares. Their first corners spell $g_a$, their second $g_b$, and so on round. The word $%$ always cancels both ways. It, and whatever it reduces to, is called symmetric.", story.FourPartForm()),
			of("Choose two opposite corners on the board."), Pick, blank},
		{"The theorem",
			of("Renaud’s theorem: every word in both kernels is symmetric, under one hypothesis: three corners of a rectangle always have a fourth. It matters because symmetric words describe double coverings of quandles, algebras from knot theory."),
			of("Is the word shown symmetric?"), Guess, tour},
		{"A curve is a tour",
			of("Why is it true? The arcs close into a curve. On the board, each blue arc moves along a row, and each orange arc along a column. These are the legs of a rook’s tour."),
			of("On the board, choose where $a$’s bold arc leads."), Trace, tour},
		{"Push it flat",
			of("Push a leg across the board, and it sweeps out a square: the word changes only by a symmetric word. In one row, the word cancels."),
			of("Drag the blue legs into the top row, by their rings."), Push, tour},
		{"Why the hypothesis is needed",
			of("Here is the same word, and it still cancels both ways. But the board has lost three corners, so the hypothesis fails."),
			of("Try to push a leg now."), Stick, holed.Problem},
		{"The paper’s proof",
			of("Tours are our picture of what the paper does for every word. It copies the word as $y$, and moves each curve of $y$ into one row, fetching one corner at a time. This is its own example."),
			of("Watch it, or go and play."), Leave, example(examples.Opening)},
	}
})

// Numbered reads a link's K, and returns the stop's index.
func Numbered(k string) (int, error) {
	n, err := strconv.Atoi(k)
	if err != nil || n < 1 || n > len(Stops()) {
		return 0, fmt.Errorf("the lesson has no such stop: they run from 1 to %d", len(Stops()))
	}
	return n - 1, nil
}
