package notation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// keys are those of the canonical text, in order.
var keys = []string{"title", "f", "h", "rows", "columns", "word", "pair-f", "pair-h", "loops", "corners"}

// fence matches the lines that Markdown puts round pasted text.
var fence = regexp.MustCompile("^```[a-z]*\\s*$")

func isBlank(c rune) bool { return c != '\n' && (unicode.IsSpace(c) || unicode.Is(unicode.Cf, c)) }

// withoutPrompt passes over what opens a line in TeX or in a session.
func withoutPrompt(line string) string {
	rest := strings.TrimLeftFunc(line, func(c rune) bool { return isBlank(c) || c == '$' })
	for _, prompt := range []string{"gap>", "sage:", ">>>", `\(`, `\[`} {
		rest = strings.TrimLeftFunc(strings.TrimPrefix(rest, prompt), isBlank)
	}
	return rest
}

// assignmentAt reports the word, in lower case, to which a line gives a value, and where that starts.
//
// key = [prompt] word (":" | "=" | ":=")
func assignmentAt(line string) (key string, value int, ok bool) {
	rest := withoutPrompt(line)
	after := strings.TrimLeftFunc(rest, func(c rune) bool { return unicode.IsLetter(c) || c == '-' })
	key = strings.ToLower(norm.NFKC.String(rest[:min(len(rest)-len(after), 32)]))
	s := scanner{src: strings.TrimLeftFunc(after, isBlank)}
	s.end = len(s.src)
	ok = s.accept(":=", ":", "=", "≔", `\colon`, `\coloneqq`)
	return key, len(line) - len(s.rest()), ok
}

// keyAt is assignmentAt for the canonical keys.
func keyAt(line string) (key string, value int, ok bool) {
	key, value, ok = assignmentAt(line)
	if key == "g" || key == "w" {
		key = "word"
	}
	return key, value, ok && slices.Contains(keys, key)
}

// equationAt reports the function whose value opens a line, as in f(a) = 1.
func equationAt(line string) (key string, ok bool) {
	s := scanner{src: line, end: len(line)}
	s.skipSpace()
	key = string(s.peek())
	if key != "f" && key != "h" || !s.opensEquation(key) {
		return "", false
	}
	_, rest, _ := strings.Cut(s.rest(), ")")
	rest = strings.TrimLeftFunc(strings.TrimPrefix(rest, ")"), isBlank)
	return key, strings.HasPrefix(strings.TrimPrefix(rest, ":"), "=")
}

// opening reports the field that a line opens, given the one that is open.
func opening(line, open string) (key string, value int, ok bool) {
	if function, found := equationAt(line); found {
		return function, 0, function != open
	}
	inFunction := open == "f" || open == "h"
	key, value, ok = assignmentAt(line)
	switch {
	case !ok && (inFunction || open == "table" || open == "board"):
		return "", 0, false
	case !ok:
		_, isHeader := headerIn(line)
		return "table", 0, isHeader
	case makesFreeGroup(key, line[:value], line[value:]):
		return "elements", value, true
	case key == "board" || key == "grid":
		return "board", value, !inFunction || strings.TrimSpace(line[value:]) == ""
	case key == "a" || key == "x" || key == "elements" || key == "domain":
		// Under f or h, “a: 0” is an entry of a map.
		rest := strings.TrimSpace(line[value:])
		isEntry := inFunction && (strings.ContainsAny(rest, ":(#") || !strings.ContainsAny(strings.TrimRight(rest, ",;} "), " \t,./"))
		return "elements", value, !isEntry
	}
	return keyAt(line)
}

// fields cuts the text at its keys. It also returns what precedes the first.
func (r *reader) fields() (fields map[string]field, preamble string) {
	fields = map[string]field{}
	preamble = r.src
	r.enter(field{0, len(r.src)})
	start := 0
	open := ""
	closeField := func() {
		preamble = preamble[:min(len(preamble), start)]
		if open != "" {
			fields[open] = field{fields[open].start, start}
		}
		open = ""
	}
	for line := range strings.Lines(r.src) {
		key, value, ok := opening(line, open)
		switch {
		case start == 0 && fence.MatchString(line): // the title may follow
		case r.session.passesOver(line, ok) || fence.MatchString(line):
			closeField()
		case ok:
			if given(fields, key) {
				r.blame(start, start+value, key, "is given twice"+hintAtG(fields, key == "word"))
			}
			closeField()
			fields[key] = field{start + value, len(r.src)}
			open = key
		case open == "" && start > len(preamble) && strings.TrimSpace(withoutComments(line)) != "":
			r.fail(start, start+len(line), "this belongs to no key: the main keys are title, f, h and word")
		}
		start += len(line)
	}
	if first, rest, _ := strings.Cut(preamble, "\n"); fence.MatchString(first) {
		preamble = rest
	}
	return fields, preamble
}
