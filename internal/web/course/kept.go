package course

import (
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"
)

// A Store keeps a student's work for as long as their tab is open. The address holds only the work of the stop on show.
type Store interface {
	Get(key string) string
	Set(key, value string)
}

// Memory is a store that lasts until the page is reloaded.
type Memory map[string]string

// Get returns what was set, or nothing.
func (m Memory) Get(key string) string { return m[key] }

// Set keeps a value.
func (m Memory) Set(key, value string) { m[key] = value }

// keyOf names a stop of this lesson in the store.
func (c *Course) keyOf(index int) string {
	name := c.Link()
	return "meander " + strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(name.Course))), 36) + " " + name.Practice + " " + c.Lesson.Stops[index].Name
}

// keepsWork is false for a single exercise, which its address holds, and for a presenter, who wants each stop afresh.
func (c *Course) keepsWork() bool { return !c.Lesson.OnOwnProblem && !c.host.Display.Presenting }

// keep stores the stop's journal. Its tally goes with it, so that the summary need not do every stop again.
func (c *Course) keep() {
	if !c.Lesson.OnOwnProblem {
		t := c.tally
		c.host.Store.Set(c.keyOf(c.Index), fmt.Sprintf("%d %d %t %t\n%s", t.wrong, t.hints, t.shown, t.done, c.Tried()))
	}
}

// kept returns what was stored for a stop.
func (c *Course) kept(index int) (t tally, tried string) {
	head, tried, _ := strings.Cut(c.host.Store.Get(c.keyOf(index)), "\n")
	if fields := strings.Fields(head); len(fields) == 4 {
		t.wrong, _ = strconv.Atoi(fields[0])
		t.hints, _ = strconv.Atoi(fields[1])
		t.shown, t.done = fields[2] == "true", fields[3] == "true"
	}
	return t, tried
}
