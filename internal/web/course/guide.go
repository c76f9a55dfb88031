package course

import (
	"fmt"
	"slices"

	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// This file is how a course changes what its desk shows.

// Draw keeps the editing marks off the pictures.
func (c *Course) Draw(content *display.Content) {
	content.Board.Safe = [2][]int{}
	content.Board.Editable = false
	if p, ok := c.task.(painter); ok {
		p.paint(content)
	}
}

// Describe has the last word, except on what is in hand.
func (c *Course) Describe(v *view.View) {
	stop := c.Stop()
	reply := c.task.reply()
	v.Lesson = c.Lesson
	v.Stop = c.Index + 1
	v.Title = stop.Title
	v.StopDone = reply.Done
	v.StopWrong = reply.Wrong
	_, v.OnlyLooking = c.task.(*lookTask)
	prompt := stop.Prompt
	switch {
	case c.exercise != nil && stop.Ask != "" && stop.Text == nil:
		v.Caption = c.exercise.Question()
	case c.exercise != nil && stop.Ask != "":
		v.Caption = stop.Text
		prompt = c.exercise.Question()
	case v.OnlyLooking && stop.Text != nil: // Meander's own caption goes under the author's words
		prompt = v.Caption
		v.Caption = stop.Text
	case stop.Task != "":
		v.Caption = stop.Text
	}
	if v.Holding {
		v.Aside.Offers = slices.DeleteFunc(v.Aside.Offers, func(o view.Offer) bool { return o.Action != action.Cancel })
		return
	}
	v.Aside = view.Message{Text: reply.Text}
	v.Speech = reply.Text.Speech()
	if reply.Text == nil {
		v.Aside.Text = prompt
		v.Speech = stop.Title + ". " + v.Caption.Speech() + " " + prompt.Speech()
	}
	if o, ok := c.task.(offerer); ok {
		o.offer(&v.Aside)
	}
	if _, ok := c.task.(hinter); ok && stop.Ask != "" && !reply.Done {
		v.Aside.Offer(action.Hint, "Hint")
	}
}

// Mark lets a task that watches the desk change its controls.
func (c *Course) Mark(controls *view.Controls) {
	if t, ok := c.task.(*repairTask); ok {
		t.Mark(controls)
	}
}

// Figure returns the stop as a figure. An exercise shows its question as it was set.
func (c *Course) Figure() figure.Figure {
	f := c.Desk.Figure()
	f.In = c.Place
	if c.exercise != nil {
		f.Story = c.exercise.Story
		f.Subject = figure.Unanswered(c.exercise)
	}
	return f
}

// ExerciseJSON writes the state of the exercise on show.
func (c *Course) ExerciseJSON() string {
	if c.exercise == nil || c.Stop().Ask == "" {
		return "null"
	}
	return fmt.Sprintf(`{"kind": %q, "solved": %t}`, c.exercise.Kind, c.done())
}
