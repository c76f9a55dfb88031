package core

import (
	"errors"
	"fmt"
)

// A Problem is two functions on a set A, and a word over A.
type Problem struct {
	Title string
	Names []string // Names[e] is the name of element e
	F, H  Fibres
	// RowLabels and ColumnLabels name the fibres of f and of h. Each is
	// either empty or holds one label for every fibre.
	RowLabels, ColumnLabels []string
	Word                    Word
	Choices                 Choices
}

// Fibres is a function, given as the partition of A into its fibres.
type Fibres [][]Element

// Choices fixes what the proof leaves free. The zero value is the default.
type Choices struct {
	PairF   []Arc    // arcs that the pairing of the word by f must contain
	PairH   []Arc    // arcs that the pairing of x by h must contain
	Starts  []int    // the values of m for the first outer loops
	Corners []Corner // the z to take where a cell holds several elements
}

// Len is the number of choices made.
func (c Choices) Len() int {
	return len(c.PairF) + len(c.PairH) + len(c.Starts) + len(c.Corners)
}

// A Corner says which element to take when TestPair replaces y at a position.
type Corner struct {
	Position int
	Element  Element
}

// index returns the number of each element's fibre.
func (f Fibres) index(size int) ([]int32, error) {
	of := make([]int32, size)
	for e := range of {
		of[e] = -1
	}
	count := 0
	for i, fibre := range f {
		if len(fibre) == 0 {
			return nil, fmt.Errorf("fibre %d is empty", i)
		}
		for _, e := range fibre {
			if e < 0 || int(e) >= size || of[e] >= 0 {
				return nil, fmt.Errorf("element %d in fibre %d is repeated or not in A", e, i)
			}
			of[e] = int32(i)
			count++
		}
	}
	if count != size {
		return nil, errors.New("an element is in no fibre")
	}
	return of, nil
}

// isSign does not branch on which sign it is, since a processor cannot predict that.
func isSign(s int8) bool { return int(s)*int(s) == 1 }

// validate reports the first letter that is not a signed member of A.
func (w Word) validate(size int) error {
	for i, l := range w {
		if l.Element < 0 || int(l.Element) >= size || !isSign(l.Sign) {
			return fmt.Errorf("letter %d is not an element of A with sign ±1", i)
		}
	}
	return nil
}
