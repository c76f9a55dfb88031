package figure

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// FromLink composes the figure that a link shows: its step, its zoom, its pushes or its stop of the lesson.
func FromLink(p core.Problem, options map[string]string) (f Figure, err error) {
	if f.Lesson, f.Stop, err = lesson.InLink(options, p); err != nil {
		return f, err
	}
	if f.Lesson != nil {
		p = f.stop().Problem
		options = stopOptions(f.Lesson, f.stop(), options)
	}
	f.Note = options["note"]
	if err := CheckNote(f.Note); err != nil {
		return f, err
	}
	if limit := notation.PageLimits().Letters; len(p.Word) > limit {
		return f, fmt.Errorf("the word is longer than a figure's limit of %d letters", limit)
	}
	f.Theme = scene.Light
	f.View = ViewIn(options)
	f.Fold = FoldIn(options)
	if f.Story, err = story.New(p); err != nil {
		return f, err
	}
	if f.Lesson != nil {
		if f.Exercise, err = f.stop().Prepare(f.Story); err != nil {
			return f, err
		}
	}
	if f.Step, err = f.Story.Find(cmp.Or(options["step"], "overview")); err != nil {
		return f, err
	}
	if f.Story.Awaits(f.Step) {
		f.Story.FinishSearch()
	}
	if k, given := options["hole"]; given {
		f.Hole, err = f.Story.HoleNumbered(k)
	} else if On(options, "push") {
		if f.Pushed, err = f.Story.StartPushing(); err == nil {
			f.Pushed, err = f.Pushed.Replay(options["pushes"])
		}
	}
	return f, err
}

// stopOptions are the keys that a stop's figure goes by, given those of the link to it.
func stopOptions(l *lesson.Lesson, stop lesson.Stop, link map[string]string) map[string]string {
	switch {
	case l.OnOwnProblem:
		return map[string]string{"note": link["note"]}
	case stop.Ask != "":
		return map[string]string{"note": stop.Options["note"]}
	case stop.Task == lesson.Push || stop.Task == lesson.Stick:
		return map[string]string{"push": "1"}
	}
	return stop.Options
}

// ThemeNamed is scene.ThemeNamed with an error, and light for no name.
func ThemeNamed(name string) (*scene.Theme, error) {
	if t := scene.ThemeNamed(cmp.Or(name, "light")); t != nil {
		return t, nil
	}
	return nil, errors.New("there is no such theme: the themes are light, dark and projector")
}

// On reports whether a link turns a switch on.
func On(options map[string]string, key string) bool {
	return options[key] == "1" || options[key] == "true"
}

// Number reads a link's number, if it is within a range.
func Number(options map[string]string, key string, low, high, otherwise float64) float64 {
	if v, err := strconv.ParseFloat(options[key], 64); err == nil && v >= low && v <= high {
		return v
	}
	return otherwise
}

// ViewIn reads what ZoomKeys wrote.
func ViewIn(options map[string]string) stage.View {
	return stage.View{Zoom: Number(options, "zoom", 1, 1e5, 0), Centre: Number(options, "at", 0, 1, 0.5)}
}

// FoldIn reads what Fold.Key wrote.
func FoldIn(options map[string]string) stage.Fold {
	switch {
	case On(options, "table"):
		return stage.Folded
	case options["table"] == "0":
		return stage.Unfolded
	}
	return stage.FoldIfSmall
}
