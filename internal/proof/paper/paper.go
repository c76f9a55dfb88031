// Package paper lists the numbered statements of Renaud's paper, and says which figure shows each.
package paper

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

var of = typeset.Of

// A Statement is one of the paper's, with its figure. That is a step of the proof, or else a Diagram of its own.
type Statement struct {
	Number  string // as in links
	Name    string // as in the paper
	Subject string
	Diagram Diagram
	// OfRowsAlone is set if it says nothing of h.
	OfRowsAlone bool

	// example names the problem to use when the reader's does not suit, and needs says what a problem must have.
	example, needs string
	suits          func(*story.Story) bool
	// steps gives the first step that shows it, the one on which it opens, and the last.
	steps func(*story.Story) (first, opening, last story.Step)
	// words changes what its steps say. It may be nil.
	words func(*story.Story, story.Beat, *story.Words)
	// light changes what the board shows at its steps. It may be nil.
	light func(*story.Story, *story.Spotlight)
}

// A Diagram is a figure that is no step of the proof.
type Diagram int

// The diagrams.
const (
	NoDiagram Diagram = iota
	SymmetricPair
	Conjugates
	Products
	Extension
)

const (
	inKernelOfF = "a word in the kernel of $F(f)$ that is not empty"
	anyElement  = "a board with an element"
)

// All lists the statements in the paper's order.
var All = []*Statement{
	{
		Number: "1", Name: "Section 1", Subject: "Double extensions", Diagram: Extension,
		needs: anyElement, suits: hasElements, steps: beside(story.Overview), words: extensionWords, light: wholeBoard,
	},
	{
		Number: "2.3", Name: "Definition 2.3", Subject: "Symmetric pairs", Diagram: SymmetricPair, OfRowsAlone: true,
		needs: inKernelOfF, suits: hasPair, steps: beside(story.Pair), words: pairWords, light: eachPair,
	},
	{
		Number: "2.4", Name: "Lemma 2.4", Subject: "Products of conjugates", Diagram: Conjugates, OfRowsAlone: true,
		needs: inKernelOfF, suits: hasPair, steps: beside(story.Pair), words: conjugatesWords, light: eachPair,
	},
	{
		Number: "2.5", Name: "Observation 2.5", Subject: "Arcs that never cross", OfRowsAlone: true, example: "first-figure",
		needs: inKernelOfF, suits: hasPair,
		steps: func(s *story.Story) (first, opening, last story.Step) {
			return story.Step{Chapter: story.KernelF, K: 1}, s.End(story.KernelF), s.End(story.KernelF)
		},
	},
	{
		Number: "2.6", Name: "Proposition 2.6", Subject: "Making a word nested", OfRowsAlone: true, example: "square",
		needs: "a word in the kernel of $F(f)$ that is not nested",
		suits: func(s *story.Story) bool { return hasPair(s) && !s.Mirrors() },
		steps: func(*story.Story) (first, opening, last story.Step) {
			unfolded := story.Step{Chapter: story.Pair, K: 2}
			return story.Step{Chapter: story.Pair, K: 1}, unfolded, unfolded
		},
	},
	{
		Number: "2.8", Name: "Definition 2.8", Subject: "Symmetric words",
		needs: anyElement, suits: hasElements, steps: only(story.Step{Chapter: story.Theorem, K: 2}),
	},
	{
		Number: "2.9", Name: "Lemma 2.9", Subject: "A normal subgroup", Diagram: Products,
		needs: anyElement, suits: hasElements, steps: only(story.Step{Chapter: story.Theorem, K: 2}), words: productsWords,
	},
	{
		Number: "2.10", Name: "Theorem 2.10", Subject: "Both kernels",
		needs: anyElement, suits: hasElements, steps: only(story.Step{Chapter: story.Theorem, K: 3}),
	},
	{
		Number: "2.11", Name: "Algorithm 2.11", Subject: "The walk",
		needs: "a word in both kernels that is not empty", words: algorithmWords,
		suits: func(s *story.Story) bool { return s.Open(story.Loops) },
		steps: func(s *story.Story) (first, opening, last story.Step) {
			start := story.Step{Chapter: story.Loops, K: 1}
			return start, start, s.End(story.Loops)
		},
	},
	{
		Number: "2.12", Name: "Remark 2.12", Subject: "Finding z",
		needs: "a word whose walk replaces some $y$", words: lookUpWords, light: lookUpLight,
		suits: func(s *story.Story) bool { return firstLookUp(s) >= 0 },
		steps: func(s *story.Story) (first, opening, last story.Step) {
			return only(story.Step{Chapter: story.Loops, K: firstLookUp(s) + 1})(s)
		},
	},
}

