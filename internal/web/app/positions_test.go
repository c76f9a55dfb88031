package app_test

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"meander/internal/render/scene"
	"meander/internal/web/app"
)

// This file says where things lie, for the transcripts. It gives averages, which are short, and which change when any one thing moves.

// point writes a point to a tenth of a pixel. Layouts often end in an exact half, which another processor may round
// the other way, so the point is first moved off that.
func point(p scene.Point) string {
	const nudge = math.Pi / 1000
	return fmt.Sprintf("%.1f,%.1f", p.X+nudge, p.Y+nudge)
}

// meanBox writes the average centre and the average size of some rectangles.
func meanBox(boxes []scene.Rect) string {
	var centre, size scene.Point
	for _, box := range boxes {
		centre = centre.Add(box.Centre().Mul(1 / float64(len(boxes))))
		size = size.Add(box.Size().Mul(1 / float64(len(boxes))))
	}
	return strings.Replace(point(size), ",", "×", 1) + " at " + point(centre)
}

// describePlaces gives the average box of each shape that a picture has.
func describePlaces(s scene.Scene) string {
	boxes := map[scene.Shape][]scene.Rect{}
	for _, it := range s {
		boxes[it.Shape] = append(boxes[it.Shape], it.Bounds())
	}
	var places []string
	for shape, name := range []string{scene.Box: "box", scene.Line: "line", scene.Arc: "arc", scene.Label: "text"} {
		if found := boxes[scene.Shape(shape)]; found != nil {
			places = append(places, name+" "+meanBox(found))
		}
	}
	return strings.Join(places, "; ")
}

// describeMotion lets any motion finish. It says how long that took, and how the items of its frames lay and faded on average.
func describeMotion(a *app.App) string {
	const frameTime = 100
	var boxes []scene.Rect
	frames, fade := 0, 0.0
	for !a.Player.Playing() {
		frame := a.Advance(frameTime)
		if !frame.Moving {
			break
		}
		frames++
		for _, it := range frame.Scene {
			boxes = append(boxes, it.Bounds())
			fade += it.Fade
		}
	}
	if boxes == nil {
		return ""
	}
	return fmt.Sprintf("%d ms, %s, %.1f%% faded", frames*frameTime, meanBox(boxes), 100*fade/float64(len(boxes)))
}

var (
	svgPoint  = regexp.MustCompile(` x="([-\d.]+)" y="([-\d.]+)"`)
	tikzPoint = regexp.MustCompile(`\(([-\d.]+),([-\d.]+)\)`)
)

// meanPoint writes the average of the points that a pattern finds in an export, to the nearest unit.
func meanPoint(pattern *regexp.Regexp, export string) string {
	var mean scene.Point
	found := pattern.FindAllStringSubmatch(export, -1)
	for _, m := range found {
		x, _ := strconv.ParseFloat(m[1], 64)
		y, _ := strconv.ParseFloat(m[2], 64)
		mean = mean.Add(scene.Pt(x, y).Mul(1 / float64(len(found))))
	}
	return fmt.Sprintf("%.0f,%.0f", mean.X, mean.Y)
}
