//go:build js

package page

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"meander/internal/proof/lesson"
	"meander/internal/proof/link"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	doc "meander/internal/web/document"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

// showSettings comes before measuring, since settings change the layout.
func (p *page) showSettings(s link.Look) {
	p.root.attr("data-theme", s.Theme)
	p.root.flag("data-embed", s.Embed)
	p.root.flag("data-no-board", s.NoBoard)
	p.showPresenting(s.Presenting)
	byID("theme").put("value", s.Theme)
}

// show writes a view into the HTML.
func (p *page) show(v view.View, c view.Controls) {
	p.view = v
	byID("title").put("textContent", v.Title+" · Meander")
	byID("own").put("textContent", v.Title)
	byID("own").put("hidden", v.Example != "")
	byID("examples").value(v.Example)
	byID("undo").put("disabled", !v.CanUndo)
	byID("redo").put("disabled", !v.CanRedo)
	if v.Embed {
		byID("full").attr("href", base()+"#"+p.fullLink())
	}
	for field, id := range fieldIDs {
		byID(id).value(v.Fields[field])
		byID(id).flag("aria-invalid", v.Mistakes[field].Bad)
		byID(id + "-mistake").html(mistakeHTML(v.Mistakes[field]))
	}

	for id, html := range v.Words() {
		byID(id).html(html)
	}
	byID("verdict").flag("data-good", v.Ticked())
	byID("notice").flag("data-bad", v.Notice.Bad)
	if v.Notice.Text != nil {
		v.Notice.Offers = append(v.Notice.Offers, view.Offer{Label: typeset.Of("Close"), Action: action.Dismiss})
	}
	byID("notice").html(v.Notice.HTML())
	byID("speech").put("textContent", strings.TrimSpace(v.Speech))
	byID("zoom").put("hidden", !v.Crowded)
	byID("stage").flag("data-crowded", v.Crowded)
	byID("stage").flag("data-zoomed", v.Zoomed)
	byID("fibres").css(fmt.Sprintf("--board:%.0fpx", v.BoardHeight))
	p.root.flag("data-dragging", p.app.Dragging())

	p.root.flag("data-pushing", v.Pushing)
	p.showLesson(v)
	showStatus(v)
	showRemedies(v, p.app.Story())
	showTransport(v)
	showPane(v)
	p.showTable(v)
	p.showControls(c)
}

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
	return `<code translate="no">` + typeset.Escape(typeset.InOrder(m.Before)) + "<mark>" + typeset.Escape(typeset.InOrder(m.Place)) + "</mark>" + typeset.Escape(typeset.InOrder(m.After)) + "</code>" + m.HTML()
}

func (p *page) showLesson(v view.View) {
	p.root.flag("data-lesson", v.Stop > 0)
	var language string
	if v.Lesson != nil {
		language = v.Lesson.Language
	}
	for _, id := range []string{"caption", "stop-title"} {
		byID(id).attr("lang", language)
		byID(id).attr("dir", when(v.Lesson != nil && v.Lesson != lesson.BuiltIn(), "auto"))
	}
	if v.Stop == 0 {
		return
	}
	byID("words").flag("data-done", v.StopDone)
	byID("words").flag("data-wrong", v.StopWrong)
	byID("words").flag("data-looking", v.OnlyLooking)
	byID("onward").flag("data-done", v.StopDone)
	byID("onward").put("textContent", cmp.Or(when(v.Stop == len(v.Lesson.Stops), "Finish"), "Next"))
	byID("show-me").flag("aria-disabled", v.StopDone)
	byID("back").flag("data-alone", len(v.Lesson.Stops) == 1)
	byID("onward").flag("aria-disabled", v.Lesson.OnOwnProblem && !v.StopDone)
}

func showStatus(v view.View) {
	s := v.Story
	byID("status").put("hidden", v.Unread)
	byID("verdict").attr("data-verdict", string(s.Decision.Verdict))
	byID("follow").Set("checked", v.Follows)
}

