package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A domain is the set of elements, where the text gives it apart from f and h.
type domain struct {
	key        string // as it was written
	size       int
	numbers    []int // the elements, if all are whole numbers
	tabulated  bool  // a plain list under f or h holds values, even if they are elements
	generators bool  // of a free group in GAP
}

var (
	// A range is 0..5, or {1, 2, …, 6}.
	rangePattern = regexp.MustCompile(`^((?:-?\d+,)*?-?\d+),?(?:\.\.\.?|…|\\[lc]?dots),?(-?\d+)$`)
	// The integers modulo 6 are Z/6, Z/6Z or Z_6.
	cyclicPattern = regexp.MustCompile(`^Z[/_](\d+)Z?$`)
	spacedDigits  = regexp.MustCompile(`(\d)\s+(\d)`)
	setMarks      = strings.NewReplacer(`\mathbb`, "", "ℤ", "Z", `\{`, "", `\}`, "", "{", "", "}", "", "[", "", "]", "", "$", "", ";", "", `\,`, "", "−", "-")
)

// readDomain declares the elements, if the text lists them or gives f and h as GAP's lists of images.
func (r *reader) readDomain(fields map[string]field) {
	f, listed := fields["elements"]
	if !listed {
		r.impliedDomain(fields)
		return
	}
	before := withoutPrompt(r.src[strings.LastIndexByte(r.src[:f.start], '\n')+1 : f.start])
	key := before[:strings.IndexFunc(before, func(c rune) bool { return !unicode.IsLetter(c) })]
	d := &domain{key: excerpt(key), tabulated: key == "x"}
	r.enter(f)
	r.skipSpace()
	start := r.pos
	text, _, _ := strings.Cut(r.rest(), "#")
	text = setMarks.Replace(text)
	for range 2 { // since matches cannot overlap
		text = spacedDigits.ReplaceAllString(text, "$1,$2")
	}
	text = strings.Join(strings.Fields(text), "")
	if freeGroupCall.MatchString(r.rest()) && r.accept("FreeGroup") {
		r.freeGroup()
		r.session.group = key
		d.generators = true
	} else if m := cyclicPattern.FindStringSubmatch(text); m != nil {
		r.pos = r.end
		r.declareRange([]string{"0"}, strconv.Itoa(wholeNumber(m[1])-1), start)
		r.note("Z/" + excerpt(m[1]) + " is read as the whole numbers from 0 to " + strconv.Itoa(len(r.elements)-1) + ". A value is reduced only where its formula says mod.")
	} else if m := rangePattern.FindStringSubmatch(text); m != nil {
		r.pos = r.end
		r.declareRange(strings.Split(m[1], ","), m[2], start)
	} else {
		for r.skipSeparators() {
			if start := r.pos; !r.accept("{", "}", "[", "]", `\{`, `\}`, "&") {
				r.declareOnce(r.expectName(), start)
			}
		}
	}
	r.closeDomain(d)
}

// impliedDomain takes [1,1,2,2] as the images of 1 to 4. A list with a 0 may count from 0, so it implies nothing.
func (r *reader) impliedDomain(fields map[string]field) {
	for _, key := range []string{"f", "h"} {
		f := fields[key]
		text := strings.TrimSpace(r.text(f))
		rest, named := strings.CutPrefix(text, "Transformation")
		if !named && (!strings.HasPrefix(rest, "[") || !numberList.MatchString(rest)) {
			continue
		}
		list := r.flatList(f)
		if len(list) > 0 && (named || repeats(list)) && !slices.Contains(list, "0") {
			r.declareRange([]string{"1"}, strconv.Itoa(len(list)), f.start)
			r.note("The list under " + key + " is read as its values at 1 to " + grouped(len(list)) + ", as in GAP.")
			r.closeDomain(&domain{key: "the list under " + key, tabulated: true})
			return
		}
	}
}

func (r *reader) closeDomain(d *domain) {
	r.domain = d
	d.size = len(r.elements)
	for _, name := range r.doc.Problem.Names {
		if !isDigit(rune(name[0])) {
			d.numbers = nil
			return
		}
		d.numbers = append(d.numbers, wholeNumber(name))
	}
}

// wholeNumber reads digits with an optional minus sign. Its size is huge at most.
func wholeNumber(text string) int {
	digits, negative := strings.CutPrefix(text, "-")
	s := scanner{src: digits, end: len(digits)}
	n, _ := s.number()
	if negative {
		return -n
	}
	return n
}

// declareRange declares the progression with the given first terms and last term, if it is within the limit.
func (r *reader) declareRange(terms []string, lastTerm string, start int) {
	first, last, step := wholeNumber(terms[0]), wholeNumber(lastTerm), 1
	if len(terms) > 1 {
		step = wholeNumber(terms[1]) - first
	}
	even := step > 0 && (last-first)%step == 0 && wholeNumber(terms[len(terms)-1]) <= last
	for i, term := range terms {
		even = even && wholeNumber(term) == first+i*step
	}
	switch {
	case first < 0:
		r.fail(start, r.pos, "an element cannot be negative: start from 0, and shift the formulas")
	case step > 0 && (last-first)/step >= r.limits.Elements:
		r.tooManyElements(start)
	case !even || last == huge:
		r.fail(start, r.pos, "a range rises in equal steps to its last number, as in 0..5 or {0, 2, …, 10}")
	}
	for n := first; n <= last; n += step {
		r.declare(strconv.Itoa(n), start)
	}
}

func (r *reader) declareOnce(name string, start int) {
	if _, known := r.elements[name]; known {
		r.blame(start, r.pos, excerpt(name), "is listed twice among the elements")
	}
	r.declare(name, start)
}
