package mode

import (
	"cmp"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// Pushing is the mode in which the reader moves the legs of the tours. The problem itself never changes:
// each push makes a new run, and Undo goes back through those.
type Pushing struct {
	Setting
	BlueOnly bool // the orange legs are left out

	shown  figure.Pushes
	undone []*tour.Run
	keep   func(*tour.Run) // is told of each new run, which outlives the mode

	hasHeld, wasRefused bool // at any time so far
	pushTurn
}

// A pushTurn is the state that is cleared whenever a leg is put down.
type pushTurn struct {
	leg     *tour.Leg // in hand
	line    int       // that it is aimed at
	aimed   tour.Push
	lacking []axis.Cell // the corners that the push in hand lacks, or the one just refused
	reply   typeset.Text
}

// NewPushing starts from some pushes.
func NewPushing(s Setting, start figure.Pushes, keep func(*tour.Run)) *Pushing {
	m := &Pushing{Setting: s, keep: keep}
	m.show(start.Run)
	m.shown = start
	if start.Hinted {
		m.GiveHint()
	}
	return m
}

func (m *Pushing) Subject() figure.Subject { return m.shown }

// Progress is how the reader is getting on.
type Progress struct {
	Run                 *tour.Run
	Round               int          // whose table is on show, or byhand.Product
	Reply               typeset.Text // to the last thing tried, if it was no push
	HasHeld, WasRefused bool         // at any time so far
}

func (m *Pushing) Progress() Progress {
	return Progress{Run: m.shown.Run, Round: m.shown.Round(), Reply: m.reply, HasHeld: m.hasHeld, WasRefused: m.wasRefused}
}

// Try pushes a leg to a line, as a drag would.
func (m *Pushing) Try(leg tour.Leg, line int) {
	m.Grab(view.Handle{Kind: view.Leg, Name: leg.String()})
	m.aim(line, story.None)
	m.Drop()
}

// show makes a run current, with nothing in hand.
func (m *Pushing) show(r *tour.Run) {
	m.shown = figure.Pushes{Run: r}
	m.keep(r)
	m.pushTurn = pushTurn{}
	m.Display.Fold = stage.FoldIfSmall
	m.Say("")
	m.Display.Animate(1.5 * display.EditTime)
}

func (m *Pushing) putDown() { m.show(m.shown.Run) }

func (m *Pushing) InHand() bool { return m.leg != nil }

func (m *Pushing) Grab(h view.Handle) {
	leg, ok := m.shown.Run.Named(h.Name)
	if !ok || h.Kind != view.Leg {
		m.reply = of("Elements stay put while you push. Take a leg by its small ring.")
		m.Display.Redraw()
		return
	}
	m.putDown()
	m.hasHeld = true
	m.leg = &leg
	m.line = story.None
	m.aim(m.home(), story.None)
}

// home returns the line that the leg in hand lies in.
func (m *Pushing) home() int { return m.leg.By.Of(m.Story.Grid, m.shown.Run.Ends(*m.leg)[0]) }

// aim previews a push to a line. In a cell of several elements it takes the wanted one, which may be story.None.
func (m *Pushing) aim(line int, wanted core.Element) {
	if line < 0 || line >= m.lineCount(m.leg.By) {
		line = m.home()
	}
	push, lacking := m.shown.Run.Aim(*m.leg, line, wanted)
	if line == m.home() && wanted == story.None {
		push.To = m.shown.Run.Ends(*m.leg)
	}
	if line == m.line && push == m.aimed {
		return
	}
	m.line = line
	m.aimed = push
	m.lacking = lacking
	m.Display.Animate(aimTime)
}

func (m *Pushing) Aim(a Aim) {
	switch {
	case a.Hovering:
	case a.Cell == nil:
		m.aim(m.home(), story.None)
	default:
		m.aim(a.Cell.Line(m.leg.By), a.Element)
	}
}

func (m *Pushing) Nudge(rows, columns int) {
	m.aim(m.nudged(m.leg.By, m.line, rows, columns), story.None)
}

// possible reports whether a drop would make a push.
func (m *Pushing) possible() bool {
	return m.leg != nil && m.lacking == nil && m.shown.Run.Moves(m.aimed)
}

func (m *Pushing) Drop() {
	if m.possible() {
		m.push(m.aimed)
		return
	}
	lacking := m.lacking
	m.putDown()
	if lacking != nil {
		m.wasRefused = true
		m.lacking = lacking
		m.reply = byhand.Refusal(m.Story, lacking[0])
		m.Display.Animate(3 * display.EditTime)
	}
}

func (m *Pushing) push(p tour.Push) {
	m.undone = nil
	m.show(m.shown.Run.After(p))
}

func (m *Pushing) Near(p scene.Point) view.Handle {
	key, near := m.Display.Layout().LegNear(m.strokes(), m.Display.OnBoard(p))
	if !near || m.InHand() {
		return view.Handle{}
	}
	return view.Handle{Kind: view.Leg, Name: m.shown.Run.LegWithKey(key).String()}
}

// Activate takes up a leg, or drops the one in hand.
func (m *Pushing) Activate(h view.Handle) {
	if !m.InHand() || h.Kind == view.Leg && h.Name != m.leg.String() {
		m.Grab(h)
		return
	}
	if e, ok := m.ElementOf(h); ok {
		m.aim(m.leg.By.Of(m.Story.Grid, e), e)
	}
	m.Drop()
}

func (m *Pushing) Cancel() bool {
	if !m.InHand() {
		return m.Setting.Cancel()
	}
	m.putDown()
	return true
}

func (m *Pushing) Undo() bool {
	if m.shown.Run.Before != nil {
		m.undone = append(m.undone, m.shown.Run)
		m.show(m.shown.Run.Before)
	}
	return true
}

func (m *Pushing) Redo() bool {
	if last := len(m.undone) - 1; last >= 0 {
		r := m.undone[last]
		m.undone = m.undone[:last]
		m.show(r)
	}
	return true
}

// Restart takes back every push.
func (m *Pushing) Restart() {
	for m.shown.Run.Before != nil {
		m.Undo()
	}
}

// GiveHint names a push that helps.
func (m *Pushing) GiveHint() {
	m.putDown()
	m.shown.Hinted = true
	m.reply = byhand.NoHint(m.Story)
	if p, ok := m.shown.Hint(); ok {
		m.reply = byhand.Hint(m.Story, m.shown.Run, p)
	}
}

// TakeHint makes the push that GiveHint names.
func (m *Pushing) TakeHint() {
	if p, ok := m.shown.Run.Hint(); ok {
		m.push(p)
	}
}

// Finish makes all the pushes of the last round.
func (m *Pushing) Finish() {
	for _, p := range m.shown.Run.LastRound() {
		m.push(p)
	}
	m.Display.Animate(3 * display.EditTime)
}

// ShowRound turns to the table of a round, counted from 1, or for 0 to their product.
func (m *Pushing) ShowRound(k int) {
	if k > len(m.shown.Run.Rounds()) {
		return
	}
	m.putDown()
	m.shown.Table = cmp.Or(k, byhand.Product)
	m.Display.View = stage.View{}
	m.Display.Animate(3 * display.EditTime)
}
