package stage_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/testing/gen"
	"meander/internal/text/typeset"
)

// ink returns a box round each run of a label, from its descenders to its ascenders.
func ink(it *scene.Item) (boxes []scene.Rect) {
	for run := range it.Text.Runs {
		width := 0.0
		for _, c := range run.Text {
			width += typeset.Advance(c, run.Italic)
		}
		at, em := it.Start().Add(scene.Pt(run.X, run.Y).Mul(it.Em)), run.Size*it.Em
		boxes = append(boxes, scene.Rect{Min: at.Sub(scene.Pt(0, 0.68*em)), Max: at.Add(scene.Pt(width*em, 0.2*em))})
	}
	return boxes
}

// strokePoints follows an arc or a line closely.
func strokePoints(it *scene.Item) (points []scene.Point) {
	n := math.Ceil(it.Size.Len() * 1.6)
	for i := 0.0; i <= n && it.Shape != scene.Box && it.Shape != scene.Label; i++ {
		if it.Shape == scene.Arc {
			points = append(points, it.Along(i/n))
		} else {
			points = append(points, it.At.Add(it.Size.Mul(i/n)))
		}
	}
	return points
}

// fault describes the first clipped item, overlapping text, or line across text.
func fault(s scene.Scene, size scene.Point, linesMatter bool) string {
	type mark struct {
		box  scene.Rect
		item *scene.Item
	}
	var marks []mark
	page := scene.Rect{Max: size}
	for i := range s {
		it := &s[i]
		if b := it.Bounds(); it.Shape != scene.Label && (!page.Has(b.Min) || !page.Has(b.Max)) {
			return fmt.Sprint("a shape is clipped: ", b)
		}
		for _, box := range ink(it) {
			if box.Meet(page) != box {
				return it.Text.String() + " is clipped"
			}
			for _, m := range marks {
				if m.box.Max.X > box.Min.X && m.box.Min.X < box.Max.X && m.item != it && !m.box.Meet(box).Empty() {
					return it.Text.String() + " overlaps " + m.item.Text.String()
				}
			}
			marks = append(marks, mark{box, it})
		}
	}
	for i := 0; linesMatter && i < len(s); i++ {
		if s[i].Shape == scene.Box || s[i].Shape == scene.Label {
			continue
		}
		bounds := s[i].Bounds().Grow(0.1)
		var points []scene.Point
		for _, m := range marks {
			near := m.box.Grow(s[i].Weight / 2)
			if s[i].Layer == 0 || m.item.Layer == stage.LayerBadge || near.Meet(bounds).Empty() {
				continue // ribbons are backgrounds, and a badge hides the arc that it names
			}
			if points == nil {
				points = strokePoints(&s[i])
			}
			for _, p := range points {
				if near.Has(p) {
					return "a line crosses " + m.item.Text.String()
				}
			}
		}
	}
	return ""
}

