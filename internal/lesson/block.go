package lesson

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/lesson/exercise"
	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
)

var attributePair = regexp.MustCompile(`([\w-]+)=("[^"]*"|'[^']*'|[^\s}]*)`)

// forPrint lists the attributes that only the pandoc filter has a use for. The filter's own list is in web/pandoc/filter/03-attributes.lua.
var forPrint = []string{"theme", "board", "to", "play", "width", "height", "fig-cap", "fig-alt", "fig-align", "fig-width"}

// readStop reads a block as a stop that has no words yet.
func readStop(block prose.Block) (Stop, error) {
	line := block.Line
	attributes := map[string]string{}
	for _, m := range attributePair.FindAllStringSubmatch(block.Info, -1) {
		attributes[m[1]] = unquote(m[2])
	}
	body := slices.Clone(block.Body)
	for i, text := range body { // Quarto writes attributes as lines of the body.
		if option, ok := strings.CutPrefix(text, "#|"); ok {
			key, value, _ := strings.Cut(option, ":")
			attributes[strings.TrimSpace(key)] = unquote(value)
			body[i] = ""
		}
	}
	text := strings.Join(body, "\n")
	if number := attributes["paper"]; number != "" && strings.TrimSpace(text) == "" {
		if _, err := paper.Numbered(number); err != nil {
			return Stop{}, errorAt(line, "%v", err)
		}
		text = "#paper=" + strings.TrimSpace(number)
	}
	stop, question, err := readProblem(text, line)
	if err != nil {
		return stop, err
	}
	if question != "" && attributes["ask"] == "" {
		attributes["ask"] = question
	}
	for _, key := range slices.Sorted(maps.Keys(attributes)) {
		if err := stop.set(key, attributes[key]); err != nil {
			return stop, errorAt(line, "%v", err)
		}
	}
	if stop.Task != "" && stop.Ask != "" {
		return stop, errorAt(line, "a block takes ask or task, but not both")
	}
	return stop, nil
}

// readProblem reads problem text, or a link to a problem. It also returns the kind of exercise that the link asks, if any.
func readProblem(text string, line int) (_ Stop, question string, err error) {
	var place *notation.Error
	if address := strings.TrimSpace(text); link.Is(address) {
		l, err := link.Parse(address, notation.PageLimits())
		switch {
		case errors.As(err, &place):
			return Stop{}, "", errorAt(line+1, "%s", place.Message)
		case !l.Problem.Given() || l.Lesson.Given():
			return Stop{}, "", errorAt(line+1, "a stop needs a link to a problem, and not to a lesson")
		}
		return Stop{Problem: l.Problem.Problem, Place: l.Place, Change: l.Change, Note: l.Note, line: line}, l.Question, nil
	}
	doc, err := notation.Parse(text, notation.PageLimits())
	if errors.As(err, &place) {
		place.Line += line
		return Stop{}, "", &Error{place}
	}
	return Stop{Problem: doc.Problem, line: line}, "", nil
}

// set applies one of a block's attributes.
func (stop *Stop) set(key, value string) (err error) {
	switch key {
	case "ask":
		stop.Ask, err = exercise.KindNamed(value)
	case "task":
		stop.Task, err = taskNamed(value)
	case "step":
		stop.Place.Step = value
	case "paper":
		stop.Place.Paper = value
		_, err = paper.Numbered(value)
	case "caption":
		stop.NoCaption = value == "false"
	case "label":
		stop.Label = value
	case "note":
		stop.Note = value
	case "table":
		stop.Place.Table = map[string]link.Choice{"true": link.Yes, "false": link.No}[value]
		if stop.Place.Table == link.Unset {
			err = fmt.Errorf("table is true or false, not %q", value)
		}
	default:
		if !slices.Contains(forPrint, key) {
			err = fmt.Errorf("%q is not an attribute: there are step, paper, table, ask, note, task, label, caption, %s", key, strings.Join(forPrint, ", "))
		}
	}
	return err
}

// Check sets every stop's exercise and finds its step, so that an author hears of a mistake before their readers do.
func (l *Lesson) Check() error {
	for _, stop := range l.Stops {
		if stop.WordsOnly {
			continue
		}
		s, err := story.New(stop.Problem)
		if err == nil {
			_, err = stop.Prepare(s)
		}
		if stop.Place.Step != "" && err == nil {
			_, err = story.ParseStep(stop.Place.Step)
		}
		if err != nil {
			return errorAt(stop.line, "%v", err)
		}
	}
	return nil
}

func unquote(value string) string {
	value = strings.TrimSpace(value)
	if last := len(value) - 1; last > 0 && value[0] == value[last] && (value[0] == '"' || value[0] == '\'') {
		return value[1:last]
	}
	return value
}
