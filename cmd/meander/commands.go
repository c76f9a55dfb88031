package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/report"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/share"
)

// A command turns a problem, read within its limits, into output.
type command struct {
	limits notation.Limits
	format *format // or nil, if it has only one
	write  func(in link.Reading, tell listener) (string, error)

	input, output string  // files, or - for the standard ones
	name          string  // what messages call the input
	word          *string // that of --word, if it was given
	forFilter     string  // the pandoc filter's progress, if it is the caller
}

// A listener hears from a command at work.
type listener struct {
	note, progress func(text string)
	// letters hears the size of the letters in a figure that was fitted to some room, in points.
	letters func(points float64)
}

// A format is the value of --format.
type format struct {
	name    string
	choices []string // the first is the default
}

// endings lists the file endings that choose each format.
var endings = map[string][]string{
	"text": {".txt"}, "json": {".json"}, "gap": {".g", ".gap"}, "latex": {".tex"},
	"svg": {".svg"}, "png": {".png"}, "gif": {".gif"}, "tikz": {".tex", ".tikz"},
}

func formatFlag(flags *flag.FlagSet, choices ...string) *format {
	f := &format{choices: choices}
	flags.Func("format", "", func(value string) error {
		f.name = value
		if !slices.Contains(choices, value) {
			return errors.New("the formats are " + strings.Join(choices, ", "))
		}
		return nil
	})
	return f
}

// settle lets the output file's ending choose, unless --format has.
func (f *format) settle(output string) error {
	ending := strings.ToLower(filepath.Ext(output))
	if f.name != "" || ending == "" {
		f.name = cmp.Or(f.name, f.choices[0])
		return nil
	}
	var known []string
	for _, choice := range f.choices {
		if slices.Contains(endings[choice], ending) {
			f.name = choice
			return nil
		}
		known = append(known, endings[choice]...)
	}
	return fmt.Errorf("%s is not an ending that this command writes: use one of %s, or give --format", ending, strings.Join(known, ", "))
}

// reportCommand is rewrite, or decide if it is to go beyond the paper's method.
func reportCommand(flags *flag.FlagSet, decide bool) command {
	format := formatFlag(flags, "text", "json", "gap", "latex")
	return command{limits: notation.CommandLimits(), format: format, write: func(f link.Reading, _ listener) (string, error) {
		if !f.Lesson.BuiltIn() {
			return "", errors.New("this is a lesson, and not one problem: give it to link, embed or figure")
		}
		p := f.Problem.Problem
		result, err := core.Rewrite(p)
		if err != nil {
			return "", err
		} else if !decide {
			return report.Rewritten(p, result).Write(format.name)
		}
		decision, err := core.Decide(p)
		if err != nil {
			return "", err
		}
		return report.Decided(p, result, decision).Write(format.name)
	}}
}

// figureFlags are those that say what a figure shows.
type figureFlags struct {
	note, ask          string
	answer             bool
	step, to, paper    string
	theme, base        string
	noBoard, noCaption bool
	table              bool
}

func defineFigureFlags(flags *flag.FlagSet) *figureFlags {
	o := &figureFlags{base: "index.html"}
	flags.StringVar(&o.step, "step", "", "")
	flags.StringVar(&o.to, "to", "", "")
	flags.StringVar(&o.paper, "paper", "", "")
	flags.StringVar(&o.note, "note", "", "")
	flags.StringVar(&o.ask, "ask", "", "")
	flags.Func("base", "", func(value string) error {
		if page, _, _ := strings.Cut(value, "#"); value != "" {
			o.base = page
		}
		if strings.ContainsAny(value, "\r\n") {
			return errors.New("the address holds a line break")
		}
		return nil
	})
	return o
}

func (o *figureFlags) defineLooks(flags *flag.FlagSet) {
	flags.StringVar(&o.theme, "theme", "", "")
	flags.BoolVar(&o.table, "table", false, "")
	flags.BoolVar(&o.noBoard, "no-board", false, "")
}

// applyTo returns a link with the flags put in.
func (o *figureFlags) applyTo(l link.Link) (link.Link, error) {
	if !l.Lesson.BuiltIn() && o.step+o.to+o.paper != "" || l.Lesson.Given() && o.ask+o.note != "" {
		return l, errors.New("--step, --to, --paper, --ask and --note are for one problem: in a lesson, write them on its blocks")
	}
	if o.step+o.paper != "" {
		l.Place.From = ""
		l.Place.Show = ""
		l.Place.Paper = o.paper
		l.Lesson = link.Lesson{}
		l.Question = ""
		l.Place.Step = o.step
		l.Place.Pushing = false
		l.Place.Hole = ""
	}
	if o.to != "" {
		if l.Place.Pushing || l.Place.Hole != "" || l.Place.Show != "" || l.Lesson.Given() || cmp.Or(o.ask, l.Question) != "" {
			return l, errors.New("--to is for steps of the proof, and this figure shows something else: give --step too, and no --ask")
		}
		l.Place.To = o.to
	}
	l.Note = cmp.Or(o.note, l.Note)
	l.Question = cmp.Or(o.ask, l.Question)
	return l, nil
}

