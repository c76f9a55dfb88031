package notation

import (
	"slices"
	"strings"

	"meander/core/notation/internal/lex"
)

// keys are those of the canonical text, in order.
var keys = []string{"title", "f", "h", "rows", "columns", "word", "pair-f", "pair-h", "loops", "corners"}

// The keys under which the outline files the other ways to give a board.
const (
	setKey   = "elements"
	gridKey  = "board"
	tableKey = "table"
)

// An assignment is a line that opens with a key.
//
//	assignment = [prompt] word [ "(" variable ")" ] (":" | "=" | ":=") value
type assignment struct {
	key       string // in lower case
	head      lex.Token
	sign      lex.Token
	tabulated bool // it opens with f(x):
	value     lex.Tokens
}

func withoutPrompt(line lex.Tokens) lex.Tokens {
	for _, prompt := range [][]string{{"gap", ">"}, {"sage", ":"}, {">", ">", ">"}} {
		if line.StartsWith(prompt...) {
			return line[len(prompt):]
		}
	}
	return line
}

func assignmentIn(line lex.Tokens) (a assignment, ok bool) {
	c := cursor{rest: withoutPrompt(line[indent(line):])}
	c.skip(lex.Tab)
	a.head = c.next()
	a.key = strings.ToLower(a.head.Text)
	if a.key == "pair" && c.accept("-") {
		a.key += "-" + strings.ToLower(c.next().Text)
	} else if isFunction(a.key) && c.rest.StartsWith("(", c.rest.At(1).Text, ")", ":") {
		a.tabulated = true
		c.rest = c.rest[3:]
	}
	c.skip(lex.Tab)
	a.sign = c.next()
	a.value = c.rest
	return a, a.head.Kind == lex.Name && a.sign.Is(":", "=", ":=")
}

// indent counts the tokens of layout that open a line.
func indent(line lex.Tokens) (n int) {
	for line.At(n).Kind == lex.Layout {
		n++
	}
	return n
}

func isFunction(key string) bool { return key == "f" || key == "h" }

// canonicalKey returns the key of the canonical text that the assignment gives, or "".
func (a assignment) canonicalKey() string {
	if a.key == "g" || a.key == "w" {
		return "word"
	}
	if slices.Contains(keys, a.key) {
		return a.key
	}
	return ""
}

// keyAfter returns the key that the assignment opens, when another is open, or "".
func (a assignment) keyAfter(open string) string {
	value := a.value.Uncommented().Plain()
	switch {
	case a.key != "title" && !a.sign.Is(":") && value.StartsWith("FreeGroup", "("):
		return setKey
	case a.key == "board" || a.key == "grid":
		if isFunction(open) && len(value) > 0 {
			return ""
		}
		return gridKey
	case a.key == "a" || a.key == "x" || a.key == "elements" || a.key == "domain":
		isMapEntry := a.sign.Is(":") && (value.Has(":", "(") || len(value.Names()) <= 1)
		if isFunction(open) && isMapEntry {
			return ""
		}
		return setKey
	}
	return a.canonicalKey()
}

// A section is what the text gives under one key.
type section struct {
	assignment // the line that opened the section
	lines      []lex.Tokens
}

func (s *section) add(line lex.Tokens) { s.lines = append(s.lines, line) }

// place is where the section opens.
func (s *section) place() lex.Span { return s.head.To(s.sign.Span) }

// code returns the section as one run, without its comments. A section that is not given has none.
func (s *section) code() lex.Tokens {
	if s == nil {
		return nil
	}
	if len(s.lines) == 1 {
		return s.lines[0].Uncommented()
	}
	lines := make([]lex.Tokens, len(s.lines))
	for i, line := range s.lines {
		lines[i] = line.Uncommented()
	}
	return slices.Concat(lines...)
}

// tokens is code without layout. Outside the word, a ~ is TeX's space.
func (s *section) tokens() lex.Tokens { return s.code().Plain("~") }

// An outline gives each line of a text to a section, to the title, or to a GAP session.
type outline struct {
	source
	sections map[string]*section
	title    []lex.Line
	session  session
	open     string // the key that takes a line with no key of its own

	// fibresDecide makes a title of all that stands above the canonical keys.
	fibresDecide bool
	overruled    *lex.Line // the first line of that title that seemed to give a set or a board
}

