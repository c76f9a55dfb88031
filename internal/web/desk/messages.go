package desk

import (
	"fmt"
	"slices"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// messages are what the page has to tell the user about what just happened.
type messages struct {
	notice view.Message // shown over the stage
	notes  view.Message // on how the problem was read, which no other message displaces
	speech string       // for a screen reader
}

func (m *messages) inform(t typeset.Text) { m.notice = view.Message{Text: t} }

// Notice returns what is shown over the stage.
func (m *messages) Notice() view.Message { return m.notice }

// Notify replaces that.
func (m *messages) Notify(notice view.Message) { m.notice = notice }

// Dismiss closes it.
func (m *messages) Dismiss() { m.notice = view.Message{} }

// Mention shows the reader's notes in place of any earlier ones. They stay until they are closed, or the problem is replaced.
func (m *messages) Mention(notes []string) {
	m.notes = view.Message{}
	if len(notes) > 0 {
		m.notes.Text = of("%", typeset.Verbatim(strings.Join(notes, " ")))
		m.notes.Offer(action.CloseNotes, "Close")
	}
}

// Warn shows notes after any notice that is there. Like an error, they outlast a step, so Play cannot sweep them away unread.
func (m *messages) Warn(notes []string) {
	if len(notes) == 0 {
		return
	}
	if m.notice.Text != nil {
		m.notice.Text = of("% ", m.notice.Text)
	}
	m.notice.Text = append(m.notice.Text, typeset.Verbatim(strings.Join(notes, " ")))
	m.notice.Bad = true
}

// Complain shows an error, if there is one.
func (m *messages) Complain(err error) {
	if err != nil {
		m.notice = view.Message{Text: of("%", typeset.Verbatim(view.Sentence(err))), Bad: true}
	}
}

// announce speaks of a story that has just become current, given the names that were there before.
func (m *messages) announce(s *story.Story, known []string) {
	m.notice = view.Message{}
	m.speech = verdictSpeech(s)
	if s.ImpossibleChoices > 0 {
		m.inform(of("% could no longer be made, so the default stands in.", typeset.Count(s.ImpossibleChoices, "choice")))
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

func (m *messages) say(speech string) { m.speech = speech }

func verdictSpeech(s *story.Story) string {
	statement, corners := s.Hypothesis()
	return of("% % %", s.Headline(), statement, corners).Speech()
}
