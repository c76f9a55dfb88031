// Package document holds the problem that is open: its story, its history, and
// any text that has been typed for it.
package document

import (
	"slices"

	"meander/core"
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
)

// A Document is the current problem. Every change gives it a new Story.
type Document struct {
	history history
	trail   *byhand.Trail
	printed Printed
	unread  bool

	drafts [2]*Draft // by Field
	typing *Draft    // the draft whose next keystroke joins the last step of the history
}

// Printed is the problem as text, kept because every frame needs it.
type Printed struct {
	Text, Word string
	Link       link.Problem
	Example    examples.Example // zero unless the problem is one, unchanged
}

// New returns a document that has no problem yet.
func New() *Document {
	d := &Document{unread: true}
	d.show(story.Must(core.Problem{}))
	return d
}

func (d *Document) Story() *story.Story   { return d.trail.Story }
func (d *Document) Problem() core.Problem { return d.trail.Story.Problem }
func (d *Document) Printed() Printed      { return d.printed }

// Trail returns the current problem with the drops that led to it.
func (d *Document) Trail() *byhand.Trail { return d.trail }

// Unread reports whether there is no problem yet, because the first link was damaged.
func (d *Document) Unread() bool { return d.unread }

// Element finds an element by its name.
func (d *Document) Element(name string) (core.Element, bool) {
	i := slices.Index(d.Problem().Names, name)
	return core.Element(i), i >= 0
}

// Commit makes an edit current, as a step that can be undone.
func (d *Document) Commit(s *story.Story) {
	d.commit(retitled(s), nil)
	d.reviseDrafts()
}

// retitled changes the title of an edited example in place, so that it does not pass for the original in links and exports.
func retitled(s *story.Story) *story.Story {
	if s.Problem.Title != "" {
		s.Problem.Title = examples.Title(s.Problem, notation.Format(s.Problem))
	}
	return s
}

// Land makes a drop or a mend current, as a step that can be undone.
func (d *Document) Land(t *byhand.Trail) {
	d.commit(retitled(t.Story), nil)
	d.trail = t
	d.reviseDrafts()
}

// Amend makes a drop or a mend current, in place of the last step.
func (d *Document) Amend(t *byhand.Trail) {
	d.show(retitled(t.Story))
	d.trail = t
	d.history.amend(d.edited())
	d.reviseDrafts()
}

// Follows reports whether the word follows drags.
func (d *Document) Follows() bool { return d.history.now.Follow }

// SetFollow sets whether the word follows drags. That is not a step of the history, but undoing a step restores it.
func (d *Document) SetFollow(on bool) { d.history.now.Follow = on }

// Open makes another problem current, and forgets the drafts. It adds a step to the history unless nothing would be lost.
func (d *Document) Open(t *byhand.Trail) {
	before := d.history.now
	hasMore := before.Note != "" || before.Place.Pushes != "" || before.Question != ""
	text := d.printed.Text
	d.drafts = [2]*Draft{}
	d.typing = nil
	d.show(t.Story)
	d.trail = t
	opened := state{Work: link.Work{Problem: d.printed.Link}, opened: true}
	if d.unread {
		d.history = history{now: opened}
	} else if d.printed.Text != text || hasMore {
		d.history.push(opened)
	}
	d.unread = false
}

// Remember stores the work as it is now with the current step, for Undo and Redo to come back to.
func (d *Document) Remember(w link.Work) { d.history.now.Work = w }

// Remembered returns what was stored with the current step.
func (d *Document) Remembered() link.Work { return d.history.now.Work }

// edited returns the state of the history for the current problem, as an edit of the one before.
func (d *Document) edited() state {
	return state{Work: link.Work{Problem: d.printed.Link, Follow: d.Follows()}}
}

// commit makes an edit current. If the edit was typed, from is its draft, and a run of keystrokes there makes one step.
func (d *Document) commit(s *story.Story, from *Draft) {
	before := d.printed
	d.show(s)
	state := d.edited()
	state.typedIn = from
	switch {
	case d.unread:
		d.history = history{now: state}
	case d.printed.Text == before.Text:
		if from != d.typing { // Nothing changed, so no step of the history has begun.
			from = nil
		}
	case from != nil && from == d.typing:
		d.history.amend(state)
	default:
		d.history.push(state)
	}
	d.unread = false
	d.typing = from
}

func (d *Document) show(s *story.Story) {
	p := s.Problem
	d.printed = Printed{Text: notation.Format(p), Word: notation.FormatWord(p.Word, p.Names)}
	d.printed.Example, _ = examples.WithText(d.printed.Text)
	d.printed.Link = link.ByName(p)
	d.trail = byhand.Begin(s, d.printed.Link)
}

func (d *Document) CanUndo() bool { return len(d.history.past) > 0 }
func (d *Document) CanRedo() bool { return len(d.history.future) > 0 }

// Undo takes back a word that cannot be read, or else the last step. It reports whether that step had opened other work.
func (d *Document) Undo() (replaced bool) {
	mistake := d.Mistaken(WordField)
	if mistake != nil {
		d.Discard(WordField)
	}
	// The keystrokes before a mistake may have spelt other words, and those go with it.
	if d.CanUndo() && (mistake == nil || mistake == d.history.now.typedIn) {
		replaced = d.history.now.opened
		d.travel(&d.history.past, &d.history.future)
	}
	return replaced
}

// Redo repeats the last undone step, if there is one. It reports whether that step opens other work.
func (d *Document) Redo() (replaced bool) {
	if !d.CanRedo() {
		return false
	}
	d.travel(&d.history.future, &d.history.past)
	return d.history.now.opened
}

// travel makes the last state of from current, and shows its problem.
func (d *Document) travel(from, to *[]state) {
	d.history.shift(from, to)
	d.typing = nil
	t, err := byhand.Retrace(d.history.now.Problem, d.history.now.Change)
	if err != nil {
		panic(err) // The problem has been on show before.
	}
	d.show(t.Story)
	d.trail = t
	d.reviseDrafts()
}

// Steps counts the steps of the history that can be taken back.
func (d *Document) Steps() int { return len(d.history.past) }
