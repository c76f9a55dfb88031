package course

import (
	"slices"
	"strings"

	"meander/internal/proof/prose"
	"meander/internal/proof/typeset"
)

// An outcome is how the reader got on at a stop. A later one in this list takes the place of an earlier.
type outcome int

const (
	alone outcome = iota
	helped
	shown
)

// A record is how the reader is getting on with the whole course, by stop.
type record struct {
	outcomes map[int]outcome
	done     map[int]bool
}

func (c *Course) note(o outcome) {
	if !c.record.done[c.Index] {
		c.record.outcomes[c.Index] = max(c.record.outcomes[c.Index], o)
	}
}

// report says how each stop before this one went.
func (c *Course) report() prose.Passage {
	var list strings.Builder
	var spoken typeset.Text
	unaided := 0
	for i, stop := range c.Lesson.Stops[:c.Index] {
		verdict := "you have not finished this one"
		if c.record.done[i] {
			verdict = [...]string{alone: "you solved it by yourself", helped: "you solved it with a hint or a second try", shown: "you were shown the answer"}[c.record.outcomes[i]]
		}
		if c.record.done[i] && c.record.outcomes[i] == alone {
			unaided++
		}
		line := of("%: %. ", strings.TrimSuffix(stop.Title, "?"), verdict)
		list.WriteString("<li>" + line.HTML() + "</li>")
		spoken = append(spoken, line...)
	}
	total := of("Since this page was opened, you have solved % of the % with no help. ", unaided, c.Index)
	report := prose.Of(slices.Concat(total, spoken))
	report.HTML = "<p>" + total.HTML() + "</p><ol>" + list.String() + "</ol>"
	return report
}
