package typeset

import (
	"strings"
	"unicode"
)

// Escape makes any text safe in HTML or XML, between tags or in a quoted attribute.
var Escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;").Replace

// toneClasses holds the attribute that gives an HTML tag each tone's colour.
var toneClasses = [...]string{F: ` class="f"`, H: ` class="h"`}

// HTML writes the text for the page, whose style sheet defines the classes. Mathematics is marked as not to be translated, since
// a translator would take an element such as "a" for a word.
func (t Text) HTML() string { return t.html(false) }

// PointableHTML is like HTML, but also gives each name its Key, so that the page can light the element of that name.
func (t Text) PointableHTML() string { return t.html(true) }

func (s Span) mayBeName() bool {
	return s.Tone == Plain && strings.ContainsFunc(s.Base, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) })
}

func (t Text) html(pointable bool) string {
	var b strings.Builder
	for i, s := range t {
		if !s.Math {
			b.WriteString(s.proseHTML())
			continue
		}
		if i == 0 || !t[i-1].Math {
			b.WriteString(`<span class="math" translate="no">`)
		}
		b.WriteString(s.mathHTML(pointable))
		if i == len(t)-1 || !t[i+1].Math {
			b.WriteString("</span>")
		}
	}
	return b.String()
}

// tagged puts some HTML between an opening and a closing tag.
func tagged(tag, attributes, html string) string {
	return "<" + tag + attributes + ">" + html + "</" + tag + ">"
}

func (s Span) mathHTML(pointable bool) (html string) {
	for f := range s.factors {
		scripts := scriptHTML("sub", f.Sub, f.Tone) + scriptHTML("sup", f.Sup, f.Tone)
		if f.Sub != "" && f.Sup != "" {
			scripts = tagged("span", ` class="scripts"`, scripts)
		}
		html += symbolHTML(f.Base, f.Tone) + strings.Repeat("′", f.Primes) + scripts
	}
	switch {
	case s.Point != "":
		return tagged("span", ` data-point="`+s.Point+`"`, html)
	case pointable && s.mayBeName():
		return tagged("span", ` data-name="`+Escape(s.Key())+`"`, html)
	}
	return html
}

func symbolHTML(symbol string, tone Tone) (html string) {
	for piece, italic := range pieces(symbol, true) {
		if italic || tone != Plain {
			html += tagged("i", toneClasses[tone], Escape(InOrder(piece)))
		} else {
			html += Escape(piece)
		}
	}
	return html
}

func scriptHTML(tag, script string, tone Tone) string {
	if script == "" {
		return ""
	}
	return tagged(tag, toneClasses[tone], symbolHTML(script, Plain))
}

func (s Span) proseHTML() string {
	if !s.Authored {
		s.Base = InOrder(s.Base)
	}
	html := Escape(s.Base)
	if s.Verbatim {
		return tagged("span", ` translate="no"`, html)
	}
	if s.Emphasis {
		html = tagged("em", "", html)
	}
	if s.Strong {
		html = tagged("strong", "", html)
	}
	if s.EndsParagraph {
		html += `<span class="paragraph"></span>`
	}
	attributes := toneClasses[s.Tone]
	if s.Point != "" {
		attributes += ` data-point="` + s.Point + `"`
	}
	if attributes == "" {
		return html
	}
	return tagged("span", attributes, html)
}

// String writes the text as one would type it.
func (t Text) String() string {
	var b strings.Builder
	for s := range t.factors {
		b.WriteString(s.Base)
		if s.Sub != "" && (s.Sub[0] < '0' || s.Sub[0] > '9') {
			b.WriteString("_")
		}
		b.WriteString(s.Sub + strings.Repeat("'", s.Primes))
		if s.Sup != "" {
			b.WriteString("^" + strings.ReplaceAll(s.Sup, "−", "-"))
		}
	}
	return b.String()
}

var closeUp = strings.NewReplacer(" ,", ",", " .", ".").Replace

// Speech writes the text for a screen reader.
func (t Text) Speech() string {
	var b strings.Builder
	for s := range t.factors {
		b.WriteString(s.Base)
		if s.Sub != "" {
			b.WriteString(" " + s.Sub + " ")
		}
		b.WriteString(strings.Repeat(" prime ", s.Primes))
		if s.Sup == "−1" {
			b.WriteString(" inverse ")
		} else if s.Sup != "" {
			b.WriteString(" to the " + s.Sup + " ")
		}
	}
	return closeUp(strings.Join(strings.Fields(b.String()), " "))
}
