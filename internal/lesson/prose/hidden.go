package prose

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// Markdown knows nothing of the ways in which authors hide text. A comment may run on over fences and headings, which then must
// not count. Yet only the parser knows whether a "<!--" opens a comment or stands in code. So the text is parsed, its comments
// are cut as far as the first that could have misled the parser, and it is parsed again, until no comment is left.

// mostPasses bounds the work of reading a file.
const mostPasses = 200

// parseWithoutHidden cuts out all that is hidden, and returns the tree of the rest.
func (s *source) parseWithoutHidden() (ast.Node, error) {
	s.text = fenceWithTicks.ReplaceAllFunc(s.text, withoutInnerTicks)
	s.findLines()
	for range mostPasses {
		tree := lessonParser.Parse(text.NewReader(s.text))
		edits, err := s.commentEdits(tree)
		if err == nil && edits == nil {
			edits, err = s.sectionEdits(tree)
		}
		if err != nil || edits == nil {
			return tree, err
		}
		s.apply(edits)
	}
	return nil, errorAt(1, "the lesson has too many comments that span lines: the limit is about "+strconv.Itoa(mostPasses))
}

// A comment is a way to hide text between two marks.
type comment struct {
	what   string
	closer string
	// marks matches the closer, as its first group, and any nested opener, which needs a closer of its own.
	marks *regexp.Regexp
}

// fixedComments are the comments that always begin with the same text, which is their key.
var fixedComments = map[string]comment{
	"<!--":            {"a comment", "-->", regexp.MustCompile(`(-->)`)},
	`\begin{comment}`: {"a comment", `\end{comment}`, regexp.MustCompile(`(\\end\{comment\})`)},
	`\iffalse`:        {"a comment", `\fi`, regexp.MustCompile(`(\\fi\b)|\\if(?:false|true|num|x|dim|case|odd|defined|mmode)?\b`)},
}

var (
	obsidianComment = comment{"a comment", "%%", regexp.MustCompile(`(%%)`)}
	beamerNote      = comment{"speaker notes", "}", regexp.MustCompile(`(\})|\{|\\.`)}

	noteOpener  = regexp.MustCompile(`\A\\note *(<[^>]*>)?(\[[^\]]*\])? *\{`)
	htmlOpener  = regexp.MustCompile(`\A<([a-zA-Z]\w*)(\s[^<>]*)?>`)
	hidingTag   = regexp.MustCompile(`(?i)\A<template|\shidden[\s=>/]|display: *none|visibility: *hidden|class=["']?([\w -]* )?(notes|hidden|d-none)[\s"'>]`)
	detailsTag  = regexp.MustCompile(`(?is)\A(?:<details\b[^<>]*>(?:\s*<summary\b[^<>]*>(.*?)</summary>)?|</details>)`)
	linkComment = regexp.MustCompile(`^\[(//|comment)\]: *(#|<>)`)
)

// headOf returns as much of some text as an opening tag may fill. This bounds the search for the tag's end.
func headOf(from []byte) []byte { return from[:min(len(from), 500)] }

// commentAt returns the comment with which some text opens, and the length of its opener, which is 0 for none.
func commentAt(from []byte) (comment, int) {
	head := headOf(from)
	for opener, c := range fixedComments {
		if bytes.HasPrefix(head, []byte(opener)) {
			return c, len(opener)
		}
	}
	if bytes.HasPrefix(head, []byte("%%")) && bytes.Contains(from[2:], []byte("%%")) {
		return obsidianComment, 2
	}
	if opener := noteOpener.Find(head); opener != nil {
		return beamerNote, len(opener)
	}
	m := htmlOpener.FindSubmatch(head)
	if m == nil || !hidingTag.Match(m[0]) {
		return comment{}, 0
	}
	tag := strings.ToLower(string(m[1]))
	if bytes.HasSuffix(m[0], []byte("/>")) || slices.Contains([]string{"img", "input", "hr", "br"}, tag) {
		return comment{"hidden HTML", ">", regexp.MustCompile(`(>)`)}, 1
	}
	return comment{"hidden HTML", "</" + tag + ">", regexp.MustCompile(`(?i)(</` + tag + `\s*>)|<` + tag + `\b`)}, len(m[0])
}

// length returns how far a comment runs in the text after its opener, or −1 if it is never closed.
func (c comment) length(after []byte) int {
	for end, depth := 0, 1; ; {
		m := c.marks.FindSubmatchIndex(after[end:])
		if m == nil {
			return -1
		}
		isEscape := c.closer == "}" && m[1]-m[0] > 1
		end += m[1]
		if m[2] >= 0 {
			depth--
		} else if !isEscape {
			depth++
		}
		if depth == 0 {
			return end
		}
	}
}

// misleading matches the marks that pair with others, and so may have changed how the text after a comment was read.
var misleading = regexp.MustCompile("[`$]|~~~|\\\\[(\\[]|\\\\begin")

// commentEdits returns the edits that cut comments, up to the first comment after which the tree cannot be trusted. They also
// rewrite each tag of <details> as the fence of a div.
func (s *source) commentEdits(tree ast.Node) (edits []edit, err error) {
	for _, start := range s.commentStarts(tree) {
		if len(edits) > 0 && start < edits[len(edits)-1].end {
			continue
		}
		rest := s.text[start:]
		// Unless it proves to be of another kind, this is a linkComment, which runs to the end of its line.
		what, end := "a comment", s.endOfLine(start)
		if c, opener := commentAt(rest); opener > 0 {
			length := c.length(rest[opener:])
			if length < 0 {
				return nil, errorAt(s.lineAt(start), "this comment is never closed: it needs "+c.closer+" after it")
			}
			what, end = c.what, start+opener+length
		} else if length := yamlLength(rest, yamlOpening); length > 0 {
			what, end = "front matter", start+length
		} else if m := detailsTag.FindSubmatch(headOf(rest)); m != nil {
			edits = append(edits, s.detailsAsDiv(start, m))
			continue
		} else if s.text[end-1] == '\n' {
			end--
		}
		edits = append(edits, s.cutting(what, start, end))
		spansLines := s.lineIndex(start) != s.lineIndex(end)
		if spansLines && (misleading.Match(s.text[start:end]) || !util.IsBlank(s.text[end:s.endOfLine(end)])) {
			break
		}
	}
	return edits, nil
}

