package board

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Options say how to draw the board.
type Options struct {
	Theme       *scene.Theme
	Window      scene.Rect // the part in view
	Light       story.Spotlight
	Editable    bool           // whether to draw the two + that start a new row or column
	HideMissing bool           // whether to leave the missing corners unmarked, where they would give an answer away
	Offered     []core.Element // if not nil, the only elements that can be picked
	Held        *core.Element  // the element that is on its way to another place
	Merging     *axis.Cell     // the label that is on its way to another, with whose line its own will merge
	Pushing     *Pushing
	Pointer     *scene.Point // where the pointer is carrying what is in hand, or nil
	Target      *axis.Cell   // where what is in hand would land
	Safe        [2][]int     // the rows and the columns in whose cells the held element keeps the word in both kernels
	Vacant      []bool       // by element, on a board that is being built: whether it only holds a place, and is drawn as a +
}

const (
	roleBand int32 = 1 + iota
	roleRule
	roleBlock
	roleMissing
	roleEdge
	roleChip
	roleName
	roleGhost
	roleWeight
	roleCover
	roleLabel
	roleTarget
	roleSquare
	roleSafe
	roleLeg
	roleGrip
	roleWanted
	roleInside
)

const (
	layerGrid int8 = iota
	layerEdge
	layerLeg
	layerChip
	layerWeight
	layerCover
	layerHeld int8 = 60 // over the stage too
)

type drawing struct {
	*Layout
	Options
	scene       scene.Scene
	first, last axis.Cell
	grid        scene.Rect // the part of the grid in view
}

// Draw draws the part of the board that is in view.
func (l *Layout) Draw(o Options) scene.Scene {
	d := &drawing{Layout: l, Options: o}
	d.first, d.last = l.Visible(o.Window)
	d.grid = l.Rect(d.first).Join(l.Rect(d.last))
	if len(l.Chips) > 0 {
		d.bands()
		d.rules()
		if d.Vacant == nil {
			d.blocks()
			d.missingCorners()
		}
		d.safeCells()
		d.squares()
		d.inside()
		d.edges()
		d.tour()
		d.chips()
	}
	d.labels()
	return d.scene
}

func (d *drawing) add(role int32, index int, it scene.Item) {
	it.Key = scene.Key{Role: role, Index: int32(index)}
	d.scene = append(d.scene, it)
}

func box(r scene.Rect, layer int8, radius float64, fill scene.Color) scene.Item {
	return scene.Item{Layer: layer, At: r.Centre(), Size: r.Size().Mul(0.5), Radius: radius, Fill: fill}
}

func disc(centre scene.Point, radius float64, layer int8, fill scene.Color) scene.Item {
	return box(scene.Around(centre, scene.Pt(radius, radius)), layer, radius, fill)
}

func outlined(it scene.Item, stroke scene.Color, weight float64) scene.Item {
	it.Stroke, it.Weight = stroke, weight
	return it
}

func translucent(c scene.Color, alpha uint8) scene.Color {
	c.A = alpha
	return c
}

// query returns the question mark on a missing corner.
func query(centre scene.Point, layer int8, fill scene.Color) scene.Item {
	return text(typeset.Span{Base: "?"}, centre.Add(scene.Pt(0, 1.2)), 16, layer, fill)
}

func text(s typeset.Span, centre scene.Point, em float64, layer int8, fill scene.Color) scene.Item {
	return scene.Item{Shape: scene.Label, Layer: layer, Text: typeset.Text{s}, At: centre.Add(scene.Pt(0, 0.25*em)), Em: em, Align: 0.5, Fill: fill}
}

// bands tints the row and the column in play.
func (d *drawing) bands() {
	at := axis.Cell{Row: d.Light.Row, Column: d.Light.Column}
	if d.Target != nil {
		at = *d.Target
	}
	if r := d.grid; at.Row >= d.first.Row && at.Row <= d.last.Row {
		r.Min.Y, r.Max.Y = d.ys[at.Row], d.ys[at.Row+1]
		d.add(roleBand, 0, box(r, layerGrid, 0, translucent(d.Theme.F, 30)))
	}
	if r := d.grid; at.Column >= d.first.Column && at.Column <= d.last.Column {
		r.Min.X, r.Max.X = d.xs[at.Column], d.xs[at.Column+1]
		d.add(roleBand, 1, box(r, layerGrid, 0, translucent(d.Theme.H, 30)))
	}
}

