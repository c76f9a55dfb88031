// Package axis tells the board's rows, which are the fibres of f, from its columns, which are those of h.
// It also names the cells where they meet.
package axis

import (
	"meander/core"
	"meander/internal/text/typeset"
)

// An Axis is the rows or the columns. It can index an array of two.
type Axis uint8

const (
	Rows    Axis = iota // by f, whose arcs lie below the word
	Columns             // by h, whose arcs lie above it
)

var Both = [2]Axis{Rows, Columns}

func (a Axis) Other() Axis { return Columns - a }

func (a Axis) Noun() string { return [2]string{"row", "column"}[a] }

// Colour names the colour of the axis's arcs.
func (a Axis) Colour() string { return [2]string{"blue", "orange"}[a] }

func (a Axis) Function() string { return [2]string{"f", "h"}[a] }

func (a Axis) Tone() typeset.Tone { return [2]typeset.Tone{typeset.F, typeset.H}[a] }

// Fibres returns a problem's rows or its columns.
func (a Axis) Fibres(p core.Problem) core.Fibres { return [2]core.Fibres{p.F, p.H}[a] }

// Of returns the number of an element's row or of its column.
func (a Axis) Of(g *core.Grid, e core.Element) int {
	if a == Rows {
		return g.Row(e)
	}
	return g.Column(e)
}

// A Cell is where a row meets a column. It may be empty.
type Cell struct{ Row, Column int }

// CellOf returns the cell that holds an element.
func CellOf(g *core.Grid, e core.Element) Cell { return Cell{g.Row(e), g.Column(e)} }

// Line returns the cell's row or its column.
func (c Cell) Line(by Axis) int { return [2]int{c.Row, c.Column}[by] }
