package prose

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// A macro holds for the rest of a lesson, but a reader may start at any stop. So each formula is given the
// definitions that it uses, as \def, and can then be set by itself. A macro that nothing uses is in no link.

// A macro is an author's own command.
type macro struct {
	name, definition string
	remark           Remark // the remark to make if it is never used
	isUsed           bool
}

var (
	definer = regexp.MustCompile(`\A\\(?:(?:re)?newcommand|providecommand|(DeclareMathOperator)|g?def)(\*?)\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))\s*(?:\[(\d)\]|((?:#\d)*))\s*\{`)
	command = regexp.MustCompile(`\\(?:[a-zA-Z]+|.)`)
)

// readMacro reads the definition with which some text opens, and returns its length, which is 0 for none.
func readMacro(typed []byte) (m macro, length int) {
	parts := definer.FindSubmatch(typed)
	if parts == nil {
		return m, 0
	}
	open := len(parts[0]) - 1
	if length = endOfGroup(typed, open, '{', '}'); length < 0 {
		return m, 0
	}
	body, _ := withoutTeXComments(string(typed[open:length]))
	if parts[1] != nil {
		body = `{\operatorname` + string(parts[2]) + body + "}"
	}
	parameters := string(parts[6])
	count, _ := strconv.Atoi(string(parts[5]))
	for k := range count {
		parameters += "#" + strconv.Itoa(k+1)
	}
	m.name = string(parts[3]) + string(parts[4])
	m.definition = `\def` + m.name + parameters + body
	return m, length
}

var texLineComment = regexp.MustCompile(`(?m)\\.|%.*$`)

// withoutTeXComments returns some TeX on one line and without its comments, and reports whether it had any.
func withoutTeXComments(tex string) (string, bool) {
	bare := texLineComment.ReplaceAllStringFunc(tex, func(found string) string {
		if found[0] == '%' {
			return ""
		}
		return found
	})
	return strings.Join(strings.Fields(bare), " "), bare != tex
}

// A definition is a node that defines a macro outside any formula.
type definition struct {
	ownInline
	extent
	macro macro
}

func parseDefinition(_ ast.Node, block text.Reader) ast.Node {
	if line, _ := block.PeekLine(); !definer.Match(line) {
		return nil
	}
	m, length := readMacro(ahead(block))
	if length == 0 {
		return nil
	}
	return &definition{extent: take(block, length), macro: m}
}

// define puts a macro in force, given the offsets between which it was defined.
func (w *writer) define(m macro, s *source, where extent) {
	m.remark = s.remark(Cut, "a macro that nothing uses", where.start, where.end)
	w.macros = append(w.macros, &m)
	w.inForce[m.name] = &m
}

// withoutMacros returns a formula without its definitions of macros, and the macros that they define.
func withoutMacros(tex string) (bare string, defined []macro) {
	var rest strings.Builder
	next := 0
	for _, found := range command.FindAllStringIndex(tex, -1) {
		if found[0] < next || !definer.MatchString(tex[found[0]:]) {
			continue
		}
		if m, length := readMacro([]byte(tex[found[0]:])); length > 0 {
			defined = append(defined, m)
			rest.WriteString(tex[next:found[0]] + " ")
			next = found[0] + length
		}
	}
	return strings.TrimSpace(rest.String() + tex[next:]), defined
}

// mostMacros is the most that one formula may use.
const mostMacros = 40

// macrosIn returns the macros that some TeX uses, with those that they use. It stops at one past the limit.
func (w *writer) macrosIn(tex string) (used []*macro) {
	for texts := []string{tex}; len(texts) > 0; texts = texts[1:] {
		for _, name := range command.FindAllString(texts[0], -1) {
			if m := w.inForce[name]; m != nil && len(used) <= mostMacros && !slices.Contains(used, m) {
				used = append(used, m)
				texts = append(texts, m.definition)
			}
		}
	}
	return used
}
