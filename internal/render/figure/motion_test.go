package figure_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"strings"
	"testing"

	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/testing/gen"
)

func paperAt(t *testing.T, place link.Place) figure.Figure {
	e, _ := examples.Named("paper")
	f, err := figureAt(e.Problem, place)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func countPixels(m image.Image, want scene.Color) (n int) {
	for y := m.Bounds().Min.Y; y < m.Bounds().Max.Y; y++ {
		for x := m.Bounds().Min.X; x < m.Bounds().Max.X; x++ {
			if scene.Color(color.RGBAModel.Convert(m.At(x, y)).(color.RGBA)) == want {
				n++
			}
		}
	}
	return n
}

func TestAPNGHasTheArcsTheLettersAndTheLitSquare(t *testing.T) {
	file, err := paperAt(t, link.Place{Step: "result.2"}).PNG()
	if err != nil {
		t.Fatal(err)
	}
	m, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []scene.Color{scene.Light.F, scene.Light.H, scene.Light.Ink, scene.Light.Lit, scene.Light.Panel} {
		if n := countPixels(m, c); n < 500 {
			t.Errorf("%s has %d pixels", c.Hex(), n)
		}
	}
}

func TestAGIFMovesAndRestsOnEachCaption(t *testing.T) {
	f := paperAt(t, link.Place{Step: "kernel-f"})
	file, err := f.GIF(func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	all, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	last := len(all.Image) - 1
	if last < 8 || all.Delay[1] != 8 || all.Delay[0] < 1500 || all.Delay[last] < 500 || all.LoopCount != 0 {
		t.Error("the delays are", all.Delay)
	}
	screen := image.NewRGBA(all.Image[0].Rect)
	var arcs []int
	for _, frame := range all.Image {
		draw.Draw(screen, frame.Rect, frame, frame.Rect.Min, draw.Over)
		arcs = append(arcs, countPixels(screen, scene.Light.F))
	}
	if arcs[last] < arcs[0]+1000 || arcs[last/2] >= arcs[last] {
		t.Error("the nested arcs should arrive by degrees:", arcs)
	}
}

func TestAGIFHasALimit(t *testing.T) {
	f, _ := figureAt(gen.Long(4, 200), link.Place{Step: "loops"})
	if _, err := f.GIF(func(float64) {}); err == nil || !strings.Contains(err.Error(), "limit of 100") {
		t.Error(err)
	}
}
