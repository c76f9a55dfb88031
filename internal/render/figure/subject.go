package figure

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/link"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// A Subject is what a figure shows in place of a step of the proof.
type Subject interface {
	// Draw changes the pictures of the step into the subject's own.
	Draw(*Content)
	// words returns what is said under the pictures.
	words(*story.Story) story.Words
	// locate sets the keys of a link that lead back to the subject.
	locate(*link.Work)
}

// These are the values of the key "show" in a link. The table of a round of pushes is "table-" and the round's number.
const (
	showHypothesis = "hypothesis"
	showVerdict    = "verdict"
	showTwice      = "twice"
	showHint       = "hint"
	showProduct    = "product"
	showTable      = "table-"
)

// subjectOf returns what a link's place shows instead of its step, or nil. It is the inverse of locate.
func subjectOf(s *story.Story, place link.Place) (Subject, error) {
	switch show := place.Show; {
	case place.Hole != "":
		hole, err := byhand.HoleNumbered(s, place.Hole)
		if err != nil {
			return nil, err
		}
		return Hole{Hole: hole, Twice: show == showTwice && hole.Twice != nil}, nil
	case place.Pushing:
		return pushesOf(s, place)
	case show == showHypothesis:
		return WhyHypothesis{}, nil
	case show == showVerdict:
		return WhyVerdict{}, nil
	case show != "":
		return nil, fmt.Errorf("there is nothing here to show as %q: with no hole and no pushes, show is %s or %s", show, showHypothesis, showVerdict)
	}
	return nil, nil
}

// Pushes shows the word after some pushes, above the table of one round.
type Pushes struct {
	Run    *tour.Run
	Table  int  // the round on show, from 1, or byhand.Product, or 0 for the last
	Hinted bool // whether a helpful push is pointed out
}

// pushesOf replays a link's pushes. If one cannot be made, it returns the unpushed word with the error.
func pushesOf(s *story.Story, place link.Place) (Subject, error) {
	start, err := byhand.StartPushing(s)
	if err != nil {
		return nil, err
	}
	run, err := start.Replay(place.Pushes)
	if err != nil {
		return Pushes{Run: start}, err
	}
	p := Pushes{Run: run, Hinted: place.Show == showHint}
	if k, err := strconv.Atoi(strings.TrimPrefix(place.Show, showTable)); err == nil && k >= 1 && k <= len(run.Rounds()) {
		p.Table = k
	} else if place.Show == showProduct {
		p.Table = byhand.Product
	}
	return p, nil
}

// Round is the index of the round on show, or byhand.Product.
func (p Pushes) Round() int {
	if p.Table == byhand.Product {
		return byhand.Product
	}
	return cmp.Or(p.Table, len(p.Run.Rounds())) - 1
}

// Hint returns the push that is pointed out, if one is.
func (p Pushes) Hint() (tour.Push, bool) {
	if !p.Hinted {
		return tour.Push{}, false
	}
	return p.Run.Hint()
}

// Draw puts the round's table under the word as that round left it.
func (p Pushes) Draw(c *Content) {
	c.Board.Light = byhand.PushLight(p.Run)
	if hint, ok := p.Hint(); ok {
		c.Stage.Focus.Leg = &hint.Leg
		c.Board.Light.Elements = hint.To[:]
	}
	table := byhand.PushTable(p.Run, p.Round())
	if p.Round() == byhand.Product {
		c.Stage.Subject = stage.Table{Table: table}
		return
	}
	run := p.Run
	for len(run.Rounds()) > p.Round()+1 {
		run = run.Before
	}
	c.Stage.Subject = stage.Pushed{Run: run, Table: table}
}

func (p Pushes) words(s *story.Story) story.Words {
	return story.Saying(byhand.PushCaption(s, p.Run, p.Round()))
}

func (p Pushes) locate(w *link.Work) {
	w.Place.Pushing = true
	w.Place.Pushes = p.Run.List()
	switch {
	case p.Hinted:
		w.Place.Show = showHint
	case p.Round() == byhand.Product:
		w.Place.Show = showProduct
	case p.Round() < len(p.Run.Rounds())-1:
		w.Place.Show = showTable + strconv.Itoa(p.Table)
	}
}

// Hole is a tour round a hole of the board.
type Hole struct {
	Hole  *byhand.Hole
	Twice bool // whether the tour goes round twice
}

// Tour returns the story of the tour on show.
func (h Hole) Tour() *story.Story {
	if h.Twice {
		return h.Hole.Twice
	}
	return h.Hole.Tour
}

