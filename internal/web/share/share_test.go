package share_test

import (
	"strings"
	"testing"

	"meander/internal/web/share"
)

func TestWarning(t *testing.T) {
	for address, want := range map[string]string{
		"file: ": "local file", "http: localhost": "loopback", "http: 127.0.0.1": "loopback", "http: [::1]": "loopback",
		"https: example.org": "", "https: 127.example.org": "",
	} {
		protocol, host, _ := strings.Cut(address, " ")
		if got := share.Warning(protocol, host); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: %q", address, got)
		}
	}
}

func TestSnippetKeepsTheTitleAsText(t *testing.T) {
	if got := share.Snippet("a.html#v=1", `"><b>`, true); !strings.HasPrefix(got, `<iframe src="a.html#v=1&amp;embed=1" title="Meander: &quot;&gt;&lt;b&gt;" `) {
		t.Error(got)
	}
}

func TestLongLinksGetARemark(t *testing.T) {
	if svg, remark := share.QR(strings.Repeat("a", 900)); svg == "" || remark == "" {
		t.Error("900 bytes:", remark)
	}
	if svg, remark := share.QR(strings.Repeat("a", 3000)); svg != "" || remark == "" {
		t.Error("3000 bytes:", remark)
	}
}
