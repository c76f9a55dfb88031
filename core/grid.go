package core

import (
	"fmt"
	"sync"
)

// A Grid puts each element in the row of its f-fibre and the column of its
// h-fibre. The slices that its methods return must not be changed.
type Grid struct {
	f, h     Fibres
	row, col []int32
	cells    map[uint64][]Element
	leading  []bool // by element: a large board would spend much of its time asking cells
	blocks   []Block
	blockOf  []int             // by row
	fillings func() []*filling // by block, worked out when first needed
}

// NewGrid returns the problem's grid, or an error if F or H is not a
// partition of its elements.
func NewGrid(p Problem) (*Grid, error) {
	g := &Grid{f: p.F, h: p.H, cells: make(map[uint64][]Element, len(p.Names))}
	var err error
	if g.row, err = p.F.index(len(p.Names)); err != nil {
		return nil, fmt.Errorf("f: %w", err)
	}
	if g.col, err = p.H.index(len(p.Names)); err != nil {
		return nil, fmt.Errorf("h: %w", err)
	}
	g.leading = make([]bool, len(p.Names))
	for r, fibre := range p.F {
		for _, e := range fibre {
			key := cellKey(r, g.Column(e))
			cell := g.cells[key]
			g.leading[e] = cell == nil
			g.cells[key] = append(cell, e)
		}
	}
	g.findBlocks()
	g.fillings = sync.OnceValue(g.fillBlocks)
	return g, nil
}

func cellKey(row, column int) uint64 { return uint64(row)<<32 | uint64(column) }

// Row is f(e).
func (g *Grid) Row(e Element) int { return int(g.row[e]) }

// Column is h(e).
func (g *Grid) Column(e Element) int { return int(g.col[e]) }

// Cell returns the elements where a row meets a column, in the row's order.
func (g *Grid) Cell(row, column int) []Element { return g.cells[cellKey(row, column)] }

// leads reports whether e is the first element of its cell.
func (g *Grid) leads(e Element) bool { return g.leading[e] }
