package byhand

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"meander/core"
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A Trail is a problem with the acts that led to it. The arcs on show, the words for the last drop and the best mend
// all depend on those acts, so a link holds them and they are made again when it opens.
// A trail never changes: each act gives a new one.
type Trail struct {
	Story *story.Story
	// Arcs are those that the drops have kept, which the board may have broken.
	Arcs Arcs
	// Drop and Mend tell the last act. Both are set if the word followed a drop, and neither if nothing was done.
	Drop *Drop
	Mend *Mend

	was    link.Problem // the problem before the first act
	acts   []Act
	before *Trail         // the trail without the last act
	whole  *core.Problem  // the last board on which this word was in both kernels, or nil
	moved  []core.Element // the elements that have moved since then
	remedy func() editor.Outcome
}

// mostActs bounds a trail, so that opening its link stays quick.
const mostActs = 12

// Begin returns the trail of a problem to which nothing has been done.
func Begin(s *story.Story, p link.Problem) *Trail {
	return (&Trail{Story: s, Arcs: OwnArcs(s), was: p}).settled()
}

// settled fills in the fields that depend on the story, and returns the trail.
func (t *Trail) settled() *Trail {
	if t.Story.InKernels() {
		t.whole = &t.Story.Problem
		t.moved = nil
	}
	t.remedy = sync.OnceValue(func() editor.Outcome { return editor.Mend(t.Story.Problem, t.whole, t.moved...) })
	return t
}

// Remedy returns what MendWord would make of a broken word.
func (t *Trail) Remedy() editor.Outcome { return t.remedy() }

// Matters reports whether the acts still show in the picture or the status, or in what a mend would do.
func (t *Trail) Matters() bool {
	s := t.Story
	leftGap := s.Vacated != nil && s.Grid.Missing(s.Vacated.Row, s.Vacated.Column)
	return len(t.acts) > 0 && (leftGap || !s.InKernels() || !t.Arcs.Equal(OwnArcs(s)))
}

// After returns the trail with one more act. The error says why that cannot be done.
func (t *Trail) After(a Act) (*Trail, error) {
	// The trail starts afresh if its acts no longer matter or are too many. A mend may need them, so it can go past the limit.
	if a.verb != FollowDrop.verb && len(t.acts) > 0 && (!t.Matters() || len(t.acts) >= mostActs && a.verb != MendWord.verb) {
		t = Begin(t.Story, link.ByName(t.Story.Problem))
	}
	next := &Trail{was: t.was, acts: append(slices.Clip(t.acts), a), before: t, whole: t.whole}
	switch drop := a.drop(t.Story); {
	case drop != nil:
		drop.setArcs(t.Arcs)
		next.Drop = drop
		next.Story = drop.After
		next.Arcs = drop.Kept
		next.moved = slices.Concat(t.moved, drop.Moved)
	case a.verb == MendWord.verb && !t.Story.InKernels():
		return next.mended(t.Remedy())
	case a.verb == FollowDrop.verb && t.Drop != nil && t.Mend == nil:
		next.Drop = t.Drop
		return next.mended(editor.Follow(t.Drop.Before.Problem, t.Story.Problem, t.Drop.Moved...))
	default:
		return nil, errors.New("“" + a.String() + "” cannot be done on this board")
	}
	return next.settled(), nil
}

// mended finishes a trail whose last act changes the word.
func (t *Trail) mended(f editor.Outcome) (*Trail, error) {
	switch f.Way {
	case editor.Lost:
		return nil, f.Why
	case editor.Kept:
		return nil, errors.New("the word needs no mending")
	}
	broken := t.before.Story
	t.Story = story.Must(f.Problem)
	t.Story.Vacated = broken.Vacated
	t.Arcs = OwnArcs(t.Story)
	t.Mend = &Mend{Outcome: f, broken: broken, mended: t.Story}
	return t.settled(), nil
}

// Unfollowed returns the trail as it was after its last drop, before the word followed.
func (t *Trail) Unfollowed() *Trail {
	if t.Drop != nil && t.Mend != nil {
		return t.before
	}
	return t
}

// Undropped returns the trail as it was before its last drop, which it must have.
func (t *Trail) Undropped() *Trail { return t.Unfollowed().before }

// Change writes the trail for a link. It is empty unless the acts matter, or told says that the last one has its caption on show.
func (t *Trail) Change(told bool) link.Change {
	if len(t.acts) == 0 || !told && !t.Matters() {
		return link.Change{}
	}
	var did []string
	for _, a := range t.acts {
		did = append(did, a.String())
	}
	return link.Change{Was: t.was, Did: strings.Join(did, ","), Told: told}
}

// Retrace makes a link's acts again. If they do not lead to the link's problem, as when that was edited by hand, it
// returns the problem with no acts. So the problem that opens is always the one written.
func Retrace(p link.Problem, c link.Change) (*Trail, error) {
	if t := retraced(p, c); t != nil {
		return t, nil
	}
	s, err := story.New(p.Problem)
	if err != nil {
		return nil, err
	}
	return Begin(s, p), nil
}

// retraced returns nil unless the acts can be made and lead to the problem.
func retraced(p link.Problem, c link.Change) *Trail {
	acts := strings.Split(c.Did, ",")
	// After mostActs acts, there can still be a word that follows the last drop, or a mend.
	if !c.Was.Given() || len(acts) > mostActs+2 {
		return nil
	}
	s, err := story.New(c.Was.Problem)
	if err != nil {
		return nil
	}
	t := Begin(s, c.Was)
	for _, text := range acts {
		if t, err = t.After(parseAct(text)); err != nil {
			return nil
		}
	}
	t.Story.Problem.Title = p.Title // An edited example says so in its title.
	if notation.Format(t.Story.Problem) != notation.Format(p.Problem) {
		return nil
	}
	return t
}

// Caption tells the last act. It is nil if nothing has been done.
func (t *Trail) Caption() typeset.Text {
	switch {
	case t.Drop != nil && t.Mend != nil:
		return of("% %", t.Drop.tellArcs(false), t.Mend.Caption())
	case t.Drop != nil:
		return t.Drop.Caption()
	case t.Mend != nil:
		return t.Mend.Caption()
	}
	return nil
}
