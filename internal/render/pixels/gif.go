package pixels

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"

	"meander/internal/render/scene"
)

// A GIF is written a frame at a time, so that a page can show progress and stop. All frames share one palette,
// and each holds only the pixels that differ from the frame before.
type GIF struct {
	palette  color.Palette
	nearest  map[color.RGBA]uint8
	previous *image.RGBA
	file     bytes.Buffer
}

const (
	unchanged = 255 // the transparent index
	// A file with a full palette opens with this many bytes, and ends with one.
	headerBytes = 13 + 3*256
	trailer     = ";"
	loopForEver = "!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
)

// NewGIF starts a file for pictures in a theme.
func NewGIF(theme *scene.Theme) *GIF {
	return &GIF{palette: paletteOf(theme), nearest: map[color.RGBA]uint8{}}
}

// paletteOf returns a palette with a ramp from each background to each ink that is drawn on it, for soft edges and fades.
func paletteOf(t *scene.Theme) (palette color.Palette) {
	ramp := func(ground scene.Color, steps int, inks ...scene.Color) {
		for _, ink := range inks {
			for i := 1; i <= steps; i++ {
				c := ground.Mix(ink, float64(i)/float64(steps))
				palette = append(palette, color.RGBA{R: c.R, G: c.G, B: c.B, A: 255})
			}
		}
	}
	ramp(t.Paper, 1, t.Paper, t.Panel, t.Rule)
	ramp(t.Paper, 20, t.Ink, t.F, t.H)
	ramp(t.Paper, 10, t.Muted, t.Bad, t.Good, t.Lit)
	ramp(t.Panel, 8, t.F, t.H, t.Lit)
	ramp(t.Lit, 8, t.Ink, t.F, t.H)
	for _, tint := range t.Curves {
		ramp(t.Paper, 3, tint)
		ramp(tint, 6, t.Ink)
		ramp(tint, 4, t.F, t.H)
	}
	for len(palette) < unchanged {
		palette = append(palette, palette[0])
	}
	return append(palette, color.RGBA{})
}

// Add appends a frame that shows a picture for some milliseconds.
func (g *GIF) Add(picture *image.RGBA, milliseconds float64) error {
	var one bytes.Buffer
	err := gif.EncodeAll(&one, &gif.GIF{
		Image:    []*image.Paletted{g.changes(picture)},
		Delay:    []int{int(milliseconds / 10)},
		Disposal: []byte{gif.DisposalNone},
		Config:   image.Config{ColorModel: g.palette, Width: picture.Rect.Dx(), Height: picture.Rect.Dy()},
	})
	if err != nil {
		return err
	}
	// That is a whole file of one frame. Its frame is what lies between the header and the trailer.
	if g.file.Len() == 0 {
		g.file.Write(one.Bytes()[:headerBytes])
		g.file.WriteString(loopForEver)
	}
	g.file.Write(one.Bytes()[headerBytes : one.Len()-len(trailer)])
	return nil
}

// Bytes returns the whole file.
func (g *GIF) Bytes() []byte { return append(bytes.Clone(g.file.Bytes()), trailer...) }

// changes returns the band of rows in which a picture differs from the previous one, with the unchanged pixels transparent.
// The picture then becomes the previous one.
func (g *GIF) changes(picture *image.RGBA) *image.Paletted {
	if g.previous == nil {
		g.previous = image.NewRGBA(picture.Rect)
	}
	line := func(m *image.RGBA, y int) []byte { return m.Pix[y*m.Stride:][:m.Stride] }
	isSame := func(y int) bool { return bytes.Equal(line(picture, y), line(g.previous, y)) }
	area := picture.Rect
	for area.Dy() > 1 && isSame(area.Min.Y) {
		area.Min.Y++
	}
	for area.Dy() > 1 && isSame(area.Max.Y-1) {
		area.Max.Y--
	}
	frame := image.NewPaletted(area, g.palette)
	now, before := picture.Pix[area.Min.Y*picture.Stride:], g.previous.Pix[area.Min.Y*picture.Stride:]
	for i := range frame.Pix {
		frame.Pix[i] = unchanged
		if c := [4]byte(now[4*i:]); c != [4]byte(before[4*i:]) {
			frame.Pix[i] = g.indexOf(color.RGBA{R: c[0], G: c[1], B: c[2], A: 255})
		}
	}
	copy(g.previous.Pix, picture.Pix)
	return frame
}

func (g *GIF) indexOf(c color.RGBA) uint8 {
	index, known := g.nearest[c]
	if !known {
		index = uint8(g.palette[:unchanged].Index(c))
		g.nearest[c] = index
	}
	return index
}