func (o *outline) read(lines []lex.Line) {
	o.sections = map[string]*section{}
	o.session.aliases = map[int]lex.Token{}
	o.open = "title"
	for i, line := range lines {
		a, assigns := assignmentIn(line.Tokens)
		key := ""
		if assigns {
			key = a.keyAfter(o.open)
		} else if !isFunction(o.open) && o.open != tableKey && o.open != gridKey && opensTable(lines[i:]) {
			key = tableKey
			a = assignment{head: line.Tokens[0], sign: line.Tokens[0], value: line.Tokens}
		}
		if o.fibresDecide && o.open == "title" && key != "" && !slices.Contains(keys, key) {
			if o.overruled == nil {
				o.overruled = &line
			}
			key = ""
		}
		equations := equationsIn(line.Tokens)
		switch {
		case i == 0 && isFence(line.Tokens): // A title may follow an opening fence.
		case o.session.passesOver(line.Tokens, key != "" || equations != nil) || isFence(line.Tokens):
			o.open = ""
		case equations != nil:
			o.addEquations(equations)
		case key != "":
			o.begin(key, a, line)
		default:
			o.extend(line)
		}
	}
}

func (o *outline) hasFibresUnderTitle() bool {
	return o.overruled != nil && o.sections["f"] != nil && o.sections["h"] != nil
}

// isFence recognises the lines that Markdown puts round pasted text.
func isFence(line lex.Tokens) bool {
	return line.StartsWith("`", "`", "`") && (len(line) == 3 || len(line) == 4 && line[3].Kind == lex.Name)
}

func (o *outline) begin(key string, a assignment, line lex.Line) {
	if o.sections[key] != nil {
		o.blame(line.To(a.sign.Span), key, "is given twice"+o.hintAtG(key == "word"))
	}
	o.open = key
	o.sections[key] = &section{a, []lex.Tokens{a.value}}
	if key == "title" {
		o.title = append(o.title, lex.Line{Span: lex.Span{Start: a.sign.End, End: line.End}})
	}
}

// extend gives a line with no key to the section that is open.
func (o *outline) extend(line lex.Line) {
	code := line.Tokens.Plain()
	switch {
	case o.open == "title":
		if !code.StartsWith("#") {
			o.title = append(o.title, line)
		}
	case o.open != "":
		o.sections[o.open].add(line.Tokens)
	case len(code.Uncommented()) > 0:
		o.fail(line.Span, "this belongs to no key: "+mainKeys)
	}
}

// addEquations gives each run of equations to the function that it opens with.
func (o *outline) addEquations(runs []lex.Tokens) {
	for _, run := range runs {
		o.open = run[0].Text
		if o.sections[o.open] == nil {
			o.sections[o.open] = &section{assignment: assignment{head: run[0], sign: run[0]}}
		}
		o.sections[o.open].add(run)
	}
}

// hintAtG is for those who call their two functions f and g.
func (o *outline) hintAtG(suspect bool) string {
	if o.sections["h"] != nil || !suspect {
		return ""
	}
	return " (g means the word, and the second function is h)"
}

const (
	canonicalForm = "write the fibres as in “f: a b | c d” and “h: a d | b c”, and then “word: a b^-1 c d^-1”, each on its own line"
	mainKeys      = "the main keys are title, f, h and word"
)

// missing fails on a function that is not given. If neither is, it blames the first line of the text.
func (r *reader) missing(function string) {
	for _, line := range r.outline.title {
		if code := line.Tokens.Uncommented().Plain(); len(code) > 0 && r.section("f") == nil && r.section("h") == nil {
			r.fail(code.Span(), "this line opens with no key, such as “f:” or “board:”, and is no table's header, such as “element,f,h”: "+canonicalForm)
		}
	}
	sample := map[string]string{"f": "“f: a b | c d”", "h": "“h: a d | b c”"}[function]
	r.blame(r.ending(), function, "is missing: add a line such as "+sample+r.outline.hintAtG(r.section("word").code().Has("|")))
}

// refuseBuriedKey fails on a main key that the outline did not find, because it stands in the middle of a line.
func (r *reader) refuseBuriedKey(lines []lex.Line) {
	hasOtherBoard := r.section(gridKey) != nil || r.section(tableKey) != nil
	for _, line := range lines {
		code := line.Tokens.Uncommented()
		a, _ := assignmentIn(code)
		for i := 1; i < len(code) && a.key != "title"; i++ {
			key := code[i].Text
			isMain := key == "word" || isFunction(key) && !hasOtherBoard
			if isMain && r.section(key) == nil && code.At(i+1).Is(":", "=", ":=") && len(code[:i].Names()) > 0 {
				r.blame(code[i].Span, key, "is a key, so it must open its line, but “"+excerpt(r.quote(code[:i].Span()))+"” stands before it")
			}
		}
	}
}

// refuseUnknownKey fails if the last token is a word that opens its line, and a colon follows.
// A map's entry such as “a: 0” has a name of one letter.
func (r *reader) refuseUnknownKey() {
	if key := r.last; key.Kind == lex.Name && key.Gap == lex.Break && len(key.Text) > 3 && key.Text == stemOf(key.Text) && r.joined(":") && r.opensLine(key) && key.Text[0] != '"' {
		r.blame(key.Span, excerpt(key.Text), "is not a key: "+mainKeys)
	}
}
