package notation

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A link's fragment is key=value pairs joined by "&":
//
//	v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end
//
// Each key of the problem text is a key here, with w for word, and its value
// is read by the same reader. What Link writes has none of the characters that
// Markdown, chat or mail would take for their own. The key until names one that
// must come later, so that a link cut short is noticed. Older links say letters=N
// before a long word instead.
const linkVersion = 1

// Link writes the fragment for a problem, without the "#".
func Link(p core.Problem) string {
	link := "v=" + strconv.Itoa(linkVersion) + "&until=end"
	for _, e := range entries(p, linkStyle) {
		if e.key == "word" {
			e.key = "w"
		}
		link += "&" + e.key + "=" + Escape(e.value)
	}
	return link + "&end"
}

// Escape percent-encodes a value for a link. It spares the punctuation of
// fibres and words, so that links stay readable.
func Escape(value string) string {
	var b strings.Builder
	for _, c := range []byte(value) {
		if c|0x20 >= 'a' && c|0x20 <= 'z' || lex.IsDigit(rune(c)) || strings.IndexByte("-.,:;/", c) >= 0 {
			b.WriteByte(c)
		} else {
			fmt.Fprintf(&b, "%%%02X", c)
		}
	}
	return b.String()
}

// A Fragment is a link taken apart.
type Fragment struct {
	// Text is the problem text that the link stands for, or "" if it names no
	// part of a problem. The positions in ParseLink's errors refer to it.
	Text string
	// Options holds the other keys, such as step and theme, decoded.
	Options map[string]string
	// Document is what Text was read as. It is zero if Text is empty.
	Document Document
}

// ParseLink reads a link, or its fragment alone. With an error, which is an
// *Error, it still returns the text and the options, so that the link can be mended.
func ParseLink(link string, limits Limits) (Fragment, error) {
	f := Fragment{Options: map[string]string{}}
	if len(link) > 3*limits.Bytes {
		return f, tooMuchText(limits)
	}
	if _, fragment, found := strings.Cut(link, "#"); found {
		link = fragment
	}
	link = strings.TrimSpace(link)
	if !strings.Contains(link, "=") { // The whole link was encoded.
		link, _ = unescape(link)
	}
	var text strings.Builder
	var damage *Error
	for pair := range strings.SplitSeq(link, "&") {
		rawKey, rawValue, _ := strings.Cut(strings.TrimPrefix(pair, "amp;"), "=")
		key, _ := unescape(rawKey)
		value, whole := unescape(rawValue)
		textKey := assignment{key: strings.ToLower(strings.TrimSpace(key))}.canonicalKey()
		if textKey == "" {
			f.Options[key] = value
			continue
		}
		entry := textKey + ": " + strings.ReplaceAll(lineEndings.Replace(value), "\n", " ")
		text.WriteString(entry + "\n")
		if !whole && damage == nil {
			column := utf8.RuneCountInString(entry[:max(0, strings.IndexAny(entry, "%\ufffd"))]) + 1
			damage = &Error{Line: strings.Count(text.String(), "\n"), Column: column, Length: 1, Message: "the link is damaged or cut short: a % code in " + textKey + " is incomplete"}
		}
	}
	f.Text = text.String()
	if err := checkVersion(f.Options["v"]); err != nil {
		return f, err
	}
	if until, promised := f.Options["until"]; promised && damage == nil {
		if _, kept := f.Options[until]; !kept || until == "" {
			end := max(0, len(f.Text)-1)
			damage = errorAt(f.Text, end, end, "the link is cut short: its end is missing, so its problem may be incomplete")
		}
	}
	if damage != nil {
		return f, damage
	}
	if f.Text == "" {
		return f, nil
	}
	doc, err := Parse(f.Text, limits)
	if err != nil {
		return f, err
	}
	if promised, _ := strconv.Atoi(f.Options["letters"]); promised > len(doc.Problem.Word) {
		end := len(f.Text) - 1
		return f, errorAt(f.Text, end, end, "the link is cut short: its word has "+grouped(len(doc.Problem.Word))+" of "+grouped(promised)+" letters")
	}
	if len(doc.Notes) > 0 && strings.HasPrefix(link, strings.TrimSuffix(Link(doc.Problem), "end")) {
		doc.Notes = nil // Link wrote this, so it is the problem that was meant.
	}
	f.Document = doc
	return f, nil
}

func checkVersion(v string) error {
	switch version, err := strconv.Atoi(v); {
	case v == "" || version == linkVersion:
		return nil
	case err == nil && version > linkVersion:
		return errorAt("", 0, 0, "this link needs a newer Meander: it has version "+excerpt(v)+", and this one reads version "+strconv.Itoa(linkVersion))
	}
	return errorAt("", 0, 0, "the link is damaged: "+excerpt(v)+" is not a version")
}

// unescape decodes what it can, and reports whether that was everything.
// Unlike net/url, it keeps the rest of a damaged value for the user to mend.
func unescape(s string) (decoded string, whole bool) {
	out := make([]byte, 0, len(s))
	whole = true
	for i := 0; i < len(s); i++ {
		c := s[i]
		if c == '%' {
			if n, err := strconv.ParseUint(s[i+1:min(i+3, len(s))], 16, 8); err == nil && i+3 <= len(s) {
				c = byte(n)
				i += 2
			} else {
				whole = false
			}
		}
		out = append(out, c)
	}
	return strings.ToValidUTF8(string(out), "\ufffd"), whole && utf8.Valid(out)
}
