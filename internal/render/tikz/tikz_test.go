package tikz_test

import (
	"strings"
	"testing"

	"meander/internal/render/scene"
	"meander/internal/render/tikz"
	"meander/internal/text/typeset"
)

var (
	red = scene.Color{R: 255, A: 255}
	pt  = scene.Pt
)

// A scene's y runs down the page and TikZ's runs up, so the picture must turn its y unit over.
func TestThePictureIsTheRightWayUpAndAsWideAsTheLine(t *testing.T) {
	got := tikz.Write(nil, pt(200, 100), scene.Light, "one", "<size>")
	for _, want := range []string{
		`[x=\meanderunit pt, y=-\meanderunit pt,`,
		`\meanderunit{\linewidth/200.5}`,
		`(\meanderheight)/100.0`,
		`\clip (0,0) rectangle (200.0,100.0);`,
		"\n% one\n% <size>\n",
		"{meanderF}{RGB}{10,103,174}",
		"{meanderH}{RGB}{176,86,0}",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("the picture lacks %s:\n%s", want, got)
		}
	}
}

func TestEachItemIsWhereTheSceneSays(t *testing.T) {
	label := func(align float64) scene.Item {
		return scene.Item{Shape: scene.Label, At: pt(30, 40), Text: typeset.Of("word"), Em: 20, Align: align, Fill: red}
	}
	for want, item := range map[string]scene.Item{
		"] (20.0,35.0) rectangle (40.0,45.0);":      {At: pt(30, 40), Size: pt(10, 5)},
		"] (30.0,40.0) -- (40.0,45.0);":             {Shape: scene.Line, At: pt(30, 40), Size: pt(10, 5)},
		"] (20.0,40.0) arc (180:0:10.0 and 5.0);":   {Shape: scene.Arc, At: pt(30, 40), Size: pt(10, 5)},
		"] (20.0,40.0) arc (180:360:10.0 and 5.0);": {Shape: scene.Arc, At: pt(30, 40), Size: pt(10, -5)},
		"-- (220.0,":                       {Shape: scene.Arc, At: pt(30, 40), Size: pt(9000, 5)},
		"] at (30.0,40.0) {word};":         label(0),
		"[anchor=base west, scale=1.7200*": label(0),
		"[anchor=base, ":                   label(0.5),
		"[anchor=base east, ":              label(1),
		"[fill={rgb,255:red,255;green,0;blue,0}, fill opacity=0.75,":               {Fill: red, Fade: 0.25},
		`[draw={rgb,255:red,255;green,0;blue,0}, line width=2.00*\meanderunit pt]`: {Shape: scene.Line, Stroke: red, Weight: 2},
		"dash pattern=on ": {Shape: scene.Line, Size: pt(50, 0), Stroke: red, Weight: 2, Dashed: true},
		`\begin{scope}\clip (1.0,2.0) rectangle (3.0,4.0);`: {Clip: scene.Rect{Min: pt(1, 2), Max: pt(3, 4)}},
	} {
		got := tikz.Write(scene.Scene{item}, pt(200, 100), scene.Light)
		if !strings.Contains(got, want) || strings.Count(got, `\begin{scope}`) != strings.Count(got, `\end{scope}`) {
			t.Errorf("the picture lacks %s, or leaves a scope open:\n%s", want, got)
		}
	}
}
