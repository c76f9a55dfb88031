package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const (
	square = "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1\n"
	table  = "element,f,h\na,0,0\nb,0,1\nc,1,1\nd,1,0\n"
	pairs  = "f: (0,0) (0,1) | x_{1,0} x_{1,1}\nh: (0,0) x_{1,0} | (0,1) x_{1,1}\nword: (0,0) (0,1)^-1 x_{1,1} x_{1,0}^-1"
	cases  = "../../core/testdata/"
)

func meander(stdin string, args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(args, strings.NewReader(stdin), &out, &errs)
	return out.String(), errs.String(), status
}

func TestJSON(t *testing.T) {
	for problem, want := range map[string]string{
		"f: a b\nh: a b\nword: a b^-1": `{"version": 1, "verdict": "symmetric", "commute": true, "word": [["a", 1], ["b", -1]],
			"squares": [{"a": "a", "b": "b", "c": "a", "d": "a", "sign": 1}]}`,
		"f: a b\nh: a | b\nword: a b^-1": `{"version": 1, "verdict": "not-in-kernels", "commute": true, "word": [["a", 1], ["b", -1]],
			"imageF": [], "imageH": [["h1", 1], ["h2", -1]]}`,
		"f:\nh:\nword:": `{"version": 1, "verdict": "symmetric", "commute": true, "word": [], "squares": []}`,
		"#example=hexagon&w=a/b*c/d*p/q": `{"version": 1, "verdict": "not-symmetric", "commute": false, "weights": {"a": 1},
			"word": [["a", 1], ["b", -1], ["c", 1], ["d", -1], ["p", 1], ["q", -1]]}`,
	} {
		out, _, status := meander(problem, "rewrite", "--format", "json", "-")
		var got, wanted any
		if json.Unmarshal([]byte(out), &got) != nil || json.Unmarshal([]byte(want), &wanted) != nil || status != 0 || !cmp.Equal(got, wanted) {
			t.Errorf("%q: status %d\n%s", problem, status, out)
		}
	}
}

