//go:build js

package page

import "meander/internal/render/figure"

// A recorder makes a GIF between events, so that the page can show how far it has got, and stop.
type recorder struct {
	recording *figure.Recording // nil unless one is being made
	fileName  string
	nextFrame timer
}

func (p *page) startRecording(name string, f figure.Figure) {
	r, err := f.Record()
	if err != nil {
		p.fail(err.Error())
		return
	}
	if lacking := f.Undrawable(); lacking != "" {
		offerInstead("A GIF has no font for "+lacking+", and shows a box for each.", "")
	}
	p.recording = r
	p.fileName = name
	byID("recording").put("hidden", false)
	p.recordAFrame()
}

func (p *page) recordAFrame() {
	r := p.recording
	if r == nil {
		return
	}
	err := r.Work()
	byID("recorded").put("value", r.Progress())
	switch {
	case err != nil:
		p.stopRecording()
		p.fail(err.Error())
	case r.Done():
		p.stopRecording()
		save(p.fileName, window.Get("Blob").New([]any{bytesToJS(r.Bytes())}, map[string]any{"type": "image/gif"}))
		if sandboxed() {
			offerInstead("The site that opened this page may forbid downloads. If no file came, open the link from Share in a new tab.", "")
		}
	default:
		p.nextFrame.set(0)
	}
}

// abandonRecording is for a dialog that closes while its GIF is being made.
func (p *page) abandonRecording() {
	if p.recording != nil {
		p.stopRecording()
		p.fail("The GIF was not finished, because its dialog was closed. Leave it open until the file comes")
	}
}

func (p *page) stopRecording() {
	if byID("recording").Call("contains", document.Get("activeElement")).Bool() {
		focus(byID("save-gif").Value)
	}
	p.recording = nil
	p.nextFrame.stop()
	byID("recording").put("hidden", true)
}
