package core

import "slices"

// The limits of a construction. Past them, the levels stay as the evidence.
const (
	mostBuilt        = 200_000     // squares
	constructionWork = 200_000_000 // letters read
)

// A construction builds a quadruple for a word whose levels all pass. It peels
// pure pieces off the left, so the word is always squares.Word() times rest.
type construction struct {
	grid    *Grid
	tree    *forest
	word    Word
	rest    Word
	squares Quadruple
	levels  []Level // those still to empty
	plucked int     // rounds of pushes made
	work    int
}

func newConstruction(g *Grid, w Word, levels []Level) *construction {
	return &construction{grid: g, tree: g.spanningForest(), word: w, rest: w.Reduce(), squares: Quadruple{}, levels: levels}
}

// step peels off a piece or a few. When it reports that it is done, found is nil if a limit was passed.
func (c *construction) step() (found Quadruple, done bool) {
	c.work += len(c.rest)
	switch {
	case len(c.squares) > mostBuilt || len(c.rest) > 4*mostBuilt || c.work > constructionWork:
		return nil, true
	case len(c.rest) == 0:
		return c.squares, true
	case len(c.levels) > 0:
		c.emptyLevel(c.levels[0])
		c.levels = c.levels[1:]
	case c.plucked > 0 || !c.removePair():
		c.pluck()
	}
	return nil, false
}

// peel takes off the conjugate of a pure quadruple.
func (c *construction) peel(by Word, q Quadruple) {
	if len(q) > 0 {
		around := Quadruple{}.Conjugate(by)
		c.squares = c.squares.then(around).then(q).then(around.undone())
	}
}

// emptyLevel peels off a level's combination of squares, conjugated to that level.
func (c *construction) emptyLevel(level Level) {
	before := c.word[:level.Position+int(1-c.word[level.Position].Sign)/2]
	by := c.grid.byBlock().pair(before, nil).Survivors(before)
	var q Quadruple
	for _, t := range level.Terms {
		one := Quadruple{{t.A, t.B, t.C, t.D, 1}, {t.B, t.B, t.C, t.C, -1}, {t.C, t.C, t.C, t.C, 1}, {t.D, t.C, t.C, t.D, -1}}
		if t.Times.Sign() < 0 {
			one = one.undone()
		}
		if t.Times.BitLen() > 20 || len(q) > mostBuilt {
			c.work += constructionWork
			return
		}
		for range max(t.Times.Int64(), -t.Times.Int64()) {
			q = q.then(one)
		}
	}
	c.peel(by, q)
	c.work += len(before) + len(q)
	c.rest = slices.Concat(by, q.Word().Inverse(), by.Inverse(), c.rest).Reduce()
}

// nearestPair finds a letter outside the forest and its inverse at the same level.
func (c *construction) nearestPair() (i, j int, ok bool) {
	type key struct {
		level  int32
		letter Letter
	}
	last := map[key]int{}
	for k, level := range c.grid.Levels(c.rest) {
		if l := c.rest[k]; !c.tree.has(l.Element) {
			if before, seen := last[key{level, l.Inverse()}]; seen && (!ok || k-before < j-i) {
				i = before
				j = k
				ok = true
			}
			last[key{level, l}] = k
		}
	}
	return i, j, ok
}

// zigzag is the forest's word with the images of a letter in some row and column.
func (c *construction) zigzag(row, column int, sign int8) Word {
	if sign < 0 {
		return c.tree.zigzag(row, column).Inverse()
	}
	return c.tree.zigzag(row, column)
}

// removePair turns p e m e⁻¹ s into p τ m τ⁻¹ s, where τ is e's zigzag. It
// reports false if every letter is in the forest.
func (c *construction) removePair() bool {
	i, j, ok := c.nearestPair()
	if !ok {
		return false
	}
	g := c.grid
	p := c.rest[:i]
	e := c.rest[i]
	tau := c.zigzag(g.Row(e.Element), g.Column(e.Element), e.Sign)
	z := slices.Concat(Word{e}, tau.Inverse()) // in both kernels
	m := slices.Concat(tau, c.rest[i+1:j], tau.Inverse()).Reduce()
	var mf Word // m = mf mh, with one factor in each kernel
	for k, partner := range g.byBlock().pair(m, nil) {
		if int(partner) > k {
			mf = append(mf, m[k])
		} else {
			mf = append(mf, c.zigzag(g.Row(m[partner].Element), g.Column(m[k].Element), m[k].Sign)...)
		}
	}
	mf = mf.Reduce()
	mh := slices.Concat(mf.Inverse(), m).Reduce()
	c.peel(p, commutator(c.underH(z), c.underF(mf)))
	c.peel(slices.Concat(p, mf), commutator(c.underF(z), c.underH(mh)))
	c.work += 8 * len(c.rest) // for the maps
	c.rest = slices.Concat(p, m, c.rest[j+1:]).Reduce()
	return true
}

func (c *construction) underF(k Word) Quadruple {
	return alongRows(k, k, function(c.grid.row).pair(k, nil))
}
func (c *construction) underH(k Word) Quadruple { return alongColumns(k, k, c.grid.PairH(k)) }

func commutator(x, y Quadruple) Quadruple {
	return Quadruple{}.then(x).then(y).then(x.undone()).then(y.undone())
}

// pluck pushes the word off the deepest leaves of the forest, which are all rows or all columns.
func (c *construction) pluck() {
	g, t := c.grid, c.tree
	depth := slices.Max(t.depth) - c.plucked
	c.plucked++
	if depth < 2 { // only one element of each block is left, so the word has cancelled unless the levels were wrong
		c.work += constructionWork
		return
	}
	pushed := slices.Clone(c.rest)
	for k, l := range pushed {
		leaf, parent := g.ends(l.Element)
		if depth%2 == 0 { // a root is a row, at depth 1
			leaf, parent = parent, leaf
		}
		if t.depth[leaf] != depth || t.up[leaf] != l.Element {
			continue
		}
		pushed[k].Element = t.up[parent]
		if t.depth[parent] == 1 {
			pushed[k].Element = g.f[parent][0]
		}
	}
	if depth%2 == 0 {
		c.squares = c.squares.then(PushColumns(c.rest, pushed, g.PairH(c.rest)))
	} else {
		c.squares = c.squares.then(PushRows(c.rest, pushed, function(g.row).pair(c.rest, nil)))
	}
	c.rest = pushed.Reduce()
}
