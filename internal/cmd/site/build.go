package main

import (
	"crypto/sha256"
	"encoding/base64"
	"errors"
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

// sources reads files, and keeps the errors for the end.
type sources struct{ err error }

func (s *sources) read(path ...string) string {
	data, err := os.ReadFile(filepath.Join(path...))
	s.err = errors.Join(s.err, err)
	return string(data)
}

func build(packing packing) error {
	goroot, err := goTool("env", "GOROOT")
	if err != nil {
		return err
	}
	if err := compile(); err != nil {
		return err
	}
	var in sources
	module, err := joinSegments([]byte(in.read("build/meander.wasm")))
	if err != nil {
		return err
	}
	program, err := packing.pack(module)
	if err != nil {
		return err
	}
	runtime := in.script(in.read(goroot, "lib/wasm/wasm_exec.js")) + packing.unpacker(&in)
	loader := in.script(in.read("web/site/waiting.js") + in.read("web/site/loader.js"))
	recovery := in.script(in.read("web/site/recover.js"))
	formulas := formulasScript(&in)
	fallback := `window.meanderProgram = "` + base64.StdEncoding.EncodeToString([]byte(program)) + "\";\n"
	s := site{
		"recover.js":  recovery,
		"loader.js":   recovery, // for cached pages of the first release
		"notes.md":    in.read("web/site/notes.md"),
		"lecture.md":  in.read("web/site/lecture.md"),
		"lesson.md":   lesson.Source,
		"meander.lua": in.read("web/pandoc/meander.lua"),
		"NOTICES.txt": notices(&in, goroot) + formulasNotice(&in) + packing.notice(&in),
	}
	if s["notes.html"], err = notes(s["notes.md"]); err != nil {
		return errors.Join(in.err, err)
	}
	style := themeCSS()
	for _, name := range []string{"controls", "layout", "words", "phone", "frames", "lesson", "waiting"} {
		style += in.style(in.read("web/site", name+".css"))
	}
	template := unindented(in.read("web/site/index.html"))
	browsers := oldestBrowsers(in.read("web/.browserslistrc"))
	s["index.html"] = fill(template, "", `<p><a href="notes.html">Sample lecture notes</a> · <a href="NOTICES.txt">Licences</a></p>`,
		fmt.Sprintf(`<script src="recover.js"></script>
<script src="%s" data-runtime="%s" data-program="%s" data-fallback="%s" data-bytes="%d" data-browsers="%s" data-previews="%s" data-formulas="%s"></script>
<link rel="stylesheet" href="%s">`,
			s.add("start.js", loader), s.add("wasm_exec.js", runtime), s.add(programName, program), s.add("meander.wasm.js", fallback),
			len(program), browsers, s.addPreviews(), s.add("formulas.js", formulas), s.add("meander.css", style)))
	s["meander.html"] = fill(template, "<script>"+runtime+fallback+"</script>\n<script>"+formulas+"</script>",
		"<details><summary>Licences</summary><pre>"+typeset.Escape(s["NOTICES.txt"])+"</pre></details>",
		"<style>"+style+"</style>\n<script data-browsers=\""+browsers+"\">"+loader+"</script>")
	if in.err != nil {
		return in.err
	}
	if s["meander.zip"], err = s.zip(); err != nil {
		return err
	}
	return s.write()
}

// add puts a file's hash in its name, so that no cache can mix two releases, and returns that name.
func (s site) add(name, content string) string {
	stem, extension, _ := strings.Cut(name, ".")
	name = fmt.Sprintf("%s-%.4x.%s", stem, sha256.Sum256([]byte(content)), extension)
	s[name] = content
	return name
}

// oldestBrowsers puts the list that the linters check against into words.
func oldestBrowsers(list string) string {
	var names []string
	for _, m := range regexp.MustCompile(`(?m)^(\w+) >= (\S+)`).FindAllStringSubmatch(list, -1) {
		names = append(names, m[1]+" "+m[2])
	}
	return strings.Join(names, ", ")
}

func (s site) zip() (string, error) {
	var files []archive.File
	for _, name := range slices.Sorted(maps.Keys(s)) {
		files = append(files, archive.File{Name: "meander/" + name, Data: []byte(s[name]), Mode: 0o644})
	}
	packed, err := archive.Zip(files)
	return string(packed), err
}

func (s site) write() error {
	err := errors.Join(os.RemoveAll(dist), os.MkdirAll(filepath.Join(dist, "previews"), 0o755))
	for name, content := range s {
		err = errors.Join(err, os.WriteFile(filepath.Join(dist, name), []byte(content), 0o644))
	}
	return err
}
