package tutor

import (
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"meander/internal/web/action"
	"meander/internal/web/desk"
)

// A stop's state is not stored part by part. The tutor keeps a journal of what the reader has done there, and gets the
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
func (t *Tutor) Record(act action.Action) {
	if t.isWorking {
		return
	}
	j := &t.journal
	if last := len(j.acts) - 1; last >= j.settled && desk.IsAiming(act) && desk.IsAiming(j.acts[last]) {
		j.acts = j.acts[:last]
	}
	j.acts = append(j.acts, act)
	if !t.Desk.HasInHand() {
		j.settled = len(j.acts)
		t.count(act)
		t.keep()
	}
}

// Tried returns what the reader has done at this stop, as a link holds it.
func (t *Tutor) Tried() string { return t.journal.String() }

// Retry shows the stop with the journal from a link, in place of any that was stored.
func (t *Tutor) Retry(tried string) {
	if tried != "" && tried != t.Tried() {
		t.start(t.Index)
		t.replay(tried)
	}
}

// replay does again what a journal lists. It passes over anything that cannot be done here.
func (t *Tutor) replay(tried string) {
	words := strings.Fields(tried)
	t.isReplaying = true
	for _, word := range words[:min(len(words), mostActs)] {
		name, arg, _ := strings.Cut(word, ":")
		if act := (action.Action{Name: name, Arg: arg}); !t.Desk.Repeat(act) {
			t.work(act)
		}
	}
	t.isReplaying = false
	if t.journal.settled > 0 {
		t.keep()
	}
}

// work carries out one of the task's actions, and records it in place of any gestures that it makes.
// It reports false for any other action.
func (t *Tutor) work(act action.Action) bool {
	t.isWorking = true
	isKnown := t.taskActions.Do(act)
	t.isWorking = false
	if isKnown {
		t.Record(act)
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
func (t *Tutor) keyOf(index int) string {
	name := t.Link()
	checksum := strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(name.Packed))), 36)
	return "meander " + checksum + " " + name.Practice + " " + t.Lesson.Stops[index].Name
}

// keepsWork reports whether a stop is shown as the reader left it. A single exercise is kept in the address instead,
// and a presenter wants each stop afresh.
func (t *Tutor) keepsWork() bool { return !t.Lesson.OnOwnProblem && !t.host.Display.Presenting }

// keep stores the stop's journal. Its tally goes with it, so that the summary need not do every stop again.
func (t *Tutor) keep() {
	if !t.Lesson.OnOwnProblem && !t.isReplaying {
		head := fmt.Sprintf("%d %d %t %t", t.tally.wrongTries, t.tally.hints, t.tally.shown, t.tally.done)
		t.host.Store.Set(t.keyOf(t.Index), head+"\n"+t.Tried())
	}
}

// kept returns what was stored for a stop.
func (t *Tutor) kept(index int) (stored tally, tried string) {
	head, tried, _ := strings.Cut(t.host.Store.Get(t.keyOf(index)), "\n")
	if fields := strings.Fields(head); len(fields) == 4 {
		stored.wrongTries, _ = strconv.Atoi(fields[0])
		stored.hints, _ = strconv.Atoi(fields[1])
		stored.shown, stored.done = fields[2] == "true", fields[3] == "true"
	}
	return stored, tried
}
