//go:build js

package page

import "syscall/js"

// clock is the time in milliseconds, as animation frames count it.
func clock() float64 { return window.Get("performance").Call("now").Float() }

// A timer calls onEnd once, some time after it was last set.
type timer struct {
	onEnd func()
	fn    js.Func
	id    js.Value
}

func (t *timer) set(milliseconds float64) {
	t.stop()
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
