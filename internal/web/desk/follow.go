package desk

import (
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/editor"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// This file is what happens when the board is changed by a drag. The drop is told as a short story. First the old
// word stays, with its broken arcs. Then the mend arrives, and its marks and caption stay until the next action.

// boardEditor is the desk as a mode that changes f or h sees it.
type boardEditor struct{ *Desk }

func (d boardEditor) WordFollows() bool { return d.Document.Follows() }

// OutcomeOf lets the word follow a change, if the switch is on.
func (d boardEditor) OutcomeOf(before *story.Story, after core.Problem, what typeset.Text, moved ...core.Element) mode.Outcome {
	unmended := document.Tell(after)
	result := unmended
	var mend byhand.Mend
	if d.WordFollows() {
		f := editor.Follow(before.Problem, after, moved...)
		mend = byhand.Mend{Origins: f.Origins, StandIns: f.StandIns, TooLong: f.Way == editor.Shortened}
		if f.Way == editor.Lost {
			mend.Failure = of("%", view.Sentence(f.Why))
		} else if f.Way != editor.Kept {
			result = document.Tell(f.Problem)
		}
	}
	return mode.Outcome{Drop: byhand.NewDrop(before, result, what, mend), Unmended: unmended, Step: d.Player.PlaceIn(unmended)}
}

// A landing is the last drop, until the next action.
type landing struct {
	mode.Outcome
	element   core.Element   // that moved, or story.None
	occupants []core.Element // of the cell where it landed
	breaking  bool           // the story is at its first part
}

// Times in milliseconds for the two parts of a drop.
const (
	breakTime = 800
	mendTime  = 900
)

func (d boardEditor) Land(o mode.Outcome, e core.Element, occupants []core.Element) {
	d.change(func() { d.Document.Commit(o.After) })
	if slices.Contains(occupants, e) {
		occupants = nil
	}
	d.tell(&landing{Outcome: o, element: e, occupants: occupants})
}

func (d *Desk) tell(l *landing) {
	d.landed = l
	if l.Origins != nil {
		d.Player.Rewind()
	}
	l.breaking = l.Broken != nil && !d.Display.Screen().ReducedMotion
	if l.breaking {
		d.Display.Animate(breakTime)
	}
}

// endBreaking brings the mend, once the break has been seen. It reports whether it did.
func (d *Desk) endBreaking() bool {
	if d.landed == nil || !d.landed.breaking || d.Display.Moving() {
		return false
	}
	d.landed.breaking = false
	d.Display.Animate(mendTime)
	return true
}

func (l *landing) Draw(c *display.Content) {
	if l.breaking {
		c.Story = l.Before
		c.Step = story.Opening
		c.Stage.Subject = stage.Broken{Legs: l.Broken}
		return
	}
	c.Stage.New = l.IsNew()
	c.Origins = l.Origins
	if c.Board.Light.Tour == nil { // unless the reader is pointing at a tour
		l.ShowDetour(&c.Board.Light)
	}
}

// offer gives the other things that the reader may have meant.
func (l *landing) offer(n *view.Message) {
	if l.Origins != nil {
		n.Offer(action.KeepWord, "Keep my word")
	}
	for _, other := range l.occupants[:min(len(l.occupants), 2)] {
		n.Offer(action.Swap.With(other), "Swap with %", l.After.Element(other))
	}
}

// Swap turns the last drop into an exchange of places.
func (d *Desk) Swap(other core.Element) {
	l := d.landed
	if l == nil || !slices.Contains(l.occupants, other) {
		return
	}
	what := of("% and % changed places", l.Before.Element(l.element), l.Before.Element(other))
	o := boardEditor{d}.OutcomeOf(l.Before, editor.Swap(l.Before.Problem, l.element, other), what, l.element, other)
	d.change(func() { d.Document.Amend(o.After) })
	d.tell(&landing{Outcome: o, element: story.None})
}

// KeepWord gives the old word on the new board. The switch goes off, or the next drag would replace it after all.
func (d *Desk) KeepWord() {
	l := d.landed
	if l == nil || l.Origins == nil {
		return
	}
	d.Document.SetFollow(false)
	d.change(func() { d.Document.Amend(l.Unmended) })
	l.Drop = byhand.NewDrop(l.Before, l.Unmended, l.What, byhand.Mend{})
	d.tell(l)
}

// Mend changes a broken word as little as it can, to be in both kernels again.
func (d *Desk) Mend() {
	f := d.Document.Mended()
	if f.Way == editor.Lost {
		d.Complain(f.Why)
		return
	}
	d.Document.Discard(document.WordField)
	d.Edit(f.Problem, nil)
	d.aside.Text = of("The word has changed, to be in both kernels again.")
	if f.Way == editor.Replaced || f.Way == editor.Shortened && f.StandIns == nil {
		d.aside.Text = of("The old word could not be mended, so this is a wholly new word.")
	}
}
