package app_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/app"
)

// mates lists the names that share a fibre with each name.
func mates(p core.Problem, fibres core.Fibres) map[string]string {
	all := map[string]string{}
	for _, fibre := range fibres {
		var names []string
		for _, e := range fibre {
			names = append(names, p.Names[e])
		}
		slices.Sort(names)
		for _, name := range names {
			all[name] = strings.Join(names, " ")
		}
	}
	return all
}

var (
	arcNamed     = regexp.MustCompile(`the (row|column) arc ([^–]+)–([^ .]+)`)
	placeNamed   = regexp.MustCompile(`the (row|column|cell) of ([^ ,]+)|a new (row|column)`)
	standInNamed = regexp.MustCompile(`word, ([^ ^]+)(\^-1)? became ([^,:]+)[,:]`)
)

// falsehood returns the first statement of a caption that the two boards and the two words do not bear out.
func falsehood(caption, moved string, before, after *story.Story) string {
	p, q := before.Problem, after.Problem
	old := map[string]map[string]string{"row": mates(p, p.F), "column": mates(p, p.H)}
	now := map[string]map[string]string{"row": mates(q, q.F), "column": mates(q, q.H)}
	says := func(text string) bool { return strings.Contains(caption, text) }
	changed := func(kind string) bool { return fmt.Sprint(old[kind]) != fmt.Sprint(now[kind]) }
	if !strings.HasPrefix(caption, moved+" ") || (says("changing f") != changed("row")) || (says("f and h") || says("changing h")) != changed("column") {
		return "what changed"
	}
	for _, m := range placeNamed.FindAllStringSubmatch(caption, -1) {
		for kind, lines := range now {
			if (m[1] == kind || m[1] == "cell") && lines[m[2]] != lines[moved] || m[3] == kind && lines[moved] != moved {
				return m[0]
			}
		}
	}
	var broken []string
	for kind, arcs := range map[string]core.Pairing{"row": before.PairF, "column": before.WordByH} {
		for i, j := range arcs {
			if int(j) > i && now[kind][p.Names[p.Word[i].Element]] != now[kind][p.Names[p.Word[j].Element]] {
				broken = append(broken, fmt.Sprintf("the %s arc %s–%s", kind, notation.FormatWord(p.Word[i:i+1], p.Names), notation.FormatWord(p.Word[j:j+1], p.Names)))
			}
		}
	}
	named := arcNamed.FindAllString(caption, -1)
	if says("No arc broke") != (len(broken) == 0) || len(named) != len(broken) && !says(fmt.Sprint("broke ", len(broken), " arcs")) ||
		slices.ContainsFunc(named, func(arc string) bool { return !slices.Contains(broken, arc) }) {
		return "what broke"
	}
	same := slices.Equal(p.Word, q.Word)
	switch {
	case (says("same word") || says("unchanged")) && !same, (says("To mend") || says("wholly new")) == same:
		return "whether the word changed"
	case (says("in both kernels") || !same) && !after.InKernels(), says("no partner") && after.InKernels():
		return "the kernels"
	case says("not symmetric") && after.Decision.Verdict != core.NotSymmetric, says("outside a kernel already") && before.InKernels():
		return "the verdict"
	case says("is symmetric") && after.Decision.Verdict != core.Symmetric, says("No hole is left") && len(after.Decision.Holes) > 0,
		says("corner but no hole") && (before.Grid.MissingCorners() > 0 || after.Grid.MissingCorners() == 0 || len(after.Decision.Holes) > 0),
		says("hole has opened") && len(after.Decision.Holes) <= len(before.Decision.Holes),
		says("links two blocks") && len(after.Grid.Blocks()) >= len(before.Grid.Blocks()), says("has split") && len(after.Grid.Blocks()) <= len(before.Grid.Blocks()):
		return "the news of the board"
	}
	if m := standInNamed.FindStringSubmatch(caption); m != nil {
		standIn, _ := notation.ParseWord(m[3], q, notation.PageLimits())
		var mended core.Word
		for _, l := range p.Word {
			switch {
			case p.Names[l.Element] != m[1]:
				mended = append(mended, l)
			case (l.Sign > 0) == (m[2] == ""):
				mended = append(mended, standIn.Problem.Word...)
			default:
				mended = append(mended, standIn.Problem.Word.Inverse()...)
			}
		}
		if !slices.Equal(mended.Reduce(), q.Word) || says("neighbours cancelled") && len(mended) == len(q.Word) {
			return m[0]
		}
	}
	return ""
}

func TestEveryStatementOfEveryDropIsTrue(t *testing.T) {
	for _, example := range examples.All() {
		t.Run(example.Name, func(t *testing.T) {
			t.Parallel()
			a := app.New("follow=1&example="+example.Name, nil)
			p := example.Problem
			for _, name := range p.Names {
				for cell := 1; cell < (len(p.F)+2)*(len(p.H)+2); cell++ {
					before := a.Story()
					e, _ := a.Document.Element(name)
					a.Activate(chip(name))
					a.Nudge(cell%(len(p.F)+2)-1-before.Grid.Row(e), cell/(len(p.F)+2)-1-before.Grid.Column(e))
					do(a, "drop", "")
					v := a.View()
					caption := v.Caption.String() + " " + v.Aside.Text.String()
					if wrong := falsehood(caption, name, before, a.Story()); wrong != "" {
						t.Fatalf("%s is false in: %s\n%s", wrong, caption, a.Text())
					}
					do(a, "undo", "")
				}
			}
		})
	}
}

func TestADropBreaksArcsAndThenMarksTheMend(t *testing.T) {
	count := func(s scene.Scene, is func(scene.Item) bool) int {
		return len(slices.DeleteFunc(slices.Clone(s), func(it scene.Item) bool { return !is(it) }))
	}
	isBroken := func(it scene.Item) bool { return it.Stroke == scene.Light.Bad && it.CutLeft > 0 }
	isMark := func(it scene.Item) bool { return it.Fill == scene.Light.Lit && it.At.X > screen.Stage.Min.X }
	for _, reduced := range []bool{false, true} {
		a := open("example=tour&follow=1")
		s := screen
		s.ReducedMotion = reduced
		a.Display.SetScreen(s)
		a.Activate(chip("a"))
		a.Nudge(1, 2)
		look(a)
		if got := count(a.Advance(0).Scene, isBroken); got != 2 {
			t.Errorf("the preview breaks %d arcs", got)
		}
		do(a, "drop", "")
		if got := count(a.Advance(16).Scene, isBroken); got != 2 && !reduced {
			t.Errorf("the drop starts with %d broken arcs", got)
		}
		look(a)
		if got := count(a.Advance(0).Scene, isMark); got != 3 {
			t.Errorf("%d letters are marked", got)
		}
		do(a, "next", "")
		do(a, "back", "")
		look(a)
		if count(a.Advance(0).Scene, isMark) != 0 {
			t.Error("the marks outlast the next action")
		}
	}
}
