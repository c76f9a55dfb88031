package notation

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"meander/core"
)

// A reader turns text into a Document.
type reader struct {
	scanner
	limits   Limits
	doc      Document
	elements map[string]core.Element
	f        *function // once it has been read
}

var lineEndings = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// read runs one rule of the grammar, and returns the error with which it fails.
func read(text string, limits Limits, rule func(*reader)) (doc Document, err error) {
	if len(text) > limits.Bytes {
		return Document{}, tooMuchText(limits)
	}
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			doc = Document{}
			err = failure
		default:
			panic(failure)
		}
	}()
	r := &reader{limits: limits, elements: map[string]core.Element{}}
	r.src = lineEndings.Replace(strings.ToValidUTF8(strings.TrimPrefix(text, "\ufeff"), "\ufffd"))
	rule(r)
	return r.doc, nil
}

func (r *reader) note(note string) {
	if !slices.Contains(r.doc.Notes, note) {
		r.doc.Notes = append(r.doc.Notes, note)
	}
}

// keys are those of the problem text, in canonical order.
var keys = []string{"title", "f", "h", "rows", "columns", "word", "pair-f", "pair-h", "loops", "corners"}

func isBlank(c rune) bool { return c != '\n' && (unicode.IsSpace(c) || unicode.Is(unicode.Cf, c)) }

// keyAt reports the key that opens a line, and where its value starts.
//
// key = [prompt] word (":" | "=" | ":=")
func keyAt(line string) (key string, value int, ok bool) {
	rest := strings.TrimLeftFunc(line, func(c rune) bool { return isBlank(c) || c == '$' })
	for _, prompt := range []string{"gap>", "sage:", ">>>"} {
		rest = strings.TrimLeftFunc(strings.TrimPrefix(rest, prompt), isBlank)
	}
	after := strings.TrimLeftFunc(rest, func(c rune) bool { return unicode.IsLetter(c) || c == '-' })
	key = strings.ToLower(norm.NFKC.String(rest[:min(len(rest)-len(after), 32)]))
	if key == "g" || key == "w" {
		key = "word"
	}
	s := scanner{src: strings.TrimLeftFunc(after, isBlank)}
	s.end = len(s.src)
	ok = slices.Contains(keys, key) && s.accept(":=", ":", "=", "≔")
	return key, len(line) - len(s.rest()), ok
}

// equationAt reports the function whose value opens a line, as in f(a) = 1.
func equationAt(line string) (key string, ok bool) {
	s := scanner{src: line, end: len(line)}
	s.skipSpace()
	key = string(s.peek())
	if key != "f" && key != "h" || !s.opensEquation(key) {
		return "", false
	}
	_, rest, _ := strings.Cut(s.rest(), ")")
	return key, strings.HasPrefix(strings.TrimLeftFunc(rest, isBlank), "=")
}

// fields cuts the text at its keys. It also returns what precedes the first.
func (r *reader) fields() (fields map[string]field, preamble string) {
	fields = map[string]field{}
	preamble = r.src
	r.enter(field{0, len(r.src)})
	start := 0
	open := ""
	for line := range strings.Lines(r.src) {
		key, value, ok := keyAt(line)
		if function, found := equationAt(line); found && function != open {
			key = function
			value = 0
			ok = true
		}
		if ok {
			if _, twice := fields[key]; twice {
				r.blame(start, start+value, key, "is given twice"+hintAtG(fields, key == "word"))
			}
			if open == "" {
				preamble = r.src[:start]
			} else {
				fields[open] = field{fields[open].start, start}
			}
			fields[key] = field{start + value, len(r.src)}
			open = key
		}
		start += len(line)
	}
	return fields, preamble
}

// problem = [title] { key value }
func (r *reader) problem() {
	fields, preamble := r.fields()
	p := &r.doc.Problem
	title := fields["title"]
	first, more, _ := strings.Cut(r.src[title.start:title.end], "\n")
	p.Title = oneLine(withoutComments(preamble) + " " + first + " " + withoutComments(more))

	f := r.function("f", r.require(fields, "f", "“f: a b | c d”"))
	r.f = f
	word := fields["word"]
	h := r.function("h", r.require(fields, "h", "“h: a d | b c”"+hintAtG(fields, strings.Contains(r.src[word.start:word.end], "|"))))
	r.noteStrays(f, h)
	p.F, p.RowLabels = r.complete(f, fields["rows"])
	p.H, p.ColumnLabels = r.complete(h, fields["columns"])
	r.enter(r.require(fields, "word", "“word: a b^-1”, or just “word:” to start from the empty word"))
	p.Word = r.word()
	r.choices(fields)
}

func (r *reader) require(fields map[string]field, key, sample string) field {
	f, ok := fields[key]
	if !ok {
		end := len(strings.TrimRight(r.src, "\n"))
		r.blame(end, end, key, "is missing: add a line such as "+sample)
	}
	return f
}

func withoutComments(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(strings.TrimLeftFunc(line, isBlank), "#") {
			b.WriteString(line)
		}
	}
	return b.String()
}

// opensLine reports whether the colon at an offset follows one word at the
// start of a line, as that of a key would. A map's entry such as “a: 0” has a
// word of a single letter, or more entries' punctuation before it.
func (r *reader) opensLine(colon int) bool {
	before := strings.TrimRightFunc(r.src[:colon], unicode.IsLetter)
	return colon-len(before) > 3 && strings.HasSuffix(before, "\n")
}

func (r *reader) unknownKey(colon int) {
	start := strings.LastIndexByte(r.src[:colon], '\n') + 1
	r.blame(start, colon, excerpt(r.src[start:colon]), "is not a key: the main keys are title, f, h and word")
}
