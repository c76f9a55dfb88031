//go:build js

package page

import "strings"

// An address keeps the state in the URL. It adds to the browser's history only when the app counts a visit.
type address struct {
	wanted  string   // the app's latest state
	written string   // the latest state that the browser has taken
	left    []string // the states that are each still owed an entry in the history, oldest first
	visits  int      // the app's count when the address was last noted
	seen    string   // the fragment as the browser last reported it

	// Browsers limit the rate of writes: Safari allows 100 in 30 seconds, for a page and all its frames together.
	// So each write adds to a debt, which time pays off, and an embed's writes cost more.
	debt, debtAt float64
	patience     float64 // the milliseconds before a refused write is tried again
	retry        timer
}

const (
	writeCost = 500    // milliseconds of debt for each write
	mostDebt  = 15_000 // so 30 writes may come at once
)

func fragment() string { return strings.TrimPrefix(window.Get("location").Get("hash").String(), "#") }

// followAddress opens the link in the address bar, if it is a new one.
func (p *page) followAddress() {
	if fragment() == p.seen {
		return
	}
	for _, dialog := range all(document, "dialog[open]") { // A dialog speaks of the problem that it was opened on.
		dialog.Call("close")
	}
	p.seen = fragment()
	p.app.FollowLink(p.seen)
	p.acceptAddress()
	p.host.Set("address", "")
}

// acceptAddress treats the address bar as up to date, so that a link stays as it was typed until the app changes.
func (p *page) acceptAddress() {
	p.wanted, _ = p.app.Address()
	p.written = p.wanted
	p.left = nil
	p.visits = p.app.Visits
}

// noteAddress takes the app's state, and writes it to the address bar if it is new.
func (p *page) noteAddress() {
	if p.isDropping {
		return
	}
	visited := p.visits != p.app.Visits
	p.visits = p.app.Visits
	next, ok := p.app.Address()
	if !ok || next == p.wanted {
		return
	}
	// An iframe shares its history with the page around it, so it must add nothing to that page's Back button.
	if visited && !p.app.Display.Embed && !isFramed() {
		p.left = append(p.left, p.wanted)
	}
	p.wanted = next
	p.host.Set("address", next)
	p.writeAddress()
}

// write puts a state in the address by one of the history's methods, and reports whether the browser took it.
// Safari and Firefox refuse with an exception, and Chromium refuses in silence.
func (a *address) write(method, state string) bool {
	isTaken := false
	attempt(func() {
		window.Get("history").Call(method, nil, "", "#"+state)
		location := window.Get("location")
		isTaken = window.Get("URL").New("#"+state, location.Get("href")).Get("hash").Equal(location.Get("hash"))
	})
	if isTaken {
		a.written = state
		a.seen = fragment()
		a.patience = 0
	}
	return isTaken
}

// addEntries gives an entry in the history to each state that is owed one, and reports whether the browser took them all.
func (a *address) addEntries() bool {
	for len(a.left) > 0 {
		if a.left[0] != a.written && !a.write("replaceState", a.left[0]) {
			return false
		}
		next := a.wanted
		if len(a.left) > 1 {
			next = a.left[1]
		}
		if !a.write("pushState", next) {
			return false
		}
		a.left = a.left[1:]
	}
	return true
}

// retryLater tries a refused write again, and waits longer after each refusal.
func (p *page) retryLater() {
	p.patience = min(2*p.patience+writeCost, 2*mostDebt)
	p.retry.set(p.patience, p.writeAddress)
}

// writeAddress brings the history and the address bar up to date, or else sets a timer to try again.
func (p *page) writeAddress() {
	if fragment() != p.seen { // A new fragment is about to be followed.
		return
	}
	if !p.addEntries() {
		p.retryLater()
		return
	}
	if p.wanted == p.written {
		return
	}
	now := clock()
	p.debt = max(0, p.debt-(now-p.debtAt))
	p.debtAt = now
	if p.debt > mostDebt {
		p.retry.set(writeCost, p.writeAddress)
		return
	}
	p.debt += writeCost
	if p.app.Display.Embed {
		p.debt += 5 * writeCost
	}
	if !p.write("replaceState", p.wanted) {
		p.retryLater()
	}
}

// pageURL is the page's address without its fragment.
func pageURL() string {
	page, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	return page
}
