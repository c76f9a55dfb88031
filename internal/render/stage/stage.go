// Package stage draws one step of a story: the word, with its arcs by h above
// and by f below.
package stage

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Options say how to draw a step.
type Options struct {
	Size     scene.Point
	Theme    *scene.Theme
	Bold     bool    // larger letters and heavier lines, for presenting
	LeastEm  float64 // the size below which a word is folded or staggered, if that helps; 0 on screen
	View     View
	Focus    Focus
	Name     typeset.Text // of the nested word, if it is not x
	Numbered bool         // the words speak of letters by their positions
	Fold     Fold
	// Subject is what to show in place of the step. It is nil for the step itself.
	Subject Subject
	// New marks letters of the overview's word.
	New []bool
	// Locate gives an element's place on the board, in the stage's units, so
	// that a new corner can travel from there. It may be nil.
	Locate func(core.Element) scene.Point
}

// A Focus is what the user is pointing at, or has picked.
type Focus struct {
	Positions []int
	Elements  []core.Element
	Element   *core.Element // that stands at the one position, for a diagram, which has no positions
	Leg       *tour.Leg     // the one arc in hand
	Rule      int           // from 1 to 3, or 0 for none
	Square    *int          // of the table
	Partners  []int         // other positions that the first could pair with
}

// A Picture is a step's scene, and where its letters are.
type Picture struct {
	Scene scene.Scene
	Spots []Spot // the letters that are in view and large enough to read
	Ruler Ruler
	// SquareSpots are the squares of a table, or the letters of a four-part word.
	SquareSpots []SquareSpot
	OneLine     bool // all the spots stand side by side
	HasTable    bool // it shows a table, alone or beside a word
	Folded      bool // it shows a table in place of its word
	Foldable    bool // it could show the same in the other form
}

// A Spot is one letter in a picture.
type Spot struct {
	Rect     scene.Rect
	Position int
	Letter   core.Letter
	Rule     int // that speaks of the arc by which it was found, or 0
}

// The roles of the items. Most are keyed by position, so that a letter or an
// arc keeps its identity from chapter to chapter.
const (
	roleLetter int32 = 100 + iota
	roleImage
	roleY
	roleNormal
	roleBlank
	roleWeight
	roleSum
	rolePath
	roleLevel
	roleNumber
	roleRowName
	roleBaseline
	roleShade
	roleRing
	roleColumn
	roleUpper
	roleLower
	roleWide
	roleGrey
	roleUpperRibbon
	roleLowerRibbon
	roleOffer
	roleStub
	roleStubEnd
	roleBar
	roleBarLabel
	roleLegend
	roleBadge
	roleCell
	roleUpright
	roleCancelling
	roleNote
	roleLineName
	roleSideArc
	roleFooter
	roleBrokenHalf
	roleBrokenEnd
	roleUpperImage
	roleCross
	roleUnknown
	roleSample
	roleSpelt

	// asideRoles is added to the roles of an aside, whose letters must not turn into those of the reader's word.
	asideRoles = 100
)

// The layers, from the back.
const (
	layerRibbon int8 = iota
	layerArc
	layerBoldArc
	layerLetter
	// LayerBadge holds opaque badges, which sit on arcs by design.
	LayerBadge
)

var of = typeset.Of

// A drawing is a picture in the making.
type drawing struct {
	Options
	Picture
	layout
	s *story.Story
	b story.Beat
}

// Draw lays out a step. Its cost is one pass over the word, plus what is in view.
func Draw(s *story.Story, step story.Step, o Options) Picture {
	d := &drawing{Options: o, s: s, b: s.Beat(step)}
	switch {
	case o.Subject != nil:
		d.b = s.Beat(s.End(story.Word))
		o.Subject.draw(d)
	case d.b.Chapter == story.Theorem:
		d.theorem()
	case len(s.Problem.Word) == 0:
		d.empty()
	case d.b.Move == story.Blocked:
		d.b = s.Beat(story.Opening)
		d.overview()
	default:
		d.chapter()
	}
	d.OneLine = !slices.ContainsFunc(d.Spots, func(spot Spot) bool { return spot.Rect.Min.Y != d.Spots[0].Rect.Min.Y })
	return d.Picture
}

// chapter draws the beat in the way of its chapter.
func (d *drawing) chapter() {
	switch d.b.Chapter {
	case story.Overview:
		d.overview()
	case story.Word:
		d.word()
	case story.KernelF, story.KernelH:
		d.kernel()
	case story.Pair:
		d.pair()
	case story.Longer:
		d.aside()
	case story.Goal:
		d.goal()
	case story.Copy:
		d.copying()
	case story.Loops:
		d.loops()
	case story.Result, story.Shortest:
		d.result()
	default:
		panic("the stage has no picture for the chapter " + d.b.Chapter.String())
	}
}

func (d *drawing) add(role int32, index int, it scene.Item) {
	it.Key = scene.Key{Role: role, Index: int32(index)}
	d.Scene = append(d.Scene, it)
}

// LetterEm returns the size of the smallest letter of a word or a table, which is 0 if they are only dots.
// It reports whether the picture has any such letter.
func (p Picture) LetterEm() (em float64, found bool) {
	for _, it := range p.Scene {
		switch it.Key.Role {
		case roleLetter, roleY, roleCell, roleBaseline, roleFooter:
			if len(it.Text) <= 1 && (!found || it.Em < em) {
				em, found = it.Em, true
			}
		}
	}
	return em, found
}

// At returns the letter at a point, or the one at the left end of the arc there.
func (p Picture) At(point scene.Point) (Spot, bool) {
	for _, spot := range p.Spots {
		if spot.Rect.Has(point) {
			return spot, true
		}
	}
	for i := range p.Scene {
		it := &p.Scene[i]
		if it.Key.Role < roleUpper || it.Key.Role > roleGrey || !it.Near(point, 4) {
			continue
		}
		for _, spot := range p.Spots {
			if spot.Position == int(it.Key.Index) {
				spot.Rule = map[int32]int{roleLower: ruleOf(axis.Rows), roleUpper: ruleOf(axis.Columns)}[it.Key.Role]
				return spot, true
			}
		}
	}
	return Spot{}, false
}

// ruleOf is the number of the rule that speaks of blue arcs, or of orange ones.
func ruleOf(by axis.Axis) int { return 2 + int(by) }
