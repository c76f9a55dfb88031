package notation

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/core/notation/internal/lex"
)

// An Error says what is wrong with some text, and where.
type Error struct {
	Line, Column int // from 1; columns count code points
	Length       int // of the place, in code points, within its line
	Message      string
	Unknown      string // a name that is no element, if that is the cause
	Suggestion   string // an element that Unknown resembles, if there is one

	// Subject is the name or key with which Message opens, if it does. Its case matters.
	Subject string
	// WithUnknown is the problem text with Unknown added as an element, if the text was a whole problem.
	WithUnknown string
	// Board is what was read, with the empty word, if the only fault is that the text gives no word.
	Board *Document
}

func (e *Error) Error() string { return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message) }

// Sentence is the message as it should stand by itself, with its capital and its stop.
func (e *Error) Sentence() string {
	sentence := e.Message
	if first, size := utf8.DecodeRuneInString(sentence); e.Subject == "" && size > 0 {
		sentence = string(unicode.ToUpper(first)) + sentence[size:]
	}
	if e.Suggestion != "" { // The message ends by asking.
		return sentence
	}
	return sentence + "."
}

// errorAt makes an Error for the bytes of src from start to end.
func errorAt(src string, start, end int, message string) *Error {
	lineStart := strings.LastIndexByte(src[:start], '\n') + 1
	place, _, _ := strings.Cut(src[start:max(start, end)], "\n")
	return &Error{
		Line:    strings.Count(src[:start], "\n") + 1,
		Column:  utf8.RuneCountInString(src[lineStart:start]) + 1,
		Length:  utf8.RuneCountInString(place),
		Message: message,
	}
}

// A source is the text that is being read. Parsers see only its tokens: it serves to quote a title, and to place an error.
type source struct{ text string }

func (s source) quote(place lex.Span) string { return s.text[place.Start:place.End] }

// ending is the place after the last line.
func (s source) ending() lex.Span {
	end := len(strings.TrimRight(s.text, "\n"))
	return lex.Span{Start: end, End: end}
}

// fail abandons the reading. The function attempt recovers the error.
func (s source) fail(place lex.Span, message string) {
	panic(errorAt(s.text, place.Start, place.End, message))
}

// blame is fail for a message that opens with a name, a key or a character.
func (s source) blame(place lex.Span, subject, predicate string) {
	err := errorAt(s.text, place.Start, place.End, subject+" "+predicate)
	err.Subject = subject
	panic(err)
}

// attempt runs a parser, and returns the error with which it fails.
func attempt(parse func()) (err *Error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			err = failure
		default:
			panic(failure)
		}
	}()
	parse()
	return nil
}

// excerpt shortens users' text for a message, though never a name, and spells out what cannot be shown.
func excerpt(s string) (short string) {
	for i, c := range s {
		switch {
		case utf8.RuneCountInString(s[:i]) == maxName:
			return short + "…"
		case unicode.IsPrint(c):
			short += string(c)
		default:
			short += fmt.Sprintf("%U", c)
		}
	}
	return short
}

// grouped writes a number with commas between its thousands.
func grouped(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

func tooMuchText(limits Limits) *Error {
	size := grouped(limits.Bytes) + " bytes"
	if limits.Bytes%(1<<20) == 0 {
		size = grouped(limits.Bytes>>20) + " MB"
	}
	return errorAt("", 0, 0, "the text is longer than the limit of "+size)
}
