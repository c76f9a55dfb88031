package notation_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"meander/core/notation"
)

// numbered writes a piece of text for each number from 1 to 400,000.
func numbered(format string) string {
	var b strings.Builder
	for i := range 400_000 {
		fmt.Fprintf(&b, format, i+1)
	}
	return b.String()
}

func TestLargeTextsAreRefusedInLittleMemory(t *testing.T) {
	// The limits are a twentieth of the command's, and so is the memory that is allowed.
	limits := notation.Limits{Letters: 100_000, Elements: 5_000, Depth: 1000, Bytes: 32 << 20}
	const letters, elements, n = "100,000 letters", "5,000 elements", 400_000
	for _, c := range []struct{ text, limit string }{
		{board + strings.Repeat("a b^-1 ", n), letters},
		{board + strings.Repeat("a^{-1}\n", n), letters},
		{"w := " + strings.Repeat("0*1^(-1)*", n) + "\nf: 0 1\nh: 0 1", letters},
		{board + strings.Repeat("(", 4*n), "signs in a row"},
		{"element,f,h,remark\n" + numbered("a%d,0,1,x\n"), elements},
		{"board:\n" + numbered("a%[1]d b%[1]d\n"), elements},
		{"h: a\nf: " + numbered("(%d,0) "), elements},
		{numbered("f(a%[1]d) = 0\n"), elements},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := notation.Parse(c.text, limits)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), c.limit) || used > 15<<20 {
			t.Errorf("%.50q: %v after %d bytes", c.text, err, used)
		}
	}
}

func TestLargeTextsAtTheLimitsAreRead(t *testing.T) {
	p := fullBoard(2, 250)
	limits := notation.Limits{Letters: len(p.Word), Elements: len(p.Names), Depth: 2, Bytes: 2 << 20}
	comment := "\n# " + strings.Repeat("x", notation.PageLimits().Bytes)
	texts := []string{
		"f: (0,1) 2\nh: 2\nword: " + strings.Repeat("(0,1)^{-1} 2^(-1) ", 250),
		"F := FreeGroup(2);\nf := [[F.1, F.2]];\nh := [[F.1]];\nw := " + strings.Repeat("F.1^-1*F.2*", 249) + "F.1*F.2;",
		"word: " + notation.FormatWord(p.Word, p.Names) + "\n" + asTable(separatedBy("\t"))(p),
	}
	for _, form := range boardForms {
		texts = append(texts, form.textOf(p))
	}
	for _, text := range texts {
		if _, err := notation.Parse(text+comment, limits); err != nil {
			t.Errorf("%.50q: %v", text, err)
		}
	}
}
