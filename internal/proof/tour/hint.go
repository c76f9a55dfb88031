package tour

import (
	"meander/internal/proof/axis"
)

// A tour cancels once it lies in one row and each upper leg joins an element to
// itself. Pushing a lower leg keeps its letters in their columns. So if some row
// meets all of a tour's columns, each lower leg can go straight there, and the
// hint is the first such push. A tour round one square, for example, has a lower
// leg in each of two rows, and one push lays the one on the other. Where missing
// corners leave no such row, a breadth-first search tries pushes of both kinds
// until there is one.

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
		curve := r.Curve[leg.Left]
		tours[curve] = append(tours[curve], leg)
	}
	for _, legs := range tours {
		pushes, ok := r.flatten(legs)
		if !ok {
			pushes = r.detour(legs, hintWork/r.Curves)
		}
		if len(pushes) > 0 {
			return pushes[0], true
		}
	}
	return Push{}, false
}

// flatten lists the pushes that put a tour into one row, choosing the row that
// takes fewest. If the tour is in one row already, it lists those that make the
// ends of each upper leg equal. It reports false if no row meets all its columns.
func (r *Run) flatten(legs []Leg) (fewest []Push, ok bool) {
	// A row that meets all the tour's columns meets this one.
	firstColumn := r.grid.Column(r.Word[legs[0].Left].Element)
	for _, e := range r.problem.H[firstColumn] {
		row := r.grid.Row(e)
		pushes, possible := r.intoRow(legs, row)
		isFavourite := r.Favourite != nil && r.Favourite(legs[0].Left) == row
		if possible && (!ok || len(pushes) < len(fewest) || len(pushes) == len(fewest) && isFavourite) {
			fewest = pushes
			ok = true
		}
	}
	if ok && len(fewest) == 0 {
		fewest = r.makeEndsEqual(legs, axis.Columns)
	}
	return fewest, ok
}

// intoRow lists the pushes that bring every lower leg to a row. It reports false if one lacks a corner.
func (r *Run) intoRow(legs []Leg, row int) (pushes []Push, ok bool) {
	for _, leg := range legs {
		if leg.By == axis.Rows && r.grid.Row(r.Word[leg.Left].Element) != row {
			p, lacking := r.Aim(leg, row, -1)
			if lacking != nil {
				return nil, false
			}
			pushes = append(pushes, p)
		}
	}
	return pushes, true
}

// detour searches for the nearest position from which the tour can be flattened. It lists only the first push on the
// way there, or none if the work runs out.
func (r *Run) detour(legs []Leg, work int) []Push {
	seen := map[string]bool{r.placeKey(legs): true}
	for queue := []*Run{r}; len(queue) > 0 && work > 0; queue = queue[1:] {
		for _, p := range queue[0].pushes(legs) {
			next := queue[0].After(p)
			work -= len(r.Word)
			if seen[next.placeKey(legs)] {
				continue
			}
			if _, ok := next.flatten(legs); ok {
				for next.Before != r {
					next = next.Before
				}
				return []Push{next.Last}
			}
			seen[next.placeKey(legs)] = true
			queue = append(queue, next)
		}
	}
	return nil
}

// placeKey is a map key for where a tour lies: the row or column of each leg, as one rune.
func (r *Run) placeKey(legs []Leg) string {
	lines := make([]rune, len(legs))
	for i, leg := range legs {
		lines[i] = rune(leg.By.Of(r.grid, r.Word[leg.Left].Element))
	}
	return string(lines)
}

// pushes lists every push of some legs to another line.
func (r *Run) pushes(legs []Leg) (all []Push) {
	for _, leg := range legs {
		e := r.Word[leg.Left].Element
		crossing := r.problem.H[r.grid.Column(e)]
		if leg.By == axis.Columns {
			crossing = r.problem.F[r.grid.Row(e)]
		}
		for _, to := range crossing {
			line := leg.By.Of(r.grid, to)
			if p, lacking := r.Aim(leg, line, -1); lacking == nil && line != leg.By.Of(r.grid, e) {
				all = append(all, p)
			}
		}
	}
	return all
}
