package display

import "meander/internal/render/scene"

// A motion leads from what was on screen to the target.
type motion struct {
	shown    scene.Scene
	from     scene.Scene
	tween    *scene.Tween
	elapsed  float64
	duration float64 // 0 when nothing moves
	backward bool
}

// Moving reports whether a motion is under way.
func (m *motion) Moving() bool { return m.duration > 0 }

// Animate is Redraw with a motion from what is on screen now.
func (d *Display) Animate(duration float64) {
	d.stale = true
	d.backward = false
	d.elapsed = 0
	d.duration = 0
	if !d.screen.ReducedMotion && len(d.shown) > 0 {
		d.from = append(d.from[:0], d.shown...)
		d.duration = duration
	}
}

// Reverse makes the motion just begun the opposite step, played backwards.
func (m *motion) Reverse() { m.backward = true }

// Hurry shortens the motion to at most some milliseconds.
func (m *motion) Hurry(duration float64) { m.duration = min(m.duration, duration) }

// Settle ends any motion at once, for a page that nobody can see.
func (d *Display) Settle() {
	if d.Moving() {
		d.duration = 0
		d.stale = true
	}
}

func (m *motion) move(elapsed float64, target scene.Scene) {
	if m.elapsed == 0 {
		elapsed = 16 // the time before a motion began is no part of it
	}
	m.elapsed += elapsed
	if m.elapsed >= m.duration {
		m.duration = 0
		m.shown = target.Sorted(m.shown[:0])
		return
	}
	earlier, later := m.from, target
	t := m.elapsed / m.duration
	if m.backward {
		earlier, later = later, earlier
		t = 1 - t
	}
	if m.tween == nil {
		m.tween = scene.NewTween(earlier, later)
	}
	m.shown = m.tween.At(t, m.shown[:0])
}
