//go:build exports

package lesson_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"meander/internal/proof/lesson"
	"meander/internal/proof/prose"
)

// listBlocks is a filter that prints each block that the class would see.
const listBlocks = `return {
  { Div = function(div) return div.classes:includes("notes") and {} or nil end },
  { CodeBlock = function(block) if block.classes:includes("meander") then io.stderr:write(block.text, "\n") end end },
}`

func TestPandocFindsTheSameBlocks(t *testing.T) {
	filter := filepath.Join(t.TempDir(), "blocks.lua")
	if err := os.WriteFile(filter, []byte(listBlocks), 0o644); err != nil {
		t.Fatal(err)
	}
	files := []string{lecture(t), lesson.Source}
	for _, text := range awkward {
		files = append(files, withBlocks(text))
	}
	for _, file := range files {
		var theirs, ours strings.Builder
		pandoc := exec.Command("pandoc", "--quiet", "--lua-filter", filter, "-t", "native")
		pandoc.Stdin = strings.NewReader(file)
		pandoc.Stderr = &theirs
		doc, err := prose.Read(file)
		if err := errors.Join(err, pandoc.Run()); err != nil {
			t.Fatal(err)
		}
		for _, part := range doc.Parts {
			if block, ok := part.(prose.Block); ok {
				ours.WriteString(strings.Join(block.Body, "\n") + "\n")
			}
		}
		if slices.Compare(strings.Fields(ours.String()), strings.Fields(theirs.String())) != 0 || ours.Len() == 0 {
			t.Errorf("in %q\npandoc finds %q\nand we find %q", file, theirs.String(), ours.String())
		}
	}
}
