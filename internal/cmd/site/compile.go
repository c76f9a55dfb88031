package main

import (
	"os"
	"os/exec"
	"strings"
)

// goTool runs the go command for the browser.
func goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	return strings.TrimSpace(string(out)), err
}

// compile turns inlining off, which makes the download about a tenth smaller,
// except in the packages that run for every vertex or allocation.
func compile() error {
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, hot := range []string{"runtime", "internal/...", "math", "math/bits", "sync/...", "meander/core", "meander/internal/render/scene", "meander/internal/render/canvas"} {
		args = append(args, "-gcflags="+hot+"=")
	}
	_, err := goTool(append(args, "-o", "build/meander.wasm", "./cmd/wasm")...)
	return err
}
