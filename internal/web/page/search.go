//go:build js

package page

// The search for a short quadruple starts once the user has rested, and gives
// way to input between slices. Times are in milliseconds.
const (
	restBeforeSearch = 300
	searchSlice      = 12
)

// planSearch is called after every frame, so each one puts the search off.
func (p *page) planSearch() {
	p.search.stop()
	if p.app.Resting() && !p.offScreen {
		p.search.set(restBeforeSearch)
	}
}

func (p *page) searchAWhile() {
	for start := clock(); p.app.Resting() && !p.requested; {
		if p.app.Search() {
			p.update()
		} else if clock()-start > searchSlice {
			p.search.set(0)
			return
		}
	}
}
