// Package tikz writes a scene as one tikzpicture that is as wide as the text.
package tikz

import (
	_ "embed" // for picture.tex
	"fmt"
	"math"
	"strings"

	"meander/internal/render/scene"
)

// picture surrounds the items. It scales them to the width of the line, and in Beamer, the class that has \frametitle,
// to the height of the slide too. It ends in % because a space after it would overfill the line.
//
//go:embed picture.tex
var picture string

// Write draws a sorted scene. Each comment takes one line, and must hold no line break.
func Write(s scene.Scene, size scene.Point, theme *scene.Theme, comments ...string) string {
	var head, body strings.Builder
	for _, c := range comments {
		head.WriteString("% " + c + "\n")
	}
	for clip, items := range s.ByClip {
		if !clip.Empty() {
			fmt.Fprintf(&body, "\\begin{scope}\\clip %s rectangle %s;\n", point(clip.Min), point(clip.Max))
		}
		for i := range items {
			body.WriteString(item(&items[i], scene.Rect{Max: size}.Grow(20)))
		}
		if !clip.Empty() {
			body.WriteString("\\end{scope}\n")
		}
	}
	return strings.NewReplacer(
		"<comments>", head.String(),
		"<f>", rgb(theme.F),
		"<h>", rgb(theme.H),
		"<width>", fmt.Sprintf("%.1f", size.X+0.5), // The half unit absorbs TeX's rounding, so that the line is never overfull.
		"<height>", fmt.Sprintf("%.1f", size.Y),
		"<size>", point(size),
		"<items>", body.String(),
	).Replace(picture)
}

func rgb(c scene.Color) string { return fmt.Sprintf("%d,%d,%d", c.R, c.G, c.B) }

func point(p scene.Point) string { return fmt.Sprintf("(%.1f,%.1f)", p.X, p.Y) }

func polyline(points []scene.Point) string {
	var written []string
	for _, p := range points {
		written = append(written, point(scene.Pt(p.X, scene.Clamp(p.Y, -5000, 5000))))
	}
	return strings.Join(written, " -- ")
}

func length(v float64) string { return fmt.Sprintf("%.2f*\\meanderunit pt", v) }

func paint(key string, c scene.Color, fade float64) (options []string) {
	if c.A == 0 {
		return nil
	}
	options = []string{fmt.Sprintf("%s={rgb,255:red,%d;green,%d;blue,%d}", key, c.R, c.G, c.B)}
	if opacity := float64(c.A) / 255 * (1 - fade); opacity < 1 {
		options = append(options, fmt.Sprintf("%s opacity=%.2f", key, opacity))
	}
	return options
}

// item returns the command that draws an item. Of an arc that leaves the page, it draws only the part that is needed.
func item(it *scene.Item, page scene.Rect) string {
	if it.Shape == scene.Label {
		return label(it)
	}
	options := append(paint("fill", it.Fill, it.Fade), paint("draw", it.Stroke, it.Fade)...)
	if it.Stroke.A > 0 {
		options = append(options, "line width="+length(it.Weight))
	}
	if on, off := it.Dash(); it.Dashed {
		options = append(options, "dash pattern=on "+length(on)+" off "+length(off))
	}
	var path string
	switch b := it.Bounds(); {
	case it.Shape == scene.Line:
		path = polyline(it.Path(nil))
	case it.Shape == scene.Box:
		options = append(options, "rounded corners="+length(it.Radius*0.99))
		path = point(b.Min) + " rectangle " + point(b.Max)
	case b.Meet(page) == b:
		path = fmt.Sprintf("%s arc (180:%.0f:%.1f and %.1f)", point(it.Along(0)), 180-math.Copysign(180, it.Size.Y), it.Size.X, math.Abs(it.Size.Y))
	default: // The arcs of a zoomed word can exceed TeX's largest dimension.
		path = polyline(it.Trace(nil, page, 0.1))
	}
	return fmt.Sprintf("\\path[%s] %s;\n", strings.Join(options, ", "), path)
}

// TypeScale makes text a little smaller than on screen, since Computer Modern is wider than Times.
const TypeScale = 0.86

func label(it *scene.Item) string {
	tex := it.Text.TeX()
	scale := it.Em * TypeScale / 10
	isName := len(it.Text) == 1 && (it.Text[0].Math || it.Align > 0)
	if isName && strings.Contains(tex, "{[}U+") { // A spelt-out code point must fit where its letter stood.
		scale *= 0.4
	}
	var anchor string
	switch {
	case it.Align < 0.5:
		anchor = "base west"
	case it.Align < 1:
		anchor = "base"
	default:
		anchor = "base east"
	}
	return fmt.Sprintf("\\node[anchor=%s, scale=%.4f*\\meanderunit, %s] at %s {%s};\n",
		anchor, scale, strings.Join(paint("text", it.Fill, it.Fade), ", "), point(it.At), tex)
}
