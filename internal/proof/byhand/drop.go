package byhand

import (
	"slices"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// Parted lists the arcs of one axis whose ends share no row, or no column, on a story's board.
func (a Arcs) Parted(s *story.Story, by axis.Axis) (legs []tour.Leg) {
	line := func(i int) int { return by.Of(s.Grid, s.Problem.Word[i].Element) }
	for left, right := range a[by] {
		if int(right) > left && line(left) != line(int(right)) {
			legs = append(legs, tour.Leg{By: by, Left: left, Right: int(right)})
		}
	}
	return legs
}

// Whole reports whether no arc has parted.
func (a Arcs) Whole(s *story.Story) bool {
	return a.Parted(s, axis.Rows) == nil && a.Parted(s, axis.Columns) == nil
}

// A Drop is a change of f and h. It keeps the word, and keeps its arcs unless some break and another pairing works.
type Drop struct {
	Before, After *story.Story
	Moved         []core.Element
	Occupants     []core.Element // the other elements of the cell in which one has landed
	// Old are the arcs that the drop may break, and Kept are those on show after it.
	Old, Kept Arcs

	shown Arcs         // the arcs on show before the drop
	what  typeset.Text // what the reader did, as the start of a sentence
}

// setArcs works out Old and Kept from the arcs on show before the drop.
func (d *Drop) setArcs(shown Arcs) {
	d.shown = shown
	for by, fresh := range OwnArcs(d.After) {
		d.Old[by] = shown[by]
		if !shown[by].Complete() { // Some letters never had a partner, so there is no pairing to keep.
			d.Old[by] = fresh
		}
		d.Kept[by] = d.Old[by]
		if fresh.Complete() && d.Old.Parted(d.After, axis.Axis(by)) != nil {
			d.Kept[by] = fresh
		}
	}
}

// vacated returns an element's old cell on the new board, or nil if its row or its column has gone.
func (d *Drop) vacated(e core.Element) *axis.Cell {
	old := d.Before
	row, column := old.Problem.F[old.Grid.Row(e)], old.Problem.H[old.Grid.Column(e)]
	mate := func(fibre []core.Element) core.Element { return fibre[(slices.Index(fibre, e)+1)%len(fibre)] }
	if len(row) == 1 || len(column) == 1 {
		return nil
	}
	return &axis.Cell{Row: d.After.Grid.Row(mate(row)), Column: d.After.Grid.Column(mate(column))}
}

// tellArcs says what moved, and what that did to the old arcs. With withFresh, it also tells of arcs that replace them.
func (d *Drop) tellArcs(withFresh bool) typeset.Text {
	var arcs typeset.Text
	for _, by := range axis.Both {
		before, now := d.shown.Parted(d.Before, by), d.Old.Parted(d.After, by)
		arcs = append(arcs, d.tell(" The % breaks, as its ends are now in different %s.", " The % break, as their ends are now in different %s.", without(now, before))...)
		if withFresh && now != nil && d.After.Cancels(by) {
			arcs = of("% Another pairing works, so the thick % arcs replace some old ones.", arcs, by.Colour())
			continue
		}
		arcs = slices.Concat(arcs,
			d.tell(" The % is whole again, with its ends in one %.", " The % are whole again, each with its ends in one %.", without(before, now)),
			d.tell(" The % is still broken, with its ends in different %s.", " The % are still broken, with their ends in different %s.", without(now, without(now, before))))
	}
	if arcs == nil {
		arcs = of(" No arc breaks%.", d.whyNoBreak())
	}
	return of("%.%%", d.what, d.linesGone(), arcs)
}

// Fresh lists the kept arcs that are not old ones.
func (d *Drop) Fresh() (legs []tour.Leg) {
	for _, by := range axis.Both {
		for left, right := range d.Kept[by] {
			if int(right) > left && right != d.Old[by][left] {
				legs = append(legs, tour.Leg{By: by, Left: left, Right: int(right)})
			}
		}
	}
	return legs
}

// linesGone tells of a row or a column that one element has emptied, since the labels of the others may shift.
func (d *Drop) linesGone() string {
	before, after := d.Before.Problem, d.After.Problem
	switch row, column := len(after.F) < len(before.F), len(after.H) < len(before.H); {
	case len(d.Moved) != 1:
	case row && column:
		return " Its old row and column were left empty, and have gone."
	case row:
		return " Its old row was left empty, and has gone."
	case column:
		return " Its old column was left empty, and has gone."
	}
	return ""
}

func without(legs, others []tour.Leg) []tour.Leg {
	isOther := map[tour.Leg]bool{}
	for _, leg := range others {
		isOther[leg] = true
	}
	return slices.DeleteFunc(slices.Clone(legs), func(leg tour.Leg) bool { return isOther[leg] })
}

// tell fills in the sentence for one arc or for several, with their names and "row" or "column". It returns nil for no arcs.
func (d *Drop) tell(one, several string, legs []tour.Leg) typeset.Text {
	switch len(legs) {
	case 0:
		return nil
	case 1:
		return of(one, nameArcs(d.After, legs), legs[0].By.Noun())
	}
	return of(several, nameArcs(d.After, legs), legs[0].By.Noun())
}

// mostNamed is the most arcs of one colour that a caption names.
const mostNamed = 6

// nameArcs names some arcs of one axis by their ends.
func nameArcs(s *story.Story, legs []tour.Leg) typeset.Text {
	var names []typeset.Text
	for _, leg := range legs[:min(len(legs), mostNamed)] {
		names = append(names, of("from % to %", s.Letter(s.Problem.Word[leg.Left]), s.Letter(s.Problem.Word[leg.Right])))
	}
	if more := len(legs) - mostNamed; more > 0 {
		names = append(names, of("% more", more))
	}
	if len(legs) == 1 {
		return of("% arc %", legs[0].By.Colour(), names[0])
	}
	return of("% arcs %", legs[0].By.Colour(), typeset.List(names))
}

func (d *Drop) whyNoBreak() typeset.Text {
	switch {
	case len(d.Moved) == 1 && !slices.Contains(d.Before.Used, d.Moved[0]):
		return of(", as % is not in the word", d.After.Element(d.Moved[0]))
	case d.Before.InKernels():
		return of(", as the ends of each still share their row or their column")
	}
	return nil
}

// Caption says what moved, what became of the arcs, and whether the word still cancels both ways.
func (d *Drop) Caption() typeset.Text {
	t := d.tellArcs(true)
	var lost []string
	for _, by := range axis.Both {
		if !d.After.Cancels(by) {
			lost = append(lost, "by "+by.Noun()+"s")
		}
	}
	switch {
	case lost != nil:
		return of("% No other pairing works, so $g$ does not cancel %.", t, strings.Join(lost, " or "))
	case d.After.Decision.Verdict == core.NotSymmetric:
		return of("% So $g$ cancels both ways, but on this board no table of squares spells it.", t)
	}
	return of("% So $g$ cancels both ways.", t)
}

// InProof tells the drop at a step of the proof. It says what has changed, and then gives the step's own line.
func (d *Drop) InProof(step story.Step, line typeset.Text) typeset.Text {
	return of("%. % %", d.what, d.news(step), line)
}

// ForecastInProof is InProof while the drop is still to come.
func (d *Drop) ForecastInProof(step story.Step, line typeset.Text) typeset.Text {
	return of("Suppose that you let go here. % %", d.news(step), line)
}

// news says what the drop means for the proof, at one step.
func (d *Drop) news(step story.Step) typeset.Text {
	switch held, holds := d.Before.Grid.Commute(), d.After.Grid.Commute(); {
	case !d.Old.Whole(d.After):
		return of("Some arcs break, but another pairing works.")
	case held && !holds:
		return of("The word still cancels both ways, but the hypothesis now fails.")
	case holds && !held:
		return of("The word still cancels both ways, and the hypothesis now holds.")
	case d.Before.Caption(step).String() == d.After.Caption(step).String():
		return of("The word still cancels both ways, and this step is as it was.")
	}
	return of("The word still cancels both ways, but this step changes.")
}

const arcRule = "A blue arc needs its ends in one row, and an orange arc needs its ends in one column."

// Forecast is the caption while the drop is still to come.
func (d *Drop) Forecast() typeset.Text {
	if d.Old.Whole(d.After) {
		return of("% Dropping here breaks no arc.", arcRule)
	}
	return of("% Dropping here breaks %.", arcRule, d.Old.nameParted(d.After))
}

func (a Arcs) nameParted(s *story.Story) typeset.Text {
	var names []typeset.Text
	for _, by := range axis.Both {
		if legs := a.Parted(s, by); legs != nil {
			names = append(names, of("the %", nameArcs(s, legs)))
		}
	}
	return typeset.List(names)
}

// BrokenCaption names the arcs that a board breaks. It is shown once the caption of the drop has gone.
func (a Arcs) BrokenCaption(s *story.Story) typeset.Text {
	return of("% This board breaks %.", arcRule, a.nameParted(s))
}
