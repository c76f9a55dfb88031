package app_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/app"
)

// line is the row or the column of an element, from the problem alone.
func line(p core.Problem, by axis.Axis, e core.Element) int {
	return slices.IndexFunc([]core.Fibres{p.F, p.H}[by], func(fibre []core.Element) bool { return slices.Contains(fibre, e) })
}

func cancels(p core.Problem, by axis.Axis) bool {
	image := slices.Clone(p.Word)
	for i, l := range image {
		image[i].Element = core.Element(line(p, by, l.Element))
	}
	return len(image.Reduce()) == 0
}

// A drawnArc is an arc on the stage.
type drawnArc struct {
	by          axis.Axis
	left, right int
}

// drawnArcs reads the arcs off the picture, and says of each whether it is broken.
func drawnArcs(a *app.App) map[drawnArc]bool {
	var places []float64
	for _, spot := range a.Display.Letters() {
		places = append(places, screen.Stage.Min.X+spot.Rect.Centre().X)
	}
	at := func(x float64) int {
		return slices.IndexFunc(places, func(place float64) bool { return math.Abs(place-x) < 1 })
	}
	arcs := map[drawnArc]bool{}
	for _, it := range a.Advance(0).Scene {
		if it.Shape != scene.Arc {
			continue
		}
		arc := drawnArc{axis.Rows, at(it.At.X - it.Size.X), at(it.At.X + it.Size.X)}
		if it.Size.Y < 0 {
			arc.by = axis.Columns
		}
		arcs[arc] = it.CutLeft+it.CutRight > 0
	}
	return arcs
}

func (arc drawnArc) parts(p core.Problem) bool {
	return line(p, arc.by, p.Word[arc.left].Element) != line(p, arc.by, p.Word[arc.right].Element)
}

func (arc drawnArc) name(p core.Problem) string {
	return "from " + notation.FormatWord(p.Word[arc.left:][:1], p.Names) + " to " + notation.FormatWord(p.Word[arc.right:][:1], p.Names)
}

// aimAtRandom takes up an element, and aims it at a cell, a label or a +.
func aimAtRandom(a *app.App, r *rand.Rand) core.Element {
	s := a.Story()
	e := core.Element(r.IntN(len(s.Problem.Names)))
	a.Activate(chip(s.Problem.Names[e]))
	a.Nudge(r.IntN(len(s.Problem.F)+1)-s.Grid.Row(e), r.IntN(len(s.Problem.H)+2)-1-s.Grid.Column(e))
	return e
}

func TestADragBreaksExactlyTheOldArcsWhoseEndsPart(t *testing.T) {
	r := rand.New(rand.NewPCG(29, 1))
	seen := map[string]int{}
	for i := range 400 {
		a := open("example=" + []string{"square", "tour", "paper", "commutator", "z6", "choices", "hexagon", "corner"}[i%8])
		for range 3 {
			word := a.Story().Problem.Word
			old := drawnArcs(a)
			aimAtRandom(a, r)
			look(a)
			held := drawnArcs(a)
			do(a, "drop", "")
			caption := look(a).Caption.String()
			p := a.Story().Problem
			if !slices.Equal(word, p.Word) || len(old) != len(word) || len(held) != len(old) {
				t.Fatalf("the word or its arcs did not stay: %s\n%s", caption, a.Text())
			}
			var parted [2]bool
			for arc := range old {
				if broken, shown := held[arc]; !shown || broken != arc.parts(p) || broken && !old[arc] && !strings.Contains(caption, arc.name(p)) {
					t.Fatalf("%v is wrong while held, or is not named: %s\n%s", arc, caption, a.Text())
				}
				parted[arc.by] = parted[arc.by] || arc.parts(p)
			}
			for arc, broken := range drawnArcs(a) {
				_, isOld := old[arc]
				afresh := parted[arc.by] && cancels(p, arc.by)
				if broken != arc.parts(p) || afresh && broken || !afresh && !isOld {
					t.Fatalf("%v is wrong after the drop: %s\n%s", arc, caption, a.Text())
				}
				seen[fmt.Sprint("broken ", broken, ", afresh ", afresh)]++
			}
			checkStatus(t, a)
		}
	}
	if len(seen) != 3 {
		t.Error("some case never came up:", seen)
	}
}