// detailsAsDiv returns the edit that replaces a match of detailsTag by a fence, indented like the tag's line.
func (s *source) detailsAsDiv(start int, m [][]byte) edit {
	line := s.text[s.startOfLine(start):start]
	newLine := "\n" + string(line[:len(line)-len(bytes.TrimLeft(line, " \t>"))])
	fence := ":::"
	if m[0][1] != '/' {
		fence += "{" + foldedClass + "} " + strings.Join(strings.Fields(cmp.Or(string(m[1]), "Details")), " ")
	}
	return edit{start, start + len(m[0]), newLine + fence + newLine}
}

// commentStarts lists the offsets at which something is hidden, in order.
func (s *source) commentStarts(tree ast.Node) (starts []int) {
	// The parser has not looked inside a title or a span, which are read later by themselves.
	search := func(from, to int) {
		for i := from; i < to; i++ {
			if !strings.ContainsRune(`<\%`, rune(s.text[i])) {
				continue
			}
			if _, opener := commentAt(s.text[i:]); opener > 0 {
				starts = append(starts, i)
			}
		}
	}
	for n := range descendants(tree) {
		switch n := n.(type) {
		case *commentStart:
			starts = append(starts, n.offset)
		case *commentLine:
			starts = append(starts, n.offset)
		case *divFence:
			search(n.offset, s.endOfLine(n.offset))
		case *span:
			search(n.start, n.end)
		case *ast.CodeBlock: // An indented comment is still meant as one.
			line := n.Lines().At(0)
			line = line.TrimLeftSpace(s.text)
			search(line.Start, min(line.Start+1, line.Stop))
		}
	}
	slices.Sort(starts)
	return starts
}

var hiddenChunk = regexp.MustCompile(`(?im)\A[^\n]*\binclude *= *(f|false)\b|^#\| *include: *false|^:tags:.*remove[-_]cell`)

// sectionEdits returns the edits that cut each hidden div with its contents, each hidden heading with its section, and each
// chunk of code that is not included.
func (s *source) sectionEdits(tree ast.Node) (edits []edit, err error) {
	var opening ast.Node // the node that opens what is being cut
	depth := 0           // how many divs are open within that
	cutTo := func(what string, end int) {
		e := s.cutting(what, s.startOfLine(opening.Pos()), end)
		edits = append(edits, edit{e.start, end, "\n"}) // A line is left, to keep paragraphs apart.
		opening = nil
	}
	const section = "a hidden section"
	for _, n := range landmarks(tree) {
		fence, isFence := n.(*divFence)
		heading, isHeading := n.(*ast.Heading)
		closes := isFence && fence.closes()
		if outer, ok := opening.(*ast.Heading); ok && depth == 0 && (closes || isHeading && heading.Level <= outer.Level) {
			cutTo(section, s.startOfLine(n.Pos()))
		}
		switch {
		case opening == nil && isFence && fence.hides():
			opening, depth = n, 1
		case opening == nil && isHeading && isHiddenHeading(heading):
			opening, depth = n, 0
		case opening == nil && s.isHiddenChunk(n):
			opening = n
			cutTo("a chunk of code that is not included", s.endOfChunk(n))
		case opening == nil || !isFence:
		case !closes:
			depth++
		default:
			if depth--; depth == 0 && opening.Kind() != ast.KindHeading {
				cutTo("hidden notes", s.endOfLine(n.Pos()))
			}
		}
	}
	switch opening.(type) {
	case *divFence:
		return nil, errorAt(s.lineAt(opening.Pos()), "these notes are never closed: they need a line ::: after them")
	case *ast.Heading:
		cutTo(section, len(s.text))
	}
	return edits, nil
}

// landmarks lists the fences and the headings in the order of the text. They need sorting, since the tree gathers all footnotes
// in one place.
func landmarks(tree ast.Node) (nodes []ast.Node) {
	for n := range descendants(tree) {
		if fence, ok := n.(*divFence); ok && !fence.isCallout || n.Kind() == ast.KindHeading || n.Kind() == ast.KindFencedCodeBlock {
			nodes = append(nodes, n)
		}
	}
	slices.SortStableFunc(nodes, func(a, b ast.Node) int { return a.Pos() - b.Pos() })
	return nodes
}

func isHiddenHeading(h *ast.Heading) bool {
	last, ok := h.LastChild().(*headingAttributes)
	return ok && last.hides()
}

func (s *source) isHiddenChunk(n ast.Node) bool {
	chunk, ok := n.(*ast.FencedCodeBlock)
	if !ok || chunk.Info == nil {
		return false
	}
	return hiddenChunk.Match(slices.Concat(chunk.Info.Value(s.text), []byte("\n"), chunk.Lines().Value(s.text)))
}

// endOfChunk returns the offset just after the line of a chunk's closing fence.
func (s *source) endOfChunk(n ast.Node) int {
	if lines := n.Lines(); lines.Len() > 0 {
		return s.endOfLine(lines.At(lines.Len() - 1).Stop)
	}
	return s.endOfLine(s.endOfLine(n.Pos()))
}
