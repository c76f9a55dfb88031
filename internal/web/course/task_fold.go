package course

import (
	"meander/internal/lesson"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// foldTask folds a nested word into the top two lines of its table.
type foldTask struct {
	fixedBoard
	folded bool
}

func (t *foldTask) reply() lesson.Reply {
	if !t.folded {
		return lesson.Reply{}
	}
	return lesson.Reply{Text: of("The word is now the top two lines of a table."), Done: true}
}

func (t *foldTask) show() {
	t.folded = true
	t.Display.Animate(5 * display.EditTime)
}

func (t *foldTask) answer(bool) { t.show() }

func (t *foldTask) offer(n *view.Message) {
	if !t.folded {
		n.Lead = &view.Offer{Label: of("Fold it"), Action: action.Answer.With(true)}
	}
}

// Draw uses the proof's own steps, between which the letters travel.
func (t *foldTask) Draw(c *figure.Content) {
	c.Step = t.Story.End(story.Pair)
	c.Stage.Name = of("$g$")
	if t.folded {
		c.Step = t.Story.End(story.Goal)
		c.Board.Light.Tour = byhand.BlueLegs(story.Tours(t.Story.Overview, nil))
	}
}
