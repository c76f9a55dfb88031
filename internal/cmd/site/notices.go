package main

import (
	"cmp"
	"log"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

const noticesHead = `Meander's page and command contain the software and the fonts below.

Portions of this software are copyright © The FreeType Project (www.freetype.org). All rights reserved.
Meander uses Freetype-Go under the FreeType License.
`

func notice(heading, text string) string { return "\n\n==== " + heading + " ====\n\n" + text }

// notices gathers the licences of Go, of every module in the page's program or in the command, and of Temml.
func notices(goroot string) string {
	folders := map[string]string{} // by module
	list := goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", "./cmd/wasm", "./cmd/meander")
	for line := range strings.SplitSeq(list, "\n") {
		if module, folder, found := strings.Cut(line, "\t"); found {
			folders[module] = folder
		}
	}
	// Some packagers move Go's licence out of GOROOT. The module x/image has the same text.
	text := noticesHead + cmp.Or(licences("Go", goroot), licences("Go", folders["golang.org/x/image"]))
	for _, module := range slices.Sorted(maps.Keys(folders)) {
		found := licences(module, folders[module])
		if found == "" {
			log.Fatal(module, " has no licence file")
		}
		text += found
	}
	return text + notice("Temml: LICENSE", read(temmlFolder, "LICENSE"))
}

// licences returns a notice for each licence file in a module's folder.
func licences(module, folder string) (text string) {
	for _, pattern := range []string{"LICENSE*", "NOTICE*", "licenses/ftl.txt"} {
		files, _ := filepath.Glob(filepath.Join(folder, pattern)) // The patterns are well formed.
		for _, file := range files {
			text += notice(module+": "+filepath.Base(file), strings.ToValidUTF8(read(file), "©"))
		}
	}
	return text
}

// unpackerNotice credits xz-decompress. Its package has no licence file, so the MIT terms are taken from Temml's.
func unpackerNotice() string {
	licence := read(temmlFolder, "LICENSE")
	start := strings.Index(licence, "Permission is hereby granted")
	if start < 0 {
		log.Fatal("the terms of the MIT licence are no longer in Temml's LICENSE")
	}
	return notice("xz-decompress", unpackerCredits+licence[start:])
}

const unpackerCredits = `The program is unpacked by xz-decompress (github.com/httptoolkit/xz-decompress). It contains XZ Embedded, by Lasse Collin
and Igor Pavlov, which is in the public domain. The rest is under the MIT licence, whose terms follow.

xz-decompress: Copyright (c) Tim Perry
xzwasm, on which it is based: Copyright (c) Steve Sanderson
walloc: Copyright (c) 2020 Igalia, S.L.

`
