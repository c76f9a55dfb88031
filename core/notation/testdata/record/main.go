// Record builds each release from git, and writes what it makes of each text
// into released.jsonl. It leaves the texts and the judgements as they are.
// To add a text, append a line {"text": "…"}. Then, from the repository's root:
//
//	go run ./core/notation/testdata/record
//
// released_test.go describes the fields.
package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const fixture = "core/notation/testdata/released.jsonl"

// releases lists the commits that were released, oldest first.
var releases = []string{"72dd7fb", "6a9ec1e", "8dcf1c7", "9356321"}

//go:embed read/main.go
var readerSource []byte

type entry struct {
	Text     string          `json:"text"`
	Readings []reading       `json:"readings"`
	Meant    string          `json:"meant,omitempty"`
	Misread  json.RawMessage `json:"misread,omitempty"`
}

type reading struct {
	By []string `json:"by"`
	As string   `json:"as"`
}

func main() {
	if err := record(); err != nil {
		log.Fatal(err)
	}
}

func record() error {
	entries, err := load()
	if err != nil {
		return err
	}
	var texts []string
	for i := range entries {
		texts = append(texts, entries[i].Text)
		entries[i].Readings = nil
	}
	for _, release := range releases {
		results, err := readWith(release, texts)
		if err != nil {
			return fmt.Errorf("release %s: %w", release, err)
		}
		for i, result := range results {
			entries[i].add(release, result)
		}
	}
	return save(entries)
}

// add records a release's result, beside any release that agrees with it.
func (e *entry) add(release, result string) {
	i := slices.IndexFunc(e.Readings, func(r reading) bool { return r.As == result })
	if i < 0 {
		i = len(e.Readings)
		e.Readings = append(e.Readings, reading{As: result})
	}
	e.Readings[i].By = append(e.Readings[i].By, release)
}

// readWith unpacks a release into a temporary folder, and reads the texts with it.
func readWith(release string, texts []string) ([]string, error) {
	folder, err := os.MkdirTemp("", "meander-release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	archive, err := run(".", nil, "git", "archive", release)
	if err != nil {
		return nil, err
	}
	if _, err := run(folder, archive, "tar", "-xf", "-"); err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(folder, "read.go"), readerSource, 0o644); err != nil {
		return nil, err
	}
	input, err := json.Marshal(texts)
	if err != nil {
		return nil, err
	}
	output, err := run(folder, input, "go", "run", "-trimpath", "read.go")
	if err != nil {
		return nil, err
	}
	var results []string
	err = json.Unmarshal(output, &results)
	return results, err
}

func run(folder string, input []byte, name string, arguments ...string) ([]byte, error) {
	command := exec.Command(name, arguments...)
	command.Dir = folder
	command.Stdin = bytes.NewReader(input)
	command.Stderr = os.Stderr
	return command.Output()
}

func load() ([]entry, error) {
	data, err := os.ReadFile(fixture)
	if err != nil {
		return nil, err
	}
	var entries []entry
	for line := range strings.Lines(string(data)) {
		var e entry
		if err := json.Unmarshal([]byte(line), &e); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", fixture, len(entries)+1, err)
		}
		entries = append(entries, e)
	}
	return entries, nil
}

func save(entries []entry) error {
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	for _, e := range entries {
		if err := encoder.Encode(e); err != nil {
			return err
		}
	}
	return os.WriteFile(fixture, data.Bytes(), 0o644)
}
