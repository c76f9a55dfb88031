package course

import (
	"meander/internal/render/figure"
	"meander/internal/web/view"
)

// attempts is an attempt at an exercise, with its past and its undone future.
type attempts struct {
	figure.Attempt
	past, future []figure.Attempt
}

// change makes a step of whatever do changes.
func (a *attempts) change(do func()) {
	before := a.Attempt
	a.Attempt.Attempt = a.Clone()
	do()
	if !a.Equal(before.Attempt) {
		a.past = append(a.past, before)
		a.future = nil
	}
}

func (a *attempts) undo() bool { return a.shift(&a.past, &a.future) }
func (a *attempts) redo() bool { return a.shift(&a.future, &a.past) }

// shift reports whether there was a step to take.
func (a *attempts) shift(from, to *[]figure.Attempt) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, a.Attempt)
	a.Attempt = (*from)[last]
	*from = (*from)[:last]
	return true
}

func (a *attempts) describe(v *view.View) {
	v.CanUndo = len(a.past) > 0
	v.CanRedo = len(a.future) > 0
}
