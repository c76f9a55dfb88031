package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"
	"os/exec"
	"path/filepath"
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
func compile(goroot string) error {
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, hot := range []string{"runtime", "internal/...", "math", "math/bits", "sync/...", "meander/core", "meander/internal/render/scene", "meander/internal/render/canvas"} {
		args = append(args, "-gcflags="+hot+"=")
	}
	if overlay, err := templatesWithoutMethods(goroot); err == nil {
		args = append(args, "-overlay", overlay)
	} else {
		log.Print("site: the program will be about a tenth larger than it need be: ", err)
	}
	_, err := goTool(append(args, "-o", "build/meander.wasm", "./cmd/wasm")...)
	return err
}

// templatesWithoutMethods writes an overlay for go build, and returns its name.
//
// Ebiten fills in its shaders with text/template. A template may call any method by name, so the linker keeps every
// exported method in the program. Ebiten's template reads only fields. The overlay takes out the one line that
// looks for a method, and the linker then drops those that nothing calls.
func templatesWithoutMethods(goroot string) (string, error) {
	const (
		lookup  = "ptr.MethodByName(fieldName)"
		patched = "build/template-exec.go.txt"
		overlay = "build/overlay.json"
	)
	if cache, err := goTool("env", "GOMODCACHE"); err != nil || strings.HasPrefix(goroot, cache) {
		return "", errors.Join(err, errors.New("go allows no overlay on a toolchain that it has downloaded"))
	}
	original := filepath.Join(goroot, "src/text/template/exec.go")
	source, err := os.ReadFile(original)
	if err != nil {
		return "", err
	}
	if !strings.Contains(string(source), lookup) {
		return "", errors.New("text/template has changed")
	}
	replacements, err := json.Marshal(map[string]any{"Replace": map[string]string{original: patched}})
	return overlay, errors.Join(
		err,
		os.MkdirAll("build", 0o755),
		os.WriteFile(patched, []byte(strings.Replace(string(source), lookup, "(reflect.Value{})", 1)), 0o644),
		os.WriteFile(overlay, replacements, 0o644),
	)
}
