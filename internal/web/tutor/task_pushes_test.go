package tutor

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
	"meander/internal/text/typeset"
)

func TestTheReplyToPushesIsTrueOfThem(t *testing.T) {
	seen := map[string]bool{}
	example, _ := examples.Named("tour")
	s := story.Must(example.Problem)
	start, _ := byhand.StartPushing(s)
	gen.Check(t, func(t *rapid.T) {
		run, pushed := start, map[axis.Axis]bool{}
		for range rapid.IntRange(1, 12).Draw(t, "pushes") {
			leg := rapid.SampledFrom(run.Legs()).Draw(t, "leg")
			push, _ := run.Aim(leg, rapid.IntRange(0, 2).Draw(t, "line"), story.None)
			if run.Left() > 0 && run.Moves(push) {
				run = run.After(push)
				pushed[leg.By] = true
			}
		}
		reply := replyToPushes(run, false)
		gone, onlyBlue := run.Left() == 0, len(pushed) == 1 && pushed[axis.Rows]
		for words, isTrue := range map[string]bool{
			"You mixed":               gone && len(pushed) == 2,
			"Orange pushes move":      gone && !pushed[axis.Rows],
			"$g′$ cancels":            gone && onlyBlue,
			"undo and push blue legs": !gone && pushed[axis.Columns],
			"The lit square":          !gone && onlyBlue && run.Left() < run.Before.Left(),
			"nothing more cancels":    !gone && onlyBlue && run.Left() >= run.Before.Left(),
		} {
			if strings.Contains(reply.Text.String(), typeset.Of(words).String()) != isTrue {
				t.Fatalf("%s gets %q", run.List(), reply.Text)
			}
			seen[words] = seen[words] || isTrue
		}
		if reply.Done != gone || reply.Unusual != (gone && !onlyBlue) {
			t.Fatalf("%s gets %+v", run.List(), reply)
		}
	})
	for words, was := range seen {
		if !was {
			t.Errorf("no run was told %q", words)
		}
	}
}
