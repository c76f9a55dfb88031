package lesson_test

import (
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/lesson"
)

func TestEachStopIsShortAndItsBoardIsAsItSays(t *testing.T) {
	for k, stop := range lesson.Stops() {
		if words := len(strings.Fields(stop.Text.String() + " " + stop.Prompt.String())); words > 75 {
			t.Errorf("stop %d has %d words", k+1, words)
		}
		d, err := core.Decide(stop.Problem)
		if holed := stop.Task == lesson.Stick; err != nil || (d.Verdict == core.Symmetric) == holed || d.Grid.Commute() == holed {
			t.Errorf("stop %d: %v, %v", k+1, d, err)
		} else if holed && (d.Verdict != core.NotSymmetric || d.Grid.MissingCorners() != 3) {
			t.Errorf("stop %d: %v", k+1, d)
		}
	}
}
