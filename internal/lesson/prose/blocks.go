package prose

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// This file teaches goldmark the blocks of pandoc's Markdown. Its parsers of raw HTML are left out, so that stays text.

var lessonParser = sync.OnceValue(func() parser.Parser {
	var blocks []any
	for _, p := range []parser.BlockParser{
		commentLineParser{}, calloutParser{}, extension.NewFootnoteBlockParser(), parser.NewSetextHeadingParser(), parser.NewThematicBreakParser(),
		parser.NewListParser(), parser.NewListItemParser(), parser.NewCodeBlockParser(), parser.NewATXHeadingParser(),
		fenceParser{parser.NewFencedCodeBlockParser()}, parser.NewBlockquoteParser(), divParser{}, letteredParser{},
	} {
		blocks = append(blocks, outsideFormulas{p})
	}
	return newParser(
		append(blocks, parser.NewParagraphParser()),
		slices.Concat([]any{commentParser{}, extension.NewFootnoteParser(), headingAttributesParser{}}, inlineParsers()),
		util.Prioritized(parser.LinkReferenceParagraphTransformer, 0), util.Prioritized(tableTransformer{extension.NewTableParagraphTransformer()}, 1))
})

// fragmentParser is for a title, a span or an inline footnote.
var fragmentParser = sync.OnceValue(func() parser.Parser { return newParser([]any{parser.NewParagraphParser()}, inlineParsers()) })

func inlineParsers() []any {
	return []any{
		quotationParser{}, parser.NewCodeSpanParser(), formulaParser{}, definitionParser{}, spanParser{},
		parser.NewLinkParser(), parser.NewAutoLinkParser(), emphasisParser{parser.NewEmphasisParser()},
	}
}

var noteParser = sync.OnceValue(func() parser.Parser {
	return newParser([]any{parser.NewParagraphParser()}, []any{formulaParser{}, emphasisParser{parser.NewEmphasisParser()}})
})

// newParser tries the parsers in the order given.
func newParser(blocks, inlines []any, transformers ...util.PrioritizedValue) parser.Parser {
	inOrder := func(parsers []any) (ranked []util.PrioritizedValue) {
		for rank, p := range parsers {
			ranked = append(ranked, util.Prioritized(p, rank))
		}
		return ranked
	}
	return parser.NewParser(parser.WithBlockParsers(inOrder(blocks)...), parser.WithInlineParsers(inOrder(inlines)...), parser.WithParagraphTransformers(transformers...))
}

var ownKind = ast.NewNodeKind("Meander")

// own is what goldmark asks of each of our nodes. They are told apart by their types.
type own struct{}

func (own) Kind() ast.NodeKind { return ownKind }
func (own) Dump([]byte, int)   {}

// oneLine is what the parsers of a single line share.
type oneLine struct{}

func (oneLine) Continue(ast.Node, text.Reader, parser.Context) parser.State { return parser.Close }
func (oneLine) Close(ast.Node, text.Reader, parser.Context)                 {}
func (oneLine) CanInterruptParagraph() bool                                 { return true }
func (oneLine) CanAcceptIndentedLine() bool                                 { return false }

// peek returns the rest of the line from its first mark, and where that is in the source.
func peek(reader text.Reader, pc parser.Context) (rest []byte, offset int) {
	line, segment := reader.PeekLine()
	start := max(0, pc.BlockOffset())
	return line[start:], segment.Start - segment.Padding + start
}

// A fenceParser is goldmark's, but notes whether a block was closed.
type fenceParser struct{ parser.BlockParser }

const closedFence = "closed"

func (p fenceParser) Continue(n ast.Node, reader text.Reader, pc parser.Context) parser.State {
	state := p.BlockParser.Continue(n, reader, pc)
	if state == parser.Close {
		n.SetAttributeString(closedFence, true)
	}
	return state
}

// pandoc allows a backtick among a fence's attributes, and CommonMark does not.
var fenceWithTicks = regexp.MustCompile("(?m)^[ \t>]*`{3,} *\\{.*`.*\\} *$")

func withoutInnerTicks(line []byte) []byte {
	fence, attributes, _ := bytes.Cut(line, []byte("{"))
	return slices.Concat(fence, []byte("{"), bytes.ReplaceAll(attributes, []byte("`"), nil))
}

