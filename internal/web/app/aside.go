package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/web/action"
)

// aside is the note under the caption while nothing is in hand.
func aside(a *App) (n Note) {
	if a.Document.Unread() {
		return n
	}
	n = choiceNote(a)
	switch move := a.Player.Beat().Move; {
	case a.FirstVisit && !a.Display.Presenting && n.Text == nil:
		return welcome(a.Player.Step())
	case move == story.FourParts && !a.Display.Embed:
		return Note{Text: a.Story().Parts()}
	case move != story.Summary && move != story.Blocked:
		return n
	}
	if notice := a.Document.Printed().Example.Notice; notice != "" && !a.Display.Embed {
		n.Text = of("%", notice)
	}
	if n.Text == nil && a.Story().InKernels() && a.Display.Illegible() {
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	}
	if n.Text == nil && a.Document.CanUndo() && (a.Story().Verdict != core.Symmetric || a.Display.Embed) {
		n.offer(action.Undo, "Undo")
	}
	if n.Text == nil && (!a.Story().InKernels() || len(a.Document.Problem().Word) == 0) {
		n.offer(action.NewWord, "New word")
	}
	return n
}

func welcome(step story.Step) (n Note) {
	n.Text = of("New here? Press Play, or drag an element on the board.")
	if step != story.Opening {
		n.Text = of("New here? This is one step of a longer proof.")
		n.offer(action.Chapter.With(story.Opening.Chapter), "Go to the start")
	}
	n.offer(action.Open.With("help"), "What is being proved?")
	return n
}
