//go:build js

package page

import (
	"cmp"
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

// showSettings comes before measuring, since settings change the layout.
func (p *page) showSettings(s link.Look) {
	p.root.attr("data-theme", s.Theme)
	p.root.flag("data-embed", s.Embed)
	p.root.flag("data-no-board", s.NoBoard)
	p.showPresenting(s.Presenting)
}

// show writes a view into the HTML.
func (p *page) show(v view.View) {
	p.view = v
	pinLayout(v.Holding)
	byID("title").put("textContent", v.Title+" · Meander")
	byID("own").put("textContent", v.Title)
	byID("own").put("hidden", v.Example != "")
	byID("examples").value(v.Example)
	byID("paper").value(v.Paper)
	byID("word-set").put("hidden", v.Mistakes[doc.WordField].Bad || len(v.Story.Problem.Word) == 0)
	byID("undo").put("disabled", !v.CanUndo)
	byID("redo").put("hidden", !v.CanRedo)
	if v.Embed {
		byID("full").attr("href", base()+"#"+p.fullLink())
	}
	for field, id := range fieldIDs {
		byID(id).value(v.Fields[field])
		byID(id).flag("aria-invalid", v.Mistakes[field].Bad)
		byID(id + "-mistake").html(mistakeHTML(v.Mistakes[field]))
	}

	for id, html := range v.HTML() {
		byID(id).html(html)
	}
	byID("notice").flag("data-bad", v.Notice.Bad)
	if v.Notice.Text != nil {
		v.Notice.Offers = append(v.Notice.Offers, view.Offer{Label: typeset.Of("Close"), Action: action.Dismiss})
	}
	byID("notice").html(v.Notice.HTML())
	byID("read-as").html(v.Notes.HTML())
	byID("speech").html(v.SpeechHTML())
	byID("zoom").put("hidden", !v.Crowded)
	byID("stage").flag("data-crowded", v.Crowded)
	byID("stage").flag("data-zoomed", v.Zoomed)
	p.root.flag("data-dragging", p.app.Dragging())

	p.root.flag("data-pushing", v.Pushing)
	if !v.Holding {
		p.root.flag("data-board-first", v.BoardFirst && v.Reading == nil)
	}
	p.showReading(v.Reading)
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

func showBoardPanel(v view.View) {
	hint := typeset.Of("Drag an element to change $f$ and $h$.")
	if v.BoardScrolls {
		hint = typeset.Of("Scroll to see all % and %.", typeset.Count(len(v.Story.Problem.F), "row"), typeset.Count(len(v.Story.Problem.H), "column"))
	} else if v.Pushing {
		hint = typeset.Of("Drag a leg by its ring.")
	}
	byID("how").html(hint.HTML())
	byID("status").put("hidden", v.Unread || v.OtherWord)
	byID("push").flag("data-useless", !v.Pushable || v.Holding && !v.Pushing)
	byID("push").put("textContent", cmp.Or(when(v.Pushing, "Stop pushing"), "Prove it by hand"))
	byID("push").attr("data-arg", strconv.FormatBool(!v.Pushing))
}

// showMenu marks the settings in force. Its last speed is hidden, unless a link gives one that no other button has.
func showMenu(v view.View) {
	speed := strconv.FormatFloat(v.Speed, 'f', -1, 64)
	byID("other-speed").put("hidden", slices.Contains([]float64{0.5, 1, 2, 4}, v.Speed))
	byID("other-speed").attr("data-arg", speed)
	byID("other-speed").put("textContent", strconv.FormatFloat(v.Speed, 'g', 3, 64)+"×")
	for id, chosen := range map[string]string{"speeds": speed, "themes": v.Theme} {
		if byID(id).changes("chosen", chosen) {
			for _, button := range all(byID(id).Value, "button") {
				wrap(button).pressed(data(button, "arg") == chosen)
			}
		}
	}
	byID("follow").Set("checked", v.Follows)
}

func showTransport(v view.View) {
	s, step := v.Story, v.Step
	byID("play").put("textContent", cmp.Or(when(v.Playing, "Pause"), when(v.Replays, "Replay"), "Play"))
	byID("back").flag("aria-disabled", v.Reading == nil && v.AtFirst || v.Reading != nil && v.Reading.Index == 0)
	byID("next").flag("aria-disabled", v.AtLast && v.Reading == nil)
	byID("moments").pressed(v.ByMoments)
	byID("stride").put("hidden", !v.Long)
	byID("stride").pressed(v.Striding)
	byID("scrub").attr("aria-valuetext", fmt.Sprintf("%s, step %d of %d", step.Chapter.Title(), step.K, s.Len(step.Chapter)))
	step = s.OnTimeline(step)
	byID("chapter").value(strconv.Itoa(int(step.Chapter)))
	for _, c := range story.Timeline {
		button := byID("chapter-" + c.String())
		done := 0.0
		if c == step.Chapter {
			done = float64(step.K) / float64(s.Len(c))
		} else if c < step.Chapter && s.HasWork(c) {
			done = 1
		}
		button.css(fmt.Sprintf("--done:%.1f%%", 100*done))
		button.attr("aria-current", when(c == step.Chapter, "step"))
	}
	withinChapter := (float64(step.K) - 0.5) / float64(s.Len(step.Chapter))
	byID("scrub").put("value", (float64(slices.Index(story.Timeline, step.Chapter))+withinChapter)/float64(len(story.Timeline)))
}

func showPane(v view.View) {
	if v.Embed || v.Presenting {
		return
	}
	byID("pane-title").put("textContent", panes.Title(v.Pane))
	byID("panes").attr("data-pane", v.Pane)
	byID("pane").html(panes.HTML(v.Pane, v.Story, v.Step, v.Palette))
}

// showTable writes the table on the stage for screen readers, and names the button that folds it.
func showTable(v view.View) {
	byID("fold").put("hidden", !v.Foldable)
	byID("fold").put("textContent", cmp.Or(when(v.Folded, "Unfold"), "Fold"))
	byID("fold").attr("data-arg", strconv.FormatBool(!v.Folded))
	spoken := ""
	if v.Table != nil {
		spoken = panes.TableHTML(v.Story, v.Table)
	}
	byID("spoken-table").html(spoken)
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

// centre scrolls a frame sideways to something in it. It does not use scrollIntoView, which would scroll the page too.
func centre(frame *node, selector string) {
	if part := frame.Call("querySelector", selector); part.Truthy() {
		frame.Set("scrollLeft", part.Get("offsetLeft").Float()+(part.Get("offsetWidth").Float()-frame.Get("clientWidth").Float())/2)
	}
}
