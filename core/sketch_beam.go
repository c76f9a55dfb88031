package core

// This file searches for a quadruple in which few letters cancel, for a word that
// is too long for exact.go.
//
// The beam of search.go never lengthens the halves, so one place where two squares'
// corners cancel can stop it. This beam holds sketches (see sketch.go), which may
// lengthen them. A sketch pays for that with an unknown, and a quadruple for L letters
// with k unknowns has (L + 2k)/4 squares. So each round adds a square to every sketch,
// and keeps those with fewest unknowns. A sketch that has gone wrong soon needs
// an unknown for most of its corners, and drops out. Failure proves nothing.

const (
	sketchBeamWork    = 6_000_000 // corners and cells tried
	widestSketchBeam  = 1_500
	sketchesPerLetter = 8
	longestSketched   = 600 // letters
)

// A sketchBeam is that search in progress.
type sketchBeam struct {
	word     Word
	width    int
	sketcher sketcher
	solver   *solver
	openings []opening   // still to extend, in the first round
	beam     []*sketch   // still to extend, in a later round
	next     [][]*sketch // the next beam, by number of unknowns
	kept     int         // sketches in next
	found    Quadruple
}

// newSketchBeam takes a reduced, non-empty word in both kernels.
func newSketchBeam(g *Grid, w Word, toBeat int) *sketchBeam {
	b := &sketchBeam{word: w, width: min(widestSketchBeam, sketchesPerLetter*len(w)), solver: newSolver(g)}
	b.sketcher = sketcher{grid: g, mostSquares: toBeat - 1, keep: b.keep}
	b.startRound()
	b.openings = openings(g, w, 2*b.sketcher.mostSquares, b.sketcher.mostUnknowns)
	b.openings = b.openings[:min(len(b.openings), b.width)]
	return b
}

func (b *sketchBeam) spent() int { return b.sketcher.work + b.solver.work }

// step extends one sketch.
func (b *sketchBeam) step() (found Quadruple, done bool) {
	b.solver.startStep()
	switch {
	case len(b.openings) > 0:
		first := newSketch(b.word, b.openings[0])
		b.openings = b.openings[1:]
		b.sketcher.extend(&first)
	case len(b.beam) > 0:
		b.sketcher.extend(b.beam[0])
		b.beam = b.beam[1:]
	case b.kept == 0:
		return nil, true
	default:
		b.startRound()
	}
	return b.found, b.found != nil || b.solver.gaveUp || b.spent() > sketchBeamWork
}

// startRound makes the next beam the present one.
func (b *sketchBeam) startRound() {
	for _, sketches := range b.next {
		b.beam = append(b.beam, sketches...)
	}
	b.next = make([][]*sketch, mostUnknowns+1)
	b.kept = 0
	b.sketcher.mostUnknowns = min(mostUnknowns, (4*b.sketcher.mostSquares-len(b.word))/2)
}

// keep adds a sketch to the next beam, if its unknowns can be given elements. Once
// that beam is full, a newcomer must have fewer unknowns than the worst, whose place it takes.
func (b *sketchBeam) keep(s *sketch) {
	count := s.unknowns.count
	if count > b.sketcher.mostUnknowns || b.solver.gaveUp {
		return
	}
	elements, ok := b.solver.solve(&s.unknowns)
	if !ok {
		return
	}
	if s.finished() {
		b.found = s.quadruple(elements)
		return
	}
	if b.kept == b.width {
		worst := &b.next[b.mostUnknownsKept()]
		*worst = (*worst)[:len(*worst)-1]
		b.kept--
	}
	copied := *s
	b.next[count] = append(b.next[count], &copied)
	b.kept++
	if b.kept == b.width {
		b.sketcher.mostUnknowns = b.mostUnknownsKept() - 1
	}
}

func (b *sketchBeam) mostUnknownsKept() int {
	count := mostUnknowns
	for len(b.next[count]) == 0 {
		count--
	}
	return count
}
