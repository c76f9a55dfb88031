package tour

import (
	"iter"

	"meander/core"
	"meander/internal/proof/typeset"
)

// hintWork bounds the search for a way round missing corners, in letters copied.
const hintWork = 150_000

// Hint returns a push that brings some tour nearer to lying in one row, where it
// cancels. Following the hints comes to an end. It reports false if it finds none.
func (r *Run) Hint() (Push, bool) {
	if r.Left() == 0 {
		return Push{}, false
	}
	tours := make([][]Leg, r.Curves)
	for _, leg := range r.Legs() {
		tours[r.Curve[leg.Left]] = append(tours[r.Curve[leg.Left]], leg)
	}
	for _, legs := range tours {
		if pushes, ok := r.flatten(legs); len(pushes) > 0 {
			return pushes[0], true
		} else if !ok {
			if p, found := r.detour(legs, hintWork/r.Curves); found {
				return p, true
			}
		}
	}
	return Push{}, false
}

// flatten lists pushes that put a tour into the row that takes fewest. If it is
// in one row, they make the ends of each upper leg equal. It reports false if no row meets all its columns.
func (r *Run) flatten(legs []Leg) (fewest []Push, ok bool) {
	for _, e := range r.problem.H[r.grid.Column(r.Word[legs[0].Left].Element)] {
		if pushes, possible := r.intoRow(legs, r.grid.Row(e)); possible && (!ok || len(pushes) < len(fewest)) {
			fewest = pushes
			ok = true
		}
	}
	if ok && len(fewest) == 0 {
		for _, leg := range legs {
			if ends := r.Ends(leg); leg.By == typeset.H && ends[0] != ends[1] {
				fewest = append(fewest, Push{leg, [2]core.Element{ends[0], ends[0]}})
			}
		}
	}
	return fewest, ok
}

func (r *Run) intoRow(legs []Leg, row int) (pushes []Push, ok bool) {
	for _, leg := range legs {
		if leg.By == typeset.F && r.grid.Row(r.Word[leg.Left].Element) != row {
			p, lacking := r.Aim(leg, row, -1)
			if lacking != nil {
				return nil, false
			}
			pushes = append(pushes, p)
		}
	}
	return pushes, true
}

// detour searches outwards for a position from which the tour can be flattened, and returns the first push on the way.
func (r *Run) detour(legs []Leg, work int) (Push, bool) {
	seen := map[string]bool{r.cells(legs): true}
	for queue := []*Run{r}; len(queue) > 0 && work > 0; queue = queue[1:] {
		for p := range queue[0].pushes(legs) {
			next := queue[0].After(p)
			work -= len(r.Word)
			if seen[next.cells(legs)] {
				continue
			}
			if _, ok := next.flatten(legs); ok {
				for next.Before != r {
					next = next.Before
				}
				return next.Last, true
			}
			seen[next.cells(legs)] = true
			queue = append(queue, next)
		}
	}
	return Push{}, false
}

// cells names where a tour lies, by the line of each leg.
func (r *Run) cells(legs []Leg) string {
	lines := make([]rune, len(legs))
	for i, leg := range legs {
		lines[i] = rune(Line(r.grid, leg.By, r.Word[leg.Left].Element))
	}
	return string(lines)
}

// pushes yields every push of some legs to another line.
func (r *Run) pushes(legs []Leg) iter.Seq[Push] {
	return func(yield func(Push) bool) {
		for _, leg := range legs {
			e := r.Word[leg.Left].Element
			crossing := r.problem.H[r.grid.Column(e)]
			if leg.By == typeset.H {
				crossing = r.problem.F[r.grid.Row(e)]
			}
			for _, to := range crossing {
				line := Line(r.grid, leg.By, to)
				if p, lacking := r.Aim(leg, line, -1); lacking == nil && line != Line(r.grid, leg.By, e) && !yield(p) {
					return
				}
			}
		}
	}
}