func TestFaultsAreNoticed(t *testing.T) {
	word := scene.Item{Shape: scene.Label, Text: typeset.Of("word"), At: scene.Pt(40, 50), Em: 20}
	arc := scene.Item{Shape: scene.Arc, Layer: 1, At: scene.Pt(50, 70), Size: scene.Pt(30, -25)}
	for want, s := range map[string]scene.Scene{"word overlaps word": {word, word}, "a line crosses word": {word, arc}, "": {word}} {
		if got := fault(s, scene.Pt(100, 100), true); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := fault(scene.Scene{word}, scene.Pt(60, 100), true); got != "word is clipped" {
		t.Error(got)
	}
}

func tell(t interface{ Fatal(...any) }, e examples.Example) *story.Story {
	s, err := story.New(e.Problem)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func everyStep(s *story.Story, yield func(story.Step)) {
	s.FinishSearch()
	for c := range story.Shortest + 1 {
		for k := range s.Len(c) {
			yield(story.Step{Chapter: c, K: k + 1})
		}
	}
}

// The page lays the stage out in one of the formats at any size of window, 1280×720,
// 1024×768 and 390×844 among them, so this covers all sizes.
func TestNothingOverlapsOrIsClipped(t *testing.T) {
	for _, e := range examples.All() {
		t.Run(e.Name, func(t *testing.T) {
			t.Parallel()
			s, faults := tell(t, e), 0
			layout := board.Lay(s)
			everyStep(s, func(step story.Step) {
				check := func(what any, problem string) {
					if problem != "" && faults < 3 {
						faults++
						t.Errorf("%s, %s, %v: %s", e.Name, s.Name(step), what, problem)
					}
				}
				for _, theme := range []*scene.Theme{scene.Light, scene.Projector} {
					drawn := layout.Draw(board.Options{Theme: theme, Window: scene.Rect{Max: layout.Size}, Light: s.Spotlight(step), Editable: true})
					check("board", fault(drawn, layout.Size, false))
					for _, f := range stage.Formats() {
						o := stage.Options{Size: f.Size, Theme: theme, Bold: theme == scene.Projector} // the lightest lines and letters, and the heaviest
						o.Fold = stage.Unfolded
						unfolded := stage.Draw(s, step, o)
						check(fmt.Sprint(f.Size, " ", theme.Name), fault(unfolded.Scene, f.Size, true))
						if unfolded.Foldable {
							o.Fold = stage.Folded
							check(fmt.Sprint(f.Size, " folded ", theme.Name), fault(stage.Draw(s, step, o).Scene, f.Size, true))
						}
					}
				}
			})
		})
	}
}

func TestPushedWordsFitTheStage(t *testing.T) {
	for _, e := range examples.All() {
		s := tell(t, e)
		r, err := byhand.StartPushing(s)
		for ok := err == nil; ok; {
			for _, f := range stage.Formats() {
				for _, table := range []*story.Table{nil, byhand.PushTable(r, len(r.Rounds())-1)} {
					o := stage.Options{Size: f.Size, Theme: scene.Light, Subject: stage.Pushed{Run: r, Table: table}}
					if problem := fault(stage.Draw(s, story.Opening, o).Scene, f.Size, true); problem != "" {
						t.Fatalf("%s%s, %v: %s", e.Name, r.List(), f.Size, problem)
					}
				}
			}
			var push tour.Push
			push, ok = r.Hint()
			r = r.After(push)
		}
	}
}

func TestArcsOnOneSideNeverCross(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		p.Word = gen.KernelWord(t, p)
		s := stage.Draw(tell(t, examples.Example{Problem: p}), story.Opening, stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light}).Scene
		for _, outer := range s {
			for _, inner := range s {
				if outer.Shape != scene.Arc || inner.Shape != scene.Arc || outer.Size.Y*inner.Size.Y < 0 ||
					inner.Size.X >= outer.Size.X || math.Abs(inner.At.X-outer.At.X) > outer.Size.X {
					continue
				}
				for _, point := range inner.Trace(nil, scene.Rect{}, 0.5) {
					if d := point.Sub(outer.At); scene.Pt(d.X/outer.Size.X, d.Y/outer.Size.Y).Len() >= 1 {
						t.Fatal("an arc leaves the one around it")
					}
				}
			}
		}
	})
}

func TestLongWordsDrawOnlyWhatCanBeSeen(t *testing.T) {
	s := tell(t, examples.Example{Problem: gen.Long(8, 10_000)})
	for _, c := range slices.Delete(slices.Clone(story.Timeline), 1, 2) { // The theorem does not show the word.
		step := story.Step{Chapter: c, K: s.Len(c)/2 + 1}
		o := stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light}
		fitted := stage.Draw(s, step, o)
		o.View = stage.Follow(s, step, fitted.Ruler.Zoom(1e9, 440), stage.Unfolded)
		zoomed := stage.Draw(s, step, o)
		if len(fitted.Scene) > 1500 || len(fitted.Spots) > 0 || len(zoomed.Scene) > 400 || len(zoomed.Spots) < 10 {
			t.Errorf("%s: %d items fitted; %d items and %d letters zoomed", c, len(fitted.Scene), len(zoomed.Scene), len(zoomed.Spots))
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	s := tell(t, examples.Example{Problem: gen.Long(8, 2000)})
	o := stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light}
	before := stage.Draw(s, story.Opening, o).Ruler
	o.View = before.Zoom(4, before.X(1000))
	if after := stage.Draw(s, story.Opening, o).Ruler; math.Abs(after.X(1000)-before.X(1000)) > 0.01 || after.Pitch != 4*before.Pitch {
		t.Error(before, after)
	}
}

