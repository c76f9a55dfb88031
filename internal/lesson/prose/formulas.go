package prose

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// This file finds where formulas begin and end, by pandoc's rules.

// A formula is TeX between dollar signs or brackets, or a bare environment.
type formula struct {
	ownInline
	extent
	tex     string
	display bool
	// isOverlong is set for an opener whose formula does not end within reach. The TeX is then that opener alone.
	isOverlong bool
}

var (
	formulaOpener = regexp.MustCompile(`\A(\$\$?|\\[(\[]|\\begin\{((?:equation|align|alignat|gather|multline|displaymath|eqnarray|CD)\*?)\}|\\(?:eq)?ref\{)`)
	closers       = map[string]string{"$": "$", "$$": "$$", `\(`: `\)`, `\[`: `\]`, `\ref{`: "}", `\eqref{`: "}"}
)

// findFormula reads the formula with which some text opens. The opener is empty if there is no formula. The length includes the
// opener and the closer, and is 0 if the formula is never closed.
func findFormula(typed []byte) (opener, closer string, length int) {
	m := formulaOpener.FindSubmatch(typed)
	if m == nil {
		return "", "", 0
	}
	opener = string(m[1])
	closer = cmp.Or(closers[opener], `\end{`+string(m[2])+"}")
	for i := len(opener); i < len(typed); i++ {
		switch {
		case bytes.HasPrefix(typed[i:], []byte(closer)):
			return opener, closer, i + len(closer)
		case bytes.HasPrefix(typed[i:], []byte(`\text{`)): // It may hold formulas of its own.
			i = max(i+1, endOfGroup(typed, i+len(`\text`), '{', '}')-1)
		case typed[i] == '\\':
			i++
		}
	}
	return opener, closer, 0
}

func parseFormula(_ ast.Node, block text.Reader) ast.Node {
	if line, _ := block.PeekLine(); !formulaOpener.Match(line) {
		return nil
	}
	rest := ahead(block)
	opener, closer, length := findFormula(rest)
	if length == 0 {
		if len(rest) < farthest || opener == "$" && (util.IsNumeric(rest[1]) || util.IsSpace(rest[1])) {
			return nil
		}
		return &formula{extent: take(block, len(opener)), tex: opener, isOverlong: true}
	}
	tex := string(rest[len(opener) : length-len(closer)])
	endsInSpace := tex != strings.TrimRight(tex, " \t\n") && !strings.HasSuffix(tex, `\ `)
	isMoney := tex != strings.TrimLeft(tex, " \t\n") || endsInSpace || length < len(rest) && util.IsNumeric(rest[length]) // as in "$5 or $6"
	if tex == "" || strings.Contains(tex, "<!--") || opener == "$" && isMoney {
		return nil
	}
	if strings.Contains(opener, "{") {
		tex = string(rest[:length])
	}
	return &formula{extent: take(block, length), tex: tex, display: opener == "$$" || opener == `\[` || strings.HasPrefix(opener, `\begin`)}
}

var (
	maskKey = parser.NewContextKey()
	// endOfProse matches what no formula runs past: a blank line or a fence.
	endOfProse = regexp.MustCompile("\n[ \t>]*(\n|```|~~~|:::)")
	codeSpan   = regexp.MustCompile("\\A(`[^`\n]+`|`+)")
)

// maskOf returns the mask of the reader's source, which is worked out once for each parse.
func maskOf(reader text.Reader, pc parser.Context) []byte {
	return pc.ComputeIfAbsent(maskKey, func() any { return mask(reader.Source()) }).([]byte)
}

// mask returns a copy of some text in which each formula and each span of code is zeroed, except for its first byte.
// The parsers of blocks need this, since goldmark runs them before any formula has been found.
func mask(typed []byte) []byte {
	masked := slices.Clone(typed)
	for start := 0; start < len(typed); {
		end := len(typed)
		if m := endOfProse.FindIndex(typed[start:]); m != nil {
			end = start + m[0]
		}
		for i := start; i < end; i++ {
			if !strings.ContainsRune("$\\`", rune(typed[i])) {
				continue
			}
			rest := typed[i:min(end, i+farthest)]
			opener, _, length := findFormula(rest)
			if opener == "$" && length > 0 && (bytes.Contains(rest[:length], []byte("\n")) || util.IsSpace(rest[length-2])) {
				length = 0 // These may be two prices, and a list may open between them.
			}
			if length = max(length, len(codeSpan.Find(rest))); length > 0 {
				clear(masked[i+1 : i+length])
				i += length - 1
			} else if typed[i] == '\\' {
				i++
			}
		}
		start = end + 1
	}
	return masked
}

// outsideFormulas keeps a parser from opening a block within a formula, in which a line may begin with + or −.
type outsideFormulas struct{ parser.BlockParser }

func (p outsideFormulas) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	_, offset := peek(reader, pc)
	last := pc.LastOpenedBlock().Node
	if masked := maskOf(reader, pc); last != nil && ast.IsParagraph(last) && offset < len(masked) && masked[offset] == 0 {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, pc)
}

// A tableTransformer is goldmark's, except that a bar in a formula or in code does not end a cell.
type tableTransformer struct{ parser.ParagraphTransformer }

func (t tableTransformer) Transform(paragraph *ast.Paragraph, reader text.Reader, pc parser.Context) {
	if paragraph.Parent() != nil { // A paragraph that held only definitions of links has been removed.
		t.ParagraphTransformer.Transform(paragraph, text.NewReader(maskOf(reader, pc)), pc)
	}
}
