package typeset

import (
	"strings"
	"unicode"
)

const leftToRightMark = '\u200e'

// rightToLeft reports whether a character is in the blocks that Unicode keeps for such scripts.
func rightToLeft(c rune) bool {
	return c >= 0x590 && c <= 0x8ff || c >= 0xfb1d && c <= 0xfdff || c >= 0xfe70 && c <= 0xfefc || c >= 0x10800 && c <= 0x10fff || c >= 0x1e800 && c <= 0x1efff
}

// HasRightToLeft reports whether any of the text is written from the right.
func HasRightToLeft(s string) bool { return strings.ContainsFunc(s, rightToLeft) }

// InOrder keeps a list of names reading from left to right, each in its own
// direction. It puts an invisible mark, which the reader of problems passes over,
// after each run of right-to-left letters.
func InOrder(s string) string {
	if !HasRightToLeft(s) {
		return s
	}
	var b strings.Builder
	open := false
	for _, c := range s {
		if open && !rightToLeft(c) && !unicode.IsMark(c) {
			open = false
			if c != leftToRightMark {
				b.WriteRune(leftToRightMark)
			}
		}
		open = open || rightToLeft(c)
		b.WriteRune(c)
	}
	if open {
		b.WriteRune(leftToRightMark)
	}
	return b.String()
}
