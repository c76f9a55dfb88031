package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"strings"

	"meander/internal/render/figure"
	"meander/internal/text/typeset"
)

// filterHead goes before the output under --for-filter, a flag that only web/pandoc/meander.lua uses. Pandoc gives a filter
// no standard error, so the notes come here. Each element is named as it is typed, and as it is in TeX. A blank line ends it.
func filterHead(notes, elements []string, letters float64) string {
	lines := []string{"version 1"}
	if !math.IsInf(letters, 1) {
		lines = append(lines, fmt.Sprintf("letters %.2f", letters))
	}
	for _, note := range notes {
		lines = append(lines, "note "+strings.ReplaceAll(note, "\n", " "))
	}
	for _, name := range elements {
		lines = append(lines, "element "+name, "element "+typeset.Text{typeset.Name(name)}.TeX())
	}
	return strings.Join(lines, "\n") + "\n\n"
}

// roomFlag defines --room, by which the filter says how many points a figure may take, as in 307x208.
func roomFlag(flags *flag.FlagSet) *figure.Room {
	room := &figure.Room{}
	flags.Func("room", "", func(value string) error {
		if _, err := fmt.Sscanf(value, "%gx%g", &room.Width, &room.Height); err != nil || !(room.Width >= 1 && room.Height >= 1) {
			return errors.New("the room is a width and a height in points, such as 307x208")
		}
		return nil
	})
	return room
}

// fitted draws a figure for its room in a handout, on a Beamer slide, or as a PNG on any other slide.
func fitted(f figure.Figure, format, base string, room figure.Room, tell listener) (output string, err error) {
	var letters float64
	switch format {
	case "tikz":
		output, letters = f.Handout(base, room.Width)
	case "slide":
		output, letters, err = f.Overlays(base, room)
	case "png":
		noteUndrawable(f, tell)
		var file []byte
		file, letters, err = f.SlidePNG(room)
		output = string(file)
	default:
		err = errors.New("--room is for the formats tikz, slide and png")
	}
	tell.letters(letters)
	return output, err
}
