package course

import (
	"meander/internal/proof/lesson"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// onwardTask is a lesson's ending, with its two ways on.
type onwardTask struct{ fixedBoard }

func (*onwardTask) reply() lesson.Reply  { return lesson.Reply{Done: true} }
func (*onwardTask) show()                {}
func (*onwardTask) Draw(*figure.Content) {}

func (*onwardTask) offer(n *view.Message) {
	n.Lead = &view.Offer{Label: of("Watch the proof"), Action: action.WatchProof}
	n.Offer(action.Practise, "Practise")
}
