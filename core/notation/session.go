package notation

import (
	"strconv"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A session is what a transcript of GAP says besides f, h and the word.
type session struct {
	group    string            // the variable that holds the free group
	aliases  map[int]lex.Token // the variable that holds each generator, from 1
	answered bool              // a statement has ended, so lines without a prompt are GAP's answer
}

// passesOver reports whether a line belongs to no key: it names generators, or is GAP's own output.
func (s *session) passesOver(line lex.Tokens, hasKey bool) bool {
	line = line[indent(line):]
	prompted := line.StartsWith("gap", ">")
	if s.answered && !prompted && !hasKey {
		return true
	}
	s.answered = prompted && len(line.TrimRight(";")) == len(line)-1
	statements := withoutPrompt(line)
	return prompted && len(statements) == 0 || s.readAliases(statements) ||
		statements.StartsWith("AssignGeneratorVariables", "(") && len(statements.TrimRight(";")) == 4
}

// aliases = { name ":=" name "." number ";" }
func (s *session) readAliases(statements lex.Tokens) bool {
	if !statements.At(1).Is(":=") {
		return false
	}
	var aliases []lex.Tokens
	for c := (cursor{rest: statements.Plain()}); c.skip(";"); c.rest = c.rest[5:] {
		alias := c.rest
		if !alias.StartsWith(alias[0].Text, ":=", alias.At(2).Text, ".", alias.At(4).Text, ";") || alias[2].Kind != lex.Name || alias[4].Kind != lex.Number {
			return false
		}
		aliases = append(aliases, alias)
	}
	if s.aliases == nil {
		s.aliases = map[int]lex.Token{}
	}
	for _, alias := range aliases {
		s.aliases[wholeNumber(alias[4].Text)] = alias[0]
	}
	return true
}

// freeGroup = "FreeGroup(" ( number | names ) ")"
//
// A generator is called by its variable, if it has one.
func (r *reader) freeGroup(s *section) {
	call := s.tokens()
	r.enter(call[2:], call[1].Span)
	var names []string
	if n, ok := r.number(); ok {
		if n > r.limits.Elements {
			r.tooManyElements(r.last.Span)
		}
		for i := range n {
			names = append(names, "f"+strconv.Itoa(i+1))
		}
	}
	for r.skip(",", "[", "]") && !r.accept(")") {
		names = append(names, r.name())
	}
	if r.skip(separators...) {
		r.failHere("the line goes on after FreeGroup: put each statement on a line of its own")
	}
	for i, name := range names {
		if alias, ok := r.outline.session.aliases[i+1]; ok {
			r.rest = lex.Tokens{alias}
			name = r.name()
		}
		r.declareOnce(name, call.Span())
	}
	r.outline.session.group = s.head.Text
}

// generator reads F.1, if that comes next.
func (r *reader) generator() (core.Element, bool) {
	group := r.outline.session.group
	if group == "" || !r.rest.StartsWith(group, ".") || r.rest.At(2).Kind != lex.Number {
		return 0, false
	}
	first := r.next()
	r.next()
	n, _ := r.number()
	if n < 1 || n > len(r.elements) {
		r.fail(r.since(first), "the free group has no such generator: it has "+grouped(len(r.elements)))
	}
	return core.Element(n - 1), true
}
