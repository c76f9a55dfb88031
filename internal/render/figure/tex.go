package figure

import (
	"meander/internal/render/scene"
	"meander/internal/render/tikz"
)

const (
	// articleWidth is the width of the text in a LaTeX article, in points.
	articleWidth = 345
	// widestBeside is the widest sheet whose board and words can still be read at that width.
	widestBeside = 900
)

// comments hold the link. The base is the page's address.
func (f Figure) comments(base string) []string {
	comments := []string{"Drawn by Meander. This link opens the same step:"}
	// TeX reads a whole line into a buffer of limited size, comment or not.
	for link := base + "#" + f.Fragment(); link != ""; {
		n := min(len(link), 20_000)
		comments = append(comments, link[:n])
		link = link[n:]
	}
	return comments
}

// TikZ writes one tikzpicture for a column of text, with the link in a comment.
func (f Figure) TikZ(base string) string {
	s, size, _ := f.onPaper(articleWidth, false)
	return tikz.Write(s, size, f.Theme, f.comments(base)...)
}

// Handout is TikZ for a column of some width, with the board beside the stage if the letters stay legible.
// It also returns their size. Both are in points.
func (f Figure) Handout(base string, width float64) (tex string, letters float64) {
	s, size, letters := f.onPaper(width, width >= articleWidth)
	return tikz.Write(s, size, f.Theme, f.comments(base)...), letters
}

// onPaper lays the figure out in the first way that gives legible letters, or else in the way that gives the largest.
func (f Figure) onPaper(width float64, mayStandBeside bool) (best scene.Scene, bestSize scene.Point, letters float64) {
	try := func(leastEm float64, lay func(*sheet) (scene.Scene, scene.Point)) bool {
		s := f.newSheet()
		s.isTeX = true
		s.leastEm = leastEm
		items, size := lay(s)
		if points := pointsOf(s.letterEm, width/size.X); best == nil || points > letters || points == 0 && letters == 0 {
			best, bestSize, letters = items, size, points
		}
		return letters >= LeastOnPaper
	}
	// The board is tried beside a stage that does not fold or stagger to make way for it.
	if mayStandBeside && try(0, func(s *sheet) (scene.Scene, scene.Point) { return s.beside(narrowStage, 34) }) && bestSize.X <= widestBeside {
		return best, bestSize, letters
	}
	best = nil
	for _, room := range []scene.Point{narrowStage, wideStage} {
		if try(emFor(LeastOnPaper, width/room.X), func(s *sheet) (scene.Scene, scene.Point) { return s.stacked(room) }) {
			break
		}
	}
	return best, bestSize, letters
}

// Slide is TikZ for a slide with some room. It also returns the size of the letters there, in points.
func (f Figure) Slide(base string, room Room) (tex string, letters float64) {
	layout := fitSlides([]Figure{f}, room, true)
	return tikz.Write(layout.draw(f), layout.size, f.Theme, f.comments(base)...), layout.letters
}
