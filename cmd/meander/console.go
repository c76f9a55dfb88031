package main

import (
	"fmt"
	"io"
	"os"
	"strings"
)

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
		_, _ = fmt.Fprint(c.out, "\r"+strings.Repeat(" ", len(c.shown))+"\r"+line) // as in say
		c.shown = line
	}
}
