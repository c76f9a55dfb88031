package scene_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"meander/internal/render/scene"
)

var pt = scene.Pt

func rect(left, top, right, bottom float64) scene.Rect {
	return scene.Rect{Min: pt(left, top), Max: pt(right, bottom)}
}

func TestRectangles(t *testing.T) {
	a, b := rect(1, 2, 5, 8), rect(3, 0, 9, 4)
	line := scene.Item{Shape: scene.Line, At: pt(5, 2), Size: pt(-4, 6)}
	arc := scene.Item{Shape: scene.Arc, At: pt(3, 8), Size: pt(2, -6)}
	for name, c := range map[string][2]scene.Rect{
		"Meet":            {a.Meet(b), rect(3, 2, 5, 4)},
		"Join":            {a.Join(b), rect(1, 0, 9, 8)},
		"Join with none":  {a.Join(scene.Rect{}), a},
		"Join from none":  {scene.Rect{}.Join(a), a},
		"Grow":            {a.Grow(1), rect(0, 1, 6, 9)},
		"Contain":         {scene.Contain(pt(2, 1), a).Rect(rect(0, 0, 2, 1)), rect(1, 4, 5, 6)},
		"Showing":         {scene.Showing(rect(10, 10, 12, 11), a, 1).Rect(rect(10, 10, 12, 11)), rect(2, 4.5, 4, 5.5)},
		"a line's Bounds": {line.Bounds(), a},
		"an arc's Bounds": {arc.Bounds(), a},
	} {
		if c[0] != c[1] {
			t.Errorf("%s gives %v, and not %v", name, c[0], c[1])
		}
	}
	for p, want := range map[scene.Point]bool{a.Min: true, a.Max: true, pt(0, 4): false, pt(6, 4): false, pt(3, 1): false, pt(3, 9): false} {
		if a.Has(p) != want {
			t.Errorf("Has(%v) is not %v", p, want)
		}
	}
	if !arc.Near(pt(3, 2.5), 1) || arc.Near(pt(3, 5), 1) || arc.Near(pt(3, 14), 1) {
		t.Error("only a point by the arc's own half of the ellipse is near it")
	}
}

func TestPlaceMovesAndScalesEveryMeasure(t *testing.T) {
	clip := rect(0, 0, 50, 50)
	part := scene.Scene{
		{
			At: pt(1, 2), Size: pt(3, 4), Layer: 1, Radius: 1, Weight: 2, Em: 3, Bend: 4, Swing: 5,
			Exit: pt(1, 0), Seed: rect(0, 0, 1, 1), Route: []scene.Point{{X: 1}},
		},
		{Instant: true},
	}
	want := scene.Scene{
		{
			At: pt(12, 24), Size: pt(6, 8), Layer: 4, Radius: 2, Weight: 4, Em: 6, Bend: 8, Swing: 10,
			Exit: pt(2, 0), Seed: rect(10, 20, 12, 22), Route: []scene.Point{pt(12, 20)}, Clip: clip,
		},
		{Instant: true, At: pt(10, 20), Layer: 3},
	}
	got := scene.Scene{}.Place(part, scene.Placement{Origin: pt(10, 20), Scale: 2}, clip, 3)
	if diff := cmp.Diff(want, got); diff != "" || part[0].Route[0] != pt(1, 0) {
		t.Error(diff, part[0].Route)
	}
}

func TestSortedGoesByLayerWithLabelsOnTopAndKeepsTies(t *testing.T) {
	s := scene.Scene{{Em: 5, Layer: 1}, {Em: 4, Shape: scene.Label}, {Em: 2}, {Em: 3, Shape: scene.Line}}
	var order []float64
	for _, it := range s.Sorted(scene.Scene{{Em: 1, Layer: 9}}) {
		order = append(order, it.Em)
	}
	if !slices.Equal(order, []float64{1, 2, 3, 4, 5}) {
		t.Error(order)
	}
}

func TestByClipGroupsOnlyNeighbours(t *testing.T) {
	clip := rect(0, 0, 1, 1)
	var lengths []int
	for _, items := range (scene.Scene{{}, {Clip: clip}, {Clip: clip}, {}}).ByClip {
		lengths = append(lengths, len(items))
	}
	if !slices.Equal(lengths, []int{1, 2, 1}) {
		t.Error(lengths)
	}
}