func TestOutputs(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"", "rewrite " + cases + "paper.txt", "g_c: a7 b2 w^-1 w b2^-1 b7^-1 b7\ng_d: z a2 a2^-1 z'' z''^-1 z^-1 a7\n"},
		{"", "rewrite " + cases + "hexagon.txt", "verdict: not-symmetric\ncommute: false\nword: a b^-1 c d^-1 p q^-1\nweight of a: 1\n"},
		{"", "rewrite " + cases + "one-kernel.txt", "image under f: ∅\nimage under h: h1 h2 h1^-1 h2^-1 h1 h2^-1\n"},
		{"#example=stuck", "rewrite -", "missing corner: row f1, column h2\nThis settles nothing"},
		{"#example=stuck", "rewrite - --format=json", `"corner": {"row": "f1", "column": "h2"}`},
		{square, "rewrite --format latex -", `g_a g_b^{-1} g_c g_d^{-1}`},
		{square, "link -", "index.html#v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end\n"},
		{square, "link --base https://example.org/m/ --step copy.2 -", "https://example.org/m/#v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end&step=copy.2\n"},
		{square, "figure --step loops.2 -", "&amp;step=loops.2</meander-link>"},
		{square, "figure --format tikz -", "% index.html#v=1&until=end&f=a,b;c,d"},
		{"", "rewrite index.html#v=1&f=f1,f2&h=f1|f2&w=f1", "image under f: F1\n"},
		{"#example=stuck", "rewrite -", "try meander decide"},
		{"#example=stuck", "decide -", "verdict: not-symmetric\ncommute: false\nholes: Z\n"},
		{"#example=projective", "decide --format json -", `"holes": [2],`},
		{"#example=projective", "decide --format json -", "\"modulus\": 2,\n  \"position\": 1\n}"},
		{square, "decide --format json -", `"squares": [{"a": "a", "b": "b", "c": "c", "d": "d", "sign": 1}],` + "\n  \"fewest\": true"},
		{"#example=hexagon&w=a/b*c/d*p/q*q/p*d/c*b/a", "decide -", "squares: 0, the fewest possible"},
		{"#example=meander&zoom=2&at=0.3", "figure -", "&amp;zoom=2.00&amp;at=0.30000</meander-link>"},
		{"#example=tour&push=1&pushes=f3:b:c", "figure -", "now runs from b to c"},
		{"#lesson=5", "embed --plain -", `<iframe src="index.html#v=1&amp;lesson=5&amp;embed=1" title="Meander: A push makes a square"`},
		{square, "embed --step loops.2 --no-board -", `step=loops.2&amp;theme=light&amp;embed=1&amp;board=0"`},
		{"#example=paper", "figure --format beamer --step loops -", `\only<15->{`},
		{"example=square", "link -", "#v=1&until=end&title=One%20square&f=a,b;c,d"},
		{"", "link #step=copy&example=square", "&step=copy\n"},
		{"", "--version", "format version 1, commit "},
		{"f: ℵ ℶ | ℷ ℸ\nh: ℵ ℸ | ℶ ℷ\nword: ℵ ℶ^-1 ℷ ℸ^-1", "decide -", "word: א\u200e ב\u200e^-1 ג\u200e ד\u200e^-1\n"},
		{"", "--help", "Usage:"},
		{table, "rewrite --word aBcD -", "verdict: symmetric\ncommute: true\nword: a b^-1 c d^-1\n"},
		{square, "decide --word a -", "verdict: not-in-kernels"},
		{square, "rewrite --word= -", "word: ∅"},
		{square + "loops: 2", "link --word dCbA -", "&w=d/c.b/a&end"},
		{"A: 0..5\nf(n) = n mod 2\nh: n mod 3\nword: 0 2^-1 5 3^-1", "decide -", "squares: 1, the fewest possible"},
		{pairs, "decide -", "squares: 1, the fewest possible"},
		{table, "figure --word aBcD -", "w=a/b.c/d"},
		{table, "embed --word aBcD -", "w=a/b.c/d"},
		{pairs, "rewrite --format json -", `["(0,1)", -1]`},
		{pairs, "rewrite --format gap -", `["(0,0)", "(0,1)", "x_{1,0}", "x_{1,1}"]`},
		{pairs, "rewrite --format latex -", `(0,1)^{-1}\,\allowbreak x_{1,1}\,`},
		{pairs, "figure --format tikz -", `x_{1,0}`},
	} {
		if out, errs, status := meander(c.stdin, strings.Fields(c.args)...); status != 0 || !strings.Contains(out, c.want) {
			t.Errorf("%s: status %d, %s\n%.600s", c.args, status, errs, out)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"f: a\nh: a\nword: a x", "rewrite -", "-:3:9: x is not an element"},
		{"f: a\nh: a\nword: a^2000001", "rewrite -", "-:3:8: the word is longer than the limit of 2,000,000 letters"},
		{"f: a\nh: a\nword: a^10001", "figure -", "-:3:8: the word is longer than the limit of 10,000 letters"},
		{"<svg></svg>", "rewrite -", "-:1:1: this SVG carries no problem"},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x00", "rewrite -", "-:1:1: this is not a text file"},
		{"", "rewrite absent.txt", "absent.txt:1:1: cannot be read: "},
		{square, "figure --step end -", `meander: there is no such step as "end"`},
		{square, "rewrite --format svg -", `meander: invalid value "svg" for flag -format: the formats are text, json, gap, latex`},
		{"", "rewrite", "meander: give one FILE"},
		{"f: a\nh: a\nword: x", "embed --name block -", "block:3:7: x is not"},
		{"#example=square&w=(a/b.c/d)^60", "figure --format beamer --step copy -", "meander: the chapter copy has 242 steps, past the limit of 100"},
		{"f: a\nh: a\nword: a^200001", "rewrite --format latex -", "meander: the word has 200,001 letters, past the limit of 200,000"},
		{"f: a\nh: a\nword: a^1000001", "decide --format gap -", "meander: the word has 1,000,001 letters, past the limit of 1,000,000"},
		{"#example=paper&w=(a1/b1.u2/a6)^12", "figure --format beamer --step copy -", "meander: the chapter copy takes "},
		{table, "rewrite -", "-:5:6: word is missing: add a line such as “word: a b^-1”, or give it with --word"},
		{table, "rewrite --word ax -", "--word:1:2: x is not an element"},
		{"#lesson=5", "link --word a -", "--word:1:1: this is for one problem"},
		{"", "draw x", `meander: "draw" is not a command`},
	} {
		if out, errs, status := meander(c.stdin, strings.Fields(c.args)...); status != 2 || out != "" || !strings.HasPrefix(errs, c.want) {
			t.Errorf("%s: status %d, %s", c.args, status, errs)
		}
	}
}

func TestAStepThatTheWordDoesNotReachGetsANote(t *testing.T) {
	for _, command := range []string{"figure", "embed", "link"} {
		if out, errs, status := meander("f: a b\nh: a b\nword: a", command, "--step", "loops.2", "-"); status != 0 || out == "" ||
			!strings.HasPrefix(errs, "-: note: the proof does not reach loops") {
			t.Errorf("%s: status %d, %s", command, status, errs)
		}
		if _, errs, _ := meander(square, command, "--step", "loops.2", "-"); errs != "" {
			t.Error(command, errs)
		}
	}
}

