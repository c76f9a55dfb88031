// Package action names what the page's controls do, and the type of each one's argument. HTML holds an action as two
// strings, data-do and data-arg. This package converts the argument, so that handlers see typed values.
package action

import (
	"errors"
	"strconv"

	"meander/internal/proof/story"
)

// An Action is a verb with its argument, as HTML holds it.
type Action struct{ Name, Arg string }

// A Verb is an action that still needs an argument.
type Verb[T any] struct {
	Name   string
	parse  func(string) (T, error)
	format func(T) string
}

// With gives the verb its argument.
func (v Verb[T]) With(arg T) Action { return Action{v.Name, v.format(arg)} }

// Custom returns a verb whose argument has a written form of its own.
func Custom[T any](name string, parse func(string) (T, error), format func(T) string) Verb[T] {
	return Verb[T]{name, parse, format}
}

func text(name string) Verb[string] {
	return Verb[string]{name, func(s string) (string, error) { return s, nil }, func(s string) string { return s }}
}

// index returns a verb that takes a whole number from 0.
func index[T ~int | ~int32](name string) Verb[T] {
	parse := func(s string) (T, error) {
		n, err := strconv.ParseUint(s, 10, 31)
		return T(n), err
	}
	return Verb[T]{name, parse, func(n T) string { return strconv.Itoa(int(n)) }}
}

func number(name string) Verb[float64] {
	return Verb[float64]{name, func(s string) (float64, error) { return strconv.ParseFloat(s, 64) },
		func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }}
}

func flag(name string) Verb[bool] { return Verb[bool]{name, strconv.ParseBool, strconv.FormatBool} }

// A Table says who carries out each action.
type Table map[string]func(arg string) bool

// On sets the handler of a verb.
func On[T any](t Table, v Verb[T], handle func(T)) {
	t[v.Name] = func(s string) bool {
		arg, err := v.parse(s)
		if err == nil {
			handle(arg)
		}
		return err == nil
	}
}

// On sets the handler of an action that has no argument.
func (t Table) On(a Action, handle func()) {
	t[a.Name] = func(string) bool {
		handle()
		return true
	}
}

// Do carries out an action. It reports false, and does nothing, if the table
// lacks the action or its argument is of the wrong type.
func (t Table) Do(a Action) bool { return t[a.Name] != nil && t[a.Name](a.Arg) }

func parseChapter(s string) (story.Chapter, error) {
	n, err := strconv.Atoi(s)
	if err != nil || n < 0 || story.Chapter(n) > story.Shortest {
		return 0, errors.New("there is no chapter " + s)
	}
	return story.Chapter(n), nil
}
