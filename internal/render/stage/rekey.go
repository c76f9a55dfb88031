package stage

import "meander/internal/render/scene"

// Rekey gives the items of an overview the keys that they have after its letters
// have moved to other positions, or to −1. A tween from it then slides the letters that stay, and stretches their arcs.
func Rekey(s scene.Scene, moved []int) {
	for i := range s {
		switch key := &s[i].Key; key.Role {
		case roleLetter, roleColumn, roleUpper, roleLower, roleUpperRibbon, roleLowerRibbon:
			if int(key.Index) < len(moved) && moved[key.Index] >= 0 {
				key.Index = int32(moved[key.Index])
			} else {
				*key = scene.Key{}
			}
		}
	}
}
