package course

import (
	"slices"
	"strings"

	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/tools"
)

// A stop's state is not stored part by part. The course keeps a journal of what the reader has done there, and gets the
// state back by doing it all again. So every task can be held in the address, with no code of its own for that.

// A journal lists what has been done at one stop.
type journal struct {
	acts    []action.Action
	settled int // the number of acts after which nothing was last in hand
}

// mostActs bounds a journal that comes from a link, so that opening it stays quick.
const mostActs = 3000

// String writes the journal for a link. It leaves out a gesture that is not yet over.
func (j journal) String() string {
	var words []string
	for _, act := range j.acts[:j.settled] {
		word := act.Name
		if act.Arg != "" {
			word += ":" + act.Arg
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// Record adds to the journal something that has just been done.
func (c *Course) Record(act action.Action) {
	j := &c.journal
	if last := len(j.acts) - 1; last >= j.settled && desk.IsAiming(act) && desk.IsAiming(j.acts[last]) {
		j.acts = j.acts[:last]
	}
	j.acts = append(j.acts, act)
	if !c.Desk.HasInHand() {
		j.settled = len(j.acts)
		if !c.isWorking {
			c.count(act)
			c.keep()
		}
	}
}

// Tried returns what the reader has done at this stop, as a link holds it.
func (c *Course) Tried() string { return c.journal.String() }

// Retry shows the stop with that work in place of any that was kept.
func (c *Course) Retry(tried string) {
	if tried != "" && tried != c.Tried() {
		c.start(c.Index)
		c.replay(tried)
	}
}

// replay does again what a journal lists. It passes over anything that cannot be done here.
func (c *Course) replay(tried string) {
	words := strings.Fields(tried)
	for _, word := range words[:min(len(words), mostActs)] {
		name, arg, _ := strings.Cut(word, ":")
		if act := (action.Action{Name: name, Arg: arg}); !c.Desk.Repeat(act) {
			c.work(act)
		}
	}
}

// work carries out an action on the stop's task or its pictures, and records it. It reports whether the action is one of those.
func (c *Course) work(act action.Action) bool {
	t := action.Table{}
	t.On(action.ShowMe, c.showMe)
	t.On(action.Hint, c.hint)
	t.On(action.TryPushing, func() { inTask(c, (*decideTask).push) })
	t.On(action.Flip, func() { inTask(c, (*buildTask).flip) })
	t.On(action.Undo, func() { c.Desk.Undo() })
	t.On(action.Redo, func() { c.Desk.Redo() })
	action.On(t, action.Answer, c.answer)
	deskTools := tools.For(c.Desk, nil) // None of those taken from it needs a random number.
	for _, name := range []string{action.Drop.Name, action.Cancel.Name, action.Fold.Name, action.Round.Name, action.Letter.Name, action.LastRound.Name} {
		t[name] = deskTools[name]
	}
	// The action stands for any gestures that it makes on the reader's behalf.
	before := c.journal
	before.acts = slices.Clone(before.acts)
	c.isWorking = true
	isKnown := t.Do(act)
	c.isWorking = false
	if !isKnown {
		return false
	}
	c.journal = before
	c.Record(act)
	return true
}
