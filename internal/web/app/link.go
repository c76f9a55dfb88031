package app

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/panes"
)

var limits = notation.PageLimits()

// Load opens problem text. If that fails, nothing changes.
func (a *App) Load(text string) error {
	f, err := withSomeWord(figure.Read(text, limits))
	if err == nil {
		a.open(f)
	}
	return err
}

// OpenFile opens a problem file or an exported SVG. Text that cannot be read is kept to be mended.
func (a *App) OpenFile(name string, data []byte) {
	if f, err := withSomeWord(figure.Open(data, limits)); err != nil {
		a.keepToMend(f.Text, err, "The file "+name+" cannot be opened")
	} else {
		a.open(f)
	}
}

// withSomeWord makes up a word for text that gives none. A link without one has been cut short, so it stays an error.
func withSomeWord(f notation.Fragment, err error) (notation.Fragment, error) {
	if f.Options == nil {
		f.Document, err = document.SupplyWord(f.Document, err)
	}
	return f, err
}

func (a *App) open(f notation.Fragment) {
	a.leaveLesson()
	a.change(func() { a.Document.Open(document.Tell(f.Document.Problem)) })
	a.Player.Rewind()
	a.Document.SetFollow(figure.On(f.Options, "follow"))
	a.mention(f.Document.Notes)
	a.showPlace(f.Options)
	a.SetNote(f.Options["note"])
	l, index, err := lesson.InLink(f.Options, f.Document.Problem)
	if l != nil && l.OnOwnProblem {
		_, err = l.Stops[0].Prepare(a.Story())
	}
	if err != nil {
		a.complain(withLine(err))
	} else if l != nil {
		a.teach(l, index)
	}
}

// showPlace goes to the step, the pushes or the hole that a link names.
func (a *App) showPlace(options map[string]string) {
	a.Display.View = figure.ViewIn(options)
	if name, given := options["step"]; given {
		a.complain(a.GoTo(name))
	}
	if figure.On(options, "push") {
		a.resumePushing(options["pushes"])
	}
	if k, given := options["hole"]; given {
		a.showHole(k)
	}
	a.Display.Fold = figure.FoldIn(options)
}

// SetNote takes the author's words, unless they are too many.
func (a *App) SetNote(note string) {
	a.Note = ""
	if err := figure.CheckNote(note); err != nil {
		a.complain(err)
		return
	}
	a.Note = note
}

// withLine puts the line of a lesson's mistake into its message, since no field holds the text to point into.
func withLine(err error) error {
	var mistake *lesson.Error
	if errors.As(err, &mistake) {
		return fmt.Errorf("line %d of the lesson: %s", mistake.Place.Line, mistake.Place.Message)
	}
	return err
}

func (a *App) resumePushing(list string) {
	r, err := a.Story().StartPushing()
	if err == nil {
		a.pushes, err = r.Replay(list)
		a.setPushing(true)
	}
	a.complain(err)
}

func (a *App) openExample(name string) {
	if name == OwnProblem {
		a.startBuilding()
	}
	if e, ok := examples.Named(name); ok {
		a.open(notation.Fragment{Document: notation.Document{Problem: e.Problem}})
		a.Document.SetFollow(true)
	}
}

func (a *App) keepToMend(text string, err error, what string) {
	a.leaveLesson()
	var place *notation.Error
	if text != "" && errors.As(err, &place) && len(text) <= limits.Bytes {
		a.Document.Keep(document.TextField, document.Draft{Text: text, Err: place})
		a.Pane = panes.Text
	}
	a.notice = Note{Text: of("%: %", what, typeset.Verbatim(sentence(withLine(err)))), Bad: true}
	a.Display.Redraw()
}

