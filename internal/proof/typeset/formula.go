package typeset

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/internal/text/greek"
)

// commands are the symbols of TeX that an author's mathematics may use, besides the Greek letters.
var commands = map[string]string{
	`\to`: "→", `\mapsto`: "↦", `\cap`: "∩", `\cup`: "∪", `\in`: "∈", `\subset`: "⊂", `\times`: "×", `\cdot`: "·",
	`\neq`: "≠", `\ne`: "≠", `\leq`: "≤", `\le`: "≤", `\geq`: "≥", `\ge`: "≥", `\dots`: "…", `\ldots`: "…", `\colon`: ":",
	`\,`: " ", `\;`: " ", `\{`: "{", `\}`: "}",
}

// likenesses stand in for commands that the fonts lack, or that need real layout. They keep a figure's caption legible.
var likenesses = strings.NewReplacer(
	`\mathbb{Z}`, "Z", `\mathbb{N}`, "N", `\mathbb{Q}`, "Q", `\mathbb{R}`, "R", `\mathbb{C}`, "C",
	`\circ`, "◦", `\langle`, "‹", `\rangle`, "›", `\cong`, "≈", `\pm`, "±", `\prod`, "∏", `\sum`, "∑", `\quad`, " ",
)

var (
	// beyond matches what Formula cannot lay out: a brace that is no script's, and a script with commands or scripts in it.
	beyond = regexp.MustCompile(`(^|[^_^\\])\{|[_^]\{[^}]*[\\_^{]|[_^]\\|[&~%]`)
	// loose matches a command, or else what a problem writes without braces: a1, b^-1 and a_12.
	loose = regexp.MustCompile(`\\[a-zA-Z]+|[_^]-?\d+|[a-zA-Z]\d+`)
)

// StrictTeX writes a formula so that TeX reads it as Formula does. In one that is beyond Formula, it mends only an inverse.
func StrictTeX(source string) string {
	_, exact := Formula(source)
	return loose.ReplaceAllStringFunc(strings.ReplaceAll(source, "′", "'"), func(piece string) string {
		switch first, rest := piece[:1], piece[1:]; {
		case first == `\` || !exact && piece != "^-1":
			return piece
		case first == "^" || first == "_":
			return first + "{" + rest + "}"
		default:
			return first + "_{" + rest + "}"
		}
	})
}

// Formula sets what an author wrote between dollar signs: letters and words as in a problem, and a little TeX.
// It reports whether that is exact. If not, what it does not know is shown as it was typed.
func Formula(source string) (t Text, exact bool) {
	source = strings.Join(strings.Fields(source), " ")
	legible := likenesses.Replace(source)
	t = formula(legible)
	isUnknown := func(s Span) bool { return s.Verbatim && s.Base[0] == '\\' || s.Base == "^" || s.Base == "_" }
	return t, legible == source && !beyond.MatchString(source) && !slices.ContainsFunc(t, isUnknown)
}

func formula(source string) (t Text) {
	f := filler{rest: source}
	for f.rest != "" {
		var last *Span
		if len(t) > 0 && t[len(t)-1].Math && t[len(t)-1].Base != " " {
			last = &t[len(t)-1]
		}
		switch {
		case last != nil && last.Sub == "" && len(f.rest) > 1 && f.accept("_"):
			last.Sub = f.typedScript()
		case last != nil && last.Sup == "" && len(f.rest) > 1 && f.accept("^"):
			last.Sup = f.typedScript()
		case last != nil && f.accept("'"):
			last.Primes++
		case last != nil && last.Sub+last.Sup == "" && f.digits(0) > 0 && strings.ContainsFunc(last.Base, unicode.IsLetter):
			last.Sub = f.take(f.digits(0)) // a1 is the name of an element
		case f.rest[0] == '\\':
			t = append(t, f.command())
		default:
			t = append(t, symbol(f.character()))
		}
	}
	return t
}

// digits returns where the digits that start at an offset end.
func (f *filler) digits(from int) int {
	return len(f.rest) - len(strings.TrimLeft(f.rest[from:], "0123456789"))
}

// typedScript reads a group in braces, a whole number, or one character. Unlike TeX, it takes all of the -1 in b^-1.
func (f *filler) typedScript() string {
	sign := 0
	if f.rest[0] == '-' {
		sign = 1
	}
	switch end := f.digits(sign); {
	case end > sign:
		return minus(f.take(end))
	case f.accept("{"):
		return minus(f.group())
	}
	return f.character()
}

func (f *filler) command() Span {
	name := f.character()
	letters := len(f.rest) - len(strings.TrimLeftFunc(f.rest, func(c rune) bool { return c < utf8.RuneSelf && unicode.IsLetter(c) }))
	if letters > 0 {
		name += f.take(letters)
	} else {
		name += f.character()
	}
	if letter, ok := greek.Letter(name); ok {
		return symbol(string(letter))
	}
	switch {
	case commands[name] != "":
		return symbol(commands[name])
	case name == `\ker`:
		return Span{Base: "ker", Verbatim: true}
	}
	return Span{Base: name, Verbatim: true}
}
