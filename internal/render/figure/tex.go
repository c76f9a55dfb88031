package figure

import (
	"fmt"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/tikz"
)

const (
	// articleWidth is the width of the text in a LaTeX article, in points.
	articleWidth = 345
	// widestBeside is the widest sheet whose board and words can still be read at that width.
	widestBeside = 900
)

// comments returns the lines of a TeX comment that holds the figure's link. The base is the page's address.
func (f Figure) comments(base string) []string {
	comments := []string{"Drawn by Meander. This link opens the same step:"}
	// TeX reads a whole line into a buffer of limited size, comment or not.
	for link := base + "#" + f.StepLink().String(); link != ""; {
		n := min(len(link), 20_000)
		comments = append(comments, link[:n])
		link = link[n:]
	}
	return comments
}

func (f Figure) tikz(p Part, base string) string {
	return tikz.Write(p.Scene, p.Size, f.Theme, f.comments(base)...)
}

// TikZ returns one tikzpicture for a column of text, with the link in a comment.
func (f Figure) TikZ(base string) string {
	part, _ := f.stackedOnPaper(articleWidth)
	return f.tikz(part, base)
}

// Handout is like TikZ for a column of the given width, but puts the board beside the stage if the letters stay legible.
// It also returns the size of the letters. Both are in points.
func (f Figure) Handout(base string, width float64) (tex string, letters float64) {
	if width >= articleWidth {
		// The sheet sets no leastEm, so that the stage does not fold or stagger to make way for the board.
		s := f.newSheet()
		s.isTeX = true
		part := s.beside(narrowStage, 34)
		if letters := pointsOf(s.letterEm, width/part.Size.X); letters >= LeastOnPaper && part.Size.X <= widestBeside {
			return f.tikz(part, base), letters
		}
	}
	part, letters := f.stackedOnPaper(width)
	return f.tikz(part, base), letters
}

// stackedOnPaper lays the figure out on the narrow stage if its letters are legible there, or else on the stage that gives the largest.
func (f Figure) stackedOnPaper(width float64) (best Part, letters float64) {
	for _, room := range []scene.Point{narrowStage, wideStage} {
		s := f.newSheet()
		s.isTeX = true
		s.leastEm = emFor(LeastOnPaper, width/room.X)
		part := s.stacked(room)
		if points := pointsOf(s.letterEm, width/part.Size.X); letters == 0 || points > letters {
			best, letters = part, points
		}
		if letters >= LeastOnPaper {
			break
		}
	}
	return best, letters
}

// Slide is like TikZ, for a room on a slide. It also returns the size of the letters there, in points.
func (f Figure) Slide(base string, room Room) (tex string, letters float64) {
	layout := fitSlides([]Figure{f}, room, true)
	return f.tikz(layout.draw(f), base), layout.letters
}

// These bound a Beamer frame, which TeX holds in memory.
const (
	mostOverlays   = 100
	mostFrameBytes = 2_000_000
	// mostInlineBytes is for pictures inside a frame, since Beamer keeps several copies of a frame's text.
	mostInlineBytes = 700_000
	// mostFrames bounds a stretch that is too long for one frame.
	mostFrames = 5
)

// Beamer writes a frame with an overlay for each of the figure's steps. All have one size, so nothing shifts.
// A stretch or a run of pushes that is too long for one frame takes several.
func (f Figure) Beamer(base string) (string, error) {
	what, frames := "the chapter "+f.Step.Chapter.String(), 1
	if f.HasStretch() || f.isPushed() {
		what, frames = "this", mostFrames
	}
	steps := f.steps()
	if len(steps) > frames*mostOverlays {
		return "", fmt.Errorf("%s has %d steps, past the limit of %d overlays: export single steps as TikZ", what, len(steps), frames*mostOverlays)
	}
	pictures, _ := slidePictures(steps, BeamerRoom)
	if size := totalLength(pictures); size > frames*mostFrameBytes {
		return "", fmt.Errorf("%s takes %d KB, past the limit of %d KB for a frame: leave out the board, or export single steps as TikZ",
			what, size/1000, frames*mostFrameBytes/1000)
	}
	tex := steps[0].commentLines(base)
	for len(steps) > 0 {
		n := min(len(steps), mostOverlays)
		for n > 1 && totalLength(pictures[:n]) > mostFrameBytes {
			n--
		}
		tex += frame(steps[:n], pictures[:n])
		steps, pictures = steps[n:], pictures[n:]
	}
	return tex, nil
}

// Overlays is like Slide, but has an overlay for each push or each step of a stretch. It goes inside the author's own frame.
func (f Figure) Overlays(base string, room Room) (tex string, letters float64, err error) {
	if !f.isPushed() && (f.isStill() || !f.HasStretch()) {
		tex, letters = f.Slide(base, room)
		return tex, letters, nil
	}
	steps := f.steps()
	tooLong := fmt.Errorf("these %d steps are more than TeX can hold on one slide: share them among several blocks", len(steps))
	if len(steps) > mostOverlays {
		return "", 0, tooLong
	}
	pictures, letters := slidePictures(steps, room)
	if totalLength(pictures) > mostInlineBytes {
		return "", 0, tooLong
	}
	return f.commentLines(base) + overlays(pictures), letters, nil
}

func (f Figure) commentLines(base string) string {
	return "% " + strings.Join(f.comments(base), "\n% ") + "\n"
}

// slidePictures draws some steps in one layout, and returns the size of their smallest letters too.
func slidePictures(steps []Figure, room Room) (pictures []string, letters float64) {
	layout := fitSlides(steps, room, true)
	for _, step := range steps {
		pictures = append(pictures, tikz.Write(layout.draw(step).Scene, layout.size, step.Theme))
	}
	return pictures, layout.letters
}

func totalLength(texts []string) (n int) {
	for _, text := range texts {
		n += len(text)
	}
	return n
}

// frame writes one Beamer frame. It defines the pictures before the frame, since Beamer keeps several copies of a frame's text.
func frame(steps []Figure, pictures []string) string {
	var b strings.Builder
	var names, titles []string
	b.WriteString("\\begingroup\n")
	for k, picture := range pictures {
		fmt.Fprintf(&b, "\\expandafter\\def\\csname meander%d\\endcsname{%s}%%\n", k+1, picture)
		names = append(names, fmt.Sprintf("\\csname meander%d\\endcsname", k+1))
		titles = append(titles, steps[k].frameTitle())
	}
	title := titles[0]
	if title != titles[len(titles)-1] {
		title = overlays(titles)
	}
	return b.String() + "\\begin{frame}{" + title + "}\n\\centering\n" + overlays(names) + "\\end{frame}\n\\endgroup\n"
}

func (f Figure) frameTitle() string {
	switch f.Subject.(type) {
	case nil:
		return f.Step.Chapter.Title()
	case Pushes:
		return "Pushing the legs"
	}
	return story.Word.Title()
}

// overlays shows each piece of TeX in turn, and leaves the last on show.
// A handout ignores the numbers, so it is given the last alone.
func overlays(pieces []string) string {
	var b strings.Builder
	last := len(pieces) - 1
	for k, piece := range pieces[:last] {
		fmt.Fprintf(&b, "\\only<beamer>{\\only<%d>{%s}}%%\n", k+1, piece)
	}
	fmt.Fprintf(&b, "\\only<%d->{%s}%%\n", last+1, pieces[last])
	return b.String()
}
