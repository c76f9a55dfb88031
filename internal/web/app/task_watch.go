package app

import (
	"meander/core/notation"
	"meander/internal/proof/lesson"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// watchTask shows the key step in the table. Its Show me leaves the lesson, and plays the whole proof.
type watchTask struct {
	fixedBoard
	watch func()
}

func (a *App) watchProof() {
	a.open(notation.Fragment{Document: notation.Document{Problem: a.Story().Problem}})
	a.Document.SetFollow(true)
	a.togglePlay()
}

func (*watchTask) reply() lesson.Reply { return lesson.Reply{} }

func (t *watchTask) show() { t.watch() }

func (*watchTask) offer(n *Note) {
	n.offer(action.ShowMe, "Watch the proof")
	n.offer(action.Practise, "Practise")
	n.offer(action.Lesson.With(0), "Go and play")
}

func (t *watchTask) draw(c *display.Content) {
	c.Step, _ = t.story.KeyStep()
	c.Stage.Table = t.story.TableAt(c.Step)
	c.Board.Light = t.story.Spotlight(c.Step)
	c.Closeup = true
}
