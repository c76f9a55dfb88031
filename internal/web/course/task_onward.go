package course

import (
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/view"
)

// onwardTask is a lesson's ending, with its two ways on.
type onwardTask struct{ fixedBoard }

// newOnwardTask shows the stop's step, if it has one.
func newOnwardTask(d *desk.Desk, stop lesson.Stop) *onwardTask {
	if step, err := story.ParseStep(stop.Place.Step); err == nil && stop.Place.Step != "" {
		d.Jump(step)
	}
	return &onwardTask{fixedBoard{d.Setting()}}
}

func (*onwardTask) reply() lesson.Reply  { return lesson.Reply{Done: true} }
func (*onwardTask) show()                {}
func (*onwardTask) Draw(*figure.Content) {}

func (*onwardTask) offer(n *view.Message) {
	n.Lead = &view.Offer{Label: of("Watch the proof"), Action: action.WatchProof}
	n.Offer(action.Practise, "Practise")
}
