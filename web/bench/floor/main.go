//go:build js

// Floor is the smallest program with Ebiten, freetype and the two fonts. The
// benchmark measures Meander against it.
package main

import (
	"image"
	"image/color"
	"log"
	"syscall/js"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"github.com/golang/freetype/truetype"
	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
)

type game struct {
	glyphs *ebiten.Image
	drawn  bool
}

func (*game) Update() error              { return nil }
func (*game) Layout(w, h int) (int, int) { return w, h }

func (g *game) Draw(screen *ebiten.Image) {
	screen.Fill(color.White)
	screen.DrawImage(g.glyphs, nil)
	if !g.drawn {
		g.drawn = true
		js.Global().Call("firstFrame")
	}
}

func main() {
	glyphs := image.NewRGBA(image.Rect(0, 0, 64, 64))
	pen := font.Drawer{Dst: glyphs, Src: image.Black, Dot: fixed.P(8, 40)}
	for _, file := range [][]byte{liberationserifitalic.TTF, liberationserifregular.TTF} {
		f, err := truetype.Parse(file)
		if err != nil {
			log.Fatal(err)
		}
		pen.Face = truetype.NewFace(f, &truetype.Options{Size: 32, GlyphCacheEntries: 1})
		pen.DrawString("a")
	}
	if err := ebiten.RunGame(&game{glyphs: ebiten.NewImageFromImage(glyphs)}); err != nil {
		log.Fatal(err)
	}
}
