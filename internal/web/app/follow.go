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

// An outcome is a change of the board, with the word that goes with it.
type outcome struct {
	story  *story.Story
	step   story.Step   // at which to show it
	remark typeset.Text // on what became of the word
}

// draw and describe preview the outcome of a move that is still in hand.
func (o outcome) draw(c *display.Content) {
	c.Story = o.story
	c.Step = o.step
}

func (o outcome) describe(v *View) {
	v.Story = o.story
	v.Step = o.step
	v.Caption = o.story.Caption(o.step)
}

// A boardEditor is what a mode needs to preview a change of f or h, and to make it.
type boardEditor interface {
	wordFollows() bool
	outcomeOf(before, after core.Problem, moved ...core.Element) outcome
	land(o outcome, e core.Element, occupants []core.Element)
}

func (a *App) wordFollows() bool { return a.Document.Follows() }

// outcomeOf lets the word follow a change, if the switch is on.
func (a *App) outcomeOf(before, after core.Problem, moved ...core.Element) outcome {
	var o outcome
	if a.wordFollows() {
		o = followed(editor.Follow(before, after, moved...))
	} else {
		o.story = document.Tell(after)
	}
	o.step = a.Player.PlaceIn(o.story)
	return o
}

func followed(f editor.Followed) outcome {
	o := outcome{story: document.Tell(f.Problem)}
	switch f.Way {
	case editor.Stretched:
		o.remark = of("The word has changed, to stay in both kernels.")
	case editor.Shortened:
		o.remark = of("The word would have grown too long, so here is a shorter one.")
	case editor.Replaced:
		o.remark = of("The old word could not follow, so here is a new one.")
	case editor.Lost:
		o.remark = of("%", sentence(f.Why))
	case editor.Kept:
	}
	return o
}

// A landing is the last drop, while it can still be turned into a swap.
type landing struct {
	before  core.Problem
	element core.Element
}

// land commits a drop, and offers a swap with each element that was in the cell.
func (a *App) land(o outcome, e core.Element, occupants []core.Element) {
	before := a.Document.Problem()
	a.change(func() { a.Document.Commit(o.story) })
	a.remark.Text = o.remark
	if occupants == nil || slices.Contains(occupants, e) {
		return
	}
	a.landed = &landing{before, e}
	for _, other := range occupants[:min(len(occupants), 2)] {
		a.remark.offer(action.Swap.With(other), "Swap with %", o.story.Element(other))
	}
}

func (a *App) swap(other core.Element) {
	if l := a.landed; l != nil && int(other) < len(l.before.Names) {
		o := a.outcomeOf(l.before, editor.Swap(l.before, l.element, other), l.element, other)
		a.change(func() { a.Document.Amend(o.story) })
		a.remark.Text = o.remark
	}
}

func (a *App) mend() {
	f := a.Document.Mended()
	if f.Way == editor.Lost {
		a.complain(f.Why)
		return
	}
	a.Document.Discard(document.WordField)
	o := followed(f)
	a.change(func() { a.Document.Commit(o.story) })
	a.remark.Text = o.remark
}
