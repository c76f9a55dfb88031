package link

import (
	"strconv"
	"strings"

	"meander/core/notation"
)

const version = "v=1"

// String writes the fragment, without the "#".
func (l Link) String() string {
	var b strings.Builder
	if l.Problem.Given() {
		b.WriteString(l.Problem.keys())
	} else {
		b.WriteString(version)
	}
	text := func(key, value string) {
		if value != "" {
			b.WriteString("&" + key + "=" + notation.Escape(value))
		}
	}
	flag := func(key string, on bool) {
		if on {
			text(key, "1")
		}
	}
	choice := func(key string, c Choice) { text(key, [...]string{Yes: "1", No: "0"}[c]) }

	text("paper", l.Place.Paper)
	text("step", l.Place.Step)
	text("from", l.Place.From)
	text("to", l.Place.To)
	flag("push", l.Place.Pushing)
	text("pushes", l.Place.Pushes)
	text("hole", l.Place.Hole)
	text("show", l.Place.Show)
	if l.Place.Zoom > 1 {
		text("zoom", strconv.FormatFloat(l.Place.Zoom, 'f', 2, 64))
		text("at", strconv.FormatFloat(l.Place.Centre, 'f', 5, 64))
	}
	choice("table", l.Place.Table)
	if l.Change.Was.Given() {
		text("was", strings.TrimPrefix(l.Change.Was.keys(), version+"&"))
		text("did", l.Change.Did)
		flag("told", l.Change.Told)
	}
	text("grid", l.Grid)
	text("ask", l.Question)
	if l.Note != "" { // it may end in a full stop, which chat and mail would take off the link
		b.WriteString("&note=" + strings.ReplaceAll(notation.Escape(l.Note), ".", "%2E"))
	}
	flag("follow", l.Follow)

	text("course", l.Lesson.Course)
	text("practice", l.Lesson.Practice)
	text("lesson", l.Lesson.Stop)
	text("tried", l.Tried)

	text("theme", l.Look.Theme)
	flag("embed", l.Look.Embed)
	if l.Look.NoBoard {
		text("board", "0")
	}
	flag("present", l.Look.Presenting)
	flag("play", l.Playback.Playing)
	text("pane", l.Pane)
	if speed := l.Playback.Speed; speed != 0 && speed != 1 {
		text("speed", strconv.FormatFloat(speed, 'f', -1, 64))
	}
	flag("moments", l.Playback.ByMoments)
	choice("stride", l.Playback.Strides)
	text("typed", l.Drafts.Word)
	text("draft", l.Drafts.Problem)
	return b.String()
}
