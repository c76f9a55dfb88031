package tutor

import (
	"fmt"
	"slices"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file makes a Tutor the Guide of its desk, which lets it change what the desk shows.

// Draw keeps the marks for editing off the pictures, and then lets the task change them.
func (t *Tutor) Draw(content *figure.Content) {
	content.Board.Safe = [2][]int{}
	content.Board.Editable = false
	if light := &content.Board.Light; light.Gap != nil && content.Step == story.Opening { // A lesson has no status line to explain the gap.
		light.Gap = nil
		light.Elements = nil
	}
	t.task.paint(content)
}

// Describe puts the stop's words and the task's reply in the view. While something is in hand, the mode's message stays.
func (t *Tutor) Describe(v *view.View) {
	stop := t.Stop()
	reply := t.reply()
	r := &view.LessonColumn{Place: t.Place, Text: stop.Text, Question: stop.Prompt, Done: reply.Done, Wrong: reply.Wrong}
	_, r.Looking = t.task.(*lookTask)
	v.LessonColumn = r
	v.Title = stop.Title
	v.Foldable = v.Foldable && !stop.NoCaption // The author's words describe only the picture as it is.
	switch {
	case stop.Report:
		r.Text = t.report()
	case stop.Task == lesson.Onward:
		r.Text = prose.Join(r.Text, stop.Prompt, stop.After)
		r.Question = prose.Passage{}
	case reply.Done && stop.Task == "":
		r.Text = prose.Join(r.Text, stop.After)
	case reply.Done && !reply.Unusual:
		r.Reply = stop.After
	}
	var own typeset.Text // what Meander itself says at this stop, besides the author's text
	switch {
	case t.exercise != nil && stop.Ask != "":
		r.Question = prose.Of(t.exercise.Question())
		own = of("% %", r.Question.Text, t.exercise.SpokenWord())
		r.Question.HTML += `<span class="unseen"> ` + typeset.Escape(t.exercise.SpokenWord().Speech()) + "</span>"
	case r.Looking && !stop.WordsOnly && !stop.NoCaption:
		own = v.Caption
	}
	if !r.Looking || own == nil {
		v.Words = story.Saying(v.Caption)
	} else if stop.Text.Text != nil { // The author has given the argument.
		v.Argument = nil
	}
	if filling, ok := t.task.(*fillTask); ok {
		v.Rules = filling.Picture().Rules
	}
	if v.Holding {
		v.Aside.Offers = slices.DeleteFunc(v.Aside.Offers, func(o view.Offer) bool { return o.Action != action.Cancel })
		r.Reply = prose.Passage{}
		return
	}
	v.Aside = view.Message{Text: reply.Text}
	v.Speech = ""
	switch {
	case r.Reply.Text != nil:
		r.AuthorsSpeech = r.Reply.Speech
	case reply.Text != nil:
		v.Speech = reply.Text.Speech()
	default:
		r.AuthorsSpeech = stop.Heading.Speech + ". " + r.Text.Speech
		if stop.Task != "" {
			r.AuthorsSpeech += " " + r.Question.Speech
		}
		v.Speech = own.Speech()
	}
	if r.Looking {
		v.Aside.Text = own
	}
	t.offer(&v.Aside, reply)
}

func (t *Tutor) offer(n *view.Message, reply Reply) {
	t.task.offer(n)
	if !reply.Done && (t.Stop().Ask != "" || t.Stop().Task == lesson.Push) {
		n.Offer(action.Hint, "Hint")
	}
	if t.Stop().Report {
		n.Offer(action.CopySummary, "Copy")
		n.Offer(action.Print, "Print")
	}
	if t.Stop().Report && t.Lesson.IsPractice() {
		n.Offer(action.Practise, "Practise again")
	}
}

// Mark takes away the controls that would make a repair too easy.
func (t *Tutor) Mark(controls *view.Controls) {
	if repair, ok := t.task.(*repairTask); ok {
		repair.mark(controls)
	}
}

// Figure returns the stop as a figure, with whatever the reader has done there.
func (t *Tutor) Figure() figure.Figure {
	if t.Stop().WordsOnly {
		if f, err := figure.FromLink(link.Link{Lesson: t.Link()}); err == nil {
			return f
		}
	}
	f := t.Desk.Exported()
	f.LessonPlace = t.Place
	if t.exercise != nil {
		f.Story = t.exercise.Story
		f.Trail = nil
		f.Subject = figure.Unanswered(t.exercise)
	}
	if tried := t.Tried(); tried != "" {
		content := t.Desk.ContentAtRest()
		content.Board.Editable = false
		words := f.Words()
		words.Caption = of("% %", words.Caption, t.reply().Text)
		f.Subject = figure.Worked{Content: content, Words: words, Tried: tried}
	}
	return f
}

// ExerciseJSON writes the state of the exercise on show.
func (t *Tutor) ExerciseJSON() string {
	if t.exercise == nil || t.Stop().Ask == "" {
		return "null"
	}
	return fmt.Sprintf(`{"kind": %q, "solved": %t}`, t.exercise.Kind, t.done())
}

// Unsolved reports whether a question is open, whose answer an export of the result would give away.
func (t *Tutor) Unsolved() bool { return t.exercise != nil && !t.done() }
