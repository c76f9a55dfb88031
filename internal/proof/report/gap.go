package report

import (
	"embed"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/text/typeset"
)

// gapFiles holds the fixed parts of the program, which are copied out as they stand. All programs have groups.g.
// The file levels.g numbers each letter's level: the image of the letters before it in the free group on the blocks.
// Each of the others checks one kind of evidence.
//
//go:embed gap/*.g
var gapFiles embed.FS

func gapFile(name string) string {
	text, err := gapFiles.ReadFile("gap/" + name)
	if err != nil {
		panic(err)
	}
	return string(text)
}

// GAP writes a program that checks the evidence by itself, and prints true last. It is read into a GAP that may have
// its own f, h and g, so it sets one global, a record. Users' names appear only inside strings.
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
	if p.Title != "" { // The quotes keep GAP from joining the next line to a title that ends in a backslash.
		b.WriteString("# Title: \"" + strings.Join(strings.Fields(p.Title), " ") + "\"\n")
	}
	b.WriteString("# Elements are numbered as in names. In word, -k is the inverse of element k.\nmeander := rec();;\n")
	names := quoted(p.Names)
	list("names", len(names), func(e int) string { return names[e] })
	letters := make([]string, len(names))
	for e, name := range p.Names {
		letters[e] = typeset.Bracketed(name)
	}
	if letters = quoted(letters); slices.Equal(letters, names) {
		b.WriteString("meander.letters := meander.names;;\n")
	} else {
		list("letters", len(names), func(e int) string { return letters[e] })
	}
	list("f", len(names), func(e int) string { return strconv.Itoa(r.Grid.Row(core.Element(e)) + 1) })
	list("h", len(names), func(e int) string { return strconv.Itoa(r.Grid.Column(core.Element(e)) + 1) })
	list("word", len(p.Word), func(i int) string { return strconv.Itoa(int(p.Word[i].Element+1) * int(p.Word[i].Sign)) })
	mark := ""
	if slices.ContainsFunc(p.Names, typeset.HasRightToLeft) {
		mark = `\342\200\216` // the left-to-right mark, which keeps a printed word in order
	}
	b.WriteString(`meander.mark := "` + mark + "\";;\n" + gapFile("groups.g"))

	switch {
	case r.byLevels():
		var terms []string
		for _, level := range r.decision.Levels {
			for _, t := range level.Terms {
				terms = append(terms, fmt.Sprintf("[%d,%d,%d,%d,%v,%d]", t.A+1, t.B+1, t.C+1, t.D+1, t.Times, level.Position+1))
			}
		}
		b.WriteString("# Each term is [a, b, c, d, multiple, the position of a letter at its level].\n")
		list("terms", len(terms), func(i int) string { return terms[i] })
		b.WriteString(gapFile("levels.g") + gapFile("level_sums.g"))
	case r.Verdict == core.NotInKernels:
		b.WriteString(gapFile("images.g"))
	case r.Verdict == core.Symmetric:
		b.WriteString("# Each square is [a, b, c, d, sign].\n")
		list("squares", len(r.Squares), func(i int) string {
			q := r.Squares[i]
			return fmt.Sprintf("[%d,%d,%d,%d,%d]", q.A+1, q.B+1, q.C+1, q.D+1, q.Sign)
		})
		b.WriteString(gapFile("squares.g"))
	case r.Verdict == core.NotSymmetric:
		list("weight", len(names), func(e int) string { return r.Weights.Sum(core.Word{{Element: core.Element(e), Sign: 1}}).String() })
		if d := r.decision; d != nil {
			fmt.Fprintf(&b, "meander.modulus := %v;;\nmeander.position := %d;;\n%s", d.Modulus, d.Position+1, gapFile("levels.g")+gapFile("failing_level.g"))
		} else {
			b.WriteString(gapFile("weights.g"))
		}
	default:
		b.WriteString(gapFile("undecided.g"))
	}
	return b.String()
}
