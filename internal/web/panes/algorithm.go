package panes

import (
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/web/action"
)

// lines are Algorithm 2.11. Those that start with a space belong to the loop above.
var lines = []string{
	"Outer loop: take $m$ and $o(m)$ out of $I$",
	" TestPair($m$): bring $y_{o(m)}$ into the row of $y_m$",
	" copy both values along their upper arcs",
	"Inner loop: take $l$ and $o(l)$ out of $I$",
	" unless the curve has closed, TestPair($l$)",
	" copy $y_{o(l)}$ along its upper arc; $l := p(o(l))$",
	"Switch: pick the next $m$ in $I$, or stop",
}

func litLine(step core.Step) int {
	switch step.Kind {
	case core.Start, core.Reroute:
		return 0
	case core.CopyBoth:
		return 2
	case core.Copy:
		return 5
	case core.Close:
		if step.J == step.M {
			return 6
		}
		return 3
	}
	if step.J == step.M {
		return 1
	}
	return 4
}

func algorithm(s *story.Story, b story.Beat) string {
	lit := story.None
	state := Button(action.Step.With("loops.1"), "Follow it step by step")
	switch {
	case b.Move == story.Walk:
		lit = litLine(s.Steps[b.Index])
		state = variables(s, b.Index)
	case b.Move == story.Walked:
		lit = len(lines) - 1
		state = html("$I$ is empty")
	case !s.Open(story.Loops):
		state = "It needs a word in both kernels."
	}
	out := `<p id="variables">` + state + `</p><ol id="lines">`
	for i, line := range lines {
		out += "<li"
		if strings.HasPrefix(line, " ") {
			out += ` class="inner"`
		}
		if i == lit {
			out += ` aria-current="step"`
		}
		out += ">" + html(strings.TrimSpace(line)) + "</li>"
	}
	return out + "</ol>" + paragraph("$I$: positions to visit. $o$, $p$: along a lower, an upper arc.")
}

func variables(s *story.Story, index int) string {
	step := s.Steps[index]
	out := html("$m = %$, ", step.M+1)
	if step.J != step.M {
		out += html("$l = %$, ", step.J+1)
	}
	var left []string
	for i := 0; i < len(s.X) && len(left) < 12; i++ {
		if s.Unvisited(i, index) {
			left = append(left, strconv.Itoa(i+1))
		}
	}
	if set := strings.Join(left, ", "); len(left) < step.Left || len(set) > 42 {
		return out + html("$I$ = {%, …}, % left", strings.Join(left[:3], ", "), step.Left)
	} else if set != "" {
		return out + html("$I$ = {%}", set)
	}
	return out + html("$I$ is empty")
}
