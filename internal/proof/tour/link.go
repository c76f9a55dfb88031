package tour

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
)

// A link lists pushes as f3:b:c,h1:a:p. Each is f or h, the left end of the
// leg from 1, and the two elements that its letters become, spelt as in a problem.

// mostPushes bounds what a link may ask for.
const mostPushes = 2000

// List writes the run's pushes, as Replay reads them.
func (r *Run) List() string {
	var pushes []string
	for _, after := range r.history() {
		p := after.Last
		left, right := label.Typed(r.problem.Names[p.To[0]]), label.Typed(r.problem.Names[p.To[1]])
		pushes = append(pushes, fmt.Sprintf("%s%d:%s:%s", p.Leg.By.Function(), p.Leg.Left+1, left, right))
	}
	return strings.Join(pushes, ",")
}

// Replay makes the pushes of a link. With an error, it returns the run as far as it got.
func (r *Run) Replay(list string) (*Run, error) {
	for n, entry := range slices.DeleteFunc(split(list, ','), func(entry string) bool { return entry == "" }) {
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

// split cuts a list at a separator, except within a name such as (0,1), x_{0,1} or "a:b".
func split(list string, separator rune) (parts []string) {
	depth, start, quoted := 0, 0, false
	for i, c := range list {
		switch {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '{':
			depth++
		case c == ')' || c == '}':
			depth--
		case c == separator && depth == 0:
			parts = append(parts, list[start:i])
			start = i + 1
		}
	}
	return append(parts, list[start:])
}

// read parses one push of a link. It does not check that the push can be made.
func (r *Run) read(entry string) (p Push, ok bool) {
	parts := split(entry, ':')
	if len(parts) != 3 || parts[0] == "" {
		return p, false
	}
	kind := strings.IndexByte("fh", parts[0][0])
	left, err := strconv.Atoi(parts[0][1:])
	if kind < 0 || err != nil || left < 1 || left > len(r.Word) {
		return p, false
	}
	p.Leg = r.LegAt(axis.Axis(kind), left-1)
	for end, name := range parts[1:] {
		p.To[end] = core.Element(slices.Index(r.problem.Names, strings.Trim(name, `"`)))
	}
	return p, p.Leg.Left == left-1 && min(p.To[0], p.To[1]) >= 0
}
