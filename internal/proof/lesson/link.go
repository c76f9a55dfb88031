package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/exercise"
)

// A link carries a lesson file under the key course, deflated and in base 64. The alphabet has
// none of the characters that Markdown, chat or mail would take for their own.
var linkAlphabet = base64.NewEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.").WithPadding(base64.NoPadding)

// Pack writes a lesson file for a link.
func Pack(source string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // the level is valid
	_, _ = io.WriteString(w, source)                        // and a buffer takes anything
	_ = w.Close()
	return linkAlphabet.EncodeToString(packed.Bytes())
}

// unpack stops as soon as the text is past the limit, and leaves it to Parse to say so.
func unpack(packed string) (string, error) {
	r := flate.NewReader(base64.NewDecoder(linkAlphabet, strings.NewReader(packed)))
	source, err := io.ReadAll(io.LimitReader(r, MostBytes+1))
	if err != nil {
		return "", errors.New("the link is damaged or cut short: its lesson cannot be unpacked")
	}
	return string(source), nil
}

// Named reports whether a link names a lesson that brings its own problems.
func Named(options map[string]string) bool {
	return slices.ContainsFunc([]string{"lesson", "course", "practice"}, func(key string) bool {
		_, given := options[key]
		return given
	})
}

// InLink returns the lesson that a link names, and the index of its stop. It returns nil if the link names none.
// The problem is the link's own, on which it may ask an exercise.
func InLink(options map[string]string, p core.Problem) (l *Lesson, index int, err error) {
	if l, err = find(options, p); l == nil {
		return nil, 0, err
	}
	k, given := options["lesson"]
	if !given {
		return l, 0, nil
	}
	n, err := strconv.Atoi(k)
	if err != nil || n < 1 || n > len(l.Stops) {
		return nil, 0, fmt.Errorf("the lesson has no such stop: they run from 1 to %d", len(l.Stops))
	}
	return l, n - 1, nil
}

func find(options map[string]string, p core.Problem) (*Lesson, error) {
	if packed, given := options["course"]; given {
		source, err := unpack(packed)
		if err != nil {
			return nil, err
		}
		l, err := Parse(source)
		if err == nil {
			l.Key = "&course=" + packed
		}
		return l, err
	}
	if number, given := options["practice"]; given {
		seed, err := strconv.ParseUint(number, 10, 32)
		if err != nil {
			return nil, errors.New("the seed of a run of practice is a whole number from 0 to 4,294,967,295")
		}
		return Practice(uint32(seed)), nil
	}
	if _, given := options["lesson"]; given {
		return BuiltIn(), nil
	}
	if name, given := options["ask"]; given {
		kind, err := exercise.KindNamed(name)
		if err != nil {
			return nil, err
		}
		return Asking(kind, p), nil
	}
	return nil, nil
}

// Keys writes the lesson and one of its stops for a link.
func (l *Lesson) Keys(index int) string {
	if l.OnOwnProblem {
		return l.Key
	}
	return l.Key + "&lesson=" + strconv.Itoa(index+1)
}
