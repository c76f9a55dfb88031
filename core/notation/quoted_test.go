package notation_test

import (
	"strings"
	"testing"

	"meander/core/notation"
)

var groupNames = []string{"-1", "-i", "r^2", "x*y", "(1,3)(2,4)", "a^-1", "<b>&", "a:b;c|d,e", "#$%", `\end{x}`, "[", "->", "."}

func TestQuotedNamesAreReadInEveryForm(t *testing.T) {
	for _, form := range boardForms {
		t.Run(form.name, func(t *testing.T) {
			for first := range groupNames {
				p := fullBoard(2, 2)
				typed := p
				typed.Names = nil
				for e := range p.Names {
					p.Names[e] = groupNames[(first+e)%len(groupNames)]
					typed.Names = append(typed.Names, `"`+p.Names[e]+`"`)
				}
				text := form.write(typed) + "\nword: " + strings.Join(typed.Names, " ")
				doc, err := notation.Parse(text, page)
				if err != nil || essence(doc.Problem) != essence(p) {
					t.Fatalf("%s\nis read as\n%s%v", text, notation.Format(doc.Problem), err)
				}
				roundTrip(t, doc.Problem)
			}
		})
	}
}

func TestQuotesAreWrittenOnlyWhereTheyAreNeeded(t *testing.T) {
	const want = `f: x1 "r^2"⏎h: x1 | "r^2"⏎rows: -1⏎columns: "a*b" 0⏎word: x1 "r^2"^-1⏎`
	for _, text := range []string{
		`f: "x_1" -> "-1", “r^2” -> -1⏎h: 'x1' -> 'a*b', 'r^2' -> "0"⏎word: "x1"/"r^2"`,
		`"element","f(x)","h(x)"⏎"x1","-1.0","a*b"⏎"""r^2""","-1","0"⏎"word","x1 ""r^2""^-1"`,
	} {
		doc, err := notation.Parse(lines(text), page)
		if got := notation.Format(doc.Problem); err != nil || got != lines(want) {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
	if name, err := notation.ParseName(`"r^2"`); name != "r^2" || err != nil {
		t.Error(name, err)
	}
	if _, err := notation.ParseName("r^2"); err == nil || !strings.Contains(err.Error(), `"r^2"`) {
		t.Error(err)
	}
}

func TestTheAdviceOnQuotesGivesTheWholeName(t *testing.T) {
	for _, name := range []string{"1.5", "-1.5", "1.2.3", "a.b", "x1.y", "r^2", "a*b*c*d*p*q*r*s*t*u*v*x*y*z*a*b"} {
		for _, form := range []string{"f: NAME c⏎h: c NAME⏎word: c", "f: c NAME⏎h: c NAME⏎word: c", "f: {c}, {NAME}⏎h: {c, NAME}⏎word: c",
			"f: NAME -> 0, c -> 0⏎h: NAME -> 0, c -> 1⏎word: c", `f: c "` + name + `"⏎h: c "` + name + `"⏎word: c NAME`} {
			text := lines(strings.ReplaceAll(form, "NAME", name))
			_, err := notation.Parse(text, page)
			if err == nil || !strings.Contains(err.Error(), `as in "`+name+`".`) {
				t.Errorf("%q: %v", text, err)
			}
			if _, err := notation.Parse(lines(strings.ReplaceAll(form, "NAME", `"`+name+`"`)), page); err != nil {
				t.Errorf("%q is refused after taking the advice: %v", text, err)
			}
		}
	}
}
