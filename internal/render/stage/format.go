package stage

import (
	"meander/internal/render/scene"
)

// A Format is a size at which the page lays the stage out, before scaling it
// to fit. There are few, so that the site can hold the opening picture in each.
type Format struct {
	Size     scene.Point
	MinWidth float64 // the narrowest stage that uses it, in CSS pixels
	MinRatio float64 // the least height for each unit of width
}

// Formats lists the formats. The last that a stage meets is the one to use.
func Formats() (formats []Format) {
	for _, class := range []struct {
		from, width float64
		heights     []float64
	}{
		{from: 0, width: 390, heights: []float64{200, 230, 300}},
		{from: 480, width: 600, heights: []float64{220, 260, 300, 330, 400, 480}},
		{from: 740, width: 880, heights: []float64{270, 320, 355, 390, 480, 580}},
	} {
		for i, height := range class.heights {
			formats = append(formats, Format{scene.Pt(class.width, height), class.from, float64(min(i, 1)) * height / class.width})
		}
	}
	return formats
}

// FormatFor returns the size at which to lay out a stage.
func FormatFor(room scene.Point) (size scene.Point) {
	for _, f := range Formats() {
		if room.X >= f.MinWidth && room.Y >= f.MinRatio*room.X {
			size = f.Size
		}
	}
	return size
}
