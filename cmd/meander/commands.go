package main

import (
	"cmp"
	"errors"
	"flag"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/render"
)

// A command turns a problem, read within its limits, into output.
type command struct {
	limits notation.Limits
	write  func(notation.Fragment) (string, error)
}

// formatFlag defines --format. The first format is the default.
func formatFlag(flags *flag.FlagSet, formats ...string) *string {
	format := formats[0]
	flags.Func("format", "", func(value string) error {
		if format = value; !slices.Contains(formats, value) {
			return errors.New("the formats are " + strings.Join(formats, ", "))
		}
		return nil
	})
	return &format
}

// reportCommand is rewrite, or decide if it is to go beyond the paper's method.
func reportCommand(flags *flag.FlagSet, decide bool) command {
	format := formatFlag(flags, "text", "json", "gap", "latex")
	return command{notation.CommandLimits(), func(f notation.Fragment) (string, error) {
		p := f.Document.Problem
		result, err := core.Rewrite(p)
		if err != nil {
			return "", err
		} else if !decide {
			return report.Rewritten(p, result).Write(*format), nil
		}
		decision, err := core.Decide(p)
		if err != nil {
			return "", err
		}
		return report.Decided(p, result, decision).Write(*format), nil
	}}
}

func figureCommand(flags *flag.FlagSet) command {
	var o render.Options
	format := formatFlag(flags, "svg", "tikz")
	flags.StringVar(&o.Step, "step", "", "")
	flags.StringVar(&o.Theme, "theme", "", "")
	flags.StringVar(&o.Base, "base", "", "")
	flags.BoolVar(&o.NoBoard, "no-board", false, "")
	flags.BoolVar(&o.NoCaption, "no-caption", false, "")
	limits := notation.CommandLimits()
	limits.Letters = notation.PageLimits().Letters
	return command{limits, func(f notation.Fragment) (string, error) {
		if o.Step = cmp.Or(o.Step, f.Options["step"]); *format == "tikz" {
			return render.TikZ(f.Document.Problem, o)
		}
		return render.SVG(f.Document.Problem, o)
	}}
}

// linkCommand keeps to the page's limits, since the page must open the link.
func linkCommand(flags *flag.FlagSet) command {
	base, step := flags.String("base", "index.html", ""), flags.String("step", "", "")
	limits := notation.PageLimits()
	return command{limits, func(f notation.Fragment) (string, error) {
		page, _, _ := strings.Cut(*base, "#")
		link := page + "#" + notation.Link(f.Document.Problem)
		if name := cmp.Or(*step, f.Options["step"]); name != "" {
			s, err := story.New(f.Document.Problem)
			if err != nil {
				return "", err
			}
			at, err := s.Find(name)
			if err != nil {
				return "", err
			}
			link += "&step=" + s.Name(at)
		}
		return link + "\n", nil
	}}
}
