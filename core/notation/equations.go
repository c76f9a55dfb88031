package notation

import (
	"cmp"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// opensEquation reports whether tokens start with the function's name and a bracket.
func opensEquation(tokens lex.Tokens, function string) bool {
	return tokens.StartsWith(function, "(") && tokens[1].Gap == lex.Joined
}

// equationsIn cuts a line such as f(a) = 0, h(a) = 1 wherever the function changes.
// It returns nil if the line does not open with an equation.
func equationsIn(line lex.Tokens) (runs []lex.Tokens) {
	if first := line.At(indent(line)); !isFunction(first.Text) {
		return nil
	}
	line = line.Uncommented().Plain("&")
	equals := line.Index("=", ":=")
	if !opensEquation(line, line[0].Text) || !line.At(equals-1).Is(")") {
		return nil
	}
	start := 0
	for i, t := range line {
		if isFunction(t.Text) && t.Text != line[start].Text && opensEquation(line[i:], t.Text) && !line[i-1].Is("=", ":=") {
			runs = append(runs, line[start:i].TrimRight("and"))
			start = i
		}
	}
	return append(runs, line[start:])
}

// equations are what f(a) = f(b) and f(a) = 1 say, as a union-find forest.
type equations struct {
	order  []core.Element
	parent map[core.Element]core.Element
	value  map[core.Element]string // the value of each root that has one
}

func (q *equations) root(e core.Element) core.Element {
	for q.parent[e] != e {
		q.parent[e] = q.parent[q.parent[e]]
		e = q.parent[e]
	}
	return e
}

// equation = argument "=" argument { "=" argument } | argument { "=" argument } "=" label
func (l *listing) equation() {
	q := &l.equations
	first := l.peek()
	e := l.argument()
	setValue := func(value string) {
		root := q.root(e)
		q.value[root] = cmp.Or(q.value[root], value)
		if value != "" && q.value[root] != value {
			l.blame(l.since(first), l.nameOf(e), l.inTwoFibres())
		}
	}
	if !l.peek().Is("=", ":=") {
		l.badEquation()
	}
	for l.accept("=", ":=") {
		if !opensEquation(l.rest, l.key) {
			setValue(l.label())
			break
		}
		other := q.root(l.argument())
		q.parent[other] = q.root(e)
		setValue(q.value[other])
	}
	l.accept(".")
}

func (l *listing) badEquation() {
	l.failHere("a value is given as in " + l.key + "(a) = 1")
}

// argument = "f(" name ")" | "f" tuple
func (l *listing) argument() core.Element {
	q := &l.equations
	l.next()
	ahead := l.cursor
	bracketed := len(ahead.tuple()) <= len("()") && l.accept("(")
	first := l.peek()
	e := l.element()
	if bracketed && !l.accept(")") {
		l.badEquation()
	}
	if _, known := q.parent[e]; known {
		return e
	}
	if l.placed[e] {
		l.repeated(e, l.since(first))
	}
	l.placed[e] = true
	q.parent[e] = e
	q.order = append(q.order, e)
	return e
}

// solve adds the fibres that the equations make.
func (q *equations) solve(fn *function) {
	fibreOf := map[core.Element]int{} // the fibre of each root that has no value
	for _, e := range q.order {
		root := q.root(e)
		if value := q.value[root]; value != "" {
			fn.give(e, value)
		} else if i, known := fibreOf[root]; known {
			fn.fibres[i] = append(fn.fibres[i], e)
		} else {
			fibreOf[root] = len(fn.fibres)
			fn.add([]core.Element{e}, "")
		}
	}
}
