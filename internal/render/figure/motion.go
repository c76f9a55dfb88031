package figure

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"slices"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/render/pixels"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// The measures of a GIF.
const (
	mostGIFSteps = 100
	gifWidth     = 1000 // pixels
	frameTime    = 80   // milliseconds
	shortestRest = 600
	lastRest     = 3000 // before it starts again
)

// A Recording makes a GIF of some steps, a frame at a time. It moves as Play does, and rests on each caption.
type Recording struct {
	steps   []Figure
	layout  slideLayout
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

// Record starts a GIF of the figure's pushes, its stretch of the proof, or else its chapter.
func (f Figure) Record() (*Recording, error) {
	if f.isStill() {
		return nil, errors.New("only a chapter of the proof, or a run of pushes, has motion: export this picture as a PNG")
	}
	steps := f.steps()
	if len(steps) > mostGIFSteps {
		return nil, fmt.Errorf("this has %d steps, past a GIF's limit of %d: choose fewer steps or a shorter word, or export single steps as PNG", len(steps), mostGIFSteps)
	}
	r := &Recording{steps: steps, file: pixels.NewGIF(f.Theme)}
	r.layout = fitSlides(steps, gifRoom, false)
	size := r.layout.size
	r.painter = pixels.NewPainter(size, gifWidth/size.X, f.Theme)
	return r, nil
}

// Done reports whether every frame has been made.
func (r *Recording) Done() bool { return r.index == len(r.steps) }

// Progress runs from 0 to 1.
func (r *Recording) Progress() float64 { return float64(r.index) / float64(len(r.steps)) }

// Work makes the next frame.
func (r *Recording) Work() error {
	step := r.steps[r.index]
	if r.frame == 0 {
		r.target = r.layout.draw(step)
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

// PNG draws the figure with all its words, and the board beside the stage.
func (f Figure) PNG() ([]byte, error) { return f.png(f.newSheet().beside(f.stageSize(), 34)) }

// SlidePNG draws the figure as a slide for some room, and returns the size of its letters there, in points.
func (f Figure) SlidePNG(room Room) (file []byte, letters float64, err error) {
	layout := fitSlides([]Figure{f}, room, false)
	file, err = f.png(layout.draw(f), layout.size)
	return file, layout.letters, err
}

// png paints a sheet at two pixels to the unit.
func (f Figure) png(s scene.Scene, size scene.Point) ([]byte, error) {
	var file bytes.Buffer
	err := png.Encode(&file, pixels.NewPainter(size, 2, f.Theme).Paint(s))
	return file.Bytes(), err
}

// Undrawable returns the characters of the names and of the author's words that a PNG or a GIF has no font for.
func (f Figure) Undrawable() string {
	return string(typeset.Lacking(strings.Join(f.Story.Problem.Names, "") + f.Words().Caption.String() + NoteText(f.Note).String()))
}
