// Package svg writes a scene as SVG. It uses no style attribute, script or
// embedded font, so the result is safe inline under a strict content policy.
package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Write draws a sorted scene as a whole <svg> element. The head is markup to
// put first, such as a title.
func Write(s scene.Scene, size scene.Point, theme *scene.Theme, head string) string {
	w := &writer{theme: theme}
	fmt.Fprintf(&w.Builder, `<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %[1]s %[2]s" font-family="%s" fill="none" stroke-linecap="round">`+"\n%s",
		w.num(size.X), w.num(size.Y), typeset.Family, head)
	w.items(s)
	w.WriteString("</svg>\n")
	return w.String()
}

type writer struct {
	strings.Builder
	theme   *scene.Theme
	clip    scene.Rect
	compact *classes // nil for a standalone picture
}

func (w *writer) items(s scene.Scene) {
	for i := range s {
		w.clipTo(s[i].Clip)
		w.item(&s[i])
	}
	w.clipTo(scene.Rect{})
}

func rounded(v, parts float64) string {
	return strconv.FormatFloat(math.Round(v*parts)/parts+0, 'f', -1, 64)
}

func (w *writer) num(v float64) string {
	if w.compact != nil {
		return rounded(v, 10)
	}
	return rounded(v, 100)
}

func (w *writer) attr(name, value string) {
	switch {
	case w.compact == nil:
		w.WriteString(" " + name + `="` + value + `"`)
	case strings.Contains(value, " "):
		w.WriteString(" " + name + "='" + value + "'")
	default:
		w.WriteString(" " + name + "=" + value)
	}
}

// look is attr for what CSS can say too.
func (w *writer) look(name, value string) {
	if w.compact == nil {
		w.attr(name, value)
		return
	}
	if name == "font-size" {
		value += "px"
	}
	w.compact.pending += name + ":" + value + ";"
}

// end closes a start tag.
func (w *writer) end(with string) {
	if w.compact != nil {
		w.WriteString(" class='" + w.compact.take() + "'")
	}
	w.WriteString(with)
}

func (w *writer) place(r scene.Rect) {
	w.attr("x", w.num(r.Min.X))
	w.attr("y", w.num(r.Min.Y))
	w.attr("width", w.num(r.Size().X))
	w.attr("height", w.num(r.Size().Y))
}

// clipTo uses a nested <svg>, which unlike a clipPath needs no id that could
// clash when several pictures share a page.
func (w *writer) clipTo(r scene.Rect) {
	if r == w.clip {
		return
	}
	if !w.clip.Empty() {
		w.WriteString("</svg>\n")
	}
	w.clip = r
	if !r.Empty() {
		w.WriteString("<svg")
		w.place(r)
		w.attr("viewBox", w.num(r.Min.X)+" "+w.num(r.Min.Y)+" "+w.num(r.Size().X)+" "+w.num(r.Size().Y))
		w.WriteString(">\n")
	}
}

func (w *writer) paint(name string, c scene.Color) {
	if c.A > 0 {
		w.look(name, c.Hex())
	}
	if c.A > 0 && c.A < 255 {
		w.look(name+"-opacity", rounded(float64(c.A)/255, 100))
	}
}

func (w *writer) item(it *scene.Item) {
	point := func(p scene.Point) string { return w.num(p.X) + " " + w.num(p.Y) }
	switch it.Shape {
	case scene.Box:
		w.WriteString("<rect")
		w.place(it.Bounds())
		w.attr("rx", w.num(it.Radius))
	case scene.Line:
		var points []string
		for _, p := range it.Path(nil) {
			points = append(points, point(p))
		}
		w.WriteString("<path")
		w.attr("d", "M"+strings.Join(points, "L"))
	case scene.Arc:
		sweep := " 0 0 0 "
		if it.Size.Y < 0 {
			sweep = " 0 0 1 "
		}
		// Two quarters, since rounding can flatten a single half by a visible amount.
		turn := "A" + point(scene.Pt(it.Size.X, math.Abs(it.Size.Y))) + sweep
		from, to := it.CutLeft, 1-it.CutRight
		w.WriteString("<path")
		w.attr("d", "M"+point(it.Along(from))+turn+point(it.Along((from+to)/2))+turn+point(it.Along(to)))
	case scene.Label:
		w.text(it)
		return
	}
	w.paint("fill", it.Fill)
	w.paint("stroke", it.Stroke)
	if it.Stroke.A > 0 {
		w.look("stroke-width", w.num(it.Weight))
	}
	if it.Dashed {
		w.look("stroke-dasharray", point(scene.Pt(it.Dash())))
	}
	w.fade(it)
	w.end("/>\n")
}

func (w *writer) fade(it *scene.Item) {
	if it.Fade > 0 {
		w.look("opacity", rounded(1-it.Fade, 100))
	}
}

func (w *writer) text(it *scene.Item) {
	start := it.Start()
	for run := range it.Text.Runs {
		text := strings.TrimLeft(run.Text, " ") // SVG would drop the spaces, and their width
		if text == "" {
			continue
		}
		indent := float64(len(run.Text)-len(text)) * typeset.Advance(' ', false) * run.Size
		w.WriteString("<text")
		w.attr("x", w.num(start.X+(run.X+indent)*it.Em))
		w.attr("y", w.num(start.Y+run.Y*it.Em))
		w.look("font-size", w.num(run.Size*it.Em))
		if run.Italic {
			w.look("font-style", "italic")
		}
		w.paint("fill", w.theme.Toned(run.Tone, it.Fill))
		w.fade(it)
		w.end(">" + typeset.Escape(text) + "</text>")
	}
	w.WriteString("\n")
}
