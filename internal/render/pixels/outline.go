package pixels

import (
	"math"
	"slices"

	"meander/internal/render/scene"
)

// The rasteriser fills polygons. This file makes them from a scene's shapes.

// turnPieces is how many straight pieces stand for a quarter of a circle.
const turnPieces = 8

// turn appends the points of some quarters of a circle, from an angle on.
func turn(points []scene.Point, centre scene.Point, radius, from float64, quarters int) []scene.Point {
	for i := range quarters*turnPieces + 1 {
		sin, cos := math.Sincos(from + float64(i)*math.Pi/2/turnPieces)
		points = append(points, centre.Add(scene.Pt(cos, sin).Mul(radius)))
	}
	return points
}

// roundedBox goes round a box whose sides have been moved outwards.
func roundedBox(it *scene.Item, outwards float64) (points []scene.Point) {
	half := scene.Pt(max(0, it.Size.X+outwards), max(0, it.Size.Y+outwards))
	radius := scene.Clamp(it.Radius+outwards, 0, min(half.X, half.Y))
	for quarter, corner := range []scene.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}} {
		centre := it.At.Add(scene.Pt(corner.X*(half.X-radius), corner.Y*(half.Y-radius)))
		points = turn(points, centre, radius, float64(quarter)*math.Pi/2, 1)
	}
	return points
}

// ribbon goes round a smooth path at a distance, with round ends. It is nil for a path of no length.
func ribbon(path []scene.Point, radius float64) (points []scene.Point) {
	path = slices.Compact(slices.Clone(path))
	if len(path) < 2 {
		return nil
	}
	for range 2 { // out along one side, and back along the other
		last := len(path) - 1
		var side float64
		for i, at := range path {
			along := path[min(i+1, last)].Sub(path[max(i-1, 0)])
			side = math.Atan2(along.Y, along.X) - math.Pi/2
			points = turn(points, at, radius, side, 0)
		}
		points = turn(points, path[last], radius, side, 2)
		slices.Reverse(path)
	}
	return points
}

// dashes cuts a path into pieces of one length, with gaps of another.
func dashes(path []scene.Point, on, off float64) (pieces [][]scene.Point) {
	if len(path) == 0 || on <= 0 {
		return nil
	}
	piece := []scene.Point{path[0]}
	inDash := true
	left := on // of this dash or gap
	at := path[0]
	for _, next := range path[1:] {
		for distance := next.Sub(at).Len(); distance > left; distance = next.Sub(at).Len() {
			at = at.Add(next.Sub(at).Mul(left / distance))
			left = on
			if inDash {
				pieces = append(pieces, append(piece, at))
				left = off
			}
			piece = []scene.Point{at}
			inDash = !inDash
		}
		left -= next.Sub(at).Len()
		at = next
		piece = append(piece, at)
	}
	if inDash {
		pieces = append(pieces, piece)
	}
	return pieces
}
