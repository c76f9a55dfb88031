package lesson

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/typeset"
)

// A lesson file is Markdown, of which only the outline is read here. Each fenced block of the class
// "meander" is a stop, with the last heading before it and the prose since the block before. Prose after
// the last block goes to the last stop. Other fenced blocks are prose, and are shown as they were typed.

// The limits of a lesson.
const (
	MostBytes = 64 << 10
	MostStops = 50
)

// An Error is a mistake in a lesson file.
type Error struct{ Place *notation.Error }

func (e *Error) Error() string { return e.Place.Error() }
func (e *Error) Unwrap() error { return e.Place }

func errorAt(line int, format string, args ...any) error {
	return &Error{&notation.Error{Line: line, Column: 1, Message: fmt.Sprintf(format, args...)}}
}

var (
	fenceLine   = regexp.MustCompile("^ {0,3}(`{3,}|~{3,})[ \t]*(.*)$")
	meanderInfo = regexp.MustCompile(`^(meander\b|\{(.*[ \t])?\.?meander[ \t}])`)
	headingLine = regexp.MustCompile(`^ {0,3}#{1,6}[ \t]+(.*?)(?:[ \t]+#+|[ \t]+\{[#.][^}]*\})?[ \t]*$`)
	underline   = regexp.MustCompile(`^(={3,}|-{3,})[ \t]*$`)
)

// Tidy takes away a byte-order mark and unusual line endings, so that such files read and pack alike.
func Tidy(source string) string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(source, "\ufeff"))
}

// IsLesson tells a lesson file from problem text.
func IsLesson(text string) bool {
	if !strings.Contains(text, "meander") {
		return false
	}
	for line := range strings.SplitSeq(Tidy(text), "\n") {
		if m := fenceLine.FindStringSubmatch(line); m != nil && meanderInfo.MatchString(m[2]) {
			return true
		}
	}
	return false
}

// An outliner reads a lesson file line by line.
type outliner struct {
	lines   []string
	next    int // the index of the line to read
	lesson  Lesson
	heading string
	prose   []string // since the last block
}

// Parse reads a lesson file. It does not set the exercises, which takes longer: see Check.
func Parse(source string) (*Lesson, error) {
	if len(source) > MostBytes {
		return nil, errorAt(1, "the lesson is longer than the limit of %d KB", MostBytes>>10)
	}
	o := &outliner{lines: strings.Split(strings.ToValidUTF8(Tidy(source), "\ufffd"), "\n")}
	o.frontMatter()
	for o.next < len(o.lines) {
		if err := o.line(); err != nil {
			return nil, err
		}
	}
	stops := o.lesson.Stops
	if len(stops) == 0 {
		return nil, errorAt(1, "the lesson has no stop: a stop is a block that opens with ```{.meander}")
	}
	if closing := typeset.Prose(strings.Join(o.prose, "\n")); closing != nil {
		last := &stops[len(stops)-1]
		last.Text = slices.Concat(last.Text, typeset.Text{typeset.ParagraphBreak}, closing)
	}
	o.lesson.Title = cmp.Or(o.lesson.Title, "Lesson")
	return &o.lesson, nil
}

// frontMatter takes the title and the language, and passes over the rest.
func (o *outliner) frontMatter() {
	isEnd := func(line string) bool { return strings.TrimSpace(line) == "---" || strings.TrimSpace(line) == "..." }
	end := 1 + slices.IndexFunc(o.lines[1:], isEnd)
	if strings.TrimSpace(o.lines[0]) != "---" || end == 0 {
		return
	}
	for _, line := range o.lines[1:end] {
		key, value, _ := strings.Cut(line, ":")
		switch key {
		case "title":
			o.lesson.Title = typeset.Prose(unquote(value)).String()
		case "lang":
			o.lesson.Language = unquote(value)
		}
	}
	o.next = end + 1
}

func (o *outliner) line() error {
	line := o.lines[o.next]
	o.next++
	if m := fenceLine.FindStringSubmatch(line); m != nil {
		return o.block(m[1], strings.TrimSpace(m[2]))
	}
	if m := headingLine.FindStringSubmatch(line); m != nil {
		o.setHeading(m[1])
	} else if strings.TrimSpace(line) != "" && o.next < len(o.lines) && underline.MatchString(o.lines[o.next]) {
		o.setHeading(line)
		o.next++
	} else {
		o.prose = append(o.prose, line)
	}
	return nil
}

func (o *outliner) setHeading(markdown string) {
	o.heading = typeset.Prose(markdown).String()
	o.lesson.Title = cmp.Or(o.lesson.Title, o.heading)
	o.prose = append(o.prose, "")
}

// block reads on to the closing fence.
func (o *outliner) block(fence, info string) error {
	opening := o.next // the number of the fence's line, which is also the index of the next
	length := slices.IndexFunc(o.lines[opening:], func(line string) bool {
		m := fenceLine.FindStringSubmatch(line)
		return m != nil && strings.HasPrefix(m[1], fence) && strings.TrimSpace(m[2]) == ""
	})
	if length < 0 {
		return errorAt(opening, "this block is never closed: it needs a line %s after it", fence)
	}
	o.next = opening + length + 1
	if !meanderInfo.MatchString(info) {
		o.prose = append(o.prose, o.lines[opening-1:o.next]...)
		return nil
	}
	if len(o.lesson.Stops) == MostStops {
		return errorAt(opening, "the lesson has more stops than the limit of %d", MostStops)
	}
	stop, err := readStop(info, o.lines[opening:opening+length], opening)
	if err != nil {
		return err
	}
	stop.Title = cmp.Or(o.heading, o.lesson.Title)
	paragraphs := typeset.Paragraphs(strings.Join(o.prose, "\n"))
	if last := len(paragraphs) - 1; stop.Task != "" && last >= 0 {
		stop.Prompt = typeset.Prose(paragraphs[last])
		paragraphs = paragraphs[:last]
	}
	stop.Text = typeset.Prose(strings.Join(paragraphs, "\n\n"))
	o.lesson.Stops = append(o.lesson.Stops, stop)
	o.prose = nil
	return nil
}

func unquote(value string) string {
	value = strings.TrimSpace(value)
	if last := len(value) - 1; last > 0 && value[0] == value[last] && (value[0] == '"' || value[0] == '\'') {
		return value[1:last]
	}
	return value
}
