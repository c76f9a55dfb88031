package view

import (
	"strconv"

	"meander/internal/proof/axis"
)

// A Handle names a control on the board.
type Handle struct {
	Kind HandleKind
	Name string
}

// A HandleKind is what a control stands for. It is also the name of its data attribute.
type HandleKind string

// The kinds of control.
const (
	Element HandleKind = "element" // by its name
	Fibre   HandleKind = "fibre"   // a label, as in "f:2"
	Leg     HandleKind = "leg"     // as in "f:3-4"
	Cell    HandleKind = "cell"    // of a board being built, by row and column, as in "2:3"
)

// FibreHandle names the label of a row or a column.
func FibreHandle(by axis.Axis, i int) Handle {
	if by == axis.Rows {
		return Handle{Fibre, "f:" + strconv.Itoa(i+1)}
	}
	return Handle{Fibre, "h:" + strconv.Itoa(i+1)}
}
