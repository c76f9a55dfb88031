package action_test

import (
	"slices"
	"testing"

	"meander/internal/web/action"
)

func TestAnArgumentOfTheWrongTypeDoesNothing(t *testing.T) {
	table, got := action.Table{}, []int{}
	action.On(table, action.Letter, func(i int) { got = append(got, i) })
	for _, a := range []action.Action{{Name: "letter", Arg: "x"}, {Name: "letter", Arg: "-1"}, {Name: "letter"}, action.Play} {
		if table.Do(a) {
			t.Errorf("%v was carried out", a)
		}
	}
	if !table.Do(action.Letter.With(7)) || !slices.Equal(got, []int{7}) {
		t.Error(got)
	}
}
