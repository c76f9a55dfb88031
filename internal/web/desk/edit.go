package desk

import (
	"errors"
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

// Edit makes p the problem, as a step that can be undone. If err is not nil, it shows that instead.
func (d *Desk) Edit(p core.Problem, err error) {
	d.Complain(err)
	if err == nil {
		d.change(func() { d.Document.Commit(story.Must(p)) })
	}
}

// Type takes a field's new text.
func (d *Desk) Type(field document.Field, text string) {
	var notes []string
	d.change(func() { notes = d.Document.Type(field, text) })
	if d.Document.Mistaken(field) == nil { // Otherwise the picture stays, and so do the notes on it.
		d.SetReadingNotes(notes)
	}
}

// RenameDialog returns the title of the dialog that names something, and the name to start from.
// The argument is an element's name, a label as in "fibre f:2", or empty for a new element.
func (d *Desk) RenameDialog(what string) (title typeset.Text, name string) {
	if by, line, ok := d.Setting().LabelOf(what); ok {
		return of("Rename %", d.Story().LineName(by, line)), label.Typed(label.Fibres(d.Story().Problem)[by][line])
	} else if what == "" {
		return of("Add an element"), editor.FreshName(d.Story().Problem)
	}
	return of("Rename %", typeset.Verbatim(what)), label.Typed(what)
}

// Name renames an element or a label, or adds an element. Its first argument is as for RenameDialog.
func (d *Desk) Name(what, name string) (err error) {
	var p core.Problem
	if by, line, ok := d.Setting().LabelOf(what); ok {
		p, err = editor.Relabel(d.Document.Problem(), by, line, name)
	} else if e, ok := d.Document.Element(what); ok {
		p, err = editor.Rename(d.Document.Problem(), e, name)
	} else {
		p, err = editor.Add(d.Document.Problem(), name)
	}
	if err != nil {
		return errors.New(view.Sentence(err))
	}
	d.Edit(p, nil)
	return nil
}

// SetWord is Edit for a problem with a new word. It goes back to the overview.
func (d *Desk) SetWord(p core.Problem) {
	d.Document.Discard(document.WordField)
	d.Edit(p, nil)
	d.SetReadingNotes(nil)
	d.rewind()
	d.LeaveMode()
}

// When a drag changes the board, the word and its arcs stay, and some arcs may snap. The reader then mends the word,
// unless they have asked for it to follow each drag. These are the milliseconds that snapping and mending take.
const (
	snapTime = 800
	mendTime = 900
)

// land puts a drop in the document by calling record. If the arcs are to be redrawn, it first shows the old ones snap.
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

// record makes a trail current, and shows its last act. If the word was mended, the reader's chapter starts again.
func (d *Desk) record(t *byhand.Trail, record func(*byhand.Trail)) {
	chapter := d.Player.Chapter()
	d.change(func() { record(t) })
	if t.Mend != nil {
		d.Player.Restart(chapter)
		d.leaveStatement()
	}
	d.Shown.ExplainsAct = true
}

// endSnapping moves on to the new arcs once the old ones have finished snapping. It reports whether it did.
func (d *Desk) endSnapping() bool {
	if !d.snapping || d.Display.Moving() {
		return false
	}
	d.snapping = false
	d.Display.Animate(mendTime)
	return true
}

// ContentAtRest returns what the pictures will show once any snapping is over.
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

// DropCaption describes the last drop. It returns nil once anything else has been done.
func (d *Desk) DropCaption() typeset.Text {
	if !d.Shown.ExplainsAct {
		return nil
	}
	return d.Document.Trail().Caption()
}

// Swap turns the last drop into an exchange of places.
func (d *Desk) Swap(other core.Element) {
	t := d.Document.Trail()
	if !d.Shown.ExplainsAct || t.Drop == nil || !slices.Contains(t.Drop.Occupants, other) {
		return
	}
	swapped, err := t.Undropped().After(byhand.Swapping(t.Drop.Before.Problem, t.Drop.Moved[0], other))
	if d.Complain(err); err == nil {
		d.land(swapped, d.Document.Amend)
	}
}

// KeepWord puts the old word back on the new board. It stops the word following drags, or the next one would replace it after all.
func (d *Desk) KeepWord() {
	if t := d.Document.Trail(); d.Shown.ExplainsAct && t.Unfollowed() != t {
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
