package panes

import (
	"fmt"

	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/editor"
)

// conjugates is Lemma 2.4.
func conjugates(s *story.Story) string {
	if len(s.X) == 0 {
		return paragraph("Lemma 2.4 writes a word in the kernel of $f$ as a product of conjugates of words $a b^{-1}$, with $a$ and $b$ in one row. It needs a word in that kernel which is not empty.")
	}
	out := paragraph("Lemma 2.4: $g$ is the product of these, from the top down. Each is two letters of one row, with opposite signs, between a word and its inverse.") + `<ol class="rows">`
	factors := s.Conjugates()
	for _, c := range factors[:min(len(factors), mostRows)] {
		core := "<mark>" + s.Spell(c.Core[:], 2).HTML() + "</mark>"
		if u := s.Spell(c.By, 12); len(c.By) > 0 {
			core = "(" + u.HTML() + ") " + core + " (" + u.HTML() + ")<sup>−1</sup>"
		}
		out += "<li" + pointing(c.Core[0].Element, c.Core[1].Element) + ">" + core + "</li>"
	}
	return out + "</ol>" + more(len(factors)) + paragraph("So each is a conjugate of some $a b^{-1}$, since $b^{-1} a$ is one too.")
}

// squares is Definition 2.8 read forwards, and Lemma 2.9.
func squares(s *story.Story) string {
	q, known := editor.Squares(s)
	out := `<p class="buttons">` + Button(action.FirstSquare, "Start from a square")
	if !known {
		return out + "</p>" + paragraph("No squares are known to spell this word. Pick some on the board: whichever you pick, the word that they spell is in both kernels.")
	}
	out += Button(action.AddSquare, "Add a square") + Button(action.TimesSquare, "Multiply by a square") + Button(action.Invert, "Invert") + "</p>"
	out += `<table class="rows"><caption>` + html("Read down the columns: $g = %$.", story.FourPartForm()) + "</caption><tr>"
	for _, name := range []string{"$g_a$", "$g_b$", "$g_c$", "$g_d$", "Change"} {
		out += `<th scope="col">` + html(name) + "</th>"
	}
	out += "</tr>"
	for k, square := range q[:min(len(q), mostRows)] {
		out += "<tr" + pointing(square.A, square.B, square.C, square.D) + ">"
		for _, e := range []typeset.Span{s.Element(square.A), s.Element(square.B), s.Element(square.C), s.Element(square.D)} {
			out += "<td>" + html("%", e.Signed(square.Sign)) + "</td>"
		}
		out += "<td>" + Button(action.FlipSquare.With(k), "Flip sign") + Button(action.DropSquare.With(k), "Remove") + "</td></tr>"
	}
	return out + "</table>" + more(len(q))
}

// extension is the square of section 1, with its pullback.
func extension(s *story.Story) string {
	p := s.Problem
	blocks := s.Grid.Blocks()
	pullback := 0
	for _, b := range blocks {
		pullback += len(b.Rows) * len(b.Columns)
	}
	node := func(x, y int, name string, size int, noun string, dx int, anchor string) string {
		return fmt.Sprintf(`<text class="set" translate="no" x="%d" y="%d">%s</text><text x="%d" y="%d" text-anchor="%s">%s</text>`, x, y+6, name, x+dx, y+5, anchor, typeset.Count(size, noun))
	}
	arrow := func(class, path string) string {
		return `<path class="` + class + `" d="` + path + `" marker-end="url(#head)"/>`
	}
	out := `<svg id="extension" viewBox="0 0 360 128" role="img" aria-label="A maps to B by f and to C by h, and both map to D. A also maps to the pullback P.">` +
		`<marker id="head" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="7" markerHeight="7" markerUnits="userSpaceOnUse" orient="auto"><path d="M1 1 7 4 1 7"/></marker>` +
		node(104, 20, "A", len(p.Names), "element", -14, "end") + node(274, 20, "B", len(p.F), "row", 14, "start") +
		node(104, 112, "C", len(p.H), "column", -14, "end") + node(274, 112, "D", len(blocks), "block", 14, "start") + node(164, 66, "P", pullback, "cell", 12, "start") +
		arrow("f", "M118 20H260") + arrow("h", "M104 34V98") + arrow("", "M274 34V98") + arrow("", "M118 112H260") +
		arrow("", "M116 30 153 57") + arrow("", "M176 54 260 28") + arrow("", "M153 76 117 102") +
		`<text class="set f" translate="no" x="188" y="13">f</text><text class="set h" translate="no" x="92" y="71">h</text></svg>`
	if missing := s.Grid.MissingCorners(); missing > 0 {
		return out + paragraph("The pullback $P$ is the cells of the outlined blocks. $A → P$ misses % of them, so this is not a double extension.", missing)
	}
	return out + paragraph("The pullback $P$ is the cells of the outlined blocks. $A → P$ reaches them all, which makes this a double extension: the same as having no missing corner.")
}
