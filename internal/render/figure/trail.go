package figure

import (
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
)

// This file is what a drag or a mend adds to the pictures and the words.

// AtOverview reports whether the figure is at the word with its arcs, and at no step of the proof.
func (f Figure) AtOverview() bool { return f.Step == story.Opening && f.Statement == nil }

// drawTrail puts the kept arcs on the stage, and the marks of the last drop or mend.
func (f Figure) drawTrail(c *Content) {
	switch t := f.Trail; {
	case t == nil:
	case f.Told && t.Mend != nil:
		c.Stage.New = t.Mend.IsNew()
		c.Origins = t.Mend.Origins
		c.Board.Light = t.Story.WordLight()
		t.Mend.ShowStandIn(&c.Board.Light)
		if f.AtOverview() {
			c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
		}
	case !f.AtOverview():
	case f.Told:
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs, Moved: t.Drop.Moved, Bold: t.Drop.Fresh()}
		c.Board.Light.New = story.None
		if len(t.Drop.Moved) == 1 {
			c.Board.Light.New = t.Drop.Moved[0]
		}
	case !t.Arcs.Equal(byhand.OwnArcs(t.Story)):
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
	}
}

// trailWords changes the step's own words to tell the last drop or mend, or the arcs that are still broken.
func (f Figure) trailWords(own story.Words) story.Words {
	switch t := f.Trail; {
	case t == nil:
	case f.Told && t.Mend != nil:
		return story.Words{Caption: t.Caption(), Rules: own.Rules}
	case f.Told && f.AtOverview():
		return story.Saying(t.Caption())
	case f.Told:
		own.Caption = t.Drop.InProof(f.Step, own.Caption)
	case f.AtOverview() && !t.Arcs.Whole(t.Story):
		return story.Saying(t.Arcs.BrokenCaption(t.Story))
	}
	return own
}
