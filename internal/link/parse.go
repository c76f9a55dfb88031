package link

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/text/slip"
)

// A Reading is a link, with what there is to tell the user about it.
type Reading struct {
	Link
	Text    string   // the problem text that the link stands for, to which the place of an error refers
	Notes   []string // the conventions that reading the problem relied on
	Ignored []string // a sentence for each key or value that was passed over
	Remarks []string // sentences on what in a lesson's file is cut, folded or not understood
	Plain   bool     // the problem came as text, and not in a link
}

// FromText returns the reading of plain problem text.
func FromText(text string, doc notation.Document) Reading {
	return Reading{Link: To(doc.Problem), Text: text, Notes: doc.Notes, Plain: true}
}

// To returns the link to a problem's overview.
func To(p core.Problem) Link { return Link{Work: Work{Problem: ByName(p)}} }

// Is reports whether some text is a link and not a problem.
func Is(text string) bool {
	holds := func(key string) bool { return strings.Contains("#"+text, key) }
	return !strings.ContainsAny(text, " \n\r") && slices.ContainsFunc([]string{"#v=", "&h=", "#example=", "#lesson=", "&example=", "#paper=", "#practice=", "#course="}, holds)
}

// Parse reads a link, or its fragment alone. With an error, which is a *notation.Error,
// it still returns all but the problem, and the text to mend.
func Parse(link string, limits notation.Limits) (Reading, error) {
	f, err := withExample(link, limits)
	k := &keys{unread: f.Options}
	// These keys have been read with the problem. The value of until is the name of the link's last key.
	for _, key := range []string{k.text("until"), "v", "end", "letters", "example"} {
		k.text(key)
	}
	r := Reading{Link: k.link(), Text: f.Text, Notes: f.Document.Notes}
	if was := k.text("was"); was != "" {
		if before, err := withExample(was, limits); err == nil && before.Text != "" {
			r.Change.Was = ByName(before.Document.Problem)
		}
	}
	r.Ignored = append(k.misspelt(), k.ignored...)
	if err == nil && f.Text != "" {
		r.Problem = ByName(f.Document.Problem)
	} else if statement, unknown := paper.Numbered(r.Place.Paper); err == nil && unknown == nil {
		r.Problem = ByName(statement.Example().Problem)
	}
	return r, err
}

// withExample is notation.ParseLink with the key example. Any keys of the problem
// that stand beside it replace the example's own.
func withExample(link string, limits notation.Limits) (notation.Fragment, error) {
	f, err := notation.ParseLink(link, limits)
	name, named := f.Options["example"]
	if v := f.Options["v"]; !named || err != nil && v != "" && v != "1" {
		return f, err
	}
	e, known := examples.Named(name)
	if !known {
		var names []string
		for _, e := range examples.All() {
			names = append(names, e.Name)
		}
		return f, &notation.Error{Line: 1, Column: 1, Message: "the link names an example that does not exist: there are " + strings.Join(names, ", ")}
	}
	given := "\n" + f.Text
	for line := range strings.Lines(e.Text) {
		if key, _, _ := strings.Cut(line, ":"); !strings.Contains(given, "\n"+key+":") {
			f.Text += line
		}
	}
	f.Document, err = notation.Parse(f.Text, limits)
	return f, err
}

// keys are a link's keys while they are being read.
type keys struct {
	unread  map[string]string
	known   []string // every key that has been asked for
	ignored []string // a sentence for each value that was passed over
}

// The speeds that a link may ask for.
const slowest, fastest = 0.25, 8

func (k *keys) link() (l Link) {
	l.Place = Place{
		Step: k.text("step"), Pushing: k.flag("push"), Pushes: k.text("pushes"), Hole: k.needed("hole"),
		Zoom: k.number("zoom", 1, 1e5, 0), Centre: k.number("at", 0, 1, 0.5), Table: k.choice("table"),
	}
	l.Place.Paper = k.needed("paper")
	l.Place.From = k.text("from")
	l.Place.To = k.needed("to")
	l.Place.Show = k.needed("show")
	l.Tried = k.text("tried")
	l.Change = Change{Did: k.text("did"), Told: k.flag("told")}
	l.Grid = k.text("grid")
	l.Follow = k.flag("follow")
	l.Note = k.text("note")
	l.Question = k.needed("ask")
	l.Lesson = Lesson{Packed: k.needed("course"), Practice: k.needed("practice"), Stop: k.needed("lesson")}
	l.Look = Look{Theme: k.text("theme"), Embed: k.flag("embed"), NoBoard: k.text("board") == "0", Presenting: k.flag("present")}
	l.Pane = k.text("pane")
	speedGiven := k.unread["speed"] != ""
	l.Playback = Playback{Playing: k.flag("play"), Speed: k.number("speed", slowest, fastest, 0), ByMoments: k.flag("moments"), Strides: k.choice("stride")}
	if speedGiven && l.Playback.Speed == 0 {
		k.ignored = append(k.ignored, Ignoring("speed", "a number from 0.25 to 8"))
	}
	l.Drafts = Drafts{Word: k.text("typed"), Problem: k.text("draft")}
	return l
}

// Ignoring returns the sentence which says that a key's value was passed over, and what it must be.
func Ignoring(key, choices string) string {
	return "The link’s " + key + " was ignored: it must be " + choices + "."
}

// text returns the value of a key, and marks the key as read.
func (k *keys) text(key string) string {
	value := k.unread[key]
	delete(k.unread, key)
	k.known = append(k.known, key)
	return value
}

// needed is like text, but also notes a key that is given with no value.
func (k *keys) needed(key string) string {
	if value, given := k.unread[key]; given && value == "" {
		k.ignored = append(k.ignored, "The link’s "+key+" has no value, so the link may be cut short.")
	}
	return k.text(key)
}

func (k *keys) flag(key string) bool {
	value := k.text(key)
	return value == "1" || value == "true"
}

func (k *keys) choice(key string) Choice {
	switch value := k.text(key); value {
	case "1", "true":
		return Yes
	case "0":
		return No
	case "":
	default:
		k.ignored = append(k.ignored, Ignoring(key, "1 or 0"))
	}
	return Unset
}

func (k *keys) number(key string, low, high, otherwise float64) float64 {
	if v, err := strconv.ParseFloat(k.text(key), 64); err == nil && v >= low && v <= high {
		return v
	}
	return otherwise
}

var problemKeys = strings.Fields("title f h rows columns word w pair-f pair-h loops corners")

// misspelt returns a note for each unread key that is one slip from a known one. Other unknown keys get none, since they may
// belong to a later release or to the host.
func (k *keys) misspelt() (notes []string) {
	const most = 3 // More notes would cover the picture.
	known := slices.Concat(problemKeys, k.known)
	for _, key := range slices.Sorted(maps.Keys(k.unread)) {
		if i := slices.IndexFunc(known, func(other string) bool { return resembles(key, other) }); i >= 0 && len(notes) < most {
			notes = append(notes, "The link’s key “"+key+"” is unknown, and was ignored. Did you mean “"+known[i]+"”?")
		}
	}
	return notes
}

// resembles reports whether a typed key is one slip from a known one, ignoring case. Nearly any short key is one slip from a key
// such as f or at, so those match only their own letters, doubled or swapped.
func resembles(typed, known string) bool {
	typed = strings.ToLower(typed)
	if known == "" || len(known) <= 2 && (len(typed) < len(known) || strings.Trim(typed, known) != "") {
		return false
	}
	return slip.OneApart([]rune(typed), []rune(known))
}
