package byhand_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/testing/gen"
	"meander/internal/testing/stories"
)

func TestTheTableHoldsAfterEveryPush(t *testing.T) {
	mixed, finished := 0, 0
	gen.Check(t, func(t *rapid.T) {
		s := stories.Draw(t, gen.Tangle)
		r, err := byhand.StartPushing(s)
		if err == nil {
			checkOpeningCaption(t, s, r)
		}
		for i := 0; i < 12 && err == nil; i++ {
			leg, onto := rapid.SampledFrom(r.Legs()).Draw(t, "leg"), rapid.SampledFrom(slices.Concat(s.Problem.F...)).Draw(t, "onto")
			if push, lacking := r.Aim(leg, leg.By.Of(s.Grid, onto), onto); lacking == nil {
				r = r.After(push)
			}
			checkRun(t, s, r)
			mixed += min(1, len(r.Rounds())-1)
			if last := r.LastRound(); last != nil {
				end := r
				for _, push := range last {
					end = end.After(push)
				}
				checkRun(t, s, end)
				if finished++; end.Left() != 0 || len(end.Rounds()) != len(r.Rounds()) {
					t.Fatal("the last round does not finish the same table")
				}
			}
		}
	})
	if mixed < 100 || finished < 20 {
		t.Error("too few runs of some kind:", mixed, finished)
	}
}

// checkOpeningCaption checks what is said before any push against the table and the buttons that come with it.
func checkOpeningCaption(t *rapid.T, s *story.Story, r *tour.Run) {
	caption := byhand.PushCaption(s, r, 0).String()
	isShort := len(byhand.PushTable(r, 0).Squares) == len(r.Word)/2
	needsDrags := r.Left() > 0 && r.LastRound() == nil
	for words, isTrue := range map[string]bool{
		"arcs are nested": needsDrags && isShort, "arcs are not nested": needsDrags && !isShort,
		"Drag the blue legs": needsDrags, "One last round": r.LastRound() != nil, "g′": false,
	} {
		if strings.Contains(caption, words) != isTrue {
			t.Fatalf("%q should be said: %t, in %q", words, isTrue, caption)
		}
	}
}

func checkRun(t *rapid.T, s *story.Story, r *tour.Run) {
	var product core.Word
	for i := range r.Rounds() {
		table := byhand.PushTable(r, i)
		if n := len(r.Rounds()); n > 1 && !strings.Contains(byhand.PushCaption(s, r, i).String(), fmt.Sprintf("table %d of %d.", i+1, n)) {
			t.Fatal("the caption names another table")
		}
		stories.CheckSquares(t, s.Problem, table.Squares)
		product = append(product, table.Squares.Word()...)
		a, b, c, d := table.Squares.Parts()
		cancelling := 0
		for line, w := range []core.Word{a, b, c, d} {
			if table.Lines[line].Note.String() == "cancels" {
				if cancelling++; len(w.Reduce()) > 0 {
					t.Fatalf("line %d does not cancel", line+1)
				}
			}
		}
		if cancelling < 2 && !r.Rounds()[i].Nested() {
			t.Fatal("two lines should cancel")
		}
	}
	joined := byhand.PushTable(r, byhand.Product)
	stories.CheckSquares(t, s.Problem, joined.Squares)
	for k, square := range joined.Squares {
		if joined.Filler[k] && !story.Flat(square) {
			t.Fatal("a square between two tables is not flat")
		}
	}
	for _, w := range []core.Word{product, joined.Squares.Word()} {
		if !slices.Equal(slices.Concat(w, r.Word).Reduce(), s.Problem.Word.Reduce()) {
			t.Fatal("g is not the tables' word times the pushed word")
		}
	}
}

