package byhand_test

import (
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
)

// begin starts with a tour round the square a b d c. The element z is not in the word.
func begin(t *testing.T) *byhand.Trail {
	doc, err := notation.Parse("f: a b | c d | z\nh: a c | b d z\nword: a b^-1 d c^-1", notation.PageLimits())
	if err != nil {
		t.Fatal(err)
	}
	return byhand.Begin(story.Must(doc.Problem), link.ByName(doc.Problem))
}

func after(t *testing.T, trail *byhand.Trail, act byhand.Act) *byhand.Trail {
	next, err := trail.After(act)
	if err != nil {
		t.Fatal(err)
	}
	return next
}

func TestADropSaysWhatBecameOfTheArcs(t *testing.T) {
	start := begin(t)
	p := start.Story.Problem
	const a, b, z = 0, 1, 4
	for _, c := range []struct {
		act  byhand.Act
		want string
	}{
		{byhand.Moving(p, z, axis.Cell{Row: editor.Keep, Column: 0}), "z moved to another column, and kept its row. No arc breaks, as z is not in the word."},
		{byhand.Moving(p, a, axis.Cell{Row: 0, Column: 0}), "a stayed where it was. No arc breaks, as the ends of each still share"},
		{byhand.Moving(p, a, axis.Cell{Row: 3, Column: editor.Keep}), "a moved to a new row, and kept its column. The blue arc from a to b"},
		{byhand.Swapping(p, a, b), "a and b changed places. The orange arcs from a to c"},
		{byhand.Merging(axis.Rows, 0, 1), "The rows of a and c became one. No arc breaks, as the ends of each still share"},
	} {
		if got := after(t, start, c.act).Caption().String(); !strings.HasPrefix(got, c.want) {
			t.Errorf("%v: %s", c.act, got)
		}
	}
}

func TestALinkRetracesOnlyTheActsThatLeadToItsProblem(t *testing.T) {
	start := begin(t)
	dropped := after(t, start, byhand.Swapping(start.Story.Problem, 0, 1))
	for did, trail := range map[string]*byhand.Trail{"swap:1:2": dropped, "swap:1:2,mend": after(t, dropped, byhand.MendWord)} {
		change := trail.Change(true)
		again, err := byhand.Retrace(link.ByName(trail.Story.Problem), change)
		if err != nil || change.Did != did || again.Caption().String() != trail.Caption().String() {
			t.Errorf("%s does not come back: %v", change.Did, err)
		}
		if other, err := byhand.Retrace(link.ByName(start.Story.Problem), change); err != nil || other.Caption() != nil {
			t.Errorf("%s leads to another problem: %v", did, err)
		}
	}
}

func TestAStandInIsDrawnAlongRowsAndColumns(t *testing.T) {
	example, _ := examples.Named("tour")
	p := example.Problem
	start := byhand.Begin(story.Must(p), link.ByName(p))
	mended := after(t, after(t, start, byhand.Moving(p, 0, axis.Cell{Row: 1, Column: 2})), byhand.FollowDrop)
	light := story.Unlit()
	if mended.Mend.ShowStandIn(&light); len(light.Tour) < 2 {
		t.Fatal("the stand-in has too few strokes:", light.Tour)
	}
	for _, s := range light.Tour {
		if g := mended.Story.Grid; s.By.Of(g, s.Ends[0]) != s.By.Of(g, s.Ends[1]) {
			t.Errorf("%v does not lie in one %s", s.Ends, s.By.Noun())
		}
	}
}

func TestALinkHoldsOnlyTheActsThatStillMatter(t *testing.T) {
	start := begin(t)
	p := start.Story.Problem
	const a, b, z = 0, 1, 4
	harmless := after(t, start, byhand.Moving(p, z, axis.Cell{Row: editor.Keep, Column: 0}))
	trail := after(t, harmless, byhand.Swapping(p, a, b))
	if did := trail.Change(true).Did; did != "swap:1:2" {
		t.Error("a drag that left no mark is still held:", did)
	}
	for i := range 40 { // The word stays broken all the while.
		trail = after(t, trail, byhand.Moving(trail.Story.Problem, z, axis.Cell{Row: editor.Keep, Column: 1 - i%2}))
		again, err := byhand.Retrace(link.ByName(trail.Story.Problem), trail.Change(true))
		if err != nil || again.Caption().String() != trail.Caption().String() {
			t.Fatalf("%s does not come back: %v", trail.Change(true).Did, err)
		}
	}
}
