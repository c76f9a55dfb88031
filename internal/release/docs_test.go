package release_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	localLink   = regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	notInAnchor = regexp.MustCompile(`[^\w -]`)
)

// hasAnchor reports whether a page has a heading with the anchor that GitHub would give it.
func hasAnchor(page []byte, anchor string) bool {
	for _, m := range heading.FindAllSubmatch(page, -1) {
		if strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(string(m[1])), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}

func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	if len(pages) == 0 {
		t.Fatal("the manual was not found")
	}
	for _, name := range append(pages, "../../README.md") {
		page, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range localLink.FindAllStringSubmatch(string(page), -1) {
			file, anchor := m[1], m[2]
			target := page
			if file != "" {
				target, err = os.ReadFile(filepath.Join(filepath.Dir(name), file))
			}
			if file != "" && err != nil || anchor != "" && !hasAnchor(target, anchor) {
				t.Errorf("%s has the dead link %s#%s", filepath.Base(name), file, anchor)
			}
		}
	}
}
