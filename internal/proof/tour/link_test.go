package tour

import (
	"slices"
	"testing"
)

func TestACommaInANameDoesNotEndAPush(t *testing.T) {
	want := []string{"f3:(0,1):x_{1,1}", "h1:a:b", "f1:(a"}
	if got := entries("f3:(0,1):x_{1,1},,h1:a:b,f1:(a"); !slices.Equal(got, want) {
		t.Error(got)
	}
}
