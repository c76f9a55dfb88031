package svg

import (
	"fmt"
	"strconv"
	"strings"

	"meander/internal/render/scene"
)

// Compact is Write for HTML that must be small. It is one line with single
// quotes, rounds to a tenth, and moves each set of looks into a class whose name starts with the id.
func Compact(s scene.Scene, size scene.Point, theme *scene.Theme, id string) string {
	w := &writer{theme: theme, compact: &classes{prefix: id, names: map[string]string{}}}
	w.items(s)
	return fmt.Sprintf("<svg id=%s viewBox='0 0 %s %s' fill=none stroke-linecap=round aria-hidden=true><style>%s</style>%s</svg>",
		id, w.num(size.X), w.num(size.Y), w.compact.css, strings.ReplaceAll(w.String(), "\n", ""))
}

// classes collects the looks of the element being written, and names each set once.
type classes struct {
	prefix, pending, css string
	names                map[string]string
}

func (c *classes) take() string {
	looks := c.pending
	c.pending = ""
	if c.names[looks] == "" {
		c.names[looks] = c.prefix + strconv.FormatInt(int64(len(c.names)), 36)
		c.css += "." + c.names[looks] + "{" + looks + "}"
	}
	return c.names[looks]
}
