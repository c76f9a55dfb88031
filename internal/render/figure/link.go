package figure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"meander/core/notation"
	"meander/internal/proof/byhand"
	"meander/internal/proof/lesson"
	"meander/internal/proof/link"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// FromLink composes the figure that a link shows: its step, its zoom, its pushes or its stop of the lesson.
func FromLink(l link.Link) (f Figure, err error) {
	if f.In, err = lesson.In(l); err != nil {
		return f, err
	}
	p, place := l.Problem.Problem, l.Place
	f.Note = l.Note
	if f.In.Lesson != nil {
		p = f.In.Pictured().Problem
		place = placeOf(f.In.Pictured())
		if !f.In.Lesson.OnOwnProblem {
			f.Note = f.In.Pictured().Note
		}
	}
	if err := CheckNote(f.Note); err != nil {
		return f, err
	}
	if limit := notation.PageLimits().Letters; len(p.Word) > limit {
		return f, fmt.Errorf("the word is longer than a figure's limit of %d letters", limit)
	}
	f.Theme = scene.Light
	f.View, f.Fold = Framing(place)
	var opened link.Work
	if opened, f.Statement, f.Notice, err = OpenStatement(link.Work{Problem: link.ByName(p), Place: place, Question: l.Question}); err != nil {
		return f, err
	}
	place = opened.Place
	if f.Story, err = story.New(opened.Problem.Problem); err != nil {
		return f, err
	}
	if f.Step, err = story.ParseStep(cmp.Or(place.Step, "overview")); err != nil {
		return f, err
	}
	f.Step = f.Story.SearchTo(f.Step)
	if f.Story.Awaits(f.Step) {
		f.Story.FinishSearch()
	}
	f.Subject, err = f.subjectAt(place)
	return f, err
}

// placeOf is where a stop's figure is in its problem.
func placeOf(stop lesson.Stop) link.Place {
	switch {
	case stop.Ask != "":
		return link.Place{}
	case stop.Task == lesson.Push || stop.Task == lesson.Stick:
		return link.Place{Pushing: true}
	}
	return stop.Place
}

func (f Figure) subjectAt(place link.Place) (Subject, error) {
	if f.In.Lesson != nil {
		e, err := f.In.Pictured().Prepare(f.Story)
		if err != nil {
			return nil, err
		} else if e != nil {
			return Unanswered(e), nil
		}
	}
	switch {
	case place.Hole != "":
		hole, err := byhand.HoleNumbered(f.Story, place.Hole)
		return Hole{hole}, err
	case place.Pushing:
		run, err := byhand.StartPushing(f.Story)
		if err == nil {
			run, err = run.Replay(place.Pushes)
		}
		return Pushes{run}, err
	}
	return nil, nil
}

// Link leads back to the figure. It names the problem if that is an example.
func (f Figure) Link() link.Link {
	if name := f.In.Link(); name.Given() {
		return link.Link{Lesson: name}
	}
	work := link.Work{Problem: link.ByName(f.Story.Problem), Note: f.Note}
	if f.In.Lesson != nil {
		work.Question = string(f.In.Pictured().Ask)
		return link.Link{Work: work}
	}
	work.Place = Framed(f.View, f.Fold)
	switch subject := f.Subject.(type) {
	case Hole:
		work.Place.Hole = strconv.Itoa(subject.Hole.Index + 1)
	case Pushes:
		work.Place.Pushing = true
		work.Place.Pushes = subject.Run.List()
	default:
		work.Place.Step, work.Place.Paper = StepKeys(work.Problem, f.Story, f.Step, f.Statement)
	}
	return link.Link{Work: work}
}

// WholeLink is Link for an export, which spells out its problem and so stands by itself.
func (f Figure) WholeLink() link.Link {
	l := f.Link()
	if l.Lesson.BuiltIn() {
		l.Problem = link.InFull(f.Story.Problem)
	}
	return l
}

// Fragment is what an exported figure carries.
func (f Figure) Fragment() string {
	l := f.WholeLink()
	if f.In.Lesson == nil && f.Subject == nil && f.Statement == nil {
		l.Place.Step = cmp.Or(l.Place.Step, "overview")
	}
	return l.String()
}

var folds = []stage.Fold{link.Open: stage.FoldIfSmall, link.Yes: stage.Folded, link.No: stage.Unfolded}

// Framing returns how the stage is zoomed and folded at a place.
func Framing(p link.Place) (stage.View, stage.Fold) {
	return stage.View{Zoom: p.Zoom, Centre: p.Centre}, folds[p.Table]
}

// Framed is the inverse of Framing.
func Framed(v stage.View, fold stage.Fold) link.Place {
	return link.Place{Zoom: v.Zoom, Centre: v.Centre, Table: link.Choice(slices.Index(folds, fold))}
}

// ThemeNamed is scene.ThemeNamed with an error, and light for no name.
func ThemeNamed(name string) (*scene.Theme, error) {
	if t := scene.ThemeNamed(cmp.Or(name, "light")); t != nil {
		return t, nil
	}
	return nil, errors.New("there is no such theme: the themes are light, dark and projector")
}
