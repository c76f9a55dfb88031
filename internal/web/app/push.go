package app

import (
	"cmp"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// pushing is the mode in which the reader moves the legs of the tours. The run so far is App.pushes.
type pushing struct {
	ignoring
	undone  []*tour.Run
	staying bool // Escape does not end it

	leg     *tour.Leg // in hand
	line    int       // that it is aimed at
	aimed   tour.Push
	carried *scene.Point

	lacking []tour.Corner // for the push in hand, or the one just refused
	hint    *tour.Push
	reply   typeset.Text
	spelt   bool           // the stage shows the four parts
	squares core.Quadruple // once the word has gone
}

// setPushing enters the mode, where it was left, or leaves it.
func (a *App) setPushing(on bool) {
	a.leaveMode()
	if on {
		start, err := a.Story().StartPushing()
		a.complain(err)
		if err != nil {
			return
		}
		a.Player.Rewind()
		m := &pushing{ignoring: ignoring{a}}
		a.enter(m)
		m.show(cmp.Or(a.pushes, start))
	}
	a.FirstVisit = false
	a.Display.Animate(display.EditTime)
}

// whilePushing is for the actions that only this mode has.
func (a *App) whilePushing(do func(*pushing)) {
	if m, ok := a.Mode.(*pushing); ok {
		do(m)
	}
}

func (m *pushing) run() *tour.Run { return m.app.pushes }

// show makes a run current, with nothing in hand.
func (m *pushing) show(r *tour.Run) {
	*m, m.app.pushes = pushing{ignoring: m.ignoring, undone: m.undone, staying: m.staying}, r
	if r.Left() == 0 {
		var err error
		if m.squares, err = r.Quadruple(); err != nil {
			panic(err) // as for any evidence that fails its check
		}
	}
	m.app.said = ""
	m.app.Display.Animate(1.5 * display.EditTime)
}

func (m *pushing) take(h Handle, carried *scene.Point) {
	leg, ok := m.run().Named(h.Name)
	if !ok || h.Kind != Leg {
		m.reply = of("Elements stay put while you push. Take a leg by its small ring.")
		m.app.Display.Redraw()
		return
	}
	m.show(m.run())
	m.leg = &leg
	m.carried = carried
	m.line = story.None
	m.aim(m.home(), story.None)
}

// home is the line that the leg in hand lies in.
func (m *pushing) home() int { return tour.Line(m.app.Story().Grid, m.leg.By, m.run().Ends(*m.leg)[0]) }

// aim previews a push to a line, on which an element may be wanted.
func (m *pushing) aim(line int, wanted core.Element) {
	if line < 0 || line >= m.app.lines(m.leg.By) {
		line = m.home()
	}
	push, lacking := m.run().Aim(*m.leg, line, wanted)
	if line == m.home() && wanted == story.None {
		push.To = m.run().Ends(*m.leg)
	}
	if line != m.line || push != m.aimed {
		m.line = line
		m.aimed = push
		m.lacking = lacking
		m.app.Display.Animate(display.EditTime * 0.7)
	}
}

func (m *pushing) aimAt(p scene.Point) {
	d := m.app.Display
	line := m.home()
	wanted := core.Element(story.None)
	if c := d.CellAt(p); c != nil {
		line = c.Line(m.leg.By)
		wanted, _ = d.Layout().ChipAt(d.OnBoard(p))
	}
	m.aim(line, wanted)
}

func (m *pushing) possible() bool { return m.leg != nil && m.lacking == nil && m.run().Moves(m.aimed) }

func (m *pushing) drop() {
	switch lacking := m.lacking; {
	case m.leg == nil:
	case m.possible():
		m.push(m.aimed)
	default:
		m.show(m.run())
		m.lacking = lacking
		if lacking != nil {
			m.reply = m.app.Story().Refusal(lacking[0])
			m.app.Display.Animate(3 * display.EditTime)
		}
	}
}

func (m *pushing) push(p tour.Push) {
	m.undone = nil
	m.show(m.run().After(p))
}

func (m *pushing) Near(p scene.Point) Handle {
	d := m.app.Display
	if key, ok := d.Layout().LegNear(story.Tours(m.run().Meander, nil), d.OnBoard(p)); ok && m.leg == nil {
		return Handle{Leg, m.run().LegAt(typeset.F+typeset.Tone(key%2), key/2).String()}
	}
	return Handle{}
}

func (m *pushing) Grab(h Handle) { m.take(h, &scene.Point{}) }

func (m *pushing) Dragging() bool { return m.carried != nil }

func (m *pushing) Drag(p scene.Point) {
	if m.Dragging() {
		*m.carried = p
		m.aimAt(p)
		m.app.Display.Redraw()
	}
}

func (m *pushing) Release(p scene.Point) {
	if m.Dragging() {
		m.aimAt(p)
		m.drop()
	}
}

func (m *pushing) Activate(h Handle) {
	if m.leg == nil || h.Kind == Leg && h.Name != m.leg.String() {
		m.take(h, nil)
		return
	}
	if e, ok := m.app.element(h); ok {
		m.aim(tour.Line(m.app.Story().Grid, m.leg.By, e), e)
	}
	m.drop()
}

func (m *pushing) Tap(p scene.Point) bool {
	if m.leg != nil {
		m.aimAt(p)
		m.drop()
	} else if h := m.Near(p); h.Kind == Leg {
		m.take(h, nil)
	}
	return false
}

func (m *pushing) Nudge(rows, columns int) bool {
	if m.leg != nil {
		m.aim(max(0, min(m.line+board.Cell{Row: rows, Column: columns}.Line(m.leg.By), m.app.lines(m.leg.By)-1)), story.None)
	}
	return m.leg != nil
}

func (m *pushing) cancel() bool {
	if m.leg == nil {
		return !m.staying && m.ignoring.cancel()
	}
	m.show(m.run())
	return true
}

func (m *pushing) travel(back bool) bool {
	switch r, last := m.run(), len(m.undone)-1; {
	case back && r.Before != nil:
		m.undone = append(m.undone, r)
		m.show(r.Before)
	case !back && last >= 0:
		r = m.undone[last]
		m.undone = m.undone[:last]
		m.show(r)
	}
	return true // the problem itself is not undone from here
}

func (m *pushing) restart() {
	for m.run().Before != nil {
		m.travel(true)
	}
}

func (m *pushing) giveHint() {
	m.show(m.run())
	if p, ok := m.run().Hint(); ok {
		m.hint, m.reply = &p, m.app.Story().Hint(m.run(), p)
	} else {
		m.reply = m.app.Story().NoHint()
	}
}

func (m *pushing) takeHint() {
	if p, ok := m.run().Hint(); ok {
		m.push(p)
	}
}

func (m *pushing) spell(on bool) {
	m.spelt = on
	m.app.Display.Animate(1.5 * display.EditTime)
}
