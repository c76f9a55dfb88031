package core

// This file builds a quadruple for any word whose levels all pass, by following
// the proof under "The criterion" in docs/mathematics.md. The result is long, so
// it is the last resort when the paper's method and the beam search have both failed.
//
// Pure quadruples (see pure.go) multiply by concatenation. So we peel pure pieces
// off the left of the word until nothing is left, in three stages:
//
//  1. Peel off each level's squares. The letters at each level then add up to 0.
//  2. So each letter outside a spanning forest has an inverse at its level.
//     Replace both by the letter's zigzag: the path in the forest from its row to
//     its column, which has the same images. Repeat until the word is in the forest.
//  3. Push the word off the forest's leaves, deepest first. In the end each block
//     has one element in use, and a word in the kernels then cancels.

import "slices"

// The limits of a construction. Past them, the levels stay as the evidence.
const (
	mostBuilt        = 200_000     // squares
	constructionWork = 200_000_000 // letters read
)

// A construction builds a quadruple for a word whose levels all pass. Between
// steps, the word equals squares.Word() times rest.
type construction struct {
	grid       *Grid
	tree       *forest
	word       Word
	rest       Word
	squares    Quadruple
	levels     []Level // those still to empty
	pushRounds int     // the calls of pushOffLeaves so far
	work       int     // letters read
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
	case c.pushRounds > 0:
		c.pushOffLeaves()
	default:
		if i, j, ok := c.nearestPair(); ok {
			c.removePair(i, j)
		} else {
			c.pushOffLeaves()
		}
	}
	return nil, false
}

// giveUp spends all the work, so that the next step fails.
func (c *construction) giveUp() { c.work += constructionWork }

func (c *construction) spent() int { return c.work }

// peel records the piece by · q · by⁻¹, where q is pure. The caller takes it off c.rest.
func (c *construction) peel(by Word, q Quadruple) { c.squares = c.squares.thenConjugate(by, q) }

// emptyLevel is stage 1. It peels off a level's combination of squares, conjugated to that level.
func (c *construction) emptyLevel(level Level) {
	end := level.Position
	if c.word[end].Sign < 0 {
		end++ // the level of an inverse includes the letter itself
	}
	before := c.word[:end]
	// Letters that cancel in the blocks do not change the level, so they are left out.
	by := c.grid.byBlock().pair(before, nil).Survivors(before)
	var q Quadruple
	for _, t := range level.Terms {
		one := pureSquare(Square{t.A, t.B, t.C, t.D, 1})
		if t.Times.Sign() < 0 {
			one = one.undone()
		}
		if t.Times.BitLen() > 20 || len(q) > mostBuilt {
			c.giveUp()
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

// nearestPair finds the closest positions i < j of a letter outside the forest
// and its inverse at the same level. There are none once every letter is in the forest.
func (c *construction) nearestPair() (i, j int, ok bool) {
	type key struct {
		level  int32
		letter Letter
	}
	last := map[key]int{}
	for k, level := range c.grid.Levels(c.rest) {
		l := c.rest[k]
		if c.tree.has(l.Element) {
			continue
		}
		if before, seen := last[key{level, l.Inverse()}]; seen && (!ok || k-before < j-i) {
			i, j = before, k
			ok = true
		}
		last[key{level, l}] = k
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

// removePair is stage 2. With e at i and e⁻¹ at j, it turns p e … e⁻¹ s into
// p m s, where m = τ … τ⁻¹ and τ is e's zigzag.
//
// Let z = e τ⁻¹, which is in both kernels. The word is p z m z⁻¹ s, so it differs
// from the new one by the commutator of z and m. That is made pure by splitting m
// into a factor from each kernel, and taking z under the other function each time.
func (c *construction) removePair(i, j int) {
	g := c.grid
	p := c.rest[:i]
	e := c.rest[i]
	tau := c.zigzag(g.Row(e.Element), g.Column(e.Element), e.Sign)
	z := slices.Concat(Word{e}, tau.Inverse())
	m := slices.Concat(tau, c.rest[i+1:j], tau.Inverse()).Reduce()
	mf, mh := c.splitByKernel(m)
	c.peel(p, commutator(c.underH(z), c.underF(mf)))
	c.peel(slices.Concat(p, mf), commutator(c.underF(z), c.underH(mh)))
	c.work += 8 * len(c.rest) // for the maps in nearestPair
	c.rest = slices.Concat(p, m, c.rest[j+1:]).Reduce()
}

// splitByKernel writes a word that cancels in the blocks as mf mh, with mf in the
// kernel of f and mh in that of h. To make mf, the right letter of each arc
// becomes a zigzag in the left letter's row and its own column. Then the arcs
// cancel under f, and the image under h is still that of m.
func (c *construction) splitByKernel(m Word) (mf, mh Word) {
	g := c.grid
	for k, partner := range g.byBlock().pair(m, nil) {
		if int(partner) > k {
			mf = append(mf, m[k])
		} else {
			mf = append(mf, c.zigzag(g.Row(m[partner].Element), g.Column(m[k].Element), m[k].Sign)...)
		}
	}
	mf = mf.Reduce()
	mh = slices.Concat(mf.Inverse(), m).Reduce()
	return mf, mh
}

// underF has the parts (k, 1, 1, k), for k in the kernel of f.
func (c *construction) underF(k Word) Quadruple {
	return alongRows(k, k, function(c.grid.row).pair(k, nil))
}

// underH has the parts (k, k, 1, 1), for k in the kernel of h.
func (c *construction) underH(k Word) Quadruple { return alongColumns(k, k, c.grid.PairH(k)) }

// commutator works part by part. That of an underF and an underH is pure, since
// in each part but the first, one of the two is 1.
func commutator(x, y Quadruple) Quadruple {
	return Quadruple{}.then(x).then(y).then(x.undone()).then(y.undone())
}

// pushOffLeaves is stage 3. It pushes the word off the deepest vertices of the
// forest that are still in use, which are all rows or all columns. The word has
// only one element in such a leaf, so on that side the element pairs only with
// itself, and both ends of the arc can move to another element of the leaf's parent.
func (c *construction) pushOffLeaves() {
	g := c.grid
	t := c.tree
	depth := slices.Max(t.depth) - c.pushRounds
	c.pushRounds++
	if depth < 2 {
		// One element of each block is left, so the word would have cancelled if the levels were right.
		c.giveUp()
		return
	}
	leavesAreColumns := depth%2 == 0 // a root is a row, at depth 1
	pushed := slices.Clone(c.rest)
	for k, l := range pushed {
		leaf, parent := g.ends(l.Element)
		if leavesAreColumns {
			leaf, parent = parent, leaf
		}
		if t.depth[leaf] != depth || t.parentEdge[leaf] != l.Element {
			continue
		}
		pushed[k].Element = t.parentEdge[parent]
		if t.depth[parent] == 1 { // a root has no parent edge, so its first element serves
			pushed[k].Element = g.f[parent][0]
		}
	}
	if leavesAreColumns {
		c.squares = c.squares.then(PushColumns(c.rest, pushed, g.PairH(c.rest)))
	} else {
		c.squares = c.squares.then(PushRows(c.rest, pushed, function(g.row).pair(c.rest, nil)))
	}
	c.rest = pushed.Reduce()
}
