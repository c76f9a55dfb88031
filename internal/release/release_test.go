// Package release_test holds the checks on the module as a whole.
package release_test

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var write = flag.String("write", "", "write the exported declarations to this file")

// dependOnSources makes go test forget its cached result when a source file changes.
// The cache knows what a test opens, but not what the commands that it runs open.
func dependOnSources(t *testing.T) {
	for _, folder := range []string{"cmd", "core", "internal", "render"} {
		// Opening a folder records the size and time of each file in it.
		err := filepath.WalkDir(filepath.Join("..", "..", folder), func(_ string, _ fs.DirEntry, err error) error { return err })
		if err != nil {
			t.Fatal(err)
		}
	}
}

// goList runs go list, with some more variables in its environment.
func goList(t *testing.T, env []string, args ...string) []string {
	dependOnSources(t)
	cmd := exec.Command("go", append([]string{"list"}, args...)...)
	cmd.Env = append(os.Environ(), env...)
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
		return os.Open(goList(t, nil, "-export", "-f", "{{.Export}}", path)[0])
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

// A package may import from its own layer, and from those before it.
var layers = [][]string{{"core", "internal/text"}, {"internal/proof", "internal/link"}, {"internal/lesson"}, {"internal/render"}, {"internal/web"}}

// layerOf returns -1 for a package that is in none.
func layerOf(path string) int {
	return slices.IndexFunc(layers, func(roots []string) bool {
		return slices.ContainsFunc(roots, func(root string) bool { return strings.HasPrefix(path+"/", "meander/"+root+"/") })
	})
}

// suppliesCases reports whether the tests of any layer may import a package, to get problems to try.
func suppliesCases(path string) bool {
	return strings.HasSuffix(path, "/examples")
}

func TestImportsRunOneWay(t *testing.T) {
	const format = `{{.ImportPath}} {{join .Imports " "}} | {{join .TestImports " "}} {{join .XTestImports " "}}`
	for target, env := range map[string][]string{"native": nil, "js": {"GOOS=js", "GOARCH=wasm"}} {
		t.Run(target, func(t *testing.T) {
			seen := map[int]bool{}
			for _, line := range goList(t, env, "-f", format, "meander/core/...", "meander/internal/...") {
				name, imports, _ := strings.Cut(line, " ")
				byCode, byTests, _ := strings.Cut(imports, "|")
				own := layerOf(name)
				seen[own] = true
				for _, imported := range append(strings.Fields(byCode), slices.DeleteFunc(strings.Fields(byTests), suppliesCases)...) {
					if own >= 0 && layerOf(imported) > own {
						t.Errorf("%s imports %s, in its code or its tests", name, imported)
					}
				}
			}
			for i, root := range layers {
				if !seen[i] {
					t.Errorf("there is no package under %s, so its imports are not checked", root)
				}
			}
		})
	}
}
