package notation_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/testing/gen"
)

// A boardForm is one way to write f and h.
type boardForm struct {
	name  string
	write func(core.Problem) string
}

// textOf writes the whole problem.
func (f boardForm) textOf(p core.Problem) string {
	return f.write(p) + "\nword: " + notation.FormatWord(p.Word, p.Names) + "\n"
}

// A rowLayout writes rows of cells, for a table or a grid.
type rowLayout func(rows [][]string) string

var boardForms = []boardForm{
	{"fibres", asFibres("%s: %s", "%s", " ", " | ")},
	{"fibres with semicolons", asFibres("%s = %s", "%s", ",", "; ")},
	{"fibres with spaces and semicolons", asFibres("%s: %s", "%s", " ", "; ")},
	{"sets", asFibres("%s: %s", "{%s}", ", ", ", ")},
	{"lists", asFibres("%s := [%s];", "[%s]", ",", ",")},
	{"arrows", asMap("%s: %s", "%[2]s -> %[3]d", ", ")},
	{"arrows in LaTeX", asMap(`$%s\colon %s$`, `%[2]s \mapsto %[3]d`, ", ")},
	{"equations", asMap("%[2]s", "%s(%s) = %d", ", ")},
	{"equations with and", asMap("%[2]s", "%s(%s) = %d", " and ")},
	{"equations under signatures", asMap("%s: A -> B\n%s", "%s(%s) = %d", "\n")},
	{"mixed equations", asMixedEquations},
	{"pairs", asMap("%s = {%s}", "(%[2]s,%[3]d)", ",")},
	{"values", asValues("f", "h")},
	{"values of x", asValues("f(x)", "h(x)")},
	{"table with commas", asTable(separatedBy(","))},
	{"table with semicolons", asTable(separatedBy(";"))},
	{"table with tabs", asTable(separatedBy("\t"))},
	{"table in Markdown", asTable(inMarkdown)},
	{"table in LaTeX", asTable(inLaTeX("tabular"))},
	{"grid with dots", asGrid(separatedBy(" "), ".", ",")},
	{"grid with bars", asGrid(betweenBars, "", " ")},
	{"grid in Markdown", asGrid(inMarkdown, "", ", ")},
	{"grid with ampersands", asGrid(separatedBy(" & "), "", ",")},
	{"grid in LaTeX", asGrid(inLaTeX("array"), "", " ")},
	{"grid in one line", asGrid(inOneLine, "", ",")},
	{"grid with tabs", asGrid(separatedBy("\t"), "", ",")},
	{"headed grid with bars", asHeadedGrid(betweenBars)},
	{"headed grid in Markdown", asHeadedGrid(inMarkdown)},
	{"headed grid in LaTeX", asHeadedGrid(inLaTeX("array"))},
	{"headed grid with tabs", asHeadedGrid(separatedBy("\t"))},
}

// fibreNumbers returns the number of each element's fibre.
func fibreNumbers(p core.Problem, f core.Fibres) []int {
	numbers := make([]int, len(p.Names))
	for i, fibre := range f {
		for _, e := range fibre {
			numbers[e] = i
		}
	}
	return numbers
}

// asFibres lists the fibres. The format of a line takes the key and the list.
func asFibres(lineFormat, fibreFormat, betweenNames, betweenFibres string) func(core.Problem) string {
	return func(p core.Problem) string {
		line := func(key string, f core.Fibres) string {
			var fibres []string
			for _, fibre := range f {
				fibres = append(fibres, fmt.Sprintf(fibreFormat, strings.Join(namesOf(p, fibre), betweenNames)))
			}
			return fmt.Sprintf(lineFormat, key, strings.Join(fibres, betweenFibres))
		}
		return line("f", p.F) + "\n" + line("h", p.H)
	}
}

// asMap lists an item for each element. The format of an item takes the key, the name and the value.
func asMap(lineFormat, itemFormat, betweenItems string) func(core.Problem) string {
	return func(p core.Problem) string {
		line := func(key string, f core.Fibres) string {
			var items []string
			for e, value := range fibreNumbers(p, f) {
				items = append(items, fmt.Sprintf(itemFormat, key, p.Names[e], value))
			}
			return fmt.Sprintf(lineFormat, key, strings.Join(items, betweenItems))
		}
		return line("f", p.F) + "\n" + line("h", p.H)
	}
}

