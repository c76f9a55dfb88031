package notation_test

import (
	"fmt"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/testing/gen"
)

// fullBoard makes a board with an element in each cell, and a word that uses each element once.
func fullBoard(rows, columns int) core.Problem {
	var cells [][2]int
	for i := range rows * columns {
		cells = append(cells, [2]int{i / columns, i % columns})
	}
	p := gen.FromCells(cells)
	for e := range p.Names {
		p.Word = append(p.Word, core.Letter{Element: core.Element(e), Sign: 1})
	}
	return p
}

// BenchmarkRead reads each form at two sizes ten times apart.
// Where time grows linearly, ns/element is about the same at both.
func BenchmarkRead(b *testing.B) {
	for _, form := range boardForms {
		benchmarkSizes(b, form.name+"/two rows", func(elements int) string { return form.textOf(fullBoard(2, elements/2)) })
		benchmarkSizes(b, form.name+"/two columns", func(elements int) string { return form.textOf(fullBoard(elements/2, 2)) })
	}
	benchmarkSizes(b, "formulas", func(elements int) string {
		return fmt.Sprintf("A: 1..%d\nf(n) = n mod 2\nh(n) = n div 2\nword: 1", elements)
	})
	benchmarkSizes(b, "GAP session", func(elements int) string {
		p := fullBoard(2, elements/2)
		for e := range p.Names {
			p.Names[e] = fmt.Sprintf("F.%d", e+1)
		}
		functions := asFibres("gap> %s := [%s];;", "[%s]", ",", ",")(p)
		return fmt.Sprintf("gap> F := FreeGroup(%d);;\n%s\ngap> w := F.1*F.2;;", elements, functions)
	})
	benchmarkSizes(b, "GAP images", func(elements int) string {
		return asMap("%s := Transformation([%s]);", "1%[3]d", ",")(fullBoard(2, elements/2)) + "\nw := 1;"
	})
}

func benchmarkSizes(b *testing.B, name string, write func(elements int) string) {
	b.Helper()
	for _, elements := range []int{5_000, 50_000} {
		b.Run(fmt.Sprintf("%s/%d", name, elements), func(b *testing.B) {
			text := write(elements)
			for b.Loop() {
				if _, err := notation.Parse(text, notation.CommandLimits()); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*elements), "ns/element")
		})
	}
}
