package scene_test

import (
	"testing"

	"meander/internal/render/scene"
)

func TestTween(t *testing.T) {
	key := func(i int32) scene.Key { return scene.Key{Role: 1, Index: i} }
	from := scene.Scene{{Key: key(0)}, {Key: key(1), Layer: 3}}
	to := scene.Scene{
		{Key: key(0), At: scene.Pt(10, 0)},
		{Key: key(2), Layer: 1, Shape: scene.Arc, Growth: scene.FromRight},
		{Key: key(3), Layer: 2, At: scene.Pt(8, 8), Route: []scene.Point{{}, {X: 8}}},
	}
	tween := scene.NewTween(from, to)
	half := tween.At(0.5, nil)
	if len(half) != 4 || half[0].At.X != 5 || half[1].CutLeft != 0.5 || half[2].At != scene.Pt(8, 0) || half[3].Fade <= 0 {
		t.Errorf("halfway: %+v", half)
	}
	if end := tween.At(1, nil); len(end) != 3 || end[0].At != to[0].At || end[1].CutLeft != 0 || end[2].At != to[2].At {
		t.Errorf("at the end: %+v", end)
	}
}

func TestWhatEntersWaitsForWhatSwings(t *testing.T) {
	swinging, entering := scene.Key{Role: 1}, scene.Key{Role: 2}
	tween := scene.NewTween(scene.Scene{{Key: swinging}}, scene.Scene{{Key: swinging, Swing: 10}, {Key: entering}})
	if half := tween.At(0.5, nil); len(half) != 1 || half[0].At.Y != 10 {
		t.Errorf("halfway: %+v", half)
	}
	if end := tween.At(1, nil); len(end) != 2 {
		t.Errorf("at the end: %+v", end)
	}
}
