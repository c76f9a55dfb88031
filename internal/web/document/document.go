// Package document holds the problem that is open: its story, its history, and
// any text that has been typed for it.
package document

import (
	"slices"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/link"
	"meander/internal/proof/story"
	"meander/internal/web/editor"
)

// A Document is the current problem. Every change gives it a new Story.
type Document struct {
	history history
	story   *story.Story
	printed Printed
	unread  bool

	drafts [2]*Draft // by Field
	typing *Draft    // the draft whose keystrokes are one step of the history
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
	d.show(Tell(core.Problem{}))
	return d
}

// Tell is for problems that a reader or an edit made, which are well formed.
// It can fail only if evidence fails its check, and then the page must stop
// rather than show it.
func Tell(p core.Problem) *story.Story {
	s, err := story.New(p)
	if err != nil {
		panic(err)
	}
	return s
}

// Story returns the current problem's story.
func (d *Document) Story() *story.Story { return d.story }

// Problem returns the current problem.
func (d *Document) Problem() core.Problem { return d.story.Problem }

// Printed returns the current problem as text.
func (d *Document) Printed() Printed { return d.printed }

// Unread reports whether there is no problem yet, because the first link was damaged.
func (d *Document) Unread() bool { return d.unread }

// Element finds an element by its name.
func (d *Document) Element(name string) (core.Element, bool) {
	i := slices.Index(d.story.Problem.Names, name)
	return core.Element(i), i >= 0
}

// Commit makes an edit current, as a step that can be undone.
func (d *Document) Commit(s *story.Story) {
	d.commit(retitled(s), nil)
	d.reviseDrafts()
}

// retitled stops an edited example from passing for the original, in links and exports too.
func retitled(s *story.Story) *story.Story {
	if s.Problem.Title != "" {
		s.Problem.Title = examples.Title(s.Problem, notation.Format(s.Problem))
	}
	return s
}

// Amend makes an edit current in place of the last step.
func (d *Document) Amend(s *story.Story) {
	d.show(retitled(s))
	d.history.amend(d.edited())
	d.reviseDrafts()
}

// Follows reports whether the word follows drags.
func (d *Document) Follows() bool { return d.history.now.Follow }

// SetFollow changes that. It is no step by itself, but undoing a step restores it.
func (d *Document) SetFollow(on bool) { d.history.now.Follow = on }

// Mended returns the problem with its broken word mended.
func (d *Document) Mended() editor.Followed {
	whole, moved := d.history.whole()
	return editor.Mend(d.Problem(), whole, moved...)
}

// Arcs returns the word's arcs: those that a drop kept, or else the proof's own.
func (d *Document) Arcs() byhand.Arcs {
	if kept := d.history.now.arcs; kept != nil {
		return *kept
	}
	return byhand.OwnArcs(d.story)
}

// NoteDrop stores with the current step what a drop moved, and the arcs that it kept.
func (d *Document) NoteDrop(drop *byhand.Drop) {
	d.history.now.arcs = new(drop.Kept)
	d.history.now.moved = drop.Moved
}

// Open makes another problem current, to which no draft belongs.
func (d *Document) Open(s *story.Story) {
	before := d.history.now
	hasMore := before.Note != "" || before.Place.Pushes != "" || before.Question != ""
	text := d.printed.Text
	d.drafts = [2]*Draft{}
	d.typing = nil
	d.show(s)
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

// edited is the state for the problem on show, if that is an edit of the last.
func (d *Document) edited() state {
	return state{Work: link.Work{Problem: d.printed.Link, Follow: d.Follows()}}
}

// commit is given a draft if the edit is what was typed there.
func (d *Document) commit(s *story.Story, from *Draft) {
	before := d.printed
	d.show(s)
	state := d.edited()
	switch {
	case d.unread:
		d.history = history{now: state}
	case d.printed.Text == before.Text:
		if from != d.typing { // nothing changed, so no step of the history has begun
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
	d.story = s
	d.printed = Printed{Text: notation.Format(p), Word: notation.FormatWord(p.Word, p.Names)}
	d.printed.Example, _ = examples.WithText(d.printed.Text)
	d.printed.Link = link.ByName(p)
}

// CanUndo reports whether there is a step of the history to take back.
func (d *Document) CanUndo() bool { return len(d.history.past) > 0 }

// CanRedo reports whether there is an undone step.
func (d *Document) CanRedo() bool { return len(d.history.future) > 0 }

// Undo takes back a word that cannot be read, or else the last step. It reports whether that step had opened other work.
func (d *Document) Undo() (replaced bool) {
	if d.Mistaken(WordField) != nil {
		d.Discard(WordField)
	} else if d.CanUndo() {
		replaced = d.history.now.opened
		d.travel(&d.history.past, &d.history.future)
	}
	return replaced
}

// Redo repeats the last undone step, if there is one, and reports the same.
func (d *Document) Redo() (replaced bool) {
	if !d.CanRedo() {
		return false
	}
	d.travel(&d.history.future, &d.history.past)
	return d.history.now.opened
}

func (d *Document) travel(from, to *[]state) {
	d.history.shift(from, to)
	d.typing = nil
	d.show(Tell(d.history.now.Problem.Problem))
	d.reviseDrafts()
}

// Steps counts the steps of the history that can be taken back.
func (d *Document) Steps() int { return len(d.history.past) }
