package document

import (
	"slices"

	"meander/internal/link"
)

// These bound the history, and so the memory of a page left open for hours.
const (
	mostSteps = 500
	mostBytes = 10 << 20 // about 80 steps at the page's limits
)

// A state is the reader's work at one step of the history.
type state struct {
	link.Work
	typedIn *Draft // if the step was typed
	opened  bool   // it took the place of other work, and is no edit of that
}

func bytesOf(s state) int {
	p := s.Problem
	// A problem keeps its link too, once that has been written.
	return 12*(len(p.Word)+len(s.Change.Was.Word)) + 48*(len(p.Names)+len(s.Change.Was.Names)) + len(p.Title) + 16*p.Choices.Len() + len(s.Note) + len(s.Place.Pushes)
}

// A history is the work with its past and its undone future.
type history struct {
	past, future []state
	now          state
}

// push makes p current as a new step.
func (h *history) push(p state) {
	h.past = append(h.past, h.now)
	keep := 0
	for bytes := 0; keep < min(len(h.past), mostSteps) && bytes < mostBytes; keep++ {
		bytes += bytesOf(h.past[len(h.past)-1-keep])
	}
	h.past = slices.Delete(h.past, 0, len(h.past)-keep)
	h.amend(p)
}

// amend makes p current as part of the last step, as for one more keystroke.
func (h *history) amend(p state) {
	h.now = p
	h.future = nil
}

func (h *history) shift(from, to *[]state) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, h.now)
		h.now = (*from)[last]
		*from = slices.Delete(*from, last, last+1)
	}
}
