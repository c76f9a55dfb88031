package story_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

// The audit reads each line as a sceptical reader would. It keeps its own y, changed only as the lines say,
// and checks every sentence and every count of red arcs against the fibres. A sentence that it does not know fails.

type audit struct {
	s        *story.Story
	word     core.Word      // whose arcs are being drawn
	y        []core.Element // story.None for a blank
	before   []core.Element // y as it was at the start of the line
	row      int            // the curve's
	start    int
	from, to int
	seen     map[string]bool // the kinds of sentence met so far
}

func (a *audit) element(name string) core.Element {
	return core.Element(slices.Index(a.s.Problem.Names, strings.TrimSuffix(name, "^-1")))
}

func line(fibres core.Fibres, e core.Element) int {
	return slices.IndexFunc(fibres, func(fibre []core.Element) bool { return slices.Contains(fibre, e) })
}

func (a *audit) rowOf(e core.Element) int    { return line(a.s.Problem.F, e) }
func (a *audit) columnOf(e core.Element) int { return line(a.s.Problem.H, e) }
func (a *audit) x(i int) core.Element        { return a.s.X[i].Element }

func (a *audit) fibres(noun string) core.Fibres {
	if strings.HasPrefix(noun, "row") || noun == "f" {
		return a.s.Problem.F
	}
	return a.s.Problem.H
}

// index reads a position, or the number in a label such as f3.
func index(text string) int {
	n, _ := strconv.Atoi(strings.TrimLeft(text, "fh"))
	return n - 1
}

func (a *audit) cancels(fibres core.Fibres) bool {
	image := slices.Clone(a.s.Problem.Word)
	for i, l := range image {
		image[i].Element = core.Element(line(fibres, l.Element))
	}
	return len(image.Reduce()) == 0
}

func (a *audit) inKernels() bool { return a.cancels(a.s.Problem.F) && a.cancels(a.s.Problem.H) }

func (a *audit) isEmpty(row, column int) bool {
	return !slices.ContainsFunc(a.s.Problem.F[row], func(e core.Element) bool { return a.columnOf(e) == column })
}

func (a *audit) isSquare(p, q, r, s core.Element) bool {
	return a.rowOf(p) == a.rowOf(q) && a.columnOf(q) == a.columnOf(r) && a.rowOf(r) == a.rowOf(s) && a.columnOf(s) == a.columnOf(p)
}

func (a *audit) hypothesisHolds() bool {
	p := a.s.Problem
	for corner := range core.Element(len(p.Names)) {
		for _, inRow := range p.F[a.rowOf(corner)] {
			for _, inColumn := range p.H[a.columnOf(corner)] {
				if a.isEmpty(a.rowOf(inColumn), a.columnOf(inRow)) {
					return false
				}
			}
		}
	}
	return true
}

func (a *audit) isNested() bool {
	w := a.s.Problem.Word
	for i, l := range w {
		if other := w[len(w)-1-i]; a.rowOf(l.Element) != a.rowOf(other.Element) || l.Sign == other.Sign {
			return false
		}
	}
	return true
}

// broken counts what breaks each rule, from its definition.
func (a *audit) broken(y []core.Element) (counts [3]int) {
	for i, e := range y {
		if e == story.None {
			continue
		}
		if a.columnOf(e) != a.columnOf(a.x(i)) {
			counts[0]++
		}
		if o := len(y) - 1 - i; i < o && y[o] != story.None && a.rowOf(y[o]) != a.rowOf(e) {
			counts[1]++
		}
		if p := int(a.s.PairH[i]); i < p && y[p] != story.None && y[p] != e {
			counts[2]++
		}
	}
	return counts
}

// cross notes that the walk goes along an arc, and reports whether that is an arc of the colour said.
func (a *audit) cross(from, to string, isBlue bool) bool {
	a.from, a.to = index(from), index(to)
	if isBlue {
		return a.from+a.to == len(a.y)-1 && a.rowOf(a.y[a.from]) == a.row
	}
	return int(a.s.PairH[a.from]) == a.to
}

