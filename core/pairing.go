package core

import "slices"

// An Arc joins two positions of a word, with Left < Right.
type Arc struct{ Left, Right int }

// Crosses reports whether two arcs cross or share an end, so that no pairing
// holds both.
func (a Arc) Crosses(b Arc) bool {
	apart := a.Right < b.Left || b.Right < a.Left
	nested := a.Left < b.Left && b.Right < a.Right || b.Left < a.Left && a.Right < b.Right
	return !apart && !nested
}

// A Pairing is the non-crossing pairing of Observation 2.5: entry i is the
// position whose image cancels that of letter i, or −1 if the letter survives.
type Pairing []int32

// Complete reports whether every letter cancels: the word is in the kernel.
func (p Pairing) Complete() bool { return !slices.Contains(p, -1) }

// Survivors returns the letters of w that have no partner. Their images spell
// the reduced image of w.
func (p Pairing) Survivors(w Word) Word {
	survivors := Word{}
	for i, partner := range p {
		if partner < 0 {
			survivors = append(survivors, w[i])
		}
	}
	return survivors
}

// A function gives the fibre of each element.
type function []int32

func (f function) cancels(a, b Letter) bool {
	return int32(a.Sign+b.Sign)|(f[a.Element]^f[b.Element]) == 0 // opposite signs and one fibre, in one branch
}

// pair reads w from the left with a stack; a letter cancels the top when it
// can. A position in pinned may pair with the position given there only.
func (f function) pair(w Word, pinned map[int]int) Pairing {
	// The stack is a list linked through the entries of the open letters.
	p := make(Pairing, len(w))
	top := int32(-1)
	for i, l := range w {
		if top >= 0 && f.cancels(w[top], l) && (pinned == nil || mayPair(pinned, int(top), i)) {
			below := p[top]
			p[i], p[top] = top, int32(i)
			top = below
		} else {
			p[i] = top
			top = int32(i)
		}
	}
	for top >= 0 {
		below := p[top]
		p[top] = -1
		top = below
	}
	return p
}

func mayPair(pinned map[int]int, i, j int) bool {
	partner, iPinned := pinned[i]
	_, jPinned := pinned[j]
	return iPinned && partner == j || !iPinned && !jPinned
}

// pairWith is pair with chosen arcs. It also returns the arcs that it could
// honour: those that fit a complete pairing together with the earlier ones.
func (f function) pairWith(w Word, chosen []Arc) (Pairing, []Arc) {
	p := f.pair(w, nil)
	if len(chosen) == 0 || !p.Complete() {
		return p, nil
	}
	image := f.prefixes(w)
	var kept []Arc
	pinned := map[int]int{}
	for _, a := range chosen {
		if a.Left >= 0 && a.Left < a.Right && a.Right < len(w) &&
			image.retraces(a.Left, a.Right) && !slices.ContainsFunc(kept, a.Crosses) {
			kept = append(kept, a)
			pinned[a.Left], pinned[a.Right] = a.Right, a.Left
		}
	}
	return f.pair(w, pinned), kept
}

// A path numbers the images of a word's prefixes, equal images alike. It is
// the word's walk in the Cayley tree of the image's free group.
type path []int32

func (f function) prefixes(w Word) path {
	type edge struct {
		from, fibre int32
		sign        int8
	}
	edges := map[edge]int32{}
	walk := make(path, len(w)+1)
	for i, l := range w {
		out := edge{walk[i], f[l.Element], l.Sign}
		to, known := edges[out]
		if !known {
			to = int32(i + 1)
			back := edge{to, out.fibre, -l.Sign}
			edges[out] = to
			edges[back] = out.from
		}
		walk[i+1] = to
	}
	return walk
}

// retraces reports whether letters i and j walk one edge in opposite
// directions. Then they cancel, and so does all that lies between them.
func (p path) retraces(i, j int) bool { return p[i] == p[j+1] && p[i+1] == p[j] }

func (f function) partners(w Word, i int) []int {
	if i < 0 || i >= len(w) {
		return nil
	}
	image := f.prefixes(w)
	if image[len(w)] != image[0] {
		return nil
	}
	var partners []int
	for j := range w {
		if image.retraces(i, j) {
			partners = append(partners, j)
		}
	}
	return partners
}

// PartnersF lists the positions that letter i of w is joined to in some
// complete non-crossing pairing by f.
func (g *Grid) PartnersF(w Word, i int) []int { return function(g.row).partners(w, i) }

// PartnersH is PartnersF for h.
func (g *Grid) PartnersH(w Word, i int) []int { return function(g.col).partners(w, i) }

// PairH returns the default pairing of any word by h.
func (g *Grid) PairH(w Word) Pairing { return function(g.col).pair(w, nil) }

// Pairing returns the pairing by which the word cancels in the free group
// itself. Its survivors spell the normal form.
func (w Word) Pairing() Pairing {
	var identity function
	for _, l := range w {
		for len(identity) <= int(l.Element) {
			identity = append(identity, int32(len(identity)))
		}
	}
	return identity.pair(w, nil)
}
