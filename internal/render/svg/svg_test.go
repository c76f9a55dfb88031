package svg_test

import (
	"strings"
	"testing"

	"meander/internal/render/scene"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
)

var (
	red = scene.Color{R: 255, A: 255}
	pt  = scene.Pt
)

func TestEachItemIsWhereTheSceneSays(t *testing.T) {
	for want, item := range map[string]scene.Item{
		`width="200" height="100" viewBox="0 0 200 100"`:                     {},
		`<rect x="20" y="35" width="20" height="10" rx="2" fill="#ff0000"/>`: {At: pt(30, 40), Size: pt(10, 5), Radius: 2, Fill: red},
		`<path d="M30 40L40 45" stroke="#ff0000" stroke-width="3"/>`:         {Shape: scene.Line, At: pt(30, 40), Size: pt(10, 5), Stroke: red, Weight: 3},
		`d="M20 40A10 5 0 0 0 30 45A10 5 0 0 0 40 40"`:                       {Shape: scene.Arc, At: pt(30, 40), Size: pt(10, 5)},
		`d="M20 40A10 5 0 0 1 30 35A10 5 0 0 1 40 40"`:                       {Shape: scene.Arc, At: pt(30, 40), Size: pt(10, -5)},
		`d="M30 45A`: {Shape: scene.Arc, At: pt(30, 40), Size: pt(10, 5), CutLeft: 0.5},
		`<text x="30" y="40" font-size="20" fill="#ff0000">word</text>`: {Shape: scene.Label, At: pt(30, 40), Text: typeset.Of("word"), Em: 20, Fill: red},
		`fill-opacity="0.2" opacity="0.75"`:                             {Fill: scene.Color{A: 51}, Fade: 0.25},
		`stroke-dasharray="26 27"`:                                      {Shape: scene.Line, Size: pt(79, 0), Stroke: red, Weight: 10, Dashed: true},
		`<svg x="1" y="2" width="3" height="4" viewBox="1 2 3 4">`:      {Clip: scene.Rect{Min: pt(1, 2), Max: pt(4, 6)}},
	} {
		got := svg.Write(scene.Scene{item}, pt(200, 100), scene.Light, "")
		if !strings.Contains(got, want) || strings.Count(got, "<svg") != strings.Count(got, "</svg>") {
			t.Errorf("the picture lacks %s, or leaves an <svg> open:\n%s", want, got)
		}
	}
}

func TestACompactPictureNamesEachSetOfStylesOnce(t *testing.T) {
	box := scene.Item{At: pt(30.26, 40), Size: pt(10, 5), Fill: red}
	line := scene.Item{Shape: scene.Line, Size: pt(10, 5), Stroke: red, Weight: 2}
	const rect = "<rect x=20.3 y=35 width=20 height=10 rx=0 class='s0'/>"
	const want = "<svg id=s viewBox='0 0 200 100' fill=none stroke-linecap=round aria-hidden=true>" +
		"<style>.s0{fill:#ff0000;}.s1{stroke:#ff0000;stroke-width:2;}</style>" + rect + "<path d='M0 0L10 5' class='s1'/>" + rect + "</svg>"
	if got := svg.Compact(scene.Scene{box, line, box}, pt(200, 100), scene.Light, "s"); got != want {
		t.Errorf("got\n%s\nand not\n%s", got, want)
	}
}
