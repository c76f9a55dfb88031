// Package gen makes random problems for tests and benchmarks.
package gen

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
)

// Check runs a property with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "20210308", "rapid.checks": "400", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

// FromCells makes a problem with one element for each (row, column) listed.
func FromCells(cells [][2]int) core.Problem {
	var p core.Problem
	number := [2]map[int]int{{}, {}}
	for e, cell := range cells {
		p.Names = append(p.Names, "a"+strconv.Itoa(e+1))
		for i, f := range []*core.Fibres{&p.F, &p.H} {
			if _, seen := number[i][cell[i]]; !seen {
				number[i][cell[i]] = len(*f)
				*f = append(*f, nil)
			}
			fibre := &(*f)[number[i][cell[i]]]
			*fibre = append(*fibre, core.Element(e))
		}
	}
	return p
}

// Board draws up to three blocks, in which cells may be shared. With holes,
// cells may also be empty.
func Board(t *rapid.T, holes bool) core.Problem {
	var cells [][2]int
	counts := []int{1, 1, 1, 2, 3}
	if holes {
		counts = []int{1, 0, 1, 0, 1, 2}
	}
	for block := range rapid.IntRange(1, 3).Draw(t, "blocks") {
		rows := rapid.IntRange(1, 4).Draw(t, "rows")
		columns := rapid.IntRange(1, 4).Draw(t, "columns")
		for i := range rows * columns {
			for range max(rapid.SampledFrom(counts).Draw(t, "elements"), 1-i) {
				cells = append(cells, [2]int{4*block + i/columns, 4*block + i%columns})
			}
		}
	}
	return FromCells(rapid.Permutation(cells).Draw(t, "order"))
}

// Word draws any word.
func Word(t *rapid.T, p core.Problem, most int) core.Word {
	w := make(core.Word, rapid.IntRange(0, most).Draw(t, "length"))
	for i := range w {
		w[i] = core.Letter{Element: core.Element(rapid.IntRange(0, len(p.Names)-1).Draw(t, "element")), Sign: sign(t)}
	}
	return w
}

func sign(t *rapid.T) int8 { return rapid.SampledFrom([]int8{1, -1}).Draw(t, "sign") }

// Grid is core.NewGrid for a problem known to be well formed.
func Grid(p core.Problem) *core.Grid {
	g, err := core.NewGrid(p)
	if err != nil {
		panic(err)
	}
	return g
}

// Squares draws a symmetric quadruple.
func Squares(t *rapid.T, p core.Problem) core.Quadruple {
	g := Grid(p)
	var q core.Quadruple
	for _, l := range Word(t, p, 6) {
		a := l.Element
		b := rapid.SampledFrom(p.F[g.Row(a)]).Draw(t, "b")
		d := rapid.SampledFrom(p.H[g.Column(a)]).Draw(t, "d")
		if cell := g.Cell(g.Row(d), g.Column(b)); cell != nil {
			q = append(q, core.Square{A: a, B: b, C: rapid.SampledFrom(cell).Draw(t, "c"), D: d, Sign: l.Sign})
		}
	}
	return q
}

// KernelWord draws a word in both kernels, often unreduced and sometimes
// empty. It multiplies conjugates of closed walks along rows and columns, so
// it does not presuppose the theorem.
func KernelWord(t *rapid.T, p core.Problem) core.Word {
	g := Grid(p)
	var w core.Word
	for range rapid.IntRange(0, 3).Draw(t, "factors") {
		first := rapid.SampledFrom(slices.Concat(p.F...)).Draw(t, "first")
		var walk, closed core.Word
		for a, steps := first, rapid.IntRange(1, 8).Draw(t, "steps"); steps > 0; steps-- {
			b := rapid.SampledFrom(p.F[g.Row(a)]).Draw(t, "along the row")
			walk = append(walk, core.Letter{Element: a, Sign: 1}, core.Letter{Element: b, Sign: -1})
			if g.Column(b) == g.Column(first) {
				closed = walk
			}
			a = rapid.SampledFrom(p.H[g.Column(b)]).Draw(t, "along the column")
		}
		u := Word(t, p, 2)
		w = slices.Concat(w, u, closed, u.Inverse())
	}
	if rapid.Bool().Draw(t, "reduced") {
		return w.Reduce()
	}
	return w
}

