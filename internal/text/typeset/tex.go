package typeset

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"meander/internal/text/greek"
)

// The TeX here is ASCII, and needs no package and only LaTeX's default fonts.

var texProse = map[rune]string{
	'\\': `$\backslash$`, '{': `$\{$`, '}': `$\}$`, '$': `{\char36}`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\^{}`, '~': `\~{}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '"': `''`, '`': "{`}", '[': `{[}`, ']': `{]}`,
	'‘': "`", '’': `'`, '“': "``", '”': `''`, '–': `--`, '—': `---`, '…': `\ldots{}`, '\u00a0': `~`,
	'−': `$-$`, '×': `$\times$`, '·': `$\cdot$`, '→': `$\to$`, '≠': `$\neq$`,
	'◦': `$\circ$`, '±': `$\pm$`, '′': `$'$`, '∩': `$\cap$`, '∪': `$\cup$`, '∈': `$\in$`, '⊂': `$\subset$`, '≤': `$\leq$`, '≥': `$\geq$`, '↦': `$\mapsto$`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
}

var texAccents = map[rune]string{
	'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u", '\u0307': ".",
	'\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0327': "c",
}

// TeXProse writes any text for TeX's text mode. A character that the default
// fonts lack is written as its code point, such as [U+0436].
func TeXProse(s string) string {
	var b strings.Builder
	for _, c := range s {
		parts := []rune(norm.NFD.String(string(c)))
		if tex, ok := texProse[c]; ok {
			b.WriteString(tex)
		} else if c >= ' ' && c <= '~' {
			b.WriteRune(c)
		} else if tex, ok := greek.TeX(c); ok {
			b.WriteString("$" + tex + "$")
		} else if len(parts) == 2 && parts[0] < utf8.RuneSelf && unicode.IsLetter(parts[0]) && texAccents[parts[1]] != "" {
			fmt.Fprintf(&b, `\%s{%c}`, texAccents[parts[1]], parts[0])
		} else {
			fmt.Fprintf(&b, "{[}%U{]}", c)
		}
	}
	return b.String()
}

// texMath writes mathematics. In a compound, each sign goes in braces, where TeX gives it no space and no meaning.
func texMath(s string, compound bool) string {
	var b strings.Builder
	for piece, italic := range pieces(s, true) {
		var tex strings.Builder
		for _, c := range piece {
			var symbol string
			if command, ok := greek.TeX(c); ok {
				symbol = "{" + command + "}"
			} else if c == '−' {
				symbol = "-"
			} else if c < utf8.RuneSelf && texProse[c] == "" {
				symbol = string(c)
			} else if c == '$' { // The italic font has a pound sign in its place.
				symbol = `\textrm{\char36}`
			} else {
				symbol = `\textit{` + TeXProse(string(c)) + "}"
			}
			if compound && !italic && !unicode.IsDigit(c) {
				symbol = "{" + symbol + "}"
			}
			tex.WriteString(symbol)
		}
		if italic && utf8.RuneCountInString(piece) > 1 {
			b.WriteString(`\mathit{` + tex.String() + "}")
		} else {
			b.WriteString(tex.String())
		}
	}
	return b.String()
}

// TeX writes a symbol for TeX's math mode.
func (s Span) TeX() (tex string) {
	for f := range s.factors {
		tex += texMath(f.Base, s.compound != "")
		if f.Sub != "" {
			tex += "_{" + texMath(f.Sub, false) + "}"
		}
		if f.Primes > 0 || f.Sup != "" {
			tex += "^{" + strings.Repeat(`\prime`, f.Primes) + texMath(f.Sup, false) + "}"
		}
	}
	return tex
}

// TeX writes the text for TeX's text mode. It uses the colours named meanderF and meanderH.
func (t Text) TeX() string {
	var b strings.Builder
	for i, s := range t {
		if !s.Math {
			b.WriteString(TeXProse(s.Base))
			continue
		}
		if i == 0 || !t[i-1].Math {
			b.WriteString("$")
		}
		switch s.Tone {
		case Plain:
			b.WriteString(s.TeX())
		case F:
			b.WriteString(`{\color{meanderF}` + s.TeX() + "}")
		case H:
			b.WriteString(`{\color{meanderH}` + s.TeX() + "}")
		}
		if i == len(t)-1 || !t[i+1].Math {
			b.WriteString("$")
		}
	}
	return b.String()
}
