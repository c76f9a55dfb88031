package display

import (
	"slices"

	"meander/core"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
)

// A Frame is one moment's picture.
type Frame struct {
	Scene   scene.Scene // valid until the next frame
	Theme   *scene.Theme
	Changed bool // since the frame before
	Fresh   bool // the state has changed too, and not just the time
	Moving  bool // the next frame will differ
}

// Advance lets some milliseconds pass, and returns the picture. It asks for the content only after a change.
func (d *Display) Advance(elapsed float64, content func() figure.Content) Frame {
	f := Frame{Theme: d.Palette(), Changed: d.stale || d.Moving(), Fresh: d.stale}
	if d.stale {
		d.compose(content())
		d.stale = false
		d.tween = nil
	}
	if f.Changed {
		d.move(elapsed)
	}
	f.Scene = d.shown
	f.Moving = d.Moving()
	return f
}

// Redraw makes the next frame show the state, and keeps any motion going.
func (d *Display) Redraw() { d.stale = true }

func (d *Display) Moving() bool { return d.duration > 0 }

// Animate is Redraw with a motion of some milliseconds, which starts from what is on screen now.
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

// Reverse makes the motion that has just begun play the opposite change backwards, so that Back retraces Next.
func (d *Display) Reverse() { d.backward = true }

// Hurry shortens the motion to at most some milliseconds.
func (d *Display) Hurry(duration float64) { d.duration = min(d.duration, duration) }

// Settle ends any motion at once, for a page that nobody can see.
func (d *Display) Settle() {
	if d.Moving() {
		d.duration = 0
		d.stale = true
	}
}

func (d *Display) move(elapsed float64) {
	if d.elapsed == 0 {
		elapsed = 16 // A motion starts with one frame, however long the page was idle before.
	}
	d.elapsed += elapsed
	if d.elapsed >= d.duration {
		d.duration = 0
		d.shown = d.target.Sorted(d.shown[:0])
		return
	}
	earlier, later := d.from, d.target
	t := d.elapsed / d.duration
	if d.backward {
		earlier, later = later, earlier
		t = 1 - t
	}
	if d.tween == nil {
		d.tween = scene.NewTween(earlier, later)
	}
	d.shown = d.tween.At(t, d.shown[:0])
}

// mostAligned bounds the words that are compared letter by letter.
const mostAligned = 80

// destinations returns the position in the new word of each letter of the old one, or −1 for a letter that has gone.
// It goes by the origins of the new letters if those are known. It returns nil if letters should keep their positions.
func destinations(before, after core.Problem, origins []int) []int {
	if origins == nil {
		return align(before, after)
	}
	moved := slices.Repeat([]int{-1}, len(before.Word))
	for i, origin := range origins {
		if origin >= 0 && origin < len(moved) {
			moved[origin] = i
		}
	}
	return moved
}

// align guesses the destinations from a longest common subsequence of the two words.
//
// After an edit, the letters that survive should slide to their new places. From
// "a b c" to "a x y c" the answer is [0, −1, 3]: a stays, b goes, and c slides.
func align(before, after core.Problem) []int {
	a, b := before.Word, after.Word
	if len(a) == len(b) || max(len(a), len(b)) > mostAligned {
		return nil
	}
	same := func(i, j int) bool {
		return a[i].Sign == b[j].Sign && before.Names[a[i].Element] == after.Names[b[j].Element]
	}
	// common[i][j] is the length of a longest common subsequence of a[i:] and b[j:].
	var common [mostAligned + 1][mostAligned + 1]int8
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if same(i, j) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	// Read both words from the left. Where they differ, skip the letter whose loss leaves more in common.
	moved := slices.Repeat([]int{-1}, len(a))
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case same(i, j):
			moved[i] = j
			i++
			j++
		case common[i+1][j] >= common[i][j+1]:
			i++
		default:
			j++
		}
	}
	return moved
}
