package display

import (
	"slices"

	"meander/core"
)

// mostAligned bounds the words that are compared letter by letter.
const mostAligned = 80

// align returns where each letter of one problem's word stands in another's, or
// −1, by a longest common subsequence. It is nil if letters should keep their positions.
func align(before, after core.Problem) []int {
	a := before.Word
	b := after.Word
	if len(a) == len(b) || max(len(a), len(b)) > mostAligned {
		return nil
	}
	same := func(i, j int) bool {
		return a[i].Sign == b[j].Sign && before.Names[a[i].Element] == after.Names[b[j].Element]
	}
	var common [mostAligned + 1][mostAligned + 1]int8 // of the two suffixes
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if same(i, j) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	moved := slices.Repeat([]int{-1}, len(a))
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case same(i, j):
			moved[i] = j
			i++
			j++
		case common[i+1][j] >= common[i][j+1]:
			i++
		default:
			j++
		}
	}
	return moved
}
