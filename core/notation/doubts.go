package notation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// doubt looks at the problem that has been read, whatever its form, and
// notes each way in which it is unlikely to be the one that was meant.
func (r *reader) doubt(f, h *function) {
	p := r.doc.Problem
	used := map[core.Element]bool{}
	for _, l := range p.Word {
		used[l.Element] = true
	}
	isUsed := func(e core.Element) bool { return used[e] }
	if words := r.strayWords(isUsed); words != "" {
		r.note("The elements are read as including " + words + ", which the word does not use. Delete anything that is not an element.")
	}
	for i, border := range r.borders {
		if len(p.Word) > 0 && len(border) > 0 && !slices.ContainsFunc(border, isUsed) {
			r.note("The board's first " + [2]string{"row", "column"}[i] + " is read as elements, but the word uses none of them. If it holds headings, delete it.")
		}
	}
	for _, both := range [][2]*function{{f, h}, {h, f}} {
		r.doubtValues(both[0])
		r.doubtSigns(both[0].tokens.TrimRight(";"))
		r.doubtGaps(both[0])
		r.doubtOmission(both[0], both[1])
	}
}

var (
	conjunctions = strings.Fields("and or und et")
	totals       = strings.Fields("sum sums subtotal count mean average summe gesamt ergebnis gesamtergebnis somme suma soma somma totale totaal summa итого всего 合計 合计")
	twoLetters   = regexp.MustCompile(`\pL\pL`)
)

// strayWords lists the first few unused names that look like the writer's own words: a conjunction
// or a total anywhere, and any word among short names. Among a and b, the name ab is a product and no word.
func (r *reader) strayWords(isUsed func(core.Element) bool) string {
	var strays, words []string
	amongShort := true
	for e, name := range r.doc.Problem.Names {
		isWord := twoLetters.MatchString(name) && strings.ContainsFunc(name, func(c rune) bool { return unicode.IsLetter(c) && !r.areElements([]string{string(c)}) })
		switch {
		case isUsed(core.Element(e)):
			amongShort = amongShort && !isWord
		case slices.Contains(conjunctions, name) || slices.Contains(totals, strings.ToLower(name)) || name == "Σ":
			strays = append(strays, name)
		case isWord:
			words = append(words, name)
		}
	}
	if amongShort && 3*len(words) <= 2*len(r.elements) {
		strays = append(strays, words...)
	}
	return join(strays[:min(len(strays), 4)], " and ", func(name string) string { return "“" + excerpt(name) + "”" })
}

// doubtValues notes values that differ only in case.
func (r *reader) doubtValues(fn *function) {
	first := map[string]string{}
	for _, value := range fn.labels {
		folded := strings.ToLower(value)
		if other := first[folded]; other != "" {
			r.note("“" + excerpt(other) + "” and “" + excerpt(value) + "” are read as two values of " + fn.key + ", though they differ only in case.")
			return
		}
		first[folded] = value
	}
}

// doubtSigns notes signs that do not belong together, since one of them may be a slip.
func (r *reader) doubtSigns(tokens lex.Tokens) {
	isMixed := tokens.Has("|") && tokens.Has(";", "&")
	for i, t := range tokens {
		isMixed = isMixed || t.Is(",") && (tokens.At(i-1).Is("|", ";", "&") || tokens.At(i+1).Is("|", ";", "&", lex.Tab))
	}
	if isMixed {
		r.note("The separators are mixed. A comma is read as joining two elements, and any other separator outside brackets as parting them.")
	} else if tokens.Has(arrows...) && tokens.Has("=") {
		r.note("Arrows and equations are mixed. Each is read as giving the value of an element.")
	}
}

// doubtGaps notes a fibre that has a gap at which its writer may have meant it to end.
func (r *reader) doubtGaps(fn *function) {
	for _, fibre := range fn.fibres {
		mixed := slices.ContainsFunc(fibre[1:], func(e core.Element) bool { return fn.gaps[e] != fn.gaps[fibre[1]] })
		wide := fn.hasGap(fibre, lex.Break) || len(fn.fibres) == 1 && fn.hasGap(fibre, lex.Wide)
		if len(fn.fibreOf) == 0 && (mixed || wide) {
			r.note("In " + fn.key + ", the fibre of " + r.nameOf(fibre[0]) + " is read as going on as far as " + r.nameOf(fibre[len(fibre)-1]) +
				", past every gap. To end a fibre, write | outside any brackets.")
			return
		}
	}
}

// doubtOmission notes an element that a function leaves out, if it gives values to the rest or names one that the other leaves out.
func (r *reader) doubtOmission(fn, other *function) {
	onlyIn := func(in, notIn *function) int {
		return slices.IndexFunc(r.doc.Problem.Names, func(name string) bool { return in.placed[r.elements[name]] && !notIn.placed[r.elements[name]] })
	}
	if e := onlyIn(other, fn); e >= 0 && (len(fn.fibreOf) > 0 || onlyIn(fn, other) >= 0) {
		r.note("Only " + other.key + " names " + r.nameOf(core.Element(e)) + ", so it is read as alone in its fibre of " + fn.key + ". Is it misspelt?")
	}
}
