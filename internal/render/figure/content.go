package figure

import (
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// This file says what a figure's two pictures show.

func (f Figure) stop() lesson.Stop { return f.Lesson.Stops[f.Stop] }

// shown is the story in the pictures: the figure's own, or that of a repair's answer.
func (f Figure) shown() *story.Story {
	if !f.Answered || f.Exercise.Kind != exercise.Repair {
		return f.Story
	}
	repaired, err := story.New(f.Exercise.Repaired)
	if err != nil {
		panic(err) // as for any evidence that fails its check
	}
	return repaired
}

func (f Figure) picture(size scene.Point) stage.Picture {
	o := stage.Options{Size: size, Theme: f.Theme, View: f.View, Fold: f.Fold, Pushed: f.Pushed}
	switch {
	case f.Exercise != nil:
		f.pose(&o)
	case f.Hole != nil:
		o.Pushed = f.Hole.Tour.Run()
		o.Name = typeset.Of("tour")
	case f.Pushed != nil:
		o.Table = story.PushTable(f.Pushed, len(f.Pushed.Rounds())-1)
	case f.Lesson != nil:
		o.Table = f.stop().Task.Table(f.Story)
		o.Quiet = f.stop().Task != ""
	}
	if o.Table == nil && o.Fold == stage.FoldIfSmall {
		o.Fold = stage.Unfolded
	}
	return stage.Draw(f.shown(), f.Step, o)
}

// pose shows an exercise as its question, or as its answer.
func (f Figure) pose(o *stage.Options) {
	e := f.Exercise
	o.Quiet = true
	switch {
	case e.Kind == exercise.Table && f.Answered:
		o.Table = e.Picture(e.Filled)
	case e.Kind == exercise.Table:
		o.Table = e.Picture(e.Blanked)
	case e.Kind == exercise.Repair:
	case !f.Answered:
		o.Drawn = new(e.NoArcs())
	case e.Kind == exercise.Decide:
		o.Table = e.Evidence()
	case f.Story.InKernels():
		o.Drawn = new(e.AllArcs())
	}
}

func (f Figure) light() story.Spotlight {
	switch {
	case f.Exercise != nil && (!f.Answered || f.Exercise.Kind != exercise.Decide):
		return f.shown().Bare()
	case f.Hole != nil:
		return f.Hole.Light()
	case f.Pushed != nil:
		return story.PushLight(f.Pushed)
	}
	return f.Story.Spotlight(f.Step)
}
