package desk

import (
	"cmp"

	"meander/internal/link"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/view"
)

// This file turns a desk into a link.Work and back, for links, lessons and Undo.

// Work returns all that the reader has open: the figure, and what they can come back to.
func (d *Desk) Work() link.Work {
	if d.setAside != nil {
		return *d.setAside
	}
	w := d.Figure().Work(d.Document.Printed().Link)
	if d.pushes != nil {
		w.Place.Pushes = d.pushes.List()
	}
	w.Grid = d.Grid
	w.Follow = d.Document.Follows()
	w.Question = d.Question
	return w
}

// Open replaces the work, as one step that can be undone.
func (d *Desk) Open(w link.Work) {
	w, _, notice, _ := figure.OpenStatement(w) // An error is reported as the work is restored.
	t, err := byhand.Retrace(w.Problem, w.Change)
	if err != nil {
		panic(err) // A problem that has been read is well formed.
	}
	d.change(func() { d.Document.Open(t) })
	d.SetReadingNotes(nil)
	d.Document.SetFollow(w.Follow)
	d.restore(w)
	if notice != nil {
		d.Notify(view.Message{Text: notice})
	}
}

// restore shows some work whose problem is already the document's. An open pane stays open.
func (d *Desk) restore(w link.Work) {
	f, err := figure.FromWork(d.Document.Trail(), w)
	d.Question = w.Question
	d.Grid = w.Grid
	d.Shown = figure.Figure{From: f.From, To: f.To, Statement: f.Statement, Note: f.Note, Pane: cmp.Or(f.Pane, d.Shown.Pane)}
	d.Player.Restart(story.Overview)
	d.Player.Pause()
	d.Player.MoveTo(f.Step)
	d.LeaveMode()
	if !w.Place.Pushing {
		d.RestorePushes(w.Place.Pushes)
	}
	if f.Subject != nil {
		d.Show(f.Subject)
	}
	d.Shown.ExplainsAct = f.ExplainsAct
	d.Display.View, d.Display.Fold = stage.Follow(f.Story, f.Step, f.View, f.Fold), f.Fold
	if !f.AtOverview() { // At the overview, a screen reader is told the verdict instead.
		d.speakArgument()
	}
	d.Complain(err)
}

// RestorePushes makes the pushes of a link, ready for StartPushing.
func (d *Desk) RestorePushes(list string) {
	if list == "" {
		return
	}
	start, err := byhand.StartPushing(d.Story())
	if err == nil {
		d.pushes, err = start.Replay(list)
	}
	d.Complain(err)
}

// SetNote sets the author's note. If it is too long, the desk complains and has no note.
func (d *Desk) SetNote(note string) {
	d.Shown.Note = ""
	if err := figure.CheckNote(note); err != nil {
		d.Complain(err)
		return
	}
	d.Shown.Note = note
}

// SetAside gives up the display, and keeps the work as it is.
func (d *Desk) SetAside() {
	d.Player.Pause()
	d.setAside = new(d.Work())
}

// Resume takes the display back after a lesson. It drops any question, since the reader has just left that exercise.
func (d *Desk) Resume() {
	w := d.Work()
	w.Question = ""
	d.setAside = nil
	d.arrive(d.Story().Problem.Names)
	d.restore(w)
}

// Undo takes back the last step of the mode, or else of the document. It reports whether that brought back other work.
func (d *Desk) Undo() (replaced bool) { return !d.mode.Undo() && d.travel(d.Document.Undo) }

// Redo is the opposite of Undo.
func (d *Desk) Redo() (replaced bool) { return !d.mode.Redo() && d.travel(d.Document.Redo) }

// travel moves through the history. Across an edit, the reader keeps their place and their note.
func (d *Desk) travel(move func() (replaced bool)) (replaced bool) {
	before := d.Story()
	d.change(func() { replaced = move() })
	if d.Story() != before {
		d.SetReadingNotes(nil)
	}
	if w := d.Document.Remembered(); replaced {
		d.restore(w)
	} else if d.Story() != before {
		d.RestorePushes(w.Place.Pushes)
		d.Grid = w.Grid
		d.LeaveMode()
	}
	return replaced
}
