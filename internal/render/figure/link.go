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
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// FromLink returns the figure that a link shows, in the light theme.
func FromLink(l link.Link) (Figure, error) {
	in, err := lesson.PlaceIn(l)
	if err != nil {
		return Figure{}, err
	}
	w := workOf(l, in)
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
	f, err := FromWork(t, w)
	if err != nil {
		return f, err
	}
	f.LessonPlace, f.Notice, f.Theme = in, notice, scene.Light
	if f.AwaitsSearch() {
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

// FromWork returns the figure of some work, whose problem must be the trail's.
// If there is an error, the figure still holds every part that could be read.
func FromWork(t *byhand.Trail, w link.Work) (Figure, error) {
	s := t.Story
	f := Figure{Story: s, Trail: t, ExplainsAct: w.Change.Told && t.Caption() != nil, Step: story.Opening, Pane: w.Pane}
	f.View = stage.View{Zoom: w.Place.Zoom, Centre: w.Place.Centre}
	f.Fold = folds[w.Place.Table]
	noteErr := CheckNote(w.Note)
	if noteErr == nil {
		f.Note = w.Note
	}
	w, statement, _, statementErr := OpenStatement(w)
	stepErr := f.readSteps(w.Place)
	subject, subjectErr := subjectOf(s, w.Place)
	if subject != nil {
		f.Subject, f.Step, f.ExplainsAct = subject, story.Opening, false
	} else {
		f.Statement = statement
	}
	if w.Grid != "" && subject == nil && f.AtOverview() && byhand.FitsGrid(s.Problem) {
		f.Subject = ClickedGrid{byhand.NewClickableGrid(s, w.Grid)}
	}
	return f, cmp.Or(noteErr, statementErr, stepErr, subjectErr)
}

// readSteps sets the step and the stretch from a link's place. A stretch begins at the step, unless the place says otherwise.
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

// workOf returns the work that a link shows. In a lesson, that is the work of the link's stop.
func workOf(l link.Link, in lesson.Place) link.Work {
	if in.Lesson == nil {
		l.Problem = link.ByName(l.Problem.Problem)
		return l.Work
	}
	stop := in.Pictured()
	w := link.Work{Problem: link.ByName(stop.Problem), Note: stop.Note, Question: l.Question}
	if in.Lesson.OnOwnProblem {
		w.Note = l.Note
	}
	switch {
	case stop.Ask != "": // An exercise is at no step.
	case stop.Task == lesson.Push || stop.Task == lesson.Stick:
		w.Place.Pushing = true
	case stop.Task == "":
		w.Place, w.Change = stop.Place, stop.Change
	default:
		w.Place = stop.Place
	}
	return w
}

// Work returns the figure as a link holds it, given its problem in the form that the link is to have. It is the inverse of FromWork.
func (f Figure) Work(p link.Problem) link.Work {
	w := link.Work{Problem: p, Note: f.Note, Pane: f.Pane}
	w.Place = link.Place{Zoom: f.View.Zoom, Centre: f.View.Centre, Table: link.Choice(slices.Index(folds, f.Fold))}
	if f.Trail != nil {
		w.Change = f.Trail.Change(f.ExplainsAct)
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
		w.Place.Step, w.Place.Paper = f.stepKeys(p)
	}
	return w
}

// HasStretch reports whether the figure stands for a stretch of the proof.
func (f Figure) HasStretch() bool { return f.To != story.Step{} }

// Link returns the link that leads back to the figure. It gives an example by name.
func (f Figure) Link() (l link.Link) {
	if worked, ok := f.Subject.(Worked); ok {
		l.Tried = worked.Tried
	}
	problem := link.ByName(f.Story.Problem)
	switch name := f.LessonPlace.Link(); {
	case name.Given():
		l.Lesson = name
	case f.LessonPlace.Lesson != nil:
		l.Work = link.Work{Problem: problem, Note: f.Note, Question: string(f.LessonPlace.Pictured().Ask)}
	default:
		l.Work = f.Work(problem)
	}
	return l
}

// WholeLink is like Link, but spells out the problem so that an export stands by itself. An author's lesson holds its own problems.
func (f Figure) WholeLink() link.Link {
	l := f.Link()
	if !l.Lesson.HasOwnProblems() {
		l.Problem = link.InFull(f.Story.Problem)
	}
	return l
}

// StepLink is like WholeLink, but names the step even if it is the overview. An exported figure carries it.
func (f Figure) StepLink() link.Link {
	l := f.WholeLink()
	if f.LessonPlace.Lesson == nil && f.Subject == nil && f.Statement == nil {
		l.Place.Step = cmp.Or(l.Place.Step, "overview")
	}
	return l
}

// folds gives the meaning of each value of the key "table" in a link.
var folds = []stage.Fold{link.Unset: stage.FoldIfSmall, link.Yes: stage.Folded, link.No: stage.Unfolded}

// ThemeNamed returns the theme with a name, or the light theme if the name is empty.
func ThemeNamed(name string) (*scene.Theme, error) {
	if t := scene.ThemeNamed(cmp.Or(name, "light")); t != nil {
		return t, nil
	}
	return nil, errors.New("there is no such theme: the themes are light, dark and projector")
}

// OpenStatement finds the statement of the paper that some work shows, if any, and puts the work at one of its steps.
// If the problem does not suit the statement, an example takes its place, and the notice says so.
func OpenStatement(w link.Work) (opened link.Work, statement *paper.Statement, notice typeset.Text, err error) {
	namesNoPlace := w.Place.Step == "" && w.Place.Hole == "" && w.Place.Show == "" && !w.Place.Pushing && w.Question == ""
	if w.Place.Paper != "" {
		statement, err = paper.Numbered(w.Place.Paper)
	} else if namesNoPlace {
		statement = paper.ShownBy(w.Problem.Example())
	}
	if statement == nil {
		return w, nil, nil, err
	}
	s, err := story.New(w.Problem.Problem)
	if err == nil && !statement.Suits(s) {
		notice = statement.WhyExample()
		w.Problem = link.ByName(statement.Example().Problem)
		s, err = story.New(w.Problem.Problem)
	}
	if err != nil {
		return w, nil, nil, err
	}
	if step, err := story.ParseStep(w.Place.Step); err != nil || !statement.Holds(s, s.Clamp(step)) {
		_, opening, _ := statement.Steps(s)
		w.Place.Step = s.Name(opening)
	}
	w.Place.Paper = statement.Number
	return w, statement, notice, nil
}

// stepKeys returns the values of the keys "step" and "paper" in a link to the figure. A value is empty if it is the default.
func (f Figure) stepKeys(p link.Problem) (stepKey, paperKey string) {
	if f.Statement != nil {
		if _, opening, _ := f.Statement.Steps(f.Story); f.Step == opening {
			return "", f.Statement.Number
		}
		return f.Story.Name(f.Step), f.Statement.Number
	}
	if f.Step == story.Opening && paper.ShownBy(p.Example()) == nil {
		return "", ""
	}
	return f.Story.Name(f.Step), ""
}
