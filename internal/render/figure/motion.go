package figure

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"slices"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/pixels"
	"meander/internal/render/scene"
)

// The measures of a GIF.
const (
	mostGIFSteps = 60
	gifWidth     = 1000 // pixels
	frameTime    = 80   // milliseconds
	shortestRest = 600
	lastRest     = 3000 // before it starts again
)

// A Recording makes a GIF of a chapter, a frame at a time. It moves as Play does, and rests on each caption.
type Recording struct {
	steps   []Figure
	room    scene.Point
	height  float64
	painter *pixels.Painter
	file    *pixels.GIF

	pacer        story.Pacer
	motion, rest float64 // of the step being recorded

	index  int         // of the step being recorded
	frame  int         // of its motion
	shown  scene.Scene // the step before
	target scene.Scene
	tween  *scene.Tween
	buffer scene.Scene
}

// Record starts a GIF of the figure's chapter, or of its pushes.
func (f Figure) Record() (*Recording, error) {
	pushes, isPushed := f.Subject.(Pushes)
	if !isPushed && (f.In.Lesson != nil || f.Subject != nil) {
		return nil, errors.New("only a chapter of the proof, or a run of pushes, has motion: export this picture as a PNG")
	}
	steps := f.chapter()
	if isPushed {
		steps = f.eachPush(pushes.Run)
	}
	if len(steps) > mostGIFSteps {
		return nil, fmt.Errorf("this has %d steps, past a GIF's limit of %d: choose a shorter word, or export single steps as PNG", len(steps), mostGIFSteps)
	}
	r := &Recording{steps: steps, file: pixels.NewGIF(f.Theme)}
	r.room, r.height = commonSize(steps)
	_, size := steps[0].slide(r.room, r.height)
	r.painter = pixels.NewPainter(size, gifWidth/size.X, f.Theme)
	return r, nil
}

// eachPush returns the figure before any push, and after each.
func (f Figure) eachPush(run *tour.Run) (steps []Figure) {
	for ; run != nil; run = run.Before {
		f.Subject = Pushes{Run: run}
		steps = append(steps, f)
	}
	slices.Reverse(steps)
	return steps
}

// Done reports whether every frame has been made.
func (r *Recording) Done() bool { return r.index == len(r.steps) }

// Progress runs from 0 to 1.
func (r *Recording) Progress() float64 { return float64(r.index) / float64(len(r.steps)) }

// Work makes the next frame.
func (r *Recording) Work() error {
	step := r.steps[r.index]
	if r.frame == 0 {
		r.target, _ = step.slide(r.room, r.height)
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

// pace is Play's, except that nobody can pause a GIF, so even a repeated caption rests a moment.
func (r *Recording) pace(f Figure) (motion, rest float64) {
	if _, isPushed := f.Subject.(Pushes); isPushed {
		return 1000, story.ReadingTime(f.Words().Caption)
	}
	motion, rest = r.pacer.Pace(f.Story, f.Step)
	return motion, max(rest, shortestRest)
}

// Bytes returns the file, once it is done.
func (r *Recording) Bytes() []byte { return r.file.Bytes() }

// GIF records it all at once, and reports its progress before each frame.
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

// PNG draws the figure as it would be on a slide, at two pixels to the unit.
func (f Figure) PNG() ([]byte, error) {
	s, size := f.slide(f.stageSize(), 0)
	var file bytes.Buffer
	err := png.Encode(&file, pixels.NewPainter(size, 2, f.Theme).Paint(s))
	return file.Bytes(), err
}

// Undrawable returns the characters of the names and of the author's words that a PNG or a GIF has no font for.
func (f Figure) Undrawable() string {
	return string(typeset.Lacking(strings.Join(f.Story.Problem.Names, "") + f.Words().Caption.String() + NoteText(f.Note).String()))
}
