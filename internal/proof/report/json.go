package report

import (
	"fmt"
	"strconv"
	"strings"

	"meander/core"
)

// JSON writes the object that docs/interfaces.md describes. It is written by
// hand because encoding/json would add 0.1 MB to the page's download.
func (r Report) JSON() string {
	var b strings.Builder
	names := quoted(r.Problem.Names)
	list := func(brackets, key string, n int, item func(i int)) {
		fmt.Fprintf(&b, ",\n  %q: %s", key, brackets[:1])
		for i := range n {
			if i > 0 {
				b.WriteString(", ")
			}
			item(i)
		}
		b.WriteString(brackets[1:])
	}
	word := func(key string, w core.Word, names []string) {
		list("[]", key, len(w), func(i int) { b.WriteString("[" + names[w[i].Element] + ", " + strconv.Itoa(int(w[i].Sign)) + "]") })
	}
	fmt.Fprintf(&b, "{\n  \"version\": 1,\n  \"verdict\": %q,\n  \"commute\": %t", r.Verdict, r.Grid.Commute())
	word("word", r.Problem.Word, names)
	d := r.decision
	if d != nil && d.Holes != nil {
		list("[]", "holes", len(d.Holes), func(i int) { b.WriteString(d.Holes[i].String()) })
	}
	if failing := r.failing(); failing != nil {
		word("failing", failing, names)
	}
	switch {
	case r.byLevels():
		list("[]", "levels", len(d.Levels), func(i int) {
			var terms []string
			for _, t := range d.Levels[i].Terms {
				terms = append(terms, fmt.Sprintf(`{"a": %s, "b": %s, "c": %s, "d": %s, "times": %v}`, names[t.A], names[t.B], names[t.C], names[t.D], t.Times))
			}
			fmt.Fprintf(&b, `{"position": %d, "squares": [%s]}`, d.Levels[i].Position+1, strings.Join(terms, ", "))
		})
	case r.Verdict == core.NotInKernels:
		words, labels := r.images()
		word("imageF", words[0], quoted(labels[0]))
		word("imageH", words[1], quoted(labels[1]))
	case r.Verdict == core.Symmetric:
		list("[]", "squares", len(r.Squares), func(i int) { b.WriteString(squareJSON(r.Squares[i], names)) })
		if d != nil {
			fmt.Fprintf(&b, ",\n  \"fewest\": %t", d.Fewest)
		}
	case r.Verdict == core.NotSymmetric:
		elements := r.weighted()
		list("{}", "weights", len(elements), func(i int) { b.WriteString(names[elements[i]] + ": " + r.Weights[elements[i]].String()) })
		if d != nil {
			fmt.Fprintf(&b, ",\n  \"modulus\": %v,\n  \"position\": %d", d.Modulus, d.Position+1)
		}
	default:
		curve, row, column := r.stuck()
		list("[]", "curve", len(curve), func(i int) { b.WriteString(strconv.Itoa(curve[i])) })
		corner := quoted([]string{row, column})
		fmt.Fprintf(&b, ",\n  \"corner\": {\"row\": %s, \"column\": %s},\n  \"reason\": %q", corner[0], corner[1], r.unsettled())
	}
	return b.String() + "\n}\n"
}

// quoted writes names as strings of JSON or GAP. A name is printable and holds no quotation mark, so only a backslash needs an escape.
func quoted(names []string) []string {
	out := make([]string, len(names))
	for i, name := range names {
		out[i] = `"` + strings.ReplaceAll(name, `\`, `\\`) + `"`
	}
	return out
}

// SquaresJSON writes a list of squares as the report does, with null for a corner that is not an element.
func SquaresJSON(q core.Quadruple, names []string) string {
	names = quoted(names)
	items := make([]string, len(q))
	for k, square := range q {
		items[k] = squareJSON(square, names)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func squareJSON(q core.Square, quotedNames []string) string {
	name := func(e core.Element) string {
		if e < 0 {
			return "null"
		}
		return quotedNames[e]
	}
	return fmt.Sprintf(`{"a": %s, "b": %s, "c": %s, "d": %s, "sign": %d}`, name(q.A), name(q.B), name(q.C), name(q.D), q.Sign)
}
