package lattice

import (
	"cmp"
	"math/big"
	"slices"
	"sort"
)

// A Quotient is Zⁿ modulo some relations, brought to diagonal form.
type Quotient struct {
	// Factors are its cyclic summands that are not trivial.
	Factors []Factor

	coordinates []Vector   // of each unknown, in the diagonal basis
	orders      []*big.Int // of each coordinate; 0 if no relation binds it
	proofs      []Vector   // the combination of relations that is a coordinate's diagonal entry
}

// A Factor is a map onto the integers modulo Order, or onto all of them if that is 0.
type Factor struct {
	Order   *big.Int
	Weights Vector // the value of each unknown
	index   int
}

// A rowOp records that a multiple of one relation was added to another.
type rowOp struct {
	to, from int
	times    *big.Int
}

// An elimination is the matrix of relations on its way to diagonal form.
type elimination struct {
	rows    []Vector
	open    []int    // the rows that are neither 0 nor finished
	columns []Vector // each coordinate, as a function of the unknowns
	log     []rowOp
}

// Divide returns the quotient of Zⁿ by some relations.
func Divide(n int, relations []Vector) *Quotient {
	e := &elimination{rows: slices.Clone(relations), columns: make([]Vector, n)}
	q := &Quotient{coordinates: make([]Vector, n), orders: make([]*big.Int, n), proofs: make([]Vector, n)}
	for j := range n {
		e.columns[j] = Unit(j)
		q.orders[j] = new(big.Int)
	}
	for i := range relations {
		e.open = append(e.open, i)
	}
	var finished []int
	for {
		i, pivot, ok := e.pivot()
		if !ok {
			break
		}
		if e.clearColumn(i, pivot) && e.clearRow(i, pivot) {
			finished = append(finished, i)
			e.open = slices.DeleteFunc(e.open, func(other int) bool { return other == i })
		}
	}
	proofs := e.replay(finished)
	for _, i := range finished {
		diagonal := e.rows[i][0]
		q.orders[diagonal.Index] = diagonal.Value
		q.proofs[diagonal.Index] = proofs[i]
	}
	for j, column := range e.columns {
		for _, entry := range column {
			q.coordinates[entry.Index] = append(q.coordinates[entry.Index], Entry{j, entry.Value})
		}
		if q.orders[j].CmpAbs(one) != 0 {
			q.Factors = append(q.Factors, Factor{new(big.Int).Abs(q.orders[j]), column, j})
		}
	}
	return q
}

// pivot finds a smallest entry, in a shortest row among those that have one.
// A round that leaves a remainder makes the next pivot smaller, so the rounds end.
func (e *elimination) pivot() (row int, pivot Entry, ok bool) {
	e.open = slices.DeleteFunc(e.open, func(i int) bool { return len(e.rows[i]) == 0 })
	for _, i := range e.open {
		for _, entry := range e.rows[i] {
			if !ok || cmp.Or(entry.Value.CmpAbs(pivot.Value), len(e.rows[i])-len(e.rows[row])) < 0 {
				row = i
				pivot = entry
				ok = true
			}
		}
	}
	return row, pivot, ok
}

func cancelling(value, pivot *big.Int) *big.Int {
	times := new(big.Int).Quo(value, pivot)
	return times.Neg(times)
}

// clearColumn reports whether it left the pivot alone in its column.
func (e *elimination) clearColumn(row int, pivot Entry) bool {
	alone := true
	for _, i := range e.open {
		if value := e.rows[i].At(pivot.Index); value != nil && i != row {
			op := rowOp{i, row, cancelling(value, pivot.Value)}
			e.rows[i] = e.rows[i].Plus(op.times, e.rows[row])
			e.log = append(e.log, op)
			alone = alone && e.rows[i].At(pivot.Index) == nil
		}
	}
	return alone
}

// clearRow changes coordinates, which touches no other row once the column is
// clear. It reports whether it left the pivot alone in its row.
func (e *elimination) clearRow(row int, pivot Entry) bool {
	for _, entry := range e.rows[row] {
		if entry.Index != pivot.Index {
			times := cancelling(entry.Value, pivot.Value)
			e.columns[entry.Index] = e.columns[entry.Index].Plus(times, e.columns[pivot.Index])
			e.rows[row] = e.rows[row].Plus(times, Vector{{entry.Index, pivot.Value}})
		}
	}
	return len(e.rows[row]) == 1
}

// replay writes some rows in terms of the first relations. Most rows end as 0,
// so it skips every operation that the wanted ones do not depend on.
func (e *elimination) replay(wanted []int) map[int]Vector {
	rows := map[int]Vector{}
	for _, i := range wanted {
		rows[i] = Unit(i)
	}
	var needed []rowOp
	for _, op := range slices.Backward(e.log) {
		if rows[op.to] != nil {
			needed = append(needed, op)
			rows[op.from] = Unit(op.from)
		}
	}
	for _, op := range slices.Backward(needed) {
		rows[op.to] = rows[op.to].Plus(op.times, rows[op.from])
	}
	return rows
}

// Solve writes x as a combination of the relations, or else returns a factor in which x is not 0.
func (q *Quotient) Solve(x Vector) (combination Vector, obstacle *Factor) {
	var y Vector
	for _, e := range x {
		y = y.Plus(e.Value, q.coordinates[e.Index])
	}
	for _, e := range y {
		order := q.orders[e.Index]
		if order.Sign() == 0 || new(big.Int).Rem(e.Value, order).Sign() != 0 {
			return nil, &q.Factors[slices.IndexFunc(q.Factors, func(f Factor) bool { return f.index == e.Index })]
		}
		combination = combination.Plus(new(big.Int).Quo(e.Value, order), q.proofs[e.Index])
	}
	return combination, nil
}

// Invariants returns the invariant factors of a sum of cyclic groups with some
// orders: each divides the next, none is 1, and 0 stands for infinity.
func Invariants(orders []*big.Int) []*big.Int {
	// In the chain, each factor divides the one before it. A new order changes only a factor that it
	// does not divide: that takes their least common multiple, and their common divisor moves on.
	chain := []*big.Int{}
	free := 0
	for _, order := range orders {
		if order.Sign() == 0 {
			free++
			continue
		}
		for order.Cmp(one) != 0 {
			i := sort.Search(len(chain), func(i int) bool { return new(big.Int).Rem(chain[i], order).Sign() != 0 })
			if i == len(chain) {
				chain = append(chain, order)
				break
			}
			common := new(big.Int).GCD(nil, nil, chain[i], order)
			multiple := new(big.Int).Mul(chain[i], order)
			chain[i] = multiple.Quo(multiple, common)
			order = common
		}
	}
	slices.Reverse(chain)
	for range free {
		chain = append(chain, new(big.Int))
	}
	return chain
}
