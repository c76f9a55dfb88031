//go:build js

package page

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	doc "meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

// showSettings must be called before measure, since settings change the layout.
func (p *page) showSettings(s link.Look) {
	p.root.setAttr("data-theme", s.Theme)
	p.root.setFlag("data-embed", s.Embed)
	p.root.setFlag("data-no-board", s.NoBoard)
	p.showPresenting(s.Presenting)
}

// show writes a view into the HTML.
func (p *page) show(v view.View) {
	p.view = v
	pinLayout(v.Holding)
	byID("title").setText(v.Title + " · Meander")
	byID("own").setText(v.Title)
	byID("own").setHidden(v.Example != "")
	byID("examples").setValue(v.Example)
	byID("paper").setValue(v.Paper)
	byID("word-set").setHidden(v.Mistakes[doc.WordField].Bad || len(v.Story.Problem.Word) == 0)
	byID("undo").setProperty("disabled", !v.CanUndo)
	byID("redo").setHidden(!v.CanRedo)
	if v.Embed {
		byID("full").setAttr("href", pageURL()+"#"+p.fullLink())
	}
	for field, id := range fieldIDs {
		byID(id).setValue(v.Fields[field])
		byID(id).setFlag("aria-invalid", v.Mistakes[field].Bad)
		byID(id + "-mistake").setHTML(mistakeHTML(v.Mistakes[field]))
	}

	for id, html := range v.HTML() {
		byID(id).setHTML(html)
	}
	byID("notice").setFlag("data-bad", v.Notice.Bad)
	if v.Notice.Text != nil {
		v.Notice.Offers = append(v.Notice.Offers, view.Offer{Label: typeset.Of("Close"), Action: action.Dismiss})
	}
	byID("notice").setHTML(v.Notice.HTML())
	byID("read-as").setHTML(v.Notes.HTML())
	byID("speech").setHTML(v.SpeechHTML())
	byID("zoom").setHidden(!v.Crowded)
	byID("stage").setFlag("data-crowded", v.Crowded)
	byID("stage").setFlag("data-zoomed", v.Zoomed)
	p.root.setFlag("data-dragging", p.app.Dragging())

	p.root.setFlag("data-pushing", v.Pushing)
	if !v.Holding {
		p.root.setFlag("data-board-first", v.BoardFirst && v.LessonColumn == nil)
	}
	p.showLesson(v.LessonColumn)
	showBoardPanel(v)
	showMenu(v)
	showTransport(v)
	showPane(v)
	showTable(v)
	p.showHighlight()
	if !p.isDropping {
		p.showControls(p.app.Controls())
	}
}

// fullLink is the fragment that leads from an embed to the full page. A link that could not be read is passed on as it came.
func (p *page) fullLink() string {
	if p.view.Unread {
		return strings.ReplaceAll(p.seen, "embed=1", "")
	}
	return p.app.Link().String()
}

var fieldIDs = [2]string{doc.WordField: "word", doc.TextField: "text"}

func mistakeHTML(m view.Mistake) string {
	if !m.Bad {
		return ""
	}
	quote := func(text string) string { return typeset.Escape(typeset.InOrder(text)) }
	return `<code translate="no">` + quote(m.Before) + "<mark>" + quote(m.Place) + "</mark>" + quote(m.After) + "</code>" + m.HTML()
}

func showBoardPanel(v view.View) {
	hint := typeset.Of("Drag an element to change $f$ and $h$.")
	if v.BoardScrolls {
		hint = typeset.Of("Scroll to see all % and %.", typeset.Count(len(v.Story.Problem.F), "row"), typeset.Count(len(v.Story.Problem.H), "column"))
	} else if v.Pushing {
		hint = typeset.Of("Drag a leg by its ring.")
	}
	byID("how").setHTML(hint.HTML())
	byID("status").setHidden(v.Unread || v.HidesStatus)
	byID("push").setFlag("data-useless", !v.Pushable || v.Holding && !v.Pushing)
	byID("push").setText(either(v.Pushing, "Stop pushing", "Prove it by hand"))
	byID("push").setAttr("data-arg", strconv.FormatBool(!v.Pushing))
}

