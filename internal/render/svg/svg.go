// Package svg writes a scene as SVG. It uses no style attribute, script or
// embedded font, so the result is safe inline under a strict content policy.
package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

// Write draws a sorted scene as a whole <svg> element. The head is markup to
// put first, such as a title.
func Write(s scene.Scene, size scene.Point, theme *scene.Theme, head string) string {
	w := &writer{theme: theme}
	fmt.Fprintf(&w.Builder, `<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %[1]s %[2]s" font-family="%s" fill="none" stroke-linecap="round">`+"\n%s",
		num(size.X), num(size.Y), typeset.Family, head)
	for i := range s {
		w.clipTo(s[i].Clip)
		w.item(&s[i])
	}
	w.clipTo(scene.Rect{})
	w.WriteString("</svg>\n")
	return w.String()
}

type writer struct {
	strings.Builder
	theme *scene.Theme
	clip  scene.Rect
}

func num(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100+0, 'f', -1, 64) }

func (w *writer) attr(name, value string) { w.WriteString(" " + name + `="` + value + `"`) }

func (w *writer) place(r scene.Rect) {
	w.attr("x", num(r.Min.X))
	w.attr("y", num(r.Min.Y))
	w.attr("width", num(r.Size().X))
	w.attr("height", num(r.Size().Y))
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
	if w.clip = r; !r.Empty() {
		w.WriteString("<svg")
		w.place(r)
		w.attr("viewBox", num(r.Min.X)+" "+num(r.Min.Y)+" "+num(r.Size().X)+" "+num(r.Size().Y))
		w.WriteString(">\n")
	}
}

func (w *writer) paint(name string, c scene.Color) {
	if c.A > 0 {
		w.attr(name, c.Hex())
	}
	if c.A > 0 && c.A < 255 {
		w.attr(name+"-opacity", num(float64(c.A)/255))
	}
}

func (w *writer) item(it *scene.Item) {
	point := func(p scene.Point) string { return num(p.X) + " " + num(p.Y) }
	switch it.Shape {
	case scene.Box:
		w.WriteString("<rect")
		w.place(it.Bounds())
		w.attr("rx", num(it.Radius))
	case scene.Line:
		w.WriteString(`<path d="M` + point(it.At))
		for _, p := range it.Path(nil)[1:] {
			w.WriteString("L" + point(p))
		}
		w.WriteString(`"`)
	case scene.Arc:
		sweep := " 0 0 0 "
		if it.Size.Y < 0 {
			sweep = " 0 0 1 "
		}
		// Two quarters, since rounding can flatten a single half by a visible amount.
		turn, from, to := "A"+point(scene.Pt(it.Size.X, math.Abs(it.Size.Y)))+sweep, it.CutLeft, 1-it.CutRight
		w.WriteString(`<path d="M` + point(it.Along(from)) + turn + point(it.Along((from+to)/2)) + turn + point(it.Along(to)) + `"`)
	case scene.Label:
		w.WriteString("<g")
	}
	w.paint("fill", it.Fill)
	if w.paint("stroke", it.Stroke); it.Stroke.A > 0 {
		w.attr("stroke-width", num(it.Weight))
	}
	if it.Dashed {
		w.attr("stroke-dasharray", point(scene.Pt(it.Dash())))
	}
	if it.Fade > 0 {
		w.attr("opacity", num(1-it.Fade))
	}
	if it.Shape == scene.Label {
		w.text(it)
	} else {
		w.WriteString("/>\n")
	}
}

func (w *writer) text(it *scene.Item) {
	w.WriteString(">")
	start := it.Start()
	for run := range it.Text.Runs {
		text := strings.TrimLeft(run.Text, " ") // SVG would drop the spaces, and their width
		if text == "" {
			continue
		}
		indent := float64(len(run.Text)-len(text)) * typeset.Advance(' ', false) * run.Size
		w.WriteString("<text")
		w.attr("x", num(start.X+(run.X+indent)*it.Em))
		w.attr("y", num(start.Y+run.Y*it.Em))
		w.attr("font-size", num(run.Size*it.Em))
		if run.Italic {
			w.attr("font-style", "italic")
		}
		w.paint("fill", w.theme.Toned(run.Tone, scene.Color{}))
		w.WriteString(">" + typeset.Escape(text) + "</text>")
	}
	w.WriteString("</g>\n")
}
