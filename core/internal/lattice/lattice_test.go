package lattice_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core/internal/lattice"
	"meander/internal/testing/gen"
)

func vector(values []int64) (v lattice.Vector) {
	for i, value := range values {
		v = v.Plus(big.NewInt(value), lattice.Unit(i))
	}
	return v
}

func TestInvariantFactors(t *testing.T) {
	for want, rows := range map[string][][]int64{"[2 6 12]": {{2, 4, 4}, {-6, 6, 12}, {10, -4, -16}}, "[6 0]": {{2}, {0, 3}}, "[0 0 0]": nil} {
		var relations []lattice.Vector
		var orders []*big.Int
		for _, row := range rows {
			relations = append(relations, vector(row))
		}
		for _, f := range lattice.Divide(3, relations).Factors {
			orders = append(orders, f.Order)
		}
		if got := fmt.Sprint(lattice.Invariants(orders)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func vanishes(f *lattice.Factor, v lattice.Vector) bool {
	sum := new(big.Int)
	for _, e := range v {
		if w := f.Weights.At(e.Index); w != nil {
			sum.Add(sum, new(big.Int).Mul(w, e.Value))
		}
	}
	return sum.Sign() == 0 || f.Order.Sign() != 0 && sum.Mod(sum, f.Order).Sign() == 0
}

func TestSolveProvesItsAnswerEitherWay(t *testing.T) {
	random := rapid.Map(rapid.SliceOfN(rapid.Int64Range(-6, 6), 4, 4), vector)
	gen.Check(t, func(t *rapid.T) {
		relations, x := rapid.SliceOfN(random, 0, 7).Draw(t, "relations"), random.Draw(t, "x")
		combination, obstacle := lattice.Divide(4, relations).Solve(x)
		if obstacle != nil {
			if vanishes(obstacle, x) || slices.ContainsFunc(relations, func(r lattice.Vector) bool { return !vanishes(obstacle, r) }) {
				t.Fatal("the factor does not tell x from the relations")
			}
			return
		}
		for _, e := range combination {
			x = x.Plus(new(big.Int).Neg(e.Value), relations[e.Index])
		}
		if len(x) > 0 {
			t.Fatal("the combination is not x")
		}
	})
}
