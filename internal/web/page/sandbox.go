//go:build js

package page

import (
	"strings"
	"syscall/js"
)

// sandboxed reports whether a host has restricted this page. A browser does not say
// which things are forbidden, and drops a download in silence.
func sandboxed() bool {
	if window.Get("location").Get("protocol").String() == "file:" {
		return false
	}
	return window.Get("origin").String() == "null" || strings.Contains(domainRefusal(), "sandbox")
}

// domainRefusal is the browser's reason for refusing an impossible document.domain. Every
// sandbox forbids setting it, and Chromium says so before it looks at the value. A value that
// could be accepted must never be tried: it would cut the page off from a host of its own origin.
func domainRefusal() (reason string) {
	defer func() {
		if refusal, refused := recover().(js.Error); refused {
			reason = refusal.Error()
		}
	}()
	window.Get("Reflect").Call("set", document, "domain", "no.invalid")
	return ""
}
