//go:build js

package page

import (
	"strings"
	"syscall/js"
)

// clock is the time in milliseconds, as animation frames count it.
func clock() float64 { return window.Get("performance").Call("now").Float() }

// later calls f after a delay that cannot be cancelled.
func later(milliseconds float64, f func()) {
	window.Call("setTimeout", once(func(js.Value) { f() }), milliseconds)
}

// A timer calls a function after a delay. Setting it again cancels the earlier call.
type timer struct {
	onEnd func()
	fn    js.Func // calls onEnd
	id    js.Value
}

func (t *timer) set(milliseconds float64, onEnd func()) {
	t.stop()
	t.onEnd = onEnd
	if !t.fn.Truthy() {
		t.fn = callback(func(js.Value) { t.onEnd() })
	}
	t.id = window.Call("setTimeout", t.fn, milliseconds)
}

func (t *timer) stop() {
	if t.id.Truthy() {
		window.Call("clearTimeout", t.id)
		t.id = js.Undefined()
	}
}

func callback(f func(arg js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// once returns a callback that frees itself when it is called.
func once(f func(arg js.Value)) (fn js.Func) {
	fn = callback(func(arg js.Value) {
		fn.Release()
		f(arg)
	})
	return fn
}

// await calls one of two functions when a promise settles.
func await(promise js.Value, done func(js.Value), failed func()) {
	window.Get("Promise").Call("allSettled", []any{promise}).Call("then", once(func(results js.Value) {
		if result := results.Index(0); result.Get("status").String() == "fulfilled" {
			done(result.Get("value"))
		} else {
			failed()
		}
	}))
}

// attempt runs f, and returns the JavaScript exception that it throws, or undefined. A sandbox may deny almost anything.
func attempt(f func()) (exception js.Value) {
	defer func() {
		failure := recover()
		if thrown, isThrown := failure.(js.Error); isThrown {
			exception = thrown.Value
		} else if failure != nil {
			panic(failure)
		}
	}()
	f()
	return js.Undefined()
}

// isFramed reports whether the page is inside another.
func isFramed() bool { return !window.Equal(window.Get("parent")) }

func bytesToJS(b []byte) js.Value {
	array := window.Get("Uint8Array").New(len(b))
	js.CopyBytesToJS(array, b)
	return array
}

// sandboxed reports whether a host has restricted this page. A browser does not say
// which things are forbidden, and drops a download in silence.
func sandboxed() bool {
	if window.Get("location").Get("protocol").String() == "file:" {
		return false
	}
	if window.Get("origin").String() == "null" {
		return true
	}
	// Every sandbox forbids setting document.domain, and Chromium says so before it looks at the value. The value must be
	// an impossible one: if it were accepted, it would cut the page off from a host of its own origin.
	refusal := attempt(func() { window.Get("Reflect").Call("set", document, "domain", "no.invalid") })
	return refusal.Truthy() && strings.Contains(refusal.Get("message").String(), "sandbox")
}
