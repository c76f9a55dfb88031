// Meander rewrites a word as a symmetric quadruple, draws the steps, and makes
// links to the page. docs/interfaces.md describes its commands.
package main

import (
	"cmp"
	_ "embed" // for usage.txt
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
)

//go:embed usage.txt
var usage string

// These are the exit statuses.
const (
	done     = 0
	failed   = 1
	badInput = 2
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c := &command{console: newConsole(stderr), letters: math.Inf(1)}
	var output string
	err := c.parse(args)
	switch {
	case errors.Is(err, errVersion):
		output = version()
	case errors.Is(err, flag.ErrHelp):
		output = usage
	case err != nil:
		c.console.say(fmt.Sprintf("meander: %v\n\n%s", err, usage))
		return badInput
	default:
		if output, err = c.produce(stdin); err != nil {
			c.console.say(err.Error())
			return badInput
		}
	}
	c.console.progress("")
	if err == nil && c.output != "-" {
		err = os.WriteFile(c.output, []byte(output), 0o666)
	} else {
		_, err = io.WriteString(stdout, output)
	}
	if err != nil {
		c.console.say("meander: " + err.Error())
		return failed
	}
	return done
}

// version names the format that this build writes, and the commit that it was built from if Go recorded one.
func version() string {
	commit := "unknown"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				commit = setting.Value[:min(7, len(setting.Value))]
			}
		}
	}
	return "meander: format version 1, commit " + commit + "\n"
}

// produce reads the input, and makes the whole output. Its error is the message to show.
func (c *command) produce(stdin io.Reader) (string, error) {
	if _, missing := os.Stat(c.input); missing != nil && link.Is(c.input) {
		// The argument is itself the link, so it is read as if it were standard input.
		c.name = cmp.Or(c.name, "link")
		stdin = strings.NewReader(c.input)
		c.input = "-"
	}
	c.name = cmp.Or(c.name, c.input)
	c.console.progress(c.forFilter)
	in, err := c.read(stdin)
	if fault, ok := errors.AsType[*notation.Error](err); ok && fault.Board != nil {
		in.Problem = link.ByName(fault.Board.Problem)
		in.Notes = fault.Board.Notes
		fault.Message = "word is missing: add a line such as “word: a b^-1”, or give it with --word"
		if c.word != nil {
			err = nil
		}
	}
	if err != nil {
		return "", fmt.Errorf("%s:%w", c.name, err)
	}
	if c.word != nil {
		if in, err = withWord(in, *c.word, c.limits); err != nil {
			return "", fmt.Errorf("--word:%w", err)
		}
	}
	for _, text := range slices.Concat(in.Notes, in.Ignored, in.Remarks, impossibleChoices(in.Problem.Problem)) {
		c.warn(text)
	}
	output, err := c.write(in)
	if err != nil {
		return "", fmt.Errorf("meander: %w", err)
	}
	if c.forFilter != "" {
		output = c.filterHead(in.Problem.Names) + output
	}
	return output, nil
}

// warn gives a note on standard error, or keeps it for the pandoc filter.
func (c *command) warn(text string) {
	if c.forFilter != "" {
		c.notes = append(c.notes, text)
	} else {
		c.console.say(c.name + ": note: " + text)
	}
}

// filterHead returns the lines that go before the output for the pandoc filter, which cannot read standard error.
// They give the size of the letters, the notes, and each element's name as typed and in TeX. A blank line ends them.
func (c *command) filterHead(elements []string) string {
	lines := []string{"version 1"}
	if !math.IsInf(c.letters, 1) {
		lines = append(lines, fmt.Sprintf("letters %.2f", c.letters))
	}
	for _, note := range c.notes {
		lines = append(lines, "note "+strings.ReplaceAll(note, "\n", " "))
	}
	for _, name := range elements {
		lines = append(lines, "element "+name, "element "+typeset.Text{typeset.Name(name)}.TeX())
	}
	return strings.Join(lines, "\n") + "\n\n"
}

// read opens the input file, or else reads in.
func (c *command) read(in io.Reader) (link.Reading, error) {
	unreadable := func(err error) (link.Reading, error) {
		return link.Reading{}, &notation.Error{Line: 1, Column: 1, Message: "cannot be read: " + cmp.Or(errors.Unwrap(err), err).Error()}
	}
	// Reading makes much garbage, which would otherwise double the memory that a large file takes.
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(200 << 20))
	if c.input != "-" {
		f, err := os.Open(c.input)
		if err != nil {
			return unreadable(err)
		}
		defer func() { _ = f.Close() }() // it was only read
		in = f
	}
	data, err := io.ReadAll(io.LimitReader(in, int64(figure.MaxFile(c.limits))))
	if err != nil {
		return unreadable(err)
	}
	if c.console.isTerminal && lesson.IsLesson(string(data)) {
		c.console.progress("Checking each stop of the lesson")
	}
	r, err := figure.Open(data, c.limits)
	if !r.Problem.Given() { // As on the page, a link with only a lesson gets the opening example as its problem.
		opening, _ := examples.Named(examples.Opening)
		r.Problem = link.ByName(opening.Problem)
	}
	return r, err
}

// withWord puts a word into what was read. If it replaces another word, it drops that word's choices, pushes and zoom.
func withWord(in link.Reading, word string, limits notation.Limits) (link.Reading, error) {
	if in.Lesson.Given() {
		return in, &notation.Error{Line: 1, Column: 1, Message: "this is for one problem: in a lesson, write the word in its block"}
	}
	old := in.Problem
	doc, err := notation.ParseWord(word, old.Problem, limits)
	if err != nil {
		return in, err
	}
	if len(old.Word) > 0 && !slices.Equal(old.Word, doc.Problem.Word) {
		if old.Choices.Len() > 0 || in.Place.Pushes != "" {
			doc.Notes = append(doc.Notes, "The choices and pushes were made for the old word, and are left out.")
		}
		doc.Problem.Choices = core.Choices{}
		in.Place.Pushes = ""
		in.Place.Zoom = 0
	}
	in.Notes = append(in.Notes, doc.Notes...)
	in.Problem = link.ByName(doc.Problem)
	return in, nil
}

// impossibleChoices returns a note if the proof cannot make all of a problem's choices.
func impossibleChoices(p core.Problem) []string {
	if p.Choices.Len() == 0 {
		return nil
	}
	if r, err := core.Rewrite(p); err == nil && r.Choices.Len() < p.Choices.Len() {
		return []string{fmt.Sprintf("%d of the choices cannot be made, and the default stands in.", p.Choices.Len()-r.Choices.Len())}
	}
	return nil
}

// A console is standard error. On a terminal it also shows a line of progress, which it erases again.
type console struct {
	out        io.Writer
	isTerminal bool
	shown      string
}

func newConsole(out io.Writer) *console {
	c := &console{out: out}
	if file, ok := out.(*os.File); ok {
		info, err := file.Stat()
		c.isTerminal = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return c
}

func (c *console) say(message string) {
	c.progress("")
	_, _ = fmt.Fprintln(c.out, message) // there is nowhere left to report a failure
}

// progress replaces the line of progress. It erases with spaces, since an old Windows console has no escape codes.
func (c *console) progress(line string) {
	if c.isTerminal && line != c.shown {
		_, _ = fmt.Fprint(c.out, "\r"+strings.Repeat(" ", len(c.shown))+"\r"+line)
		c.shown = line
	}
}
