package app_test

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/app"
	"meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// A transcript in testdata/seen lists what a reader does, on lines that start with ">", and under each what then changes
// on the screen. It records what has been looked at and accepted, so it catches an unintended change, but proves nothing.

var update = flag.Bool("update", false, "rewrite the transcripts from what their readers now see")

func TestReadersSeeWhatTheTranscriptsSay(t *testing.T) {
	files, _ := filepath.Glob("testdata/seen/*.txt")
	if len(files) == 0 {
		t.Fatal("the transcripts were not found")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			want, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			r := &reader{t: t}
			for line := range strings.Lines(string(want)) {
				r.follow(strings.TrimSuffix(line, "\n"))
			}
			if *update {
				if err := os.WriteFile(file, []byte(r.transcript.String()), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if diff := cmp.Diff(strings.Split(string(want), "\n"), strings.Split(r.transcript.String(), "\n")); diff != "" {
				t.Errorf("if this change is meant, run the test with -update:\n%s", diff)
			}
		})
	}
}

// A reader follows the commands of a transcript, and writes it anew.
type reader struct {
	t          *testing.T
	app        *app.App
	seen       map[string]string // what was last written of each part of the screen
	transcript strings.Builder
}

// follow copies a comment, or carries out a command. It passes over the indented lines, which it writes itself.
func (r *reader) follow(line string) {
	if strings.HasPrefix(line, " ") {
		return
	}
	r.transcript.WriteString(line + "\n")
	if command, ok := strings.CutPrefix(line, "> "); ok {
		verb, rest, _ := strings.Cut(command, " ")
		r.do(verb, rest)
		r.writeChanges()
	}
}

func (r *reader) do(verb, rest string) {
	a := r.app
	first, second, _ := strings.Cut(rest, " ")
	switch verb {
	case "open":
		r.app, r.seen = open(rest), map[string]string{}
	case "stage": // It takes the stage's width and height.
		resized := screen
		resized.Stage.Max = resized.Stage.Min.Add(scene.Pt(float64(r.number(first)), float64(r.number(second))))
		a.Display.SetScreen(resized)
	case "tap":
		a.Activate(r.control(rest).Handle)
	case "hold": // It drags one control over another, and does not let go.
		a.Grab(r.control(first).Handle)
		look(a)
		a.Drag(r.control(second).Rect.Centre())
	case "release":
		a.Release()
	case "arrow": // It takes a number of rows and a number of columns.
		a.Nudge(r.number(first), r.number(second))
	case "point":
		a.Highlight(mode.ParseHighlight(rest))
	case "type":
		a.Type(document.WordField, rest)
	case "search":
		for !a.Search() {
		}
	case "export":
		r.transcript.WriteString("  exports: " + describeExports(a.Figure()) + "\n")
	default:
		if !a.Do(action.Action{Name: verb, Arg: rest}) {
			r.t.Fatalf("%s %s cannot be done", verb, rest)
		}
	}
}

func (r *reader) number(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		r.t.Fatal(err)
	}
	return n
}

func (r *reader) control(name string) view.Control {
	controls := r.app.Controls().Board
	i := slices.IndexFunc(controls, func(c view.Control) bool { return c.Handle.Name == name })
	if i < 0 {
		r.t.Fatal("the board has no control", name)
	}
	return controls[i]
}

func (r *reader) writeChanges() {
	for _, part := range describeScreen(r.app) {
		if name, now := part[0], strings.TrimSpace(part[1]); now != r.seen[name] {
			r.seen[name] = now
			r.transcript.WriteString(strings.TrimRight("  "+name+": "+now, " ") + "\n")
		}
	}
}
