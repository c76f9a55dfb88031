// Package tikz writes a scene as one tikzpicture that is as wide as the text.
package tikz

import (
	"fmt"
	"math"
	"strings"

	"meander/internal/render/scene"
)

// Write draws a sorted scene. Each comment takes one line, and must hold no line break.
func Write(s scene.Scene, size scene.Point, theme *scene.Theme, comments ...string) string {
	w := &writer{}
	w.WriteString("\\begin{tikzpicture}[line cap=round]\n")
	for _, c := range comments {
		w.WriteString("% " + c + "\n")
	}
	define := func(name string, c scene.Color) {
		fmt.Fprintf(&w.Builder, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", name, c.R, c.G, c.B)
	}
	define("meanderF", theme.F)
	define("meanderH", theme.H)
	// The extra half unit absorbs TeX's rounding, so that the line is never overfull.
	fmt.Fprintf(&w.Builder, "\\pgfmathsetmacro\\meanderunit{\\linewidth/%.1f}\n", size.X+0.5)
	// On a slide the height matters too. The class that has \frametitle is Beamer.
	fmt.Fprintf(&w.Builder, "\\ifcsname frametitle\\endcsname\\providecommand\\meanderheight{0.8*\\textheight}"+
		"\\pgfmathsetmacro\\meanderunit{min(\\meanderunit, (\\meanderheight)/%.1f)}\\fi\n", size.Y)
	w.WriteString("\\begin{scope}[x=\\meanderunit pt, y=-\\meanderunit pt, every node/.style={inner sep=0pt, font=\\normalfont\\fontsize{10}{12}\\selectfont}]\n")
	fmt.Fprintf(&w.Builder, "\\clip (0,0) rectangle %s;\n", point(size))
	for i := range s {
		w.clipTo(s[i].Clip)
		w.item(&s[i], scene.Rect{Max: size}.Grow(20))
	}
	w.clipTo(scene.Rect{})
	w.WriteString("\\end{scope}\n\\end{tikzpicture}%\n") // a space after it would overfill the line
	return w.String()
}

type writer struct {
	strings.Builder
	clip scene.Rect
}

func point(p scene.Point) string { return fmt.Sprintf("(%.1f,%.1f)", p.X, p.Y) }

func polyline(points []scene.Point) string {
	var written []string
	for _, p := range points {
		written = append(written, point(scene.Pt(p.X, scene.Clamp(p.Y, -5000, 5000))))
	}
	return strings.Join(written, " -- ")
}

func length(v float64) string { return fmt.Sprintf("%.2f*\\meanderunit pt", v) }

func (w *writer) clipTo(r scene.Rect) {
	if r == w.clip {
		return
	}
	if !w.clip.Empty() {
		w.WriteString("\\end{scope}\n")
	}
	w.clip = r
	if !r.Empty() {
		fmt.Fprintf(&w.Builder, "\\begin{scope}\\clip %s rectangle %s;\n", point(r.Min), point(r.Max))
	}
}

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

func (w *writer) item(it *scene.Item, page scene.Rect) {
	if it.Shape == scene.Label {
		w.label(it)
		return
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
	default: // the arcs of a zoomed word can pass TeX's largest dimension
		path = polyline(it.Trace(nil, page, 0.1))
	}
	fmt.Fprintf(&w.Builder, "\\path[%s] %s;\n", strings.Join(options, ", "), path)
}

// TypeScale makes text a little smaller than on screen, since Computer Modern is wider than Times.
const TypeScale = 0.86

func (w *writer) label(it *scene.Item) {
	tex := it.Text.TeX()
	scale := it.Em * TypeScale / 10
	isName := len(it.Text) == 1 && (it.Text[0].Math || it.Align > 0)
	if isName && strings.Contains(tex, "{[}U+") { // a code point must fit where its letter stood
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
	fmt.Fprintf(&w.Builder, "\\node[anchor=%s, scale=%.4f*\\meanderunit, %s] at %s {%s};\n",
		anchor, scale, strings.Join(paint("text", it.Fill, it.Fade), ", "), point(it.At), tex)
}
