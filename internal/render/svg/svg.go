// Package svg writes a scene as SVG. Write uses no style attribute, script or
// embedded font, so its result is safe inline under a strict content policy.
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

// Compact is like Write, for HTML that must be small. It writes one line with single quotes, rounds to a tenth,
// and moves each set of styles into a class whose name starts with the id.
func Compact(s scene.Scene, size scene.Point, theme *scene.Theme, id string) string {
	w := &writer{theme: theme, compact: true, id: id, classes: map[string]string{}}
	w.items(s)
	return fmt.Sprintf("<svg id=%s viewBox='0 0 %s' fill=none stroke-linecap=round aria-hidden=true><style>%s</style>%s</svg>",
		id, w.point(size), w.css, strings.ReplaceAll(w.String(), "\n", ""))
}

type writer struct {
	strings.Builder
	theme *scene.Theme

	// The remaining fields are for Compact.
	compact bool
	id      string
	styles  string            // the styles of the element being written
	classes map[string]string // the class of each set of styles so far
	css     string            // the rules of those classes
}

// items clips with a nested <svg>, which unlike a clipPath needs no id that could clash when several pictures share a page.
func (w *writer) items(s scene.Scene) {
	for clip, items := range s.ByClip {
		if !clip.Empty() {
			w.WriteString("<svg")
			w.place(clip)
			w.attr("viewBox", w.point(clip.Min)+" "+w.point(clip.Size()))
			w.WriteString(">\n")
		}
		for i := range items {
			w.item(&items[i])
		}
		if !clip.Empty() {
			w.WriteString("</svg>\n")
		}
	}
}

// rounded writes v to the nearest multiple of 1/parts. Adding 0 turns −0 into 0.
func rounded(v, parts float64) string {
	return strconv.FormatFloat(math.Round(v*parts)/parts+0, 'f', -1, 64)
}

func (w *writer) num(v float64) string {
	if w.compact {
		return rounded(v, 10)
	}
	return rounded(v, 100)
}

func (w *writer) point(p scene.Point) string { return w.num(p.X) + " " + w.num(p.Y) }

func (w *writer) attr(name, value string) {
	switch {
	case !w.compact:
		w.WriteString(" " + name + `="` + value + `"`)
	case strings.Contains(value, " "):
		w.WriteString(" " + name + "='" + value + "'")
	default:
		w.WriteString(" " + name + "=" + value)
	}
}

// style writes an attribute that CSS can set too. A compact picture saves it for the element's class.
func (w *writer) style(name, value string) {
	if !w.compact {
		w.attr(name, value)
		return
	}
	if name == "font-size" {
		value += "px"
	}
	w.styles += name + ":" + value + ";"
}

// end closes a start tag with the given text. In a compact picture, it first gives the element the class of its styles.
func (w *writer) end(with string) {
	if w.compact {
		if w.classes[w.styles] == "" {
			w.classes[w.styles] = w.id + strconv.FormatInt(int64(len(w.classes)), 36)
			w.css += "." + w.classes[w.styles] + "{" + w.styles + "}"
		}
		w.WriteString(" class='" + w.classes[w.styles] + "'")
		w.styles = ""
	}
	w.WriteString(with)
}

func (w *writer) place(r scene.Rect) {
	w.attr("x", w.num(r.Min.X))
	w.attr("y", w.num(r.Min.Y))
	w.attr("width", w.num(r.Size().X))
	w.attr("height", w.num(r.Size().Y))
}

func (w *writer) paint(name string, c scene.Color) {
	if c.A > 0 {
		w.style(name, c.Hex())
	}
	if c.A > 0 && c.A < 255 {
		w.style(name+"-opacity", rounded(float64(c.A)/255, 100))
	}
}

func (w *writer) item(it *scene.Item) {
	switch it.Shape {
	case scene.Box:
		w.WriteString("<rect")
		w.place(it.Bounds())
		w.attr("rx", w.num(it.Radius))
	case scene.Line:
		var points []string
		for _, p := range it.Path(nil) {
			points = append(points, w.point(p))
		}
		w.WriteString("<path")
		w.attr("d", "M"+strings.Join(points, "L"))
	case scene.Arc:
		sweep := " 0 0 0 "
		if it.Size.Y < 0 {
			sweep = " 0 0 1 "
		}
		// The arc is drawn in two pieces, since rounding can visibly flatten a single half of an ellipse.
		turn := "A" + w.point(scene.Pt(it.Size.X, math.Abs(it.Size.Y))) + sweep
		from, to := it.CutLeft, 1-it.CutRight
		w.WriteString("<path")
		w.attr("d", "M"+w.point(it.Along(from))+turn+w.point(it.Along((from+to)/2))+turn+w.point(it.Along(to)))
	case scene.Label:
		w.text(it)
		return
	}
	w.paint("fill", it.Fill)
	w.paint("stroke", it.Stroke)
	if it.Stroke.A > 0 {
		w.style("stroke-width", w.num(it.Weight))
	}
	if it.Dashed {
		w.style("stroke-dasharray", w.point(scene.Pt(it.Dash())))
	}
	w.fade(it)
	w.end("/>\n")
}

func (w *writer) fade(it *scene.Item) {
	if it.Fade > 0 {
		w.style("opacity", rounded(1-it.Fade, 100))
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
		w.style("font-size", w.num(run.Size*it.Em))
		if run.Italic {
			w.style("font-style", "italic")
		}
		w.paint("fill", w.theme.Toned(run.Tone, it.Fill))
		w.fade(it)
		w.end(">" + typeset.Escape(text) + "</text>")
	}
	w.WriteString("\n")
}
