package tour

import (
	"slices"
	"strings"
	"testing"
)

func TestACommaInANameDoesNotEndAPush(t *testing.T) {
	want := []string{"f3:(0,1):x_{1,1}", "h1:a:b", `f2:"a:b,c":"(["`, "f1:(a"}
	if got := split(strings.Join(want, ","), ','); !slices.Equal(got, want) {
		t.Error(got)
	}
}
