package byhand

import (
	"errors"
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// StartPushing begins a run of pushes on the word, or says why it cannot be pushed.
func StartPushing(s *story.Story) (*tour.Run, error) {
	switch n := len(s.Problem.Word); {
	case !s.InKernels() || n == 0:
		return nil, errors.New("there is no curve to push: that takes a word in both kernels, which is not empty")
	case n > tour.MostLetters:
		return nil, fmt.Errorf("the word is longer than the limit of %d letters for pushing by hand", tour.MostLetters)
	}
	r := Unpushed(s)
	if s.IsNested() && s.Stuck == nil { // Hints then lead to the paper's own table.
		r.Favourite = func(i int) int { return s.Grid.Row(s.Y(i, len(s.Steps)).Element) }
	}
	return r, nil
}

// PushLight shows a run: its tours as they now lie, and the square that the last push swept.
func PushLight(r *tour.Run) story.Spotlight {
	light := story.Unlit()
	light.Tour = story.StrokesOf(r.Meander)
	light.Used = story.ElementsOf(r.Word)
	if swept := r.Swept(); len(swept) > 0 {
		last := len(swept) - 1
		light.Squares = []story.Patch{{Key: last, From: swept[last].A, To: swept[last].C}}
	}
	return light
}

// LegName describes a leg by its ends.
func LegName(s *story.Story, r *tour.Run, leg tour.Leg) typeset.Text {
	ends := r.Ends(leg)
	return of("the leg from % to %", s.Element(ends[0]), s.Element(ends[1]))
}

// Refusal says why a push cannot be made.
func Refusal(s *story.Story, lacking axis.Cell) typeset.Text {
	if !s.Grid.Missing(lacking.Row, lacking.Column) {
		return of("That would leave the leg’s block. No square joins two blocks, so a curve stays in its own.")
	}
	return of("That push needs an element in % and %, and there is none.", s.LineName(axis.Rows, lacking.Row), s.LineName(axis.Columns, lacking.Column))
}

// Hint puts a push into words.
func Hint(s *story.Story, r *tour.Run, p tour.Push) typeset.Text {
	by := p.Leg.By
	line := by.Of(s.Grid, p.To[0])
	if line == by.Of(s.Grid, r.Ends(p.Leg)[0]) {
		return of("Drop % on %, so that its ends agree.", LegName(s, r, p.Leg), s.Element(p.To[0]))
	}
	return of("Push % to %.", LegName(s, r, p.Leg), s.LineName(by, line))
}

// NoHint says whether the word is symmetric, when no helpful push has been found.
func NoHint(s *story.Story) typeset.Text {
	if s.Decision.Verdict == core.NotSymmetric {
		return of("No push can clear this word: it is not symmetric, so no table spells it.")
	}
	return of("No helpful push was found. The word is symmetric all the same, as Result shows.")
}

// Unpushed returns a run with no pushes. Unlike StartPushing, it does not check that the word can be pushed.
func Unpushed(s *story.Story) *tour.Run { return tour.Start(s.Problem, s.Grid, s.Overview) }

// BlueLegs keeps only the legs along rows.
func BlueLegs(strokes []story.Stroke) []story.Stroke {
	return slices.DeleteFunc(strokes, func(s story.Stroke) bool { return s.By != axis.Rows })
}

// Product stands in place of a round's index, for the one table that Lemma 2.9 makes of all the rounds.
const Product = -1

// PushTable returns the table of one round of a run, or of their Product.
// It panics if the table fails its check, so that false evidence is never shown.
func PushTable(r *tour.Run, index int) *story.Table {
	if index == Product {
		return productTable(r)
	}
	rounds := r.Rounds()
	round := rounds[index]
	if err := r.Check(round); err != nil {
		panic(err)
	}
	t := story.NewTable(round.Squares())
	isLast := index == len(rounds)-1
	t.SpellsAnother = len(rounds) > 1 || r.Left() > 0
	if round.Nested() {
		for _, q := range t.Squares {
			t.Unpushed = append(t.Unpushed, t.SpellsAnother && q.A == q.D && q.B == q.C)
		}
		if isLast && r.Before != nil && r.Last.Leg.By == axis.Rows {
			t.Lit = r.Last.Leg.Left
		}
		return t
	}
	for line := range t.Lines {
		t.Lines[line] = story.Line{Note: of("cancels"), Faded: true, Arcs: round.Arcs}
	}
	t.Lines[0] = story.Line{Note: of("$= %$", WordAfter(index))}
	moved := &t.Lines[[2]int{axis.Rows: 3, axis.Columns: 1}[round.By]] // This line holds the pushed word.
	switch {
	case isLast && r.Left() == 0:
		moved.Arcs = round.To.Pairing()
	case r.Before == nil:
		*moved = t.Lines[0]
	default:
		*moved = story.Line{Note: of("$= %$", WordAfter(index+1))}
	}
	if isLast && r.Before != nil {
		t.Lit = r.Last.Leg.Right
	}
	return t
}

// WordAfter names the word after some rounds: g, g′, g′′, and then by number.
func WordAfter(rounds int) typeset.Span {
	if rounds > 3 {
		return typeset.Name("g" + typeset.Number(rounds))
	}
	return typeset.Span{Base: "g", Primes: rounds, Math: true}
}

func productTable(r *tour.Run) *story.Table {
	q, err := r.Quadruple()
	if err != nil {
		panic(err)
	}
	t := story.NewTable(q)
	// Each table but the last is followed by three times as many flat squares.
	for _, round := range r.Rounds() {
		n := len(round.Squares())
		t.Filler = slices.Concat(t.Filler, make([]bool, n), slices.Repeat([]bool{true}, 3*n))
	}
	form := story.FourPartForm()
	if r.Left() > 0 {
		t.SpellsAnother = true
		form = of("$% %$", form, WordAfter(len(r.Rounds())))
	}
	t.Footer = of("$g = %$", form)
	return t
}

// PushCaption says where a run has got to, with the table of one round on show, or their Product.
func PushCaption(s *story.Story, r *tour.Run, index int) typeset.Text {
	rounds := r.Rounds()
	nested := rounds[0].Nested()
	idle := of([2]string{axis.Rows: "$g_b$ and $g_c$", axis.Columns: "$g_c$ and $g_d$"}[rounds[0].By]) // These lines always cancel.
	switch {
	case index == Product:
		return of("Lemma 2.9 makes one table of several. Between each and the next stand flat squares, shown faded, which undo its last three lines and leave only its word in the first. So a product of symmetric words is symmetric.")
	case len(rounds) > 1:
		return mixedCaption(r, index)
	case r.Before == nil && r.Left() == 0:
		return of("This word cancels to nothing as it stands, so it needs no push and no squares.")
	case r.LastRound() != nil:
		return of("Each curve lies in one line, but some arcs join two different elements of one cell, so the word does not cancel yet. One last round makes those ends equal. It moves nothing out of its cell, so squares stay squares.")
	case r.Before == nil && nested:
		return of("The blue arcs are nested, so the word folds into the top two lines of a table. Each arc is a leg on the board. Drag the blue legs of each curve into one row: where they land fills the bottom two lines.")
	case r.Before == nil:
		return of("The blue arcs are not nested, so the table takes $g_a = g$, and a $g_b$ that cancels. Each arc is a leg on the board. Drag the blue legs of each curve into one row, until the word cancels.")
	case r.Left() == 0 && nested:
		return of("The word has gone: the pushed word $g′$ cancels. So the table, which spells $g g′^{-1}$, now spells $g$ itself, and $g$ is symmetric.")
	case r.Left() == 0:
		return of("The word has gone: $g′$ cancels, and so do %. Every square is still a square. So the table spells $g = %$, and $g$ is symmetric.", idle, story.FourPartForm())
	}
	from, to := r.Before.Ends(r.Last.Leg), r.Last.To
	names := with{"a": s.Element(from[0]), "b": s.Element(from[1]), "c": s.Element(to[1]), "d": s.Element(to[0]), "idle": idle, "form": story.FourPartForm()}
	if nested {
		return of("The leg from %{a} to %{b} now runs from %{d} to %{c}. A square is a blue leg before and after its push, so the table spells $g g′^{-1}$, where $g′$ is the pushed word. Push on until $g′$ cancels.", names)
	}
	return of("The leg from %{a} to %{b} now runs from %{d} to %{c}, and the lit square has opened to match. The lines %{idle} still cancel, so $g = %{form} g′$: a symmetric word, times the pushed word $g′$.", names)
}

// mixedCaption is the caption for one table of a run that has several rounds.
func mixedCaption(r *tour.Run, index int) typeset.Text {
	opening := of("Each run of blue pushes, or of orange ones, has its own table.")
	rest := of(", times %", WordAfter(len(r.Rounds())))
	if r.Left() == 0 {
		opening = of("The word has gone, in runs of blue and of orange pushes. Each has its own table.")
		rest = of("")
	}
	return of("%{opening} This is table %{k} of %{n}. So $g$ is a product of symmetric words%{rest}. Such a product is symmetric, by the paper’s Lemma 2.9.",
		with{"opening": opening, "k": index + 1, "n": len(r.Rounds()), "rest": rest})
}

// FlatSquares returns a table of the two kinds of flat square at an element, with the sign that each line
// gets in the four-part word. The element must share its row with another, and its column too.
func FlatSquares(s *story.Story, e core.Element) *story.Table {
	other := func(fibre []core.Element) core.Element {
		if fibre[0] != e {
			return fibre[0]
		}
		return fibre[1]
	}
	inRow := other(s.Problem.F[s.Grid.Row(e)])
	inColumn := other(s.Problem.H[s.Grid.Column(e)])
	t := s.SpeltTable(core.Quadruple{{A: e, B: inRow, C: inRow, D: e, Sign: 1}, {A: e, B: e, C: inColumn, D: inColumn, Sign: 1}})
	t.SpellsAnother = true
	for line, note := range []string{"as it is", "inverted", "as it is", "inverted"} {
		t.Lines[line].Note = of(note)
	}
	return t
}
