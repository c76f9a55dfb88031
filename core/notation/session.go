package notation

import (
	"regexp"
	"strconv"
	"strings"

	"meander/core"
)

// A session is what a transcript of GAP says besides f, h and the word.
type session struct {
	group    string         // the variable that holds the free group
	aliases  map[int]string // the variable that holds each generator, from 1
	answered bool           // a statement has ended, so lines without a prompt are GAP's answer
}

var (
	alias     = regexp.MustCompile(`(\pL+\d*)\s*:=\s*\pL+\.(\d+)\s*;+\s*`)
	assigning = regexp.MustCompile(`^AssignGeneratorVariables\(\s*\pL+\s*\)[;\s]*$`)

	freeGroupCall = regexp.MustCompile(`^\s*FreeGroup\s*\(`)
)

// makesFreeGroup reports whether an assignment, cut before its value, is like F := FreeGroup(2).
// A title may say the same, and after a bare colon FreeGroup is an element's name.
func makesFreeGroup(key, opening, value string) bool {
	return key != "title" && !strings.HasSuffix(opening, ":") && freeGroupCall.MatchString(value)
}

// passesOver reports whether a line belongs to no field: it names generators, or is GAP's own output.
func (s *session) passesOver(line string, opensField bool) bool {
	trimmed := strings.TrimSpace(line)
	prompted := strings.HasPrefix(trimmed, "gap>")
	if s.answered && !prompted && !opensField {
		return true
	}
	s.answered = prompted && strings.HasSuffix(trimmed, ";") && !strings.HasSuffix(trimmed, ";;")
	statements := withoutPrompt(line)
	if strings.Contains(statements, ":=") && alias.ReplaceAllString(statements, "") == "" {
		if s.aliases == nil {
			s.aliases = map[int]string{}
		}
		for _, m := range alias.FindAllStringSubmatch(statements, -1) {
			n, _ := strconv.Atoi(m[2]) // one too large names no generator
			s.aliases[n] = m[1]
		}
		return true
	}
	return assigning.MatchString(statements) || trimmed == "gap>"
}

// freeGroup = "FreeGroup(" ( number | names ) ")"
//
// It starts after the first word. A generator is called by its variable, if it has one.
func (r *reader) freeGroup() {
	r.skipSpace()
	r.accept("(")
	r.skipSpace()
	start := r.pos
	var names []string
	if n, ok := r.number(); ok {
		if n > r.limits.Elements {
			r.tooManyElements(start)
		}
		for i := range n {
			names = append(names, "f"+strconv.Itoa(i+1))
		}
	}
	for r.accept("["); r.skipSeparators() && !r.accept(")"); {
		if !r.accept("]") {
			names = append(names, r.expectName())
		}
	}
	if r.skipSeparators() {
		r.failHere("the line goes on after FreeGroup: put each statement on a line of its own")
	}
	for i, name := range names {
		if variable, err := ParseName(r.session.aliases[i+1]); err == nil {
			name = variable
		}
		r.declareOnce(name, start)
	}
}

// generator reads F.1, if that comes next.
func (r *reader) generator() (core.Element, bool) {
	start := r.pos
	if r.session.group == "" || !r.accept(r.session.group+".") {
		return 0, false
	}
	n, ok := r.number()
	if !ok {
		r.pos = start
		return 0, false
	}
	if n < 1 || n > len(r.elements) {
		r.fail(start, r.pos, "the free group has no such generator: it has "+grouped(len(r.elements)))
	}
	return core.Element(n - 1), true
}
