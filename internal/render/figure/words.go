package figure

import (
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

// A column is a figure's words, while they are being set from the top down.
type column struct {
	*sheet
	at    scene.Point // the left end of the last baseline
	width float64
}

// caption sets the words and the author's note down from a corner, and returns where they end.
func (s *sheet) caption(at scene.Point, width, em float64) (bottom float64) {
	c := &column{s, at, width}
	if !s.NoCaption {
		c.words(s.Words(), em)
	}
	if s.isExcerpt && !s.NoCaption {
		c.set(typeset.Of("Only the part of the board that you need is shown."), em, s.Theme.Muted)
	}
	if note := NoteText(s.Note); note != nil {
		c.at.Y += 0.3 * em
		c.set(note, em, s.Theme.Muted)
	}
	if c.at.Y == at.Y {
		return at.Y
	}
	return c.at.Y + margin
}

// words sets the line, and under it in smaller type the argument.
func (c *column) words(words story.Words, em float64) {
	c.set(words.Caption, em, c.Theme.Ink)
	a := words.Argument
	if a == nil {
		return
	}
	small := 0.82 * em
	c.at.Y += 0.5 * em
	c.set(typeset.Of("% (%)", a.Heading, a.Source), small, c.Theme.Muted)
	for _, p := range a.Paragraphs {
		c.paragraph(p, small)
	}
}

func (c *column) paragraph(p story.Paragraph, em float64) {
	inner := *c
	if p.Indented {
		inner.at.X += em
		inner.width -= em
	}
	inner.set(p.Text, em, c.Theme.Ink)
	if p.Lit {
		r := scene.Rect{Min: c.at.Add(scene.Pt(-0.3*em, 0.35*em)), Max: scene.Pt(c.at.X+c.width, inner.at.Y+0.35*em)}
		c.items = append(c.items, scene.Item{Layer: 19, Instant: true, At: r.Centre(), Size: r.Size().Mul(0.5), Radius: 4, Fill: c.Theme.Lit})
	}
	c.at.Y = inner.at.Y
}

// set wraps some text. Its lines stop short, since TeX sets them a little wider.
func (c *column) set(text typeset.Text, em float64, fill scene.Color) {
	for _, line := range text.Wrap(0.94 * c.width / em) {
		c.at.Y += em * 1.4
		c.items = append(c.items, scene.Item{Shape: scene.Label, Layer: 20, Instant: true, Text: line, At: c.at, Em: em, Fill: fill})
	}
}
