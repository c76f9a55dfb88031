package app

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// A Note is a remark to the user, with what they might do about it.
type Note struct {
	Lead   *Offer // the one thing to do first
	Text   typeset.Text
	Offers []Offer
	Bad    bool
}

// An Offer is a button.
type Offer struct {
	Label  typeset.Text
	Action action.Action
}

func (n *Note) offer(act action.Action, label string, args ...any) {
	n.Offers = append(n.Offers, Offer{of(label, args...), act})
}

// HTML writes the note with its buttons.
func (n Note) HTML() (html string) {
	if n.Lead != nil {
		html = strings.Replace(panes.Button(n.Lead.Action, n.Lead.Label.HTML()), "<button", `<button class="lead"`, 1)
	}
	if n.Text != nil {
		html += "<span>" + n.Text.HTML() + "</span>"
	}
	for _, o := range n.Offers {
		html += panes.Button(o.Action, o.Label.HTML())
	}
	return html
}

// messages are what the page has to tell the user about what just happened.
type messages struct {
	notice Note   // shown over the stage
	remark Note   // shown under the caption
	said   string // for a screen reader
}

func (m *messages) inform(t typeset.Text) { m.notice = Note{Text: t} }

func (m *messages) dismiss() { m.notice = Note{} }

// mention shows the reader's notes, unless there is a notice already.
func (m *messages) mention(notes []string) {
	if len(notes) > 0 && m.notice.Text == nil {
		m.inform(of("%", typeset.Verbatim(strings.Join(notes, " "))))
	}
}

// warn shows notes after any notice that is there. Like an error, they outlast a step, so Play cannot sweep them away unread.
func (m *messages) warn(notes []string) {
	if len(notes) == 0 {
		return
	}
	if m.notice.Text != nil {
		m.notice.Text = of("% ", m.notice.Text)
	}
	m.notice.Text = append(m.notice.Text, typeset.Verbatim(strings.Join(notes, " ")))
	m.notice.Bad = true
}

// complain shows an error, if there is one.
func (m *messages) complain(err error) {
	if err != nil {
		m.notice = Note{Text: of("%", typeset.Verbatim(sentence(err))), Bad: true}
	}
}

// Complain shows a failure that happened outside the app.
func (m *messages) Complain(message string) { m.complain(errors.New(message)) }

// sentence writes an error without its position. Only the reader's errors open with a name, and they know it.
func sentence(err error) string {
	place := &notation.Error{Message: err.Error()}
	errors.As(err, &place)
	return place.Sentence()
}

// announce speaks of a story that has just become current, given the names that were there before.
func (m *messages) announce(s *story.Story, known []string) {
	m.notice = Note{}
	m.remark = Note{}
	m.said = verdictSpeech(s)
	if s.Dropped > 0 {
		m.inform(of("% could no longer be made, so the default stands in.", typeset.Count(s.Dropped, "choice")))
	} else if lacking := lackingIn(s.Problem.Names); len(lacking) > 0 && !slices.Equal(lacking, lackingIn(known)) {
		m.inform(of("Meander’s fonts lack %, so your browser’s fonts stand in.", typeset.Verbatim(strings.Join(lacking[:min(len(lacking), 4)], ", "))))
	}
}

// lackingIn names each character of the names that the fonts cannot draw.
func lackingIn(names []string) (lacking []string) {
	for _, c := range typeset.Lacking(strings.Join(names, "")) {
		lacking = append(lacking, fmt.Sprintf("%c (%U)", c, c))
	}
	return lacking
}

func (m *messages) say(speech string) { m.said = speech }

func verdictSpeech(s *story.Story) string { return s.Headline() + ". " + s.Hypothesis().Speech() + "." }
