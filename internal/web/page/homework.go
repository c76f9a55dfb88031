//go:build js

package page

import (
	"syscall/js"

	"meander/internal/text/typeset"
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

func (p *page) copySummary() {
	if !p.showsSummary() {
		return
	}
	window.Call("getSelection").Call("selectAllChildren", byID("caption").Value)
	text := p.view.Reading.Lesson.Title + "\n\n" + byID("caption").Get("innerText").String()
	copyText(text, func(outcome string) {
		p.app.Notify(view.Message{Text: typeset.Of("%", outcome)})
		p.update()
	})
}
