package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/web/display"
)

// pushing is the mode in which the reader moves the legs of the tours. The problem itself never changes:
// each push makes a new run, and Undo goes back through those.
type pushing struct {
	setting
	run     *tour.Run
	undone  []*tour.Run
	keep    func(*tour.Run) // is told of each new run, which outlives the mode
	staying bool            // Escape does not end the mode

	hasHeld, wasRefused bool // at any time so far

	pushTurn
}

// A pushTurn is what lasts only until the next push.
type pushTurn struct {
	leg   *tour.Leg // in hand
	line  int       // that it is aimed at
	aimed tour.Push

	lacking []tour.Corner // for the push in hand, or the one just refused
	hint    *tour.Push
	reply   typeset.Text
	round   int // whose table is on show, or story.Product
}

// setPushing enters the mode, where it was left, or leaves it.
func (a *App) setPushing(on bool) {
	a.leaveMode()
	if on {
		start, err := a.Story().StartPushing()
		if err != nil {
			a.complain(err)
			return
		}
		if a.pushes != nil {
			start = a.pushes
		}
		a.Player.Rewind()
		m := &pushing{setting: a.setting(), keep: func(r *tour.Run) { a.pushes = r }}
		a.enter(m)
		m.show(start)
	}
	a.FirstVisit = false
	a.Display.Animate(display.EditTime)
}

// whilePushing is for the actions that only this mode has.
func (a *App) whilePushing(do func(*pushing)) {
	if m, ok := a.mode.(*pushing); ok {
		do(m)
	}
}

// shownRun returns the pushes on show, or nil.
func (a *App) shownRun() *tour.Run {
	if m, ok := a.mode.(*pushing); ok {
		return m.run
	}
	return nil
}

// show makes a run current, with nothing in hand.
func (m *pushing) show(r *tour.Run) {
	m.run = r
	m.keep(r)
	m.pushTurn = pushTurn{round: len(r.Rounds()) - 1}
	m.display.Fold = stage.FoldIfSmall
	m.say("")
	m.display.Animate(1.5 * display.EditTime)
}

func (m *pushing) putDown() { m.show(m.run) }

func (m *pushing) inHand() bool { return m.leg != nil }

func (m *pushing) grab(h Handle) {
	leg, ok := m.run.Named(h.Name)
	if !ok || h.Kind != Leg {
		m.reply = of("Elements stay put while you push. Take a leg by its small ring.")
		m.display.Redraw()
		return
	}
	m.putDown()
	m.hasHeld = true
	m.leg = &leg
	m.line = story.None
	m.aim(m.home(), story.None)
}

// home is the line that the leg in hand lies in.
func (m *pushing) home() int { return tour.Line(m.story.Grid, m.leg.By, m.run.Ends(*m.leg)[0]) }

// aim previews a push to a line, on which an element may be wanted.
func (m *pushing) aim(line int, wanted core.Element) {
	if line < 0 || line >= m.lines(m.leg.By) {
		line = m.home()
	}
	push, lacking := m.run.Aim(*m.leg, line, wanted)
	if line == m.home() && wanted == story.None {
		push.To = m.run.Ends(*m.leg)
	}
	if line == m.line && push == m.aimed {
		return
	}
	m.line = line
	m.aimed = push
	m.lacking = lacking
	m.display.Animate(display.EditTime * 0.7)
}

func (m *pushing) aimAt(p scene.Point) {
	cell := m.display.CellAt(p)
	if cell == nil {
		m.aim(m.home(), story.None)
		return
	}
	wanted, _ := m.display.Layout().ChipAt(m.display.OnBoard(p))
	m.aim(cell.Line(m.leg.By), wanted)
}

func (m *pushing) nudge(rows, columns int) {
	m.aim(m.nudged(m.leg.By, m.line, rows, columns), story.None)
}

func (m *pushing) possible() bool { return m.leg != nil && m.lacking == nil && m.run.Moves(m.aimed) }

func (m *pushing) drop() {
	if m.possible() {
		m.push(m.aimed)
		return
	}
	lacking := m.lacking
	m.putDown()
	if lacking != nil {
		m.wasRefused = true
		m.lacking = lacking
		m.reply = m.story.Refusal(lacking[0])
		m.display.Animate(3 * display.EditTime)
	}
}

func (m *pushing) push(p tour.Push) {
	m.undone = nil
	m.show(m.run.After(p))
}

// legNear returns the leg that a press beside all controls should take, if any.
func (m *pushing) legNear(p scene.Point) Handle {
	key, near := m.display.Layout().LegNear(story.Tours(m.run.Meander, nil), m.display.OnBoard(p))
	if !near || m.inHand() {
		return Handle{}
	}
	return Handle{Leg, m.run.LegAt(typeset.F+typeset.Tone(key%2), key/2).String()}
}

// activate takes up a leg, or drops the one in hand.
func (m *pushing) activate(h Handle) {
	if !m.inHand() || h.Kind == Leg && h.Name != m.leg.String() {
		m.grab(h)
		return
	}
	if e, ok := m.element(h); ok {
		m.aim(tour.Line(m.story.Grid, m.leg.By, e), e)
	}
	m.drop()
}

func (m *pushing) tap(p scene.Point) bool {
	if h := m.legNear(p); h.Kind == Leg {
		m.grab(h)
	}
	return false
}

func (m *pushing) cancel() bool {
	switch {
	case m.inHand():
		m.putDown()
	case m.staying:
		return false
	default:
		m.abandon()
	}
	return true
}

func (m *pushing) undo() {
	if m.run.Before != nil {
		m.undone = append(m.undone, m.run)
		m.show(m.run.Before)
	}
}

func (m *pushing) redo() {
	if last := len(m.undone) - 1; last >= 0 {
		r := m.undone[last]
		m.undone = m.undone[:last]
		m.show(r)
	}
}

func (m *pushing) restart() {
	for m.run.Before != nil {
		m.undo()
	}
}

func (m *pushing) giveHint() {
	m.putDown()
	p, ok := m.run.Hint()
	if !ok {
		m.reply = m.story.NoHint()
		return
	}
	m.hint = &p
	m.reply = m.story.Hint(m.run, p)
}

func (m *pushing) takeHint() {
	if p, ok := m.run.Hint(); ok {
		m.push(p)
	}
}

// finish makes the last round as one action.
func (m *pushing) finish() {
	for _, p := range m.run.LastRound() {
		m.push(p)
	}
	m.display.Animate(3 * display.EditTime)
}

// showRound turns to the table of a round, counted from 1, or for 0 to their product.
func (m *pushing) showRound(k int) {
	if k > len(m.run.Rounds()) {
		return
	}
	m.putDown()
	m.round = k - 1
	m.display.View = stage.View{}
	m.display.Animate(3 * display.EditTime)
}
