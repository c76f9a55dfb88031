//go:build js

package page

import (
	"syscall/js"

	"meander/internal/proof/typeset"
	"meander/internal/web/course"
	"meander/internal/web/view"
)

// A tabStore keeps a student's work in the tab's own storage. Where a sandbox denies that, memory has to do.
type tabStore struct{ memory course.Memory }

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

// sessionStorage goes through a call, since Go can catch what a call throws and not what a getter does.
func sessionStorage() js.Value { return window.Get("Reflect").Call("get", window, "sessionStorage") }

func (p *page) showsSummary() bool { return p.view.Reading != nil && p.view.Reading.Stop().Report }

// copySummary leaves the summary selected, so that it can be copied by hand where the browser refuses.
func (p *page) copySummary() {
	window.Call("getSelection").Call("selectAllChildren", byID("caption").Value)
	say := func(text string) {
		p.app.Notify(view.Message{Text: typeset.Of("%", text)})
		p.update()
	}
	failed := func() { say("The browser would not copy it. It is selected, so that you can copy it yourself.") }
	clipboard := window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() || !p.showsSummary() {
		failed()
		return
	}
	text := p.view.Reading.Lesson.Title + "\n\n" + byID("caption").Get("innerText").String()
	await(clipboard.Call("writeText", text), func(js.Value) { say("Copied.") }, failed)
}