// compose shows what the input's link does, unless --step says otherwise.
func (o *figureFlags) compose(in link.Reading, note func(string)) (figure.Figure, error) {
	o.theme = cmp.Or(o.theme, knownTheme(in.Look.Theme, note))
	o.noBoard = o.noBoard || in.Look.NoBoard
	l, err := o.applyTo(in.Link)
	if err != nil {
		return figure.Figure{}, err
	}
	f, err := figure.FromLink(l)
	if attempt, isExercise := f.Subject.(figure.Attempt); isExercise && o.answer {
		f.Subject = figure.Answered(attempt.Exercise)
	}
	if o.table {
		f.Fold = stage.Folded
	}
	f.NoBoard = o.noBoard
	f.NoCaption = o.noCaption
	if err == nil {
		f.Theme, err = figure.ThemeNamed(o.theme)
	}
	if f.Notice != nil {
		note(f.Notice.String())
	}
	if err == nil && !f.Story.Open(f.Step.Chapter) {
		note("the proof does not reach " + f.Step.Chapter.String() + " for this word, so the step only says why.")
	}
	if err == nil && o.table && !f.HasTable() {
		note("this step shows no four-part word, so --table changes nothing. Try --step goal, result or shortest.")
	}
	return f, err
}

// knownTheme passes over a link's theme that does not exist, as the page does.
func knownTheme(name string, note func(string)) string {
	if _, err := figure.ThemeNamed(name); err != nil {
		note("the link's theme was ignored, since " + err.Error() + ".")
		return ""
	}
	return name
}

func figureCommand(flags *flag.FlagSet) command {
	o := defineFigureFlags(flags)
	format := formatFlag(flags, "svg", "tikz", "slide", "beamer", "png", "gif")
	o.defineLooks(flags)
	flags.BoolVar(&o.answer, "answer", false, "")
	flags.BoolVar(&o.noCaption, "no-caption", false, "")
	room := roomFlag(flags)
	limits := notation.CommandLimits()
	limits.Letters = notation.PageLimits().Letters
	return command{limits: limits, format: format, write: func(in link.Reading, tell listener) (string, error) {
		switch f, err := o.compose(in, tell.note); {
		case err != nil:
			return "", err
		case *room != figure.Room{}:
			return fitted(f, format.name, o.base, *room, tell)
		case format.name == "png" || format.name == "gif":
			return drawPixels(f, format.name, tell)
		case format.name == "tikz":
			return f.TikZ(o.base), nil
		case format.name == "slide":
			tex, _ := f.Slide(o.base, figure.BeamerRoom)
			return tex, nil
		case format.name == "beamer":
			return f.Beamer(o.base)
		default:
			return f.SVG(), nil
		}
	}}
}

func drawPixels(f figure.Figure, format string, tell listener) (string, error) {
	noteUndrawable(f, tell)
	if format == "png" {
		file, err := f.PNG()
		return string(file), err
	}
	file, err := f.GIF(func(share float64) { tell.progress(fmt.Sprintf("Recording the GIF: %.0f%%", 100*share)) })
	return string(file), err
}

func noteUndrawable(f figure.Figure, tell listener) {
	if lacking := f.Undrawable(); lacking != "" {
		tell.note("the fonts lack " + lacking + ", so each is drawn as a box. An SVG would show them.")
	}
}

// linkCommand keeps to the page's limits, since the page must open the link.
func linkCommand(flags *flag.FlagSet) command {
	o := defineFigureFlags(flags)
	return command{limits: notation.PageLimits(), write: func(in link.Reading, tell listener) (string, error) {
		f, err := o.compose(in, tell.note)
		if err != nil {
			return "", err
		}
		l := f.WholeLink()
		if o.step+in.Place.Step != "" && f.In.Lesson == nil && f.Subject == nil && f.Statement == nil {
			l.Place.Step = cmp.Or(l.Place.Step, "overview")
		}
		l.Follow = in.Follow
		return o.base + "#" + l.String() + "\n", nil
	}}
}

func embedCommand(flags *flag.FlagSet) command {
	o := defineFigureFlags(flags)
	plain := flags.Bool("plain", false, "")
	play := flags.Bool("play", false, "")
	o.defineLooks(flags)
	return command{limits: notation.PageLimits(), write: func(in link.Reading, tell listener) (string, error) {
		f, err := o.compose(in, tell.note)
		if err != nil {
			return "", err
		}
		e := share.Of(f, o.base)
		e.Link.Follow = in.Follow
		e.Link.Look.Theme = o.theme
		e.Play = *play || in.Playback.Playing
		if *plain {
			return e.Plain() + "\n", nil
		}
		return e.Snippet() + "\n", nil
	}}
}
