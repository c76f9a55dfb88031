package report_test

import (
	"encoding/json"
	"slices"
	"testing"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/report"
)

func TestADecisionGivesAFailingWordExactlyWhenThereIsAHole(t *testing.T) {
	for name, hole := range map[string]bool{"square": false, "corner": false, "hexagon": true, "levels": true, "projective": true} {
		e, _ := examples.Named(name)
		p := e.Problem
		p.Word = nil
		r, _ := core.Rewrite(p)
		d, _ := core.Decide(p)
		var got struct{ Failing [][2]any }
		if err := json.Unmarshal([]byte(report.Decided(p, r, d).JSON()), &got); err != nil {
			t.Fatal(err)
		}
		for _, letter := range got.Failing {
			element, _ := letter[0].(string)
			sign, _ := letter[1].(float64)
			p.Word = append(p.Word, core.Letter{Element: core.Element(slices.Index(p.Names, element)), Sign: int8(sign)})
		}
		if d, err := core.Decide(p); err != nil || (got.Failing != nil) != hole || (d.Verdict == core.NotSymmetric) != hole {
			t.Error(name, got.Failing, err)
		}
	}
}
