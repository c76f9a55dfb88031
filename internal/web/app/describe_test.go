package app_test

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/app"
	"meander/internal/web/view"
)

// This file puts the screen into words, for the transcripts. positions_test.go says where things lie.

// describeScreen returns the name of each part of the screen, with what it shows once all motion is over. It describes that motion too.
func describeScreen(a *app.App) [][2]string {
	motion := describeMotion(a)
	v := look(a)
	var board, stage scene.Scene
	frame := a.Advance(0)
	for _, it := range frame.Scene {
		if it.At.X < screen.Stage.Min.X {
			board = append(board, it)
		} else {
			stage = append(stage, it)
		}
	}
	address, _ := a.Address()
	caption, why, rules := v.Caption.String(), "", ""
	if v.LessonColumn != nil { // A lesson's own text is its author's.
		caption = v.Title
	}
	if v.Argument != nil {
		why = v.Argument.Heading.String()
	}
	for _, rule := range v.Rules {
		rules += "(" + rule.Tally() + ")"
	}
	return [][2]string{
		{"address", address[strings.LastIndex(address, "&end")+1:]},
		{"line", caption}, {"why", why}, {"rules", rules},
		{"aside", describeMessage(v.Aside)}, {"notice", describeMessage(v.Notice) + describeMessage(v.Notes)},
		{"stage", describeLabels(stage, frame.Theme, false)}, {"stage shapes", describeShapes(stage, frame.Theme)},
		{"board", describeLabels(board, frame.Theme, true)}, {"board shapes", describeShapes(board, frame.Theme)},
		{"stage places", describePlaces(stage)}, {"board places", describePlaces(board)}, {"motion", motion},
		{"buttons", describeControls(a.Controls())}, {"on", describeSwitches(v)},
	}
}

func describeMessage(m view.Message) string {
	text := m.Text.String()
	if m.Lead != nil {
		text += " [[" + m.Lead.Label.String() + "]]"
	}
	for _, offer := range m.Offers {
		text += " [" + offer.Label.String() + "]"
	}
	return text
}

// describeLabels lists a picture's texts. One is in [ ] if it is lit, in < > if it is ringed and in ! ! if it is on red,
// and it follows a ~ if it is pale. With onlyMarked, the others are left out, and so are the pale ones.
func describeLabels(s scene.Scene, theme *scene.Theme, onlyMarked bool) string {
	var texts []string
	for _, label := range s {
		if label.Shape != scene.Label {
			continue
		}
		text := label.Text.String()
		for _, box := range s {
			if box.Shape != scene.Box || !box.Bounds().Has(label.Bounds().Centre()) || box.Fill.A != 255 && box.Fill.A != 0 {
				continue
			}
			if box.Fill == theme.Lit {
				text = "[" + text + "]"
			} else if strings.HasSuffix(colourName(box.Fill, theme), "red") {
				text = "!" + text + "!"
			}
			if box.Stroke == theme.Ink {
				text = "<" + text + ">"
			}
		}
		if onlyMarked && text == label.Text.String() {
			continue
		}
		if label.Fade > 0 || strings.HasPrefix(colourName(label.Fill, theme), "pale") {
			text = "~" + text
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " ")
}

// describeShapes counts a picture's shapes of each colour. An arc's thickness, in pixels, follows its colour.
func describeShapes(s scene.Scene, theme *scene.Theme) string {
	counts := map[string]int{}
	for _, it := range s {
		stroke := colourName(it.Stroke, theme)
		switch it.Shape {
		case scene.Arc:
			counts[fmt.Sprintf("%s/%.0f arc", stroke, it.Weight+0.01)]++
		case scene.Line:
			counts[stroke+" line"]++
		case scene.Box:
			counts[colourName(cmp.Or(it.Fill, it.Stroke), theme)+" box"]++
		}
	}
	var kinds []string
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		kinds = append(kinds, fmt.Sprint(counts[kind], " ", kind))
	}
	return strings.Join(kinds, ", ")
}

// colourName names one of a theme's colours, or says that a colour is a pale form of one.
func colourName(c scene.Color, theme *scene.Theme) string {
	names := []string{"white", "panel", "ink", "grey", "rule", "blue", "orange", "green", "red", "yellow"}
	colours := []scene.Color{theme.Paper, theme.Panel, theme.Ink, theme.Muted, theme.Rule, theme.F, theme.H, theme.Good, theme.Bad, theme.Lit}
	if i := slices.Index(colours, c); i >= 0 {
		return names[i]
	}
	if slices.Contains(theme.Curves[:], c) {
		return "tinted"
	}
	// A pale colour lies in nearly the same direction from white as its full form.
	fromWhite := func(c scene.Color) [3]float64 {
		return [3]float64{255 - float64(c.R), 255 - float64(c.G), 255 - float64(c.B)}
	}
	dot := func(a, b [3]float64) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
	nearest, best := "", 0.0
	for _, name := range []string{"grey", "blue", "orange", "green", "red", "yellow"} {
		full := fromWhite(colours[slices.Index(names, name)])
		if along := dot(fromWhite(c), full) / math.Sqrt(dot(full, full)); along > best {
			nearest, best = name, along
		}
	}
	return "pale " + nearest
}

// describeControls counts the buttons over the pictures, and names those that are pressed or that tell of a weight.
func describeControls(c view.Controls) string {
	tabStops, named := 0, ""
	var boxes []scene.Rect
	for _, control := range slices.Concat(c.Board, c.Stage) {
		boxes = append(boxes, control.Rect)
		if !control.Skipped {
			tabStops++
		}
		if control.Pressed || strings.Contains(control.Label, "weight") {
			named += "; " + control.Label
		}
	}
	return fmt.Sprintf("%d on the board, %d on the stage, %d for Tab, %s%s", len(c.Board), len(c.Stage), tabStops, meanBox(boxes), named)
}

// describeSwitches names the view's booleans that are true.
func describeSwitches(v view.View) string {
	var on []string
	for field, value := range reflect.ValueOf(v).Fields() {
		if value.Kind() == reflect.Bool && value.Bool() {
			on = append(on, field.Name)
		}
	}
	if v.LessonColumn != nil && v.LessonColumn.Done {
		on = append(on, "Done")
	}
	return strings.Join(on, " ")
}

var svgSize = regexp.MustCompile(`width="(\d+)[.\d]*" height="(\d+)`)

// describeExports gives the size of a figure's SVG, and counts what each export draws.
func describeExports(f figure.Figure) string {
	svg := f.SVG()
	size := svgSize.FindStringSubmatch(svg)
	slide, onSlide := f.Slide("", figure.BeamerRoom)
	handout, onPaper := f.Handout("", 345)
	shapes := func(tikz string) int { return strings.Count(tikz, `\path[`) }
	return fmt.Sprintf("an SVG of %s×%s with %d shapes round %s; a slide with %d round %s, at %.1f pt; a handout with %d round %s, at %.1f pt",
		size[1], size[2], strings.Count(svg, "/>"), meanPoint(svgPoint, svg),
		shapes(slide), meanPoint(tikzPoint, slide), onSlide, shapes(handout), meanPoint(tikzPoint, handout), onPaper)
}
