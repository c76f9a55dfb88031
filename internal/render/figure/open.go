package figure

import (
	"errors"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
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

// MaxFile is the size in bytes of the largest file worth opening, given the
// limit on text: a link triples its text at worst, and a picture comes with it.
func MaxFile(limits notation.Limits) int { return 3*limits.Bytes + 4<<20 }

// Open reads a file: problem text or a lesson in any encoding, a link, or an exported SVG.
// With an error, which is a *notation.Error, it still returns the text to mend.
func Open(data []byte, limits notation.Limits) (notation.Fragment, error) {
	text, note := notation.Decode(data[:min(len(data), MaxFile(limits))])
	f, err := Read(text, limits)
	if err != nil && strings.ContainsRune(text, 0) {
		return notation.Fragment{}, &notation.Error{Line: 1, Column: 1, Message: "this is not a text file: only problem text, a link or an exported SVG can be opened"}
	}
	if note != "" {
		doc := &f.Document
		if fault := new(notation.Error); errors.As(err, &fault) && fault.Board != nil {
			doc = fault.Board
		}
		doc.Notes = append(doc.Notes, note)
	}
	return f, err
}

// Read is Open for text that is decoded already.
func Read(text string, limits notation.Limits) (notation.Fragment, error) {
	trimmed := strings.TrimSpace(strings.TrimPrefix(text, "\ufeff"))
	var link string
	switch {
	case strings.HasPrefix(trimmed, "<") && strings.Contains(trimmed, "<svg"):
		link = linkIn(trimmed)
		if link == "" {
			return notation.Fragment{}, &notation.Error{Line: 1, Column: 1, Message: "this SVG carries no problem: only one exported by Meander can be opened"}
		}
	case lesson.IsLesson(text):
		return readLesson(text)
	case examples.IsLink(trimmed):
		link = trimmed
	default:
		doc, err := notation.Parse(text, limits)
		return notation.Fragment{Text: text, Document: doc}, err
	}
	f, err := examples.Follow(link, limits)
	f.Document.Notes = append(f.Document.Notes, MisspeltKeys(f.Options)...)
	if err == nil && f.Text == "" && lesson.Named(f.Options) {
		opening, _ := examples.Named(examples.Opening)
		f.Text = opening.Text
		f.Document.Problem = opening.Problem
	} else if err == nil && f.Text == "" {
		err = &notation.Error{Line: 1, Column: 1, Message: "this link names no problem"}
	}
	return f, err
}

// readLesson checks a lesson file, and returns the link to its first stop.
func readLesson(text string) (notation.Fragment, error) {
	text = lesson.Tidy(text)
	l, err := lesson.Parse(text)
	if err == nil {
		err = l.Check()
	}
	if err != nil {
		return notation.Fragment{}, err
	}
	opening, _ := examples.Named(examples.Opening)
	return notation.Fragment{Text: opening.Text, Document: notation.Document{Problem: opening.Problem}, Options: map[string]string{"course": lesson.Pack(text)}}, nil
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
