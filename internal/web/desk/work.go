package desk

import (
	"strconv"

	"meander/internal/proof/byhand"
	"meander/internal/proof/link"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/mode"
)

// This file turns a desk into the one value that stands for it, and back.

// Work returns all that the reader has open.
func (d *Desk) Work() link.Work {
	if d.setAside != nil {
		return *d.setAside
	}
	place := figure.Framed(d.Display.View, d.Display.Fold)
	place.Step, place.Paper = figure.StepKeys(d.Document.Printed().Link, d.Story(), d.Player.Step(), d.statement)
	if d.pushes != nil {
		place.Pushes = d.pushes.List()
	}
	switch m := d.mode.(type) {
	case *mode.Pushing:
		place.Pushing = true
	case *mode.ViewingHole:
		place.Hole = strconv.Itoa(m.Hole().Index + 1)
	}
	return link.Work{
		Problem: d.Document.Printed().Link, Place: place, Change: d.Document.Trail().Change(d.told), Grid: d.Grid,
		Follow: d.Document.Follows(), Note: d.Note, Question: d.Question,
	}
}

// Open replaces the work, as one step that can be undone.
func (d *Desk) Open(w link.Work) {
	w, _, notice, _ := figure.OpenStatement(w) // An error is reported as the work is restored.
	t, err := byhand.Retrace(w.Problem, w.Change)
	if err != nil {
		panic(err) // A problem that has been read is well formed.
	}
	d.change(func() { d.Document.Open(t) })
	d.Document.SetFollow(w.Follow)
	d.restore(w)
	if notice != nil {
		d.inform(notice)
	}
}

// restore brings back all of some work but its problem, which is the document's already.
func (d *Desk) restore(w link.Work) {
	notice := d.notice // which is about the problem, and outlasts the move to its step
	w, statement, _, err := figure.OpenStatement(w)
	d.Complain(err)
	d.rewind()
	d.Display.View, d.Display.Fold = figure.Framing(w.Place)
	if w.Place.Step != "" {
		d.Complain(d.GoTo(w.Place.Step))
	}
	d.statement = statement
	d.Grid = w.Grid
	d.LeaveMode()
	d.told = w.Change.Told && d.Document.Trail().Caption() != nil
	if d.notice.Text == nil {
		d.notice = notice
	}
	d.RestorePushes(w.Place.Pushes)
	if w.Place.Pushing {
		d.StartPushing()
	}
	if w.Place.Hole != "" {
		d.ShowHole(w.Place.Hole)
	}
	_, d.Display.Fold = figure.Framing(w.Place) // pushing has its own default
	d.SetNote(w.Note)
	d.Question = w.Question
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

// SetNote takes the author's words, unless they are too many.
func (d *Desk) SetNote(note string) {
	d.Note = ""
	if err := figure.CheckNote(note); err != nil {
		d.Complain(err)
		return
	}
	d.Note = note
}

// SetAside gives up the display, and keeps the work as it is.
func (d *Desk) SetAside() {
	d.Player.Pause()
	d.setAside = new(d.Work())
}

// Resume takes the display back. Any question has been dealt with meanwhile.
func (d *Desk) Resume() {
	w := d.Work()
	w.Question = ""
	d.setAside = nil
	d.arrive(d.Story().Problem.Names)
	d.restore(w)
}

// Undo takes back the last step of the mode, or else of the document. It reports whether that brought back other work.
func (d *Desk) Undo() (replaced bool) {
	if m, ok := d.mode.(mode.Undoer); ok && m.Undo() {
		return false
	}
	return d.travel(d.Document.Undo)
}

// Redo is the opposite of Undo.
func (d *Desk) Redo() (replaced bool) {
	if m, ok := d.mode.(mode.Undoer); ok && m.Redo() {
		return false
	}
	return d.travel(d.Document.Redo)
}

// travel moves through the history. Across an edit, the reader keeps their place and their note.
func (d *Desk) travel(move func() (replaced bool)) (replaced bool) {
	before := d.Story()
	d.change(func() { replaced = move() })
	if w := d.Document.Remembered(); replaced {
		d.restore(w)
	} else if d.Story() != before {
		d.RestorePushes(w.Place.Pushes)
		d.Grid = w.Grid
		d.LeaveMode()
	}
	return replaced
}

// Figure returns what is on show as a figure.
func (d *Desk) Figure() figure.Figure {
	if d.Story().Awaits(d.Player.Step()) {
		d.Story().FinishSearch()
	}
	f := figure.Figure{
		Story: d.Story(), Step: d.Player.Step(), Statement: d.statement, Note: d.Note,
		Theme: d.Display.Palette(), View: d.Display.View, Fold: d.Display.Fold, NoBoard: d.Display.NoBoard,
	}
	switch m := d.mode.(type) {
	case *mode.Pushing:
		f.Subject = figure.Pushes{Run: d.pushes}
		return f
	case *mode.ViewingHole:
		f.Subject = figure.Hole{Hole: m.Hole()}
	}
	if d.Guide == nil && d.Display.Folded() && !d.explainsVerdict() {
		f.Fold = stage.Folded
	}
	return f
}
