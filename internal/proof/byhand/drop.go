package byhand

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
)

// A Drop is a change of f and h, with what became of the word. The elements keep their numbers through it.
type Drop struct {
	Before, After *story.Story
	// What says what the reader did, as the start of a sentence.
	What typeset.Text
	// Broken lists the old word's arcs whose ends no longer share a row, or a column.
	Broken []tour.Leg
	Mend
}

// A Mend is how the word came through a drop.
type Mend struct {
	// Origins gives, for each letter of the new word, its position in the old one or None. It is nil if the word is the same.
	Origins []int
	// StandIns holds the word that took each replaced element's place. It is empty if the new word is unrelated to the old.
	StandIns map[core.Element]core.Word
	TooLong  bool         // mending would have made the word too long
	Failure  typeset.Text // why the board has no word to offer
}

// NewDrop compares the stories before and after.
func NewDrop(before, after *story.Story, what typeset.Text, mend Mend) *Drop {
	d := &Drop{Before: before, After: after, What: what, Mend: mend}
	word := before.Problem.Word
	for left := range word {
		note := func(by axis.Axis, right int) {
			if right > left && tour.Line(after.Grid, by, word[left].Element) != tour.Line(after.Grid, by, word[right].Element) {
				d.Broken = append(d.Broken, tour.Leg{By: by, Left: left, Right: right})
			}
		}
		note(axis.Rows, int(before.PairF[left]))
		note(axis.Columns, int(before.WordByH[left]))
	}
	return d
}

// Changes reports whether f, or h, now has other fibres.
func (d *Drop) Changes(by axis.Axis) bool {
	became := map[int]int{}
	lines := map[int]bool{}
	for e := range core.Element(len(d.Before.Problem.Names)) {
		old, now := tour.Line(d.Before.Grid, by, e), tour.Line(d.After.Grid, by, e)
		if other, seen := became[old]; seen && other != now {
			return true
		}
		became[old] = now
		lines[now] = true
	}
	return len(lines) != len(became)
}

// IsNew marks the letters that the mend brought in. It is nil if the word is the same.
func (d *Drop) IsNew() (marks []bool) {
	for _, origin := range d.Origins {
		marks = append(marks, origin == story.None)
	}
	return marks
}

// Caption tells the whole drop: what moved, what that changed, what broke, and what became of the word.
func (d *Drop) Caption() typeset.Text {
	return of("%{what}, %{changed}. %{broke} %{word}", with{"what": d.What, "changed": d.changed(), "broke": d.broke("That broke", "No arc broke."), "word": d.outcome()})
}

// Forecast is the caption while the drop is still to come.
func (d *Drop) Forecast() typeset.Text {
	return of("An arc needs its two letters in one row, if it is blue, or in one column, if it is orange. %", d.broke("Dropping here would break", "Dropping here would break none."))
}

func (d *Drop) changed() typeset.Text {
	switch f, h := d.Changes(axis.Rows), d.Changes(axis.Columns); {
	case f && h:
		return of("changing $f$ and $h$")
	case f:
		return of("changing $f$ but not $h$")
	case h:
		return of("changing $h$ but not $f$")
	}
	return of("changing neither $f$ nor $h$")
}

// broke names one or two arcs, and counts any more.
func (d *Drop) broke(opening, none string) typeset.Text {
	arc := func(leg tour.Leg) typeset.Text {
		word := d.Before.Problem.Word
		return of("the %{kind} arc %{left}–%{right}", with{"kind": leg.By.Noun(), "left": d.Before.Letter(word[leg.Left]), "right": d.Before.Letter(word[leg.Right])})
	}
	switch len(d.Broken) {
	case 0:
		return of(none)
	case 1:
		return of("% %.", opening, arc(d.Broken[0]))
	case 2:
		return of("%{opening} %{first} and %{second}.", with{"opening": opening, "first": arc(d.Broken[0]), "second": arc(d.Broken[1])})
	}
	return of("%{opening} %{count} arcs, such as %{first}.", with{"opening": opening, "count": len(d.Broken), "first": arc(d.Broken[0])})
}

// mostSpelt is the longest stand-in that a caption spells out.
const mostSpelt = 7

func (d *Drop) outcome() typeset.Text {
	switch {
	case d.Failure != nil:
		return d.Failure
	case d.Origins == nil:
		return d.sameWord()
	case len(d.StandIns) > 0:
		return d.mended()
	case !d.Before.InKernels():
		return of("The word was outside a kernel already, so this is a wholly new word.")
	case len(d.Before.Problem.Word.Reduce()) == 0:
		return of("The word cancelled by itself, so this is a wholly new word.")
	case d.TooLong:
		return of("A mended word would be too long, so this is a wholly new word.")
	}
	return of("No detour mends the old word, so this is a wholly new word.")
}

