package notation_test

import (
	"encoding/binary"
	"errors"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/testing/gen"
)

const board = "f: a b | c d\nh: a d | b c\nword: "

var page = notation.PageLimits()

func table(t testing.TB, name string) (rows [][]string) {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimRight(string(data), "\n"), "\n")[1:] {
		row := strings.Split(line, "\t")
		row[0] = strings.NewReplacer(`\\`, `\`, `\n`, "\n").Replace(row[0])
		rows = append(rows, row)
	}
	return rows
}

func TestSpellings(t *testing.T) {
	rows := table(t, "spellings.tsv")
	for text, want := range map[string]string{
		`\left(a b^{-1}\right)^{2}.`:  "a b^-1 a b^-1",
		`\(a \times b^{-1}\)`:         "a b^-1",
		"𝑎𝑏−1 𝑐𝑑−1":                   "a b^-1 c d^-1",
		"a² b⁻² c⁺¹":                  "a a b^-1 b^-1 c",
		"a ^ - 2":                     "a^-1 a^-1",
		"a.b^(+1)":                    "a b",
		"a^(b*c)":                     "c^-1 b^-1 a b c",
		"[[a,b],c]^-1":                "c^-1 b^-1 a^-1 b a c a^-1 b^-1 a b",
		"[a b]^-1":                    "b^-1 a^-1",
		"a/(b c)/d^2;;":               "a c^-1 b^-1 d^-1 d^-1",
		"a\tb\u00a0c\u200b # comment": "a b c",
		"a\n  # comment\n  b":         "a b",
		"<identity>":                  "",
		"1^99999999999999999999 ()":   "",
		"((a b)^-1 c)^-2":             "c^-1 a b c^-1 a b",
	} {
		rows = append(rows, []string{board + text, want})
	}
	rows = append(rows,
		[]string{"f: é\nh: e\u0301\nword: e\u0301É", "é é^-1"},
		[]string{"f: a3 a\rh: a3\rword: a^{-1}_3 A_3", "a3^-1 a3^-1"},
		[]string{"f: z' z1'\r\nh: z'\r\nword: z^{\\prime} z'_1 z_1^\\prime", "z' z1' z1'"},
		[]string{"f = [['a', 'b1'], [\"c\"]]\nh = {'a': 0, 'b1': 1, 'c': -1}\nw = ab1c", "a b1 c"},
		[]string{`f: \{a, b\}` + "\n" + `h: a, b \mapsto 0` + "\ngap> w := a*b;", "a b"},
		[]string{"f: red e\nh: red\nword: \\mathit{red}e", "red e"},
		[]string{"f: z' a1''\nh: z'\nword: z^{\\prime -1}a_1^{\\prime\\prime 2} z^{\\prime}", "z'^-1 a1'' a1'' z'"},
		[]string{"f: a b ab\nh: a\nword: ab ba", "ab b a"},
	)
	for _, row := range rows {
		doc, err := notation.Parse(row[0], page)
		if got := notation.FormatWord(doc.Problem.Word, doc.Problem.Names); err != nil || got != row[1] {
			t.Errorf("%q: got %q, %v; want %q", row[0], got, err, row[1])
		}
	}
}

func TestFunctionsGivenByValues(t *testing.T) {
	const want = "f: a b | c\nh: a c | b\nrows: 0 1\ncolumns: x y\nword: a\n"
	for _, text := range []string{
		"f := [ a, b, c ] -> [ 0, 0,\n 1 ];\nh: {a, c} -> x, {b} -> y\nword: a",
		"f: f(a) = f(b) = 0, f(c) = 1\nh(a)=x\n$h(b) = y$; h(c)=x\nword: a",
	} {
		if doc, err := notation.Parse(text, page); err != nil || notation.Format(doc.Problem) != want {
			t.Errorf("%q: %v\n%s", text, err, notation.Format(doc.Problem))
		}
	}
}

func TestMistakes(t *testing.T) {
	const canonical = "write the fibres as in “f: a b | c d” and “h: a d | b c”, and then “word: a b^-1 c d^-1”, each on its own line"
	const long = "the word is longer than the limit of 10,000 letters"
	want := []string{
		"3:9: x is not an element: add it to f or h",
		"3:9: this bracket ( is not closed",
		"3:8: the exponent is missing after this ^",
		"3:9: exponents are whole numbers",
		"3:10: two exponents in a row are ambiguous: use brackets, as in (a^b)^c or a^(b^c)",
		"3:8: the + sign has no meaning in a free group: write a product as a b, and an inverse as a^-1",
		"3:8: " + long,
		"3:20: " + long,
		"1:10: a is in two fibres of f, but a function gives it one value",
		"2:13: h is missing: add a line such as “h: a d | b c”",
		"2:1: f is given twice",
		"3:7: abab can be split into names in more than one way: put spaces between them",
		`1:6: <b> is not understood. If it is one name, put it in quotes, as in "<b>". Otherwise ` + canonical,
	}
	cases := map[string]string{
		board + "abxd":                     "3:9: x is not an element: add it to f or h",
		board + "a'":                       "3:7: a' is not an element, and a prime is never an inverse: write an inverse as a^-1",
		board + "a^bc":                     "3:8: it is ambiguous how much of this is the exponent: use brackets or a space",
		board + "a/bc":                     "3:9: it is ambiguous how much this divides by: use brackets",
		board + "[a,b,c]":                  "3:7: a commutator has two entries, as in [a, b] or [[a, b], c]",
		board + "a^(1/2)":                  "3:9: exponents are whole numbers",
		board + "a b)":                     "3:10: this ) closes no bracket",
		board + "a*":                       "3:8: a letter is missing after this sign",
		board + "a\nauthor: me":            "4:1: author is not a key: the main keys are title, f, h and word",
		board + "a\npair-h: 1 2":           "4:11: an arc is two positions, as in 1-6",
		board + strings.Repeat("(", 1001):  "3:1007: brackets are nested deeper than the limit of 1,000",
		board + strings.Repeat("q", 5000):  "3:7: " + strings.Repeat("q", 64) + "… is not an element: add it to f or h",
		board + strings.Repeat(" ", 1<<20): "1:1: the text is longer than the limit of 1 MB",
		"f: red blue\nh: red\nword: bleu":  "3:7: bleu is not an element: add it to f or h, or did you mean blue?",
		"f: 1 2\nh: 1 2\nword: 12":         "3:7: 12 is not an element: add it to f or h, or did you mean 1?",
		"f: α\nh: α\nword: alpha":          "3:7: alpha is not an element: add it to f or h, or did you mean α?",
		"f: a b\ng: a | b\nword: a":        "3:1: word is given twice (g means the word, and the second function is h)",
		"f: [a, b] -> [0]\nh: a\nword:":    "1:11: the list after this arrow needs one value for each element before it, and then a ]",
		"f: f(a) 1\nh: a\nword:":           "1:9: a value is given as in f(a) = 1",
		"f: {a, b\nh: a\nword:":            "1:4: this bracket is not closed",
		"f: a -> 0, b\nh: a\nword:":        "1:4: b has no value under f: give every element an arrow, or none",
		notation.Format(gen.Long(21, 0)):   "1:1934: there are more elements than the limit of 400",
	}
	rows := table(t, "mistakes.tsv")
	if len(rows) != len(want) {
		t.Fatal("each row of mistakes.tsv needs its message here")
	}
	for i, row := range rows {
		cases[row[0]] = want[i]
	}
	for text, want := range cases {
		if _, err := notation.Parse(text, page); err == nil || err.Error() != want {
			t.Errorf("%.80q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestUnknownNameIsOffered(t *testing.T) {
	_, err := notation.Parse(board+"a x_1^-1", page)
	if e := new(notation.Error); !errors.As(err, &e) || e.Unknown != "x1" || e.Length != 3 {
		t.Errorf("got %#v", err)
	}
}

func TestConventionsAreStated(t *testing.T) {
	if doc, _ := notation.Parse(board+"[a,b] a^b [c,d]", page); len(doc.Notes) != 2 {
		t.Error(doc.Notes)
	}
	if doc, _ := notation.Parse("f: red blue\nh: red bleu\nword:", page); !hasNoteWith(doc, "Only f names blue") || !hasNoteWith(doc, "Only h names bleu") {
		t.Error(doc.Notes)
	}
}

func TestHugeWordsAreRefusedInLittleMemory(t *testing.T) {
	for _, word := range []string{
		strings.Repeat("[", 900) + "a" + strings.Repeat(",b]", 900),
		strings.Repeat("(", 900) + "a" + strings.Repeat(")^9", 900),
		strings.Repeat("a^1999999 ", 1000),
		"a^18446744073709551617",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := notation.Parse(board+word, notation.CommandLimits())
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "2,000,000 letters") || used > 1<<20 {
			t.Errorf("%.20s: %v after %d bytes", word, err, used)
		}
	}
}

func TestEncodings(t *testing.T) {
	const text = "title: Café – “x”\nf: é b\nh: é | b\nword: é b^-1\n"
	wide := func(order binary.AppendByteOrder, s string) (data []byte) {
		for _, unit := range utf16.Encode([]rune(s)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
	for name, data := range map[string][]byte{
		"BOM":          []byte("\ufeff" + text),
		"UTF-16LE":     wide(binary.LittleEndian, "\ufeff"+text),
		"UTF-16BE":     wide(binary.BigEndian, "\ufeff"+text),
		"bare LE":      wide(binary.LittleEndian, text),
		"bare BE":      wide(binary.BigEndian, text),
		"Windows-1252": []byte("title: Caf\xe9 \x96 \x93x\x94\r\nf: \xe9\xa0b\r\nh: \xe9 | b\r\nword: \xe9 b^\x961\r\n"),
	} {
		decoded, note := notation.Decode(data)
		doc, err := notation.Parse(decoded, page)
		if got := notation.Format(doc.Problem); err != nil || got != text || (note != "") != (name == "Windows-1252") {
			t.Errorf("%s: %q, %v, %q", name, got, err, note)
		}
	}
}

func TestAStrayZeroIsNotUTF16(t *testing.T) {
	for _, text := range []string{"# a\x00\nf: a\nh: a\n", "# ab\x00\nf: a\nh: a\n", "f:\x00 a\nh: a\n", " f:\x00 a\nh: a\n"} {
		if got, _ := notation.Decode([]byte(text)); got != text {
			t.Errorf("%q was read as %q", text, got)
		}
	}
}

func TestLinks(t *testing.T) {
	const plain = "v=1&f=a,b|c,d&h=a,d|b,c&w=a*b^-1*c*d^-1"
	for _, link := range []string{
		plain,
		"https://example.org/index.html#" + plain + "&later=x",
		"#f=a%2Cb%7Cc%2Cd&%68=a,d|b,c&amp;w=a%20b%5E-1*c/d",
		"#v%3D1%26f%3Da,b|c,d%26h%3Da,d|b,c%26w%3DaBcD",
	} {
		f, err := notation.ParseLink(link, page)
		if got := notation.Link(f.Document.Problem); err != nil || got != "v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end" {
			t.Errorf("%s: %s, %v", link, got, err)
		}
	}
	for link, want := range map[string]string{
		"v=2&f=a&h=a&w=":                 "needs a newer Meander",
		"v=1&f=a,b&h=a,b&w=a*b%5":        "% code in word is incomplete",
		"v=1&f=a,b&h=a":                  "word is missing",
		"v=1&f=a&h=a&letters=100&w=a^99": "99 of 100 letters",
	} {
		if f, err := notation.ParseLink(link, page); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(f.Text, "f: a") {
			t.Errorf("%s: %v, leaving %q", link, err, f.Text)
		}
	}
}

// named describes a problem without reference to how its elements are numbered.
func named(p core.Problem) (parts []string) {
	for _, f := range []core.Fibres{p.F, p.H} {
		for _, fibre := range f {
			for _, e := range fibre {
				parts = append(parts, p.Names[e])
			}
			parts = append(parts, "|")
		}
	}
	for _, l := range p.Word {
		parts = append(parts, p.Names[l.Element], string(rune('1'+l.Sign)))
	}
	return parts
}

func roundTrip(t interface{ Fatalf(string, ...any) }, p core.Problem) {
	text, limits := notation.Format(p), notation.CommandLimits()
	doc, err := notation.Parse(text, limits)
	link, linkErr := notation.ParseLink("#"+notation.Link(p), limits)
	for _, back := range []core.Problem{doc.Problem, link.Document.Problem} {
		if err != nil || linkErr != nil || notation.Format(back) != text || strings.Join(named(back), " ") != strings.Join(named(p), " ") {
			t.Fatalf("%q came back as %q: %v, %v", text, notation.Format(back), err, linkErr)
		}
	}
}

func TestPrintingThenReadingGivesItBack(t *testing.T) {
	name := rapid.OneOf(
		rapid.StringMatching(`[abefhAB]{1,2}[0-9]?'{0,2}|[0-9]{1,2}|[αΩéжε字]{1,2}`),
		rapid.SampledFrom([]string{"Comm", "word", "title", "e", "1", "007", "(0,1)", "(a,b)", "(1,-1,x2)", "()", "x_{0,1}", "x", "board", "and", "lambda", "mod"}),
		rapid.SampledFrom([]string{"-1", "-i", "r^2", "a^-1", "x*y", "(1,3)(2,4)", "a/b", "a.b", "|", "#", "?", ".", "->", "f:", "'", "a,b", "(a", `\`, "%41", "$", "1a"}))
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Names = rapid.SliceOfNDistinct(name, len(p.Names), len(p.Names), rapid.ID).Draw(t, "names")
		p.Title = rapid.OneOf(rapid.String(), rapid.StringMatching(`[#&=%\\f: +\n]*`)).Draw(t, "title")
		p.Word = gen.Word(t, p, 50)
		if rapid.Bool().Draw(t, "extras") {
			p.RowLabels = make([]string, len(p.F))
			p.RowLabels[0] = name.Draw(t, "label")
			arc := []core.Arc{{Left: 0, Right: rapid.IntRange(1, 99).Draw(t, "right")}}
			p.Choices = core.Choices{PairF: arc, PairH: arc, Starts: []int{3, 0}, Corners: []core.Corner{{Position: 2}, {Position: 4}}}
		}
		roundTrip(t, p)
		link := notation.Link(p)
		if !plainLink.MatchString(link) {
			t.Fatal("other text could damage", link)
		}
		cut := link[:rapid.IntRange(len("v=1&until"), len(link)-1).Draw(t, "cut")]
		if _, err := notation.ParseLink(cut, page); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Fatal(cut, err)
		}
	})
}

var plainLink = regexp.MustCompile(`^[A-Za-z0-9&=%.,:;/-]*[a-z]$`)

func fuzz(f *testing.F, seed func(text string) string, read func(data []byte) (core.Problem, error)) {
	for _, row := range append(table(f, "spellings.tsv"), table(f, "mistakes.tsv")...) {
		f.Add([]byte(seed(row[0] + "\nrows: x\npair-h: 1-4\nloops: 2\ncorners: 1=a")))
		f.Add([]byte(seed(row[0])))
	}
	f.Add([]byte(seed("f: [a, z'] -> [0, 1]\nh: h(a) = h(z') = x\nword: z^{\\prime -1}a")))
	for _, c := range written {
		f.Add([]byte(seed(lines(c.text))))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := read(data)
		if e := new(notation.Error); err != nil && (!errors.As(err, &e) || e.Line < 1 || e.Column < 1 || len(e.Message) > 600) {
			t.Fatalf("a poor error: %v", err)
		}
		if err == nil {
			roundTrip(t, p)
			if _, err := core.Trace(p); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func FuzzText(f *testing.F) {
	fuzz(f, func(text string) string { return text }, func(data []byte) (core.Problem, error) {
		text, _ := notation.Decode(data)
		doc, err := notation.Parse(text, page)
		return doc.Problem, err
	})
}

func FuzzLink(f *testing.F) {
	fuzz(f, strings.NewReplacer("\n", "&", ": ", "=", "^", "%5E").Replace, func(data []byte) (core.Problem, error) {
		link, err := notation.ParseLink(string(data), page)
		return link.Document.Problem, err
	})
}

func TestAnErrorKnowsItsSentence(t *testing.T) {
	for text, want := range map[string]string{
		"f: the\nh: the\nword: no":    "no is not an element: add it to f or h.",
		"f: a a":                      "a is listed twice in one fibre of f.",
		"f: red\nh: red\nword: rod":   "rod is not an element: add it to f or h, or did you mean red?",
		"f: a\nh: a\nword: a^1.5":     "Exponents are whole numbers.",
		"f: a\nword: a\nf: a\nh: a\n": "f is given twice.",
	} {
		_, err := notation.Parse(text, page)
		if e := new(notation.Error); !errors.As(err, &e) || e.Sentence() != want {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAnUnknownNameCanBeAddedToEverySpellingOfF(t *testing.T) {
	for _, f := range []string{"f: a b", "f:", "F := [[a, b]];", "f(a) = 1\nf(b) = x", "gap> f = a -> 0, # note\n b -> 0 # note", "$f = \\{a\\}, \\{b\\}$"} {
		_, err := notation.Parse(f+"\nh: a b\nword: a x", page)
		e := new(notation.Error)
		if !errors.As(err, &e) {
			t.Fatalf("%q: %v", f, err)
		}
		doc, err := notation.Parse(e.WithUnknown, page)
		if p := doc.Problem; err != nil || len(p.Names) != 3 || !strings.Contains(notation.Format(p), "word: a x\n") {
			t.Errorf("%q: %v", e.WithUnknown, err)
		}
	}
}

func TestAFormulaIsToldApartFromASlip(t *testing.T) {
	for f, formula := range map[string]bool{
		"f(n) = n mod 2": true, "f(n) = n % 2": true, "f(x) = x^2": true, "f(x) = 2x": true, "f: n -> n + 1": true, "f(n) = floor(n/2)": true,
		"f: n ↦ n \\bmod 2": true, "f: a -> 0, b": false, "f(a) = 1, f(a) = 2": false, "f: a -> 0 b -> 1 c": false,
	} {
		_, err := notation.Parse(f+"\nh: a\nword: a", page)
		if err == nil || strings.Contains(err.Error(), "a formula needs whole numbers to act on") != formula {
			t.Errorf("%s: %v", f, err)
		}
	}
}

func TestATitleOrANameIsNotTakenForAnotherForm(t *testing.T) {
	const square = "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1\n"
	texts := []string{"f: FreeGroup b\nh: FreeGroup | b\nword: FreeGroup b\n"}
	for _, title := range []string{
		"FreeGroup", "FreeGroup(2), twice", "gap> F := FreeGroup(2);", "a := F.1;", "f(a) = 1", "element, f, h", "n mod 2", "Z/6",
	} {
		texts = append(texts, "title: "+title+"\n"+square)
	}
	for _, text := range texts {
		if doc, err := notation.Parse(text, page); err != nil || notation.Format(doc.Problem) != text {
			t.Errorf("%q was read as %q: %v", text, notation.Format(doc.Problem), err)
		}
	}
}
