package scene

import (
	"fmt"

	"meander/internal/text/typeset"
)

// A Color is red, green, blue and opacity. The zero value paints nothing.
type Color struct{ R, G, B, A uint8 }

func rgb(hex uint32) Color { return Color{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255} }

// Hex writes the colour as #rrggbb.
func (c Color) Hex() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// Mix moves a fraction of the way to another colour. If either is transparent, only the opacity changes.
func (c Color) Mix(d Color, t float64) Color {
	switch {
	case c == d:
		return c
	case c.A == 0:
		c = Color{d.R, d.G, d.B, 0}
	case d.A == 0:
		d = Color{c.R, c.G, c.B, 0}
	}
	part := func(a, b uint8) uint8 { return uint8(mix(float64(a), float64(b), t) + 0.5) }
	return Color{part(c.R, d.R), part(c.G, d.G), part(c.B, d.B), part(c.A, d.A)}
}

// A Theme is the palette of the pictures, and of the page around them.
type Theme struct {
	Name             string
	Paper, Panel     Color // behind the stage, and behind the board
	Ink, Muted, Rule Color
	F, H             Color
	Good, Bad        Color
	Lit              Color    // behind the letter in play
	Curves           [6]Color // behind each closed curve, in turn
	Weight           float64  // multiplies the width of lines
	Faint            float64  // how far an arc out of play fades into the paper
}

var (
	Light = &Theme{
		Name: "light", Paper: rgb(0xffffff), Panel: rgb(0xf5f6f8), Ink: rgb(0x1d232b), Muted: rgb(0x5d6775), Rule: rgb(0xd6dae1),
		F: rgb(0x0a67ae), H: rgb(0xb05600), Good: rgb(0x14703a), Bad: rgb(0xc8104e), Lit: rgb(0xffe49a),
		Curves: [6]Color{rgb(0xe8e0fa), rgb(0xd5f0e1), rgb(0xfbdfea), rgb(0xd6eef7), rgb(0xe6f2c8), rgb(0xe6e6e0)},
		Weight: 1, Faint: 0.64,
	}
	Dark = &Theme{
		Name: "dark", Paper: rgb(0x14181e), Panel: rgb(0x1c2129), Ink: rgb(0xe9edf2), Muted: rgb(0x9ba6b5), Rule: rgb(0x39424f),
		F: rgb(0x62b4f7), H: rgb(0xffa05c), Good: rgb(0x6fd694), Bad: rgb(0xff80b0), Lit: rgb(0x65500f),
		Curves: [6]Color{rgb(0x382f57), rgb(0x1a4034), rgb(0x4b2838), rgb(0x1b3b4b), rgb(0x33421b), rgb(0x37393a)},
		Weight: 1, Faint: 0.62,
	}
	Projector = &Theme{
		Name: "projector", Paper: rgb(0xffffff), Panel: rgb(0xffffff), Ink: rgb(0x000000), Muted: rgb(0x3a3f47), Rule: rgb(0x858b94),
		F: rgb(0x0047a8), H: rgb(0xad5f00), Good: rgb(0x005a24), Bad: rgb(0xc4005a), Lit: rgb(0xffd83d),
		Curves: [6]Color{rgb(0xd8c8fb), rgb(0xb2e8c9), rgb(0xfbc4da), rgb(0xb0e1f5), rgb(0xd6eba0), rgb(0xd2d2ca)},
		Weight: 1.4, Faint: 0.48,
	}
)

func Themes() []*Theme { return []*Theme{Light, Dark, Projector} }

// ThemeNamed returns a theme by its name in links, or nil.
func ThemeNamed(name string) *Theme {
	for _, t := range Themes() {
		if t.Name == name {
			return t
		}
	}
	return nil
}

// Toned returns the colour of f or of h, or else the plain colour given.
func (t *Theme) Toned(tone typeset.Tone, plain Color) Color {
	switch tone {
	case typeset.F:
		return t.F
	case typeset.H:
		return t.H
	default:
		return plain
	}
}
