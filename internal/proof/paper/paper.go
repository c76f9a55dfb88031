// Package paper lists the numbered statements of Renaud's paper, and says which figure shows each.
package paper

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

var of = typeset.Of

// A Statement is one of the paper's, with its figure. The figure is a step of the proof, or else a Diagram that takes that step's place.
type Statement struct {
	Number      string // as in links
	Name        string // as in the paper
	Subject     string
	Diagram     Diagram
	OfRowsAlone bool // the statement says nothing of h
	// Steps gives the first step that shows it on a story that suits it, the one on which it opens, and the last.
	Steps steps

	need    need
	example string                                       // the problem to use when the reader's does not suit, if not the opening one
	words   func(*story.Story, story.Beat, *story.Words) // changes what its steps say, unless it is nil
	light   func(*story.Story, *story.Spotlight)         // changes what the board shows, unless it is nil
}

type steps func(*story.Story) (first, opening, last story.Step)

// span numbers the three steps within one chapter.
func span(c story.Chapter, first, opening, last int) steps {
	return func(s *story.Story) (_, _, _ story.Step) {
		at := func(k int) story.Step { return s.Clamp(story.Step{Chapter: c, K: k}) }
		return at(first), at(opening), at(last)
	}
}

func only(c story.Chapter, k int) steps { return span(c, k, k, k) }

// firstLookUp is the first step at which the walk takes a corner from the board.
func firstLookUp(s *story.Story) (first, opening, last story.Step) {
	step, _ := s.FirstStep(core.Replace)
	return step, step, step
}

// A need is what a problem must have for a statement to be shown on it.
type need struct {
	text  string
	isMet func(*story.Story) bool
}

var (
	anyElement = need{"a board with an element", func(s *story.Story) bool { return len(s.Problem.Names) > 0 }}
	kernelOfF  = need{"a word in the kernel of $F(f)$ that is not empty", func(s *story.Story) bool { return s.Reaches(story.Pair) }}
	notNested  = need{"a word in the kernel of $F(f)$ that is not nested", func(s *story.Story) bool { return s.Reaches(story.Pair) && !s.IsNested() }}
	anyWalk    = need{"a word in both kernels that is not empty", func(s *story.Story) bool { return s.Reaches(story.Loops) }}
	anyLookUp  = need{"a word whose walk replaces some $y$", func(s *story.Story) bool {
		_, found := s.FirstStep(core.Replace)
		return found
	}}
)

// A Diagram is a figure that is no step of the proof.
type Diagram int

const (
	NoDiagram Diagram = iota
	SymmetricPair
	Conjugates
	Products
	Extension
)

// All lists the statements in the paper's order.
var All = []*Statement{
	{
		Number: "1", Name: "Section 1", Subject: "Double extensions", Diagram: Extension,
		need: anyElement, Steps: only(story.Overview, 1), words: extensionWords, light: wholeBoard,
	},
	{
		Number: "2.3", Name: "Definition 2.3", Subject: "Symmetric pairs", Diagram: SymmetricPair, OfRowsAlone: true,
		need: kernelOfF, Steps: only(story.Pair, story.Last), words: pairWords, light: eachPair,
	},
	{
		Number: "2.4", Name: "Lemma 2.4", Subject: "Products of conjugates", Diagram: Conjugates, OfRowsAlone: true,
		need: kernelOfF, Steps: only(story.Pair, story.Last), words: conjugatesWords, light: eachPair,
	},
	arcsNeverCross,
	{
		Number: "2.6", Name: "Proposition 2.6", Subject: "Making a word nested", OfRowsAlone: true,
		need: notNested, Steps: span(story.Pair, 1, 2, 2), example: "square",
	},
	{Number: "2.8", Name: "Definition 2.8", Subject: "Symmetric words", need: anyElement, Steps: only(story.Theorem, 2)},
	{
		Number: "2.9", Name: "Lemma 2.9", Subject: "A normal subgroup", Diagram: Products,
		need: anyElement, Steps: only(story.Theorem, 2), words: productsWords,
	},
	{Number: "2.10", Name: "Theorem 2.10", Subject: "Both kernels", need: anyElement, Steps: only(story.Theorem, 3)},
	{Number: "2.11", Name: "Algorithm 2.11", Subject: "The walk", need: anyWalk, Steps: span(story.Loops, 1, 1, story.Last), words: algorithmWords},
	{Number: "2.12", Name: "Remark 2.12", Subject: "Finding z", need: anyLookUp, Steps: firstLookUp, words: lookUpWords, light: lookUpLight},
}

var arcsNeverCross = &Statement{
	Number: "2.5", Name: "Observation 2.5", Subject: "Arcs that never cross", OfRowsAlone: true,
	need: kernelOfF, Steps: span(story.KernelF, 1, story.Last, story.Last), example: "first-figure",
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
	if example == arcsNeverCross.example {
		return arcsNeverCross
	}
	return nil
}

// Suits reports whether the statement can be shown on a story's problem.
func (st *Statement) Suits(s *story.Story) bool { return st.need.isMet(s) }

// Example returns the problem to show it on, if the reader has none that suits.
func (st *Statement) Example() examples.Example {
	e, _ := examples.Named(cmp.Or(st.example, examples.Opening))
	return e
}

// Needs says what a problem must have to suit, as the start of a sentence.
func (st *Statement) Needs() typeset.Text { return of("% needs "+st.need.text, st.Name) }

// WhyExample tells a reader why their own problem is not the one on show.
func (st *Statement) WhyExample() typeset.Text {
	return of("%, so it is shown on the example “%”.", st.Needs(), st.Example().Problem.Title)
}

// Holds reports whether a step of a story shows the statement. It is false for a nil statement.
func (st *Statement) Holds(s *story.Story, step story.Step) bool {
	if st == nil || !st.Suits(s) {
		return false
	}
	first, _, last := st.Steps(s)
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

// Spotlight returns what the board shows at one of its steps. A nil statement gives the step's own spotlight.
func (st *Statement) Spotlight(s *story.Story, step story.Step) story.Spotlight {
	light := s.Spotlight(step)
	if st != nil && st.light != nil {
		st.light(s, &light)
	}
	return light
}
