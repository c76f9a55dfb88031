package core_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/internal/testing/gen"
)

// partitions lists the partitions of n elements, each as a table of fibres.
func partitions(n int) [][]int {
	all := [][]int{{}}
	for range n {
		var longer [][]int
		for _, p := range all {
			for fibre := 0; fibre <= slices.Max(append([]int{-1}, p...))+1; fibre++ {
				longer = append(longer, append(slices.Clone(p), fibre))
			}
		}
		all = longer
	}
	return all
}

func composed(f, h []int, a, b int) bool {
	for c := range f {
		if f[a] == f[c] && h[c] == h[b] {
			return true
		}
	}
	return false
}

func TestCommuteAgreesWithComposingTheRelations(t *testing.T) {
	for n, bell := range []int{1, 1, 2, 5, 15, 52} {
		if len(partitions(n)) != bell {
			t.Fatalf("%d partitions of %d elements", len(partitions(n)), n)
		}
		for _, f := range partitions(n) {
			for _, h := range partitions(n) {
				want := true
				var cells [][2]int
				for a := range n {
					cells = append(cells, [2]int{f[a], h[a]})
					for b := range n {
						want = want && composed(f, h, a, b) == composed(h, f, a, b)
					}
				}
				if gen.Grid(gen.FromCells(cells)).Commute() != want {
					t.Errorf("f=%v h=%v: want %v", f, h, want)
				}
			}
		}
	}
}

func TestWitnessCannotBeCompleted(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		g, count := gen.Grid(p), 0
		for row := range p.F {
			for column := range p.H {
				a, b, c, ok := g.Witness(row, column)
				if !ok {
					continue
				}
				count++
				if g.Row(a) != row || g.Column(a) != g.Column(b) || g.Row(b) != g.Row(c) || g.Cell(row, g.Column(c)) != nil {
					t.Fatal(row, column)
				}
			}
		}
		for _, b := range g.Blocks() {
			count -= b.Missing
		}
		if count != 0 {
			t.Fatal("the blocks miscount their missing corners")
		}
	})
}