func TestTheKeyStepHasOneBoldArcAndOneLitLetter(t *testing.T) {
	e, _ := examples.Named("paper")
	s := tell(t, e)
	key, _ := s.KeyStep()
	arcs, lit := 0, 0
	for _, it := range stage.Draw(s, key, stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light}).Scene {
		if it.Shape == scene.Arc && it.Weight > 3 {
			arcs++
		} else if it.Shape == scene.Box && it.Fill.A != 0 {
			lit++
		}
	}
	if light := s.Spotlight(key); arcs != 1 || lit != 1 || len(light.Edges) != 4 || len(light.Used) != 4 {
		t.Errorf("%d arcs and %d letters stand out, beside %+v", arcs, lit, light)
	}
}

func TestACurveKeepsItsColour(t *testing.T) {
	for _, e := range examples.All() {
		s := tell(t, e)
		tints := map[int32]scene.Color{} // by position
		everyStep(s, func(step story.Step) {
			for _, it := range stage.Draw(s, step, stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light}).Scene {
				if it.Layer != 0 || !slices.Contains(scene.Light.Curves[:], it.Fill) {
					continue
				}
				if known, seen := tints[it.Key.Index]; seen && known != it.Fill {
					t.Errorf("%s: letter %d changes colour at %s", e.Name, it.Key.Index+1, s.Name(step))
				}
				tints[it.Key.Index] = it.Fill
			}
		})
		if e.Name == "paper" && len(tints) != 14 {
			t.Error(len(tints), "letters are ever tinted")
		}
	}
}

func TestLettersKeepApartAsTheWordFolds(t *testing.T) {
	e, _ := examples.Named("paper")
	s := tell(t, e)
	draw := func(fold stage.Fold) scene.Scene {
		return stage.Draw(s, s.End(story.Result), stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light, Fold: fold}).Scene
	}
	tween := scene.NewTween(draw(stage.Unfolded), draw(stage.Folded))
	for time := 0.25; time < 0.8; time += 0.05 {
		letters := slices.DeleteFunc(tween.At(time, nil), func(it scene.Item) bool { return it.Swing == 0 })
		for i, a := range letters {
			for _, b := range letters[:i] {
				if a.At.Sub(b.At).Len() < 0.45*a.Em {
					t.Fatalf("%s lies on %s at %.2f", a.Text, b.Text, time)
				}
			}
		}
		if len(letters) != 28 {
			t.Fatal(len(letters), "letters swing")
		}
	}
}

func TestTheLessonsTablesFitTheStage(t *testing.T) {
	for k, stop := range lesson.BuiltIn().Stops {
		s := tell(t, examples.Example{Problem: stop.Problem})
		s.FinishSearch()
		table := stop.Task.Table(s)
		if e, _ := stop.Prepare(s); e != nil {
			table = e.TableOf(e.Filled)
		}
		if stop.Place.Step == "shortest" {
			table = s.SpeltTable(s.Short())
		}
		if stop.Task == lesson.Stick {
			table = byhand.FlatSquares(s, 0)
		}
		for _, f := range stage.Formats() {
			o := stage.Options{Size: f.Size, Theme: scene.Projector, Bold: true}
			if table != nil {
				o.Subject = stage.Table{Table: table}
			}
			if problem := fault(stage.Draw(s, story.Opening, o).Scene, f.Size, true); problem != "" {
				t.Errorf("stop %d, %v: %s", k+1, f.Size, problem)
			}
		}
	}
}

func TestEveryLetterTravelsAsTheWordFolds(t *testing.T) {
	e, _ := examples.Named("paper")
	s := tell(t, e)
	s.FinishSearch()
	for _, step := range []story.Step{s.End(story.Result), s.End(story.Shortest)} {
		draw := func(fold stage.Fold) stage.Picture {
			return stage.Draw(s, step, stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light, Fold: fold})
		}
		unfolded, folded := draw(stage.Unfolded), draw(stage.Folded)
		kept := 0
		for _, a := range unfolded.Scene {
			for _, b := range folded.Scene {
				if a.Key == b.Key && a.Shape == scene.Label && a.Text[0].Point != "" && a.Text[0].Base == b.Text[0].Base && a.At != b.At {
					kept++
				}
			}
		}
		if want := 4 * len(s.TableAt(step).Squares); kept != want {
			t.Errorf("%s: %d letters travel, of %d", s.Name(step), kept, want)
		}
	}
}

