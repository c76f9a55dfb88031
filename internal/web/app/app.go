// Package app is the page without the browser. Gestures and text come in as
// method calls; out go a Scene to draw and a View for the HTML around it.
package app

import (
	"math/rand/v2"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/web/editor"
)

// An App is the whole state of one page.
type App struct {
	Settings
	screen Screen
	random *rand.Rand

	history *editor.History
	story   *story.Story // of the history's current problem
	layout  *board.Layout
	printed printed
	step    story.Step
	view    stage.View
	left    *place // where the user was when an edit took them to the overview
	// unread is set while there is no problem, because the first link was damaged.
	unread bool

	drafts [2]*draft // by Field
	typing *draft    // the draft whose keystrokes are one step of the history
	notice Note
	said   string // what just happened, for a screen reader

	// At most one of these three modes is in force.
	hold    *hold
	picked  *picked
	picking *picking
	pointed pointed

	player
	film
}

// Settings are the choices of display that a link can carry.
type Settings struct {
	Theme      string // or empty, to follow the system
	Pane       string
	Embed      bool
	NoBoard    bool
	Presenting bool
	// FirstVisit asks for a line on what to try, until something is tried.
	FirstVisit bool
}

// printed is the current problem as text, kept because every frame needs it.
type printed struct {
	text, word, link string
	example          examples.Example
}

func describe(p core.Problem) printed {
	d := printed{text: notation.Format(p), word: notation.FormatWord(p.Word, p.Names)}
	if example, ok := examples.WithText(d.text); ok {
		d.example, d.link = example, "v=1&example="+example.Name
	} else {
		d.link = notation.Link(p)
	}
	return d
}

var of = typeset.Of

// New opens a link's fragment, which may be empty.
func New(fragment string, random *rand.Rand) *App {
	a := &App{random: random, history: editor.NewHistory(core.Problem{}), step: story.Opening, unread: true}
	a.show(mustTell(core.Problem{}))
	a.FollowLink(fragment)
	return a
}

// mustTell is for problems that a reader or an edit made, which are well
// formed. It can fail only if evidence fails its check, and then the page must
// stop rather than show it.
func mustTell(p core.Problem) *story.Story {
	s, err := story.New(p)
	if err != nil {
		panic(err)
	}
	return s
}

// Story returns the current problem's story.
func (a *App) Story() *story.Story { return a.story }

// Text returns the problem in canonical form.
func (a *App) Text() string { return a.printed.text }

// Figure returns the current step as a figure.
func (a *App) Figure() figure.Figure {
	return figure.Figure{Story: a.story, Step: a.step, Theme: a.theme(), View: a.view, NoBoard: a.NoBoard}
}

func (a *App) theme() *scene.Theme {
	if t := scene.ThemeNamed(a.Theme); t != nil {
		return t
	} else if a.screen.Dark {
		return scene.Dark
	}
	return scene.Light
}

// commit makes an edit current, as a step that can be undone. A draft is given
// if the edit is what was typed there.
func (a *App) commit(s *story.Story, from *draft) {
	before := a.printed.text
	a.show(s)
	switch {
	case a.unread:
		a.history = editor.NewHistory(s.Problem)
	case a.printed.text == before:
		if from != a.typing { // nothing changed, so no step of the history has begun
			from = nil
		}
	case from != nil && from == a.typing:
		a.history.Amend(s.Problem)
	default:
		a.history.Push(s.Problem)
	}
	a.unread, a.FirstVisit = false, a.FirstVisit && a.unread
	a.typing = from
	if s.Dropped > 0 {
		a.inform(of("% could no longer be made, so the default stands in.", typeset.Count(s.Dropped, "choice")))
	}
}

// edit commits a change to the problem, or reports why there is none.
func (a *App) edit(p core.Problem, err error) {
	if err != nil {
		a.complain(err)
		return
	}
	a.commit(mustTell(p), nil)
	a.reviseDrafts()
}

func (a *App) travel(through func()) {
	through()
	a.typing = nil
	a.show(mustTell(a.history.Now()))
	a.reviseDrafts()
}

// show switches to another story, and keeps the user's place if it can.
func (a *App) show(s *story.Story) {
	var known []string
	if a.story != nil {
		a.keepPlace(s)
		known = a.story.Problem.Names
	}
	a.story, a.layout = s, board.Lay(s)
	a.printed = describe(s.Problem)
	a.playing, a.notice, a.pointed = false, Note{}, pointed{}
	a.leaveMode()
	a.said = s.Headline() + ". " + s.Hypothesis().Speech() + "."
	if lacking := lackingIn(s.Problem.Names); len(lacking) > 0 && !slices.Equal(lacking, lackingIn(known)) {
		a.inform(of("Meander’s fonts lack %, so your browser’s fonts stand in.", strings.Join(lacking[:min(len(lacking), 4)], ", ")))
	}
	a.animate(editTime)
}

func (a *App) leaveMode() {
	a.hold, a.picked, a.picking = nil, nil, nil
	a.redraw()
}
