package main

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"
)

const quotedNames = `f: "-1" "<b>&" "r^2'" "]]>--" | "a:b,c" "\end{x}" "$%#_{" "^^M~\"
h: "-1" "\end{x}" "r^2'" "^^M~\" | "<b>&" "a:b,c" "]]>--" "$%#_{"
rows: "$\" "r^2"
word: "-1" "<b>&"^-1 "a:b,c" "\end{x}"^-1 "r^2'" "]]>--"^-1 "$%#_{" "^^M~\"^-1`

func TestQuotedNamesStayText(t *testing.T) {
	write := func(input string, args ...string) string {
		out, errs, status := meander(input, append(args, "-")...)
		if status != 0 {
			t.Fatal(args, errs)
		}
		return out
	}
	var report struct{ Word [][2]any }
	if err := json.Unmarshal([]byte(write(quotedNames, "rewrite", "--format", "json")), &report); err != nil || report.Word[3][0] != `\end{x}` {
		t.Error(report, err)
	}
	svg := write(quotedNames, "figure", "--format", "svg", "--step", "result")
	if err := xml.Unmarshal([]byte(svg), new(any)); err != nil || strings.Contains(svg, "<b>") {
		t.Error("the SVG holds a name as markup:", err)
	}
	for _, carrier := range []string{svg, write(quotedNames, "link")} {
		if got, want := write(carrier, "rewrite"), write(quotedNames, "rewrite"); got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
	if head := write(quotedNames, "figure", "--for-filter=x"); !strings.Contains(head, "\nelement $%#_{\n") {
		t.Errorf("%.600s", head)
	}
}
