package share_test

import (
	"html"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/render/figure"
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

func embed(t *testing.T, p core.Problem, step string) share.Embed {
	l := link.To(p)
	l.Place.Step = step
	f, err := figure.FromLink(l)
	if err != nil {
		t.Fatal(err)
	}
	return share.Embed{Page: "https://example.org/meander/index.html", Link: f.WholeLink(), Title: p.Title, Figure: f}
}

func TestSnippetKeepsTheTitleAsText(t *testing.T) {
	e := embed(t, core.Problem{Title: `"'></title><img>`}, "")
	_, poster, _ := strings.Cut(e.Snippet(), ` srcdoc="`)
	poster, _, _ = strings.Cut(poster, `"></iframe>`)
	if !strings.Contains(e.Plain(), `title="Meander: &quot;&#39;&gt;&lt;/title&gt;&lt;img&gt;" `) || strings.ContainsAny(poster, "\"\n<>") || strings.Contains(html.UnescapeString(poster), "<img") {
		t.Error(e.Snippet())
	}
}

func TestALinkToTheFullPageFollowsTheIframe(t *testing.T) {
	e := embed(t, core.Problem{}, "")
	for _, snippet := range []string{e.Plain(), e.Snippet()} {
		_, after, _ := strings.Cut(snippet, "</iframe>")
		if !strings.HasPrefix(html.UnescapeString(after), `<a href="`+e.URL()) || strings.Contains(after, "embed=1") {
			t.Error(after)
		}
	}
}

func TestThePapersSnippetsAreUnder25KB(t *testing.T) {
	paper, _ := examples.Named("paper")
	for _, step := range []string{"overview", "kernel-h", "goal", "copy", "loops.4", "loops", "result"} {
		n := len(embed(t, paper.Problem, step).Snippet())
		if t.Log(step, n); n > 25_000 {
			t.Errorf("%s: %d bytes", step, n)
		}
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

func TestASnippetHoldsNoMarkOfATemplate(t *testing.T) {
	e := embed(t, core.Problem{Title: "{{{ a }}} {% b %} {# c #}"}, "")
	for _, snippet := range []string{e.Plain(), e.Snippet()} {
		if strings.Contains(snippet, "{{") || strings.Contains(snippet, "{%") || strings.Contains(snippet, "{#") {
			t.Errorf("a template's mark is left in %.200s", snippet)
		}
		if !strings.Contains(html.UnescapeString(snippet), e.Title) {
			t.Errorf("the title is lost from %.200s", snippet)
		}
	}
}