func (d *Drop) mended() typeset.Text {
	e := slices.Min(slices.Collect(maps.Keys(d.StandIns)))
	standIn := d.StandIns[e]
	if len(d.StandIns) > 1 || len(standIn) > mostSpelt {
		return of("To mend the word, letters gave way to detours, whose rows and columns cancel down to their old ones.")
	}
	// It is spelt as the word has it, which may be inverted.
	word := d.Before.Problem.Word
	letter := word[slices.IndexFunc(word, func(l core.Letter) bool { return l.Element == e })]
	if letter.Sign < 0 {
		standIn = standIn.Inverse()
	}
	names := with{"e": d.After.Letter(letter), "detour": d.After.Spell(standIn, mostSpelt)}
	if len(standIn) == 1 {
		return of("To mend the word, %{e} became %{detour}, which can take its old place.", names)
	}
	if d.cancelled(e) {
		return of("To mend the word, %{e} became %{detour}, the path drawn between its old row and column. Then neighbours cancelled.", names)
	}
	return of("To mend the word, %{e} became %{detour}: the path drawn on the board, between its old row and column.", names)
}

// cancelled reports whether the new word is shorter than putting in an element's stand-in would make it.
func (d *Drop) cancelled(e core.Element) bool {
	length := len(d.Before.Problem.Word)
	for _, l := range d.Before.Problem.Word {
		if l.Element == e {
			length += len(d.StandIns[e]) - 1
		}
	}
	return len(d.After.Problem.Word) < length
}

func (d *Drop) sameWord() typeset.Text {
	verdict := of("")
	if now := d.After.Decision.Verdict; now == core.NotSymmetric && now != d.Before.Decision.Verdict {
		verdict = of(" But it now goes round a hole, so it is not symmetric.")
	}
	switch {
	case !d.After.InKernels():
		return of("The word is unchanged, and the marked letters have no partner.")
	case !d.Before.InKernels():
		return of("The same word is now in both kernels.%", verdict)
	case len(d.Broken) > 0:
		return of("The letters pair off another way, so the same word is still in both kernels.%", verdict)
	}
	return of("So the same word is still in both kernels.%", verdict)
}

// News says what the drop did to the board's holes or its blocks, which is why a verdict or the "?" marks change. It may be nil.
func (d *Drop) News() typeset.Text {
	before, after := d.Before.Decision, d.After.Decision
	blocks := len(d.After.Grid.Blocks()) - len(d.Before.Grid.Blocks())
	hasNoHole := after.Holes != nil && len(after.Holes) == 0
	switch {
	case len(before.Holes) > 0 && hasNoHole && d.After.InKernels():
		if hasRing(d.After) {
			return of("No hole is left: whole rectangles fill every ring on the board. So $g$ is symmetric.")
		}
		return of("No hole is left: the board has no ring to go round. So $g$ is symmetric, by flat squares, each in one line.")
	case before.Verdict == core.NotSymmetric && after.Verdict == core.Symmetric:
		return of("Squares now fill in this word’s tours, so it is symmetric.")
	case before.Holes != nil && len(after.Holes) > len(before.Holes):
		return of("A hole has opened in the board.")
	case blocks < 0 && d.After.Grid.MissingCorners() > d.Before.Grid.MissingCorners():
		return of("It links two blocks, whose empty cells are now missing corners.")
	case blocks > 0:
		return d.split()
	case d.Before.Grid.MissingCorners() == 0 && d.After.Grid.MissingCorners() > 0 && hasNoHole && after.Verdict == core.Symmetric:
		return of("A missing corner but no hole, so $g$ is symmetric.")
	}
	return nil
}

// split names two elements that were in one block, and no longer are.
func (d *Drop) split() typeset.Text {
	together := func(s *story.Story, a, b core.Element) bool {
		return slices.Contains(s.BlockOfRow(s.Grid.Row(a)).Rows, s.Grid.Row(b))
	}
	for _, block := range d.Before.Grid.Blocks() {
		first := d.Before.Problem.F[block.Rows[0]][0]
		for e := range core.Element(len(d.Before.Problem.Names)) {
			if slices.Contains(block.Rows, d.Before.Grid.Row(e)) && !together(d.After, first, e) {
				return of("A block has split: no rows and columns lead from % to % now.", d.After.Element(first), d.After.Element(e))
			}
		}
	}
	return nil
}

// hasRing reports whether some cells lie on a closed path. Seen as a graph, with rows and columns
// joined by their occupied cells, a block has none exactly when it is a tree.
func hasRing(s *story.Story) bool {
	return slices.ContainsFunc(s.Grid.Blocks(), func(b core.Block) bool {
		cells := len(b.Rows)*len(b.Columns) - b.Missing
		return cells >= len(b.Rows)+len(b.Columns)
	})
}

// ShowDetour draws the one stand-in on the board, as a path that turns at each of its letters.
func (d *Drop) ShowDetour(light *story.Spotlight) {
	if len(d.StandIns) != 1 {
		return
	}
	for _, detour := range d.StandIns {
		for i, l := range detour {
			light.Elements = append(light.Elements, l.Element)
			if i > 0 {
				by := axis.Columns
				if d.After.Grid.Row(detour[i-1].Element) == d.After.Grid.Row(l.Element) {
					by = axis.Rows
				}
				light.Tour = append(light.Tour, story.Stroke{Key: -i, Ends: [2]core.Element{detour[i-1].Element, l.Element}, By: by})
			}
		}
	}
}