func TestATextReportOpensWithTheBoardAsItWasRead(t *testing.T) {
	for _, command := range []string{"rewrite", "decide"} {
		for text, want := range map[string]string{
			"f: a b, c d, p q\nh: b c, d p, q a\nword: a b^-1 c d^-1 p q^-1": "f: a b | c d | p q\nh: b c | d p | q a\nverdict: not-symmetric\n",
			"A: 0..5\nf(n) = n mod 2\nh: n mod 3\nword: 0 2^-1 5 3^-1":       "f: 0 2 4 | 1 3 5\nh: 0 3 | 1 4 | 2 5\nverdict: symmetric\n",
		} {
			if out, errs, _ := meander(text, command, "-"); !strings.HasPrefix(out, want) {
				t.Errorf("%s: %s%s", command, errs, out)
			}
		}
	}
}

func TestAFigureHonoursItsLinksBoardAndTheme(t *testing.T) {
	byLink, _, _ := meander("#example=square&board=0&theme=dark", "figure", "-")
	byFlags, _, _ := meander("#example=square", "figure", "--no-board", "--theme", "dark", "-")
	if plain, _, _ := meander("#example=square", "figure", "-"); byLink != byFlags || byLink == plain {
		t.Error("the link's keys were ignored")
	}
}

func TestTheOutputFilesEndingChoosesTheFormat(t *testing.T) {
	dir := t.TempDir()
	for _, c := range []struct{ args, file, want string }{
		{"rewrite", "a.json", "{"},
		{"rewrite", "plain", "f: a b"},
		{"decide", "a.g", "#"},
		{"figure", "a.PNG", "\x89PNG"},
		{"figure", "a.tex", `\begin{tikzpicture}`},
		{"figure --format beamer", "b.tex", "% Drawn"},
		{"embed", "a.html", "<iframe"},
		{"link", "a.url", "index.html#"},
	} {
		path := filepath.Join(dir, c.file)
		out, errs, status := meander(square, append(strings.Fields(c.args), "-", "-o", path)...)
		if written, _ := os.ReadFile(path); status != 0 || out+errs != "" || !strings.HasPrefix(string(written), c.want) {
			t.Errorf("%s -o %s: status %d, %s%.40q", c.args, c.file, status, errs, written)
		}
	}
}

func TestAFailureLeavesTheOutputFileAsItWas(t *testing.T) {
	dir := t.TempDir()
	for _, c := range []struct{ stdin, file, want string }{
		{"f: a\nh: a\nword: x", "a.svg", "x is not an element"},
		{square, "a.pdf", ".pdf is not an ending that this command writes"},
	} {
		path := filepath.Join(dir, c.file)
		if err := os.WriteFile(path, []byte("old"), 0o644); err != nil {
			t.Fatal(err)
		}
		_, errs, status := meander(c.stdin, "figure", "-o", path, "-")
		if kept, _ := os.ReadFile(path); status != 2 || !strings.Contains(errs, c.want) || string(kept) != "old" {
			t.Errorf("%s: status %d, %.100s, %.20q", c.file, status, errs, kept)
		}
	}
	if _, errs, status := meander(square, "figure", "-o", filepath.Join(dir, "absent", "a.svg"), "-"); status != 1 {
		t.Error(status, errs)
	}
}

func TestAnExerciseOnALargeBoardShowsThePartThatItNeeds(t *testing.T) {
	const board = "A: 0..1331\nf(n) = n mod 36\nh(n) = n mod 37\nword: 0 36^-1 73 37^-1"
	for _, ask := range []string{"pair", "table", "decide"} {
		for _, format := range []string{"tikz", "slide"} {
			out, errs, _ := meander(board, "figure", "--ask", ask, "--format", format, "-")
			bare, _, _ := meander(board, "figure", "--ask", ask, "--format", format, "--no-board", "-")
			for _, name := range []string{"73", "37"} {
				if label := "{$" + name + "$}"; strings.Count(out, label) <= strings.Count(bare, label) {
					t.Errorf("%s as %s: the board lacks %s. %s", ask, format, name, errs)
				}
			}
			if strings.Contains(out, "{$500$}") || !strings.Contains(out, "Only the part") {
				t.Errorf("%s as %s: the board is not cut down, or does not say so", ask, format)
			}
		}
	}
}
