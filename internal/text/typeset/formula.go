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
	// loose matches a letter or a command with what a problem may write after it without braces: a1, a_12 and b^-2.
	// It also matches a script by itself, since a letter there has no digits of its own.
	loose = regexp.MustCompile(`[_^][a-zA-Z]|[_^]-?\d+|(\\[a-zA-Z]+|\pL)(_?\d+)?('*)(\^-?\d+)?`)
	// ambiguous matches what is left that TeX reads in one way and Formula in another.
	ambiguous = regexp.MustCompile(`(^|[^_^\\a-zA-Z])[a-zA-Z]+\d|[_^](-|\d\d)`)
)

// StrictTeX writes the names and the powers of some elements as TeX needs them, and leaves all else as it is.
// Only ^-1 is mended wherever it stands, since nobody means what TeX makes of that.
// It reports whether Formula then sets the result just as TeX would.
func StrictTeX(source string, isElement func(name string) bool) (tex string, exact bool) {
	tex = loose.ReplaceAllStringFunc(strings.ReplaceAll(source, "′", "'"), func(piece string) string {
		m := loose.FindStringSubmatch(piece)
		letter, digits, primes, power := m[1], strings.TrimPrefix(m[2], "_"), m[3], m[4]
		name := letter
		if c, isGreek := greek.Letter(letter); isGreek {
			name = string(c)
		}
		if letter == "" || !isElement(name+digits+primes) {
			if before, isInverse := strings.CutSuffix(piece, "^-1"); isInverse {
				return before + "^{-1}"
			}
			return piece
		}
		if digits != "" {
			letter += "_{" + digits + "}"
		}
		if power != "" {
			power = "^{" + power[1:] + "}"
		}
		return letter + primes + power
	})
	_, exact = Formula(tex)
	return tex, exact && !ambiguous.MatchString(tex)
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
