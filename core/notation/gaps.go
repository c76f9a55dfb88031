package notation

import (
	"slices"
	"strings"

	"meander/core"
)

// A gap is what stands between two members of a list.
type gap int

const (
	spaceGap gap = iota + 1
	commaGap
	lineGap
)

// falseGaps are GAP's wrapped line and TeX's thin space.
var falseGaps = strings.NewReplacer("\\\n", "", `\,`, "")

func gapIn(text string) gap {
	text = falseGaps.Replace(text)
	code, _, _ := strings.Cut(text, "#")
	switch {
	case strings.ContainsAny(code, ",，") || strings.Contains(code, "quad"):
		return commaGap
	case strings.Contains(text, "\n") || strings.Contains(code, `\\`):
		return lineGap
	}
	return spaceGap
}

func (fn *function) has(kind gap) bool {
	return slices.ContainsFunc(fn.fibres, func(fibre []core.Element) bool { return fn.fibreHas(fibre, kind) })
}

func (fn *function) fibreHas(fibre []core.Element, kind gap) bool {
	return slices.ContainsFunc(fibre, func(e core.Element) bool { return fn.gaps[e] == kind })
}

// undivided reports whether the function was written as one list, with no bar, arrow or second pair of brackets.
func (fn *function) undivided() bool { return len(fn.fibres) == 1 && fn.labels[0] == "" }

// mixesCommas reports whether the function is written as a b, c d.
func (fn *function) mixesCommas() bool {
	return fn.undivided() && fn.has(commaGap) && fn.has(spaceGap)
}

// regroup cuts an undivided list at its line breaks, and at its commas if the
// writer puts those between fibres. Either way it says how a doubtful gap was read.
func (r *reader) regroup(fn *function, commas bool) {
	if !fn.undivided() {
		for i, fibre := range fn.fibres {
			doubtful := fn.fibreHas(fibre, lineGap) || fn.fibreHas(fibre, commaGap) && fn.fibreHas(fibre, spaceGap)
			if doubtful && fn.labels[i] == "" {
				r.note("In " + fn.name + ", the fibre of " + excerpt(r.doc.Problem.Names[fibre[0]]) + " is read as going on past a comma or a line break. To end it there, write |.")
				return
			}
		}
		return
	}
	list := fn.fibres[0]
	fn.fibres, fn.labels = nil, nil
	for _, e := range list {
		if kind := fn.gaps[e]; kind == lineGap {
			r.note("Each line is read as a fibre, as if | stood between them.")
			fn.closeFibre()
		} else if kind == commaGap && commas {
			r.note("The commas are read as separating fibres, as | does.")
			fn.closeFibre()
		}
		fn.pending = append(fn.pending, e)
	}
	fn.closeFibre()
}
