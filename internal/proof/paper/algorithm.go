package paper

import (
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// pseudocode is Algorithm 2.11. The lines that start with a space belong to the loop above.
var pseudocode = []string{
	"**Outer loop:** take $m$ and $o(m)$ out of $I$. (The paper misprints this $m$ as $n$.)",
	" TestPair($m$): bring $y_{o(m)}$ into the row of $y_m$.",
	" Copy both along their orange arcs, and set $l := p(o(m))$.",
	"**Inner loop:** take $l$ and $o(l)$ out of $I$. If $o(l) = p(m)$, go to Switch.",
	" TestPair($l$): bring $y_{o(l)}$ into the row of $y_l$.",
	" Copy $y_{o(l)}$ along its orange arc, and set $l := p(o(l))$.",
	"**Switch:** pick the next $m$ in $I$, the unsettled positions, or stop.",
}

// Algorithm returns the pseudocode, with the line that a beat runs lit, and with the values of its variables.
func Algorithm(s *story.Story, b story.Beat) *story.Argument {
	a := story.Argue("The walk", "Algorithm 2.11", "$o$ follows a blue arc, and $p$ an orange one", pseudocode...)
	switch b.Move {
	case story.Walk:
		a.Paragraphs[lineRun(s.Steps[b.Index])].Lit = true
		a.Symbols = of("%; %", variables(s, b.Index), a.Symbols)
	case story.Walked:
		a.Paragraphs[len(pseudocode)-1].Lit = true
		a.Symbols = of("$I$ is empty; %", a.Symbols)
	}
	return a
}

func algorithmWords(s *story.Story, b story.Beat, words *story.Words) {
	words.Argument = Algorithm(s, b)
}

// lineRun is the index in pseudocode of the line that makes a step.
func lineRun(step core.Step) int {
	isOuter := step.J == step.M
	switch {
	case step.Kind == core.Start || step.Kind == core.Reroute:
		return 0
	case step.Kind == core.CopyBoth:
		return 2
	case step.Kind == core.Copy:
		return 5
	case step.Kind == core.Close && isOuter:
		return 6
	case step.Kind == core.Close:
		return 3
	case isOuter:
		return 1
	}
	return 4
}

func variables(s *story.Story, index int) typeset.Text {
	const mostListed = 12
	step := s.Steps[index]
	values := of("$m = %$, ", step.M+1)
	if step.J != step.M {
		values = of("%$l = %$, ", values, step.J+1)
	}
	var left []string
	for i := 0; i < len(s.X) && len(left) < mostListed; i++ {
		if s.Unvisited(i, index) {
			left = append(left, strconv.Itoa(i+1))
		}
	}
	switch {
	case len(left) < step.Left:
		return of("%$I$ = {%, …}, with % left", values, strings.Join(left[:3], ", "), step.Left)
	case left == nil:
		return of("%$I$ is empty", values)
	}
	return of("%$I$ = {%}", values, strings.Join(left, ", "))
}
