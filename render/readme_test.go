package render_test

import (
	"fmt"
	"log"

	"meander/core"
	"meander/core/notation"
	"meander/render"
)

func Example() {
	doc, err := notation.Parse("f: a b | c d\nh: a d | b c\nword: c b^-1 a d^-1", notation.CommandLimits())
	if err != nil {
		log.Fatal(err)
	}
	result, err := core.Rewrite(doc.Problem)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict, notation.FormatWord(result.Squares.Word(), doc.Problem.Names))

	svg, err := render.SVG(doc.Problem, render.Options{Step: "loops.2"})
	fmt.Println(svg[:4], err)
	// Output:
	// symmetric c b^-1 a d^-1 d d^-1 c c^-1
	// <svg <nil>
}
