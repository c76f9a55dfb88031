//go:build js

package page

import "strings"

// An address keeps the state in the URL. It adds to the browser's history only when the app counts a visit.
type address struct {
	wanted, written string
	left            []string // the states that are each still owed an entry in the history, oldest first
	visits          int      // the app's count when the address was last noted
	seen            string   // the fragment as the browser last reported it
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
	p.left = nil
	p.visits = p.app.Visits
}

// stayInEntry lets the latest visit take the place of the one before it in the history.
func (p *page) stayInEntry() { p.visits = p.app.Visits }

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
	// A frame shares its history with the page around it, whose Back must stay its own.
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

// addEntries leaves each state that is owed an entry in the history, and reports whether the browser took them all.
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

// retryLater waits longer after each refusal.
func (a *address) retryLater() {
	a.patience = min(2*a.patience+writeCost, 2*mostDebt)
	a.retry.set(a.patience)
}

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
		p.retry.set(writeCost)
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

// base is the page's address without its fragment.
func base() string {
	page, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	return page
}
