package prose

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"
)

// A Treatment is what is done with something that an author may not expect.
type Treatment int

const (
	Cut Treatment = iota
	Folded
	Shown
	Reread
)

var treatments = [...]string{
	Cut:    "Left out of the link",
	Folded: "Folded, though the link holds it and the class can open it",
	Shown:  "Not understood, so the class will see it",
	Reread: "Read as pandoc reads it, which you may not have meant",
}

// A Remark names something in a file that is cut, folded or not understood.
type Remark struct {
	Treatment   Treatment
	What        string
	First, Last int // its lines
}

type Remarks []Remark

// Sentences returns one sentence for each treatment that occurs. It names each kind of thing once, with its lines.
func (all Remarks) Sentences() (sentences []string) {
	all = slices.Clone(all)
	slices.SortStableFunc(all, func(a, b Remark) int { return a.First - b.First })
	for treatment, opening := range treatments {
		var kinds []string
		places := map[string][]string{}
		for _, r := range all {
			if r.Treatment != Treatment(treatment) {
				continue
			}
			if places[r.What] == nil {
				kinds = append(kinds, r.What)
			}
			places[r.What] = append(places[r.What], r.lines())
		}
		for i, what := range kinds {
			lines := slices.Compact(places[what])
			noun := "lines"
			if len(lines) == 1 && !strings.Contains(lines[0], "–") {
				noun = "line"
			}
			kinds[i] = fmt.Sprintf("%s (%s %s)", what, noun, strings.Join(lines, ", "))
		}
		if kinds != nil {
			sentences = append(sentences, opening+": "+strings.Join(kinds, "; ")+".")
		}
	}
	return sentences
}

func (r Remark) lines() string {
	if r.Last > r.First {
		return fmt.Sprintf("%d–%d", r.First, r.Last)
	}
	return strconv.Itoa(r.First)
}

// remark records a remark on an extent of a source, which is the whole file or a fragment of it.
func (w *writer) remark(t Treatment, what string, s *source, where extent) {
	w.remarks = append(w.remarks, s.remark(t, what, where.start, where.end))
}

// remarkAt records a remark on the first line of a block.
func (w *writer) remarkAt(t Treatment, what string, block ast.Node) {
	w.remark(t, what, w.source, startOf(block))
}

func startOf(n ast.Node) extent { return extent{n.Pos(), n.Pos()} }

// remarkOnUnused names the definitions that nothing has used, and that are therefore in no passage.
func (w *writer) remarkOnUnused(tree ast.Node) {
	for n := range descendants(tree) {
		switch n := n.(type) {
		case *ast.LinkReferenceDefinition:
			if !w.usedLabels[util.ToLinkReference(n.Label)] || n.Title != nil || !safeAddress.Match(n.Destination) {
				w.remarkOver("a line read as the definition of a link", n)
			}
		case *extended.Footnote:
			if w.numbers[n] == 0 {
				w.remarkOver("a footnote that nothing uses", n)
			}
		}
	}
	for _, m := range w.macros {
		if !m.isUsed {
			w.remarks = append(w.remarks, m.remark)
		}
	}
}

// remarkOver records that all the lines of a block are cut.
func (w *writer) remarkOver(what string, block ast.Node) {
	end := 0
	for n := range descendants(block) {
		if n.Type() == ast.TypeBlock && n.Lines().Len() > 0 {
			end = max(end, n.Lines().At(n.Lines().Len()-1).Stop)
		}
	}
	w.remark(Cut, what, w.source, extent{block.Pos(), end})
}
