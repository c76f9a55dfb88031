package prose

import (
	"bytes"
	"regexp"
	"strings"
)

var (
	// yamlOpening requires a key soon after the dashes, since dashes before anything else are a horizontal rule.
	yamlOpening = regexp.MustCompile(`\A--- *\n(#.*\n)*["']?[\pL_][\pL\pN_ -]*["']?:(\s|\z)`)
	// looseOpening allows the blank lines that an author may leave at the top of a file.
	looseOpening = regexp.MustCompile(`\A\s*--- *\n(\s*\n)*(#.*\n)*["']?[\w-]+["']?:\s|\A\s*---\n---\n`)
	yamlClosing  = regexp.MustCompile(`(?m)^(---|\.\.\.) *$`)
)

// yamlLength returns the length of the block of YAML with which some text opens, or 0 if it opens with none.
func yamlLength(from []byte, opening *regexp.Regexp) int {
	if !opening.Match(from) {
		return 0
	}
	body := bytes.Index(from, []byte("---")) + len("---")
	closing := yamlClosing.FindIndex(from[body:])
	if closing == nil {
		return 0
	}
	return body + closing[1]
}

// takeFrontMatter reads the title and the language, and cuts the whole front matter from the source.
func (d *Document) takeFrontMatter(s *source) {
	length := yamlLength(s.text, looseOpening)
	lines := strings.Split(string(s.text[:length]), "\n")
	for i := 0; i < len(lines); {
		first := i
		i++
		for i < len(lines) && (strings.HasPrefix(lines[i], " ") || lines[i] == "") { // These lines continue the value.
			i++
		}
		key, value, _ := strings.Cut(strings.Join(lines[first:i], "\n"), ":")
		value, isWhole := yamlValue(value)
		switch strings.TrimSpace(key) {
		case "", "---", "...":
			continue
		case "title":
			d.Title = Note(value).String()
		case "lang":
			d.Language = value
		default:
			isWhole = false
		}
		if !isWhole {
			d.Remarks = append(d.Remarks, Remark{Cut, "front matter", first + 1, i})
		}
	}
	s.apply([]edit{{end: length}})
}

var (
	singleQuoted = regexp.MustCompile(`(?s)\A'((?:[^']|'')*)'(.*)`)
	doubleQuoted = regexp.MustCompile(`(?s)\A"(.*?)"(\s+#.*|\s*)\z`)
	blockScalar  = regexp.MustCompile(`(?s)\A[>|][+\d-]* *(#[^\n]*)?\n(.*)`)
)

// yamlValue reads a string in any of YAML's ways to write one. It reports false if a comment was left out of it.
func yamlValue(typed string) (value string, isWhole bool) {
	typed, _, hasComment := strings.Cut(strings.TrimSpace(typed), "<!--")
	var comment string
	if m := singleQuoted.FindStringSubmatch(typed); m != nil {
		value, comment = strings.ReplaceAll(m[1], "''", "'"), m[2]
	} else if m := doubleQuoted.FindStringSubmatch(typed); m != nil {
		value, comment = strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(m[1]), m[2]
	} else if m := blockScalar.FindStringSubmatch(typed); m != nil {
		value, comment = m[2], m[1]
	} else {
		value, comment, _ = strings.Cut(typed, " #")
	}
	return strings.Join(strings.Fields(value), " "), !hasComment && strings.TrimSpace(comment) == ""
}

// FrontMatter writes a title and a language so that Read gives them back.
func FrontMatter(title, language string) string {
	quoted := func(value string) string { return "'" + strings.ReplaceAll(value, "'", "''") + "'" }
	language = strings.ReplaceAll(language, "<", "")
	return "---\ntitle: " + quoted(escaped(title)) + "\nlang: " + quoted(language) + "\n---\n\n"
}
