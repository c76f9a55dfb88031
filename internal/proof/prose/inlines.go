package prose

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// This file teaches goldmark the inlines of pandoc's Markdown.

// ahead returns the paragraph from the reader's place, as far as a formula or a span may reach.
func ahead(block text.Reader) []byte {
	const farthest = 2000
	line, position := block.Position()
	defer block.SetPosition(line, position)
	var all []byte
	for next, _ := block.PeekLine(); next != nil && len(all) < farthest; next, _ = block.PeekLine() {
		all = append(all, next[:min(len(next), farthest)]...)
		block.AdvanceLine()
	}
	return all
}

// A commentStart marks where something hidden begins.
type commentStart struct {
	ast.BaseInline
	own
	offset int
}

type commentParser struct{}

func (commentParser) Trigger() []byte { return []byte{'<', '\\'} }

func (commentParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	closer := closerOf(line)
	if closer == "" {
		return nil
	}
	// A mark inside the comment must not pair with one after it.
	length := 1
	if end := bytes.Index(line, []byte(closer)); end >= 0 {
		length = end + len(closer)
	}
	block.Advance(length)
	return &commentStart{offset: segment.Start}
}

// A formula is TeX between dollar signs.
type formula struct {
	ast.BaseInline
	own
	tex     string
	display bool
}

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$'} }

func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	rest := ahead(block)
	mark := []byte("$")
	if bytes.HasPrefix(rest, []byte("$$")) {
		mark = []byte("$$")
	}
	body := rest[len(mark):]
	end := 0
	for end < len(body) && !bytes.HasPrefix(body[end:], mark) {
		if body[end] == '\\' {
			end++
		}
		end++
	}
	if end == 0 || end >= len(body) || bytes.Contains(body[:end], []byte("<!--")) {
		return nil
	}
	tex := string(body[:end])
	isMoney := tex != strings.TrimSpace(tex) || end+1 < len(body) && util.IsNumeric(body[end+1]) // as in "$5 or $6"
	if len(mark) == 1 && isMoney {
		return nil
	}
	block.Advance(end + 2*len(mark))
	return &formula{tex: strings.TrimSpace(tex), display: len(mark) == 2}
}

// A span is [words]{.class}. Its words are read by themselves, as a note's are.
type span struct {
	ast.BaseInline
	own
	class string
	words []byte
	tree  ast.Node
}

var spanPattern = regexp.MustCompile(`^\[([^\[\]<]+)\]\{\.([\w-]+)[^}\n]*\}`)

type spanParser struct{}

func (spanParser) Trigger() []byte { return []byte{'['} }

func (spanParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	m := spanPattern.FindSubmatch(ahead(block))
	if m == nil {
		return nil
	}
	block.Advance(len(m[0]))
	words := bytes.Join(bytes.Fields(m[1]), []byte(" "))
	return &span{class: string(m[2]), words: words, tree: noteParser().Parse(text.NewReader(words))}
}

var headingAttributes = regexp.MustCompile(`^\{([#.-]|\w+=)[^}]*\}\s*$`)

// A headingAttributesParser passes over the {#name} at the end of a heading.
type headingAttributesParser struct{}

func (headingAttributesParser) Trigger() []byte { return []byte{'{'} }

func (headingAttributesParser) Parse(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	if parent.Kind() != ast.KindHeading || !headingAttributes.Match(line) {
		return nil
	}
	block.Advance(len(line))
	return ast.NewText()
}
