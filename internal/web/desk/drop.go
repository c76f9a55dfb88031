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
	d.told = true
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

// atOverview reports whether the stage shows the word with its arcs, and no step of the proof.
func (d *Desk) atOverview() bool { return d.Player.Step() == story.Opening && d.statement == nil }

// drawLanding puts the kept arcs on the stage, and the marks of the last drop or mend.
func (d *Desk) drawLanding(c *display.Content) {
	t := d.Document.Trail()
	switch {
	case d.snapping:
		c.Story = t.Drop.After
		c.Stage.Subject = stage.Paired{Arcs: t.Drop.Old, Moved: t.Drop.Moved}
	case d.told && t.Mend != nil:
		c.Stage.New = t.Mend.IsNew()
		c.Origins = t.Mend.Origins
		c.Board.Light = t.Story.WordLight()
		t.Mend.ShowStandIn(&c.Board.Light)
		if d.atOverview() {
			c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
		}
	case !d.atOverview():
	case d.told:
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs, Moved: t.Drop.Moved, Bold: t.Drop.Fresh()}
		c.Board.Light.New = story.None
		if len(t.Drop.Moved) == 1 {
			c.Board.Light.New = t.Drop.Moved[0]
		}
	case !t.Arcs.Equal(byhand.OwnArcs(t.Story)):
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
	}
}

// landingWords changes the step's own words to tell the last drop or mend, or the arcs that are still broken.
func (d *Desk) landingWords(own story.Words) story.Words {
	switch t := d.Document.Trail(); {
	case d.told && t.Mend != nil:
		return story.Words{Caption: t.Caption(), Rules: own.Rules}
	case d.told && d.atOverview():
		return story.Saying(t.Caption())
	case d.told:
		own.Caption = t.Drop.InProof(d.Player.Step(), own.Caption)
	case d.atOverview() && !t.Arcs.Whole(t.Story):
		return story.Saying(t.Arcs.BrokenCaption(t.Story))
	}
	return own
}

// DropCaption tells the last drop. It is nil once anything else has been done.
func (d *Desk) DropCaption() typeset.Text {
	if !d.told {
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
	if !d.told || t.Drop == nil || !slices.Contains(t.Drop.Occupants, other) {
		return
	}
	swapped, err := t.Undropped().After(byhand.Swapping(t.Drop.Before.Problem, t.Drop.Moved[0], other))
	if d.Complain(err); err == nil {
		d.land(swapped, d.Document.Amend)
	}
}

// KeepWord gives the old word on the new board. The switch goes off, or the next drag would replace it after all.
func (d *Desk) KeepWord() {
	if t := d.Document.Trail(); d.told && t.Unfollowed() != t {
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
