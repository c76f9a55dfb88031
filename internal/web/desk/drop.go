package desk

import (
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

// This file is what happens when the board is changed by a drag. The word and its arcs stay, and some arcs may snap.
// Mending the word is the reader's own next step, unless they have asked for it to follow.

// boardEditor is the desk as a mode that changes f or h sees it.
type boardEditor struct{ *Desk }

func (d boardEditor) Try(a byhand.Act) *byhand.Trail {
	t, err := d.Document.Trail().After(a)
	if err != nil {
		panic(err) // A mode aims only at places of this board.
	}
	return t
}

func (d boardEditor) StepIn(s *story.Story) story.Step { return d.Player.PlaceIn(s) }

func (d boardEditor) Land(t *byhand.Trail) { d.land(t, d.Document.Land) }

// Times in milliseconds for the two parts of a drop.
const (
	snapTime = 800
	mendTime = 900
)

// land records a drop in the document, and starts to tell it.
func (d *Desk) land(t *byhand.Trail, record func(*byhand.Trail)) {
	if d.Document.Follows() {
		if followed, err := t.After(byhand.FollowDrop); err == nil {
			t = followed
		}
	}
	d.record(t, record)
	drop := t.Drop
	isRedrawn := t.Mend != nil || !drop.Kept.Equal(drop.Old)
	d.snapping = isRedrawn && !drop.Old.Whole(drop.After) && !d.Display.Screen().ReducedMotion
	if d.snapping {
		d.Display.Animate(snapTime)
	}
}

// record makes a trail current, and tells its last act. A mended word starts again the chapter that the reader was in.
func (d *Desk) record(t *byhand.Trail, record func(*byhand.Trail)) {
	chapter := d.Player.Chapter()
	d.change(func() { record(t) })
	if t.Mend != nil {
		d.Player.Restart(chapter)
		d.leaveStatement()
	}
	d.Shown.Told = true
}

// endSnapping goes on, once the break has been seen. It reports whether it did.
func (d *Desk) endSnapping() bool {
	if !d.snapping || d.Display.Moving() {
		return false
	}
	d.snapping = false
	d.Display.Animate(mendTime)
	return true
}

// ContentAtRest is what the pictures will show once any break has been seen.
func (d *Desk) ContentAtRest() figure.Content {
	atRest := *d
	atRest.snapping = false
	return atRest.Content()
}

// drawSnapping shows the old arcs as they break, before they are paired afresh or mended.
func (d *Desk) drawSnapping(c *figure.Content) {
	if drop := d.Document.Trail().Drop; d.snapping {
		c.Story = drop.After
		c.Stage = stage.Options{Subject: stage.Paired{Arcs: drop.Old, Moved: drop.Moved}}
		c.Board.Light = drop.After.WordLight()
		c.Origins = nil
	}
}

// DropCaption tells the last drop. It is nil once anything else has been done.
func (d *Desk) DropCaption() typeset.Text {
	if !d.Shown.Told {
		return nil
	}
	return d.Document.Trail().Caption()
}

// offerOtherDrops gives the other things that the reader may have meant by the last drop.
func (d *Desk) offerOtherDrops(n *view.Message) {
	t := d.Document.Trail()
	if t.Drop == nil {
		return
	}
	if t.Mend != nil {
		n.Offer(action.KeepWord, "Keep my word")
	}
	for _, other := range t.Drop.Occupants[:min(len(t.Drop.Occupants), 2)] {
		n.Offer(action.Swap.With(other), "Swap with % instead", t.Story.Element(other))
	}
}

// Swap turns the last drop into an exchange of places.
func (d *Desk) Swap(other core.Element) {
	t := d.Document.Trail()
	if !d.Shown.Told || t.Drop == nil || !slices.Contains(t.Drop.Occupants, other) {
		return
	}
	swapped, err := t.Undropped().After(byhand.Swapping(t.Drop.Before.Problem, t.Drop.Moved[0], other))
	if d.Complain(err); err == nil {
		d.land(swapped, d.Document.Amend)
	}
}

// KeepWord gives the old word on the new board. The switch goes off, or the next drag would replace it after all.
func (d *Desk) KeepWord() {
	if t := d.Document.Trail(); d.Shown.Told && t.Unfollowed() != t {
		d.Document.SetFollow(false)
		d.land(t.Unfollowed(), d.Document.Amend)
	}
}

// Mend changes a broken word as little as it can, so that it cancels both ways again.
func (d *Desk) Mend() {
	if d.Story().InKernels() {
		return
	}
	mended, err := d.Document.Trail().After(byhand.MendWord)
	if err != nil {
		d.Complain(err)
		return
	}
	d.Document.Discard(document.WordField)
	d.record(mended, d.Document.Land)
	d.Display.Animate(mendTime)
}
