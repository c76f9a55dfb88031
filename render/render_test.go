package render_test

import (
	"os"
	"strings"
	"testing"
)

func TestTheReadmeShowsTheExampleThatIsRun(t *testing.T) {
	readme, err := os.ReadFile("../README.md")
	source, err2 := os.ReadFile("readme_test.go")
	if err != nil || err2 != nil {
		t.Fatal(err, err2)
	}
	_, code, _ := strings.Cut(string(readme), "```go\n")
	code, _, found := strings.Cut(code, "```")
	if !found || !strings.Contains(strings.ReplaceAll(string(source), "\n\t", "\n"), code) {
		t.Error("the README's Go example differs from readme_test.go")
	}
}