// A divFence is a line of colons. It opens a div if it has attributes, and otherwise closes one.
// The first line of one of Obsidian's callouts is a fence too, and the quotation's end closes it.
type divFence struct {
	ast.BaseBlock
	own
	attributes
	isCallout bool
	offset    int
}

func (f *divFence) closes() bool { return f.values == nil }

type divParser struct{ oneLine }

func (divParser) Trigger() []byte { return []byte{':'} }

// foldingOption is how a MyST directive says that it is folded, in the lines after its fence.
var foldingOption = regexp.MustCompile(`\A.*\n(\s*:\w+:.*\n)*\s*:class:.*(dropdown|toggle)`)

func (divParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	rest, offset := peek(reader, pc)
	if !bytes.HasPrefix(rest, []byte(":::")) {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	fence := &divFence{offset: offset}
	if typed := strings.Trim(string(rest), ": \t\n"); typed != "" {
		fence.attributes = readAttributes(typed)
		if foldingOption.Match(reader.Source()[offset:]) {
			fence.values["collapse"] = "true"
		}
	}
	return fence, parser.NoChildren
}

var calloutLine = regexp.MustCompile(`^\[!([a-zA-Z][\w-]*)\]([+-]?)(.*)`)

type calloutParser struct{ oneLine }

func (calloutParser) Trigger() []byte { return []byte{'['} }

func (calloutParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	rest, offset := peek(reader, pc)
	m := calloutLine.FindSubmatch(rest)
	if m == nil || parent.Kind() != ast.KindBlockquote || parent.HasChildren() {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	values := map[string]string{"title": strings.TrimSpace(string(m[3])), "collapse": strconv.FormatBool(string(m[2]) == "-")}
	classes := []string{"callout-" + strings.ToLower(string(m[1]))}
	return &divFence{attributes: attributes{classes: classes, values: values}, isCallout: true, offset: offset}, parser.NoChildren
}

// A commentLine opens a later block of YAML, or is a comment written as a link's definition: [//]: # (like this).
type commentLine struct {
	ast.BaseBlock
	own
	offset int
}

type commentLineParser struct{ oneLine }

func (commentLineParser) Trigger() []byte { return []byte{'[', '-'} }

func (commentLineParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	rest, offset := peek(reader, pc)
	before, after := reader.Source()[:offset], reader.Source()[offset:]
	followsBlankLine := len(before) <= 1 || bytes.HasSuffix(before, []byte("\n\n"))
	if !linkComment.Match(rest) && (!followsBlankLine || yamlLength(after, yamlOpening) == 0) {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return &commentLine{offset: offset}, parser.NoChildren
}

// A letteredItem is an item of one of pandoc's other lists, such as (a), iv. or a definition.
type letteredItem struct {
	ast.BaseBlock
	own
	marker string
	indent int
}

var letteredMarker = regexp.MustCompile(`^(\((?:[a-zA-Z]|[ivx]+|\d+|@\w*|#)\)|(?:[a-z]|[ivx]+|#)[.)]|[A-Z]\)|[:~]) {1,4}\S`)

type letteredParser struct{ oneLine }

func (letteredParser) Trigger() []byte { return nil }

// Open lets an item interrupt only the item before it, or the term that it defines.
func (letteredParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	rest, _ := peek(reader, pc)
	m := letteredMarker.FindSubmatch(rest)
	if m == nil {
		return nil, parser.NoChildren
	}
	marker := string(m[1])
	isDefinition := len(marker) == 1
	if last := pc.LastOpenedBlock().Node; last != nil && ast.IsParagraph(last) && !isDefinition {
		if _, followsItem := last.Parent().(*letteredItem); !followsItem {
			return nil, parser.NoChildren
		}
	}
	if isDefinition {
		marker = ""
	}
	indent := pc.BlockOffset() + len(m[0]) - 1
	reader.Advance(indent)
	return &letteredItem{marker: marker, indent: indent}, parser.HasChildren
}

func (letteredParser) Continue(n ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, _ := reader.PeekLine()
	if util.IsBlank(line) {
		reader.AdvanceToEOL()
		return parser.Continue | parser.HasChildren
	}
	position, padding := util.IndentPosition(line, reader.LineOffset(), n.(*letteredItem).indent)
	if position < 0 {
		return parser.Close
	}
	reader.AdvanceAndSetPadding(position, padding)
	return parser.Continue | parser.HasChildren
}