func TestSmallLettersStartFolded(t *testing.T) {
	e, _ := examples.Named("paper")
	s := tell(t, e)
	for _, c := range []struct {
		size         scene.Point
		bold, folded bool
	}{{scene.Pt(880, 480), false, false}, {scene.Pt(880, 480), true, true}, {scene.Pt(390, 230), false, true}} {
		if got := stage.Draw(s, s.End(story.Result), stage.Options{Size: c.size, Theme: scene.Light, Bold: c.bold}).Folded; got != c.folded {
			t.Errorf("%+v: %t", c, got)
		}
	}
}

func TestWithTwoBlocksOnlyTheFailingLevelLiesInTheLitBand(t *testing.T) {
	doc, _ := notation.Parse("f: a b | c d | p q | t\nh: b c | d p | q a | t\nword: a a b^-1 c d^-1 p q^-1 a^-1 t q p^-1 d c^-1 b a^-1 t^-1", notation.PageLimits())
	s := tell(t, examples.Example{Problem: doc.Problem})
	size := scene.Pt(880, 480)
	picture := stage.Draw(s, story.Step{Chapter: story.Result, K: 3}, stage.Options{Size: size, Theme: scene.Light})
	band := picture.Scene[slices.IndexFunc(picture.Scene, func(it scene.Item) bool { return it.Key.Index == -1 })].Bounds()
	for i := range s.Problem.Word {
		inBand := slices.ContainsFunc(picture.Scene, func(it scene.Item) bool {
			return it.At.X == picture.Ruler.X(i) && it.Radius == it.Size.X && band.Has(it.At)
		})
		if inBand != s.CountsInSum(i) {
			t.Errorf("letter %d: in the band is %t", i+1, inBand)
		}
	}
	if problem := fault(picture.Scene, size, true); problem != "" {
		t.Error(problem)
	}
}

func TestEveryStatementsFigureFitsTheStage(t *testing.T) {
	for _, e := range examples.All() {
		s := tell(t, e)
		for _, statement := range paper.All {
			if statement.Diagram == paper.NoDiagram || !statement.Suits(s) {
				continue
			}
			for _, f := range stage.Formats() {
				o := stage.Options{Size: f.Size, Theme: scene.Projector, Bold: true, Subject: stage.Diagram{Diagram: statement.Diagram}}
				if problem := fault(stage.Draw(s, story.Opening, o).Scene, f.Size, true); problem != "" {
					t.Fatalf("%s on %s, %v: %s", statement.Name, e.Name, f.Size, problem)
				}
			}
		}
	}
}

func TestTheRedArcsDrawnAreThoseThatTheRulesCount(t *testing.T) {
	for _, name := range []string{"paper", "nested", "square", "hexagon"} {
		e, _ := examples.Named(name)
		s := tell(t, e)
		for step := (story.Step{Chapter: story.Copy, K: 1}); step.Chapter < story.Result; step = s.Next(step) {
			strokes := 0
			for _, it := range stage.Draw(s, step, stage.Options{Size: scene.Pt(880, 390), Theme: scene.Light}).Scene {
				if it.Shape == scene.Line && it.Stroke == scene.Light.Bad {
					strokes++
				}
			}
			if rules := s.Words(step).Rules; strokes != 2*(rules[1].Broken+rules[2].Broken) {
				t.Errorf("%s, %s: %d strokes of crosses, for %+v", name, s.Name(step), strokes, rules)
			}
		}
	}
}

// Halfway through, the letters that swing hang below the word and below y.
func TestTheUnknownHalfSwingsBackAndOutAgain(t *testing.T) {
	e, _ := examples.Named("paper")
	s := tell(t, e)
	draw := func(step story.Step) stage.Picture {
		return stage.Draw(s, step, stage.Options{Size: scene.Pt(880, 390), Theme: scene.Light})
	}
	for step, time := range map[story.Step]float64{s.End(story.Goal): 0.62, {Chapter: story.Result, K: 1}: 0.5} {
		after := draw(step)
		level := after.Spots[0].Rect.Centre().Y
		hanging := 0
		for _, it := range scene.NewTween(draw(s.Previous(step)).Scene, after.Scene).At(time, nil) {
			if it.Shape == scene.Label && math.Abs(it.At.X-after.Ruler.X(14)) < 300 && it.At.Y > level+45 && len(it.Text) == 1 {
				hanging++
			}
		}
		if hanging < 4 {
			t.Errorf("%s: %d letters hang from the hinge", s.Name(step), hanging)
		}
	}
}
