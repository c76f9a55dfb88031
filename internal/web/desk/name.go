package desk

import (
	"slices"

	"meander/core"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
)

// PointAtName lights the element whose name in a text has some typeset key. Any other key lights none.
func (d *Desk) PointAtName(key string) {
	if key != d.pointedName {
		d.pointedName = key
		d.Display.Redraw()
	}
}

func (d *Desk) drawPointedName(c *figure.Content) {
	if d.pointedName == "" {
		return
	}
	if e := slices.IndexFunc(c.Story.Problem.Names, func(name string) bool { return typeset.Name(name).Key() == d.pointedName }); e >= 0 {
		c.Board.Light.New = core.Element(e)
		c.Board.Light.Elements = []core.Element{core.Element(e)}
		c.Stage.Focus.Elements = c.Board.Light.Elements
	}
}
