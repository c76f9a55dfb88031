package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Prose sets an author's words. It reads the little of Markdown that a caption needs: paragraphs, emphasis by
// * or _, mathematics between dollar signs, and a backslash before one of those marks. Everything else is shown
// as it was typed. No text is an error, and none becomes markup.
func Prose(markdown string) (t Text) {
	for _, paragraph := range Paragraphs(markdown) {
		if t != nil {
			t = append(t, ParagraphBreak)
		}
		t = append(t, inline(paragraph, Span{Authored: true})...)
	}
	return t
}

// ParagraphBreak stands between two paragraphs. A figure sets it as a space.
var ParagraphBreak = Span{Base: " ", Authored: true, EndsParagraph: true}

// Paragraphs cuts text at its empty lines, and makes each part one line.
func Paragraphs(text string) (paragraphs []string) {
	var words []string
	for line := range strings.Lines(text + "\n\n") {
		fields := strings.FieldsFunc(line, func(c rune) bool { return c == ' ' || unicode.IsControl(c) })
		if len(fields) == 0 && words != nil {
			paragraphs = append(paragraphs, strings.Join(words, " "))
			words = nil
		}
		words = append(words, fields...)
	}
	return paragraphs
}

// inline reads one paragraph. Its prose takes the style given.
func inline(rest string, style Span) (t Text) {
	var plain strings.Builder
	flush := func() {
		if plain.Len() > 0 {
			span := style
			span.Base = plain.String()
			t = append(t, span)
			plain.Reset()
		}
	}
	previous := ' '
	for rest != "" {
		if spans, after, found := marked(rest, previous, style); found {
			flush()
			t = append(t, spans...)
			rest = after
			continue
		}
		if len(rest) > 1 && rest[0] == '\\' && strings.IndexByte(`\*_$`, rest[1]) >= 0 {
			rest = rest[1:]
		}
		c, size := utf8.DecodeRuneInString(rest)
		plain.WriteRune(c)
		previous = c
		rest = rest[size:]
	}
	flush()
	return t
}

// marked reads the mathematics or the emphasis with which some text opens, if it does.
func marked(text string, previous rune, style Span) (t Text, rest string, found bool) {
	if inside, after, ok := between(text, "$"); ok && (after == "" || after[0] < '0' || after[0] > '9') { // "$5 or $6" is money
		return formula(inside), after, true
	}
	for _, mark := range []string{"**", "__", "*", "_"} {
		isStrong := len(mark) == 2
		isSet := isStrong && style.Strong || !isStrong && style.Emphasis
		withinWord := mark[0] == '_' && (unicode.IsLetter(previous) || unicode.IsDigit(previous))
		if inside, after, ok := between(text, mark); ok && !isSet && !withinWord {
			style.Strong = style.Strong || isStrong
			style.Emphasis = style.Emphasis || !isStrong
			return inline(inside, style), after, true
		}
	}
	return nil, text, false
}

// between cuts off what stands between an opening mark and the next, if it has no space at either end.
// Emphasis passes over any mathematics on the way, whose marks mean other things.
func between(text, mark string) (inside, rest string, ok bool) {
	body, opens := strings.CutPrefix(text, mark)
	inMath := false
	for i := 0; opens && i < len(body); i++ {
		switch {
		case !inMath && strings.HasPrefix(body[i:], mark):
			inside = body[:i]
			return inside, body[i+len(mark):], inside != "" && inside == strings.TrimSpace(inside)
		case body[i] == '\\':
			i++
		case body[i] == '$':
			inMath = !inMath
		}
	}
	return "", text, false
}
