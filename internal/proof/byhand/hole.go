package byhand

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A Hole is one hole of a board, shown by a shortest tour round it. None of this is in the paper.
type Hole struct {
	Index int // its place among the board's holes, from 0
	// Tour is the board's story with the tour as its word, so its verdict has passed the checkers.
	Tour *story.Story
	// Twice is the story of going round twice. It is nil unless that word is symmetric.
	Twice *story.Story
	// With an element in each of the Corners, the tour is symmetric. If AnyOne is set, one of them is enough.
	Corners []axis.Cell
	AnyOne  bool
}

const (
	// mostHoles is how many of a board's holes can be shown.
	mostHoles = 12
	// fillingWork bounds the search for corners that fill a hole, in elements times decisions.
	fillingWork = 4000
)

// HolesToShow counts the holes that HoleNumbered can return.
func HolesToShow(s *story.Story) int { return min(len(s.Decision.Holes), mostHoles) }

// HoleNumbered returns the hole whose number, from 1, is written in k.
func HoleNumbered(s *story.Story, k string) (*Hole, error) {
	n, err := strconv.Atoi(k)
	switch {
	case HolesToShow(s) == 0:
		return nil, errors.New("this board has no hole to show")
	case err != nil || n < 1 || n > HolesToShow(s):
		return nil, fmt.Errorf("there is no such hole to show: they run from 1 to %d", HolesToShow(s))
	}
	h := &Hole{Index: n - 1}
	p := s.Problem
	p.Choices = core.Choices{}
	p.Word = s.Grid.HoleTour(h.Index)
	if h.Tour, err = story.New(p); err != nil {
		return nil, err
	}
	if h.Tour.Decision.Verdict != core.NotSymmetric {
		return nil, errors.New("the curve found does not go round a hole")
	}
	h.findCorners()
	p.Word = slices.Concat(p.Word, p.Word)
	twice, err := story.New(p)
	if err == nil && twice.Decision.Verdict == core.Symmetric {
		h.Twice = twice
	}
	return h, err
}

// findCorners tries missing corners one at a time, the nearest to the tour first. If none is enough alone, it
// takes those that let the whole tour be pushed into its first row.
func (h *Hole) findCorners() {
	s := h.Tour
	var rows, columns []int
	for _, l := range s.Problem.Word {
		rows = append(rows, s.Grid.Row(l.Element))
		columns = append(columns, s.Grid.Column(l.Element))
	}
	block := s.BlockOfRow(rows[0])
	candidates := missingAmong(s, rows, columns)
	near := len(candidates)
	for _, c := range missingAmong(s, block.Rows, block.Columns) {
		if !slices.Contains(rows, c.Row) || !slices.Contains(columns, c.Column) {
			candidates = append(candidates, c)
		}
	}
	tries := min(len(candidates), fillingWork/len(s.Problem.Names), 60)
	for i, c := range candidates[:tries] {
		if i == near && len(h.Corners) > 0 { // Corners far from the tour would only crowd the board.
			break
		}
		if symmetricWith(s, c) {
			h.Corners = append(h.Corners, c)
		}
	}
	h.AnyOne = len(h.Corners) > 0
	if inRow := missingAmong(s, rows[:1], columns); !h.AnyOne && symmetricWith(s, inRow...) {
		h.Corners = inRow
	}
}

// missingAmong lists the missing corners where some rows meet some columns. The lists may repeat a line.
func missingAmong(s *story.Story, rows, columns []int) (corners []axis.Cell) {
	columns = slices.Compact(slices.Sorted(slices.Values(columns)))
	for _, row := range slices.Compact(slices.Sorted(slices.Values(rows))) {
		for _, column := range columns {
			if s.Grid.Missing(row, column) {
				corners = append(corners, axis.Cell{Row: row, Column: column})
			}
		}
	}
	return corners
}

// symmetricWith reports whether the word is symmetric once the board has an element in each of some corners.
func symmetricWith(s *story.Story, corners ...axis.Cell) bool {
	p := s.Problem
	for _, c := range corners {
		p = editor.Put(p, "#"+strconv.Itoa(len(p.Names)), c, [2]bool{})
	}
	filled, err := story.New(p)
	return err == nil && filled.Decision.Verdict == core.Symmetric
}

// Light shows the tour, with the corners that would fill it.
func (h *Hole) Light() story.Spotlight {
	light := story.Unlit()
	light.Tour = story.StrokesOf(h.Tour.Overview)
	light.Used = h.Tour.Used
	light.Enclosed = true
	light.MissingCorners = h.Corners
	return light
}

// Caption says what the tour shows.
func (h *Hole) Caption() typeset.Text {
	var filling string
	switch {
	case len(h.Corners) == 1:
		filling = " Adding the ringed corner closes the hole."
	case h.AnyOne:
		filling = " Adding any ringed corner closes the hole."
	case len(h.Corners) > 0:
		filling = " Adding all the ringed corners closes the hole."
	}
	return of("This curve goes round a hole, shaded red: no squares fill it in, so its word is not symmetric. A missing corner is just an empty cell, which squares may bypass.%", filling)
}

// TwiceCaption says what the double tour shows. Twice must be set.
func (h *Hole) TwiceCaption() typeset.Text {
	return of("Go round the same curve twice, and the word is symmetric: the shaded squares fill in the double curve, though none fill in the single one. This hole has order 2.")
}

// TwiceLight adds the squares that fill the double tour.
func (h *Hole) TwiceLight() story.Spotlight {
	light := h.Light()
	light.MissingCorners = nil
	light.Enclosed = false
	squares := slices.Clone(h.Twice.Squares)
	for _, level := range h.Twice.Decision.Levels {
		for _, t := range level.Terms {
			squares = append(squares, core.Square{A: t.A, B: t.B, C: t.C, D: t.D})
		}
	}
	for k, q := range squares[:min(len(squares), story.MostShaded)] {
		light.Squares = append(light.Squares, story.Patch{Key: k, From: q.A, To: q.C})
	}
	return light
}
