package notation

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"meander/core"
)

// A reader turns text into a Document.
type reader struct {
	scanner
	limits   Limits
	doc      Document
	elements map[string]core.Element
	f        *function // once it has been read, if an element can be added to its text
	domain   *domain   // if the text lists the elements
	session  session
	pairs    bool // (a,b) is a name, and not a fibre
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

// problem = [title] { key value }
func (r *reader) problem(fields map[string]field, preamble string) {
	p := &r.doc.Problem
	first, more, _ := strings.Cut(r.text(fields["title"]), "\n")
	title := withoutComments(preamble) + " " + first + "\n" + withoutComments(more)
	var f, h *function
	switch {
	case given(fields, "table"):
		r.refuseBeside(fields, "table", "board", "elements", "f", "h")
		f, h = r.table(fields)
		title = titleAboveTable(title)
	case given(fields, "board"):
		r.refuseBeside(fields, "board", "elements", "f", "h")
		f, h = r.grid(fields["board"])
	default:
		f, h = r.functions(fields, preamble)
	}
	p.Title = oneLine(title)
	p.F, p.RowLabels = r.complete(f, fields["rows"])
	p.H, p.ColumnLabels = r.complete(h, fields["columns"])
	r.enter(fields["word"])
	p.Word = r.word()
	r.choices(fields)
	if !given(fields, "word") {
		end := len(strings.TrimRight(r.src, "\n"))
		err := errorAt(r.src, end, end, "word is missing: add a line such as “word: a b^-1”, or just “word:” to start from the empty word")
		err.Subject = "word"
		err.Board = &r.doc
		panic(err)
	}
}

// functions reads the keys f and h, over the elements if the text lists them.
func (r *reader) functions(fields map[string]field, preamble string) (f, h *function) {
	if !given(fields, "f") && !given(fields, "h") {
		r.explainBareRows(preamble)
	}
	r.readDomain(fields)
	f = r.function("f", r.require(fields, "f", "“f: a b | c d”"))
	if r.domain == nil {
		r.f = f
	}
	h = r.function("h", r.require(fields, "h", "“h: a d | b c”"+hintAtG(fields, strings.Contains(r.text(fields["word"]), "|"))))
	for _, fn := range []*function{f, h} {
		// If both name the same elements, n mod 2 may be three of them.
		if remainder.MatchString(r.text(fields[fn.name])) && r.domain == nil && !maps.Equal(f.placed, h.placed) {
			r.enter(fields[fn.name])
			r.fail(r.pos, r.end, formulaNeedsDomain)
		}
	}
	commas := f.mixesCommas() || h.mixesCommas()
	r.regroup(f, commas)
	r.regroup(h, commas)
	r.noteStrays(f, h)
	return f, h
}

func given(fields map[string]field, key string) bool {
	_, ok := fields[key]
	return ok
}

// refuseBeside fails if the board is given in a second way.
func (r *reader) refuseBeside(fields map[string]field, form string, others ...string) {
	r.enter(field{0, len(r.src)})
	for _, key := range others {
		if f, ok := fields[key]; ok {
			r.blame(f.start, f.end, key, "is given as well as a "+form+", which fixes f and h already: keep one of them")
		}
	}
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
