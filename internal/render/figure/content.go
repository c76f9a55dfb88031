package figure

import (
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/exercise"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// This file says what a figure's two pictures show.

// A Subject is what a figure shows in place of a step of the proof.
type Subject interface {
	// pictures gives the stage's subject and the board's light.
	pictures(f Figure) (stage.Subject, story.Spotlight)
	caption(f Figure) typeset.Text
}

// Pushes is the word after some pushes, over its last table.
type Pushes struct{ Run *tour.Run }

func (p Pushes) lastRound() int { return len(p.Run.Rounds()) - 1 }

func (p Pushes) pictures(Figure) (stage.Subject, story.Spotlight) {
	return stage.Pushed{Run: p.Run, Table: byhand.PushTable(p.Run, p.lastRound())}, byhand.PushLight(p.Run)
}

func (p Pushes) caption(f Figure) typeset.Text {
	return byhand.PushCaption(f.Story, p.Run, p.lastRound())
}

// Hole is a tour round a hole of the board.
type Hole struct{ Hole *byhand.Hole }

func (h Hole) pictures(Figure) (stage.Subject, story.Spotlight) {
	return stage.Pushed{Run: byhand.Unpushed(h.Hole.Tour), Name: typeset.Of("tour")}, h.Hole.Light()
}

func (h Hole) caption(Figure) typeset.Text { return h.Hole.Caption() }

// An Attempt is an exercise as far as someone has got with it. The page and print both draw it from here.
type Attempt struct {
	Exercise *exercise.Exercise
	Arcs     exercise.Arcs  // drawn so far
	Squares  core.Quadruple // filled in so far
	Revealed bool           // the answer shows, in place of the question
}

// Unanswered is an exercise as it is set.
func Unanswered(e *exercise.Exercise) Attempt {
	return Attempt{Exercise: e, Arcs: e.NoArcs(), Squares: slices.Clone(e.Blanked)}
}

// Answered is an exercise with its known answer.
func Answered(e *exercise.Exercise) Attempt {
	return Attempt{Exercise: e, Arcs: e.AllArcs(), Squares: slices.Clone(e.Filled), Revealed: true}
}

// Pictures gives the stage's subject and the board's light. With no subject, the stage has the overview.
func (a Attempt) Pictures(s *story.Story) (stage.Subject, story.Spotlight) {
	e := a.Exercise
	switch {
	case e.Kind == exercise.Table:
		return stage.Table{Table: e.Picture(a.Squares)}, s.WordLight()
	case e.Kind == exercise.Decide && a.Revealed:
		if evidence := e.Evidence(); evidence != nil {
			return stage.Table{Table: evidence}, story.Squares(evidence.Squares)
		}
		return stage.Reason{}, s.ReasonLight()
	case e.Kind == exercise.Repair, a.Revealed && !s.InKernels():
		return nil, s.WordLight()
	}
	return stage.Drawn{Arcs: a.Arcs}, s.WordLight()
}

func (a Attempt) pictures(f Figure) (stage.Subject, story.Spotlight) { return a.Pictures(f.shown()) }

func (a Attempt) caption(Figure) typeset.Text {
	if a.Revealed {
		return a.Exercise.Answer()
	}
	return a.Exercise.Question()
}

// shown is the story in the pictures: the figure's own, or that of a repair's answer.
func (f Figure) shown() *story.Story {
	a, ok := f.Subject.(Attempt)
	if !ok || !a.Revealed || a.Exercise.Kind != exercise.Repair {
		return f.Story
	}
	repaired, err := story.New(a.Exercise.Repaired)
	if err != nil {
		panic(err) // as for any evidence that fails its check
	}
	return repaired
}

func (f Figure) hasTask() bool { return f.In.Lesson != nil && f.In.Pictured().Task != "" }

// Pictures gives the stage's subject, which is nil for the step itself, and the board's light.
func (f Figure) Pictures() (stage.Subject, story.Spotlight) {
	if f.Subject != nil {
		return f.Subject.pictures(f)
	}
	light := f.Statement.Spotlight(f.Story, f.Step)
	if f.Statement != nil && f.Statement.Diagram != paper.NoDiagram {
		return stage.Diagram{Diagram: f.Statement.Diagram}, light
	}
	if f.hasTask() {
		if table := f.In.Pictured().Task.Table(f.Story); table != nil {
			return stage.Table{Table: table}, light
		}
	}
	return nil, light
}

func (f Figure) picture(size scene.Point) stage.Picture {
	o := stage.Options{Size: size, Theme: f.Theme, View: f.View, Fold: f.Fold}
	o.Subject, _ = f.Pictures()
	return stage.Draw(f.shown(), f.Step, o)
}

func (f Figure) light() story.Spotlight {
	_, light := f.Pictures()
	return light
}
