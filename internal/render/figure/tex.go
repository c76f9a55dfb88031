package figure

import (
	"fmt"
	"strings"

	"meander/internal/render/tikz"
)

// These bound a Beamer frame, which TeX holds in memory.
const (
	mostOverlays   = 100
	mostFrameBytes = 2_000_000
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
	s, size := f.narrow()
	return tikz.Write(s, size, f.Theme, f.comments(base)...)
}

// Slide is TikZ with the board beside the stage, which suits a slide.
func (f Figure) Slide(base string) string {
	s, size := f.slide(f.stageSize(), 0)
	return tikz.Write(s, size, f.Theme, f.comments(base)...)
}

// Beamer writes the figure's chapter as one frame, with an overlay for each step. All have one size, so nothing shifts.
func (f Figure) Beamer(base string) (string, error) {
	chapter := f.Step.Chapter
	n := f.Story.Len(chapter)
	if n > mostOverlays {
		return "", fmt.Errorf("the chapter %s has %d steps, past the limit of %d overlays: export single steps as TikZ", chapter, n, mostOverlays)
	}
	steps := f.chapter()
	room, height := commonSize(steps)
	var b strings.Builder
	b.WriteString("% " + strings.Join(steps[0].comments(base), "\n% ") + "\n")
	// Beamer keeps several copies of a frame's text, so the pictures are defined outside it.
	b.WriteString("\\begingroup\n")
	overlays := ""
	for k, step := range steps {
		s, size := step.slide(room, height)
		fmt.Fprintf(&b, "\\expandafter\\def\\csname meander%d\\endcsname{%s}%%\n", k+1, tikz.Write(s, size, f.Theme))
		overlay := fmt.Sprintf("\\only<%d>{\\csname meander%[1]d\\endcsname}", k+1)
		if k+1 < len(steps) { // a handout ignores the numbers, so it is given the last step alone
			overlay = "\\only<beamer>{" + overlay + "}"
		}
		overlays += overlay + "%\n"
	}
	if b.Len() > mostFrameBytes {
		return "", fmt.Errorf("the chapter %s takes %d KB, past the limit of %d KB for a frame: leave out the board, or export single steps as TikZ",
			chapter, b.Len()/1000, mostFrameBytes/1000)
	}
	return b.String() + "\\begin{frame}{" + chapter.Title() + "}\n\\centering\n" + overlays + "\\end{frame}\n\\endgroup\n", nil
}
