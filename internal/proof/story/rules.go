package story

import (
	"slices"
	"sync"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// The proof is a puzzle: find a y that obeys three rules. This file says how far y obeys them at each step.

// A Rule is one of the three rules, and says how far a given y obeys it.
type Rule struct {
	Text   typeset.Text
	Broken int  // how many positions break rule 1, or how many arcs break rule 2 or 3
	Open   bool // y has blanks, so the rule cannot be said to hold yet
}

// A Filling gives the element of y at each position, or None for a blank.
type Filling func(i int) core.Element

// ruleTexts states the rules in short.
var ruleTexts = sync.OnceValue(func() [3]typeset.Text {
	return [3]typeset.Text{
		marked(of("Each $y_i$ is in the column of $x_i$.")),
		marked(of("A blue arc’s two $y$’s share a row.")),
		marked(of("An orange arc’s two $y$’s are one element.")),
	}
})

// Tally says in words how the rule stands. It is empty if there is nothing to say yet.
func (r Rule) Tally() string {
	switch {
	case r.Broken > 0:
		return typeset.Number(r.Broken) + " red"
	case r.Open:
		return ""
	}
	return "holds"
}

// walked returns y after the step with a given index; −1 is before the first.
func (s *Story) walked(index int) Filling {
	return func(i int) core.Element { return s.Y(i, index).Element }
}

// FillingAt returns y as it stands at a beat, or nil if the beat has no y.
func (s *Story) FillingAt(b Beat) Filling {
	switch b.Move {
	case Blank:
		return func(int) core.Element { return None }
	case CopyArc:
		return func(i int) core.Element {
			if !s.ByH.Gone(i, b.Index+1) {
				return None
			}
			return s.Y(i, -1).Element
		}
	case Copied:
		return s.walked(-1)
	case Walk:
		return s.walked(b.Index)
	case Walked, Join, Square, Match, Vanish, FourParts:
		return s.walked(len(s.Steps))
	}
	return nil
}

// across returns the other end of a position's blue arc, or of its orange one.
func (s *Story) across(by axis.Axis, i int) int {
	if by == axis.Rows {
		return s.Opposite(i)
	}
	return s.P(i)
}

// IsRed reports whether the blue or the orange arc at a position breaks its rule. An arc with a blank end breaks none.
func (s *Story) IsRed(by axis.Axis, i int, y Filling) bool {
	here, there := y(i), y(s.across(by, i))
	switch {
	case here == None || there == None:
		return false
	case by == axis.Rows:
		return s.Grid.Row(here) != s.Grid.Row(there)
	}
	return here != there
}

func (s *Story) redArcs(by axis.Axis, y Filling) (n int) {
	for i := range s.X {
		if i < s.across(by, i) && s.IsRed(by, i, y) {
			n++
		}
	}
	return n
}

// Rules judges y by each of the three rules. It returns nil if y is nil.
func (s *Story) Rules(y Filling) []Rule {
	if y == nil {
		return nil
	}
	strays := 0
	open := false
	for i, x := range s.X {
		if y(i) == None {
			open = true
		} else if s.Grid.Column(y(i)) != s.Grid.Column(x.Element) {
			strays++
		}
	}
	texts := ruleTexts()
	return []Rule{{texts[0], strays, open}, {texts[1], s.redArcs(axis.Rows, y), open}, {texts[2], s.redArcs(axis.Columns, y), open}}
}

// mostEdges is the most edges that are worth drawing for a long word.
const mostEdges = 100

// RuleLight shows on the board what a rule, from 1 to 3, asks of a y. It joins the elements that must share a line.
func (s *Story) RuleLight(rule int, y Filling) Spotlight {
	light := Unlit()
	for i := 0; i < len(s.X) && len(light.Edges) < mostEdges; i++ {
		if y(i) == None {
			continue
		}
		edge := Edge{y(i), y(i), axis.Columns}
		if rule == 1 {
			edge.A = s.X[i].Element
		} else if rule == 2 && y(s.Opposite(i)) != None && !s.IsRed(axis.Rows, i, y) {
			edge = Edge{min(y(i), y(s.Opposite(i))), max(y(i), y(s.Opposite(i))), axis.Rows}
		}
		if !slices.Contains(light.Edges, edge) {
			light.Edges = append(light.Edges, edge)
			light.Elements = append(light.Elements, edge.A, edge.B)
		}
	}
	light.Used = sortedSet(light.Elements...)
	return light
}
