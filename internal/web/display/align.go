package display

import (
	"slices"

	"meander/core"
)

// mostAligned bounds the words that are compared letter by letter.
const mostAligned = 80

// align returns where each letter of one problem's word stands in another's, or
// −1, by a longest common subsequence. It is nil if letters should keep their positions.
//
// After an edit, the letters that survive should slide to their new places. From
// "a b c" to "a x y c" the answer is [0, −1, 3]: a stays, b goes, and c slides.
func align(before, after core.Problem) []int {
	a, b := before.Word, after.Word
	if len(a) == len(b) || max(len(a), len(b)) > mostAligned {
		return nil
	}
	same := func(i, j int) bool {
		return a[i].Sign == b[j].Sign && before.Names[a[i].Element] == after.Names[b[j].Element]
	}
	// common[i][j] is the length of a longest common subsequence of a[i:] and b[j:].
	var common [mostAligned + 1][mostAligned + 1]int8
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if same(i, j) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	// Read both words from the left. Where they differ, skip the letter whose loss leaves more in common.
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

// destinations turns where each new letter came from into where each of some old letters goes, or −1.
func destinations(origins []int, old int) []int {
	moved := slices.Repeat([]int{-1}, old)
	for i, origin := range origins {
		if origin >= 0 && origin < old {
			moved[origin] = i
		}
	}
	return moved
}
