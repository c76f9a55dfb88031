// Package encoding turns the bytes of a text file into UTF-8.
package encoding

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// windows1252 holds the characters for the bytes 0x80 to 0x9F. The other
// bytes are their own code points. The table is here because the encodings
// of golang.org/x/text would add their tables to the page's download.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// Decode turns a file's bytes into text. It recognises UTF-8, UTF-16 and
// UTF-32, and takes anything else as Windows-1252. Since that is a guess, it
// then returns a note for the user.
func Decode(data []byte) (text, note string) {
	has := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a byte-order mark, zeros on both sides of a separator give UTF-16 away. One stray zero does not.
	separatorAt := func(parity int) bool {
		for i := 1; i+1 < len(data); i++ {
			if data[i-1] == 0 && data[i+1] == 0 && strings.IndexByte("\n:=", data[i]) >= 0 {
				return i%2 == parity
			}
		}
		return false
	}
	switch {
	case has("\xff\xfe\x00\x00"):
		return decodeUnits(data, 4, binary.LittleEndian), ""
	case has("\x00\x00\xfe\xff"):
		return decodeUnits(data, 4, binary.BigEndian), ""
	case has("\xff\xfe"), !has("\xfe\xff") && separatorAt(0):
		return decodeUnits(data, 2, binary.LittleEndian), ""
	case has("\xfe\xff"), separatorAt(1):
		return decodeUnits(data, 2, binary.BigEndian), ""
	case has("\xef\xbb\xbf"), utf8.Valid(data):
		return string(bytes.TrimRight(data, "\x1a")), ""
	}
	out := make([]byte, 0, len(data))
	for _, b := range data {
		if b >= 0x80 && b < 0xa0 {
			out = utf8.AppendRune(out, windows1252[b-0x80])
		} else {
			out = utf8.AppendRune(out, rune(b))
		}
	}
	return string(out), "The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8."
}

func decodeUnits(data []byte, width int, order binary.ByteOrder) string {
	var units []uint16
	for ; len(data) >= width; data = data[width:] {
		if width == 2 {
			units = append(units, order.Uint16(data))
		} else {
			units = utf16.AppendRune(units, rune(order.Uint32(data)))
		}
	}
	if len(data) > 0 {
		units = append(units, utf8.RuneError)
	}
	return string(utf16.Decode(units))
}
