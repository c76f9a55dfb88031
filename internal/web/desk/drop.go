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
	"meander/internal/web/view"
)

// This file is what happens when the board is changed by a drag. The word and its arcs stay, and some arcs may snap.
// Mending the word is the reader's own next step, unless they have asked for it to follow.

// boardEditor is the desk as a mode that changes f or h sees it.
type boardEditor struct{ *Desk }

func (d boardEditor) Try(after core.Problem, what typeset.Text, moved ...core.Element) *byhand.Drop {
	return byhand.NewDrop(d.Story(), document.Tell(after), d.Document.Arcs(), what, moved...)
}

func (d boardEditor) StepIn(s *story.Story) story.Step { return d.Player.PlaceIn(s) }

func (d boardEditor) Land(drop *byhand.Drop, occupants []core.Element) {
	if slices.ContainsFunc(occupants, func(e core.Element) bool { return slices.Contains(drop.Moved, e) }) {
		occupants = nil
	}
	d.land(&landing{drop: drop, occupants: occupants}, d.Document.Commit)
}

// A landing is the last drop, or the last mend, or both. It is on show until the next action.
type landing struct {
	drop      *byhand.Drop
	mend      *byhand.Mend
	occupants []core.Element // of the cell where an element landed
	snapping  bool           // the broken arcs are on show, before they are paired afresh or mended
}

// Times in milliseconds for the two parts of a drop.
const (
	snapTime = 800
	mendTime = 900
)

// land records a drop in the document, and starts to tell it.
func (d *Desk) land(l *landing, record func(*story.Story)) {
	drop := l.drop
	result := drop.After
	if d.Document.Follows() {
		if f := editor.Follow(drop.Before.Problem, result.Problem, drop.Moved...); f.Way != editor.Kept && f.Way != editor.Lost {
			l.mend = mendOf(result, f)
			result = l.mend.Mended
		}
	}
	d.change(func() { record(result) })
	if l.mend == nil {
		d.Document.NoteDrop(drop)
	}
	d.landed = l
	broke := !drop.Old.Whole(drop.After)
	if l.mend != nil || broke && result.InKernels() {
		d.rewind()
	}
	l.snapping = broke && (l.mend != nil || !drop.Kept.Equal(drop.Old)) && !d.Display.Screen().ReducedMotion
	if l.snapping {
		d.Display.Animate(snapTime)
	}
}

func mendOf(broken *story.Story, f editor.Followed) *byhand.Mend {
	mended := document.Tell(f.Problem)
	mended.Vacated = broken.Vacated
	return &byhand.Mend{Broken: broken, Mended: mended, Origins: f.Origins, StandIns: f.StandIns, ByOneLetter: f.Way == editor.Respelt}
}

// endSnapping goes on, once the break has been seen. It reports whether it did.
func (d *Desk) endSnapping() bool {
	if d.landed == nil || !d.landed.snapping || d.Display.Moving() {
		return false
	}
	d.landed.snapping = false
	d.Display.Animate(mendTime)
	return true
}

// keptArcs returns the word's arcs, and whether the overview must show them in place of the proof's own.
func (d *Desk) keptArcs() (byhand.Arcs, bool) {
	arcs := d.Document.Arcs()
	return arcs, d.Player.Step() == story.Opening && d.statement == nil && !arcs.Equal(byhand.OwnArcs(d.Story()))
}

// drawLanding puts the kept arcs on the stage, and the marks of the last drop or mend.
func (d *Desk) drawLanding(c *display.Content) {
	arcs, kept := d.keptArcs()
	switch l := d.landed; {
	case l == nil && kept:
		c.Stage.Subject = stage.Paired{Arcs: arcs}
	case l == nil:
	case l.snapping:
		c.Story = l.drop.After
		c.Stage.Subject = stage.Paired{Arcs: l.drop.Old, Moved: l.drop.Moved}
	case l.mend != nil:
		c.Stage.New = l.mend.IsNew()
		c.Origins = l.mend.Origins
		c.Stage.Subject = stage.Paired{Arcs: arcs}
		c.Board.Light.New = story.None
		l.mend.ShowStandIn(&c.Board.Light)
	case c.Step == story.Opening && d.statement == nil:
		c.Stage.Subject = stage.Paired{Arcs: arcs, Moved: l.drop.Moved, Bold: l.drop.Fresh()}
		c.Board.Light.New = story.None
		if len(l.drop.Moved) == 1 {
			c.Board.Light.New = l.drop.Moved[0]
		}
	}
}

// DropCaption tells the last drop. It is nil once anything else has been done.
func (d *Desk) DropCaption() typeset.Text {
	if d.landed == nil {
		return nil
	}
	return d.landed.caption()
}

func (l *landing) caption() typeset.Text {
	switch {
	case l.mend == nil:
		return l.drop.Caption()
	case l.drop == nil:
		return l.mend.Caption()
	}
	return of("% %", l.drop.Breakage(), l.mend.Caption())
}

// offer gives the other things that the reader may have meant.
func (l *landing) offer(n *view.Message) {
	if l.drop != nil && l.mend != nil {
		n.Offer(action.KeepWord, "Keep my word")
	}
	for _, other := range l.occupants[:min(len(l.occupants), 2)] {
		n.Offer(action.Swap.With(other), "Swap with % instead", l.drop.After.Element(other))
	}
}

// Swap turns the last drop into an exchange of places.
func (d *Desk) Swap(other core.Element) {
	l := d.landed
	if l == nil || !slices.Contains(l.occupants, other) {
		return
	}
	before, e := l.drop.Before, l.drop.Moved[0]
	what := of("% and % changed places", before.Element(e), before.Element(other))
	swap := l.drop.Instead(document.Tell(editor.Swap(before.Problem, e, other)), what, e, other)
	d.land(&landing{drop: swap}, d.Document.Amend)
}

// KeepWord gives the old word on the new board. The switch goes off, or the next drag would replace it after all.
func (d *Desk) KeepWord() {
	if l := d.landed; l != nil && l.drop != nil && l.mend != nil {
		d.Document.SetFollow(false)
		d.land(&landing{drop: l.drop, occupants: l.occupants}, d.Document.Amend)
	}
}

// Mend changes a broken word as little as it can, so that it cancels both ways again.
func (d *Desk) Mend() {
	if d.Story().InKernels() {
		return
	}
	f := d.Document.Mended()
	if f.Way == editor.Lost {
		d.Complain(f.Why)
		return
	}
	mend := mendOf(d.Story(), f)
	d.Document.Discard(document.WordField)
	d.change(func() { d.Document.Commit(mend.Mended) })
	d.rewind()
	d.landed = &landing{mend: mend}
	d.Display.Animate(mendTime)
}
