//go:build js

package page

import "strings"

// An address keeps the state in the URL. It adds to the browser's history only when the app counts a visit.
type address struct {
	wanted, written string
	visits          int    // the app's count when the address was last noted
	seen            string // the fragment as the browser last reported it
	// Browsers allow only so many writes in a while: Safari 100 in 30 seconds,
	// for a page and all its frames together. So an embed takes a smaller share.
	debt, debtAt float64
	patience     float64 // before a refused write is tried again
	retry        timer
}

const (
	writeCost = 500    // milliseconds of debt for each write
	mostDebt  = 15_000 // so 30 writes may come at once
)

func fragment() string { return strings.TrimPrefix(window.Get("location").Get("hash").String(), "#") }

func (p *page) readAddress() string {
	p.seen = fragment()
	return p.seen
}

func (p *page) followAddress() {
	if fragment() != p.seen {
		closeDialogs()
		p.app.FollowLink(p.readAddress())
		p.acceptAddress()
		p.host.Set("address", "")
	}
}

// closeDialogs is for a change of address, since a dialog speaks of the problem that it was opened on.
func closeDialogs() {
	for _, dialog := range all(document, "dialog[open]") {
		dialog.Call("close")
	}
}

// acceptAddress takes the browser's address as standing for the app's state.
func (p *page) acceptAddress() {
	p.wanted, _ = p.app.Address()
	p.written = p.wanted
	p.visits = p.app.Visits
}

func (p *page) noteAddress() {
	visited := p.visits != p.app.Visits
	p.visits = p.app.Visits
	next, ok := p.app.Address()
	if !ok || next == p.wanted {
		return
	}
	// A frame shares its history with the page around it, whose Back must stay its own.
	if visited && !p.app.Display.Embed && !isFramed() {
		p.addEntry(next)
	}
	p.wanted = next
	p.host.Set("address", next)
	p.writeAddress()
}

// addEntry leaves the last state in the history, up to date, and starts a new entry.
func (p *page) addEntry(next string) {
	history := window.Get("history")
	attempt(func() {
		if p.wanted != p.written {
			history.Call("replaceState", nil, "", "#"+p.wanted)
		}
		history.Call("pushState", nil, "", "#"+next)
		p.written = next
	})
	p.seen = fragment()
}

func (p *page) writeAddress() {
	if p.wanted == p.written || fragment() != p.seen { // a new fragment is about to be followed
		return
	}
	now := clock()
	p.debt = max(0, p.debt-(now-p.debtAt))
	p.debtAt = now
	if p.debt > mostDebt {
		p.retry.set(writeCost)
		return
	}
	p.debt += writeCost
	if p.app.Display.Embed {
		p.debt += 5 * writeCost
	}
	if attempt(func() { window.Get("history").Call("replaceState", nil, "", "#"+p.wanted) }) {
		p.written = p.wanted
		p.seen = fragment()
		p.patience = 0
		return
	}
	p.patience = min(2*p.patience+writeCost, 2*mostDebt)
	p.retry.set(p.patience)
}

// base is the page's address without its fragment.
func base() string {
	page, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	return page
}
