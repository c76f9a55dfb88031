package notation_test

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
)

// refusedReading is the reading of a text that was refused.
const refusedReading = "refused"

// A releasedText is a line of testdata/released.jsonl. The program in
// testdata/record writes its readings. Meant and Misread are model-labelled.
type releasedText struct {
	Text     string
	Readings []struct {
		By []string // the releases that agree
		As string   // the canonical text, or refusedReading
	}
	// Meant is the problem in a text that every release refused, if it holds one.
	Meant   string
	Misread misreading
}

// A misreading lists the releases that answered another problem than the one meant.
type misreading struct {
	By     []string
	Reason string
	// Right is the canonical text, less any title. It is empty if only a refusal is right.
	Right string
	// Doubt is a name that may stay an element, provided that a note asks about it.
	Doubt string
}

func releasedTexts(t *testing.T) (texts []releasedText) {
	t.Helper()
	data, err := os.ReadFile("testdata/released.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		var text releasedText
		decoder := json.NewDecoder(strings.NewReader(line))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(&text); err != nil {
			t.Fatalf("line %d: %v", len(texts)+1, err)
		}
		if len(text.Readings) == 0 {
			t.Fatalf("line %d has no readings: run testdata/record", len(texts)+1)
		}
		texts = append(texts, text)
	}
	return texts
}

// rightReadings returns the canonical texts from the releases that read the text rightly.
func (r releasedText) rightReadings() (readings []string) {
	for _, reading := range r.Readings {
		if reading.As != refusedReading && !slices.Contains(r.Misread.By, reading.By[0]) {
			readings = append(readings, reading.As)
		}
	}
	return readings
}

func withoutTitle(canonical string) string {
	if !strings.HasPrefix(canonical, "title:") {
		return canonical
	}
	_, rest, _ := strings.Cut(canonical, "\n")
	return rest
}

// essence writes the two partitions and the word, whatever the title, labels and order.
func essence(p core.Problem) string {
	partition := func(f core.Fibres) string {
		var fibres []string
		for _, fibre := range f {
			names := namesOf(p, fibre)
			slices.Sort(names)
			fibres = append(fibres, strings.Join(names, " "))
		}
		slices.Sort(fibres)
		return strings.Join(fibres, " | ")
	}
	return "f: " + partition(p.F) + "\nh: " + partition(p.H) + "\nword: " + notation.FormatWord(p.Word, p.Names)
}

func namesOf(p core.Problem, elements []core.Element) (names []string) {
	for _, e := range elements {
		names = append(names, p.Names[e])
	}
	return names
}

func essenceOfText(t *testing.T, canonical string) string {
	t.Helper()
	doc, err := notation.Parse(canonical, page)
	if err != nil {
		t.Fatalf("%q: %v", canonical, err)
	}
	return essence(doc.Problem)
}

func hasNoteWith(doc notation.Document, part string) bool {
	return slices.ContainsFunc(doc.Notes, func(note string) bool { return strings.Contains(note, part) })
}

func TestWhatAReleaseReadRightlyIsReadTheSame(t *testing.T) {
	for _, r := range releasedTexts(t) {
		readings := r.rightReadings()
		if len(readings) == 0 {
			continue
		}
		doc, err := notation.Parse(r.Text, page)
		if err != nil {
			t.Errorf("%q is refused: %v", r.Text, err)
			continue
		}
		// Releases may differ about the title, and then any of their titles will do.
		got := notation.Format(doc.Problem)
		differs := func(reading string) bool { return withoutTitle(reading) != withoutTitle(got) }
		if !slices.Contains(readings, got) || slices.ContainsFunc(readings, differs) {
			t.Errorf("%q\n got %q\nwant %q", r.Text, got, readings)
		}
	}
}

func TestWhatAReleaseMisreadIsReadRightlyOrRefused(t *testing.T) {
	for _, r := range releasedTexts(t) {
		if len(r.Misread.By) == 0 {
			continue
		}
		doc, err := notation.Parse(r.Text, page)
		if err != nil {
			continue
		}
		if r.Misread.Doubt != "" && hasNoteWith(doc, r.Misread.Doubt) {
			continue
		}
		if got := withoutTitle(notation.Format(doc.Problem)); got != r.Misread.Right {
			t.Errorf("%q\n got %q\nwant %q, or a refusal\nThe listed misreading: %s", r.Text, got, r.Misread.Right, r.Misread.Reason)
		}
	}
}

func TestWhatEveryReleaseRefusedIsReadAsMeantOrRefused(t *testing.T) {
	for _, r := range releasedTexts(t) {
		if len(r.Readings) > 1 || r.Readings[0].As != refusedReading {
			continue
		}
		doc, err := notation.Parse(r.Text, page)
		if err != nil {
			continue
		}
		if got := essence(doc.Problem); r.Meant == "" || got != essenceOfText(t, r.Meant) {
			t.Errorf("%q\n got %q\nwant %q, or a refusal", r.Text, got, r.Meant)
		}
	}
}
