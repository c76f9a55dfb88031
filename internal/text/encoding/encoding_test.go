package encoding_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	xencoding "golang.org/x/text/encoding"

	"meander/internal/text/encoding"
)

func TestEachEncodingIsReadBackWithANoteOnlyForAGuess(t *testing.T) {
	for name, form := range map[string]xencoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "bare UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "bare UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32BE": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		isGuess := name == "Windows-1252"
		want := "f: é € Ÿ\u00a0ÿ\n"
		if !isGuess {
			want += "𝑥" // This takes two units of UTF-16.
		}
		data, err := form.NewEncoder().Bytes([]byte(want))
		if err != nil {
			t.Fatal(name, err)
		}
		if text, note := encoding.Decode(data); strings.TrimPrefix(text, "\ufeff") != want || (note != "") != isGuess {
			t.Errorf("%s gives %q, %q", name, text, note)
		}
	}
}

func TestHalfAUnitIsNotDroppedInSilence(t *testing.T) {
	if text, _ := encoding.Decode([]byte("\xff\xfea\x00b")); text != "\ufeffa\ufffd" {
		t.Errorf("%q", text)
	}
}
