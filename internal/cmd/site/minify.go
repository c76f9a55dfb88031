package main

import (
	"errors"
	"fmt"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// This file shortens what every visit fetches. Licence comments go too, since NOTICES.txt has the licences.

// script minifies JavaScript into syntax that the oldest supported browsers can read.
func (s *sources) script(source string) string {
	return s.minify(source, esbuild.TransformOptions{Loader: esbuild.LoaderJS, Target: esbuild.ES2022, MinifyIdentifiers: true, MinifySyntax: true})
}

// style takes the comments and the spaces out of CSS, and leaves its rules as they are written.
func (s *sources) style(source string) string {
	return s.minify(source, esbuild.TransformOptions{Loader: esbuild.LoaderCSS})
}

func (s *sources) minify(source string, options esbuild.TransformOptions) string {
	options.MinifyWhitespace = true
	options.LegalComments = esbuild.LegalCommentsNone
	result := esbuild.Transform(source, options)
	for _, e := range result.Errors {
		s.err = errors.Join(s.err, fmt.Errorf("minifying %q: %s", e.Location.LineText, e.Text))
	}
	return string(result.Code)
}

// unindented is for HTML in which no white space matters but that between words.
func unindented(html string) string {
	var b strings.Builder
	for line := range strings.Lines(html) {
		b.WriteString(strings.TrimLeft(line, " \t"))
	}
	return b.String()
}