func hasElements(s *story.Story) bool { return len(s.Problem.Names) > 0 }

func hasPair(s *story.Story) bool { return s.Open(story.Pair) }

func firstLookUp(s *story.Story) int {
	return slices.IndexFunc(s.Steps, func(step core.Step) bool { return step.Kind == core.Replace })
}

func only(step story.Step) func(*story.Story) (first, opening, last story.Step) {
	return func(*story.Story) (first, opening, last story.Step) { return step, step, step }
}

// beside is for a diagram, which takes the place of the last step of a chapter.
func beside(c story.Chapter) func(*story.Story) (first, opening, last story.Step) {
	return func(s *story.Story) (first, opening, last story.Step) { return only(s.End(c))(s) }
}

// Numbered finds a statement by its number in links.
func Numbered(number string) (*Statement, error) {
	var numbers []string
	for _, st := range All {
		if st.Number == strings.TrimSpace(number) {
			return st, nil
		}
		numbers = append(numbers, st.Number)
	}
	return nil, errors.New("the paper has no statement " + strconv.Quote(number) + " with a figure: there are " + strings.Join(numbers, ", "))
}

// ShownBy returns the statement that an example is there to show, or nil if it shows the whole proof.
func ShownBy(example string) *Statement {
	for _, st := range All {
		if st.Number == "2.5" && st.example == example {
			return st
		}
	}
	return nil
}

// Suits reports whether the statement can be shown on a story's problem.
func (st *Statement) Suits(s *story.Story) bool { return st.suits(s) }

// Example returns the problem to show it on, if the reader has none that suits.
func (st *Statement) Example() examples.Example {
	e, _ := examples.Named(cmp.Or(st.example, examples.Opening))
	return e
}

// Needs says what a problem must have to suit, as the start of a sentence.
func (st *Statement) Needs() typeset.Text { return of("% needs "+st.needs, st.Name) }

// WhyExample tells a reader why their own problem is not the one on show.
func (st *Statement) WhyExample() typeset.Text {
	return of("%, so it is shown on the example “%”.", st.Needs(), st.Example().Problem.Title)
}

// Steps gives the first step that shows the statement on a story that suits it, the one on which it opens, and the last.
func (st *Statement) Steps(s *story.Story) (first, opening, last story.Step) { return st.steps(s) }

// Holds reports whether a step of a story is one of those. It is false for a nil statement.
func (st *Statement) Holds(s *story.Story, step story.Step) bool {
	if st == nil || !st.suits(s) {
		return false
	}
	first, _, last := st.steps(s)
	return !step.Before(first) && !last.Before(step)
}

// Words returns what is said at one of its steps. A nil statement gives the step's own words.
func (st *Statement) Words(s *story.Story, step story.Step) story.Words {
	words := s.Words(step)
	if st != nil && st.words != nil {
		st.words(s, s.Beat(step), &words)
	}
	return words
}

// Spotlight is Words for the board.
func (st *Statement) Spotlight(s *story.Story, step story.Step) story.Spotlight {
	light := s.Spotlight(step)
	if st != nil && st.light != nil {
		st.light(s, &light)
	}
	return light
}
