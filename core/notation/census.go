package notation

import (
	"slices"

	"meander/core/notation/internal/lex"
)

const (
	namesPerElement = 12  // more than any form spends on one element, with its values and labels
	longestHead     = 200 // tokens, in which a line shows whether it is a key or a table's header
)

// census counts the tokens of a text that opens under a key. It keeps none of them, since tokens take many times
// the memory of their text. It refuses what is surely past a limit, and leaves the exact checks to the parsers.
func (in input) census(key string) (tokens int) {
	var line lex.Span
	var head lex.Tokens // the first tokens of the line
	var last, opener lex.Token
	var letters, names, signs int
	var commented, inExponent bool
	lex.Scan(in.text, func(place lex.Span, t lex.Token) {
		tokens++
		if place != line {
			if _, isHeader := headerIn(head); isHeader {
				key = tableKey
			} else if key == tableKey && slices.ContainsFunc(head, lex.Token.IsName) {
				names += namesPerElement / 2 // A row counts the same however many columns it has.
			}
			line, head, commented, signs = place, head[:0], false, 0
		}
		if commented = commented || t.Is("#"); commented {
			return
		}
		if len(head) < longestHead {
			head = append(head, t)
			if a, assigns := assignmentIn(head); assigns && len(a.value) == 0 {
				key = a.canonicalKey()
			}
		}
		switch {
		case t.Is("(") && key != "word" && key != tableKey: // It stands for a tuple's later parts, which are not counted.
			names++
		case !t.IsName() || t.Is("Comm", "and") || key == tableKey:
		case last.Is(",") && opener.Is("("), t.Kind == lex.Number && (inExponent || last.Is(".")): // These are parts of (a,b), a^2 and F.1.
		case key == "word":
			letters++
		default:
			names++
		}
		if signs++; t.IsName() {
			signs = 0
		} else if lex.Closers[t.Text] != "" {
			opener = t
		}
		inExponent = t.Is("^", "-") || inExponent && !t.IsName()
		last = t
		switch {
		case letters > in.limits.Letters+longestHead: // A header after the word is counted before it is recognised.
			in.fail(t.Span, in.limits.tooLong())
		case names > namesPerElement*in.limits.Elements:
			in.fail(t.Span, "there are more names than the limit of "+grouped(in.limits.Elements)+" elements allows")
		case signs > 10*(in.limits.Elements+in.limits.Depth):
			in.fail(t.Span, "there are more brackets or other signs in a row than any problem within the limits has")
		}
	})
	return tokens
}

func (l Limits) tooLong() string {
	return "the word is longer than the limit of " + grouped(l.Letters) + " letters"
}
