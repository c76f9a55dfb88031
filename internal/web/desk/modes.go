package desk

import (
	"cmp"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// Setting returns what a new mode must be given.
func (d *Desk) Setting() mode.Setting {
	return mode.Setting{Story: d.Story(), Display: d.Display, Say: d.say, Abandon: d.abandonMode, TakeUp: d.takeUp}
}

// Enter starts a mode, which stops Play.
func (d *Desk) Enter(m mode.Mode) {
	d.setMode(m)
	d.Player.Pause()
}

// LeaveMode goes back to browsing or, at the overview of a board that is being filled in, to its grid.
func (d *Desk) LeaveMode() {
	if d.Grid != "" && d.Figure().AtOverview() && byhand.FitsGrid(d.Story().Problem) {
		d.setMode(mode.NewBuilding(d.Setting(), byhand.NewClickableGrid(d.Story(), d.Grid), d.build))
	} else {
		d.setMode(mode.NewBrowsing(d.Setting()))
	}
}

func (d *Desk) setMode(m mode.Mode) {
	d.mode = m
	d.Shown.ExplainsAct = false
	d.snapping = false
	d.pointedSquare = story.None
	s := d.Story()
	if clicked, ok := m.Subject().(figure.ClickedGrid); ok {
		s = clicked.Grid.FullBoard()
	}
	d.Display.SetBoard(s)
	d.Display.Redraw()
}

// OpenGrid lets the reader fill in the board by clicking its cells.
func (d *Desk) OpenGrid() {
	d.Grid = byhand.CompactGrid
	d.rewind()
	d.LeaveMode()
}

// build takes the outcome of a click on the grid. An empty grid means that the reader is done with it.
func (d *Desk) build(p core.Problem, grid string, err error) {
	if grid != "" {
		d.Edit(p, err)
	}
	if err == nil {
		d.Grid = grid
	}
	d.LeaveMode()
}

func (d *Desk) abandonMode() {
	d.LeaveMode()
	d.say("Cancelled.")
	d.Display.Animate(display.EditTime)
}

func (d *Desk) Mode() mode.Mode { return d.mode }

func (d *Desk) isBrowsing() bool {
	_, ok := d.mode.(*mode.Browsing)
	return ok
}

// HasHeld reports whether an element has been taken up at this desk.
func (d *Desk) HasHeld() bool { return d.hasHeld }

// takeUp starts moving an element or a label.
func (d *Desk) takeUp(h view.Handle) {
	s := d.Setting()
	ed := mode.Editor{Trail: d.Document.Trail(), StepIn: d.Player.PlaceIn, Land: func(t *byhand.Trail) { d.land(t, d.Document.Land) }}
	if e, ok := s.ElementOf(h); ok {
		d.hasHeld = true
		d.Enter(mode.NewHolding(s, ed, e))
	} else if by, i, ok := s.FibreOf(h); ok {
		d.Enter(mode.NewMerging(s, ed, by, i))
	}
}

// StartPushing enters the mode of pushing, with any pushes made before. It returns nil if the word cannot be pushed.
func (d *Desk) StartPushing() *mode.Pushing {
	d.LeaveMode()
	start, err := byhand.StartPushing(d.Story())
	if err != nil {
		d.Complain(err)
		return nil
	}
	d.Show(figure.Pushes{Run: cmp.Or(d.pushes, start)})
	pushing, _ := d.mode.(*mode.Pushing)
	return pushing
}

// ShowHole shows a tour round the hole with a given number, counted from 1.
func (d *Desk) ShowHole(k string) {
	hole, err := byhand.HoleNumbered(d.Story(), k)
	if d.Complain(err); err == nil {
		d.Show(figure.Hole{Hole: hole})
	}
}

// Show puts a subject in place of the step, under the mode that goes with it.
func (d *Desk) Show(subject figure.Subject) {
	d.rewind()
	d.Display.View = stage.View{}
	s := d.Setting()
	if d.Guide != nil { // A stop's board cannot be changed.
		s.TakeUp = func(view.Handle) {}
	}
	switch subject := subject.(type) {
	case figure.Pushes:
		if d.Guide != nil { // A stop's pushing lasts as long as the stop.
			s.Abandon = nil
		}
		d.Enter(mode.NewPushing(s, subject, func(r *tour.Run) { d.pushes = r }))
		d.Display.Animate(display.EditTime)
	case figure.Hole:
		d.Enter(mode.NewViewingHole(s, subject))
		d.Display.Animate(2 * display.EditTime)
	case figure.ClickedGrid:
		d.LeaveMode()
	default:
		d.Enter(mode.NewExplaining(s, subject))
		d.Display.Animate(6 * display.EditTime)
	}
}
