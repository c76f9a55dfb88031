//go:build js

package page

import (
	"syscall/js"
)

// api returns the methods behind window.meander. Go cannot throw, so those
// that can fail return a message, and the loader throws it.
func (p *page) api() map[string]any {
	getter := func(get func() string) js.Func {
		return js.FuncOf(func(js.Value, []js.Value) any { return get() })
	}
	setter := func(set func(string) error) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			if err := set(args[0].String()); err != nil {
				return err.Error()
			}
			p.render()
			return ""
		})
	}
	// A method value of the desk would stay with the one on show now, so each is looked up when it is called.
	return map[string]any{
		"load":     setter(p.app.Load),
		"goTo":     setter(p.app.GoTo),
		"pushed":   getter(func() string { return p.app.Pushed() }),
		"squares":  getter(func() string { return p.app.Squares() }),
		"exercise": getter(p.app.Exercise),
		"text":     getter(func() string { return p.app.Text() }),
		"result":   getter(func() string { return p.app.Rewritten().JSON() }),
		"decision": getter(func() string {
			defer p.update()
			return p.app.Decided().JSON()
		}),
		"svg": getter(func() string { return p.app.Figure().SVG() }),
	}
}
