package prose

import (
	"iter"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

// A source is Markdown from which hidden text is being cut. It remembers where in the file each remaining line was.
type source struct {
	text    []byte
	starts  []int    // the offset of each line
	origins []int    // the number that each line had in the file
	remarks *Remarks // on what has been cut
}

func newSource(markdown string, remarks *Remarks) *source {
	s := &source{text: []byte(markdown), remarks: remarks}
	s.findLines()
	for i := range s.starts {
		s.origins = append(s.origins, i+1)
	}
	return s
}

// fragment returns a source for a few words from some line of the file, which are to be parsed by themselves.
func fragment(words string, line int) *source {
	return &source{text: []byte(strings.Join(strings.Fields(words), " ")), starts: []int{0}, origins: []int{line}}
}

func (s *source) findLines() {
	s.starts = []int{0}
	for i, c := range s.text {
		if c == '\n' {
			s.starts = append(s.starts, i+1)
		}
	}
}

func (s *source) lineIndex(offset int) int {
	after, _ := slices.BinarySearch(s.starts, max(0, offset)+1)
	return after - 1
}

// lineAt returns the number in the file of the line that holds an offset.
func (s *source) lineAt(offset int) int { return s.origins[s.lineIndex(offset)] }

func (s *source) startOfLine(offset int) int { return s.starts[s.lineIndex(offset)] }

// endOfLine returns the offset just after the line break of the line that holds an offset.
func (s *source) endOfLine(offset int) int {
	if next := s.lineIndex(offset) + 1; next < len(s.starts) {
		return s.starts[next]
	}
	return len(s.text)
}

// remark returns a remark on the lines between two offsets.
func (s *source) remark(t Treatment, what string, start, end int) Remark {
	return Remark{t, what, s.lineAt(start), s.lineAt(max(start, end-1))}
}

// An edit replaces the text between two offsets.
type edit struct {
	start, end int
	with       string
}

// cutting records a remark that some text is cut, and returns the edit that cuts it. The edit takes the whole lines if they
// would be left blank, since a blank line would end a paragraph.
func (s *source) cutting(what string, start, end int) edit {
	*s.remarks = append(*s.remarks, s.remark(Cut, what, start, end))
	lineStart, lineEnd := s.startOfLine(start), s.endOfLine(end)
	if util.IsBlank(s.text[lineStart:start]) && util.IsBlank(s.text[end:lineEnd]) {
		return edit{start: lineStart, end: lineEnd}
	}
	return edit{start: start, end: end}
}

// apply makes some edits, which must be in order.
func (s *source) apply(edits []edit) {
	var edited []byte
	var origins []int
	add := func(c byte, from int) {
		if len(edited) == 0 || edited[len(edited)-1] == '\n' {
			origins = append(origins, s.lineAt(from))
		}
		edited = append(edited, c)
	}
	next := 0
	for _, e := range append(edits, edit{start: len(s.text), end: len(s.text)}) {
		for ; next < e.start; next++ {
			add(s.text[next], next)
		}
		for _, c := range []byte(e.with) {
			add(c, e.start)
		}
		next = max(next, e.end)
	}
	origins = append(origins, s.lineAt(len(s.text)))
	s.origins = origins
	s.text = edited
	s.findLines()
}

// descendants yields a node and all the nodes under it, parents first.
func descendants(tree ast.Node) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		_ = ast.Walk(tree, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // Walk has no errors of its own.
			if entering && !yield(n) {
				return ast.WalkStop, nil
			}
			return ast.WalkContinue, nil
		})
	}
}