// Long makes a word of about the given length in both kernels, on a full
// board with size rows and size columns. It does not mirror itself, which is
// the algorithm's dearer case.
func Long(size, letters int) core.Problem {
	var cells [][2]int
	for i := range size * size {
		cells = append(cells, [2]int{i / size, i % size})
	}
	p := FromCells(cells)
	random := rand.New(rand.NewPCG(1, 2))
	p.Word = make(core.Word, 0, letters)
	for len(p.Word)+4 <= letters {
		q := make(core.Quadruple, min(1+random.IntN(25), (letters-len(p.Word))/4))
		for k := range q {
			r1 := random.IntN(size) * size
			r2 := random.IntN(size) * size
			c1 := random.IntN(size)
			c2 := random.IntN(size)
			q[k] = core.Square{A: core.Element(r1 + c1), B: core.Element(r1 + c2), C: core.Element(r2 + c2), D: core.Element(r2 + c1), Sign: int8(1 - 2*random.IntN(2))}
		}
		p.Word = append(p.Word, q.Word()...)
	}
	return p
}

// Rings draws up to three blocks, each a ring of rows and columns with a few
// more elements, which may share cells or fill the ring's hole.
func Rings(t *rapid.T) core.Problem {
	var cells [][2]int
	for block := range rapid.IntRange(1, 3).Draw(t, "blocks") {
		n := rapid.IntRange(2, 5).Draw(t, "lines")
		first := 8 * block
		for i := range n {
			cells = append(cells, [2]int{first + i, first + i}, [2]int{first + i, first + (i+1)%n})
		}
		for range rapid.IntRange(0, 6).Draw(t, "extras") {
			cells = append(cells, [2]int{first + rapid.IntRange(0, n).Draw(t, "row"), first + rapid.IntRange(0, n).Draw(t, "column")})
		}
	}
	return FromCells(rapid.Permutation(cells).Draw(t, "order"))
}

// Tangle draws a word in both kernels on a board with holes. It multiplies conjugates
// of cycles, and commutators of a word from each kernel, which may lie in different blocks.
func Tangle(t *rapid.T, p core.Problem) (w core.Word) {
	g := Grid(p)
	element := rapid.SampledFrom(slices.Concat(p.F...))
	conjugate := func(x core.Word) core.Word {
		u := Word(t, p, 2)
		return slices.Concat(u, x, u.Inverse())
	}
	cycle := func() core.Word { // out along zigzags and back
		a, b := element.Draw(t, "a"), element.Draw(t, "b")
		out := g.Zigzag(g.Row(a), g.Column(b))
		back := g.Zigzag(g.Row(b), g.Column(a))
		if out == nil {
			return g.FailingWord()
		}
		return slices.Concat(out, core.Word{{Element: b, Sign: -1}}, back, core.Word{{Element: a, Sign: -1}})
	}
	quotient := func(f core.Fibres) core.Word {
		fibre := rapid.SampledFrom(rapid.SampledFrom(f).Draw(t, "fibre"))
		return conjugate(core.Word{{Element: fibre.Draw(t, "x"), Sign: 1}, {Element: fibre.Draw(t, "y"), Sign: -1}})
	}
	for range rapid.IntRange(1, 3).Draw(t, "factors") {
		x, y := quotient(p.F), quotient(p.H)
		switch rapid.IntRange(0, 3).Draw(t, "kind") {
		case 0:
			w = append(w, conjugate(cycle())...)
			continue
		case 1:
			x = g.FailingWord()
		case 2:
			x = cycle()
			y = Word(t, p, 2)
		}
		w = slices.Concat(w, x, y, x.Inverse(), y.Inverse())
	}
	return w
}

// Band makes a block of size × width elements: a ring in which each row meets
// the next few columns. It has one hole if the width is under a third of the size.
func Band(size, width int) core.Problem {
	var cells [][2]int
	for i := range size * width {
		cells = append(cells, [2]int{i / width, (i/width + i%width) % size})
	}
	return FromCells(cells)
}

// Ring makes a band of width 2, with the word that goes once round it.
func Ring(size int) core.Problem {
	p := Band(size, 2)
	for e := range core.Element(len(p.Names)) {
		p.Word = append(p.Word, core.Letter{Element: e, Sign: int8(1 - 2*(e%2))})
	}
	return p
}