// replace makes y ahead an element, and reports whether that is a fourth corner.
func (a *audit) replace(position, name string) bool {
	a.y[index(position)] = a.element(name)
	return index(position) == a.to && a.isSquare(a.x(a.to), a.x(a.from), a.y[a.from], a.y[a.to])
}

func (a *audit) curveIsDone() bool {
	for i := a.start; ; {
		o := len(a.y) - 1 - i
		if a.rowOf(a.y[i]) != a.row || a.rowOf(a.y[o]) != a.row || a.y[o] != a.y[a.s.PairH[o]] {
			return false
		}
		if i = int(a.s.PairH[o]); i == a.start {
			return true
		}
	}
}

type claim struct {
	kind     string
	sentence *regexp.Regexp
	holds    func(a *audit, m []string) bool
}

// says takes a sentence in which @ stands for a name, a label or a number.
func says(kind, sentence string, holds func(a *audit, m []string) bool) claim {
	return claim{kind, regexp.MustCompile("^(?:" + strings.ReplaceAll(sentence, "@", `([\w^-]+)`) + ")$"), holds}
}

// points is for a sentence that only points at the picture, or repeats a definition.
func points(sentence string) claim {
	return says("", sentence, func(*audit, []string) bool { return true })
}

var claims = []claim{
	says("", `The word g cancels by rows, along the blue arcs, and by columns, along the orange ones`, func(a *audit, _ []string) bool { return a.inKernels() }),
	says("empty word", `The empty word cancels by rows and by columns, and the empty table spells it`, func(a *audit, _ []string) bool { return len(a.s.Problem.Word) == 0 }),
	says("outside a kernel", `(?:The|Our) word g (does not cancel by rows|does not cancel by columns|cancels neither by rows nor by columns)[:,] .*`, func(a *audit, m []string) bool {
		return a.cancels(a.s.Problem.F) != strings.Contains(m[0], "rows") && a.cancels(a.s.Problem.H) != strings.Contains(m[0], "columns")
	}),
	says("", `What is left is (.*)`, func(a *audit, m []string) bool {
		return a.cancels(a.s.Problem.F) != strings.Contains(m[0], "by rows") && a.cancels(a.s.Problem.H) != strings.Contains(m[0], "by columns")
	}),
	says("", `Here @, @ and @ are three corners, and @ is the fourth`, func(a *audit, m []string) bool {
		return a.isSquare(a.element(m[0]), a.element(m[1]), a.element(m[2]), a.element(m[3]))
	}),
	says("", `Here @, @, @, @ is a flat square`, func(a *audit, m []string) bool {
		return a.isSquare(a.element(m[0]), a.element(m[1]), a.element(m[2]), a.element(m[3])) && m[0] == m[3]
	}),
	says("", `The hypothesis holds all over this board`, func(a *audit, _ []string) bool { return a.hypothesisHolds() }),
	says("", `But the hypothesis fails on this board: @, @ and @ have no fourth corner`, func(a *audit, m []string) bool {
		p, q, r := a.element(m[0]), a.element(m[1]), a.element(m[2])
		return a.columnOf(p) == a.columnOf(q) && a.rowOf(q) == a.rowOf(r) && a.isEmpty(a.rowOf(p), a.columnOf(r))
	}),
	says("", `This table has two squares of the board, the second inverted`, func(a *audit, _ []string) bool {
		q := a.s.Samples()
		return a.isSquare(q[0].A, q[0].B, q[0].C, q[0].D) && a.isSquare(q[1].A, q[1].B, q[1].C, q[1].D) && q[1].Sign == -1
	}),
	says("", `Our word g is in both kernels, (and the hypothesis holds|but the hypothesis fails on this board)`, func(a *audit, m []string) bool {
		return a.inKernels() && a.hypothesisHolds() == strings.HasSuffix(m[0], "holds")
	}),
	says("", `The word g has @ letters(, and some stand next to their own inverses)?`, func(a *audit, m []string) bool {
		w := a.s.Problem.Word
		return index(m[0])+1 == len(w) && (m[1] != "") == (len(w.Reduce()) < len(w))
	}),
	says("", `No letter of g stands next to its own inverse, so the chapter Word has nothing to cancel`, func(a *audit, _ []string) bool {
		return len(a.s.Problem.Word.Reduce()) == len(a.s.Problem.Word)
	}),
	says("", `@ and @ are neighbours and inverses, so they cancel`, func(_ *audit, m []string) bool { return m[0]+"^-1" == m[1] || m[0] == m[1]+"^-1" }),
	says("", `Nothing more cancels, which leaves (.*)`, func(a *audit, m []string) bool {
		left := a.s.Problem.Word.Reduce()
		return len(left) == 0 && m[0] == "the empty word" || strings.HasPrefix(notation.FormatWord(left, a.s.Problem.Names), strings.TrimSuffix(m[0], " …"))
	}),
	says("", `@ and @ are both in (row|column) @`, func(a *audit, m []string) bool {
		return line(a.fibres(m[2]), a.element(m[0])) == index(m[3]) && line(a.fibres(m[2]), a.element(m[1])) == index(m[3]) &&
			strings.HasSuffix(m[0], "^-1") != strings.HasSuffix(m[1], "^-1")
	}),
	says("", `Every (row|column) has cancelled, so g is in the kernel of F\(([fh])\)(?: too)?`, func(a *audit, m []string) bool {
		return a.cancels(a.fibres(m[0])) && a.cancels(a.fibres(m[1]))
	}),
	says("", `The marked (rows|columns) cannot cancel: they leave .*`, func(a *audit, m []string) bool { return !a.cancels(a.fibres(m[0])) }),
	says("", `So g is not in the kernel of F\(([fh])\)`, func(a *audit, m []string) bool { return !a.cancels(a.fibres(m[0])) }),
	says("", `Followed in turn, the blue and the orange arcs close up into @ curves?`, func(a *audit, m []string) bool {
		curves, met := 0, map[int]bool{}
		for start := range a.s.X {
			if !met[start] {
				curves++
			}
			for i := start; !met[i]; i = int(a.s.PairH[len(a.s.X)-1-i]) {
				met[i], met[len(a.s.X)-1-i] = true, true
			}
		}
		return curves == index(m[0])+1
	}),
	says("redrawn", `Letters equally far from the middle share a row and have opposite signs, so we redraw the blue arcs nested`, func(a *audit, _ []string) bool { return a.isNested() }),
	says("", `(?:The blue arcs of this word are nested already, so we cut it|Then we cut the word) after @ letters?`, func(a *audit, m []string) bool {
		return a.isNested() && 2*(index(m[0])+1) == len(a.s.Problem.Word)
	}),
	says("", `The blue arcs of g are not nested`, func(a *audit, _ []string) bool { return !a.isNested() }),
	says("aside", `As an aside, suppose that g were the word in the top line, which cancels by rows but is not nested`, func(a *audit, _ []string) bool {
		aside := audit{s: a.s.Aside()}
		return !aside.isNested() && aside.cancels(a.s.Problem.F)
	}),
	says("", `In g_b, @ becomes @, to cancel the @ at the left end of its arc`, func(a *audit, m []string) bool {
		return a.rowOf(a.element(m[0])) == a.rowOf(a.element(m[1])) && (m[1]+"^-1" == m[2] || m[1] == m[2]+"^-1")
	}),
	says("", `The ends of each arc match already, so g_b is just g again`, func(a *audit, _ []string) bool { return len(a.s.Problem.Word.Reduce()) == 0 }),
	says("", `g_b\^-1 goes after g_a, and cancels along the grey arcs`, func(a *audit, _ []string) bool { return len(a.word[len(a.word)/2:].Reduce()) == 0 }),
	says("", `The longer word x has @ blue arcs?, and they are nested`, func(a *audit, m []string) bool {
		longer := audit{s: &story.Story{Problem: core.Problem{F: a.s.Problem.F, Word: a.word}}}
		return longer.isNested() && 2*(index(m[0])+1) == len(a.word)
	}),
	says("", `The (?:first|lit) square has @ (?:over|and) @(?:, and still needs its two lower corners)?`, func(a *audit, m []string) bool {
		return a.element(m[0]) == a.x(0) && a.element(m[1]) == a.x(len(a.y)-1)
	}),
	says("", `The positions are numbered from 1 to @`, func(a *audit, m []string) bool { return index(m[0]) == len(a.y)-1 }),
	says("", `The first square will be x1, x@, y@, y1`, func(a *audit, m []string) bool { return index(m[0]) == len(a.y)-1 && m[0] == m[1] }),
	says("", `The orange arc from @ to @ starts at @, so we guess y@ = y@ = @`, func(a *audit, m []string) bool {
		a.y[index(m[3])], a.y[index(m[4])] = a.element(m[5]), a.element(m[5])
		return a.cross(m[0], m[1], false) && a.element(m[2]) == a.x(a.from) && slices.Equal(m[:3], m[3:])
	}),
	says("", `The guess obeys rule 1 and rule 3, but it breaks rule 2 at @ red arcs?`, func(a *audit, m []string) bool { return a.broken(a.y) == [3]int{0, index(m[0]) + 1, 0} }),
	says("", `No arc is red: the first guess obeys rule 2 as well, so there is nothing to change|So y obeys all three rules|Every curve has been walked, and no arc is red`,
		func(a *audit, _ []string) bool { return a.broken(a.y) == [3]int{} }),
	says("", `We start curve @ of @ at position @, where y@ = @, as at its orange partner @`, func(a *audit, m []string) bool {
		a.start = index(m[2])
		return index(m[0]) <= index(m[1]) && m[2] == m[3] && a.y[a.start] == a.element(m[4]) &&
			index(m[5]) == int(a.s.PairH[a.start]) && a.y[index(m[5])] == a.y[a.start]
	}),
	says("", `So the curve’s row is @`, func(a *audit, m []string) bool {
		a.row = index(m[0])
		return a.rowOf(a.y[a.start]) == a.row
	}),
	says("", `From @ to @: y@ = @ is in the curve’s row already, so we keep it`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], true) && m[1] == m[2] && a.y[a.to] == a.element(m[3]) && a.rowOf(a.y[a.to]) == a.row
	}),
	says("", `From @ to @: y@ was @, in the wrong row`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], true) && m[1] == m[2] && a.y[a.to] == a.element(m[3]) && a.rowOf(a.y[a.to]) != a.row
	}),
	says("", `Both x’s are in that row too, so this rectangle is flat`, func(a *audit, _ []string) bool { return a.rowOf(a.x(a.from)) == a.row && a.rowOf(a.x(a.to)) == a.row }),
	says("whole rectangle", `The fourth corner of @, @ and @ is @, so y@ := @`, func(a *audit, m []string) bool {
		return a.replace(m[4], m[5]) && a.element(m[0]) == a.x(a.to) && a.element(m[1]) == a.x(a.from) && a.element(m[2]) == a.y[a.from] && m[3] == m[5] &&
			len(slices.Compact(slices.Sorted(slices.Values(m[:4])))) == 4
	}),
	says("flat rectangle", `The rectangle is flat: x@ = @ is in the curve’s row itself, so y@ := @`, func(a *audit, m []string) bool {
		return a.replace(m[2], m[3]) && m[0] == m[2] && m[1] == m[3] && a.element(m[1]) == a.x(a.to)
	}),
	says("crowded cell", `The rectangle is flat: x@ = @ is in the curve’s row itself, and @ shares its cell, so y@ := @`, func(a *audit, m []string) bool {
		return a.replace(m[3], m[4]) && a.element(m[1]) == a.x(a.to) && a.rowOf(a.x(a.to)) == a.row && m[2] == m[4] && m[1] != m[2]
	}),
	says("thin rectangle", `The rectangle is flat: x@ = @ is in the column of @, so the fourth corner is in the cell of \w+, and y@ := @`, func(a *audit, m []string) bool {
		return a.replace(m[3], m[4]) && a.element(m[1]) == a.x(a.to) && a.element(m[2]) == a.y[a.from] && a.columnOf(a.x(a.to)) == a.columnOf(a.y[a.from])
	}),
	says("", `From @ to @: y@ and y@ are both @ already, so the copy changes nothing`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], false) && m[1] == m[2] && m[0] == m[3] && a.y[a.from] == a.element(m[4]) && a.y[a.to] == a.element(m[4])
	}),
	says("", `From @ to @: y@ was @, and now y@ := @, like y@`, func(a *audit, m []string) bool {
		a.y[index(m[4])] = a.element(m[5])
		return a.cross(m[0], m[1], false) && m[1] == m[2] && m[1] == m[4] && m[0] == m[6] && a.before[a.to] == a.element(m[3]) && a.y[a.to] == a.y[a.from] && m[3] != m[5]
	}),
	says("turns red", `The arc from @ to @ turns red, since only one of its y’s has moved to the curve’s row`, func(a *audit, m []string) bool {
		i, o := index(m[0]), index(m[1])
		return i+o == len(a.y)-1 && a.rowOf(a.before[i]) == a.rowOf(a.before[o]) && a.rowOf(a.y[i]) == a.row && a.rowOf(a.y[o]) != a.row
	}),
	says("", `The start is copied along its own orange arc too, so y@ := @`, func(a *audit, m []string) bool {
		a.y[index(m[0])] = a.element(m[1])
		return index(m[0]) == int(a.s.PairH[a.start]) && a.element(m[1]) == a.y[a.start]
	}),
	says("", `From @ to @: y@ = @ is the element that we kept at @, so it is in row @ already`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], true) && m[1] == m[2] && index(m[4]) == a.start && a.y[a.to] == a.element(m[3]) && a.y[a.start] == a.y[a.to] && index(m[5]) == a.row
	}),
	says("one blue arc", `From @ the orange arc leads straight back to @, and y@ = @ is the element that we kept there`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], false) && a.to == a.start && m[0] == m[2] && a.y[a.from] == a.element(m[3]) && a.y[a.start] == a.y[a.from]
	}),
	says("", `This curve is done`, func(a *audit, _ []string) bool { return a.curveIsDone() }),
	says("stuck", `From @ to @: @, @ and @ have no fourth corner in row @ and column @, so the walk stops here`, func(a *audit, m []string) bool {
		return a.cross(m[0], m[1], true) && a.element(m[4]) == a.y[a.from] && a.lacksCorner(m)
	}),
	says("another row", `From @ to @ the walk would stop: @, @ and @ have no fourth corner in row @ and column @`, func(a *audit, m []string) bool { return a.lacksCorner(m) }),
	says("", `So the curve starts afresh from position @`, func(a *audit, m []string) bool { return index(m[0]) == a.start }),
	says("", `Row @ serves instead, so y@ := @`, func(a *audit, m []string) bool {
		a.row = index(m[0])
		a.y[a.start] = a.element(m[2])
		return index(m[1]) == a.start && a.rowOf(a.y[a.start]) == a.row
	}),
	says("", `Square @ of @: (.*)`, func(a *audit, m []string) bool {
		k, o := index(m[0]), len(a.y)-1-index(m[0])
		corners := []core.Element{a.x(k), a.x(o), a.y[o], a.y[k]}
		isCorner := func(word string) bool { return a.element(word) < 0 || slices.Contains(corners, a.element(word)) }
		return 2*(index(m[1])+1) == len(a.y) && a.isSquare(corners[0], corners[1], corners[2], corners[3]) &&
			!slices.ContainsFunc(regexp.MustCompile(`\w+`).FindAllString(m[2], -1), func(word string) bool { return !isCorner(word) })
	}),
	says("", `@ and @ share a (row|column), and each serves as two corners`, func(a *audit, m []string) bool {
		return line(a.fibres(m[2]), a.element(m[0])) == line(a.fibres(m[2]), a.element(m[1]))
	}),
	says("", `So all that we added cancels, and g is left|So g = g_a g_b\^-1 g_c g_d\^-1 for the proof’s table of \d+ squares?, and g is symmetric`, func(a *audit, _ []string) bool {
		whole := slices.Clone(a.s.X)
		for i := range slices.Backward(a.y) {
			whole = append(whole, core.Letter{Element: a.y[i], Sign: -a.s.X[i].Sign})
		}
		return len(whole[len(a.s.Problem.Word):].Reduce()) == 0 && a.broken(a.y) == [3]int{}
	}),
	says("", `(?:But )?[Tt]he hypothesis fails on this board, (but a|and no) table of squares spells g.*`, func(a *audit, m []string) bool {
		return !a.hypothesisHolds() && (m[0] == "but a") == (a.s.Decision.Verdict == core.Symmetric)
	}),
	points(`Under (?:it is the word that it spells|each letter stands its (?:row|column), with the letter’s sign)|Each changed letter is lit|Next we go back to our own word`),
	points(`The next steps show why|So some table spells g, and the proof will find one|The theorem promises nothing, and we will see how far its proof gets`),
	points(`The word x folds into the top of a table, with a square for each blue arc|The goal is to fill in this table|Each grey blank is named after its line and its square|Corners may coincide`),
	points(`These are new arcs, which join the four corners of each square: .*|Each letter that we added to g pairs off with its own inverse, and no two pairs cross|In g_c g_d\^-1, the pairs are those of rule 3`),
}

