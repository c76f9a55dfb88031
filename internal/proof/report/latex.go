package report

import (
	"fmt"
	"strings"

	"meander/core"
	"meander/internal/text/typeset"
)

// LaTeX writes the report as a paragraph that needs no package.
func (r Report) LaTeX() string {
	var b strings.Builder
	names := typeset.Names(r.Problem.Names)
	name := func(e core.Element) string { return names[e].TeX() }
	// An equation is inline mathematics with break points, since a long word must wrap.
	equation := func(left string, w core.Word, names []typeset.Span) {
		b.WriteString(`\par $` + left + " = ")
		for i, l := range w {
			b.WriteString(names[l.Element].Signed(l.Sign).TeX() + `\,\allowbreak `)
			if i%600 == 599 && i+1 < len(w) { // TeX holds a whole paragraph in memory, so a long word takes several.
				b.WriteString("$\\par$")
			}
			if i%6 == 5 {
				b.WriteString("\n")
			}
		}
		if len(w) == 0 {
			b.WriteString(`\emptyset`)
		}
		b.WriteString("$\n")
	}
	b.WriteString("\\begin{flushleft}\n")
	if title := r.Problem.Title; title != "" {
		b.WriteString(`\textbf{` + typeset.TeXProse(title) + "}\n")
	}
	equation("g", r.Problem.Word, names)
	b.WriteString(`\par `)
	switch {
	case r.byLevels():
		b.WriteString(`is $\langle f,h\rangle$-symmetric. ` + levelsSuffice + "\n")
		for _, level := range r.decision.Levels {
			fmt.Fprintf(&b, "\\par Level of letter %d: $%s$\n", level.Position+1, strings.ReplaceAll(combination(level, name), ") ", ")\n"))
		}
	case r.Verdict == core.NotInKernels:
		words, labels := r.images()
		b.WriteString("is not in both kernels, since its reduced images are\n")
		equation("f(g)", words[0], typeset.Names(labels[0]))
		equation("h(g)", words[1], typeset.Names(labels[1]))
	case r.Verdict == core.Symmetric:
		b.WriteString(`is $\langle f,h\rangle$-symmetric: $g = g_a g_b^{-1} g_c g_d^{-1}$, where` + "\n")
		for k, part := range r.parts() {
			equation("g_"+"abcd"[k:k+1], part, names)
		}
	case r.Verdict == core.NotSymmetric:
		b.WriteString(`is in both kernels, but is not $\langle f,h\rangle$-symmetric. Put` + "\n")
		for _, e := range r.weighted() {
			fmt.Fprintf(&b, "$w(%s) = %v$,\n", name(e), r.Weights[e])
		}
		fmt.Fprintf(&b, "and $w = 0$ elsewhere. Then $w(a) - w(b) + w(c) - w(d) = 0%s$ on every square,\n", r.modulo(` \pmod{%v}`))
		if d := r.decision; d != nil {
			fmt.Fprintf(&b, "while the signed weights at the level of letter %d sum to $%v$.\n", d.Position+1, r.levelSum())
		} else {
			fmt.Fprintf(&b, "while the signed weights of $g$ sum to $%v$.\n", r.Weights.Sum(r.Problem.Word))
		}
	default:
		_, row, column := r.stuck()
		fmt.Fprintf(&b, "is in both kernels. The method needs an element in the fibres $%s$ of $f$ and $%s$ of $h$, and there is none.\n%s\n", typeset.Name(row).TeX(), typeset.Name(column).TeX(), r.unsettled())
	}
	return b.String() + "\\end{flushleft}\n"
}
