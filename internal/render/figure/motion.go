package figure

import (
	"errors"
	"fmt"
	"slices"

	"meander/internal/proof/story"
	"meander/internal/render/pixels"
	"meander/internal/render/scene"
)

const (
	mostGIFSteps = 100
	gifWidth     = 1000 // pixels
	frameTime    = 80   // milliseconds
	shortestRest = 600  // milliseconds
	lastRest     = 3000 // milliseconds more, before the GIF starts again
)

// A Recording makes a GIF of some steps, a frame at a time. It moves as Play does, and rests on each caption.
type Recording struct {
	steps   []Figure
	layout  slideLayout
	painter *pixels.Painter
	file    *pixels.GIF

	pacer        story.Pacer
	motion, rest float64 // how long the current step moves and rests, in milliseconds

	index  int         // the current step
	frame  int         // how many frames of its motion have been made
	shown  scene.Scene // the step before
	target scene.Scene
	tween  *scene.Tween
	buffer scene.Scene
}

// Record starts a GIF of the figure's pushes, its stretch of the proof, or else its chapter.
func (f Figure) Record() (*Recording, error) {
	if f.isStill() {
		return nil, errors.New("only a chapter of the proof, or a run of pushes, has motion: export this picture as a PNG")
	}
	steps := f.steps()
	if len(steps) > mostGIFSteps {
		return nil, fmt.Errorf("this has %d steps, past a GIF's limit of %d: choose fewer steps or a shorter word, or export single steps as PNG", len(steps), mostGIFSteps)
	}
	layout := fitSlides(steps, gifRoom, false)
	painter := pixels.NewPainter(layout.size, gifWidth/layout.size.X, f.Theme)
	return &Recording{steps: steps, layout: layout, painter: painter, file: pixels.NewGIF(f.Theme)}, nil
}

// Done reports whether every frame has been made.
func (r *Recording) Done() bool { return r.index == len(r.steps) }

// Progress runs from 0 to 1.
func (r *Recording) Progress() float64 { return float64(r.index) / float64(len(r.steps)) }

// Work makes the next frame.
func (r *Recording) Work() error {
	step := r.steps[r.index]
	if r.frame == 0 {
		r.target = r.layout.draw(step).Scene
		// A caption changes at once, since two that fade into each other cannot be read.
		r.shown = slices.DeleteFunc(r.shown, func(it scene.Item) bool { return it.Instant })
		r.tween = scene.NewTween(r.shown, r.target)
		r.motion, r.rest = r.pace(step)
	}
	r.frame++
	if time := float64(r.frame) * frameTime / r.motion; time < 1 && r.index > 0 {
		r.buffer = r.tween.At(time, r.buffer[:0])
		return r.file.Add(r.painter.Paint(r.buffer), frameTime)
	}
	r.shown = r.target
	r.frame = 0
	r.index++
	if r.Done() {
		r.rest += lastRest
	}
	return r.file.Add(r.painter.Paint(r.shown), r.rest)
}

// pace returns how long a step moves and rests. It follows Play, but nobody can pause a GIF, so even a repeated caption has a rest.
func (r *Recording) pace(f Figure) (motion, rest float64) {
	if f.isPushed() {
		return 1000, story.ReadingTime(f.Words().Caption)
	}
	motion, rest = r.pacer.Pace(f.Story, f.Step)
	return motion, max(rest, shortestRest)
}

// Bytes returns the file, which is whole once the recording is done.
func (r *Recording) Bytes() []byte { return r.file.Bytes() }

// GIF makes a whole recording, and reports its progress before each frame.
func (f Figure) GIF(progress func(share float64)) ([]byte, error) {
	r, err := f.Record()
	for err == nil && !r.Done() {
		progress(r.Progress())
		err = r.Work()
	}
	if err != nil {
		return nil, err
	}
	return r.Bytes(), nil
}

// isPushed reports whether the figure shows a run of pushes.
func (f Figure) isPushed() bool {
	_, ok := f.Subject.(Pushes)
	return ok
}

// isStill reports whether the figure shows something that has no steps.
func (f Figure) isStill() bool {
	return !f.isPushed() && (f.Subject != nil || f.ExplainsAct || f.LessonPlace.Lesson != nil)
}

// steps returns the figure at each of its pushes, at each step of its stretch, or else at each step of its chapter.
// A still figure is its own only step.
func (f Figure) steps() []Figure {
	switch {
	case f.isPushed():
		return f.eachPush()
	case f.isStill():
		return []Figure{f}
	case f.HasStretch():
		return f.between(f.From, f.To)
	}
	chapter := f.Step.Chapter
	if f.Story.AwaitsSearch(f.Story.End(chapter)) {
		f.Story.FinishSearch()
	}
	return f.between(story.Step{Chapter: chapter, K: 1}, f.Story.End(chapter))
}

// between returns the figure at each step from first to last. A step keeps the statement only if it belongs to that statement.
func (f Figure) between(first, last story.Step) (steps []Figure) {
	if f.Story.AwaitsSearch(last) {
		f.Story.FinishSearch()
	}
	for step := first; !last.Before(step); step = f.Story.Next(step) {
		at := f
		at.Step = step
		if !f.Statement.Holds(f.Story, step) {
			at.Statement = nil
		}
		steps = append(steps, at)
		if f.Story.Next(step) == step {
			break
		}
	}
	return steps
}

// eachPush returns the figure before any push, and after each. The last is the figure itself.
func (f Figure) eachPush() []Figure {
	steps := []Figure{f}
	for run := f.Subject.(Pushes).Run.Before; run != nil; run = run.Before {
		f.Subject = Pushes{Run: run}
		steps = append(steps, f)
	}
	slices.Reverse(steps)
	return steps
}
