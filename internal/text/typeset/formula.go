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

// StrictTeX rewrites the names and powers of elements as TeX needs them, such as a_{1} for a1. It also puts braces round every
// ^-1, since nobody means what TeX makes of that, and leaves all else as it is. It reports whether Formula sets the result just
// as TeX would.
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
	r := reader{rest: source}
	for r.rest != "" {
		var last *Span
		if len(t) > 0 && t[len(t)-1].Math && t[len(t)-1].Base != " " {
			last = &t[len(t)-1]
		}
		switch {
		case last != nil && last.Sub == "" && len(r.rest) > 1 && r.accept("_"):
			last.Sub = r.typedScript()
		case last != nil && last.Sup == "" && len(r.rest) > 1 && r.accept("^"):
			last.Sup = r.typedScript()
		case last != nil && r.accept("'"):
			last.Primes++
		case last != nil && last.Sub+last.Sup == "" && r.digits(0) > 0 && strings.ContainsFunc(last.Base, unicode.IsLetter):
			last.Sub = r.take(r.digits(0)) // As in a problem, a1 is a name with a subscript.
		case r.rest[0] == '\\':
			t = append(t, r.command())
		default:
			t = append(t, symbol(r.character()))
		}
	}
	return t
}

// digits returns where the digits that start at an offset end.
func (r *reader) digits(from int) int {
	return len(r.rest) - len(strings.TrimLeft(r.rest[from:], "0123456789"))
}

// typedScript reads a group in braces, a whole number, or one character. Unlike TeX, it takes all of the -1 in b^-1.
func (r *reader) typedScript() string {
	sign := 0
	if r.rest[0] == '-' {
		sign = 1
	}
	switch end := r.digits(sign); {
	case end > sign:
		return minus(r.take(end))
	case r.accept("{"):
		return minus(r.group())
	}
	return r.character()
}

func (r *reader) command() Span {
	name := r.character()
	letters := len(r.rest) - len(strings.TrimLeftFunc(r.rest, func(c rune) bool { return c < utf8.RuneSelf && unicode.IsLetter(c) }))
	if letters > 0 {
		name += r.take(letters)
	} else {
		name += r.character()
	}
	if letter, ok := greek.Letter(name); ok {
		return symbol(string(letter))
	}
	switch {
	case commands[name] != "":
		return symbol(commands[name])
	case name == `\ker`:
		return Verbatim("ker")
	}
	return Verbatim(name)
}