// checkStatus holds the status against the checkers.
func checkStatus(t *testing.T, a *app.App) {
	t.Helper()
	p := a.Story().Problem
	words := look(a).HTML()
	d, err := core.Decide(p)
	want := "is symmetric"
	switch inF, inH := cancels(p, axis.Rows), cancels(p, axis.Columns); {
	case !inF && !inH:
		want = "cancels neither"
	case !inF:
		want = "does not cancel by rows"
	case !inH:
		want = "does not cancel by columns"
	case err == nil && d.Verdict == core.NotSymmetric:
		want = "is not symmetric"
	case err != nil || core.Check(p, d.Squares) != nil:
		t.Fatal("no table passes the checker:", a.Text())
	}
	expect(t, words["verdict"], want)
	if strings.Contains(words["hypothesis"], "holds") != d.Grid.Commute() {
		t.Error(words["hypothesis"], a.Text())
	}
}

// A change is a drop, or a mend, as a test sees it.
type change struct {
	before, after core.Problem
	moved         core.Element
	arcs          map[drawnArc]bool // before it
}

// named lists the arcs of a colour that were broken or not before, and are broken or not now.
func (c change) named(colour string, was, is bool) string {
	var names []string
	for _, arc := range slices.SortedFunc(maps.Keys(c.arcs), func(a, b drawnArc) int { return a.left - b.left }) {
		board := c.after
		board.Word = c.before.Word
		if arc.by.Colour() == colour && c.arcs[arc] == was && arc.parts(board) == is {
			names = append(names, arc.name(board))
		}
	}
	return strings.Join(names, ", ")
}

func (c change) leaves(by axis.Axis) bool {
	fibres := []core.Fibres{c.before.F, c.before.H}[by]
	mates := fibres[line(c.before, by, c.moved)]
	now := []core.Fibres{c.after.F, c.after.H}[by][line(c.after, by, c.moved)]
	return !slices.Equal(slices.Sorted(slices.Values(mates)), slices.Sorted(slices.Values(now)))
}

func (c change) bothWays() bool { return cancels(c.after, axis.Rows) && cancels(c.after, axis.Columns) }

func (c change) symmetric() bool {
	d, err := core.Decide(c.after)
	return err == nil && d.Verdict == core.Symmetric
}

const standInSentence = `The arcs of (\S+) need a letter in row (\S+) and column (\S+), so it becomes ([^,.]*)(, which is there)?`

func (c change) read(text string) core.Word {
	doc, _ := notation.ParseWord(text, c.after, notation.PageLimits())
	return doc.Problem.Word
}

// cancelsTo reports whether a letter's stand-in cancels down to the row and the column with these labels.
func (c change) cancelsTo(letter, standIn, row, column string) bool {
	for by, name := range []string{row, column} {
		image := c.read(standIn)
		for i, l := range image {
			image[i].Element = core.Element(line(c.after, axis.Axis(by), l.Element))
		}
		if label.Clash(c.after) && slices.Contains(label.Fibres(c.after)[by], name[1:]) { // It is set as a subscript.
			name = name[1:]
		}
		want := core.Letter{Element: core.Element(slices.Index(label.Fibres(c.after)[by], name)), Sign: c.read(letter)[0].Sign}
		if !strings.Contains(standIn, "…") && !slices.Equal(image.Reduce(), core.Word{want}) {
			return false
		}
	}
	return true
}

