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
	typedIn *Draft // the draft in which the step was typed, or nil
	opened  bool   // the step opened other work, and did not edit the work before
}

// bytesOf estimates the memory that a state holds.
func bytesOf(s state) int {
	p := s.Problem
	letters := len(p.Word) + len(s.Change.Was.Word)
	names := len(p.Names) + len(s.Change.Was.Names)
	// The sizes allow for the text of the link, which a problem keeps once it has been written.
	return 12*letters + 48*names + len(p.Title) + 16*p.Choices.Len() + len(s.Note) + len(s.Place.Pushes)
}

// A history is the work with its past and its undone future.
type history struct {
	past, future []state
	now          state
}

// push makes p current as a new step, and forgets the oldest steps if there are too many.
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

// shift makes the last state of from current, and adds the one that it replaces to the other list.
func (h *history) shift(from, to *[]state) {
	last := len(*from) - 1
	*to = append(*to, h.now)
	h.now = (*from)[last]
	*from = slices.Delete(*from, last, last+1)
}