// showRemedies goes by the problem and not by a preview, so that the board holds still during a drag.
func showRemedies(v view.View, s *story.Story) {
	byID("remedies").flag("data-held", v.Holding)
	byID("push").put("hidden", !v.Pushable)
	byID("push").put("textContent", cmp.Or(when(v.Pushing, "Stop pushing"), "Push it yourself"))
	byID("push").attr("data-arg", strconv.FormatBool(!v.Pushing))
	byID("complete").put("hidden", s.Grid.Commute())
}

func showTransport(v view.View) {
	s, step := v.Story, v.Step
	byID("play").put("textContent", cmp.Or(when(v.Playing, "Pause"), "Play"))
	byID("back").flag("aria-disabled", step == story.Opening && v.Stop <= 1)
	byID("next").flag("aria-disabled", s.Next(step) == step && v.Stop == 0)
	byID("moments").pressed(v.ByMoments)
	showSpeed(v.Speed)
	byID("stride").put("hidden", !v.Long)
	byID("stride").pressed(v.Striding)
	byID("chapter").value(strconv.Itoa(int(min(step.Chapter, story.Result))))
	for c := range story.Chapters {
		button := byID("chapter-" + c.String())
		done := 0.0
		if c == step.Chapter {
			done = float64(step.K) / float64(s.Len(c))
		} else if c < step.Chapter && s.Open(c) {
			done = 1
		}
		button.css(fmt.Sprintf("--done:%.1f%%", 100*done))
		button.attr("aria-current", when(c == step.Chapter, "step"))
		button.flag("data-closed", !s.Open(c))
	}
	at := (float64(step.Chapter) + (float64(step.K)-0.5)/float64(s.Len(step.Chapter))) / float64(story.Chapters)
	byID("scrub").put("value", at)
	byID("scrub").attr("aria-valuetext", fmt.Sprintf("%s, step %d of %d", step.Chapter.Title(), step.K, s.Len(step.Chapter)))
}

// showSpeed keeps a hidden last entry in the menu, which is chosen if a link gives a speed that no other has.
func showSpeed(speed float64) {
	value := strconv.FormatFloat(speed, 'f', -1, 64)
	byID("other-speed").put("value", value)
	byID("other-speed").put("textContent", strconv.FormatFloat(speed, 'g', 3, 64)+"×")
	byID("speed").put("value", value)
}

func showPane(v view.View) {
	if v.Embed || v.Presenting {
		return
	}
	for _, name := range panes.Names() {
		byID("tab-" + name).pressed(name == v.Pane)
	}
	byID("panes").attr("data-pane", v.Pane)
	byID("pane").html(panes.HTML(v.Pane, v.Story, v.Step))
}

// showTable writes the table under the board while the proof fills it in, unless a pane has that place.
// A table on the stage is written for screen readers only.
func (p *page) showTable(v view.View) {
	below := v.TableBelow && (v.Pane == "" || v.Embed || v.Presenting)
	p.root.flag("data-filling", below)
	byID("fold").put("hidden", !v.Foldable)
	byID("fold").put("textContent", cmp.Or(when(v.Folded, "Unfold"), "Fold"))
	byID("fold").attr("data-arg", strconv.FormatBool(!v.Folded))
	var seen, spoken string
	switch {
	case v.Table == nil:
	case below:
		seen = panes.TableHTML(v.Story, v.Table, true)
	case v.Folded:
		spoken = panes.TableHTML(v.Story, v.Table, false)
	}
	byID("spoken-table").html(spoken)
	byID("filling").html(seen)
	if below && byID("filling").changes("step", v.Step) {
		centreLitSquare(byID("filling"))
	}
}

// centreLitSquare scrolls a long table. It does not use scrollIntoView, which would scroll the page too.
func centreLitSquare(frame *node) {
	if lit := frame.Call("querySelector", ".lit"); lit.Truthy() {
		frame.Set("scrollLeft", lit.Get("offsetLeft").Float()-frame.Get("clientWidth").Float()/2)
	}
}