// FollowLink shows all that a link's fragment describes.
func (a *App) FollowLink(fragment string) {
	a.leaveLesson()
	f, err := examples.Follow(fragment, limits)
	// These come last, since opening a problem clears the notice.
	defer a.warn(append(figure.MisspeltKeys(f.Options), refusedValues(f.Options)...))
	a.Pane = ""
	a.Display.Look = display.Look{Embed: figure.On(f.Options, "embed"), NoBoard: f.Options["board"] == "0", Presenting: figure.On(f.Options, "present")}
	if scene.ThemeNamed(f.Options["theme"]) != nil {
		a.Display.Theme = f.Options["theme"]
	}
	if slices.Contains(panes.Names(), f.Options["pane"]) {
		a.Pane = f.Options["pane"]
	}
	a.Player.Speed = figure.Number(f.Options, "speed", slowest, fastest, 1)
	if err != nil {
		a.keepToMend(f.Text, err, "This link cannot be opened")
		return
	}
	if f.Text == "" {
		opening, _ := examples.Named(examples.Opening)
		f.Document.Problem = opening.Problem
	}
	if fragment == "" || lesson.Named(f.Options) && f.Text == "" {
		f.Options["follow"] = "1"
	}
	a.Player.Strides = f.Options["stride"]
	a.Player.ByMoments = figure.On(f.Options, "moments")
	a.open(f)
	if a.course != nil {
		return
	}
	for field, key := range draftKeys {
		if text, given := f.Options[key]; given {
			a.Document.Restore(document.Field(field), text)
		}
	}
	if figure.On(f.Options, "play") {
		a.togglePlay()
	}
}

// The speeds that a link may ask for.
const slowest, fastest = 0.25, 8

// refusedValues has a note for each choice that a link makes and the page does not offer.
func refusedValues(options map[string]string) (notes []string) {
	check := func(key string, offered bool, choices string) {
		if options[key] != "" && !offered {
			notes = append(notes, "The link’s "+key+" was ignored: it must be "+choices+".")
		}
	}
	check("theme", scene.ThemeNamed(options["theme"]) != nil, "light, dark or projector")
	check("pane", slices.Contains(panes.Names(), options["pane"]), "one of "+strings.Join(panes.Names(), ", "))
	check("table", figure.FoldIn(options) != stage.FoldIfSmall, "1 or 0")
	check("speed", figure.Number(options, "speed", slowest, fastest, 0) != 0, "a number from 0.25 to 8")
	return notes
}

// draftKeys hold, in the address, text that was typed and cannot be read yet.
var draftKeys = [2]string{"typed", "draft"}

// Link is the fragment to share: the problem, the step, and how they look.
func (a *App) Link() string {
	var link string
	switch c := a.course; {
	case c == nil:
		link = a.place()
	case c.lesson.OnOwnProblem:
		link = c.own.document.Printed().Link + c.lesson.Keys(c.index) + figure.NoteKey(a.Note)
	default:
		link = "v=1" + c.lesson.Keys(c.index)
	}
	if a.Display.Theme != "" {
		link += "&theme=" + a.Display.Theme
	}
	return link
}

// place is the part of a link that says where the reader is in their problem.
func (a *App) place() string {
	link := a.Document.Printed().Link
	if a.Player.Step() != story.Opening {
		link += "&step=" + a.Story().Name(a.Player.Step())
	}
	if r := a.shownRun(); r != nil {
		link += r.Keys()
	}
	if m, ok := a.mode.(*viewingHole); ok {
		link += m.hole.Key()
	}
	if a.Document.Follows() {
		link += "&follow=1"
	}
	return link + figure.ZoomKeys(a.Display.View) + a.Display.Fold.Key() + figure.NoteKey(a.Note)
}

// Address is the fragment that brings back the whole state. It reports false
// while the address holds a damaged link that nothing has replaced.
func (a *App) Address() (string, bool) {
	link := a.Link()
	if a.course != nil && !a.course.lesson.OnOwnProblem { // so that a reload keeps the reader's own problem too
		link = a.course.own.link + strings.TrimPrefix(link, "v=1")
	}
	add := func(needed bool, pair string) {
		if needed {
			link += "&" + pair
		}
	}
	add(a.Display.Embed, "embed=1")
	add(a.Display.NoBoard, "board=0")
	add(a.Display.Presenting, "present=1")
	add(a.Player.Playing(), "play=1")
	add(a.Pane != "", "pane="+a.Pane)
	add(a.Player.Speed != 1, "speed="+strconv.FormatFloat(a.Player.Speed, 'f', -1, 64))
	add(a.Player.ByMoments, "moments=1")
	add(a.Player.Strides != "", "stride="+notation.Escape(a.Player.Strides))
	for field, key := range draftKeys {
		if d := a.Document.Mistaken(document.Field(field)); d != nil && len(d.Text) <= longestDraft {
			add(true, key+"="+notation.Escape(d.Text))
		}
	}
	return link, !a.Document.Unread()
}

// longestDraft keeps the address well inside what browsers accept.
const longestDraft = 200_000
