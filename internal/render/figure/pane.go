package figure

import (
	"meander/internal/proof/editor"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// paneStage is the size at which a pane's picture is drawn on a sheet.
var paneStage = scene.Pt(520, 250)

// PaneStatement returns the statement that a pane shows in small, or nil if it is a pane to work in.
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
	picture := stage.Draw(c.Story, c.Step, stage.Options{Size: paneStage, Theme: c.Theme, Subject: subject})
	c.clearBoard()
	c.place(Part{picture.Scene, paneStage}, em/18)
	if !c.NoCaption {
		c.set(caption, em, c.Theme.Ink)
	}
}
