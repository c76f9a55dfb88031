package main

import (
	"encoding/base64"
	"encoding/json"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

const (
	temmlFolder  = "web/node_modules/temml"
	filterFolder = "web/pandoc/filter"
)

var fontFaceOrComment = regexp.MustCompile(`(?s)@font-face \{.*?\}|/\*.*?\*/`)

// formulasScript joins Temml, its style sheet, its font and formulas.js into one script.
func formulasScript() string {
	parts := must(json.Marshal(map[string]string{
		"css":  minifyCSS(fontFaceOrComment.ReplaceAllString(read(temmlFolder, "dist/Temml-Local.css"), "")),
		"font": base64.StdEncoding.EncodeToString([]byte(read(temmlFolder, "dist/Temml.woff2"))),
	}))
	return read(temmlFolder, "dist/temml.min.js") + ";\nwindow.meanderTemml = " + string(parts) + ";\n" + minifyJS(read("web/site/formulas.js"))
}

// pandocFilter joins the filter's parts in the order of their names.
func pandocFilter() string {
	var parts []string
	for _, entry := range must(os.ReadDir(filterFolder)) {
		if filepath.Ext(entry.Name()) == ".lua" {
			parts = append(parts, read(filterFolder, entry.Name()))
		}
	}
	return strings.Join(parts, "\n")
}

// minifyJS shortens a script, using only syntax that the oldest supported browsers can read.
func minifyJS(source string) string {
	return minify(source, esbuild.TransformOptions{Loader: esbuild.LoaderJS, Target: esbuild.ES2022, MinifyIdentifiers: true, MinifySyntax: true})
}

// minifyCSS takes the comments and the spaces out of CSS, and leaves its rules as they are written.
func minifyCSS(source string) string {
	return minify(source, esbuild.TransformOptions{Loader: esbuild.LoaderCSS})
}

func minify(source string, options esbuild.TransformOptions) string {
	options.MinifyWhitespace = true
	options.LegalComments = esbuild.LegalCommentsNone // NOTICES.txt has the licences.
	result := esbuild.Transform(source, options)
	if len(result.Errors) > 0 {
		log.Fatalf("minifying %q: %s", result.Errors[0].Location.LineText, result.Errors[0].Text)
	}
	return string(result.Code)
}
