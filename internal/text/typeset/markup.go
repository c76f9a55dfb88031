package typeset

import (
	"strings"
	"unicode"
)

// Escape makes any text safe in HTML or XML, between tags or in a quoted attribute.
var Escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;").Replace

// classAttribute is what gives an HTML tag the tone's colour, with its leading space.
func (t Tone) classAttribute() string {
	switch t {
	case F:
		return ` class="f"`
	case H:
		return ` class="h"`
	default:
		return ""
	}
}

// HTML writes the text for the page, whose style sheet knows these classes.
// Mathematics is closed to translators, to whom an element such as "a" is a word.
func (t Text) HTML() string { return t.html(false) }

// PointableHTML also gives each name its Key, so that the page can light the element of that name.
func (t Text) PointableHTML() string { return t.html(true) }

func (s Span) mayBeName() bool {
	return s.Tone == Plain && strings.ContainsFunc(s.Base, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) })
}

func (t Text) html(pointable bool) string {
	var b strings.Builder
	set := func(s string, tone Tone) {
		pieces(s, true, func(piece string, italic bool) {
			if italic || tone != Plain {
				b.WriteString("<i" + tone.classAttribute() + ">" + Escape(InOrder(piece)) + "</i>")
			} else {
				b.WriteString(Escape(piece))
			}
		})
	}
	script := func(tag, s string, tone Tone) {
		if s != "" {
			b.WriteString("<" + tag + tone.classAttribute() + ">")
			set(s, Plain)
			b.WriteString("</" + tag + ">")
		}
	}
	for i, s := range t {
		if s.Authored {
			b.WriteString(s.authoredHTML())
			continue
		}
		if s.Verbatim {
			b.WriteString(`<span translate="no">` + Escape(InOrder(s.Base)) + "</span>")
			continue
		}
		if !s.Math {
			b.WriteString(s.proseHTML())
			continue
		}
		if i == 0 || !t[i-1].Math {
			b.WriteString(`<span class="math" translate="no">`)
		}
		named := s.Point != "" || pointable && s.mayBeName()
		if s.Point != "" {
			b.WriteString(`<span data-point="` + s.Point + `">`)
		} else if named {
			b.WriteString(`<span data-name="` + Escape(s.Key()) + `">`)
		}
		for s := range s.factors {
			set(s.Base, s.Tone)
			b.WriteString(strings.Repeat("′", s.Primes))
			stacked := s.Sub != "" && s.Sup != ""
			if stacked {
				b.WriteString(`<span class="scripts">`)
			}
			script("sub", s.Sub, s.Tone)
			script("sup", s.Sup, s.Tone)
			if stacked {
				b.WriteString("</span>")
			}
		}
		if named {
			b.WriteString("</span>")
		}
		if i == len(t)-1 || !t[i+1].Math {
			b.WriteString("</span>")
		}
	}
	return b.String()
}

func (s Span) proseHTML() string {
	html := Escape(InOrder(s.Base))
	if s.Strong {
		html = "<strong>" + html + "</strong>"
	}
	attributes := s.Tone.classAttribute()
	if s.Point != "" {
		attributes += ` data-point="` + s.Point + `"`
	}
	if attributes == "" {
		return html
	}
	return "<span" + attributes + ">" + html + "</span>"
}

func (s Span) authoredHTML() string {
	html := Escape(s.Base)
	if s.Emphasis {
		html = "<em>" + html + "</em>"
	}
	if s.Strong {
		html = "<strong>" + html + "</strong>"
	}
	if s.EndsParagraph {
		html += `<span class="paragraph"></span>`
	}
	return html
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
