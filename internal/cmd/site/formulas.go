package main

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"regexp"
)

const temmlFolder = "web/node_modules/temml"

var fontFace = regexp.MustCompile(`(?s)@font-face \{.*?\}|/\*.*?\*/`)

// formulasScript is one file with all that sets a lesson's formulas.
func formulasScript(in *sources) string {
	parts, err := json.Marshal(map[string]string{
		"css":  in.style(fontFace.ReplaceAllString(in.read(temmlFolder, "dist/Temml-Local.css"), "")),
		"font": base64.StdEncoding.EncodeToString([]byte(in.read(temmlFolder, "dist/Temml.woff2"))),
	})
	in.err = errors.Join(in.err, err)
	return in.read(temmlFolder, "dist/temml.min.js") + ";\nwindow.meanderTemml = " + string(parts) + ";\n" + in.script(in.read("web/site/formulas.js"))
}

func formulasNotice(in *sources) string {
	return "\n\n==== Temml: LICENSE ====\n\n" + in.read(temmlFolder, "LICENSE")
}
