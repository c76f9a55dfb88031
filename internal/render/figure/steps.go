package figure

import (
	"slices"

	"meander/internal/proof/story"
)

// This file lists the pictures that a GIF or a frame of overlays goes through.

// isStill reports whether the figure shows something that has no steps.
func (f Figure) isStill() bool {
	_, isPushed := f.Subject.(Pushes)
	return !isPushed && (f.Subject != nil || f.Told || f.In.Lesson != nil)
}

// steps returns the figure at each of its pushes, at each step of its stretch, or else at each step of its chapter.
// A still figure is its own only step.
func (f Figure) steps() []Figure {
	if pushes, isPushed := f.Subject.(Pushes); isPushed {
		return f.eachPush(pushes)
	} else if f.isStill() {
		return []Figure{f}
	} else if f.HasStretch() {
		return f.between(f.From, f.To)
	}
	chapter := f.Step.Chapter
	if f.Story.Awaits(f.Story.End(chapter)) {
		f.Story.FinishSearch()
	}
	return f.between(story.Step{Chapter: chapter, K: 1}, f.Story.End(chapter))
}

// between returns the figure at each step from one to another.
func (f Figure) between(first, last story.Step) (steps []Figure) {
	if f.Story.Awaits(last) {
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
func (f Figure) eachPush(pushes Pushes) []Figure {
	steps := []Figure{f}
	for run := pushes.Run.Before; run != nil; run = run.Before {
		f.Subject = Pushes{Run: run}
		steps = append(steps, f)
	}
	slices.Reverse(steps)
	return steps
}
