package stage

import (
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
	View        View    // as it was honoured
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

// Follow returns a view that shows where a step's action is. It moves only
// when that would be near the edge or beyond.
func Follow(s *story.Story, step story.Step, v View, fold Fold) View {
	if at, ok := action(s, s.Beat(step), fold); ok && v.Zoom > 1 && max(at-v.Centre, v.Centre-at)*v.Zoom > 0.4 {
		v.Centre = at
	}
	return v
}

func action(s *story.Story, b story.Beat, fold Fold) (fraction float64, ok bool) {
	var i, count int
	switch b.Move {
	case story.Reduce:
		i = s.Free.Arcs[b.Index].Right
		count = len(s.Problem.Word)
	case story.Cancel, story.CopyArc:
		i = s.Kernel(b.Chapter).Arcs[b.Index].Right
		count = len(s.Kernel(b.Chapter).Word)
	case story.Walk:
		i = placeInPlay(s, s.Steps[b.Index])
		count = len(s.X)
	case story.Square:
		i = b.Index
		count = 2 * len(s.X)
	case story.ShortSquare:
		i = b.Index
		count = 4 * len(s.Short())
	case story.Weigh:
		i = s.Weighted[b.Index]
		count = len(s.Problem.Word)
	default:
		return 0, false
	}
	if fold == Folded && (b.Move == story.Square || b.Move == story.ShortSquare) {
		count /= 4
	}
	return (float64(i) + 0.5) / float64(count), true
}

// placeInPlay is the position that a step of the loops arrives at.
func placeInPlay(s *story.Story, step core.Step) int {
	switch {
	case step.Kind == core.Start || step.Kind == core.Reroute:
		return step.J
	case s.Leaders(step) != nil:
		return s.P(s.Opposite(step.J))
	}
	return s.Opposite(step.J)
}