// valueRows returns each element's name, with its values under f and h.
func valueRows(p core.Problem) (rows [][]string) {
	f := fibreNumbers(p, p.F)
	h := fibreNumbers(p, p.H)
	for e, name := range p.Names {
		rows = append(rows, []string{name, strconv.Itoa(f[e]), strconv.Itoa(h[e])})
	}
	return rows
}

func asMixedEquations(p core.Problem) string {
	return eachRow(valueRows(p), "\n", func(row []string) string {
		return fmt.Sprintf("f(%[1]s)=%[2]s, h(%[1]s)=%[3]s", row[0], row[1], row[2])
	})
}

func asValues(fKey, hKey string) func(core.Problem) string {
	return func(p core.Problem) string {
		rows := valueRows(p)
		column := func(i int) string {
			return eachRow(rows, " ", func(row []string) string { return row[i] })
		}
		return fmt.Sprintf("x: %s\n%s: %s\n%s: %s", column(0), fKey, column(1), hKey, column(2))
	}
}

func asTable(layout rowLayout) func(core.Problem) string {
	return func(p core.Problem) string {
		return layout(slices.Insert(valueRows(p), 0, []string{"element", "f", "h"}))
	}
}

func gridCells(p core.Problem, empty, betweenNames string) (rows [][]string) {
	columns := fibreNumbers(p, p.H)
	for _, fibre := range p.F {
		row := slices.Repeat([]string{empty}, len(p.H))
		for _, e := range fibre {
			if cell := &row[columns[e]]; *cell == empty {
				*cell = p.Names[e]
			} else {
				*cell += betweenNames + p.Names[e]
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// asGrid draws the board. Its first element lies in the corner, so no row looks like headings.
func asGrid(layout rowLayout, empty, betweenNames string) func(core.Problem) string {
	return func(p core.Problem) string {
		between := betweenNames
		if len(p.H) == 1 {
			// One column may have no separators, and then a space would start a cell.
			between = ","
		}
		return "board:\n" + layout(gridCells(p, empty, between))
	}
}

// asHeadedGrid draws the board with an empty corner, and with labels that are no elements.
func asHeadedGrid(layout rowLayout) func(core.Problem) string {
	return func(p core.Problem) string {
		headings := []string{""}
		for i := range p.H {
			headings = append(headings, "v"+strconv.Itoa(i+1))
		}
		rows := [][]string{headings}
		for i, row := range gridCells(p, "", ",") {
			rows = append(rows, slices.Insert(row, 0, "u"+strconv.Itoa(i+1)))
		}
		return "board:\n" + layout(rows)
	}
}

func eachRow(rows [][]string, between string, write func([]string) string) string {
	var parts []string
	for _, row := range rows {
		parts = append(parts, write(row))
	}
	return strings.Join(parts, between)
}

func separatedBy(separator string) rowLayout {
	return func(rows [][]string) string {
		return eachRow(rows, "\n", func(row []string) string { return strings.Join(row, separator) })
	}
}

func betweenBars(rows [][]string) string {
	return eachRow(rows, "\n", func(row []string) string { return "| " + strings.Join(row, " | ") + " |" })
}

func inMarkdown(rows [][]string) string {
	rule := slices.Repeat([]string{":-:"}, len(rows[0]))
	return betweenBars(slices.Concat(rows[:1], [][]string{rule}, rows[1:]))
}

func inOneLine(rows [][]string) string {
	return eachRow(rows, ` \\ `, func(row []string) string { return strings.Join(row, " & ") })
}

func inLaTeX(environment string) rowLayout {
	return func(rows [][]string) string {
		body := eachRow(rows, "\n", func(row []string) string { return strings.Join(row, " & ") + ` \\` })
		return fmt.Sprintf("\\begin{%[1]s}{%[2]s}\n%[3]s\n\\end{%[1]s}", environment, strings.Repeat("c", len(rows[0])), body)
	}
}

func TestEveryFormIsReadBackAsTheSameProblem(t *testing.T) {
	for _, form := range boardForms {
		t.Run(form.name, func(t *testing.T) {
			gen.Check(t, func(t *rapid.T) {
				p := gen.Board(t, true)
				p.Word = gen.Word(t, p, 8)
				text := form.textOf(p)
				doc, err := notation.Parse(text, page)
				if err != nil {
					t.Fatalf("%s\nis refused: %v", text, err)
				}
				if got, want := essence(doc.Problem), essence(p); got != want {
					t.Fatalf("%s\nis read as\n%s\nand not as\n%s", text, got, want)
				}
			})
		})
	}
}
