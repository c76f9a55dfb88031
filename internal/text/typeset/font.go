package typeset

import (
	"slices"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
)

// Family names the fonts for CSS and SVG. All have the metrics of Times.
const Family = "Liberation Serif, Times New Roman, Times, serif"

// FontFile returns the TrueType file of the upright or the italic font.
func FontFile(italic bool) []byte {
	if italic {
		return liberationserifitalic.TTF
	}
	return liberationserifregular.TTF
}

var upright, italics = parsed(false), parsed(true)

func parsed(italic bool) func() *truetype.Font {
	return sync.OnceValue(func() *truetype.Font {
		f, err := truetype.Parse(FontFile(italic))
		if err != nil {
			panic(err) // the files are embedded
		}
		return f
	})
}

// Font returns the upright or the italic font.
func Font(italic bool) *truetype.Font {
	if italic {
		return italics()
	}
	return upright()
}

// Lacking returns the characters of s that the fonts cannot draw.
func Lacking(s string) (lacking []rune) {
	for _, c := range s {
		if (Font(true).Index(c) == 0 || Font(false).Index(c) == 0) && !slices.Contains(lacking, c) {
			lacking = append(lacking, c)
		}
	}
	return lacking
}

// unit is the size at which glyphs are measured.
const unit = 2048

// Advance is a character's width in ems. One that the fonts lack is given a full em.
func Advance(c rune, italic bool) float64 {
	f := Font(italic)
	if i := f.Index(c); i != 0 {
		return float64(f.HMetric(unit, i).AdvanceWidth) / unit
	}
	return 1
}

// overhang is how far an italic letter leans out of its width, on each side.
func overhang(c rune) (left, right float64) {
	var g truetype.GlyphBuf
	if f := Font(true); g.Load(f, unit, f.Index(c), font.HintingNone) != nil {
		return 0, 0
	}
	return max(0, -float64(g.Bounds.Min.X)/unit), max(0, float64(g.Bounds.Max.X-g.AdvanceWidth)/unit)
}

// Style is the font's style in CSS.
func Style(italic bool) string {
	if italic {
		return "italic"
	}
	return "normal"
}
