package report

import (
	"fmt"
	"strconv"
	"strings"

	"meander/core"
)

// The program is read into a GAP that has its own f, h and g, so it sets
// one global, a record. Users' names appear only inside strings.
const gapGroups = `meander.free := FreeGroup(meander.names);;
meander.spell := letters -> Product(letters,
  l -> GeneratorsOfGroup(meander.free)[AbsInt(l)]^SignInt(l), One(meander.free));;
meander.g := meander.spell(meander.word);;
meander.image := function(fibres, stem)
  local target;
  target := FreeGroup(Maximum(Concatenation([1], fibres)), stem);
  return MappedWord(meander.g, GeneratorsOfGroup(meander.free), GeneratorsOfGroup(target){fibres});
end;;
meander.inboth := IsOne(meander.g) or
  IsOne(meander.image(meander.f, "row")) and IsOne(meander.image(meander.h, "column"));;
meander.issquare := s -> meander.f{s{[1, 4]}} = meander.f{s{[2, 3]}} and meander.h{s{[1, 2]}} = meander.h{s{[4, 3]}};;
Print("g = ", meander.g, "\n");
`

const gapImages = `Print("f(g) = ", meander.image(meander.f, "row"), "\nh(g) = ", meander.image(meander.h, "column"), "\n");
Print(not meander.inboth, "\n");
`

const gapSquares = `meander.parts := List([1..4], k -> meander.spell(List(meander.squares, s -> s[k] * s[5])));;
Print("The four parts, letter by letter (meander.parts holds them reduced):\n");
Perform([1..4], function(k)
  Print("g_", "abcd"{[k]}, " = ", JoinStringsWithSeparator(List(meander.squares,
    s -> Concatenation(meander.names[s[k]], ["^-1", "", ""][s[5] + 2])), "*"), "\n");
end);
Print(meander.inboth and ForAll(meander.squares, meander.issquare) and
  meander.g = meander.parts[1] / meander.parts[2] * meander.parts[3] / meander.parts[4], "\n");
`

const gapWeights = `# A square with any weight can be turned so that its corner a has one.
meander.balanced := function(f, h, weight)
  return ForAll(Filtered([1..Length(f)], a -> weight[a] <> 0), a ->
    ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
      not meander.issquare([a, b, c, d]) or weight[a] - weight[b] + weight[c] - weight[d] = 0))));
end;;
Print(meander.inboth and meander.balanced(meander.f, meander.h, meander.weight) and
  Sum(meander.word, l -> SignInt(l) * meander.weight[AbsInt(l)]) <> 0, "\n");
`

const gapUndecided = `Print("Undecided: this checks only that g is in both kernels.\n");
Print(meander.inboth, "\n");
`

// GAP writes a program that checks the evidence by itself, and prints true last.
func (r Report) GAP() string {
	var b strings.Builder
	p := r.Problem
	list := func(name string, n int, item func(i int) string) {
		b.WriteString("meander." + name + " := [")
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
	b.WriteString("# Elements are numbered as in names. In word, -k is the inverse of element k.\nmeander := rec();;\n")
	names := quoted(p.Names)
	list("names", len(names), func(e int) string { return names[e] })
	list("f", len(names), func(e int) string { return strconv.Itoa(r.Grid.Row(core.Element(e)) + 1) })
	list("h", len(names), func(e int) string { return strconv.Itoa(r.Grid.Column(core.Element(e)) + 1) })
	list("word", len(p.Word), func(i int) string { return strconv.Itoa(int(p.Word[i].Element+1) * int(p.Word[i].Sign)) })
	b.WriteString(gapGroups)

	switch r.Verdict {
	case core.NotInKernels:
		b.WriteString(gapImages)
	case core.Symmetric:
		b.WriteString("# Each square is [a, b, c, d, sign].\n")
		list("squares", len(r.Squares), func(i int) string {
			q := r.Squares[i]
			return fmt.Sprintf("[%d,%d,%d,%d,%d]", q.A+1, q.B+1, q.C+1, q.D+1, q.Sign)
		})
		b.WriteString(gapSquares)
	case core.NotSymmetric:
		list("weight", len(names), func(e int) string { return r.Weights.Sum(core.Word{{Element: core.Element(e), Sign: 1}}).String() })
		b.WriteString(gapWeights)
	case core.Undecided:
		b.WriteString(gapUndecided)
	}
	return b.String()
}
