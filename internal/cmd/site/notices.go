package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

const noticesHead = `Meander's page and command contain the software and the fonts below.

Portions of this software are copyright © The FreeType Project (www.freetype.org). All rights reserved.
Meander uses Freetype-Go under the FreeType License.
`

// notices gathers the licences of Go and of every module in the page's program or in the command.
func notices(in *sources, goroot string) string {
	list, err := goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", "./cmd/wasm", "./cmd/meander")
	in.err = errors.Join(in.err, err)
	modules := slices.Compact(slices.Sorted(slices.Values(strings.FieldsFunc(list, func(c rune) bool { return c == '\n' }))))
	text := noticesHead
	for _, module := range append([]string{"Go\t" + goroot}, modules...) {
		name, dir, _ := strings.Cut(module, "\t")
		var files []string
		for _, pattern := range []string{"LICENSE*", "NOTICE*", "licenses/ftl.txt"} {
			found, _ := filepath.Glob(filepath.Join(dir, pattern)) // the patterns are well formed
			files = append(files, found...)
		}
		if len(files) == 0 && dir == goroot { // some packagers move Go's licence; x/image has the same text
			files, _ = filepath.Glob(filepath.Join(moduleDir(modules, "golang.org/x/image"), "LICENSE"))
		}
		if len(files) == 0 {
			in.err = errors.Join(in.err, fmt.Errorf("%s has no licence file", name))
		}
		for _, file := range files {
			text += "\n\n==== " + name + ": " + filepath.Base(file) + " ====\n\n" + strings.ToValidUTF8(in.read(file), "©")
		}
	}
	return text
}

func moduleDir(modules []string, path string) string {
	for _, module := range modules {
		if dir, found := strings.CutPrefix(module, path+"\t"); found {
			return dir
		}
	}
	return ""
}
