package prose

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Treatment is what is done with something that an author may not expect.
type Treatment int

// The treatments.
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

// Remarks are all of a file's.
type Remarks []Remark

// Sentences writes one sentence for each treatment, which names each kind of thing once, with its lines.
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
