package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"

	"meander/internal/lesson"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/web/app"
	"meander/internal/web/display"
)

// A preview is what the page shows of an example, a step of the theorem or a stop of the lesson, while its program is on the way.
// It is taken from the app itself, so the two agree. web/site/waiting.js reads it.
type preview struct {
	Name      string            `json:"name"`
	HTML      map[string]string `json:"html"`   // by the element's id
	Values    map[string]string `json:"values"` // of fields, by id
	Board     string            `json:"board"`
	BoardSize string            `json:"boardSize"` // for CSS's background-size
	Stages    []stagePicture    `json:"stages"`
	Rest      float64           `json:"rest"` // the milliseconds for which Play stays on it
}

// A stagePicture is the picture for any stage that meets its limits, which are those of a [stage.Format].
// Either Picture holds it, or Script names the file that does.
type stagePicture struct {
	MinWidth float64 `json:"minWidth"`
	MinRatio float64 `json:"minRatio"`
	Picture  string  `json:"picture,omitempty"`
	Script   string  `json:"script,omitempty"`
}

// addPreviews adds a script for each example, each step of the theorem and each numbered stop, and returns their names as the loader wants them.
// Other stops get none, to keep the files few: some hosts must be given a site one file at a time.
func (s site) addPreviews() string {
	var names []string
	add := func(key, value string) {
		file := s.addCall("previews/"+previewName(key, value)+".js", "meanderPreview", s.previewOf(key, value))
		names = append(names, strings.TrimSuffix(strings.TrimPrefix(file, "previews/"), ".js"))
	}
	for _, e := range examples.All() {
		add("example", e.Name)
	}
	for _, step := range []string{"theorem.1", "theorem.2", "theorem.3"} {
		add("step", step)
	}
	for _, stop := range lesson.BuiltIn().Stops {
		if _, err := strconv.Atoi(stop.Name); err == nil {
			add("lesson", stop.Name)
		}
	}
	return strings.Join(names, " ")
}

// addCall adds a script that hands a value to a function of the page. Unlike a fetch, that works from a disk too.
func (s site) addCall(name, function string, value any) string {
	var data strings.Builder
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	check(encoder.Encode(value))
	return s.add(name, "window."+function+"?.("+data.String()+");\n")
}

// previewName leaves out full stops, since add puts a file's hash before the first one in its name.
func previewName(key, value string) string { return key + "-" + strings.ReplaceAll(value, ".", "") }

// previewOf makes the preview of the link key=value.
func (s site) previewOf(key, value string) preview {
	a := app.New(key+"="+value, rand.New(rand.NewPCG(0, 0)))
	view := a.View()
	layout := a.Display.Layout()
	p := preview{
		Name:      previewName(key, value),
		HTML:      view.HTML(),
		Values:    map[string]string{"word": view.Fields[0], "examples": view.Example, "paper": view.Paper, "chapter": strconv.Itoa(int(view.Step.Chapter))},
		BoardSize: fmt.Sprintf("min(100%%,max(%.1fpx,%.2f%%)) 100%%", display.LargestBoard*layout.Size.X, 100*layout.Size.X/display.BoardRoom),
	}
	motion, rest := new(story.Pacer).Pace(view.Story, view.Step)
	p.Rest = motion + rest
	p.Board = inBothThemes(layout.Size, func(theme *scene.Theme) scene.Scene {
		board := a.Content().Board
		board.Theme = theme
		board.Window = scene.Rect{Max: layout.Size}
		return layout.Draw(board)
	})
	if p.Name == previewName("example", examples.Opening) {
		p.Stages = s.addEveryStage(a)
	} else {
		p.Stages = usualStages(a)
	}
	return p
}

// addEveryStage adds a script for each format, so that the program takes over from the opening picture without a jump.
func (s site) addEveryStage(a *app.App) (pictures []stagePicture) {
	for i, format := range stage.Formats() {
		script := s.addCall(fmt.Sprintf("previews/opening-%d.js", i), "meanderOpening", []any{i, drawStage(a, format.Size)})
		pictures = append(pictures, stagePicture{MinWidth: format.MinWidth, MinRatio: format.MinRatio, Script: script})
	}
	return pictures
}

// usualStages draws one format for each width of stage: the middle one of its heights.
func usualStages(a *app.App) (pictures []stagePicture) {
	byWidth := map[float64][]stage.Format{}
	for _, format := range stage.Formats() {
		byWidth[format.MinWidth] = append(byWidth[format.MinWidth], format)
	}
	for _, format := range stage.Formats() {
		if alike := byWidth[format.MinWidth]; format == alike[len(alike)/2] {
			pictures = append(pictures, stagePicture{MinWidth: format.MinWidth, Picture: drawStage(a, format.Size)})
		}
	}
	return pictures
}

func drawStage(a *app.App, size scene.Point) string {
	return inBothThemes(size, func(theme *scene.Theme) scene.Scene {
		content := a.Content()
		content.Stage.Theme = theme
		content.Stage.Fold = a.Display.Fold
		content.Stage.Size = size
		return stage.Draw(content.Story, content.Step, content.Stage).Scene
	})
}

var colour = regexp.MustCompile(`#[0-9a-f]{6}`)

// inBothThemes writes a picture as SVG in which each colour is a pair, "#light|#dark". That is half the size of two pictures.
func inBothThemes(size scene.Point, draw func(*scene.Theme) scene.Scene) string {
	light := svg.Write(draw(scene.Light).Sorted(nil), size, scene.Light, "")
	dark := svg.Write(draw(scene.Dark).Sorted(nil), size, scene.Dark, "")
	if colour.ReplaceAllString(light, "") != colour.ReplaceAllString(dark, "") {
		panic("the light and the dark picture differ in more than their colours")
	}
	darkColours := colour.FindAllString(dark, -1)
	paired := colour.ReplaceAllStringFunc(light, func(lightColour string) string {
		pair := lightColour + "|" + darkColours[0]
		darkColours = darkColours[1:]
		return pair
	})
	// JSON need not escape single quotes.
	return strings.NewReplacer(`'`, "&apos;", `"`, `'`, "\n", "").Replace(paired)
}
