package typeset

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
)

// The proportions of scripts, and the extent of a line, in ems.
const (
	scriptSize = 0.64
	supRise    = 0.42
	subDrop    = 0.22
	Ascent     = 0.88
	Descent    = 0.26
)

// A Run is some characters in one font. Its measures are in ems, from the
// start of the line's baseline, with Y downwards.
type Run struct {
	Text       string
	Italic     bool
	Tone       Tone
	X, Y, Size float64
}

type layout struct {
	runs  []Run
	width float64
}

// layouts remembers each span's layout.
var (
	layouts     = map[Span]layout{}
	layoutsLock sync.Mutex
)

func (s Span) layout() layout {
	layoutsLock.Lock()
	defer layoutsLock.Unlock()
	l, known := layouts[s]
	if known {
		return l
	}
	// put adds the runs of some text. It returns where they end, and how far the last letter leans past that.
	put := func(text string, math bool, x, y, size float64) (end, lean float64) {
		for piece, italic := range pieces(text, math) {
			x += lean
			lean = 0
			if italic {
				first, _ := utf8.DecodeRuneInString(piece)
				last, _ := utf8.DecodeLastRuneInString(piece)
				left, _ := overhang(first)
				_, right := overhang(last)
				x += left * size * 0.6
				lean = right * size
			}
			l.runs = append(l.runs, Run{piece, italic, s.Tone, x, y, size})
			for _, c := range piece {
				x += Advance(c, italic) * size
			}
		}
		return x, lean
	}
	for s := range s.factors {
		stem, lean := put(s.Base, s.Math, l.width, 0, 1)
		upper, lower := stem+lean, stem
		if s.Primes > 0 {
			upper, _ = put(strings.Repeat("′", s.Primes), false, upper+0.03, 0, 1)
		}
		if s.Sup != "" {
			upper, _ = put(s.Sup, true, upper+0.02, -supRise, scriptSize)
		}
		if s.Sub != "" {
			lower, lean = put(s.Sub, true, stem+0.02, subDrop, scriptSize)
			lower += lean
		}
		l.width = max(upper, lower)
	}
	if len(layouts) > 4096 {
		clear(layouts)
	}
	layouts[s] = l
	return l
}

// Width is the span's width in ems.
func (s Span) Width() float64 { return s.layout().width }

// Width is the text's width in ems.
func (t Text) Width() (width float64) {
	for _, s := range t {
		width += s.Width()
	}
	return width
}

// Runs yields the text's runs from left to right.
func (t Text) Runs(yield func(Run) bool) {
	x := 0.0
	for _, s := range t {
		l := s.layout()
		for _, r := range l.runs {
			r.X += x
			if !yield(r) {
				return
			}
		}
		x += l.width
	}
}

// Wrap breaks the text, at spaces in its prose, into lines of at most a width in ems.
func (t Text) Wrap(width float64) (lines []Text) {
	var line, word Text
	endWord := func() {
		if len(line) > 0 && line.Width()+word.Width() > width {
			lines = append(lines, line)
			line = nil
		}
		for _, s := range word {
			if s.isPlainProse() {
				line = line.with(s.Base, false)
			} else {
				line = append(line, s)
			}
		}
		word = nil
	}
	for _, s := range t {
		if s.Math {
			word = append(word, s)
			continue
		}
		for part := range strings.SplitAfterSeq(s.Base, " ") {
			if s.Authored && (Span{Base: part}).Width() > width { // as in a language with no spaces
				for _, c := range part {
					word = append(word, Span{Base: string(c)})
					endWord()
				}
				continue
			}
			word = append(word, Span{Base: part, Tone: s.Tone})
			if strings.HasSuffix(part, " ") {
				endWord()
			}
		}
	}
	endWord()
	return append(lines, line)
}

// Family names the fonts for CSS and SVG. All have the metrics of Times.
const Family = "Liberation Serif, Times New Roman, Times, serif"

// FontFile returns the TrueType file of the upright or the italic font.
func FontFile(italic bool) []byte {
	if italic {
		return liberationserifitalic.TTF
	}
	return liberationserifregular.TTF
}

var upright, italics = parsed(false), parsed(true)

func parsed(italic bool) func() *truetype.Font {
	return sync.OnceValue(func() *truetype.Font {
		f, err := truetype.Parse(FontFile(italic))
		if err != nil {
			panic(err) // the files are embedded
		}
		return f
	})
}

// Font returns the upright or the italic font.
func Font(italic bool) *truetype.Font {
	if italic {
		return italics()
	}
	return upright()
}

// Lacking returns the characters of s that the fonts cannot draw.
func Lacking(s string) (lacking []rune) {
	for _, c := range s {
		if (Font(true).Index(c) == 0 || Font(false).Index(c) == 0) && !slices.Contains(lacking, c) {
			lacking = append(lacking, c)
		}
	}
	return lacking
}

// unit is the size at which glyphs are measured.
const unit = 2048

// Advance is a character's width in ems. One that the fonts lack is given a full em.
func Advance(c rune, italic bool) float64 {
	f := Font(italic)
	if i := f.Index(c); i != 0 {
		return float64(f.HMetric(unit, i).AdvanceWidth) / unit
	}
	return 1
}

// overhang is how far an italic letter leans out of its width, on each side.
func overhang(c rune) (left, right float64) {
	var g truetype.GlyphBuf
	if f := Font(true); g.Load(f, unit, f.Index(c), font.HintingNone) != nil {
		return 0, 0
	}
	return max(0, -float64(g.Bounds.Min.X)/unit), max(0, float64(g.Bounds.Max.X-g.AdvanceWidth)/unit)
}

// Style returns the font-style of the upright or the italic font in CSS.
func Style(italic bool) string {
	if italic {
		return "italic"
	}
	return "normal"
}
