package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// This file is what happens when the board is changed by a drag. The drop is told as a short story. First the old
// word stays, with its broken arcs. Then the mend arrives, and its marks and caption stay until the next action.

// An outcome is what a change of the board would lead to.
type outcome struct {
	*story.Drop
	unmended *story.Story // the old word on the new board
	step     story.Step   // at which to show that
}

// draw previews a move that is still in hand: the arcs that it would break, or else the same step on the new board.
func (o outcome) draw(c *display.Content) {
	if o.Broken != nil {
		c.Stage.Broken = o.Broken
		return
	}
	c.Story = o.unmended
	c.Step = o.step
}

func (o outcome) describe(v *View) {
	v.Story = o.unmended
	v.Step = o.step
	v.Caption = o.Forecast()
}

// remark says what will become of the word.
func (o outcome) remark() typeset.Text {
	switch {
	case o.Origins == nil:
		return nil
	case len(o.StandIns) == 0:
		return of("A new word will take this one’s place.")
	}
	return of("The word will be mended, to stay in both kernels.")
}

// A boardEditor is what a mode needs to preview a change of f or h, and to make it.
type boardEditor interface {
	wordFollows() bool
	outcomeOf(before *story.Story, after core.Problem, what typeset.Text, moved ...core.Element) outcome
	land(o outcome, e core.Element, occupants []core.Element)
}

func (a *App) wordFollows() bool { return a.Document.Follows() }

// outcomeOf lets the word follow a change, if the switch is on.
func (a *App) outcomeOf(before *story.Story, after core.Problem, what typeset.Text, moved ...core.Element) outcome {
	unmended := document.Tell(after)
	result := unmended
	var mend story.Mend
	if a.wordFollows() {
		f := editor.Follow(before.Problem, after, moved...)
		mend = story.Mend{Origins: f.Origins, StandIns: f.StandIns, TooLong: f.Way == editor.Shortened}
		if f.Way == editor.Lost {
			mend.Failure = of("%", sentence(f.Why))
		} else if f.Way != editor.Kept {
			result = document.Tell(f.Problem)
		}
	}
	return outcome{story.NewDrop(before, result, what, mend), unmended, a.Player.PlaceIn(unmended)}
}

// A landing is the last drop, until the next action.
type landing struct {
	outcome
	element   core.Element   // that moved, or story.None
	occupants []core.Element // of the cell where it landed
	breaking  bool           // the story is at its first part
}

// Times in milliseconds for the two parts of a drop.
const (
	breakTime = 800
	mendTime  = 900
)

func (a *App) land(o outcome, e core.Element, occupants []core.Element) {
	a.change(func() { a.Document.Commit(o.After) })
	if slices.Contains(occupants, e) {
		occupants = nil
	}
	a.tell(&landing{outcome: o, element: e, occupants: occupants})
}

func (a *App) tell(l *landing) {
	a.landed = l
	if l.Origins != nil {
		a.Player.Rewind()
	}
	l.breaking = l.Broken != nil && !a.Display.Screen().ReducedMotion
	if l.breaking {
		a.Display.Animate(breakTime)
	}
}

// endBreaking brings the mend, once the break has been seen. It reports whether it did.
func (a *App) endBreaking() bool {
	if a.landed == nil || !a.landed.breaking || a.Display.Moving() {
		return false
	}
	a.landed.breaking = false
	a.Display.Animate(mendTime)
	return true
}

func (l *landing) draw(c *display.Content) {
	if l.breaking {
		c.Story = l.Before
		c.Step = story.Opening
		c.Stage.Broken = l.Broken
		return
	}
	c.Stage.New = l.IsNew()
	c.Origins = l.Origins
	if c.Board.Light.Tour == nil { // unless the reader is pointing at a tour
		l.ShowDetour(&c.Board.Light)
	}
}

// offer gives the other things that the reader may have meant.
func (l *landing) offer(n *Note) {
	if l.Origins != nil {
		n.offer(action.KeepWord, "Keep my word")
	}
	for _, other := range l.occupants[:min(len(l.occupants), 2)] {
		n.offer(action.Swap.With(other), "Swap with %", l.After.Element(other))
	}
}

// swap turns the last drop into an exchange of places.
func (a *App) swap(other core.Element) {
	l := a.landed
	if l == nil || !slices.Contains(l.occupants, other) {
		return
	}
	what := of("% and % changed places", l.Before.Element(l.element), l.Before.Element(other))
	o := a.outcomeOf(l.Before, editor.Swap(l.Before.Problem, l.element, other), what, l.element, other)
	a.change(func() { a.Document.Amend(o.After) })
	a.tell(&landing{outcome: o, element: story.None})
}

// keepWord gives the old word on the new board. The switch goes off, or the next drag would replace it after all.
func (a *App) keepWord() {
	l := a.landed
	if l == nil || l.Origins == nil {
		return
	}
	a.Document.SetFollow(false)
	a.change(func() { a.Document.Amend(l.unmended) })
	l.Drop = story.NewDrop(l.Before, l.unmended, l.What, story.Mend{})
	a.tell(l)
}

func (a *App) mend() {
	f := a.Document.Mended()
	if f.Way == editor.Lost {
		a.complain(f.Why)
		return
	}
	a.Document.Discard(document.WordField)
	a.edit(f.Problem, nil)
	a.remark.Text = of("The word has changed, to be in both kernels again.")
	if f.Way == editor.Replaced || f.Way == editor.Shortened && f.StandIns == nil {
		a.remark.Text = of("The old word could not be mended, so this is a wholly new word.")
	}
}
