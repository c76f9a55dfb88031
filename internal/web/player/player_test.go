package player_test

import (
	"math"
	"testing"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
	"meander/internal/web/player"
)

func paper() *story.Story {
	e, _ := examples.Named("paper")
	return story.Must(e.Problem)
}

// onSquare returns the story of a word on a board of four elements.
func onSquare(t *testing.T, word string) *story.Story {
	t.Helper()
	doc, err := notation.Parse("f: a b | c d\nh: a d | b c\nword: "+word, notation.PageLimits())
	if err != nil {
		t.Fatal(err)
	}
	return story.Must(doc.Problem)
}

// play runs Play until it stops. It returns the steps shown, and the milliseconds from the first motion to the last rest.
func play(t *testing.T, p *player.Player, until story.Step) (steps []story.Step, total float64) {
	t.Helper()
	p.Play(until)
	for p.Playing() {
		before := p.Step()
		motion := p.Advance(p.Wait(), false)
		if !before.Before(p.Step()) || motion.Backward || motion.Duration <= 0 {
			t.Fatalf("Play went from %v to %v by %+v", before, p.Step(), motion)
		}
		steps = append(steps, p.Step())
		total += motion.Duration + p.Wait()
	}
	return steps, total
}

func TestPlayGoesForwardsThroughEveryStep(t *testing.T) {
	s := paper()
	p := player.New(s)
	steps, _ := play(t, p, story.Step{})
	want := story.Opening
	for _, step := range steps {
		if want = s.Next(want); step != want {
			t.Fatalf("Play showed %v in place of %v", step, want)
		}
	}
	if !p.AtEnd() || p.Wait() != 0 || p.Step() != s.End(story.Result) {
		t.Error("Play stopped at", p.Step())
	}
}

func TestOnlyAStepBackRunsBackwards(t *testing.T) {
	p := player.New(paper())
	p.Speed = 2
	for _, move := range []struct {
		k    int
		want player.Motion
	}{
		{3, player.Motion{Duration: 225}},
		{4, player.Motion{Duration: 450}},
		{4, player.Motion{}},
		{3, player.Motion{Duration: 450, Backward: true}},
		{1, player.Motion{Duration: 225}},
	} {
		step := story.Step{Chapter: story.Loops, K: move.k}
		if got := p.MoveTo(step); got != move.want || p.Step() != step {
			t.Errorf("the move to %v is %+v, want %+v", step, got, move.want)
		}
	}
}

func TestNextLeadsOnAndBackLeadsBack(t *testing.T) {
	s := paper()
	p := player.New(s)
	at := story.Step{Chapter: story.Copy, K: 4}
	p.MoveTo(at)
	if p.Ahead() != s.Next(at) || p.Behind() != s.Previous(at) {
		t.Error(p.Ahead(), p.Behind())
	}
	p.ByMoments = true
	if p.Ahead() != s.NextMoment(at) || p.Behind() != s.PreviousMoment(at) {
		t.Error(p.Ahead(), p.Behind())
	}
}

func TestPlayRestsOnAStepAndPauseHoldsIt(t *testing.T) {
	p := player.New(paper())
	p.Play(story.Step{})
	p.Rest(100)
	if p.Advance(60, false); p.Step() != story.Opening || p.Wait() != 40 {
		t.Error(p.Step(), p.Wait())
	}
	p.Pause()
	if p.Advance(1e6, false); p.Step() != story.Opening {
		t.Error("a paused player moved to", p.Step())
	}
}

func TestWithoutMotionAStepLastsAsLong(t *testing.T) {
	moving, still := player.New(paper()), player.New(paper())
	moving.Play(story.Step{})
	still.Play(story.Step{})
	motion := moving.Advance(1e6, false)
	if still.Advance(1e6, true); still.Wait() != moving.Wait()+motion.Duration {
		t.Error(still.Wait(), moving.Wait(), motion)
	}
}

func TestStridesAreForLongWordsAndStopWhereAsked(t *testing.T) {
	if player.New(paper()).Striding() {
		t.Error("a short word is played in strides")
	}
	s := story.Must(gen.Long(8, 100))
	until := story.Step{Chapter: story.Loops, K: 2}
	shown := map[link.Choice]int{}
	for _, strides := range []link.Choice{link.Yes, link.No} {
		p := player.New(s)
		if !p.Striding() {
			t.Error("a long word is not played in strides")
		}
		p.Set(link.Playback{Strides: strides})
		steps, _ := play(t, p, until)
		if shown[strides] = len(steps); p.Step() != until {
			t.Error("Play stopped at", p.Step())
		}
	}
	if 2*shown[link.Yes] > shown[link.No] {
		t.Error("strides save too few steps:", shown)
	}
}

func TestMinutesFollowsTheStoryTheStridesAndTheSpeed(t *testing.T) {
	p := player.New(paper())
	for _, change := range []func(){
		func() {},
		func() { p.Switch(story.Must(gen.Long(8, 200))) },
		p.ToggleStrides,
		func() { p.Speed = 2 },
	} {
		change()
		p.Restart(story.Overview)
		promised := p.Minutes()
		if _, total := play(t, p, story.Step{}); math.Abs(total/60_000-float64(promised)) > 1 {
			t.Errorf("Play took %.1f minutes, and promised %d", total/60_000, promised)
		}
	}
}

func TestTheTimelineRunsFromItsFirstChapterToItsLast(t *testing.T) {
	s := paper()
	p := player.New(s)
	first, last := story.Step{Chapter: story.Timeline[0], K: 1}, s.End(story.Timeline[len(story.Timeline)-1])
	if p.Along(-1) != first || p.Along(2) != last {
		t.Error(p.Along(-1), p.Along(2))
	}
}

func TestAnEditKeepsThePlaceOrGivesItBackLater(t *testing.T) {
	const word = "a b^-1 c d^-1"
	at := story.Step{Chapter: story.Loops, K: 2}
	p := player.New(onSquare(t, word))
	p.MoveTo(at)
	if p.Switch(onSquare(t, "a b^-1")); p.Step() != story.Opening || p.Chapter() != story.Loops {
		t.Error("a word outside a kernel is shown at", p.Step())
	}
	if p.Switch(onSquare(t, word)); p.Step() != at {
		t.Error("the first word came back at", p.Step())
	}
	p.MoveTo(onSquare(t, word).End(story.Loops))
	longer := onSquare(t, word+" "+word)
	if p.Switch(longer); p.Step() != longer.End(story.Loops) {
		t.Error("the end of a chapter became", p.Step())
	}
}

func TestThePlaceThatWasLeftOutlastsMoreEditsOnTheOverview(t *testing.T) {
	const word = "a b^-1 c d^-1"
	at := story.Step{Chapter: story.Loops, K: 2}
	p := player.New(onSquare(t, word))
	p.MoveTo(at)
	p.Switch(onSquare(t, "a b^-1"))
	p.Switch(onSquare(t, "a b^-1 c"))
	if p.Switch(onSquare(t, word)); p.Step() != at {
		t.Error("the first word came back at", p.Step())
	}
}
