// Package stage draws the larger of a figure's two pictures as a Scene. It shows one step of a story, or a Subject in
// place of the step. Most pictures are a word in a row, with its arcs by h above and its arcs by f below. The others
// are tables of squares, and diagrams of the paper's statements.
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
	Name     typeset.Text // what a lesson calls x, or nil
	Numbered bool         // whether to write the letters' positions even where the step does not need them
	Fold     Fold
	Subject  Subject // what to show in place of the step, or nil
	New      []bool  // by position: the letters of the word to light as new
	// Locate gives an element's place on the board, in the stage's units, so
	// that a new corner can travel from there. It may be nil.
	Locate func(core.Element) scene.Point
}

// A Focus is what the user is pointing at, or has picked.
type Focus struct {
	Positions []int
	Elements  []core.Element
	Element   *core.Element // the element at the first position, which a diagram rings because it has no positions
	Leg       *tour.Leg     // the arc that is being pushed or asked about
	Rule      int           // from 1 to 3, or 0 for none
	Square    *int          // an index into the table
	Partners  []int         // other positions that the first could pair with
}

// A Picture is a step's scene, and where its letters are.
type Picture struct {
	Scene       scene.Scene
	Spots       []Spot       // the letters that are in view and large enough to read
	SquareSpots []SquareSpot // the squares of a table, or the letters of a four-part word
	Ruler       Ruler
	OneLine     bool // all the spots stand side by side
	HasTable    bool // it shows a table, alone or beside a word
	Folded      bool // it shows a table in place of its word
	Foldable    bool // it can be shown both as a table and as a word
}

// A Spot is one letter in a picture.
type Spot struct {
	Rect     scene.Rect
	Position int
	Letter   core.Letter
	Rule     int // the rule for the arc by which At found it, or 0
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

	// asideRoles is added to the roles in the chapter Longer, so that its letters do not tween into the reader's word.
	asideRoles = 100
)

// The layers, from the back.
const (
	layerRibbon int8 = iota
	layerArc
	layerBoldArc
	layerLetter
	LayerBadge // the opaque badges that sit on arcs
)

var of = typeset.Of

// A drawing is a picture in the making.
type drawing struct {
	Options
	Picture
	layout
	story *story.Story
	beat  story.Beat
}

// Draw lays out a step. Its cost is one pass over the word, plus what is in view.
func Draw(s *story.Story, step story.Step, o Options) Picture {
	d := &drawing{Options: o, story: s, beat: s.Beat(step)}
	switch {
	case o.Subject != nil:
		d.beat = s.Beat(s.End(story.Word))
		o.Subject.draw(d)
	case d.beat.Chapter == story.Theorem:
		d.theorem()
	case len(s.Problem.Word) == 0:
		d.empty()
	case d.beat.Move == story.Blocked:
		d.beat = s.Beat(story.Opening)
		d.overview()
	default:
		chapters[d.beat.Chapter](d)
	}
	d.OneLine = !slices.ContainsFunc(d.Spots, func(spot Spot) bool { return spot.Rect.Min.Y != d.Spots[0].Rect.Min.Y })
	return d.Picture
}

// chapters says how to draw a beat of each chapter that shows the word.
var chapters = map[story.Chapter]func(*drawing){
	story.Overview: (*drawing).overview,
	story.Word:     (*drawing).word,
	story.KernelF:  (*drawing).kernel,
	story.Pair:     (*drawing).pair,
	story.Longer:   (*drawing).aside,
	story.KernelH:  (*drawing).kernel,
	story.Goal:     (*drawing).goal,
	story.Copy:     (*drawing).copying,
	story.Loops:    (*drawing).loops,
	story.Result:   (*drawing).result,
	story.Shortest: (*drawing).result,
}

func key(role int32, index int) scene.Key { return scene.Key{Role: role, Index: int32(index)} }

func (d *drawing) add(role int32, index int, it scene.Item) {
	it.Key = key(role, index)
	d.Scene = append(d.Scene, it)
}

// late draws items that enter once the rest of the picture is in place. It returns them.
func (d *drawing) late(draw func()) scene.Scene {
	first := len(d.Scene)
	draw()
	for i := first; i < len(d.Scene); i++ {
		d.Scene[i].Late = true
	}
	return d.Scene[first:]
}

// label is text whose baseline passes through a point.
func label(t typeset.Text, at scene.Point, em, align float64, fill scene.Color) scene.Item {
	return scene.Item{Shape: scene.Label, Layer: layerLetter, Text: t, At: at, Em: em, Align: align, Fill: fill}
}

// baseline is where text goes if its middle is to be at a point.
func baseline(centre scene.Point, em float64) scene.Point { return centre.Add(scene.Pt(0, 0.29*em)) }

func segment(layer int8, from, size scene.Point, stroke scene.Color, weight float64) scene.Item {
	return scene.Item{Shape: scene.Line, Layer: layer, At: from, Size: size, Stroke: stroke, Weight: weight}
}

func dot(layer int8, centre scene.Point, radius float64, fill scene.Color) scene.Item {
	return scene.Item{Layer: layer, At: centre, Size: scene.Pt(radius, radius), Radius: radius, Fill: fill}
}

// colour is blue for rows and orange for columns.
func (d *drawing) colour(by axis.Axis) scene.Color { return d.Theme.Toned(by.Tone(), d.Theme.Ink) }

// alarm is the pale red behind something that has gone wrong.
func (d *drawing) alarm() scene.Color { return d.Theme.Bad.Mix(d.Theme.Paper, 0.84) }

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

// ruleOf is the number of the rule about the arcs by rows, or about those by columns.
func ruleOf(by axis.Axis) int { return 2 + int(by) }

// ruleOfArc lists the roles of the arcs between letters, each with the number of its rule, or 0 if it has none.
var ruleOfArc = map[int32]int{roleLower: ruleOf(axis.Rows), roleUpper: ruleOf(axis.Columns), roleWide: 0, roleGrey: 0}

// At returns the letter at a point, or the one at the left end of the arc there.
func (p Picture) At(point scene.Point) (Spot, bool) {
	if k := slices.IndexFunc(p.Spots, func(spot Spot) bool { return spot.Rect.Has(point) }); k >= 0 {
		return p.Spots[k], true
	}
	for _, it := range p.Scene {
		rule, isArc := ruleOfArc[it.Key.Role]
		if !isArc || !it.Near(point, 4) {
			continue
		}
		for _, spot := range p.Spots {
			if spot.Position == int(it.Key.Index) {
				spot.Rule = rule
				return spot, true
			}
		}
	}
	return Spot{}, false
}

// Rekey changes the keys in an overview's scene after an edit has moved the letter at i to moved[i], or removed it if
// that is −1. A tween from the scene then slides the letters that stay, and stretches their arcs.
func Rekey(s scene.Scene, moved []int) {
	for i := range s {
		switch k := &s[i].Key; k.Role {
		case roleLetter, roleColumn, roleUpper, roleLower, roleUpperRibbon, roleLowerRibbon:
			if int(k.Index) < len(moved) && moved[k.Index] >= 0 {
				k.Index = int32(moved[k.Index])
			} else {
				*k = scene.Key{}
			}
		}
	}
}
