package pixels_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"slices"
	"testing"

	"meander/internal/render/pixels"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

var (
	ink = scene.Light.Ink
	pt  = scene.Pt
)

// paint draws at two pixels to the unit.
func paint(item scene.Item) *image.RGBA {
	return pixels.NewPainter(pt(100, 60), 2, scene.Light).Paint(scene.Scene{item})
}

func isInked(m *image.RGBA, x, y int) bool { return m.RGBAAt(x, y).R < 140 }

func inked(m *image.RGBA) (r image.Rectangle) {
	for y := range m.Rect.Dy() {
		for x := range m.Rect.Dx() {
			if isInked(m, x, y) {
				r = r.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return r
}

func TestEachShapeIsWhereTheSceneSays(t *testing.T) {
	at, size := pt(30, 20), pt(10, 5)
	for want, item := range map[image.Rectangle]scene.Item{
		image.Rect(40, 30, 80, 50): {At: at, Size: size, Fill: ink},
		image.Rect(38, 28, 82, 52): {At: at, Size: size, Stroke: ink, Weight: 2},
		image.Rect(40, 30, 60, 44): {At: at, Size: size, Fill: ink, Clip: scene.Rect{Max: pt(30, 22)}},
		image.Rect(58, 38, 82, 52): {Shape: scene.Line, At: at, Size: size, Stroke: ink, Weight: 2},
		image.Rect(38, 38, 82, 52): {Shape: scene.Arc, At: at, Size: size, Stroke: ink, Weight: 2},
		image.Rect(38, 28, 82, 42): {Shape: scene.Arc, At: at, Size: pt(10, -5), Stroke: ink, Weight: 2},
		{}:                         {At: at, Size: size, Fill: ink, Fade: 0.9},
	} {
		if got := inked(paint(item)); got != want {
			t.Errorf("the ink covers %v, and not %v", got, want)
		}
	}
}

func TestALabelStandsOnItsBaseline(t *testing.T) {
	for _, align := range []float64{0, 0.5, 1} {
		item := scene.Item{Shape: scene.Label, At: pt(50, 40), Text: typeset.Of("HH"), Em: 20, Align: align, Fill: ink}
		width := 40 * item.Text.Width()
		left := 100 - align*width
		got := inked(paint(item))
		if got.Max.Y != 80 || got.Dy() < 20 || pt(float64(got.Min.X)-left, float64(got.Max.X)-left-width).Len() > 4 {
			t.Errorf("aligned at %v, the ink covers %v", align, got)
		}
	}
}

func TestAnOutlineIsHollowAndADashedLineHasGaps(t *testing.T) {
	if isInked(paint(scene.Item{At: pt(30, 20), Size: pt(10, 5), Stroke: ink, Weight: 2}), 60, 40) {
		t.Error("the outline is filled")
	}
	m := paint(scene.Item{Shape: scene.Line, At: pt(10, 20), Size: pt(53, 0), Stroke: ink, Weight: 4, Dashed: true})
	var dashes int
	for x := range m.Rect.Dx() {
		if isInked(m, x, 40) && !isInked(m, x+1, 40) && x+1 < m.Rect.Dx() {
			dashes++
		}
	}
	if dashes != 3 || inked(m) != image.Rect(16, 36, 130, 44) {
		t.Errorf("%d dashes cover %v", dashes, inked(m))
	}
}

func TestAGIFPlaysBackItsFrames(t *testing.T) {
	file := pixels.NewGIF(scene.Light)
	var pictures []*image.RGBA
	for k, at := range []scene.Point{pt(30, 20), pt(60, 30), pt(60, 30)} {
		pictures = append(pictures, paint(scene.Item{At: at, Size: pt(10, 5), Fill: ink}))
		if err := file.Add(pictures[k], float64(100*(k+1))); err != nil {
			t.Fatal(err)
		}
	}
	all, err := gif.DecodeAll(bytes.NewReader(file.Bytes()))
	if err != nil || !slices.Equal(all.Delay, []int{10, 20, 30}) {
		t.Fatal(all, err)
	}
	screen := image.NewRGBA(pictures[0].Rect)
	for k, frame := range all.Image {
		draw.Draw(screen, frame.Rect, frame, frame.Rect.Min, draw.Over)
		if inked(screen) != inked(pictures[k]) || screen.RGBAAt(0, 0) != color.RGBA(scene.Light.Paper) {
			t.Errorf("frame %d covers %v, and not %v", k, inked(screen), inked(pictures[k]))
		}
	}
	if band := all.Image[1].Rect; band != image.Rect(0, 30, 200, 70) {
		t.Error("the second frame should hold only the rows that changed, and holds", band)
	}
}
