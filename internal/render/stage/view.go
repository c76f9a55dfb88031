package stage

import (
	"math"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// A View is the part of the word that is shown. The zero value fits it all.
type View struct {
	Zoom   float64 // how many times wider than the stage the word is drawn
	Centre float64 // the point of the word at the stage's middle, from 0 to 1
}

// A Ruler places a picture's positions from left to right.
type Ruler struct {
	Count       int
	Left, Right float64 // the room for letters
	Pitch       float64 // from one letter to the next
	Em          float64 // the letters' size; 0 if they are too small to read
	View        View    // the view that was asked for, brought within its limits
	staggered   bool    // crowded letters take turns on two lines
	closest     float64 // the zoom at which letters reach their full size
}

// X is where a position is drawn.
func (r Ruler) X(i int) float64 {
	return (r.Left+r.Right)/2 + (float64(i)+0.5-r.View.Centre*float64(r.Count))*r.Pitch
}

// Zoomed reports whether part of the word is out of view.
func (r Ruler) Zoomed() bool { return r.View.Zoom > 1 }

// Crowded reports whether zooming is worth offering.
func (r Ruler) Crowded() bool { return r.Count > 0 && (r.Zoomed() || r.Em < 13 || r.staggered) }

func (r Ruler) clamp(v View) View {
	v.Zoom = scene.Clamp(v.Zoom, 1, max(1, r.closest))
	v.Centre = scene.Clamp(v.Centre, 0.5/v.Zoom, 1-0.5/v.Zoom)
	return v
}

// Zoom returns the view enlarged by a factor about a point that stays still.
func (r Ruler) Zoom(factor, x float64) View {
	offset := (x - (r.Left+r.Right)/2) / (r.Right - r.Left)
	zoom := r.clamp(View{Zoom: r.View.Zoom * factor}).Zoom
	return r.clamp(View{zoom, r.View.Centre + offset/r.View.Zoom - offset/zoom})
}

// Pan returns the view with the word moved right by a distance.
func (r Ruler) Pan(by float64) View {
	return r.clamp(View{r.View.Zoom, r.View.Centre - by/(r.Right-r.Left)/r.View.Zoom})
}

// Follow returns a view that shows the letter that a step works on. It moves only if that is near the edge or beyond.
func Follow(s *story.Story, step story.Step, v View, fold Fold) View {
	i, count := letterInPlay(s, s.Beat(step), fold)
	if at := (float64(i) + 0.5) / float64(count); count > 0 && v.Zoom > 1 && math.Abs(at-v.Centre)*v.Zoom > 0.4 {
		v.Centre = at
	}
	return v
}

// letterInPlay returns the position that a beat works on, and the length of its row. The length is 0 if there is none.
func letterInPlay(s *story.Story, b story.Beat, fold Fold) (i, count int) {
	parts := 4
	if fold == Folded {
		parts = 1
	}
	switch b.Move {
	case story.Reduce:
		return s.Free.Arcs[b.Index].Right, len(s.Problem.Word)
	case story.Cancel, story.CopyArc:
		return s.Kernel(b.Chapter).Arcs[b.Index].Right, len(s.Kernel(b.Chapter).Word)
	case story.Walk:
		return arrival(s, s.Steps[b.Index]), len(s.X)
	case story.Square:
		return b.Index, parts * len(s.X) / 2
	case story.ShortSquare:
		return b.Index, parts * len(s.Short())
	case story.Weigh:
		return s.Weighted[b.Index], len(s.Problem.Word)
	}
	return 0, 0
}

// arrival is the position that a step of the loops arrives at.
func arrival(s *story.Story, step core.Step) int {
	switch {
	case step.Kind == core.Start || step.Kind == core.Reroute:
		return step.J
	case s.CopiedFrom(step) != nil:
		return s.P(s.Opposite(step.J))
	}
	return s.Opposite(step.J)
}

// A Format is a size at which the page lays the stage out, before scaling it
// to fit. There are few, so that the site can hold the opening picture in each.
type Format struct {
	Size     scene.Point
	MinWidth float64 // the narrowest stage that uses it, in CSS pixels
	MinRatio float64 // the least height for each unit of width
}

// Formats lists the formats. The last that a stage meets is the one to use.
func Formats() (formats []Format) {
	for _, class := range []struct {
		from, width float64
		heights     []float64
	}{
		{from: 0, width: 390, heights: []float64{200, 230, 300}},
		{from: 480, width: 600, heights: []float64{220, 260, 300, 330, 400, 480}},
		{from: 740, width: 880, heights: []float64{270, 320, 355, 390, 480, 580}},
	} {
		for i, height := range class.heights {
			minRatio := float64(min(i, 1)) * height / class.width // The lowest of a class takes any ratio.
			formats = append(formats, Format{scene.Pt(class.width, height), class.from, minRatio})
		}
	}
	return formats
}

// FormatFor returns the size at which to lay out a stage.
func FormatFor(room scene.Point) (size scene.Point) {
	for _, f := range Formats() {
		if room.X >= f.MinWidth && room.Y >= f.MinRatio*room.X {
			size = f.Size
		}
	}
	return size
}
