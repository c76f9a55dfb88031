package core

// A StepKind is a kind of move in Algorithm 2.11.
type StepKind uint8

// The kinds of step. Reroute and Stuck occur only if f and h do not commute.
const (
	Start    StepKind = iota // an outer loop takes m and o(m) out of I
	Keep                     // TestPair(J) finds y_J and y_o(J) in one row
	Replace                  // TestPair(J) replaces y_o(J) by Z
	CopyBoth                 // y_m and y_o(m) are copied along their upper arcs
	Copy                     // y_o(J) is copied along its upper arc
	Close                    // the curve has closed
	Reroute                  // y_m is replaced by Z, whose row meets all the curve's columns
	Stuck                    // TestPair(J) finds no z, and no other row serves
)

// A Step is one move of Algorithm 2.11.
type Step struct {
	Kind StepKind
	M    int     // the outer loop's m
	J    int     // m in the outer loop, and l in the inner loop
	Left int     // how many indices remain in I
	Row  int     // the row into which this curve's y are moving
	Z    Element // the new value, for Replace and Reroute
}
