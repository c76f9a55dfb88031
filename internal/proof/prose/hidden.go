package prose

import (
	"bytes"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// What a lecturer hides is cut out of the text itself, so that no link can carry it. Only the parser knows whether
// a "<!--" opens a comment or stands in code. But a comment may run on over fences and headings, which then must
// not count. So the text is parsed, cut at the first comment that spans lines, and parsed again, until none is left.

// A source is Markdown from which pieces are being cut.
type source struct {
	text    []byte
	origins []int // the number that each line had in the file
}

func newSource(markdown string) *source {
	s := &source{text: []byte(markdown), origins: make([]int, strings.Count(markdown, "\n")+1)}
	for i := range s.origins {
		s.origins[i] = i + 1
	}
	return s
}

func (s *source) lineIndex(offset int) int { return bytes.Count(s.text[:offset], []byte("\n")) }

// lineAt returns the number in the file of the line that holds an offset.
func (s *source) lineAt(offset int) int { return s.origins[s.lineIndex(offset)] }

func (s *source) startOfLine(offset int) int { return bytes.LastIndexByte(s.text[:offset], '\n') + 1 }

// endOfLine is past the line's break.
func (s *source) endOfLine(offset int) int {
	if i := bytes.IndexByte(s.text[offset:], '\n'); i >= 0 {
		return offset + i + 1
	}
	return len(s.text)
}

func (s *source) cut(start, end int) {
	first, last := s.lineIndex(start), s.lineIndex(end)
	if start != s.startOfLine(start) { // the line that is left began before the cut
		first++
		last++
	}
	s.origins = slices.Delete(s.origins, first, last)
	s.text = slices.Delete(s.text, start, end)
}

// cutComment takes its line too if that would be left blank, since a blank line would end a paragraph.
func (s *source) cutComment(start, end int) {
	lineStart, lineEnd := s.startOfLine(start), s.endOfLine(end)
	if util.IsBlank(s.text[lineStart:start]) && util.IsBlank(s.text[end:lineEnd]) {
		start, end = lineStart, lineEnd
	}
	s.cut(start, end)
}

// mostPasses bounds the work of reading a file.
const mostPasses = 200

// parseWithoutHidden cuts out all that is hidden, and returns the tree of the rest.
func (s *source) parseWithoutHidden() (ast.Node, error) {
	s.text = fenceWithTicks.ReplaceAllFunc(s.text, withoutInnerTicks)
	for range mostPasses {
		tree := lessonParser().Parse(text.NewReader(s.text))
		length := len(s.text)
		err := s.cutComments(tree)
		if err == nil && len(s.text) == length {
			err = s.cutNotes(tree)
		}
		if err != nil || len(s.text) == length {
			return tree, err
		}
	}
	return nil, errorAt(1, "the lesson has too many comments that span lines: the limit is about "+strconv.Itoa(mostPasses))
}

var (
	htmlNotes   = regexp.MustCompile(`^<(div|aside)\s[^>]*class=["']?([\w -]* )?notes\b`)
	linkComment = regexp.MustCompile(`^\[(//|comment)\]: *(#|<>)`)
)

// closerOf returns what ends the comment with which some text opens, or nothing if it opens with none.
func closerOf(text []byte) string {
	switch m := htmlNotes.FindSubmatch(text[:min(len(text), 200)]); {
	case bytes.HasPrefix(text, []byte("<!--")):
		return "-->"
	case bytes.HasPrefix(text, []byte(`\begin{comment}`)):
		return `\end{comment}`
	case m != nil:
		return "</" + string(m[1]) + ">"
	}
	return ""
}

// commentEnd returns where the comment at an offset ends, or −1. An HTML element may hold others of its kind.
func (s *source) commentEnd(start int) int {
	closer := closerOf(s.text[start:])
	for end := start; ; {
		length := bytes.Index(s.text[end:], []byte(closer))
		if length < 0 {
			return -1
		}
		end += length + len(closer)
		inside := s.text[start:end]
		if closer[0] != '<' || bytes.Count(inside, []byte("<"+strings.Trim(closer, "</>"))) <= bytes.Count(inside, []byte(closer)) {
			return end
		}
	}
}

// cutComments cuts those up to the first that spans lines, since the tree cannot be trusted past that one.
func (s *source) cutComments(tree ast.Node) error {
	var spans [][2]int
	for _, start := range s.commentStarts(tree) {
		if len(spans) > 0 && start < spans[len(spans)-1][1] {
			continue
		}
		end := s.endOfLine(start)
		if closer := closerOf(s.text[start:]); closer != "" {
			if end = s.commentEnd(start); end < 0 {
				return errorAt(s.lineAt(start), "this comment is never closed: it needs "+closer+" after it")
			}
		}
		spans = append(spans, [2]int{start, end})
		if bytes.Contains(s.text[start:end-1], []byte("\n")) {
			break
		}
	}
	for _, span := range slices.Backward(spans) {
		s.cutComment(span[0], span[1])
	}
	return nil
}

func (s *source) commentStarts(tree ast.Node) (starts []int) {
	for n := range descendants(tree) {
		switch n := n.(type) {
		case *commentStart:
			starts = append(starts, n.offset)
		case *commentLine:
			starts = append(starts, n.offset)
		case *ast.CodeBlock: // an indented comment is still meant as one
			line := n.Lines().At(0)
			if line = line.TrimLeftSpace(s.text); closerOf(s.text[line.Start:]) != "" {
				starts = append(starts, line.Start)
			}
		}
	}
	return starts
}

var hiddenClass = regexp.MustCompile(`^(\{(.*\s)?\.)?(notes|hidden|content-hidden)([\s}:]|$)`)

// cutNotes cuts each div of speaker notes, with any divs inside it.
func (s *source) cutNotes(tree ast.Node) error {
	var spans [][2]int
	depth := 0 // within hidden divs
	for n := range descendants(tree) {
		fence, ok := n.(*divFence)
		switch {
		case !ok:
		case depth == 0 && hiddenClass.MatchString(fence.attributes):
			spans = append(spans, [2]int{fence.offset, 0})
			depth = 1
		case depth > 0 && fence.attributes != "":
			depth++
		case depth > 0:
			depth--
			spans[len(spans)-1][1] = s.endOfLine(fence.offset) - 1 // a line is left, to keep paragraphs apart
		}
	}
	if depth > 0 {
		return errorAt(s.lineAt(spans[len(spans)-1][0]), "these notes are never closed: they need a line ::: after them")
	}
	for _, span := range slices.Backward(spans) {
		if s.text[span[1]] != '\n' { // the file ends there
			span[1]++
		}
		s.cut(span[0], span[1])
	}
	return nil
}

// descendants yields the nodes of a tree in the order of the text.
func descendants(tree ast.Node) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		_ = ast.Walk(tree, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // it returns only our own error
			if entering && !yield(n) {
				return ast.WalkStop, nil
			}
			return ast.WalkContinue, nil
		})
	}
}
