package main

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"meander/internal/lesson"
	"meander/internal/release/archive"
	"meander/internal/text/typeset"
)

// A site is the content of each file, by name.
type site map[string]string

// programName has an ending that every host serves. IIS, for one, refuses .xz and .wasm unless it is told otherwise.
const programName = "meander.bin"

// build makes the site twice over: as index.html with the files that it names, and as the single file meander.html.
func build(packing string) site {
	goroot := goTool("env", "GOROOT")
	p := pack(compile(), packing)
	runtime := minifyJS(read(goroot, "lib/wasm/wasm_exec.js")) + p.unpacker
	loader := minifyJS(read("web/site/waiting.js") + read("web/site/loader.js"))
	recovery := minifyJS(read("web/site/recover.js"))
	formulas := formulasScript()
	fallback := `window.meanderProgram = "` + base64.StdEncoding.EncodeToString([]byte(p.program)) + "\";\n"
	style := themeCSS()
	for _, name := range []string{"controls", "layout", "words", "phone", "frames", "lesson", "waiting"} {
		style += minifyCSS(read("web/site", name+".css"))
	}
	browsers := oldestBrowsers(read("web/.browserslistrc"))
	s := site{
		"recover.js":  recovery,
		"loader.js":   recovery, // Cached pages of the first release ask for this name.
		"notes.md":    read("web/site/notes.md"),
		"lecture.md":  read("web/site/lecture.md"),
		"lesson.md":   lesson.Source,
		"meander.lua": pandocFilter(),
		"NOTICES.txt": notices(goroot) + p.notice,
	}
	s["notes.html"] = notesPage(s["notes.md"])
	s["index.html"] = mainPage(
		fmt.Sprintf(`<script src="recover.js"></script>
<script src="%s" data-runtime="%s" data-program="%s" data-fallback="%s" data-bytes="%d" data-browsers="%s" data-previews="%s" data-formulas="%s"></script>
<link rel="stylesheet" href="%s">`,
			s.add("start.js", loader), s.add("wasm_exec.js", runtime), s.add(programName, p.program), s.add("meander.wasm.js", fallback),
			len(p.program), browsers, s.addPreviews(), s.add("formulas.js", formulas), s.add("meander.css", style)),
		"",
		`<p><a href="notes.html">Sample lecture notes</a> · <a href="NOTICES.txt">Licences</a></p>`)
	s["meander.html"] = mainPage(
		"<style>"+style+"</style>\n<script data-browsers=\""+browsers+"\">"+loader+"</script>",
		"<script>"+runtime+fallback+"</script>\n<script>"+formulas+"</script>",
		"<details><summary>Licences</summary><pre>"+typeset.Escape(s["NOTICES.txt"])+"</pre></details>")
	s["meander.zip"] = s.zip()
	return s
}

// add adds a file with its hash in its name, so that no cache can mix two releases. It returns that name.
func (s site) add(name, content string) string {
	stem, extension, _ := strings.Cut(name, ".")
	name = fmt.Sprintf("%s-%.4x.%s", stem, sha256.Sum256([]byte(content)), extension)
	s[name] = content
	return name
}

// oldestBrowsers turns the list that the linters check against into words, such as "Chrome 111, Firefox 121".
func oldestBrowsers(list string) string {
	var names []string
	for _, m := range regexp.MustCompile(`(?m)^(\w+) >= (\S+)`).FindAllStringSubmatch(list, -1) {
		names = append(names, m[1]+" "+m[2])
	}
	return strings.Join(names, ", ")
}

func (s site) zip() string {
	var files []archive.File
	for _, name := range slices.Sorted(maps.Keys(s)) {
		files = append(files, archive.File{Name: "meander/" + name, Data: []byte(s[name]), Mode: 0o644})
	}
	return string(must(archive.Zip(files)))
}

func (s site) write() {
	check(os.RemoveAll(dist))
	check(os.MkdirAll(filepath.Join(dist, "previews"), 0o755))
	for name, content := range s {
		check(os.WriteFile(filepath.Join(dist, name), []byte(content), 0o644))
	}
}
