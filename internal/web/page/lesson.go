//go:build js

package page

import (
	"syscall/js"

	"meander/internal/lesson"
	"meander/internal/text/typeset"
	"meander/internal/web/tutor"
	"meander/internal/web/view"
)

// showLesson sets up the column that holds a lesson. Its words must have been written already.
func (p *page) showLesson(r *view.LessonColumn) {
	p.root.setFlag("data-lesson", r != nil)
	p.root.setFlag("data-words-only", r != nil && r.Stop().WordsOnly)
	markLanguage(r)
	// The boxes that scroll can take the focus, so that keys can scroll them.
	for id, scrolls := range map[string]bool{"words": r == nil, "reading": r != nil, "asking": r != nil} {
		byID(id).setAttr("tabindex", either(scrolls, "0", ""))
	}
	if r == nil {
		byID("reading").changes("place", nil)
		byID("asking").changes("place", nil)
		return
	}
	stops := len(r.Lesson.Stops)
	byID("words").setFlag("data-done", r.Done)
	byID("words").setFlag("data-wrong", r.Wrong)
	byID("words").setFlag("data-looking", r.Looking)
	byID("onward").setFlag("data-done", r.Done)
	byID("onward").setText(either(r.Index+1 == stops, "Finish", "Next"))
	byID("onward").setFlag("aria-disabled", r.Lesson.OnOwnProblem && !r.Done)
	byID("show-me").setFlag("data-useless", r.Done)
	byID("back").setFlag("data-alone", stops == 1)
	if byID("reading").changes("lesson", r.Lesson) {
		p.host.Set("formulas", formulasOf(r.Lesson))
	}
	if r.Lesson.Formulas != nil {
		p.host.Call("setFormulas")
	}
	if byID("reading").changes("place", r.Place) {
		byID("reading").Set("scrollTop", 0)
		centreStop()
	}
	p.followLesson(r)
}

// centreStop scrolls the list of stops sideways to the current one. It avoids scrollIntoView, which would scroll the page too.
func centreStop() {
	list := byID("stops")
	if stop := list.Call("querySelector", "[aria-current]"); stop.Truthy() {
		list.Set("scrollLeft", stop.Get("offsetLeft").Float()+(stop.Get("offsetWidth").Float()-list.Get("clientWidth").Float())/2)
	}
}

// followLesson scrolls a phone's page to the top of a new stop, or else to a new reply.
func (p *page) followLesson(r *view.LessonColumn) {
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
		byID("reply").bringIntoView()
		byID("aside").bringIntoView()
	}
}

// markLanguage gives the lesson's language to the parts that hold its author's words. Meander's own words are in English.
func markLanguage(r *view.LessonColumn) {
	isFromAuthor := r != nil && r.Lesson != lesson.BuiltIn()
	mark := func(id string, isAuthors bool) {
		language, direction := "", ""
		if isAuthors {
			language, direction = r.Lesson.Language, "auto"
		}
		byID(id).setAttr("lang", language)
		byID(id).setAttr("dir", direction)
	}
	for _, id := range []string{"caption", "stop-title", "stops", "lesson-title"} {
		mark(id, isFromAuthor)
	}
	mark("question", isFromAuthor && r.Stop().Task != "")
	mark("reply", isFromAuthor && r.Reply.HTML != "")
}

// turnPage scrolls a long text by most of its height, and reports whether there was more of it that way.
func (p *page) turnPage(forward bool) bool {
	if p.view.LessonColumn == nil {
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
	const margin = 12 // So few pixels can hold no words.
	if left <= margin {
		return false
	}
	text.Set("scrollTop", before+by)
	return true
}

// reportFormulas tells an author who has just opened a lesson which of its formulas cannot be set.
func (p *page) reportFormulas() {
	p.render()
	r := p.view.LessonColumn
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

// A tabStore keeps a student's work in the tab's own storage. If a sandbox denies that, it is kept only in memory.
type tabStore struct{ memory tutor.Memory }

func (s tabStore) Get(key string) string {
	value, isKnown := s.memory[key]
	if !isKnown {
		attempt(func() {
			if item := sessionStorage().Call("getItem", key); item.Truthy() {
				value = item.String()
			}
		})
	}
	return value
}

func (s tabStore) Set(key, value string) {
	s.memory[key] = value
	attempt(func() { sessionStorage().Call("setItem", key, value) })
}

// sessionStorage goes through Reflect, since Go can catch an exception from a call but not from a getter.
func sessionStorage() js.Value { return window.Get("Reflect").Call("get", window, "sessionStorage") }

func (p *page) showsSummary() bool {
	return p.view.LessonColumn != nil && p.view.LessonColumn.Stop().Report
}

func (p *page) copySummary() {
	if !p.showsSummary() {
		return
	}
	window.Call("getSelection").Call("selectAllChildren", byID("caption").Value)
	text := p.view.LessonColumn.Lesson.Title + "\n\n" + byID("caption").Get("innerText").String()
	copyText(text, func(outcome string) {
		p.app.Notify(view.Message{Text: typeset.Of("%", outcome)})
		p.update()
	})
}
