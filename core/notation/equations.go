package notation

import "meander/core"

// equations are what f(a) = f(b) and f(a) = 1 say, as a union-find forest.
type equations struct {
	order  []core.Element
	parent map[core.Element]core.Element
	value  map[core.Element]string // of a root, if it has one
}

func (q *equations) root(e core.Element) core.Element {
	for q.parent[e] != e {
		q.parent[e] = q.parent[q.parent[e]]
		e = q.parent[e]
	}
	return e
}

// equation = argument "=" argument { "=" argument } | argument { "=" argument } "=" label
func (r *reader) equation(fn *function) {
	q := &fn.equations
	start := r.pos
	e := r.argument(fn)
	setValue := func(value string) {
		root := q.root(e)
		if old := q.value[root]; old != "" && value != "" && old != value {
			r.blame(start, r.pos, excerpt(r.doc.Problem.Names[e]), "is in two fibres of "+fn.name+", but a function gives it one value")
		} else if value != "" {
			q.value[root] = value
		}
	}
	if !r.acceptEquals() {
		r.skipSpace()
		r.failHere("a value is given as in " + fn.name + "(a) = 1")
	}
	for more := true; more; more = r.acceptEquals() {
		fn.lastValue = r.pos
		r.skipSpace()
		if !r.opensEquation(fn.name) {
			setValue(r.label())
			return
		}
		other := q.root(r.argument(fn))
		q.parent[other] = q.root(e)
		setValue(q.value[other])
	}
}

func (s *scanner) acceptEquals() bool {
	ahead := *s
	ahead.skipSpace()
	if !ahead.accept("=", ":=") {
		return false
	}
	*s = ahead
	return true
}

// argument = "f(" name ")" | "f" tuple
//
// It starts after the opening bracket.
func (r *reader) argument(fn *function) core.Element {
	q := &fn.equations
	start := r.pos
	var e core.Element
	if whole := (scanner{src: r.src, pos: start - 1, end: r.end}); len(whole.tuple()) > len("()") {
		r.pos--
		e = r.element()
	} else {
		r.skipSpace()
		e = r.element()
		r.skipSpace()
		if !r.accept(")") {
			r.failHere("a value is given as in " + fn.name + "(a) = 1")
		}
	}
	if _, known := q.parent[e]; known {
		return e
	}
	if fn.placed[e] {
		r.repeated(fn, e, start)
	}
	if q.parent == nil {
		q.parent = map[core.Element]core.Element{}
		q.value = map[core.Element]string{}
	}
	fn.placed[e] = true
	q.parent[e] = e
	q.order = append(q.order, e)
	return e
}

// solve adds the fibres that the equations make.
func (fn *function) solve() {
	q := &fn.equations
	fibreOf := map[core.Element]int{} // for each root with no value
	for _, e := range q.order {
		root := q.root(e)
		if value := q.value[root]; value != "" {
			fn.give(e, value)
		} else if i, known := fibreOf[root]; known {
			fn.fibres[i] = append(fn.fibres[i], e)
		} else {
			fibreOf[root] = len(fn.fibres)
			fn.pending = []core.Element{e}
			fn.closeFibre()
		}
	}
}
