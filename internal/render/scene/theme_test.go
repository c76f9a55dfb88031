package scene_test

import (
	"math"
	"testing"

	"meander/internal/render/scene"
)

func hue(c scene.Color) float64 {
	r, g, b := float64(c.R), float64(c.G), float64(c.B)
	return math.Atan2(math.Sqrt(3)*(g-b), 2*r-g-b) * 180 / math.Pi
}

func TestRedCannotPassForOrange(t *testing.T) {
	for _, theme := range scene.Themes() {
		if apart := hue(theme.H) - hue(theme.Bad); apart < 45 {
			t.Errorf("%s: their hues are %.0f° apart", theme.Name, apart)
		}
	}
}
