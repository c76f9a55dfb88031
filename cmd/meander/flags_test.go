package main

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"meander/internal/render/figure"
)

func TestEachFlagChangesTheFigure(t *testing.T) {
	for _, c := range []struct{ stdin, flag, with, want string }{
		{square, "--answer", "figure --ask decide", "this table of squares spells it"},
		{square, "--table", "figure --step result.1", "&amp;table=1"},
		{square, "--to loops.3", "link --step loops.1", "&step=loops.1&to=loops.3"},
		{square, "--room 307x208", "figure --format slide --step loops.1 --to loops.3", `\only<3->{`},
	} {
		without, _, _ := meander(c.stdin, strings.Fields(c.with+" -")...)
		out, errs, status := meander(c.stdin, strings.Fields(c.with+" "+c.flag+" -")...)
		if status != 0 || errs != "" || !strings.Contains(out, c.want) || strings.Contains(without, c.want) {
			t.Errorf("%s %s: status %d, %s\n%.300s", c.with, c.flag, status, errs, out)
		}
	}
}

func TestWhatCannotBeHonouredGetsANote(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{square, "figure --table", "--table changes nothing"},
		{"#example=square&theme=pink", "figure", "the link's theme was ignored"},
		{"#example=square&stride=2", "link", "stride was ignored: it must be 1 or 0"},
		{"#example=square&hole=", "link", "hole has no value"},
		{"#example=paper", "figure --paper 2.6", "so it is shown on the example “One square”"},
		{square + "pair-f: 1-3", "rewrite", "1 of the choices cannot be made"},
		{"f: 漢 b\nh: 漢 b\nword: 漢 b^-1", "figure --format png", "the fonts lack 漢"},
		{"title: caf\xe9\n" + square, "rewrite", "read as Windows-1252"},
		{"title: caf\xe9\n" + table, "rewrite --word aBcD", "read as Windows-1252"},
	} {
		if out, errs, status := meander(c.stdin, strings.Fields(c.args+" -")...); status != 0 || out == "" || !strings.Contains(errs, c.want) {
			t.Errorf("%s on %q: status %d, %s", c.args, c.stdin, status, errs)
		}
	}
	if _, errs, _ := meander(square+"pair-f: 1-2", "rewrite", "-"); errs != "" {
		t.Error("a choice that can be made gets", errs)
	}
}

func TestFlagsThatDoNotGoTogetherAreRefused(t *testing.T) {
	const notForOne, notSteps = "are for one problem", "--to is for steps of the proof"
	for _, c := range []struct{ stdin, args, want string }{
		{"#practice=1", "rewrite", "this is a lesson"},
		{"#practice=1", "link --step loops", notForOne},
		{"#lesson=2", "link --note a", notForOne},
		{"#lesson=2", "link --to loops", notSteps},
		{"#example=square&push=1", "link --to loops", notSteps},
		{"#example=hexagon&hole=1", "link --to loops", notSteps},
		{"#example=square&show=verdict", "link --to loops", notSteps},
		{square, "link --ask pair --to loops", notSteps},
		{"#example=square&show=table", "figure", "there is nothing here to show"},
		{"#v=1&step=loops", "figure", "this link names no problem"},
		{square, "figure --room 300x200", "--room is for the formats"},
		{square, "figure --format tikz --room 300x0", "a width and a height in points"},
		{square, "figure --format tikz --room 300", "a width and a height in points"},
		{square, "figure --format gif --ask pair", "export this picture as a PNG"},
		{"#example=square&w=(a/b.c/d)^30", "figure --format slide --room 307x208 --step copy.1 --to copy", "more than TeX can hold on one slide"},
	} {
		if out, errs, status := meander(c.stdin, strings.Fields(c.args+" -")...); status != 2 || out != "" || !strings.Contains(errs, c.want) {
			t.Errorf("%s on %q: status %d, %s", c.args, c.stdin, status, errs)
		}
	}
}

func TestTheFilterIsToldTheNotesAndTheSizeOfTheLetters(t *testing.T) {
	head := regexp.MustCompile(`\Aversion 1\nletters (\d+\.\d\d)\nnote The link’s stride .*\n(element .*\n){8}\n`)
	for format, opening := range map[string]string{"tikz": `\begin{tikzpicture}`, "slide": `\begin{tikzpicture}`, "png": "\x89PNG"} {
		out, errs, status := meander("#example=square&stride=2", "figure", "--format", format, "--room", "345x208", "--for-filter", "Block 1", "-")
		m := head.FindStringSubmatch(out)
		if m == nil || errs != "" || status != 0 || !strings.HasPrefix(out[len(m[0]):], opening) {
			t.Errorf("%s: status %d, %s\n%.300q", format, status, errs, out)
		} else if points, _ := strconv.ParseFloat(m[1], 64); points < figure.LeastOnPaper {
			t.Errorf("%s has letters of %v points", format, points)
		}
	}
}
