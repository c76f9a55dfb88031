package prose

import (
	"bytes"
	"regexp"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// This file teaches goldmark the inlines of pandoc's Markdown.

// An inlineParser calls a function at each of some bytes. The function returns nil if its inline does not begin there.
type inlineParser struct {
	triggers string
	parse    func(parent ast.Node, block text.Reader) ast.Node
}

func (p inlineParser) Trigger() []byte { return []byte(p.triggers) }

func (p inlineParser) Parse(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	return p.parse(parent, block)
}

// farthest is the most bytes that a formula or a span may have.
const farthest = 2000

// ahead returns the paragraph from the reader's place, as far as a formula or a span may reach.
func ahead(block text.Reader) []byte {
	line, position := block.Position()
	defer block.SetPosition(line, position)
	var all []byte
	for next, _ := block.PeekLine(); next != nil && len(all) < farthest; next, _ = block.PeekLine() {
		all = append(all, next[:min(len(next), farthest-len(all))]...)
		block.AdvanceLine()
	}
	return all
}

// An extent is where one of our inlines lies in its source.
type extent struct{ start, end int }

// take advances over some bytes of the paragraph, and returns where they lay.
func take(block text.Reader, length int) extent {
	_, before := block.Position()
	block.Advance(length - 1)
	_, last := block.Position()
	block.Advance(1)
	return extent{before.Start, last.Start + 1}
}

// A commentStart marks where something hidden begins, or a tag of <details>.
type commentStart struct {
	ownInline
	offset int
}

func parseComment(_ ast.Node, block text.Reader) ast.Node {
	line, segment := block.PeekLine()
	rest := block.Source()[segment.Start:]
	c, opener := commentAt(rest)
	if opener == 0 && !detailsTag.Match(headOf(rest)) {
		return nil
	}
	// The part of the comment on this line is skipped, so that no mark inside it pairs with one after it.
	length := max(1, min(opener, len(line)))
	if opener > 0 {
		length += max(0, c.length(line[length:]))
	}
	block.Advance(length)
	return &commentStart{offset: segment.Start}
}

// A span is [words]{.class}, or the footnote ^[words]. Its words are read by themselves.
type span struct {
	ownInline
	extent
	attributes
	words      string
	isFootnote bool
}

var spanAttributes = regexp.MustCompile(`\A\{([.#]|[\w-]+=)[^{}]*\}`)

func parseSpan(_ ast.Node, block text.Reader) ast.Node {
	line, _ := block.PeekLine()
	isFootnote := bytes.HasPrefix(line, []byte("^["))
	if line[0] != '[' && !isFootnote {
		return nil
	}
	rest := ahead(block)
	open := bytes.IndexByte(rest, '[')
	end := endOfGroup(rest, open, '[', ']')
	if end < 0 {
		return nil
	}
	words := string(rest[open+1 : end-1])
	if isFootnote {
		return &span{extent: take(block, end), words: words, isFootnote: true}
	}
	typed := spanAttributes.Find(rest[end:])
	if typed == nil {
		return nil
	}
	return &span{extent: take(block, end+len(typed)), words: words, attributes: readAttributes(string(typed))}
}

// endOfGroup returns the offset past the bracket that closes the one at an offset, or −1 if none does.
func endOfGroup(typed []byte, start int, opener, closer byte) int {
	depth := 0
	for i := start; i < len(typed); i++ {
		switch typed[i] {
		case '\\':
			i++
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return -1
}

// headingAttributes are the {#name} at the end of a heading.
type headingAttributes struct {
	ownInline
	attributes
}

var endingAttributes = regexp.MustCompile(`^\{([#.-]|[\w-]+=)[^}]*\}\s*$`)

func parseHeadingAttributes(parent ast.Node, block text.Reader) ast.Node {
	line, _ := block.PeekLine()
	if parent.Kind() != ast.KindHeading || !endingAttributes.Match(line) {
		return nil
	}
	block.Advance(len(line))
	return &headingAttributes{attributes: readAttributes(string(line))}
}

var texQuotation = regexp.MustCompile("\\A``[^`]*''")

// parseTeXQuotation keeps as text the two backticks that open a quotation in TeX, so that they do not start code.
func parseTeXQuotation(_ ast.Node, block text.Reader) ast.Node {
	_, segment := block.PeekLine()
	if block.PrecendingCharacter() == '`' || !texQuotation.Match(ahead(block)) {
		return nil
	}
	block.Advance(2)
	return ast.NewTextSegment(segment.WithStop(segment.Start + 2))
}

// An emphasisParser is goldmark's, except in scripts that have no spaces. There, as in pandoc, bold text may end in a full stop.
type emphasisParser struct{ parser.InlineParser }

func (p emphasisParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	n := p.InlineParser.Parse(parent, block, pc)
	if stars, ok := n.(*parser.Delimiter); ok && stars.Char == '*' {
		after, _ := block.PeekLine()
		isWide := func(c rune) bool { return c > unicode.MaxLatin1 && !unicode.IsSpace(c) }
		stars.CanOpen = stars.CanOpen || isWide(before) && len(after) > 0 && !util.IsSpace(after[0])
		stars.CanClose = stars.CanClose || isWide(before)
	}
	return n
}