// tellTour draws a rook's tour of a full board, which has one leg in each of its rows and columns.
func tellTour(t *rapid.T) *story.Story {
	lines := []int{0, 1, 2, 3, 4, 5}[:rapid.IntRange(3, 6).Draw(t, "size")]
	var cells [][2]int
	for _, row := range lines {
		for _, column := range lines {
			cells = append(cells, [2]int{row, column})
		}
	}
	p := gen.FromCells(cells)
	rows := rapid.Permutation(lines).Draw(t, "rows")
	columns := rapid.Permutation(lines).Draw(t, "columns")
	for i, row := range rows {
		from := core.Element(slices.Index(cells, [2]int{row, columns[i]}))
		to := core.Element(slices.Index(cells, [2]int{row, columns[(i+1)%len(lines)]}))
		p.Word = append(p.Word, core.Letter{Element: from, Sign: 1}, core.Letter{Element: to, Sign: -1})
	}
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestThePapersMethodPushesATourAsOneWouldByHand(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		s := tellTour(t)
		byHand, ok := byhand.Compare(s)
		if !ok {
			t.Fatal("the two tables differ")
		}
		checkRun(t, s, byHand.Flat)
		if err := core.Check(s.Problem, byHand.FullTable().Squares); err != nil || byHand.Flat.Left() != 0 {
			t.Fatal("the pushes do not finish the paper's table:", err)
		}
		first := byHand.FirstTable()
		swept := byhand.PushTable(byHand.First, 0)
		if first.Lit != swept.Lit || first.Squares[first.Lit] != swept.Squares[swept.Lit] {
			t.Fatalf("TestPair completes %v, and the push sweeps %v", first.Squares[first.Lit], swept.Squares[swept.Lit])
		}
		if first.Squares[first.Lit].C != byHand.Corner || byHand.OpenTable().Squares[first.Lit].C != story.None {
			t.Fatal("the blank is not the corner that is fetched")
		}
	})
}

func TestANestedWordHasTheShortTableAfterEveryPush(t *testing.T) {
	pushes := 0
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		p.Word = gen.Tangle(t, p)
		trick, _ := core.Rewrite(p)
		p.Word = trick.X // which is nested, whatever the word was
		s, _ := story.New(p)
		r, err := byhand.StartPushing(s)
		if err != nil {
			return
		}
		push := func(push tour.Push) {
			r = r.After(push)
			pushes++
			table := byhand.PushTable(r, 0).Squares
			spelt := p
			spelt.Word = slices.Concat(p.Word, r.Word.Inverse())
			if err := core.Check(spelt, table); err != nil || 2*len(table) != len(p.Word) || !slices.Equal(table.Word(), spelt.Word) {
				t.Fatal("the table does not spell g g′⁻¹, letter for letter:", err)
			}
		}
		for range 6 {
			leg := r.LegAt(axis.Rows, rapid.IntRange(0, len(p.Word)-1).Draw(t, "letter"))
			if aimed, lacking := r.Aim(leg, rapid.IntRange(0, len(p.F)-1).Draw(t, "row"), story.None); lacking == nil {
				push(aimed)
			}
		}
		for k, square := range s.Squares {
			push(tour.Push{Leg: r.LegAt(axis.Rows, k), To: [2]core.Element{square.D, square.C}})
		}
		if !slices.Equal(byhand.PushTable(r, 0).Squares, s.Squares) || r.Left() != 0 {
			t.Fatal("pushing to the paper’s landing places gives another table")
		}
	})
	if pushes < 1000 {
		t.Error("too few pushes were made:", pushes)
	}
}

func TestHintsOnTheLessonsWordAndThePapersGiveThePapersTable(t *testing.T) {
	for _, name := range []string{"nested", "paper"} {
		e, _ := examples.Named(name)
		s, _ := story.New(e.Problem)
		r, _ := byhand.StartPushing(s)
		for push, ok := r.Hint(); ok; push, ok = r.Hint() {
			r = r.After(push)
		}
		if got := byhand.PushTable(r, 0).Squares; !slices.Equal(got, s.Squares) {
			t.Errorf("%s: %v, and not %v", name, got, s.Squares)
		}
	}
}

func TestHintsFavourThePapersRowsOnlyWhereItWalksTheWordItself(t *testing.T) {
	for name, want := range map[string]bool{"paper": true, "commutator": false, "hexagon": false} {
		e, _ := examples.Named(name)
		if r, err := byhand.StartPushing(story.Must(e.Problem)); err != nil || (r.Favourite != nil) != want {
			t.Errorf("%s: hints should favour the paper's rows: %t; %v", name, want, err)
		}
	}
}