// substitutes reports whether the stand-ins that a caption spells, if any, give the new word.
func (c change) substitutes(caption string) bool {
	standIns := map[core.Letter]core.Word{}
	for _, m := range regexp.MustCompile(standInSentence).FindAllStringSubmatch(caption, -1) {
		standIns[c.read(m[1])[0]] = c.read(m[4])
		standIns[c.read(m[1])[0].Inverse()] = c.read(m[4]).Inverse()
	}
	if len(standIns) == 0 || strings.Contains(caption, "…") {
		return true
	}
	var w core.Word
	for _, l := range c.before.Word {
		if standIns[l] == nil {
			standIns[l] = core.Word{l}
		}
		w = append(w, standIns[l]...)
	}
	return slices.Equal(w.Reduce(), c.after.Word.Reduce())
}

func commas(list string) string { return strings.ReplaceAll(list, " and ", ", ") }

// sentences holds all that a drop or a mend may say, each with the test of its truth.
var sentences = map[string]func(c change, m []string) bool{
	`\S+ stayed where it was`: func(c change, _ []string) bool { return !c.leaves(axis.Rows) && !c.leaves(axis.Columns) },
	`\S+ moved to (another|a new) (row|column), and kept its (row|column)`: func(c change, m []string) bool {
		by := axis.Axis(slices.Index([]string{"row", "column"}, m[2]))
		return !c.leaves(by.Other()) && (c.leaves(by) || m[1] == "a new")
	},
	`\S+ moved to (another|a new) row and (another|a new) column`: func(c change, m []string) bool {
		return (c.leaves(axis.Rows) || m[1] == "a new") && (c.leaves(axis.Columns) || m[2] == "a new")
	},
	`The (\w+) arcs? (.*) breaks?, as (its|their) ends are now in different \w+`: func(c change, m []string) bool { return commas(m[2]) == c.named(m[1], false, true) },
	`The (\w+) arcs? (.*) (is|are) whole again, .*`:                              func(c change, m []string) bool { return commas(m[2]) == c.named(m[1], true, false) },
	`The (\w+) arcs? (.*) (is|are) still broken, .*`:                             func(c change, m []string) bool { return commas(m[2]) == c.named(m[1], true, true) },
	`No arc breaks, as \S+ is not in the word`:                                   func(c change, _ []string) bool { return !slices.Contains(story.ElementsOf(c.before.Word), c.moved) },
	`No arc breaks, as the ends of each still share their row or their column`: func(c change, _ []string) bool {
		return c.named("blue", false, true)+c.named("orange", false, true) == ""
	},
	`Another pairing works, so the thick (\w+) arcs replace some old ones`: func(c change, m []string) bool {
		return cancels(c.after, axis.Axis(slices.Index([]string{"blue", "orange"}, m[1])))
	},
	`Its old (row)?( and )?(column)? (was|were) left empty, and (has|have) gone`: func(c change, m []string) bool {
		return (m[1] != "") == (len(c.after.F) < len(c.before.F)) && (m[3] != "") == (len(c.after.H) < len(c.before.H))
	},
	`No other pairing works, so g does not cancel (by rows)?( or )?(by columns)?`: func(c change, m []string) bool {
		return cancels(c.after, axis.Rows) == (m[1] == "") && cancels(c.after, axis.Columns) == (m[3] == "")
	},
	`So g cancels both ways`: func(c change, _ []string) bool { return c.bothWays() && c.symmetric() },
	`So g cancels both ways, but on this board no table of squares spells it`: func(c change, _ []string) bool { return c.bothWays() && !c.symmetric() },
	standInSentence: func(c change, m []string) bool { return c.cancelsTo(m[1], m[4], m[2], m[3]) },
	`(By rows that is|All arcs are|Several letters|No stand-ins were) .*`: func(c change, _ []string) bool { return c.bothWays() },
	`But no table of squares spells the new word`:                         func(c change, _ []string) bool { return !c.symmetric() },
	`Then some neighbours cancel`:                                         func(c change, _ []string) bool { return len(c.after.Word) == len(c.after.Word.Reduce()) },
}

