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
	f := filler{template, args}
	math := false
	for f.rest != "" {
		switch {
		case f.accept("$"):
			math = !math
		case f.accept("%"):
			t = t.with(f.argument(), math)
		case math && f.accept("_"):
			t[len(t)-1].Sub = f.script()
		case math && f.accept("^"):
			t[len(t)-1].Sup = minus(f.script())
		case math:
			t = append(t, symbol(f.character()))
		default:
			t = t.with(f.prose(), false)
		}
	}
	return t
}

// A filler reads a template from the left.
type filler struct {
	rest string
	args []any
}

func (f *filler) accept(prefix string) (found bool) {
	f.rest, found = strings.CutPrefix(f.rest, prefix)
	return found
}

func (f *filler) take(n int) (taken string) {
	taken, f.rest = f.rest[:n], f.rest[n:]
	return taken
}

func (f *filler) character() string {
	_, size := utf8.DecodeRuneInString(f.rest)
	return f.take(size)
}

func (f *filler) prose() string { return f.take(strings.IndexAny(f.rest+"$", "$%")) }

// group reads up to a closing brace.
func (f *filler) group() (inside string) {
	inside, f.rest, _ = strings.Cut(f.rest, "}")
	return inside
}

// argument = "{" name "}" | nothing
func (f *filler) argument() (arg any) {
	if f.accept("{") {
		return f.args[0].(With)[f.group()]
	}
	arg, f.args = f.args[0], f.args[1:]
	return arg
}

// script = "%" argument | "{" text "}" | character
func (f *filler) script() string {
	switch {
	case f.accept("%"):
		return strconv.Itoa(f.argument().(int))
	case f.accept("{"):
		return f.group()
	}
	return f.character()
}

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
