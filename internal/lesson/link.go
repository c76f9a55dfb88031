package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"meander/internal/lesson/exercise"
	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/proof/label"
)

// A link carries a lesson file under the key course, deflated and in base 64. The alphabet has
// none of the characters that Markdown, chat or mail would take for their own.
var linkAlphabet = base64.NewEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.").WithPadding(base64.NoPadding)

// Link returns a link to the lesson, which holds all that its stops show and nothing else.
func (l *Lesson) Link() link.Lesson { return link.Lesson{Packed: Pack(l.public)} }

// Pack compresses and encodes some text for a link.
func Pack(source string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // The level is valid,
	_, _ = io.WriteString(w, source)                        // and writing to a buffer cannot fail.
	_ = w.Close()
	return linkAlphabet.EncodeToString(packed.Bytes())
}

// unpack undoes Pack. It stops one byte past the limit, so that parse reports the lesson as too long.
func unpack(packed string) (string, error) {
	r := flate.NewReader(base64.NewDecoder(linkAlphabet, strings.NewReader(packed)))
	source, err := io.ReadAll(io.LimitReader(r, mostInLink+1))
	if err != nil {
		return "", errors.New("the link is damaged or cut short: its lesson cannot be unpacked")
	}
	return string(source), nil
}

// written returns the lesson as new Markdown, for a link. No part of the file is copied as it stands, so only what was
// understood as something to show can reach the class. A heading that no stop shows loses its words. It is still written, since
// it may separate two stops.
func (b *builder) written(doc *prose.Document) string {
	shown := map[string]bool{}
	for _, stop := range b.Stops {
		shown[stop.Heading.Markdown] = true
	}
	for _, section := range b.Sections {
		shown[section.Name.Markdown] = true
	}
	var out strings.Builder
	out.WriteString(prose.FrontMatter(doc.Title, b.Language))
	stops := b.pictured
	for _, part := range doc.Parts {
		switch part := part.(type) {
		case prose.Heading:
			words := part.Name.Markdown
			if !shown[words] && plain(part.Name) != b.Title {
				b.Remarks = append(b.Remarks, prose.Remark{Treatment: prose.Cut, What: "a heading that no stop shows", First: part.Line, Last: part.Line})
				words = ""
			}
			out.WriteString(strings.Repeat("#", part.Level) + " " + words + "\n\n")
		case prose.Passage:
			out.WriteString(part.Markdown + "___\n\n") // The rule keeps two lists apart.
		case prose.Block:
			out.WriteString(stops[0].block())
			stops = stops[1:]
		}
	}
	return out.String()
}

// block writes a stop's block, with its problem as a link.
func (stop Stop) block() string {
	var options strings.Builder
	option := func(key, value string) {
		if value != "" {
			options.WriteString("#| " + key + `: "` + value + "\"\n")
		}
	}
	option("ask", string(stop.Ask))
	option("task", string(stop.Task))
	option("label", stop.Label)
	if stop.NoCaption {
		option("caption", "false")
	}
	l := link.Link{Work: link.Work{Problem: link.ByName(stop.Problem), Place: stop.Place, Change: stop.Change, Note: stop.Note}}
	return "```meander\n" + options.String() + "#" + l.String() + "\n```\n\n"
}

var (
	printedWords = regexp.MustCompile(`\bfig-(cap|alt) *[=:]`)
	titleLine    = regexp.MustCompile(`(?i)^\s*title\s*:`)
)

// remarksOn returns a remark for each line of a block that has words which no stop shows.
func remarksOn(block prose.Block) (remarks prose.Remarks) {
	for i, text := range slices.Concat([]string{block.Info}, block.Body) {
		remark := prose.Remark{Treatment: prose.Cut, First: block.Line + i, Last: block.Line + i}
		switch {
		case printedWords.MatchString(text):
			remark.What = "a caption for print"
		case i > 0 && label.Uncommented(text) != text && !strings.HasPrefix(text, "#|") && !link.Is(strings.TrimSpace(text)) && !titleLine.MatchString(text):
			remark.What = "a comment in a problem"
		default:
			continue
		}
		remarks = append(remarks, remark)
	}
	return remarks
}

// A Place is one stop of a lesson. The zero value is outside any lesson.
type Place struct {
	Lesson *Lesson
	Index  int
}

func (p Place) Stop() Stop { return p.Lesson.Stops[p.Index] }

// Link returns the place as a link names it. That is empty for a single exercise, which a link holds as part of the reader's
// work.
func (p Place) Link() link.Lesson {
	if p.Lesson == nil || p.Lesson.OnOwnProblem {
		return link.Lesson{}
	}
	name := p.Lesson.name
	name.Stop = p.Stop().Name
	return name
}

// PlaceIn returns the place that a link names, if it names one.
func PlaceIn(l link.Link) (Place, error) {
	lesson, err := lessonIn(l)
	if lesson == nil || l.Lesson.Stop == "" {
		return Place{Lesson: lesson}, err
	}
	return lesson.Find(l.Lesson.Stop)
}

// Find returns the stop with a name, or else with that label.
func (l *Lesson) Find(name string) (Place, error) {
	if n, err := strconv.Atoi(name); err == nil {
		name = strconv.Itoa(n)
	}
	if label, ok := l.formerLabels[name]; ok {
		name = label
	}
	i := slices.IndexFunc(l.Stops, func(stop Stop) bool { return stop.Name == name })
	if i < 0 && name != "" {
		i = slices.IndexFunc(l.Stops, func(stop Stop) bool { return stop.Label == name })
	}
	if i < 0 {
		last := 0
		for _, stop := range l.Stops {
			if n, err := strconv.Atoi(stop.Name); err == nil {
				last = max(last, n)
			}
		}
		return Place{}, fmt.Errorf("the lesson has no such stop: give a block's label, or a number from 1 to %d", last)
	}
	return Place{l, i}, nil
}

// Pictured returns the stop whose picture a figure shows here. That is the first stop with a block from this one on, or else the
// last before it.
func (p Place) Pictured() Stop {
	hasBlock := func(stop Stop) bool { return !stop.WordsOnly }
	before := slices.Clone(p.Lesson.Stops[:p.Index])
	slices.Reverse(before)
	near := slices.Concat(p.Lesson.Stops[p.Index:], before)
	return near[slices.IndexFunc(near, hasBlock)]
}

// lessonIn returns the lesson that a link names, or nil if it names none.
func lessonIn(l link.Link) (*Lesson, error) {
	switch name := l.Lesson; {
	case name.Packed != "":
		source, err := unpack(name.Packed)
		if err != nil {
			return nil, err
		}
		lesson, err := parse(source, mostInLink)
		if err != nil {
			return nil, err
		}
		lesson.name.Packed = name.Packed
		if lesson.public != source { // An older link may hold what its author hid, which must not be passed on.
			lesson.name = lesson.Link()
		}
		return lesson, nil
	case name.Practice != "":
		return practiceNamed(name.Practice)
	case name.Given():
		return BuiltIn(), nil
	case l.Question != "":
		kind, err := exercise.KindNamed(l.Question)
		if err != nil {
			return nil, err
		}
		return &Lesson{Title: "Exercise", OnOwnProblem: true, Stops: []Stop{asking(kind, l.Problem.Problem)}}, nil
	}
	return nil, nil
}
