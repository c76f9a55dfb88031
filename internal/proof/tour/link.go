package tour

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
)

// A link lists pushes as f3:b:c,h1:a:p. Each is f or h, the left end of the
// leg from 1, and the two elements that its letters become.

// mostPushes bounds what a link may ask for.
const mostPushes = 2000

// List writes the run's pushes, as Replay reads them.
func (r *Run) List() string {
	var pushes []string
	for _, after := range r.history() {
		p := after.Last
		pushes = append(pushes, fmt.Sprintf("%s%d:%s:%s", p.Leg.By.Function(), p.Leg.Left+1, r.problem.Names[p.To[0]], r.problem.Names[p.To[1]]))
	}
	return strings.Join(pushes, ",")
}

// Replay makes the pushes of a link. With an error, it returns the run as far as it got.
func (r *Run) Replay(list string) (*Run, error) {
	for n, entry := range entries(list) {
		if n == mostPushes {
			return r, fmt.Errorf("the link has more pushes than the limit of %d", mostPushes)
		}
		p, ok := r.read(entry)
		if !ok || !r.allows(p) {
			return r, fmt.Errorf("push %d of the link cannot be made: it is damaged, or belongs to another word", n+1)
		}
		r = r.After(p)
	}
	return r, nil
}

// entries cuts a list at its commas, except those within a name such as (0,1) or x_{0,1}.
func entries(list string) (all []string) {
	depth, start := 0, 0
	for i, c := range list + "," {
		switch {
		case c == '(' || c == '{':
			depth++
		case c == ')' || c == '}':
			depth--
		case c == ',' && depth == 0 || i == len(list):
			if i > start {
				all = append(all, list[start:i])
			}
			start = i + 1
		}
	}
	return all
}

func (r *Run) read(entry string) (p Push, ok bool) {
	parts := strings.Split(entry, ":")
	if len(parts) != 3 || parts[0] == "" {
		return p, false
	}
	kind := strings.IndexByte("fh", parts[0][0])
	left, err := strconv.Atoi(parts[0][1:])
	if kind < 0 || err != nil || left < 1 || left > len(r.Word) {
		return p, false
	}
	p.Leg = r.LegAt(axis.Axis(kind), left-1)
	p.To = [2]core.Element{core.Element(slices.Index(r.problem.Names, parts[1])), core.Element(slices.Index(r.problem.Names, parts[2]))}
	return p, p.Leg.Left == left-1 && min(p.To[0], p.To[1]) >= 0
}
