package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"

	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/web/app"
	"meander/internal/web/display"
)

// A preview is what the page shows of an example, or of a stop of the lesson, while its program is on the way.
// It is taken from the app itself, so the two agree. web/site/waiting.js reads it.
type preview struct {
	Name   string            `json:"name"`
	Styles map[string]string `json:"styles"` // the CSS variables that posterCSS reads
	HTML   map[string]string `json:"html"`   // by the element's id
	Values map[string]string `json:"values"` // of fields, by id
}

// addPreviews adds a script for each preview, and returns their names as the loader wants them.
func (s site) addPreviews() string {
	var names []string
	add := func(key, value string) {
		data, err := json.Marshal(s.previewOf(key, value))
		if err != nil {
			panic(err) // it holds only strings and booleans
		}
		file := s.add("posters/"+key+"-"+value+".js", "window.meanderPreview?.("+string(data)+");\n")
		names = append(names, strings.TrimSuffix(strings.TrimPrefix(file, "posters/"), ".js"))
	}
	for _, e := range examples.All() {
		add("example", e.Name)
	}
	for _, stop := range lesson.BuiltIn().Stops {
		add("lesson", stop.Name)
	}
	return strings.Join(names, " ")
}

// previewOf opens the link key=value, and adds the pictures that it shows.
func (s site) previewOf(key, value string) preview {
	a := app.New(key+"="+value, rand.New(rand.NewPCG(0, 0)))
	v := a.View()
	return preview{
		Name:   key + "-" + value,
		Styles: s.addPosters(a),
		HTML:   v.Words(),
		Values: map[string]string{"word": v.Fields[0], "examples": v.Example},
	}
}

// addPosters draws the board, and the stage in each of its formats, so that the program takes over without a jump.
func (s site) addPosters(a *app.App) map[string]string {
	content := a.Content()
	layout := a.Display.Layout()
	widest := fmt.Sprintf("max(%.1fpx,%.2f%%)", display.LargestBoard*layout.Size.X, 100*layout.Size.X/display.BoardRoom)
	styles := map[string]string{"--board-size": "min(100%," + widest + ") 100%"}
	for _, theme := range []*scene.Theme{scene.Light, scene.Dark} {
		add := func(name string, picture scene.Scene, size scene.Point) {
			name += "-" + theme.Name
			styles["--"+name] = "url(" + s.add("posters/"+name+".svg", svg.Write(picture.Sorted(nil), size, theme, "")) + ")"
		}
		content.Board.Theme = theme
		content.Board.Window = scene.Rect{Max: layout.Size}
		add("board", layout.Draw(content.Board), layout.Size)
		content.Stage.Theme = theme
		content.Stage.Fold = a.Display.Fold
		for i, format := range stage.Formats() {
			content.Stage.Size = format.Size
			add(fmt.Sprint(i), stage.Draw(content.Story, content.Step, content.Stage).Scene, format.Size)
		}
	}
	return styles
}

// posterCSS picks the stage's picture by the same rule as stage.FormatFor, so that a browser fetches one only.
func posterCSS() (css string) {
	for i, f := range stage.Formats() {
		css += fmt.Sprintf("@container stage (width>=%gpx) and (height>0px)", f.MinWidth)
		if f.MinRatio > 0 {
			css += fmt.Sprintf(" and (aspect-ratio<=%g/%g)", f.Size.X, f.Size.Y)
		}
		css += fmt.Sprintf("{#letters{--light:var(--%d-light);--dark:var(--%[1]d-dark)}}\n", i)
	}
	return css
}
