package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"meander/core/notation"
	"meander/internal/lesson/prose"
)

// Each block of a lesson file is a stop. The stop takes the last heading before the block, and the prose since that heading or
// the block before. Prose between a block and the next heading is shown after that stop's picture. A section with no block is a
// stop too, with words alone. Links number only the blocks.

const (
	mostInFile = 64 << 10 // bytes
	mostBlocks = 50
	// mostInLink is larger, since a link spells out every problem and escapes every mark.
	mostInLink = 16 * mostInFile
)

// An Error is a mistake in a lesson file.
type Error struct{ Place *notation.Error }

func (e *Error) Error() string { return e.Place.Error() }
func (e *Error) Unwrap() error { return e.Place }

func errorAt(line int, format string, args ...any) error {
	return &Error{&notation.Error{Line: line, Column: 1, Message: fmt.Sprintf(format, args...)}}
}

var fenceLine = regexp.MustCompile("(?m)^[ \t>]*(?:\\S{1,5} +)?(?:`{3,}|~{3,})[ \t]*(.*)$")

// IsLesson reports whether some text is a lesson file and not a problem.
func IsLesson(text string) bool {
	return strings.Contains(text, "meander") &&
		slices.ContainsFunc(fenceLine.FindAllStringSubmatch(prose.Tidy(text), -1), func(m []string) bool { return prose.IsMeanderInfo(m[1]) })
}

// Parse reads a lesson file. It leaves the slower work of trying each exercise to Check.
func Parse(source string) (*Lesson, error) { return parse(source, mostInFile) }

func parse(source string, mostBytes int) (*Lesson, error) {
	tooLong := errorAt(1, "the lesson is longer than the limit of %d KB", mostInFile>>10)
	if len(source) > mostBytes {
		return nil, tooLong
	}
	b := &builder{Lesson: &Lesson{}}
	doc, err := prose.Read(source, b.readBlock)
	if place := new(notation.Error); errors.As(err, &place) {
		return nil, &Error{place}
	}
	b.Title, b.Language, b.Formulas = doc.Title, doc.Language, doc.Formulas
	b.Remarks = append(b.Remarks, doc.Remarks...)
	b.sectionLevel = sectionLevel(doc.Parts)
	for _, part := range doc.Parts {
		switch part := part.(type) {
		case prose.Heading:
			b.endSection(part.Level)
			b.startSection(part)
		case prose.Passage:
			b.passages = append(b.passages, part)
		case prose.Block:
			b.addBlock()
		}
	}
	b.endSection(0)
	if b.blocks == 0 {
		return nil, errorAt(1, "the lesson has no stop: a stop is a block that opens with ```{.meander}")
	}
	b.Title = cmp.Or(b.Title, "Lesson")
	if len(b.Sections) < 2 {
		b.listEveryStop()
	}
	if b.public = b.written(doc); len(b.public) > mostInLink {
		return nil, tooLong
	}
	if slices.ContainsFunc(b.Stops, func(stop Stop) bool { return stop.Ask != "" }) {
		b.Stops = append(b.Stops, summary())
	}
	return b.Lesson, nil
}

// sectionLevel returns the highest level of heading that occurs more than once, or −1. A single heading above it is a title.
func sectionLevel(parts []prose.Part) int {
	var counts [7]int
	for _, part := range parts {
		if h, ok := part.(prose.Heading); ok {
			counts[h.Level]++
		}
	}
	return slices.IndexFunc(counts[:], func(n int) bool { return n > 1 })
}

// A builder gathers a file's parts into stops.
type builder struct {
	*Lesson
	sectionLevel int
	heading      prose.Heading
	section      *prose.Passage  // the name of a section that has no stop yet
	passages     []prose.Passage // since the last heading or block
	hasBlock     bool            // the current heading has had a block
	pictured     []Stop          // one for each block of the file, with no words yet
	blocks       int             // how many of those have been added
	sinceBlock   int             // how many stops of words alone have come since the last block
}

func (b *builder) startSection(h prose.Heading) {
	b.heading = h
	b.hasBlock = false
	b.Title = cmp.Or(b.Title, plain(h.Name))
	if h.Level <= b.sectionLevel {
		b.section = &h.Name
	}
}

func plain(p prose.Passage) string { return strings.TrimSpace(p.Text.String()) }

// endSection gives a stop the prose that is left under the current heading. nextLevel is the level of the next heading, or 0 at
// the end of the file.
func (b *builder) endSection(nextLevel int) {
	onlyIntroduces := b.heading.Level == 0 || nextLevel > b.heading.Level
	switch {
	case b.hasBlock:
		b.Stops[len(b.Stops)-1].After = prose.Join(b.passages...)
	case b.passages != nil || !onlyIntroduces:
		b.sinceBlock++
		b.add(Stop{WordsOnly: true, Name: fmt.Sprintf("%d.%d", b.blocks, b.sinceBlock)})
	}
	b.passages = nil
}

// readBlock reads a block as a stop, and returns the names of its problem's elements.
func (b *builder) readBlock(block prose.Block) ([]string, error) {
	if len(b.pictured) == mostBlocks {
		return nil, errorAt(block.Line, "the lesson has more blocks than the limit of %d", mostBlocks)
	}
	stop, err := readStop(block)
	b.pictured = append(b.pictured, stop)
	b.Remarks = append(b.Remarks, remarksOn(block)...)
	return stop.Problem.Names, err
}

// addBlock adds the stop of the next block. The passage just before a task's block is its prompt.
func (b *builder) addBlock() {
	stop := b.pictured[b.blocks]
	if last := len(b.passages) - 1; stop.Task != "" && last >= 0 {
		stop.Prompt = b.passages[last]
		b.passages = b.passages[:last]
	}
	b.blocks++
	b.sinceBlock = 0
	b.hasBlock = true
	stop.Name = strconv.Itoa(b.blocks)
	b.add(stop)
}

// add gives a stop the current heading and the waiting prose, and appends it to the lesson.
func (b *builder) add(stop Stop) {
	stop.Heading = b.heading.Name
	if b.heading.Level == 0 {
		stop.Heading = passage(cmp.Or(b.Title, "Lesson"))
	}
	stop.Title = plain(stop.Heading)
	stop.Text = prose.Join(b.passages...)
	if b.section != nil || len(b.Stops) == 0 {
		b.Sections = append(b.Sections, Section{Name: *cmp.Or(b.section, &stop.Heading), First: len(b.Stops)})
	}
	b.Stops = append(b.Stops, stop)
	b.section = nil
	b.passages = nil
}
