// Package axis tells the board's rows, which are the fibres of f, from its columns, which are those of h.
package axis

import "meander/internal/text/typeset"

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
