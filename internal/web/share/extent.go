package share

import (
	"slices"

	"meander/internal/proof/story"
	"meander/internal/render/figure"
)

// An Extent is how much of the proof is shared.
type Extent string

// The extents, as the dialog's menu names them.
const (
	ThisStep    Extent = "step"
	ThisChapter Extent = "chapter"
	WholeProof  Extent = "proof"
)

// ShowsStep reports whether the figure is a step of the proof, so that there is an extent to choose.
func (e Embed) ShowsStep() bool { return e.Figure.Subject == nil && e.Figure.In.Lesson == nil }

// Over returns the embed that starts at an extent's first step and stops at its last.
// ThisStep changes nothing, so it keeps any stretch that the figure has.
func (e Embed) Over(extent Extent) Embed {
	f := e.Figure
	switch {
	case !e.ShowsStep():
		return e
	case extent == ThisChapter:
		if f.Story.Awaits(f.Story.End(f.Step.Chapter)) {
			f.Story.FinishSearch()
		}
		f.From = story.Step{Chapter: f.Step.Chapter, K: 1}
		f.To = f.Story.End(f.Step.Chapter)
	case extent == WholeProof:
		f.From = story.Opening
		f.To = endOfProof(f.Story)
	default:
		return e
	}
	f.Step = f.From
	f.Statement = nil
	f.Told = false
	work := f.Work(e.Link.Problem)
	e.Figure = f
	e.Link.Place = work.Place
	e.Link.Change = work.Change
	return e
}

// endOfProof is the last step on the timeline that the story reaches.
func endOfProof(s *story.Story) story.Step {
	for _, chapter := range slices.Backward(story.Timeline) {
		if s.HasWork(chapter) {
			return s.End(chapter)
		}
	}
	return story.Opening
}

// Sequence names the steps that a Beamer frame or a GIF of the figure holds. It is empty if the figure is a still.
func (e Embed) Sequence() string {
	f := e.Figure
	if _, isPushed := f.Subject.(figure.Pushes); isPushed {
		return "Pushes"
	}
	switch {
	case !e.ShowsStep():
		return ""
	case !f.HasStretch(), f.From.K == 1 && f.To == f.Story.End(f.From.Chapter):
		return "Chapter"
	case f.From == story.Opening && f.To == endOfProof(f.Story):
		return "Proof"
	}
	return "Steps"
}
