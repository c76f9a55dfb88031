package lex

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A lexer reads one line at a time.
type lexer struct {
	scanner
	take   func(line Span, t Token)
	line   Span
	last   Token
	gap    Gap  // before the next token
	quote  rune // the quotation mark that is open, so that the next one is not taken for a prime
	inCell bool // that mark opened a cell of a table, which may go on past the line's end
}

// Scan passes on each token of a text whose lines end in \n, after the place of its line. It keeps none of them.
func Scan(text string, take func(line Span, t Token)) {
	l := lexer{scanner: scanner{src: text}, take: take}
	for l.pos < len(text) {
		l.end = lineEnd(text, l.pos)
		line := strings.TrimSuffix(text[l.pos:l.end], "\n")
		l.line = Span{l.pos, l.pos + len(line)}
		for l.peek() != eof {
			l.token()
		}
		l.gap = Break
		if strings.HasSuffix(line, ` \`) {
			l.gap = Space
		}
		if !l.inCell {
			l.quote = 0
		}
	}
}

// Lines returns the lines that have tokens. It sets aside room for the given number of tokens.
func Lines(text string, room int) (lines []Line) {
	tokens := make(Tokens, 0, room)
	first := 0
	Scan(text, func(place Span, t Token) {
		if len(lines) == 0 || lines[len(lines)-1].Span != place {
			lines = append(lines, Line{Span: place})
			first = len(tokens)
		}
		tokens = append(tokens, t)
		lines[len(lines)-1].Tokens = slices.Clip(tokens[first:])
	})
	for _, line := range lines {
		line.Tokens.Bind()
	}
	return lines
}

var opensKey = regexp.MustCompile(`^[^\pL\n]{0,8}(gap>\s*)?([\pL-]{1,32}\s*[:=]|[fh]\()`)

// lineEnd returns where a line ends. GAP wraps a long line with a backslash,
// even inside a name, so the line goes on unless a key comes next.
func lineEnd(text string, pos int) int {
	for {
		line, rest, _ := strings.Cut(text[pos:], "\n")
		pos = min(len(text), pos+len(line)+1)
		wrapped := strings.HasSuffix(line, `\`) && !strings.HasSuffix(line, `\\`) && !strings.HasSuffix(line, ` \`)
		if !wrapped || strings.Contains(line, "#") || opensKey.MatchString(rest[:min(len(rest), 80)]) {
			return pos
		}
	}
}

func (l *lexer) emit(kind Kind, text string, start int) {
	if l.fault != "" {
		kind, text = Fault, l.fault
		l.fault = ""
	}
	l.last = Token{Span: Span{start, l.pos}, Text: text, Kind: kind, Gap: l.gap}
	l.take(l.line, l.last)
	l.gap = Joined
}

// token reads one token, or one space.
func (l *lexer) token() {
	start := l.pos
	switch c := l.peek(); {
	case c == '\t':
		l.next()
		l.emit(Layout, Tab, start)
	case unicode.IsSpace(c) || c == '$':
		l.next()
		l.gap = max(l.gap, Space)
		if c == '\u2003' || unicode.IsSpace(l.peek()) || l.peek() == '$' {
			l.gap = max(l.gap, Wide)
		}
	case strings.HasPrefix(l.rest(), "^-1 "), strings.HasPrefix(l.rest(), "^-1*"): // One token in place of three saves memory.
		l.accept("^-1")
		l.emit(Power, "^-1", start)
	case IsDigit(c):
		l.emit(Number, l.digits(), start)
	case l.opensName():
		l.name()
	case c == '\\':
		l.tex()
	case c == '"' || c == '\'':
		l.quotationMark()
	case strings.ContainsRune(raisedSigns+raisedDigits, c):
		l.emit(Power, l.raisedPower(), start)
	default:
		l.emit(Symbol, l.sign(), start)
	}
}

func (l *lexer) quotationMark() {
	start := l.pos
	if name := l.quotedName(); name != "" {
		l.emit(Name, `"`+name+`"`, start)
		return
	}
	mark := l.next()
	l.inCell = mark != l.quote && mark == '"' && l.last.Is(",", ";", Tab)
	if mark == l.quote {
		l.quote = 0
	} else {
		l.quote = mark
	}
	l.emit(Symbol, string(mark), start)
}

// signs lists the signs that have several characters or spellings, each with its canonical text.
var signs = [][2]string{
	{"|->", "↦"}, {"⟼", "↦"}, {"-->", "->"}, {"->", "->"}, {"=>", "->"}, {"→", "->"}, {"⟶", "->"}, {"↠", "->"},
	{":=", ":="}, {"≔", ":="}, {"**", "^"}, {"//", "//"},
}

func (l *lexer) sign() string {
	start := l.pos
	c := l.next()
	if c == '<' && strings.HasPrefix(l.rest(), "identity") { // GAP prints the empty word in this way.
		if length := strings.IndexByte(l.rest()[:min(len(l.rest()), 80)], '>'); length > 0 {
			l.pos += length + 1
			return "∅"
		}
	}
	for _, sign := range signs {
		if first, size := utf8.DecodeRuneInString(sign[0]); first == c && l.accept(sign[0][size:]) {
			return sign[1]
		}
	}
	if l.pos == start+1 {
		return l.src[start:l.pos]
	}
	return string(c)
}

// texSigns gives the canonical text of TeX's signs. Those that only affect appearance have none.
var texSigns = meanings(map[string]string{
	"":     `\, \; \: \! \( \) \[ \] \left \right \big \Big \bigl \bigr \Bigl \Bigr \allowbreak \displaystyle`,
	"{":    `\{ \lbrace`,
	"}":    `\} \rbrace`,
	"|":    `\mid`,
	":":    `\colon`,
	":=":   `\coloneqq`,
	"->":   `\to \rightarrow \longrightarrow \twoheadrightarrow`,
	"↦":    `\mapsto \longmapsto`,
	"…":    `\dots \ldots \cdots`,
	"∅":    `\emptyset \varnothing`,
	"//":   `\div`,
	"mod":  `\mod \bmod \pmod \%`,
	Times:  `\cdot \times \ast \circ`,
	RowEnd: `\\`,
	Quad:   `\quad \qquad`,
	Rule:   `\hline \toprule \midrule \bottomrule`,
	Markup: `\begin \end \centering`,
})

// Times is the text of TeX's signs for a product. It differs from *, because a ~ after it is a space.
const Times = `\cdot`

func meanings(spellings map[string]string) map[string]string {
	meaning := map[string]string{`\ `: ""}
	for text, commands := range spellings {
		for command := range strings.FieldsSeq(commands) {
			meaning[command] = text
		}
	}
	return meaning
}

// environment matches what follows \begin or \end, with the columns of an array or a tabular.
var environment = regexp.MustCompile(`^\{[a-zA-Z*]{1,20}\}(\[[a-zA-Z!]{1,5}\])?(\{[lcr| ]+\})?`)

// tex reads a command.
func (l *lexer) tex() {
	start := l.pos
	command := l.command()
	if command == "" {
		command = l.rest()[:min(2, len(l.rest()))]
	}
	text, known := texSigns[command]
	if !known {
		text = l.src[start : start+max(1, len(l.command()))]
		command = text
	}
	l.pos += len(command)
	switch text {
	case "":
		l.gap = max(l.gap, Space)
	case Markup:
		l.pos += len(environment.FindString(l.rest()))
		l.emit(Layout, text, start)
	case RowEnd, Quad, Rule:
		l.emit(Layout, text, start)
	case "mod":
		l.emit(Name, text, start)
	default:
		l.emit(Symbol, text, start)
	}
}

const (
	raisedSigns  = "⁺⁻¯ˉ"
	raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"
)

// raised digits = ["⁻" | "⁺"] raised digit { raised digit }
func (l *lexer) raisedPower() string {
	text := []byte("^")
	if strings.ContainsRune(raisedSigns, l.peek()) && l.next() != '⁺' {
		text = append(text, '-')
	}
	if !strings.ContainsRune(raisedDigits, l.peek()) {
		l.fault = "the exponent is missing after this sign"
	}
	for strings.ContainsRune(raisedDigits, l.peek()) {
		lower, _, _ := strings.Cut(raisedDigits, string(l.next()))
		text = append(text, byte('0'+utf8.RuneCountInString(lower)))
	}
	return string(text)
}
