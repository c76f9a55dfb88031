package editor

import (
	"slices"

	"meander/core"
)

// These bound the history, and so the memory of a page left open for hours.
const (
	mostSteps = 500
	mostBytes = 10 << 20 // about 100 steps at the page's limits
)

// A State is a problem, and whether its word follows drags.
type State struct {
	core.Problem
	Follow bool
}

func bytesOf(p State) int {
	return 8*len(p.Word) + 48*len(p.Names) + len(p.Title) + 16*p.Choices.Len()
}

// A History is a problem with its past and its undone future.
type History struct {
	past, future []State
	now          State
}

// NewHistory starts at a problem.
func NewHistory(p State) *History { return &History{now: p} }

// Now returns the current problem.
func (h *History) Now() State { return h.now }

// Push makes p current as a new step.
func (h *History) Push(p State) {
	h.past = append(h.past, h.now)
	keep := 0
	for bytes := 0; keep < min(len(h.past), mostSteps) && bytes < mostBytes; keep++ {
		bytes += bytesOf(h.past[len(h.past)-1-keep])
	}
	h.past = slices.Delete(h.past, 0, len(h.past)-keep)
	h.Amend(p)
}

// Amend makes p current as part of the last step, as for one more keystroke.
func (h *History) Amend(p State) {
	h.now = p
	h.future = nil
}

// SetFollow changes the current state without making a step of it.
func (h *History) SetFollow(on bool) { h.now.Follow = on }

// Whole returns the last problem in which the current word, over the same elements, was in both kernels, or nil.
func (h *History) Whole() *core.Problem {
	for _, s := range slices.Backward(h.past) {
		if !slices.Equal(s.Word, h.now.Word) || !slices.Equal(s.Names, h.now.Names) {
			break
		} else if InKernels(s.Problem) {
			return &s.Problem
		}
	}
	return nil
}

// CanUndo reports whether there is a step to take back.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether there is an undone step.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo takes back the last step, if there is one.
func (h *History) Undo() { h.shift(&h.past, &h.future) }

// Redo repeats the last undone step, if there is one.
func (h *History) Redo() { h.shift(&h.future, &h.past) }

func (h *History) shift(from, to *[]State) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, h.now)
		h.now = (*from)[last]
		*from = slices.Delete(*from, last, last+1)
	}
}

// Steps counts the steps that can be taken back.
func (h *History) Steps() int { return len(h.past) }
