package share_test

import (
	"html"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/share"
)

func TestWarning(t *testing.T) {
	for address, want := range map[string]string{
		"file: ": "local file", "http: localhost": "loopback", "http: 127.0.0.1": "loopback", "http: [::1]": "loopback",
		"https: example.org": "", "https: 127.example.org": "", "http: 192.168.1.20": "", "http: 10.127.0.1": "",
		"http: 127.8.9.10": "loopback", "http: notes.localhost": "loopback", "http: 0.0.0.0": "loopback",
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

// With the least error correction, version 15 holds 520 bytes, and the largest version holds 2,953.
func TestOnlyLongLinksGetARemark(t *testing.T) {
	for length, want := range map[int]string{40: "", 520: "", 521: "far away", 900: "far away", 2953: "far away", 2954: "too long", 3000: "too long"} {
		svg, remark := share.QR(strings.Repeat("a", length))
		if !strings.Contains(remark, want) || (remark == "") != (want == "") || (svg == "") != (want == "too long") {
			t.Errorf("%d bytes give %d bytes of SVG and the remark %q, want %q", length, len(svg), remark, want)
		}
	}
}

func TestAnExtentSetsTheFirstAndLastSteps(t *testing.T) {
	paper, _ := examples.Named("paper")
	e := embed(t, paper.Problem, "loops.4")
	if got := e.Over(share.ThisStep).URL(); got != e.URL() {
		t.Errorf("this step has the link %s, want %s", got, e.URL())
	}
	s, loops := e.Figure.Story, e.Figure.Step.Chapter
	for extent, want := range map[share.Extent]struct {
		from, to story.Step
		sequence string
	}{
		share.ThisChapter: {story.Step{Chapter: loops, K: 1}, s.End(loops), "Chapter"},
		share.WholeProof:  {story.Opening, s.End(story.Timeline[len(story.Timeline)-1]), "Proof"},
	} {
		over := e.Over(extent)
		f, err := figure.FromLink(over.Link)
		if err != nil || f.Step != want.from || f.To != want.to || over.Sequence() != want.sequence {
			t.Errorf("%s: the link shows %v to %v as %q, %v; want %v", extent, f.Step, f.To, over.Sequence(), err, want)
		}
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

func TestASnippetPicturesTheBoardUnlessItIsLeftOut(t *testing.T) {
	example, _ := examples.Named("square")
	e := embed(t, example.Problem, "overview")
	for _, e.Figure.NoBoard = range []bool{false, true} {
		if hasBoard := strings.Contains(e.Snippet(), "&lt;svg id=b "); hasBoard == e.Figure.NoBoard {
			t.Errorf("NoBoard is %t, and the snippet has a board: %t", e.Figure.NoBoard, hasBoard)
		}
	}
}
