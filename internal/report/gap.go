package report

import (
	"fmt"
	"strconv"
	"strings"

	"meander/core"
)

// The program's variables all have lower-case names, so that none is one of
// GAP's read-only globals. Users' names appear only inside strings.
const gapGroups = `free := FreeGroup(names);;
gens := GeneratorsOfGroup(free);;
spell := function(group, letters)
  return Product(letters, l -> GeneratorsOfGroup(group)[AbsInt(l)]^SignInt(l), One(group));
end;;
g := spell(free, word);;
image := function(fibres)
  local target;
  target := FreeGroup(Maximum(Concatenation([1], fibres)));
  return MappedWord(g, gens, GeneratorsOfGroup(target){fibres});
end;;
inboth := IsOne(g) or IsOne(image(f)) and IsOne(image(h));;
issquare := s -> f[s[1]] = f[s[2]] and f[s[4]] = f[s[3]] and h[s[1]] = h[s[4]] and h[s[2]] = h[s[3]];;
`

// GAP writes a program that checks the evidence by itself, and prints true last.
func (r Report) GAP() string {
	var b strings.Builder
	p := r.Problem
	list := func(name string, n int, item func(i int) string) {
		b.WriteString(name + " := [")
		for i := range n {
			if i > 0 && i%12 == 0 {
				b.WriteString(",\n  ")
			} else if i > 0 {
				b.WriteString(", ")
			}
			b.WriteString(item(i))
		}
		b.WriteString("];;\n")
	}
	fmt.Fprintf(&b, "# Meander's verdict: %s. This program checks its evidence, and prints true last.\n", r.Verdict)
	if p.Title != "" { // GAP would join a line that ends in a backslash to the next
		b.WriteString("# Title: \"" + strings.Join(strings.Fields(p.Title), " ") + "\"\n")
	}
	b.WriteString("# Elements are numbered as in names. In word, -k is the inverse of element k.\n")
	names := quoted(p.Names)
	list("names", len(names), func(e int) string { return names[e] })
	list("f", len(names), func(e int) string { return strconv.Itoa(r.Grid.Row(core.Element(e)) + 1) })
	list("h", len(names), func(e int) string { return strconv.Itoa(r.Grid.Column(core.Element(e)) + 1) })
	list("word", len(p.Word), func(i int) string { return strconv.Itoa(int(p.Word[i].Element+1) * int(p.Word[i].Sign)) })
	b.WriteString(gapGroups + `Print("g = ", g, "\n");` + "\n")

	switch r.Verdict {
	case core.NotInKernels:
		b.WriteString(`Print("f(g) = ", image(f), "\nh(g) = ", image(h), "\n");` + "\n" + `Print(not inboth, "\n");`)
	case core.Symmetric:
		b.WriteString("# Each square is [a, b, c, d, sign].\n")
		list("squares", len(r.Squares), func(i int) string {
			q := r.Squares[i]
			return fmt.Sprintf("[%d,%d,%d,%d,%d]", q.A+1, q.B+1, q.C+1, q.D+1, q.Sign)
		})
		b.WriteString(`parts := List([1..4], k -> spell(free, List(squares, s -> s[k] * s[5])));;
Print("g_a = ", parts[1], "\ng_b = ", parts[2], "\ng_c = ", parts[3], "\ng_d = ", parts[4], "\n");
Print(inboth and ForAll(squares, issquare) and g = parts[1] / parts[2] * parts[3] / parts[4], "\n");`)
	case core.NotSymmetric:
		list("weight", len(names), func(e int) string { return r.Weights.Sum(core.Word{{Element: core.Element(e), Sign: 1}}).String() })
		b.WriteString(`# A square with any weight can be turned so that its corner a has one.
balanced := ForAll(Filtered([1..Length(names)], a -> weight[a] <> 0), a ->
  ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
    not issquare([a, b, c, d]) or weight[a] - weight[b] + weight[c] - weight[d] = 0))));;
Print(inboth and balanced and Sum(word, l -> SignInt(l) * weight[AbsInt(l)]) <> 0, "\n");`)
	case core.Undecided:
		b.WriteString(`Print("Undecided: this checks only that g is in both kernels.\n");` + "\n" + `Print(inboth, "\n");`)
	}
	return b.String() + "\n"
}
