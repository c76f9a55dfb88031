package tutor

import (
	"slices"
	"strings"

	"meander/internal/lesson/prose"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
)

// A tally is how the reader has got on at one stop, up to the moment at which it was first done.
type tally struct {
	wrongTries, hints int
	shown, done       bool
}

// count brings the tally up to date with something that has just been done. A wrong reply that still stands is counted once.
func (t *Tutor) count(act action.Action) {
	reply := t.task.reply()
	fault := ""
	if reply.Wrong {
		fault = reply.Text.String() + t.Desk.Text()
	}
	isUndoing := act.Name == action.Undo.Name || act.Name == action.Redo.Name
	if !t.tally.done && fault != "" && fault != t.fault && !isUndoing {
		t.tally.wrongTries++
	}
	t.fault = fault
	t.tally.done = t.tally.done || reply.Done
}

// outcome says how an exercise went.
func (t tally) outcome() typeset.Text {
	outcome := of("skipped")
	switch {
	case t.shown:
		outcome = of("shown")
	case t.done && t.wrongTries == 0:
		outcome = of("right first time")
	case t.done:
		outcome = of("right after % tries", t.wrongTries+1)
	}
	if t.wrongTries == 1 && (t.shown || !t.done) {
		outcome = of("%, after one wrong try", outcome)
	} else if t.wrongTries > 1 && (t.shown || !t.done) {
		outcome = of("%, after % wrong tries", outcome, t.wrongTries)
	}
	if t.hints > 0 {
		outcome = of("%, with %", outcome, typeset.Count(t.hints, "hint"))
	}
	return outcome
}

// report says how each exercise of the lesson went.
func (t *Tutor) report() prose.Passage {
	var list strings.Builder
	var lines typeset.Text
	exercises, unaided := 0, 0
	for i, stop := range t.Lesson.Stops {
		if stop.Ask == "" && (stop.Task == "" || !t.Lesson.IsPractice()) {
			continue
		}
		stored, _ := t.kept(i)
		exercises++
		if stored == (tally{done: true}) {
			unaided++
		}
		line := of("%: %. ", typeset.Verbatim(strings.TrimSuffix(stop.Title, "?")), stored.outcome())
		list.WriteString("<li>" + line.HTML() + "</li>")
		lines = append(lines, line...)
	}
	total := of("You got % of % right first time, with no hint. ", unaided, typeset.Count(exercises, "exercise"))
	report := prose.Of(slices.Concat(total, lines))
	report.HTML = "<p>" + total.HTML() + "</p><ol>" + list.String() + "</ol>"
	return report
}
