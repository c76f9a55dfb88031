//go:build js

package page

import "runtime/debug"

// The search for a short quadruple starts once the user has rested, and gives
// way to input between slices. Times are in milliseconds.
const (
	restBeforeSearch = 300
	searchSlice      = 5
)

// planSearch is called after every frame, so each one puts the search off.
func (p *page) planSearch() {
	p.search.stop()
	if p.app.Resting() && !p.offScreen {
		p.search.set(restBeforeSearch)
	}
}

func (p *page) searchAWhile() {
	// In wasm, Go sweeps all its garbage before it returns to the browser. The search makes much, so it collects more often.
	usualPercent := debug.SetGCPercent(60)
	defer debug.SetGCPercent(usualPercent)
	for start := clock(); p.app.Resting() && !p.requested; {
		if p.app.Search() {
			p.update()
		} else if clock()-start > searchSlice {
			p.search.set(0)
			return
		}
	}
}
