package course

import (
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"meander/internal/web/action"
	"meander/internal/web/desk"
)

// A stop's state is not stored part by part. The course keeps a journal of what the reader has done there, and gets the
// state back by doing it all again. So every task can be held in the address, with no code of its own for that.

// A journal lists what has been done at one stop.
type journal struct {
	acts    []action.Action
	settled int // how many acts there were when the reader last had nothing in hand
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

// Record adds to the journal something that has just been done. Of several aims in a row, it keeps only the last.
func (c *Course) Record(act action.Action) {
	if c.isWorking {
		return
	}
	j := &c.journal
	if last := len(j.acts) - 1; last >= j.settled && desk.IsAiming(act) && desk.IsAiming(j.acts[last]) {
		j.acts = j.acts[:last]
	}
	j.acts = append(j.acts, act)
	if !c.Desk.HasInHand() {
		j.settled = len(j.acts)
		c.count(act)
		c.keep()
	}
}

// Tried returns what the reader has done at this stop, as a link holds it.
func (c *Course) Tried() string { return c.journal.String() }

// Retry shows the stop with the journal from a link, in place of any that was stored.
func (c *Course) Retry(tried string) {
	if tried != "" && tried != c.Tried() {
		c.start(c.Index)
		c.replay(tried)
	}
}

// replay does again what a journal lists. It passes over anything that cannot be done here.
func (c *Course) replay(tried string) {
	words := strings.Fields(tried)
	c.isReplaying = true
	for _, word := range words[:min(len(words), mostActs)] {
		name, arg, _ := strings.Cut(word, ":")
		if act := (action.Action{Name: name, Arg: arg}); !c.Desk.Repeat(act) {
			c.work(act)
		}
	}
	c.isReplaying = false
	if c.journal.settled > 0 {
		c.keep()
	}
}

// work carries out one of the task's actions, and records it in place of any gestures that it makes.
// It reports false for any other action.
func (c *Course) work(act action.Action) bool {
	c.isWorking = true
	isKnown := c.taskActions.Do(act)
	c.isWorking = false
	if isKnown {
		c.Record(act)
	}
	return isKnown
}

// A Store keeps a student's work for as long as their tab is open. The address holds only the work of the stop on show.
type Store interface {
	Get(key string) string
	Set(key, value string)
}

// Memory is a store that lasts until the page is reloaded.
type Memory map[string]string

func (m Memory) Get(key string) string { return m[key] }
func (m Memory) Set(key, value string) { m[key] = value }

// keyOf names a stop of this lesson in the store.
func (c *Course) keyOf(index int) string {
	name := c.Link()
	checksum := strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(name.Course))), 36)
	return "meander " + checksum + " " + name.Practice + " " + c.Lesson.Stops[index].Name
}

// keepsWork reports whether a stop is shown as the reader left it. A single exercise is kept in the address instead,
// and a presenter wants each stop afresh.
func (c *Course) keepsWork() bool { return !c.Lesson.OnOwnProblem && !c.host.Display.Presenting }

// keep stores the stop's journal. Its tally goes with it, so that the summary need not do every stop again.
func (c *Course) keep() {
	if !c.Lesson.OnOwnProblem && !c.isReplaying {
		t := c.tally
		c.host.Store.Set(c.keyOf(c.Index), fmt.Sprintf("%d %d %t %t\n%s", t.wrongTries, t.hints, t.shown, t.done, c.Tried()))
	}
}

// kept returns what was stored for a stop.
func (c *Course) kept(index int) (t tally, tried string) {
	head, tried, _ := strings.Cut(c.host.Store.Get(c.keyOf(index)), "\n")
	if fields := strings.Fields(head); len(fields) == 4 {
		t.wrongTries, _ = strconv.Atoi(fields[0])
		t.hints, _ = strconv.Atoi(fields[1])
		t.shown, t.done = fields[2] == "true", fields[3] == "true"
	}
	return t, tried
}
