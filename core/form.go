package core

import (
	"maps"
	"math/big"
	"slices"
)

// A form is an exact linear combination of unknowns named by elements.
type form map[Element]*big.Rat

// add adds scale × other, and drops the terms that vanish.
func (f form) add(other form, scale *big.Rat) {
	for unknown, c := range other {
		term := new(big.Rat).Mul(c, scale)
		if f[unknown] != nil {
			term.Add(term, f[unknown])
		}
		if term.Sign() == 0 {
			delete(f, unknown)
		} else {
			f[unknown] = term
		}
	}
}

// at substitutes a form for each unknown.
func (f form) at(values map[Element]form) form {
	result := form{}
	for unknown, c := range f {
		result.add(values[unknown], c)
	}
	return result
}

// eliminate uses the equation zero = 0 to remove one unknown from all forms.
func eliminate(forms map[Element]form, zero form) {
	if len(zero) == 0 {
		return
	}
	pivot := slices.Max(slices.Collect(maps.Keys(zero)))
	for _, f := range forms {
		if c := f[pivot]; c != nil {
			ratio := new(big.Rat).Quo(c, zero[pivot])
			f.add(zero, ratio.Neg(ratio))
		}
	}
}