// checkSentences fails on a sentence that is false, and on one that it does not know.
func checkSentences(t *testing.T, c change, caption string, used map[string]bool) {
	t.Helper()
	if !c.substitutes(caption) {
		t.Fatal("the stand-ins do not give the new word:", caption)
	}
	for sentence := range strings.SplitSeq(strings.TrimSuffix(caption, "."), ". ") {
		holds := false
		for pattern, isTrue := range sentences {
			if m := compiled[pattern].FindStringSubmatch(sentence); m != nil {
				holds = isTrue(c, m)
				used[pattern] = true
			}
		}
		if !holds {
			t.Fatalf("%q is false or unknown, in: %s\n%s", sentence, caption, notation.Format(c.after))
		}
	}
}

var compiled = func() map[string]*regexp.Regexp {
	all := map[string]*regexp.Regexp{}
	for pattern := range sentences {
		all[pattern] = regexp.MustCompile("^" + pattern + "$")
	}
	return all
}()

func TestEverySentenceOfADropOrAMendIsTrue(t *testing.T) {
	r := rand.New(rand.NewPCG(29, 2))
	used := map[string]bool{}
	for i := range 500 {
		follow := i%5 == 0
		a := open(fmt.Sprintf("example=%s&follow=%t", []string{"square", "tour", "paper", "z6", "choices", "hexagon", "corner"}[i%7], follow))
		for range 3 {
			c := change{before: a.Story().Problem, arcs: drawnArcs(a)}
			if len(c.before.Word) > 20 {
				break
			}
			c.moved = aimAtRandom(a, r)
			do(a, "drop", "")
			c.after = a.Story().Problem
			caption := look(a).Caption.String()
			checkSentences(t, c, caption, used)
			if lead := look(a).Aside.Lead; lead != nil && r.IntN(2) == 0 {
				a.Do(lead.Action)
				if v := look(a); !v.Notice.Bad {
					checkSentences(t, change{before: c.after, after: a.Story().Problem}, v.Caption.String(), used)
				}
			}
		}
	}
	for pattern := range sentences {
		if !used[pattern] {
			t.Error("never said:", pattern)
		}
	}
}

func TestMendLightsItsStandInUntilTheNextAction(t *testing.T) {
	a := open("example=tour")
	lit := func() int {
		look(a)
		return len(slices.DeleteFunc(slices.Clone(a.Advance(0).Scene), func(it scene.Item) bool {
			return it.Fill != scene.Light.Lit || it.At.X < screen.Stage.Min.X
		}))
	}
	a.Activate(chip("q"))
	a.Activate(chip("b"))
	a.Do(look(a).Aside.Lead.Action)
	expect(t, look(a).Caption.String(), "The arcs of q need a letter in row f2 and column h2, so it becomes p a^-1 b. By rows that is f2 f1^-1 f1 = f2, and by columns h1 h1^-1 h2 = h2.")
	if got := lit(); got != 3 {
		t.Errorf("%d letters are lit", got)
	}
	do(a, "next", "")
	if do(a, "back", ""); lit() != 0 {
		t.Error("the marks outlast the next action")
	}
}

func TestUndoBringsBackTheBrokenArcs(t *testing.T) {
	a := open("example=paper")
	a.Activate(chip("a6"))
	a.Activate(chip("a1"))
	look(a)
	want := drawnArcs(a)
	do(a, "mend", "")
	do(a, "undo", "")
	if look(a); !maps.Equal(drawnArcs(a), want) {
		t.Error(drawnArcs(a), want)
	}
}

func TestOneMissingCornerIsLit(t *testing.T) {
	a := open("example=paper")
	a.Activate(chip("a1"))
	a.Nudge(0, 4)
	do(a, "drop", "")
	look(a)
	queries := slices.DeleteFunc(slices.Clone(a.Advance(0).Scene), func(it scene.Item) bool { return it.Text.String() != "?" })
	if a.Story().Grid.MissingCorners() < 20 || len(queries) != 1 {
		t.Errorf("%d of %d are lit", len(queries), a.Story().Grid.MissingCorners())
	}
}
