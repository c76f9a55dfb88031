// Package render draws any step of the proof as a figure, exactly as the page exports it.
// The Ebiten renderer, which draws the same pictures on the page, is in internal/render/canvas.
package render

import (
	"cmp"
	"errors"
	"strings"

	"meander/core"
	"meander/internal/link"
	"meander/internal/render/figure"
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
	theme, err := figure.ThemeNamed(o.Theme)
	if err != nil {
		return figure.Figure{}, err
	}
	l := link.To(p)
	l.Place.Step = cmp.Or(o.Step, "overview")
	f, err := figure.FromLink(l)
	f.Theme = theme
	f.NoBoard = o.NoBoard
	f.NoCaption = o.NoCaption
	return f, err
}