// lacksCorner takes two positions, three corners, a row and a column.
func (a *audit) lacksCorner(m []string) bool {
	from, to, behind := index(m[0]), index(m[1]), a.element(m[4])
	return from+to == len(a.y)-1 && a.element(m[2]) == a.x(to) && a.element(m[3]) == a.x(from) && a.columnOf(behind) == a.columnOf(a.x(from)) &&
		a.rowOf(behind) == a.row && index(m[5]) == a.row && index(m[6]) == a.columnOf(a.x(to)) && a.isEmpty(a.row, index(m[6]))
}

// read checks the words of one step.
func (a *audit) read(t *rapid.T, step story.Step) {
	words := a.s.Words(step)
	a.before = slices.Clone(a.y)
	a.word = a.s.X
	if step.Chapter == story.Longer {
		a.word = a.s.Aside().X
	}
	for sentence := range strings.SplitSeq(strings.TrimSuffix(words.Caption.String(), "."), ". ") {
		i := slices.IndexFunc(claims, func(c claim) bool { return c.sentence.MatchString(sentence) })
		if i < 0 {
			t.Fatalf("%s: no check knows %q", a.s.Name(step), sentence)
		} else if !claims[i].holds(a, claims[i].sentence.FindStringSubmatch(sentence)[1:]) {
			t.Fatalf("%s: %q is false", a.s.Name(step), sentence)
		}
		a.seen[claims[i].kind] = true
	}
	if (words.Rules != nil) != (step.Chapter >= story.Copy) {
		t.Fatalf("%s: the rules are %v", a.s.Name(step), words.Rules)
	}
	for k, rule := range words.Rules {
		if want := a.broken(a.y)[k]; rule.Broken != want || rule.Open != slices.Contains(a.y, story.None) {
			t.Fatalf("%s: rule %d is %+v, but %d break it", a.s.Name(step), k+1, rule, want)
		}
	}
}

func TestEveryLineIsTrueOfTheBoard(t *testing.T) {
	seen := map[string]bool{}
	check := func(t *rapid.T, p core.Problem) {
		s := tell(t, p)
		a := &audit{s: s, y: slices.Repeat([]core.Element{story.None}, len(s.X)), seen: seen}
		if s.Counted == story.None { // Counting and weights are evidence beyond the paper, and have tests of their own.
			a.read(t, story.Opening)
		}
		for step := story.Opening; s.Next(step) != step && (s.Stuck == nil || s.Next(step).Chapter != story.Result); step = s.Next(step) {
			a.read(t, s.Next(step))
		}
	}
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, rapid.Bool().Draw(t, "holes"))
		for range 4 {
			p.Word = gen.KernelWord(t, p)
			check(t, p)
		}
		p.Word = gen.Word(t, p, 6)
		check(t, p)
		p = gen.Rings(t)
		p.Word = gen.Tangle(t, p)
		check(t, p)
	})
	for _, c := range claims {
		if !seen[c.kind] {
			t.Errorf("no problem had the case %q", c.kind)
		}
	}
}
