package document

import (
	"strings"
	"testing"

	"meander/core/notation"
)

func TestAWordIsMadeUpOnlyIfNoneIsGiven(t *testing.T) {
	const board = "board:\na b\nd c\n"
	doc, err := SupplyWord(notation.Parse(board, notation.PageLimits()))
	if err != nil || len(doc.Problem.Word) == 0 || !strings.Contains(strings.Join(doc.Notes, ""), "made up") {
		t.Error(doc, err)
	}
	doc, err = SupplyWord(notation.Parse(board+"word:", notation.PageLimits()))
	if err != nil || len(doc.Problem.Word)+len(doc.Notes) > 0 {
		t.Error(doc, err)
	}
}
