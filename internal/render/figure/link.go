package figure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/link"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// FromLink composes the figure that a link shows: its step, its zoom, its pushes or its stop of the lesson.
func FromLink(l link.Link) (Figure, error) {
	in, err := lesson.In(l)
	if err != nil {
		return Figure{}, err
	}
	w := l.Work
	w.Problem = link.ByName(w.Problem.Problem)
	if in.Lesson != nil {
		w = link.Work{Problem: link.ByName(in.Pictured().Problem), Place: placeOf(in.Pictured()), Note: l.Note, Question: l.Question}
		if stop := in.Pictured(); stop.Task == "" && stop.Ask == "" {
			w.Change = stop.Change
		}
		if !in.Lesson.OnOwnProblem {
			w.Note = in.Pictured().Note
		}
	}
	if limit := notation.PageLimits().Letters; len(w.Problem.Word) > limit {
		return Figure{}, fmt.Errorf("the word is longer than a figure's limit of %d letters", limit)
	}
	w, _, notice, err := OpenStatement(w)
	if err != nil {
		return Figure{}, err
	}
	t, err := byhand.Retrace(w.Problem, w.Change)
	if err != nil {
		return Figure{}, err
	}
	f, err := At(t, w)
	if err != nil {
		return f, err
	}
	f.In, f.Notice, f.Theme = in, notice, scene.Light
	if f.Awaits() {
		f.Story.FinishSearch()
	}
	if in.Lesson == nil {
		return f, nil
	}
	e, err := in.Pictured().Prepare(f.Story)
	if e != nil {
		f.Subject = Unanswered(e)
	}
	return f, err
}

// At returns the figure of some work, whose problem is the trail's. With an error, it has all that could be opened.
func At(t *byhand.Trail, w link.Work) (Figure, error) {
	s := t.Story
	f := Figure{Story: s, Trail: t, Told: w.Change.Told && t.Caption() != nil, Step: story.Opening, Pane: w.Pane}
	f.View, f.Fold = framing(w.Place)
	noteErr := CheckNote(w.Note)
	if noteErr == nil {
		f.Note = w.Note
	}
	w, statement, _, statementErr := OpenStatement(w)
	stepErr := f.readSteps(w.Place)
	subject, subjectErr := subjectOf(s, w)
	if subject != nil {
		f.Subject, f.Step, f.Told = subject, story.Opening, false
	} else {
		f.Statement = statement
	}
	if w.Grid != "" && subject == nil && f.AtOverview() && byhand.FitsGrid(s.Problem) {
		f.Subject = Filling{byhand.NewGrid(s, w.Grid)}
	}
	return f, cmp.Or(noteErr, statementErr, stepErr, subjectErr)
}

// readSteps takes the step of a place, and its stretch. That begins at the step, unless the place says otherwise.
func (f *Figure) readSteps(place link.Place) error {
	read := func(name string) (story.Step, error) {
		step, err := story.ParseStep(cmp.Or(name, "overview"))
		return f.Story.SearchTo(step), err
	}
	var err error
	if f.Step, err = read(place.Step); err != nil || place.To == "" {
		return err
	}
	from, fromErr := read(cmp.Or(place.From, place.Step))
	to, toErr := read(place.To)
	if err := cmp.Or(fromErr, toErr); err != nil {
		return err
	}
	if to.Before(from) {
		return fmt.Errorf("“to” is %s, which comes before the first step, %s: a chapter alone means its last step, and %s.1 is its first", place.To, f.Story.Name(from), from.Chapter)
	}
	f.From, f.To = from, to
	return nil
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

// Work is the figure as a link holds it, given its problem in the form that the link is to have. It undoes At.
func (f Figure) Work(p link.Problem) link.Work {
	w := link.Work{Problem: p, Note: f.Note, Pane: f.Pane}
	w.Place = link.Place{Zoom: f.View.Zoom, Centre: f.View.Centre, Table: link.Choice(slices.Index(folds, f.Fold))}
	if f.Trail != nil {
		w.Change = f.Trail.Change(f.Told)
	}
	if f.HasStretch() {
		w.Place.To = f.Story.Name(f.To)
		if f.From != f.Step {
			w.Place.From = f.Story.Name(f.From)
		}
	}
	if f.Subject != nil {
		f.Subject.locate(&w)
	}
	if !w.Place.Pushing && w.Place.Hole == "" {
		w.Place.Step, w.Place.Paper = stepKeys(p, f.Story, f.Step, f.Statement)
	}
	return w
}

// HasStretch reports whether the figure stands for a stretch of the proof.
func (f Figure) HasStretch() bool { return f.To != story.Step{} }

// Link leads back to the figure. It names the problem if that is an example.
func (f Figure) Link() (l link.Link) {
	if worked, ok := f.Subject.(Worked); ok {
		l.Tried = worked.Tried
	}
	problem := link.ByName(f.Story.Problem)
	switch name := f.In.Link(); {
	case name.Given():
		l.Lesson = name
	case f.In.Lesson != nil:
		l.Work = link.Work{Problem: problem, Note: f.Note, Question: string(f.In.Pictured().Ask)}
	default:
		l.Work = f.Work(problem)
	}
	return l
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

// framing returns how the stage is zoomed and folded at a place.
func framing(p link.Place) (stage.View, stage.Fold) {
	return stage.View{Zoom: p.Zoom, Centre: p.Centre}, folds[p.Table]
}

// ThemeNamed is scene.ThemeNamed with an error, and light for no name.
func ThemeNamed(name string) (*scene.Theme, error) {
	if t := scene.ThemeNamed(cmp.Or(name, "light")); t != nil {
		return t, nil
	}
	return nil, errors.New("there is no such theme: the themes are light, dark and projector")
}
