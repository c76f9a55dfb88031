//go:build js

package page

import (
	"cmp"
	"syscall/js"

	"meander/internal/lesson"
	"meander/internal/web/view"
)

// showReading sets up the column of a lesson, whose words are in place already.
func (p *page) showReading(r *view.Reading) {
	p.root.flag("data-lesson", r != nil)
	p.root.flag("data-words-only", r != nil && r.Stop().WordsOnly)
	p.markLanguage(r)
	for id, scrolls := range map[string]bool{"words": r == nil, "reading": r != nil, "asking": r != nil} { // so that keys can scroll them
		byID(id).attr("tabindex", when(scrolls, "0"))
	}
	if r == nil {
		byID("reading").changes("place", nil)
		byID("asking").changes("place", nil)
		return
	}
	stops := len(r.Lesson.Stops)
	byID("words").flag("data-done", r.Done)
	byID("words").flag("data-wrong", r.Wrong)
	byID("words").flag("data-looking", r.Looking)
	byID("onward").flag("data-done", r.Done)
	byID("onward").put("textContent", cmp.Or(when(r.Index+1 == stops, "Finish"), "Next"))
	byID("onward").flag("aria-disabled", r.Lesson.OnOwnProblem && !r.Done)
	byID("show-me").flag("data-useless", r.Done)
	byID("back").flag("data-alone", stops == 1)
	if byID("reading").changes("lesson", r.Lesson) {
		p.host.Set("formulas", formulasOf(r.Lesson))
	}
	if r.Lesson.Formulas != nil {
		p.host.Call("setFormulas")
	}
	if byID("reading").changes("place", r.Place) {
		byID("reading").Set("scrollTop", 0)
		centre(byID("stops"), "[aria-current]")
	}
	p.followReading(r)
}

// followReading scrolls a phone's page to the top of a new stop, or else to a new reply.
func (p *page) followReading(r *view.Reading) {
	if p.view.Holding || p.view.Embed {
		return
	}
	asking := byID("asking")
	isNewStop := asking.changes("place", r.Place)
	isNewReply := asking.changes("reply", byID("reply").Get("textContent").String())
	switch {
	case isNewStop:
		window.Call("scrollTo", 0, 0)
	case isNewReply && !r.Looking && !isFramed():
		for _, id := range []string{"reply", "aside"} {
			byID(id).Call("scrollIntoView", map[string]any{"block": "nearest"})
		}
	}
}

// markLanguage tells the author's words from Meander's, which are in English.
func (p *page) markLanguage(r *view.Reading) {
	authors := map[string]bool{"caption": true, "stop-title": true, "stops": true, "lesson-title": true}
	for _, id := range []string{"caption", "stop-title", "stops", "lesson-title", "question", "reply"} {
		isAuthors := r != nil && (authors[id] || id == "question" && r.Stop().Task != "" || id == "reply" && r.Reply.HTML != "")
		if isAuthors && r.Lesson != lesson.BuiltIn() {
			byID(id).attr("lang", r.Lesson.Language)
			byID(id).attr("dir", "auto")
		} else {
			byID(id).attr("lang", "")
			byID(id).attr("dir", "")
		}
	}
}

// turnPage scrolls a long text by most of its height, and reports whether there was more of it that way.
func (p *page) turnPage(forward bool) bool {
	if p.view.Reading == nil {
		return false
	}
	text := byID("reading")
	before := text.scroll().Y
	height := text.Get("clientHeight").Float()
	left := before
	by := -0.85 * height
	if forward {
		left = text.Get("scrollHeight").Float() - height - before
		by = -by
	}
	const margin = 12 // which holds no words
	if left <= margin {
		return false
	}
	text.Set("scrollTop", before+by)
	return true
}

// reportFormulas tells an author who has just opened a lesson which of its formulas cannot be set.
func (p *page) reportFormulas() {
	p.render()
	r := p.view.Reading
	if r == nil || r.Lesson.Formulas == nil {
		return
	}
	await(p.host.Call("checkFormulas"), func(faults js.Value) {
		if faults.String() != "" {
			p.app.Remark(faults.String())
			p.update()
		}
	}, func() { p.fail("The formulas are shown as typed, because the file that sets them could not be loaded") })
}

// formulasOf lists a lesson's formulas as formulas.js takes them.
func formulasOf(l *lesson.Lesson) []any {
	formulas := []any{}
	for _, f := range l.Formulas {
		formulas = append(formulas, map[string]any{"tex": f.TeX, "display": f.Display})
	}
	return formulas
}
