package figure

import (
	"fmt"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/render/tikz"
)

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
	_, isPushed := f.Subject.(Pushes)
	what, frames := "the chapter "+f.Step.Chapter.String(), 1
	if f.HasStretch() || isPushed {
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

// Overlays is Slide for the inside of someone else's frame, with an overlay for each step of a stretch or each push.
func (f Figure) Overlays(base string, room Room) (tex string, letters float64, err error) {
	if _, isPushed := f.Subject.(Pushes); !isPushed && (f.isStill() || !f.HasStretch()) {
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
		pictures = append(pictures, tikz.Write(layout.draw(step), layout.size, step.Theme))
	}
	return pictures, layout.letters
}

func totalLength(texts []string) (n int) {
	for _, text := range texts {
		n += len(text)
	}
	return n
}

// frame defines its pictures outside itself, since Beamer keeps several copies of a frame's text.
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

// frameTitle is the chapter's title, if the figure shows a step of the proof.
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