func (h Hole) Draw(c *Content) {
	name := typeset.Of("curve")
	c.Board.Light = h.Hole.Light()
	if h.Twice {
		name = typeset.Of("twice")
		c.Board.Light = h.Hole.TwiceLight()
	}
	c.Stage.Subject = stage.Pushed{Run: byhand.Unpushed(h.Tour()), Name: name}
}

func (h Hole) words(*story.Story) story.Words {
	if h.Twice {
		return story.Saying(h.Hole.TwiceCaption())
	}
	return story.Saying(h.Hole.Caption())
}

func (h Hole) locate(w *link.Work) {
	w.Place.Hole = strconv.Itoa(h.Hole.Index + 1)
	if h.Twice {
		w.Place.Show = showTwice
	}
}

// WhyHypothesis is the reason that the hypothesis holds or fails.
type WhyHypothesis struct{}

func (WhyHypothesis) Draw(c *Content) {
	c.Board.Light = story.Unlit()
	if gap, fails := c.Story.FirstGap(); fails {
		c.Board.Light.ShowGap(gap)
	}
}

func (WhyHypothesis) words(s *story.Story) story.Words { return story.Saying(s.WhyHypothesis()) }
func (WhyHypothesis) locate(w *link.Work)              { w.Place.Show = showHypothesis }

// WhyVerdict is the reason for the verdict: a table that spells the word, or why there is none.
type WhyVerdict struct{}

func (WhyVerdict) Draw(c *Content) {
	s := c.Story
	if s.Decision.Verdict != core.Symmetric {
		c.Stage.Subject = stage.Reason{}
		c.Board.Light = s.ReasonLight()
	} else if q := s.BestTable(); len(q) > 0 {
		c.Stage.Subject = stage.Table{Table: s.Evidence(q)}
		c.Board.Light = story.SquaresLight(q)
	}
}

func (WhyVerdict) words(s *story.Story) story.Words {
	if s.Decision.Verdict == core.Symmetric {
		return s.WhySymmetric()
	}
	return story.Saying(s.WhyNotSymmetric())
}

func (WhyVerdict) locate(w *link.Work) { w.Place.Show = showVerdict }

// ClickedGrid is a board that is being filled in by clicking its cells.
type ClickedGrid struct{ Grid byhand.ClickableGrid }

func (f ClickedGrid) Draw(c *Content) {
	c.FullBoard = f.Grid.FullBoard()
	c.Board.Light = story.Unlit()
	c.Board.Vacant = make([]bool, len(c.FullBoard.Problem.Names))
	for e := len(c.Story.Problem.Names); e < len(c.Board.Vacant); e++ {
		c.Board.Vacant[e] = true
	}
}

func (ClickedGrid) words(*story.Story) story.Words {
	return story.Saying(typeset.Of("Click a cell to put an element there, and again to remove it. Its row is its value under $f$, and its column its value under $h$. " +
		"Meander makes up a word in both kernels as soon as there is one, unless you type your own."))
}

func (f ClickedGrid) locate(w *link.Work) { w.Grid = f.Grid.String() }

// Attempted shows an exercise as far as someone has got with it. The page and print both draw it from here.
type Attempted struct{ exercise.Attempt }

// Unanswered returns an exercise before any work on it.
func Unanswered(e *exercise.Exercise) Attempted { return Attempted{e.Unanswered()} }

// Answered returns an exercise with its known answer filled in.
func Answered(e *exercise.Exercise) Attempted { return Attempted{e.Answered()} }

func (a Attempted) Draw(c *Content) {
	p := a.Picture()
	c.Story = cmp.Or(p.Story, c.Story)
	c.Board.Light = p.Light
	c.Board.HideMissing = p.HideMissing
	switch {
	case p.Table != nil:
		c.Stage.Subject = stage.Table{Table: p.Table}
	case p.Y != nil:
		c.Stage.Subject = stage.Filled{Y: p.Y, At: a.At}
	case p.Arcs != nil:
		c.Stage.Subject = stage.Drawn{Arcs: *p.Arcs}
	case p.Reason:
		c.Stage.Subject = stage.Reason{}
	default:
		c.Stage.Subject = nil
	}
}

func (a Attempted) words(*story.Story) story.Words {
	words := story.Words{Caption: a.Exercise.Question(), Rules: a.Picture().Rules}
	if a.Revealed {
		words.Caption = a.Exercise.Answer()
	}
	return words
}

func (Attempted) locate(*link.Work) {}

// Worked is a stop of a lesson as the reader has left it, in the page.
type Worked struct {
	Content Content
	Words   story.Words
	Tried   string // what the reader did, as a link holds it
}

func (w Worked) Draw(c *Content)                { *c = w.Content }
func (w Worked) words(*story.Story) story.Words { return w.Words }
func (Worked) locate(*link.Work)                {}
