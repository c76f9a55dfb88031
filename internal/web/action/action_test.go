package action_test

import (
	"slices"
	"testing"

	"meander/internal/proof/story"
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

func TestAnUnknownChapterIsNoAction(t *testing.T) {
	table, got := action.Table{}, []story.Chapter{}
	action.On(table, action.Chapter, func(c story.Chapter) { got = append(got, c) })
	if table.Do(action.Chapter.With(story.Shortest+1)) || !table.Do(action.Chapter.With(story.Shortest)) || !slices.Equal(got, []story.Chapter{story.Shortest}) {
		t.Error(got)
	}
}
