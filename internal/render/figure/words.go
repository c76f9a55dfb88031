package figure

import (
	"fmt"
	"slices"
	"strings"

	"meander/internal/proof/editor"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// smallType is the size of the words that follow the caption, as a share of the caption's size.
const smallType = 0.82

// A column sets words on a sheet, from the top down.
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
	if !s.isSlide {
		c.pane(smallType * em)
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
	if s.isSlide {
		return c.at.Y + 0.5*em
	}
	return c.at.Y + margin
}

// words sets the caption. Except on a slide, the rectangle, the rules and the argument follow it.
func (c *column) words(words story.Words, em float64) {
	c.set(words.Caption, em, c.Theme.Ink)
	if c.isSlide {
		return
	}
	small := smallType * em
	if words.Rectangle == nil {
		c.rules(words.Rules, small)
	} else {
		picture, size := stage.Rectangle(words.Rectangle, c.Theme)
		c.rulesAndRectangle(words.Rules, Part{picture, size}, small)
	}
	if words.Argument != nil {
		c.clearBoard()
		c.argument(words.Argument, small)
	}
}

// rulesAndRectangle sets the two side by side if the column is wide enough, and otherwise one under the other.
func (c *column) rulesAndRectangle(rules []story.Rule, rectangle Part, em float64) {
	const leastRulesWidth = 20 // ems
	scale := em / 19
	width := rectangle.Size.X * scale
	if c.width-width < leastRulesWidth*em {
		c.place(rectangle, scale)
		c.clearBoard()
		c.rules(rules, em)
		return
	}
	left := column{c.sheet, c.at, c.width - width}
	right := column{c.sheet, c.at.Add(scene.Pt(left.width, 0)), width}
	left.rules(rules, em)
	right.place(rectangle, scale)
	c.at.Y = max(left.at.Y, right.at.Y)
}

// clearBoard moves a column that stands beside the board down past it, and gives it the whole width.
func (c *column) clearBoard() {
	c.width += c.at.X - margin
	c.at = scene.Pt(margin, max(c.at.Y, c.boardBottom))
}

// place sets a picture under the words so far, at the given scale or as wide as the column, whichever is smaller.
// It clears the picture's keys, which could clash with the stage's.
func (c *column) place(part Part, scale float64) {
	scale = min(scale, c.width/part.Size.X)
	c.at.Y += margin * scale
	first := len(c.items)
	c.items = c.items.Place(part.Scene, scene.Placement{Origin: c.at, Scale: scale}, scene.Rect{}, 10)
	for i := first; i < len(c.items); i++ {
		c.items[i].Key = scene.Key{}
	}
	c.at.Y += part.Size.Y * scale
}

func (c *column) rules(rules []story.Rule, em float64) {
	if len(rules) > 0 {
		c.at.Y += 0.5 * em
	}
	for k, rule := range rules {
		text := typeset.Of("Rule %. %", k+1, rule.Text)
		if tally := rule.Tally(); tally != "" {
			text = typeset.Of("% (%)", text, tally)
		}
		fill := c.Theme.Ink
		if rule.Broken > 0 {
			fill = c.Theme.Bad
		}
		c.set(text, em, fill)
	}
}

func (c *column) argument(a *story.Argument, em float64) {
	c.at.Y += 0.6 * em
	c.set(typeset.Of("% (%)", a.Heading, a.Source), em, c.Theme.Muted)
	if a.Symbols != nil {
		c.set(a.Symbols, em, c.Theme.Muted)
	}
	for _, p := range a.Paragraphs {
		c.paragraph(p, em)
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

// set wraps and sets some text. Its lines stop short of the edge, since TeX sets them a little wider.
func (c *column) set(text typeset.Text, em float64, fill scene.Color) {
	if c.isTeX {
		text = withCodePoints(text)
	}
	for _, line := range text.Wrap(0.94 * c.width / em) {
		c.at.Y += em * 1.4
		c.items = append(c.items, scene.Item{Shape: scene.Label, Layer: 20, Instant: true, Text: line, At: c.at, Em: em, Fill: fill})
	}
}

// withCodePoints spells out the characters of prose that TeX lacks, so that lines are wrapped at their true width.
func withCodePoints(text typeset.Text) typeset.Text {
	text = slices.Clone(text)
	for i, span := range text {
		if span.Math {
			continue
		}
		var spelt strings.Builder
		for _, c := range span.Base {
			if strings.HasPrefix(typeset.TeXProse(string(c)), "{[}U+") {
				fmt.Fprintf(&spelt, "[%U]", c)
			} else {
				spelt.WriteRune(c)
			}
		}
		text[i].Base = spelt.String()
	}
	return text
}

// PaneStatement returns the statement of the paper that a pane illustrates, or nil if it illustrates none.
func PaneStatement(pane string) *paper.Statement {
	statement, _ := paper.Numbered(map[string]string{"algorithm": "2.11", "conjugates": "2.4", "extension": "1"}[pane])
	return statement
}

// pane sets what the open pane shows. It is left out beside a question, which it might answer.
func (c *column) pane(em float64) {
	s := c.Story
	switch statement := PaneStatement(c.Pane); {
	case c.question() != nil:
	case c.Pane == "squares":
		if squares, known := editor.Squares(s); known && len(squares) > 0 {
			c.panePicture(stage.Table{Table: story.NewTable(squares)}, typeset.Of("This table spells $g = %$.", story.FourPartForm()), em)
		}
	case statement == nil || statement == c.Statement:
	case c.Pane == "algorithm":
		c.clearBoard()
		c.argument(paper.Algorithm(s, s.Beat(c.Step)), em)
	case statement.Suits(s):
		c.panePicture(stage.Diagram{Diagram: statement.Diagram}, statement.Words(s, c.Step).Caption, em)
	}
}

func (c *column) panePicture(subject stage.Subject, caption typeset.Text, em float64) {
	size := scene.Pt(520, 250)
	picture := stage.Draw(c.Story, c.Step, stage.Options{Size: size, Theme: c.Theme, Subject: subject})
	c.clearBoard()
	c.place(Part{picture.Scene, size}, em/18)
	if !c.NoCaption {
		c.set(caption, em, c.Theme.Ink)
	}
}
