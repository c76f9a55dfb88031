package typeset

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// With names the arguments of a template.
type With map[string]any

// Of fills in a template. Mathematics stands between dollar signs, with _ and
// ^ for scripts as in TeX. A bare % takes the next argument; with more than two,
// write %{name} and pass one With. An argument is an int, a string of prose, a
// Span or a Text. In a script it is an int.
func Of(template string, args ...any) Text {
	var t Text
	r := reader{template, args}
	math := false
	for r.rest != "" {
		switch {
		case r.accept("$"):
			math = !math
		case r.accept("%"):
			t = t.with(r.argument(), math)
		case math && r.accept("_"):
			t[len(t)-1].Sub = r.script()
		case math && r.accept("^"):
			t[len(t)-1].Sup = minus(r.script())
		case math:
			t = append(t, symbol(r.character()))
		default:
			t = t.with(r.prose(), false)
		}
	}
	return t
}

// A reader reads a template or a formula from the left.
type reader struct {
	rest string
	args []any
}

func (r *reader) accept(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

func (r *reader) take(n int) (taken string) {
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *reader) character() string {
	_, size := utf8.DecodeRuneInString(r.rest)
	return r.take(size)
}

func (r *reader) prose() string { return r.take(strings.IndexAny(r.rest+"$", "$%")) }

// group reads up to a closing brace.
func (r *reader) group() (inside string) {
	inside, r.rest, _ = strings.Cut(r.rest, "}")
	return inside
}

// argument reads what follows a %, which is a name in braces or nothing, and returns the argument that it stands for.
func (r *reader) argument() (arg any) {
	if r.accept("{") {
		return r.args[0].(With)[r.group()]
	}
	arg, r.args = r.args[0], r.args[1:]
	return arg
}

// script reads what follows _ or ^ in a template, which is an argument, a group in braces or one character.
func (r *reader) script() string {
	switch {
	case r.accept("%"):
		return strconv.Itoa(r.argument().(int))
	case r.accept("{"):
		return r.group()
	}
	return r.character()
}

// symbol sets one character of mathematics. The letters f and h always have their maps' colours.
func symbol(c string) Span {
	s := Span{Base: minus(c), Math: true}
	switch c {
	case "f":
		s.Tone = F
	case "h":
		s.Tone = H
	}
	return s
}

// with appends an argument of a template. Plain prose joins the span before it if that is plain too.
func (t Text) with(arg any, math bool) Text {
	switch arg := arg.(type) {
	case Text:
		return append(t, arg...)
	case Span:
		return append(t, arg)
	case int:
		return t.with(minus(Number(arg)), math)
	case string:
		if last := len(t) - 1; last >= 0 && !math && t[last].isPlainProse() {
			t[last].Base += arg
			return t
		}
		return append(t, Span{Base: arg, Math: math})
	}
	panic("typeset: an argument is missing, or of unknown type")
}
