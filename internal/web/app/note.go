package app

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/typeset"
)

// A Note is a remark to the user, with what they might do about it.
type Note struct {
	Text   typeset.Text
	Offers []Offer
	Bad    bool
}

// An Offer is a button.
type Offer struct {
	Label   typeset.Text
	Do, Arg string
}

func (n *Note) offer(action string, arg int, label string, args ...any) {
	n.Offers = append(n.Offers, Offer{of(label, args...), action, strconv.Itoa(arg)})
}

func (a *App) inform(t typeset.Text) { a.notice = Note{Text: t} }

// mention shows the reader's notes, unless there is a notice already.
func (a *App) mention(notes []string) {
	if len(notes) > 0 && a.notice.Text == nil {
		a.inform(of("%", strings.Join(notes, " ")))
	}
}

func (a *App) complain(err error) { a.notice = Note{Text: of("%", sentence(cause(err))), Bad: true} }

// cause is an error's message without its position.
func cause(err error) string {
	if place := new(notation.Error); errors.As(err, &place) {
		return strings.TrimSuffix(place.Message, "?")
	}
	return err.Error()
}

// sentence gives a message its full stop, and a capital unless it may start with a name.
func sentence(message string) string {
	for _, opening := range []string{"no ", "that ", "there ", "this ", "these ", "the ", "type ", "a name ", "a factor "} {
		if strings.HasPrefix(message, opening) {
			message = strings.ToUpper(message[:1]) + message[1:]
		}
	}
	return message + "."
}

// lackingIn names each character of the names that the fonts cannot draw.
func lackingIn(names []string) (lacking []string) {
	for _, c := range typeset.Lacking(strings.Join(names, "")) {
		lacking = append(lacking, fmt.Sprintf("%c (%U)", c, c))
	}
	return lacking
}

// Complain shows a failure that happened outside the app.
func (a *App) Complain(message string) { a.complain(errors.New(message)) }