// showMenu marks the settings in force. Its last speed is hidden, unless a link gives one that no other button has.
func showMenu(v view.View) {
	speed := strconv.FormatFloat(v.Speed, 'f', -1, 64)
	byID("other-speed").setHidden(slices.Contains([]float64{0.5, 1, 2, 4}, v.Speed))
	byID("other-speed").setAttr("data-arg", speed)
	byID("other-speed").setText(strconv.FormatFloat(v.Speed, 'g', 3, 64) + "×")
	for id, chosen := range map[string]string{"speeds": speed, "themes": v.Theme} {
		if byID(id).changes("chosen", chosen) {
			for _, button := range all(byID(id).Value, "button") {
				wrap(button).setPressed(data(button, "arg") == chosen)
			}
		}
	}
	byID("follow").Set("checked", v.Follows)
}

// showTransport sets the controls that move through the proof: Back, Play, Next, the chapters and the slider.
func showTransport(v view.View) {
	s, step := v.Story, v.Step
	byID("play").setText(either(v.Playing, "Pause", either(v.Replays, "Replay", "Play")))
	byID("back").setFlag("aria-disabled", v.LessonColumn == nil && v.AtFirst || v.LessonColumn != nil && v.LessonColumn.Index == 0)
	byID("next").setFlag("aria-disabled", v.AtLast && v.LessonColumn == nil)
	byID("moments").setPressed(v.ByMoments)
	byID("stride").setHidden(!v.Long)
	byID("stride").setPressed(v.Striding)
	byID("scrub").setAttr("aria-valuetext", fmt.Sprintf("%s, step %d of %d", step.Chapter.Title(), step.K, s.Len(step.Chapter)))
	step = s.OnTimeline(step)
	byID("chapter").setValue(strconv.Itoa(int(step.Chapter)))
	for _, c := range story.Timeline {
		button := byID("chapter-" + c.String())
		done := 0.0
		if c == step.Chapter {
			done = float64(step.K) / float64(s.Len(c))
		} else if c < step.Chapter && s.HasWork(c) {
			done = 1
		}
		button.setCSS(fmt.Sprintf("--done:%.1f%%", 100*done))
		button.setAttr("aria-current", either(c == step.Chapter, "step", ""))
	}
	withinChapter := (float64(step.K) - 0.5) / float64(s.Len(step.Chapter))
	byID("scrub").setProperty("value", (float64(slices.Index(story.Timeline, step.Chapter))+withinChapter)/float64(len(story.Timeline)))
}

func showPane(v view.View) {
	if v.Embed || v.Presenting {
		return
	}
	byID("pane-title").setText(panes.Title(v.Pane))
	byID("panes").setAttr("data-pane", v.Pane)
	byID("pane").setHTML(panes.HTML(v.Pane, v.Story, v.Step, v.Palette))
}

// showTable writes the table on the stage for screen readers, and names the button that folds it.
func showTable(v view.View) {
	byID("fold").setHidden(!v.Foldable)
	byID("fold").setText(either(v.Folded, "Unfold", "Fold"))
	byID("fold").setAttr("data-arg", strconv.FormatBool(!v.Folded))
	spoken := ""
	if v.Table != nil {
		spoken = panes.TableHTML(v.Story, v.Table)
	}
	byID("spoken-table").setHTML(spoken)
}

// showHighlight lights the names, positions and rules in the words that the reader is pointing at.
func (p *page) showHighlight() {
	pointed := p.app.Highlighted()
	if pointed.IsNothing() && !p.wordsLit {
		return
	}
	p.wordsLit = !pointed.IsNothing()
	for _, part := range all(document, ":is(#words, #rules) [data-point]") {
		part.Get("classList").Call("toggle", "lit", pointed.Lights(mode.ParseHighlight(data(part, "point"))))
	}
}