func (d *drawing) safeCells() {
	for _, r := range d.Safe[0] {
		for _, c := range d.Safe[1] {
			if cell := d.Rect(axis.Cell{Row: r, Column: c}); !cell.Meet(d.Window).Empty() {
				d.add(roleSafe, r<<12|c, box(cell.Grow(-2), layerGrid, 5, translucent(d.Theme.Good, 46)))
			}
		}
	}
}

// rules draws the lines of the grid.
func (d *drawing) rules() {
	rule := func(index int, at, size scene.Point) {
		d.add(roleRule, index, scene.Item{Shape: scene.Line, At: at, Size: size, Stroke: d.Theme.Rule, Weight: 1})
	}
	for r := d.first.Row; r <= d.last.Row+1; r++ {
		rule(2*r, scene.Pt(d.grid.Min.X, d.ys[r]), scene.Pt(d.grid.Size().X, 0))
	}
	for c := d.first.Column; c <= d.last.Column+1; c++ {
		rule(2*c+1, scene.Pt(d.xs[c], d.grid.Min.Y), scene.Pt(0, d.grid.Size().Y))
	}
}

// runs cuts increasing numbers into stretches without gaps, and keeps those that meet a range.
func runs(numbers []int, low, high int) (stretches [][2]int) {
	for _, n := range numbers {
		if last := len(stretches) - 1; last >= 0 && stretches[last][1] == n-1 {
			stretches[last][1] = n
		} else {
			stretches = append(stretches, [2]int{n, n})
		}
	}
	return slices.DeleteFunc(stretches, func(s [2]int) bool { return s[1] < low || s[0] > high })
}

// blocks outlines each block, in pieces if its rows or columns are not neighbours.
func (d *drawing) blocks() {
	t := d.Theme
	for _, b := range d.story.Grid.Blocks() {
		for _, rows := range runs(b.Rows, d.first.Row, d.last.Row) {
			for _, columns := range runs(b.Columns, d.first.Column, d.last.Column) {
				r := d.Rect(axis.Cell{Row: rows[0], Column: columns[0]}).Join(d.Rect(axis.Cell{Row: rows[1], Column: columns[1]})).Meet(d.Window.Grow(d.slot))
				if r.Meet(d.Window.Grow(-2)).Empty() { // The window only touches this block.
					continue
				}
				d.add(roleBlock, rows[0]<<12|columns[0], outlined(box(r, layerEdge, 4, scene.Color{}), t.Muted, 1.2*t.Weight))
			}
		}
	}
}

// missingCorners marks each missing corner faintly, and lights those that the caption speaks of.
func (d *drawing) missingCorners() {
	if d.HideMissing {
		return
	}
	t := d.Theme
	gap := d.Light.Gap
	missing := d.Missing(d.Window)
	if gap != nil && d.Held != nil && !slices.Contains(missing, gap.Missing) { // The held element is about to leave it.
		missing = append(missing, gap.Missing)
	}
	for _, c := range missing {
		if d.Pushing != nil && slices.Contains(d.Pushing.Wanted, c) {
			continue
		}
		at := d.Rect(c).Centre()
		index := 2 * (c.Row<<12 | c.Column)
		mark := outlined(disc(at, 6, layerChip, scene.Color{}), t.Muted.Mix(t.Panel, 0.6), 1)
		if gap != nil && gap.Missing == c || slices.Contains(d.Light.MissingCorners, c) {
			mark = outlined(disc(at, 12, layerChip, t.Bad.Mix(t.Panel, 0.88)), t.Bad, 1.5*t.Weight)
			d.add(roleMissing, index+1, query(at, layerChip, t.Bad))
		}
		d.add(roleMissing, index, mark)
	}
}
