package main

import (
	"fmt"

	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
)

// addPosters draws the opening picture in each of the stage's formats, and
// returns CSS that picks one by the same rule as stage.FormatFor. So the canvas
// takes over without a jump, and a browser fetches one picture only.
func (s site) addPosters() string {
	opening, _ := examples.Named(examples.Opening)
	told, err := story.New(opening.Problem)
	if err != nil {
		panic(err) // the example is embedded
	}
	poster := func(name string, draw func(*scene.Theme) scene.Scene, size scene.Point) (css string) {
		for _, t := range []*scene.Theme{scene.Light, scene.Dark} {
			file := s.add("posters/"+name+"-"+t.Name+".svg", svg.Write(draw(t).Sorted(nil), size, t, ""))
			css += "--" + t.Name + ": url(" + file + "); "
		}
		return css
	}
	layout := board.Lay(told)
	css := "#board { " + poster("board", func(t *scene.Theme) scene.Scene {
		return layout.Draw(board.Options{Theme: t, Window: scene.Rect{Max: layout.Size}, Light: told.Spotlight(story.Opening), Editable: true})
	}, layout.Size) + "}\n"
	for i, f := range stage.Formats() {
		css += fmt.Sprintf("@container stage (width >= %gpx) and (height > 0px)", f.MinWidth)
		if f.MinRatio > 0 {
			css += fmt.Sprintf(" and (aspect-ratio <= %g / %g)", f.Size.X, f.Size.Y)
		}
		css += " { #letters { " + poster(fmt.Sprint(i), func(t *scene.Theme) scene.Scene {
			return stage.Draw(told, story.Opening, stage.Options{Size: f.Size, Theme: t}).Scene
		}, f.Size) + "} }\n"
	}
	const showing = "[data-poster]:not([data-renderer]) :is(#letters, #board)"
	return css + showing + " { background: var(--light) center / contain no-repeat; }\n" +
		"@media (prefers-color-scheme: dark) { " + showing + " { background-image: var(--dark); } }\n"
}
