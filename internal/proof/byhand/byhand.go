// Package byhand tells what the reader does to a story by hand: pushing its legs, dropping an
// element elsewhere on its board, and going round its holes. Each has its captions, tables and spotlights.
package byhand

import "meander/internal/text/typeset"

var of = typeset.Of

type with = typeset.With
