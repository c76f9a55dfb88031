// Meander rewrites a word as a symmetric quadruple, draws the steps, and makes
// links to the page. docs/interfaces.md describes its commands.
package main

import (
	"cmp"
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
)

const usage = `Usage:
  meander rewrite [--format text|json|gap|latex] FILE    the paper's method
  meander decide  [--format text|json|gap|latex] FILE    a verdict for any f and h
  meander figure  [--format svg|png|gif|tikz|slide|beamer] [--step STEP] [--to STEP]
                  [--theme THEME] [--table] [--answer] [--no-board] [--no-caption] [--base URL] FILE
  meander embed   [--base URL] [--step STEP] [--to STEP] [--theme THEME] [--no-board]
                  [--table] [--play] [--plain] FILE
  meander link    [--base URL] [--step STEP] [--to STEP] FILE
  meander --version

FILE holds a problem, a table with the columns element, f and h, a link, an
exported SVG or a lesson in Markdown; - is standard input. A link in quotes may
stand for FILE. A problem:

  f: a b | c d
  h: a d | b c
  word: a b^-1 c d^-1

STEP is overview, theorem, word, kernel-f, pair, longer, kernel-h, goal, copy,
loops, result or shortest, alone for its finished picture, or with a step's number,
as in loops.3. --paper NUMBER, such as 2.6, gives the figure of that statement.
--to STEP ends a stretch that begins at --step. A GIF or a Beamer frame holds its
steps, and an embed plays them.
-o FILE writes there, in every command, once the whole output is made. Without
--format, its ending chooses: .txt, .json, .g, .tex, .svg, .png or .gif.
--word WORD gives or replaces the word, in every command.
THEME is light, dark or projector. --name NAME says what to call FILE in messages.
figure, embed and link also take --note TEXT, for your own words, and --ask KIND,
for an exercise: pair, repair, table, decide or rules.
`

// The exit statuses.
const (
	done     = 0
	failed   = 1
	badInput = 2
)

var errVersion = errors.New("the version was asked for")

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	messages := newConsole(stderr)
	var output string
	cmd, err := parseArgs(args)
	switch {
	case errors.Is(err, errVersion):
		output = version()
	case errors.Is(err, flag.ErrHelp):
		output = usage
	case err != nil:
		messages.say(fmt.Sprintf("meander: %v\n\n%s", err, usage))
		return badInput
	default:
		if output, err = cmd.produce(stdin, messages); err != nil {
			messages.say(err.Error())
			return badInput
		}
	}
	messages.progress("")
	if err == nil && cmd.output != "-" {
		err = os.WriteFile(cmd.output, []byte(output), 0o666)
	} else {
		_, err = io.WriteString(stdout, output)
	}
	if err != nil {
		messages.say("meander: " + err.Error())
		return failed
	}
	return done
}

// produce reads the input, and makes the whole output. Its error is the message to show.
func (cmd command) produce(stdin io.Reader, messages *console) (string, error) {
	name, file := cmd.name, cmd.input
	if _, missing := os.Stat(file); missing != nil && link.Is(file) {
		// The argument is itself the link, so it is read as if it were standard input.
		name = cmp.Or(name, "link")
		stdin = strings.NewReader(file)
		file = "-"
	}
	name = cmp.Or(name, file)
	messages.progress(cmd.forFilter)
	f, err := read(file, stdin, cmd.limits, messages)
	var fault *notation.Error
	if errors.As(err, &fault) && fault.Board != nil {
		f.Problem = link.ByName(fault.Board.Problem)
		f.Notes = fault.Board.Notes
		fault.Message = "word is missing: add a line such as “word: a b^-1”, or give it with --word"
		if cmd.word != nil {
			err = nil
		}
	}
	if err != nil {
		return "", fmt.Errorf("%s:%w", name, err)
	}
	if cmd.word != nil {
		if f, err = withWord(f, *cmd.word, cmd.limits); err != nil {
			return "", fmt.Errorf("--word:%w", err)
		}
	}
	var filterNotes []string
	note := func(text string) {
		if cmd.forFilter != "" {
			filterNotes = append(filterNotes, text)
		} else {
			messages.say(name + ": note: " + text)
		}
	}
	for _, text := range slices.Concat(f.Notes, f.Ignored, f.Remarks, impossibleChoices(f.Problem.Problem)) {
		note(text)
	}
	letters := math.Inf(1)
	output, err := cmd.write(f, listener{note, messages.progress, func(points float64) { letters = points }})
	if err != nil {
		return "", fmt.Errorf("meander: %w", err)
	} else if cmd.forFilter != "" {
		output = filterHead(filterNotes, f.Problem.Names, letters) + output
	}
	return output, nil
}

