package view

import (
	"errors"
	"strings"

	"meander/core/notation"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// A Message is a remark to the user, with what they might do about it.
type Message struct {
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

// Offer adds a button.
func (n *Message) Offer(act action.Action, label string, args ...any) {
	n.Offers = append(n.Offers, Offer{of(label, args...), act})
}

// HTML writes the message with its buttons.
func (n Message) HTML() (html string) {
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

// Sentence writes an error without its position. Only the reader's errors open with a name, and they know it.
func Sentence(err error) string {
	place := &notation.Error{Message: err.Error()}
	errors.As(err, &place)
	return place.Sentence()
}
