// Package release_test holds the checks on the module as a whole.
package release_test

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var write = flag.String("write", "", "write the exported declarations to this file")

func goList(t *testing.T, args ...string) []string {
	cmd := exec.Command("go", append([]string{"list"}, args...)...)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

// declarations lists all that a program outside the module can name, one to a line.
func declarations(t *testing.T) (lines []string) {
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(goList(t, "-export", "-f", "{{.Export}}", path)[0])
	})
	for _, path := range []string{"meander/core", "meander/core/notation", "meander/render"} {
		pkg, err := compiled.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				lines = append(lines, describe(object)...)
			}
		}
	}
	return lines
}

func describe(object types.Object) (lines []string) {
	if c, ok := object.(*types.Const); ok {
		return []string{c.String() + " = " + c.Val().ExactString()}
	}
	named, ok := object.Type().(*types.Named)
	if _, isType := object.(*types.TypeName); !ok || !isType {
		return []string{object.String()}
	}
	if s, ok := named.Underlying().(*types.Struct); ok {
		lines = append(lines, fmt.Sprintf("type %v struct, comparable: %t", named, types.Comparable(named)))
		for i := range s.NumFields() {
			if f := s.Field(i); f.Exported() {
				lines = append(lines, fmt.Sprintf("field %d of %v: %s %v", i, named, f.Name(), f.Type()))
			}
		}
	} else {
		lines = append(lines, object.String())
	}
	for method := range named.Methods() {
		if method.Exported() {
			lines = append(lines, method.String())
		}
	}
	return lines
}

// Each file of testdata lists what one release exported. Never change or remove one.
func TestReleasedDeclarationsAreKept(t *testing.T) {
	now := declarations(t)
	if *write != "" {
		if err := os.WriteFile(*write, []byte(strings.Join(now, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no release is listed")
	}
	for _, name := range files {
		released, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(released)) {
			if !slices.Contains(now, strings.TrimSpace(line)) {
				t.Errorf("lost or changed since %s: %s", name, line)
			}
		}
	}
}

func TestImportsRunOneWay(t *testing.T) {
	wings := []string{"meander/core", "meander/internal/proof", "meander/internal/render", "meander/internal/web"}
	wing := func(path string) int {
		return slices.IndexFunc(wings, func(prefix string) bool { return strings.HasPrefix(path, prefix) })
	}
	for _, line := range goList(t, "-f", `{{.ImportPath}} {{join .Imports " "}}`, "meander/core/...", "meander/internal/...") {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			if wing(paths[0]) >= 0 && wing(imported) > wing(paths[0]) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}
