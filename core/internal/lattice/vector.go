// Package lattice works out a free abelian group modulo some relations, exactly.
package lattice

import (
	"math/big"
	"slices"
)

// An Entry is one coordinate that is not 0. Its value is never changed in place.
type Entry struct {
	Index int
	Value *big.Int
}

// A Vector lists its entries by increasing index.
type Vector []Entry

var one = big.NewInt(1)

// Unit is the vector with 1 at an index.
func Unit(index int) Vector { return Vector{{index, one}} }

// At returns a coordinate, or nil if it is 0.
func (v Vector) At(index int) *big.Int {
	if i, found := slices.BinarySearchFunc(v, index, func(e Entry, index int) int { return e.Index - index }); found {
		return v[i].Value
	}
	return nil
}

// Plus returns v + k w.
func (v Vector) Plus(k *big.Int, w Vector) Vector {
	sum := make(Vector, 0, len(v)+len(w))
	for _, e := range w {
		for len(v) > 0 && v[0].Index < e.Index {
			sum = append(sum, v[0])
			v = v[1:]
		}
		value := new(big.Int).Mul(k, e.Value)
		if len(v) > 0 && v[0].Index == e.Index {
			value = value.Add(value, v[0].Value)
			v = v[1:]
		}
		if value.Sign() != 0 {
			sum = append(sum, Entry{e.Index, value})
		}
	}
	return append(sum, v...)
}
