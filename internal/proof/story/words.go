package story

import (
	"regexp"
	"slices"
	"strings"

	"meander/internal/text/typeset"
)

// Words are all that is said beside the pictures.
type Words struct {
	Caption   typeset.Text // a sentence or two with this step's own values
	Argument  *Argument    // the general reason, which stays while its kind of step repeats, or nil
	Rules     []Rule       // or nil, if there is no y
	Rectangle *Rectangle   // or nil, if the step crosses no blue arc
}

// Saying returns words that are only a caption.
func Saying(caption typeset.Text) Words { return Words{Caption: caption} }

func (s *Story) Words(step Step) Words {
	b := s.Beat(step)
	return Words{Caption: marked(s.Caption(step)), Argument: s.argument(b)(), Rules: s.Rules(s.FillingAt(b)), Rectangle: s.labelled(s.RectangleAt(b))}
}

// An Argument is a heading, a reference to the paper and a few sentences that are true in general.
type Argument struct {
	Heading    typeset.Text
	Source     string       // where it is in the paper
	Symbols    typeset.Text // the same in the paper's notation, or nil
	Paragraphs []Paragraph
}

type Paragraph struct {
	Text     typeset.Text
	Indented bool
	Lit      bool // it is the line of pseudocode being run
}

// Argue typesets an argument from templates, in which **stars** mark bold words. A paragraph that starts with a space is indented.
func Argue(heading, source, symbols string, paragraphs ...string) *Argument {
	a := &Argument{Heading: marked(of(heading)), Source: source, Symbols: of(symbols)}
	for _, template := range paragraphs {
		text := marked(of(strings.TrimSpace(template)))
		a.Paragraphs = append(a.Paragraphs, Paragraph{Text: text, Indented: strings.HasPrefix(template, " ")})
	}
	return a
}

// Text joins the heading and the paragraphs, for speech.
func (a *Argument) Text() typeset.Text {
	if a == nil {
		return nil
	}
	text := of("% (%).", a.Heading, a.Source)
	for _, p := range a.Paragraphs {
		text = of("% %", text, p.Text)
	}
	return text
}

var mark = regexp.MustCompile(`\*\*|\b(blue|orange|[Rr]ule [123])\b`)

// marked makes the words between stars bold, gives "blue" and "orange" their colours, and lets "rule 2" be pointed at.
func marked(t typeset.Text) (out typeset.Text) {
	strong := false
	for _, span := range t {
		if span.Math {
			out = append(out, span)
			continue
		}
		end := 0
		for _, at := range mark.FindAllStringIndex(span.Base, -1) {
			out = append(out, typeset.Span{Base: span.Base[end:at[0]], Strong: strong})
			end = at[1]
			word := typeset.Span{Base: span.Base[at[0]:end], Strong: strong}
			switch word.Base {
			case "**":
				strong = !strong
				continue
			case "blue":
				word.Tone = typeset.F
			case "orange":
				word.Tone = typeset.H
			default:
				word.Point = strings.ToLower(word.Base)
			}
			out = append(out, word)
		}
		out = append(out, typeset.Span{Base: span.Base[end:], Strong: strong})
	}
	return slices.DeleteFunc(out, func(span typeset.Span) bool { return span.Base == "" })
}

// Statement states the theorem in one sentence, for Help.
func Statement() typeset.Text {
	return of("If $f$ and $h$ are onto and satisfy the hypothesis, then ker $F(f)$ ∩ ker $F(h)$ is exactly the set of symmetric words.")
}
