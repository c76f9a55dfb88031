package main

import (
	"cmp"
	"errors"
	"fmt"

	"meander/core"
	"meander/internal/link"
	"meander/internal/proof/report"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/share"
)

// writeReport is the command rewrite, or decide, which goes beyond the paper's method.
func (c *command) writeReport(in link.Reading, decide bool) (string, error) {
	if in.Lesson.HasOwnProblems() {
		return "", errors.New("this is a lesson, and not one problem: give it to link, embed or figure")
	}
	p := in.Problem.Problem
	result, err := core.Rewrite(p)
	if err != nil {
		return "", err
	}
	if !decide {
		return report.Rewritten(p, result).Write(c.format)
	}
	decision, err := core.Decide(p)
	if err != nil {
		return "", err
	}
	return report.Decided(p, result, decision).Write(c.format)
}

func (c *command) writeFigure(in link.Reading) (string, error) {
	f, err := c.compose(in)
	if err != nil {
		return "", err
	}
	if c.room != (figure.Room{}) {
		return c.fitted(f)
	}
	switch c.format {
	case "png":
		c.warnOfFonts(f)
		return asText(f.PNG())
	case "gif":
		c.warnOfFonts(f)
		return asText(f.GIF(func(share float64) { c.console.progress(fmt.Sprintf("Recording the GIF: %.0f%%", 100*share)) }))
	case "tikz":
		return f.TikZ(c.base), nil
	case "slide":
		tex, _ := f.Slide(c.base, figure.BeamerRoom)
		return tex, nil
	case "beamer":
		return f.Beamer(c.base)
	}
	return f.SVG(), nil
}

func asText(file []byte, err error) (string, error) { return string(file), err }

// fitted draws a figure for its room in a handout, on a Beamer slide, or as a PNG on any other slide.
func (c *command) fitted(f figure.Figure) (output string, err error) {
	switch c.format {
	case "tikz":
		output, c.letters = f.Handout(c.base, c.room.Width)
	case "slide":
		output, c.letters, err = f.Overlays(c.base, c.room)
	case "png":
		c.warnOfFonts(f)
		var file []byte
		file, c.letters, err = f.SlidePNG(c.room)
		output = string(file)
	default:
		err = errors.New("--room is for the formats tikz, slide and png")
	}
	return output, err
}

func (c *command) warnOfFonts(f figure.Figure) {
	if lacking := f.Undrawable(); lacking != "" {
		c.warn("the fonts lack " + lacking + ", so each is drawn as a box. An SVG would show them.")
	}
}

func (c *command) writeLink(in link.Reading) (string, error) {
	f, err := c.compose(in)
	if err != nil {
		return "", err
	}
	l := f.WholeLink()
	if c.step != "" || in.Place.Step != "" {
		l = f.StepLink()
	}
	l.Follow = in.Follow
	return c.base + "#" + l.String() + "\n", nil
}

func (c *command) writeEmbed(in link.Reading) (string, error) {
	f, err := c.compose(in)
	if err != nil {
		return "", err
	}
	e := share.EmbedOf(f, c.base)
	e.Link.Follow = in.Follow
	e.Link.Look.Theme = c.theme
	e.Play = c.play || in.Playback.Playing
	if c.plain {
		return e.Plain() + "\n", nil
	}
	return e.Snippet() + "\n", nil
}

// compose returns the figure that the input's link shows, as changed by the flags.
func (c *command) compose(in link.Reading) (figure.Figure, error) {
	if _, err := figure.ThemeNamed(in.Look.Theme); err != nil { // The page ignores such a theme too.
		c.warn("the link's theme was ignored, since " + err.Error() + ".")
	} else {
		c.theme = cmp.Or(c.theme, in.Look.Theme)
	}
	l, err := c.applyTo(in.Link)
	if err != nil {
		return figure.Figure{}, err
	}
	f, err := figure.FromLink(l)
	if attempt, isExercise := f.Subject.(figure.Attempted); isExercise && c.answer {
		f.Subject = figure.Answered(attempt.Exercise)
	}
	if c.table {
		f.Fold = stage.Folded
	}
	f.NoBoard = c.noBoard || in.Look.NoBoard
	f.NoCaption = c.noCaption
	if err == nil {
		f.Theme, err = figure.ThemeNamed(c.theme)
	}
	if f.Notice != nil {
		c.warn(f.Notice.String())
	}
	if err == nil && !f.Story.Reaches(f.Step.Chapter) {
		c.warn("the proof does not reach " + f.Step.Chapter.String() + " for this word, so the step only says why.")
	}
	if err == nil && c.table && !f.HasTable() {
		c.warn("this step shows no four-part word, so --table changes nothing. Try --step goal, result or shortest.")
	}
	return f, err
}

// applyTo returns a link changed by the flags that choose a step, an exercise or a note.
func (c *command) applyTo(l link.Link) (link.Link, error) {
	if l.Lesson.HasOwnProblems() && c.step+c.to+c.paper != "" || l.Lesson.Given() && c.ask+c.note != "" {
		return l, errors.New("--step, --to, --paper, --ask and --note are for one problem: in a lesson, write them on its blocks")
	}
	if c.step+c.paper != "" {
		l.Place.From = ""
		l.Place.Show = ""
		l.Place.Paper = c.paper
		l.Lesson = link.Lesson{}
		l.Question = ""
		l.Place.Step = c.step
		l.Place.Pushing = false
		l.Place.Hole = ""
	}
	if c.to != "" {
		if l.Place.Pushing || l.Place.Hole != "" || l.Place.Show != "" || l.Lesson.Given() || cmp.Or(c.ask, l.Question) != "" {
			return l, errors.New("--to is for steps of the proof, and this figure shows something else: give --step too, and no --ask")
		}
		l.Place.To = c.to
	}
	l.Note = cmp.Or(c.note, l.Note)
	l.Question = cmp.Or(c.ask, l.Question)
	return l, nil
}
