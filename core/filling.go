package core

// This file writes a cycle of a block as a combination of squares, or shows that
// none will do. A cycle is a signed sum of cells that adds up to 0 in every row
// and column, and a square counts as a − b + c − d.
//
// A cycle that is 0 outside a spanning tree is 0 everywhere, so it is enough to
// clear the cells outside the tree. Call the tree's cells settled. A square with
// three settled corners settles the fourth: subtracting a multiple of the square
// clears that corner, and changes only cells that were settled earlier. On most
// boards this settles everything. Only the cells that are left need linear
// algebra, and only among them can there be a hole.
//
//	a b .
//	d c p
//	. q r
//
// Here the tree is a, b, d, p and q. The square (c, d, a, b) settles c, and then
// (r, q, c, p) settles r. To solve a − b + q − r + p − d, go backwards. Adding
// the second square clears r and leaves a − b + c − d, which is the first square.

import (
	"math/big"
	"slices"

	"meander/core/internal/lattice"
)

// A filling is a block with missing corners, with its squares filled in. It
// knows a cell by its index in cells, and a square by its cells in order round it.
type filling struct {
	grid            *Grid
	cells           []Element       // each by its first element
	index           map[Element]int // in cells
	settled         []bool          // by cell
	settlingSquares [][4]int        // in the order found; each settles its first corner

	unknowns  []int             // the cells that were not settled
	unknownAt []int             // by cell, its index in unknowns
	relations [][4]int          // the squares that touch them
	quotient  *lattice.Quotient // sums of unknowns, modulo the relations
}

// A linePair is two rows, or two columns, as the places where other lines cross
// both. Any two of its crossings make a square.
type linePair []crossing

// A crossing is the two cells in which one line crosses a linePair.
type crossing [2]int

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
	pairs := f.linePairs(b)
	// A cell settled on one pair may help another, so go round until nothing changes.
	for {
		before := len(f.settlingSquares)
		pairs = slices.DeleteFunc(pairs, f.settle)
		if len(f.settlingSquares) == before {
			break
		}
	}
	f.relateUnknowns(pairs)
	return f
}

// linePairs lists the pairs of rows that hold a square, or of columns if the columns are fewer.
func (f *filling) linePairs(b Block) []linePair {
	lines, crossLines := b.Rows, b.Columns
	lineOf, crossLineOf := f.grid.Row, f.grid.Column
	if len(lines) > len(crossLines) {
		lines, crossLines = crossLines, lines
		lineOf, crossLineOf = crossLineOf, lineOf
	}
	type place struct{ line, cell int }
	onCrossLine := make([][]place, len(crossLines))
	for cell, e := range f.cells {
		i, _ := slices.BinarySearch(lines, lineOf(e))
		j, _ := slices.BinarySearch(crossLines, crossLineOf(e))
		onCrossLine[j] = append(onCrossLine[j], place{i, cell})
	}
	pairs := make([]linePair, len(lines)*len(lines))
	for _, places := range onCrossLine {
		for _, p := range places {
			for _, q := range places {
				if p.line < q.line {
					k := p.line*len(lines) + q.line
					pairs[k] = append(pairs[k], crossing{p.cell, q.cell})
				}
			}
		}
	}
	return slices.DeleteFunc(pairs, func(pair linePair) bool { return len(pair) < 2 })
}

func (f *filling) bothSettled(c crossing) bool { return f.settled[c[0]] && f.settled[c[1]] }

// settle settles what it can on a pair of lines, and reports whether that is all
// of it. A crossing with both cells settled gives two corners of a square, so
// any other crossing needs only one settled cell to settle its second.
func (f *filling) settle(pair linePair) bool {
	k := slices.IndexFunc(pair, f.bothSettled)
	if k < 0 {
		return false
	}
	base := pair[k]
	all := true
	for _, c := range pair {
		for side := range 2 {
			other := 1 - side
			if !f.settled[c[side]] && f.settled[c[other]] {
				f.settled[c[side]] = true
				f.settlingSquares = append(f.settlingSquares, [4]int{c[side], c[other], base[other], base[side]})
			}
		}
		all = all && f.bothSettled(c)
	}
	return all
}

// A square counts as a − b + c − d.
var cornerSigns = [4]*big.Int{big.NewInt(1), big.NewInt(-1), big.NewInt(1), big.NewInt(-1)}

// relateUnknowns sets up the linear algebra for the cells that were not settled.
// On each pair of lines it takes only the squares through one base crossing,
// since any other square there is the difference of two of those.
func (f *filling) relateUnknowns(pairs []linePair) {
	f.unknownAt = make([]int, len(f.cells))
	for cell, settled := range f.settled {
		if !settled {
			f.unknownAt[cell] = len(f.unknowns)
			f.unknowns = append(f.unknowns, cell)
		}
	}
	var vectors []lattice.Vector
	for _, pair := range pairs {
		base := pair[0]
		if k := slices.IndexFunc(pair, f.bothSettled); k >= 0 {
			base = pair[k]
		}
		for _, c := range pair {
			if c == base || f.bothSettled(c) {
				continue
			}
			var vector lattice.Vector
			square := [4]int{c[0], c[1], base[1], base[0]}
			for k, cell := range square {
				if !f.settled[cell] {
					vector = vector.Plus(cornerSigns[k], lattice.Unit(f.unknownAt[cell]))
				}
			}
			vectors = append(vectors, vector)
			f.relations = append(f.relations, square)
		}
	}
	f.quotient = lattice.Divide(len(f.unknowns), vectors)
}

// solve writes a cycle as a combination of squares, or returns the hole that
// prevents it. Each element of the cycle must be the first of its cell.
func (f *filling) solve(cycle []multiple) (terms []Term, obstacle *lattice.Factor) {
	rest := make([]*big.Int, len(f.cells)) // what the terms so far leave of the cycle; nil is 0
	var onUnknowns lattice.Vector
	for _, m := range cycle {
		cell := f.index[m.element]
		rest[cell] = big.NewInt(m.times)
		if !f.settled[cell] {
			onUnknowns = onUnknowns.Plus(rest[cell], lattice.Unit(f.unknownAt[cell]))
		}
	}
	subtract := func(square [4]int, times *big.Int) {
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
	combination, obstacle := f.quotient.Solve(onUnknowns)
	if obstacle != nil {
		return nil, obstacle
	}
	for _, e := range combination {
		subtract(f.relations[e.Index], e.Value)
	}
	// The unknowns are now 0. A square that clears a settled cell changes only
	// cells that were settled before it, so the latest goes first.
	for _, square := range slices.Backward(f.settlingSquares) {
		if times := rest[square[0]]; times != nil && times.Sign() != 0 {
			subtract(square, new(big.Int).Set(times))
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

// weights turns a hole into weights on the elements, under which every square
// is 0 modulo the hole's order. Settled cells weigh 0.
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
