package prose

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// This file teaches goldmark the blocks of pandoc's Markdown. Goldmark's parsers of raw HTML are left out, so HTML stays text.

var (
	lessonParser = newParser(
		lessonBlocks(),
		append([]any{inlineParser{`<\%`, parseComment}, extension.NewFootnoteParser(), inlineParser{"{", parseHeadingAttributes}}, fragmentInlines...),
		util.Prioritized(parser.LinkReferenceParagraphTransformer, 0),
		util.Prioritized(tableTransformer{extension.NewTableParagraphTransformer()}, 1))
	// fragmentParser reads the title of a box, a span or an inline footnote.
	fragmentParser = newParser([]any{parser.NewParagraphParser()}, fragmentInlines)
	noteParser     = newParser([]any{parser.NewParagraphParser()}, []any{formulaParser, emphasisParser{parser.NewEmphasisParser()}})

	formulaParser   = inlineParser{`$\`, parseFormula}
	fragmentInlines = []any{
		inlineParser{"`", parseTeXQuotation}, parser.NewCodeSpanParser(), formulaParser, inlineParser{`\`, parseDefinition},
		inlineParser{"[^", parseSpan}, parser.NewLinkParser(), parser.NewAutoLinkParser(), emphasisParser{parser.NewEmphasisParser()},
	}
)

func lessonBlocks() (blocks []any) {
	for _, p := range []parser.BlockParser{
		lineParser{[]byte("[-"), parseCommentLine}, lineParser{[]byte("["), parseCallout}, extension.NewFootnoteBlockParser(),
		parser.NewSetextHeadingParser(), parser.NewThematicBreakParser(), parser.NewListParser(), parser.NewListItemParser(),
		parser.NewCodeBlockParser(), parser.NewATXHeadingParser(), fenceParser{parser.NewFencedCodeBlockParser()},
		parser.NewBlockquoteParser(), lineParser{[]byte(":"), parseDivFence}, letteredParser{},
	} {
		blocks = append(blocks, outsideFormulas{p})
	}
	return append(blocks, parser.NewParagraphParser())
}

// newParser returns a parser that tries the parsers of blocks and of inlines in the order given.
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

// ownBlock and ownInline give our nodes the methods that goldmark requires. The nodes are told apart by their types.
type (
	ownBlock  struct{ ast.BaseBlock }
	ownInline struct{ ast.BaseInline }
)

func (*ownBlock) Kind() ast.NodeKind  { return ownKind }
func (*ownBlock) Dump([]byte, int)    {}
func (*ownInline) Kind() ast.NodeKind { return ownKind }
func (*ownInline) Dump([]byte, int)   {}

// A lineParser reads a block that is one line long.
type lineParser struct {
	triggers []byte // the bytes with which the line may begin, or nil for any
	// parse is given the line as peek returns it. It returns nil if the line is not such a block.
	parse func(parent ast.Node, line, source []byte, offset int) ast.Node
}

func (p lineParser) Trigger() []byte                                           { return p.triggers }
func (lineParser) Continue(ast.Node, text.Reader, parser.Context) parser.State { return parser.Close }
func (lineParser) Close(ast.Node, text.Reader, parser.Context)                 {}
func (lineParser) CanInterruptParagraph() bool                                 { return true }
func (lineParser) CanAcceptIndentedLine() bool                                 { return false }

func (p lineParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, offset := peek(reader, pc)
	n := p.parse(parent, line, reader.Source(), offset)
	if n != nil {
		reader.AdvanceToEOL()
	}
	return n, parser.NoChildren
}

// peek returns the rest of the line after its indentation, and the offset of that in the source.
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

// fenceWithTicks matches a fence with a backtick among its attributes, which pandoc allows and CommonMark does not.
var fenceWithTicks = regexp.MustCompile("(?m)^[ \t>]*`{3,} *\\{.*`.*\\} *$")

func withoutInnerTicks(line []byte) []byte {
	fence, attributes, _ := bytes.Cut(line, []byte("{"))
	return slices.Concat(fence, []byte("{"), bytes.ReplaceAll(attributes, []byte("`"), nil))
}

// A divFence is a line of colons. It opens a div if it has attributes, and otherwise closes one.
// The first line of one of Obsidian's callouts is a fence too, and the quotation's end closes it.
type divFence struct {
	ownBlock
	attributes
	isCallout bool
	offset    int
}

func (f *divFence) closes() bool { return f.values == nil }

// foldingOption is how a MyST directive says that it is folded, in the lines after its fence.
var foldingOption = regexp.MustCompile(`\A.*\n(\s*:\w+:.*\n)*\s*:class:.*(dropdown|toggle)`)

// openingFence returns a fence with the attributes typed on it, and folds it if the lines after it ask for that.
func openingFence(typed string, source []byte, offset int) *divFence {
	fence := &divFence{attributes: readAttributes(typed), offset: offset}
	if foldingOption.Match(source[offset:]) {
		fence.values["collapse"] = "true"
	}
	return fence
}

func parseDivFence(_ ast.Node, line, source []byte, offset int) ast.Node {
	if !bytes.HasPrefix(line, []byte(":::")) {
		return nil
	}
	if typed := strings.Trim(string(line), ": \t\n"); typed != "" {
		return openingFence(typed, source, offset)
	}
	return &divFence{offset: offset}
}

var calloutLine = regexp.MustCompile(`^\[!([a-zA-Z][\w-]*)\]([+-]?)(.*)`)

func parseCallout(parent ast.Node, line, _ []byte, offset int) ast.Node {
	m := calloutLine.FindSubmatch(line)
	if m == nil || parent.Kind() != ast.KindBlockquote || parent.HasChildren() {
		return nil
	}
	values := map[string]string{"title": strings.TrimSpace(string(m[3])), "collapse": strconv.FormatBool(string(m[2]) == "-")}
	classes := []string{"callout-" + strings.ToLower(string(m[1]))}
	return &divFence{attributes: attributes{classes: classes, values: values}, isCallout: true, offset: offset}
}

// A commentLine opens a later block of YAML, or is a comment written as a link's definition: [//]: # (like this).
type commentLine struct {
	ownBlock
	offset int
}

func parseCommentLine(_ ast.Node, line, source []byte, offset int) ast.Node {
	followsBlankLine := offset <= 1 || bytes.HasSuffix(source[:offset], []byte("\n\n"))
	if linkComment.Match(line) || followsBlankLine && yamlLength(source[offset:], yamlOpening) > 0 {
		return &commentLine{offset: offset}
	}
	return nil
}

// A letteredItem is an item of one of pandoc's other lists, such as (a), iv. or a definition.
type letteredItem struct {
	ownBlock
	marker string
	indent int
}

var letteredMarker = regexp.MustCompile(`^(\((?:[a-zA-Z]|[ivx]+|\d+|@\w*|#)\)|(?:[a-z]|[ivx]+|#)[.)]|[A-Z]\)|[:~]) {1,4}\S`)

// A letteredParser reads more than a line, so it replaces the Open and Continue of a lineParser.
type letteredParser struct{ lineParser }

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
