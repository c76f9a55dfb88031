package figure

import (
	"errors"
	"strings"

	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/link"
	"meander/internal/proof/paper"
)

// An exported SVG carries its link's fragment in an element of its own
// namespace. Editors keep such metadata, though they may give it a prefix and
// move the namespace's declaration.
const (
	linkTag   = "meander-link"
	openLink  = `<metadata><` + linkTag + ` xmlns="urn:x-meander:1">`
	closeLink = `</` + linkTag + `></metadata>`
)

var unescape = strings.NewReplacer("&amp;", "&", "&#38;", "&", "&#x26;", "&", "<![CDATA[", "").Replace

// MaxFile returns the size in bytes of the largest file worth opening, given the
// limit on text: a link triples its text at worst, and a picture comes with it.
func MaxFile(limits notation.Limits) int { return 3*limits.Bytes + 4<<20 }

// Open reads a file: problem text or a lesson in any encoding, a link, or an exported SVG.
// Its error is a *notation.Error. If problem text has a mistake, the reading still holds the text, to be corrected.
func Open(data []byte, limits notation.Limits) (link.Reading, error) {
	text, note := notation.Decode(data[:min(len(data), MaxFile(limits))])
	r, err := Read(text, limits)
	if err != nil && strings.ContainsRune(text, 0) {
		return link.Reading{}, refusal("this is not a text file: only problem text, a link or an exported SVG can be opened")
	}
	if note != "" {
		notes := &r.Notes
		if fault := new(notation.Error); errors.As(err, &fault) && fault.Board != nil {
			notes = &fault.Board.Notes
		}
		*notes = append(*notes, note)
	}
	return r, err
}

func refusal(message string) error { return &notation.Error{Line: 1, Column: 1, Message: message} }

// Read is like Open, for text that is already decoded. The reading has a problem, a lesson, or both.
func Read(text string, limits notation.Limits) (link.Reading, error) {
	address := strings.TrimSpace(strings.TrimPrefix(text, "\ufeff"))
	switch {
	case strings.HasPrefix(address, "<") && strings.Contains(address, "<svg"):
		address = linkIn(address)
		if address == "" {
			return link.Reading{}, refusal("this SVG carries no problem: only one exported by Meander can be opened")
		}
	case lesson.IsLesson(text):
		return readLesson(text)
	case !link.Is(address):
		doc, err := notation.Parse(text, limits)
		return link.FromText(text, doc), err
	}
	r, err := link.Parse(address, limits)
	if err != nil || r.Problem.Given() || r.Lesson.Given() {
		return r, err
	}
	if _, unknown := paper.Numbered(r.Place.Paper); r.Place.Paper != "" {
		return r, refusal(unknown.Error())
	}
	return r, refusal("this link names no problem")
}

// readLesson checks a lesson file, and returns the link to its first stop.
func readLesson(text string) (r link.Reading, err error) {
	l, err := lesson.Parse(text)
	if err != nil {
		return r, err
	}
	if err := l.Check(); err != nil {
		return r, err
	}
	r.Lesson = l.Link()
	r.Remarks = l.Remarks.Sentences()
	return r, nil
}

// linkIn finds the link in an SVG by going back from its closing tag, which no
// title can imitate since ">" is escaped there.
func linkIn(svg string) string {
	end := strings.LastIndex(svg, linkTag+">")
	end = strings.LastIndex(svg[:max(0, end)], "</")
	if end < 0 {
		return ""
	}
	content := strings.TrimSuffix(strings.TrimSpace(svg[:end]), "]]>")
	return unescape(content[strings.LastIndexByte(content, '>')+1:])
}