// parseArgs accepts flags before and after the file.
func parseArgs(args []string) (cmd command, err error) {
	if len(args) == 0 {
		return cmd, errors.New("a command is missing")
	}
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	switch args[0] {
	case "rewrite", "decide":
		cmd = reportCommand(flags, args[0] == "decide")
	case "figure":
		cmd = figureCommand(flags)
	case "embed":
		cmd = embedCommand(flags)
	case "link":
		cmd = linkCommand(flags)
	case "version", "-version", "--version":
		return cmd, errVersion
	case "help", "-h", "-help", "--help":
		return cmd, flag.ErrHelp
	default:
		return cmd, fmt.Errorf("%q is not a command", args[0])
	}
	flags.StringVar(&cmd.name, "name", "", "")
	flags.StringVar(&cmd.output, "o", "-", "")
	flags.StringVar(&cmd.forFilter, "for-filter", "", "")
	flags.Func("word", "", func(value string) error {
		cmd.word = &value
		return nil
	})
	var files []string
	for rest := args[1:]; ; rest = flags.Args()[1:] {
		if err := flags.Parse(rest); err != nil {
			return cmd, err
		} else if flags.NArg() == 0 {
			break
		}
		files = append(files, flags.Arg(0))
	}
	if len(files) != 1 {
		return cmd, errors.New("give one FILE, or - for standard input")
	}
	cmd.input = files[0]
	if cmd.format != nil {
		err = cmd.format.settle(cmd.output)
	}
	return cmd, err
}

func read(file string, in io.Reader, limits notation.Limits, messages *console) (link.Reading, error) {
	unreadable := func(err error) (link.Reading, error) {
		return link.Reading{}, &notation.Error{Line: 1, Column: 1, Message: "cannot be read: " + cmp.Or(errors.Unwrap(err), err).Error()}
	}
	// Reading makes much garbage, which would otherwise double the memory that a large file takes.
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(200 << 20))
	if file != "-" {
		f, err := os.Open(file)
		if err != nil {
			return unreadable(err)
		}
		defer func() { _ = f.Close() }() // it was only read
		in = f
	}
	data, err := io.ReadAll(io.LimitReader(in, int64(figure.MaxFile(limits))))
	if err != nil {
		return unreadable(err)
	}
	if messages.isTerminal && lesson.IsLesson(string(data)) {
		messages.progress("Checking each stop of the lesson")
	}
	r, err := figure.Open(data, limits)
	if !r.Problem.Given() { // as on the page, a lesson stands over the opening example
		opening, _ := examples.Named(examples.Opening)
		r.Problem = link.ByName(opening.Problem)
	}
	return r, err
}

// withWord puts a word into what was read. The choices, pushes and place that belong to another word go with it.
func withWord(f link.Reading, word string, limits notation.Limits) (link.Reading, error) {
	if f.Lesson.Given() {
		return f, &notation.Error{Line: 1, Column: 1, Message: "this is for one problem: in a lesson, write the word in its block"}
	}
	old := f.Problem
	doc, err := notation.ParseWord(word, old.Problem, limits)
	if err != nil {
		return f, err
	}
	if len(old.Word) > 0 && !slices.Equal(old.Word, doc.Problem.Word) {
		if old.Choices.Len() > 0 || f.Place.Pushes != "" {
			doc.Notes = append(doc.Notes, "The choices and pushes were made for the old word, and are left out.")
		}
		doc.Problem.Choices = core.Choices{}
		f.Place.Pushes = ""
		f.Place.Zoom = 0
	}
	f.Notes = append(f.Notes, doc.Notes...)
	f.Problem = link.ByName(doc.Problem)
	return f, nil
}

func impossibleChoices(p core.Problem) []string {
	if p.Choices.Len() == 0 {
		return nil
	}
	if r, err := core.Rewrite(p); err == nil && r.Choices.Len() < p.Choices.Len() {
		return []string{fmt.Sprintf("%d of the choices cannot be made, and the default stands in.", p.Choices.Len()-r.Choices.Len())}
	}
	return nil
}
