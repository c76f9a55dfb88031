// Package render draws any step of the proof as a figure, exactly as the page exports it.
package render

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
)

// Options choose what a figure shows. The zero value gives the overview in the
// light theme, with its board and its caption.
type Options struct {
	Step      string // a chapter, or CHAPTER.K, as in a link
	Theme     string // light, dark or projector
	NoBoard   bool
	NoCaption bool
	Base      string // the page's address, for the link in TikZ; index.html if empty
}

// SVG returns a standalone picture that carries its problem.
func SVG(p core.Problem, o Options) (string, error) {
	f, err := compose(p, o)
	if err != nil {
		return "", err
	}
	return f.SVG(), nil
}

// TikZ returns one tikzpicture, as wide as the text, that needs only \usepackage{tikz}.
func TikZ(p core.Problem, o Options) (string, error) {
	f, err := compose(p, o)
	if err != nil {
		return "", err
	}
	if strings.ContainsAny(o.Base, "\r\n") {
		return "", errors.New("the base address holds a line break")
	}
	return f.TikZ(cmp.Or(o.Base, "index.html")), nil
}

func compose(p core.Problem, o Options) (figure.Figure, error) {
	f := figure.Figure{Theme: scene.ThemeNamed(cmp.Or(o.Theme, "light")), NoBoard: o.NoBoard, NoCaption: o.NoCaption}
	if f.Theme == nil {
		return f, errors.New("there is no such theme: the themes are light, dark and projector")
	}
	if limit := notation.PageLimits().Letters; len(p.Word) > limit {
		return f, fmt.Errorf("the word is longer than a figure's limit of %d letters", limit)
	}
	var err error
	if f.Story, err = story.New(p); err == nil {
		f.Step, err = f.Story.Find(cmp.Or(o.Step, "overview"))
	}
	if err == nil && f.Story.Awaits(f.Step) {
		f.Story.FinishSearch()
	}
	return f, err
}
