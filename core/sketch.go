package core

// This file takes squares off a word without yet choosing all of their corners.
// The searches in exact.go and sketch_beam.go are both built on it.
//
// As in search.go, the word is cut into halves U V, and the first square leaves
// a^−δ U b^δ and c^−δ V d^δ. Each corner either cancels the letter at its end of a
// half, and then it is that letter, or it makes the half longer. In that case any
// element might do. So we do not try them all, but write an unknown, and note only
// which rows and columns the square makes equal. Each square then has at most
// 2 × 2⁴ forms, however large the board is.
//
// The halves may also cancel where they meet: U = w₁ t and V = t⁻¹ w₂, where the
// word is w₁ w₂. We call t the seam. Its letters are unknowns, and so are their signs.
// On the board of search.go, the word c a b⁻¹ c d⁻¹ c⁻¹ goes like this:
//
//	square taken   U             V               what is learnt
//	               c a b⁻¹ x⁻¹   x c d⁻¹ c⁻¹
//	(c, x, x, c)   a b⁻¹         c d⁻¹           x is in the row of c
//	(a, b, c, d)   empty         empty
//
// At the end each unknown needs an element, which unknowns.go finds. Every
// quadruple arises in this way, so a search of all sketches misses none.

import "slices"

// A sketch is some first squares of a quadruple, and the halves that they leave.
// In its words, a negative element is an unknown. A copy may be changed freely.
type sketch struct {
	halves   [2]Word // never written to, since sketches share them
	unknowns unknowns
	taken    *takenSquare // the latest, or nil at the start
	depth    int          // how many squares were taken
}

// An opening is a place to cut a word, and the length of the seam there.
type opening struct{ cut, seam int }

// openings lists those with halves of at most some length, shortest seams first.
// U is in the kernel of f, so the seam must be able to cancel the image of w₁.
func openings(g *Grid, w Word, longestHalf, longestSeam int) []opening {
	var all []opening
	var image Word // of w[:cut] under f
	for cut := 0; cut <= len(w); cut++ {
		room := min(longestSeam, longestHalf-max(cut, len(w)-cut))
		for seam := len(image); seam <= room; seam += 2 {
			all = append(all, opening{cut, seam})
		}
		if cut == len(w) {
			break
		}
		row := Letter{Element(g.Row(w[cut].Element)), w[cut].Sign}
		if top := len(image) - 1; top >= 0 && image[top] == row.Inverse() {
			image = image[:top]
		} else {
			image = append(image, row)
		}
	}
	slices.SortStableFunc(all, func(a, b opening) int { return a.seam - b.seam })
	return all
}

// newSketch has no squares yet.
func newSketch(w Word, o opening) sketch {
	var s sketch
	seam := make(Word, o.seam)
	for i := range seam {
		seam[i] = Letter{s.unknowns.add(anySign), 1}
	}
	s.halves = [2]Word{slices.Concat(w[:o.cut], seam), slices.Concat(seam.Inverse(), w[o.cut:])}
	return s
}

// finished reports whether nothing is left to spell.
func (s *sketch) finished() bool { return len(s.halves[0])+len(s.halves[1]) == 0 }

// quadruple lists the squares taken, with the given elements for the unknowns.
func (s *sketch) quadruple(elements []Element) Quadruple {
	q := s.taken.list()
	for k := range q {
		for _, corner := range []*Element{&q[k].A, &q[k].B, &q[k].C, &q[k].D} {
			if *corner < 0 {
				*corner = elements[unknownIndex(*corner)]
			}
		}
	}
	return q
}

// A sketcher adds one square to a sketch, in every way that stays within its limits.
type sketcher struct {
	grid         *Grid
	mostSquares  int
	mostUnknowns int
	keep         func(*sketch) // is given each result, which it must copy
	work         int           // corners tried

	// The square in hand. drafts[k] is the sketch once k of its corners are placed.
	sign    int8
	corners corners
	drafts  [5]sketch
}

// extend passes each sketch with one more square to keep.
func (k *sketcher) extend(from *sketch) {
	k.drafts[0] = *from
	for _, k.sign = range [2]int8{1, -1} {
		k.place(upperLeft)
	}
}

// place tries both ways to place a corner, and goes on to the next corner.
// Corners a and c work on the front of their half, and b and d on the back.
func (k *sketcher) place(corner int) {
	from := &k.drafts[corner]
	if corner > lowerLeft {
		q := Square{k.corners[upperLeft], k.corners[upperRight], k.corners[lowerRight], k.corners[lowerLeft], k.sign}
		from.taken = &takenSquare{square: q, before: from.taken}
		from.depth++
		k.keep(from)
		return
	}
	to := &k.drafts[corner+1]
	side := corner / 2
	half := from.halves[side]
	atFront := corner%2 == 0
	sign := k.sign // of the letter that the corner puts at its end
	cornersToCome := 2 * (k.mostSquares - from.depth - 1)
	if atFront {
		sign = -sign
		cornersToCome++
	}

	if len(half) > 0 {
		end, rest := half[len(half)-1], half[:len(half)-1]
		if atFront {
			end, rest = half[0], half[1:]
		}
		k.work++
		*to = *from
		if to.unknowns.giveSign(end, -sign) && k.fit(corner, end.Element) {
			to.halves[side] = rest
			k.place(corner + 1)
		}
	}

	// Each later corner cancels one letter at most.
	if len(half) < cornersToCome && from.unknowns.count < k.mostUnknowns {
		k.work += 1 + len(half)/32 // for copying the half
		*to = *from
		added := Word{{to.unknowns.add(1), sign}}
		k.fit(corner, added[0].Element) // a new unknown always fits
		if atFront {
			to.halves[side] = slices.Concat(added, half)
		} else {
			to.halves[side] = slices.Concat(half, added)
		}
		k.place(corner + 1)
	}
}

// fit makes e a corner of the square in hand, and reports whether it can share
// its row and column with the earlier corners, as a square requires.
func (k *sketcher) fit(corner int, e Element) bool {
	k.corners[corner] = e
	u := &k.drafts[corner+1].unknowns
	switch corner {
	case upperRight:
		return u.align(k.grid, rowAxis, e, k.corners[upperLeft])
	case lowerRight:
		return u.align(k.grid, columnAxis, e, k.corners[upperRight])
	case lowerLeft:
		return u.align(k.grid, rowAxis, e, k.corners[lowerRight]) && u.align(k.grid, columnAxis, e, k.corners[upperLeft])
	}
	return true
}
