package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/render/figure"
)

// A command is a parsed command line. usage.txt explains the flags.
type command struct {
	write   func(in link.Reading) (string, error) // makes the output
	limits  notation.Limits
	formats []string // the values that --format may have, with the default first

	input, output string  // files, or - for the standard ones
	name          string  // what messages call the input
	word          *string // nil unless --word was given
	format        string

	step, to, paper, note, ask, theme, base        string
	answer, table, noBoard, noCaption, plain, play bool

	// Only the pandoc filter, in web/pandoc, gives these two flags.
	forFilter string      // the filter's line of progress
	room      figure.Room // how many points a figure may take

	console *console
	notes   []string // the notes kept for the filter
	letters float64  // the size of the letters in a figure that was fitted to its room, or +Inf
}

var errVersion = errors.New("the version was asked for")

// parse reads the arguments. It accepts flags before and after the file.
func (c *command) parse(args []string) error {
	if len(args) == 0 {
		return errors.New("a command is missing")
	}
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	if err := c.choose(args[0], flags); err != nil {
		return err
	}
	var files []string
	for rest := args[1:]; ; rest = flags.Args()[1:] {
		if err := flags.Parse(rest); err != nil {
			return err
		}
		if flags.NArg() == 0 {
			break
		}
		files = append(files, flags.Arg(0))
	}
	if len(files) != 1 {
		return errors.New("give one FILE, or - for standard input")
	}
	c.input = files[0]
	return c.settleFormat()
}

// choose sets what the named command does, and defines its flags.
func (c *command) choose(name string, flags *flag.FlagSet) error {
	c.limits = notation.CommandLimits()
	switch name {
	case "rewrite", "decide":
		c.write = func(in link.Reading) (string, error) { return c.writeReport(in, name == "decide") }
		c.defineFormat(flags, "text", "json", "gap", "latex")
	case "figure":
		c.write = c.writeFigure
		c.limits.Letters = notation.PageLimits().Letters
		c.defineFormat(flags, "svg", "tikz", "slide", "beamer", "png", "gif")
		c.definePlace(flags)
		c.defineLooks(flags)
		flags.BoolVar(&c.answer, "answer", false, "")
		flags.BoolVar(&c.noCaption, "no-caption", false, "")
		flags.Func("room", "", c.setRoom)
	case "embed":
		c.write = c.writeEmbed
		c.limits = notation.PageLimits() // The page must be able to open the link.
		c.definePlace(flags)
		c.defineLooks(flags)
		flags.BoolVar(&c.plain, "plain", false, "")
		flags.BoolVar(&c.play, "play", false, "")
	case "link":
		c.write = c.writeLink
		c.limits = notation.PageLimits()
		c.definePlace(flags)
	case "version", "-version", "--version":
		return errVersion
	case "help", "-h", "-help", "--help":
		return flag.ErrHelp
	default:
		return fmt.Errorf("%q is not a command", name)
	}
	flags.StringVar(&c.name, "name", "", "")
	flags.StringVar(&c.output, "o", "-", "")
	flags.StringVar(&c.forFilter, "for-filter", "", "")
	flags.Func("word", "", func(value string) error {
		c.word = &value
		return nil
	})
	return nil
}

// definePlace defines the flags that say what a figure shows, and where its link leads.
func (c *command) definePlace(flags *flag.FlagSet) {
	flags.StringVar(&c.step, "step", "", "")
	flags.StringVar(&c.to, "to", "", "")
	flags.StringVar(&c.paper, "paper", "", "")
	flags.StringVar(&c.note, "note", "", "")
	flags.StringVar(&c.ask, "ask", "", "")
	c.base = "index.html"
	flags.Func("base", "", func(value string) error {
		if strings.ContainsAny(value, "\r\n") {
			return errors.New("the address holds a line break")
		}
		if value != "" {
			c.base, _, _ = strings.Cut(value, "#")
		}
		return nil
	})
}

func (c *command) defineLooks(flags *flag.FlagSet) {
	flags.StringVar(&c.theme, "theme", "", "")
	flags.BoolVar(&c.table, "table", false, "")
	flags.BoolVar(&c.noBoard, "no-board", false, "")
}

func (c *command) setRoom(value string) error {
	if _, err := fmt.Sscanf(value, "%gx%g", &c.room.Width, &c.room.Height); err != nil || !(c.room.Width >= 1 && c.room.Height >= 1) {
		return errors.New("the room is a width and a height in points, such as 307x208")
	}
	return nil
}

func (c *command) defineFormat(flags *flag.FlagSet, formats ...string) {
	c.formats = formats
	flags.Func("format", "", func(value string) error {
		if !slices.Contains(formats, value) {
			return errors.New("the formats are " + strings.Join(formats, ", "))
		}
		c.format = value
		return nil
	})
}

// endings lists the file endings that choose each format.
var endings = map[string][]string{
	"text": {".txt"}, "json": {".json"}, "gap": {".g", ".gap"}, "latex": {".tex"},
	"svg": {".svg"}, "png": {".png"}, "gif": {".gif"}, "tikz": {".tex", ".tikz"},
}

// settleFormat lets the output file's ending choose the format, unless --format has.
func (c *command) settleFormat() error {
	if c.format != "" || c.formats == nil {
		return nil
	}
	ending := strings.ToLower(filepath.Ext(c.output))
	var known []string
	for _, format := range c.formats {
		if ending == "" || slices.Contains(endings[format], ending) {
			c.format = format
			return nil
		}
		known = append(known, endings[format]...)
	}
	return fmt.Errorf("%s is not an ending that this command writes: use one of %s, or give --format", ending, strings.Join(known, ", "))
}
