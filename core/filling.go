package core

import (
	"math/big"
	"slices"

	"meander/core/internal/lattice"
)

// A filling is a block with missing corners, with its squares filled in. It
// writes a cycle of the block as a combination of squares, or shows that none will do.
//
// A cycle is fixed by its cells outside a spanning tree. A square with three
// corners settled settles the fourth, which on most boards settles everything.
// Only the cells that are left need linear algebra.
type filling struct {
	grid     *Grid
	cells    []Element       // each by its first element
	index    map[Element]int // in cells
	settled  []bool
	settlers [][4]int // in order; each square settles its first corner

	unknowns  []int    // the cells left
	unknownAt []int    // by cell
	relations [][4]int // the squares that touch them
	quotient  *lattice.Quotient
}

// A ladder is two parallel lines, as the pairs of cells in which others cross both.
// Any two of its rungs make a square.
type ladder [][2]int

func newFilling(g *Grid, b Block, tree *forest) *filling {
	f := &filling{grid: g, index: map[Element]int{}}
	for _, r := range b.Rows {
		for _, e := range g.f[r] {
			if g.leads(e) {
				f.index[e] = len(f.cells)
				f.cells = append(f.cells, e)
				f.settled = append(f.settled, tree.has(e))
			}
		}
	}
	ladders := f.ladders(b)
	for before := -1; before < len(f.settlers); {
		before = len(f.settlers)
		ladders = slices.DeleteFunc(ladders, f.settle)
	}
	f.divide(ladders)
	return f
}

// ladders pairs the rows, or the columns if they are fewer.
func (f *filling) ladders(b Block) (ladders []ladder) {
	lines := b.Rows
	crossings := b.Columns
	line := f.grid.Row
	crossing := f.grid.Column
	if len(lines) > len(crossings) {
		lines, crossings, line, crossing = crossings, lines, crossing, line
	}
	type place struct{ line, cell int }
	on := make([][]place, len(crossings))
	for cell, e := range f.cells {
		i, _ := slices.BinarySearch(lines, line(e))
		j, _ := slices.BinarySearch(crossings, crossing(e))
		on[j] = append(on[j], place{i, cell})
	}
	ladders = make([]ladder, len(lines)*len(lines))
	for _, places := range on {
		for _, p := range places {
			for _, q := range places {
				if k := p.line*len(lines) + q.line; p.line < q.line {
					ladders[k] = append(ladders[k], [2]int{p.cell, q.cell})
				}
			}
		}
	}
	return slices.DeleteFunc(ladders, func(l ladder) bool { return len(l) < 2 })
}

func (f *filling) firm(rung [2]int) bool { return f.settled[rung[0]] && f.settled[rung[1]] }

// settle settles what it can on a ladder, and reports whether that is all of it.
func (f *filling) settle(l ladder) bool {
	k := slices.IndexFunc(l, f.firm)
	if k < 0 {
		return false
	}
	all := true
	for _, rung := range l {
		for side := range 2 {
			if !f.settled[rung[side]] && f.settled[rung[1-side]] {
				f.settled[rung[side]] = true
				f.settlers = append(f.settlers, [4]int{rung[side], rung[1-side], l[k][1-side], l[k][side]})
			}
		}
		all = all && f.firm(rung)
	}
	return all
}

var cornerSigns = [4]*big.Int{big.NewInt(1), big.NewInt(-1), big.NewInt(1), big.NewInt(-1)}

func (f *filling) divide(ladders []ladder) {
	f.unknownAt = make([]int, len(f.cells))
	for cell, settled := range f.settled {
		if !settled {
			f.unknownAt[cell] = len(f.unknowns)
			f.unknowns = append(f.unknowns, cell)
		}
	}
	var rows []lattice.Vector
	for _, l := range ladders {
		base := l[max(0, slices.IndexFunc(l, f.firm))]
		for _, rung := range l {
			if rung == base || f.firm(rung) {
				continue
			}
			var row lattice.Vector
			square := [4]int{rung[0], rung[1], base[1], base[0]}
			for k, cell := range square {
				if !f.settled[cell] {
					row = row.Plus(cornerSigns[k], lattice.Unit(f.unknownAt[cell]))
				}
			}
			rows = append(rows, row)
			f.relations = append(f.relations, square)
		}
	}
	f.quotient = lattice.Divide(len(f.unknowns), rows)
}

// solve takes a cycle, as multiples of elements that lead their cells.
func (f *filling) solve(cycle []multiple) (terms []Term, obstacle *lattice.Factor) {
	rest := make([]*big.Int, len(f.cells))
	var x lattice.Vector
	for _, m := range cycle {
		cell := f.index[m.element]
		rest[cell] = big.NewInt(m.times)
		if !f.settled[cell] {
			x = x.Plus(rest[cell], lattice.Unit(f.unknownAt[cell]))
		}
	}
	take := func(square [4]int, times *big.Int) {
		terms = append(terms, f.term(square, times))
		for k, cell := range square {
			if rest[cell] == nil {
				rest[cell] = new(big.Int)
			}
			if k%2 == 0 {
				rest[cell].Sub(rest[cell], times)
			} else {
				rest[cell].Add(rest[cell], times)
			}
		}
	}
	combination, obstacle := f.quotient.Solve(x)
	if obstacle != nil {
		return nil, obstacle
	}
	for _, e := range combination {
		take(f.relations[e.Index], e.Value)
	}
	for _, square := range slices.Backward(f.settlers) {
		if times := rest[square[0]]; times != nil && times.Sign() != 0 {
			take(square, new(big.Int).Set(times))
		}
	}
	return terms, nil
}

// term turns four cells, in order round a square, so that the first two share a row.
func (f *filling) term(square [4]int, times *big.Int) Term {
	t := Term{f.cells[square[0]], f.cells[square[1]], f.cells[square[2]], f.cells[square[3]], times}
	if f.grid.Row(t.A) != f.grid.Row(t.B) {
		t.B, t.D = t.D, t.B
	}
	return t
}

// weights reads a factor as weights on the elements.
func (f *filling) weights(factor *lattice.Factor) Weights {
	weights := Weights{}
	for _, entry := range factor.Weights {
		w := new(big.Int).Set(entry.Value)
		cell := f.cells[f.unknowns[entry.Index]]
		if factor.Order.Sign() != 0 {
			w.Mod(w, factor.Order)
		}
		for _, e := range f.grid.Cell(f.grid.Row(cell), f.grid.Column(cell)) {
			if w.Sign() != 0 {
				weights[e] = w
			}
		}
	}
	return weights
}
