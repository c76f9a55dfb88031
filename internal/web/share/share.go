// Package share makes what the Share dialog offers: a link, the HTML that embeds a figure in another page, and a QR code.
package share

import (
	"fmt"
	"strings"

	"rsc.io/qr/coding"
)

// Warning says why links to a page with this protocol and host will not work for others. It is empty if they will.
func Warning(protocol, host string) string {
	loopback := host == "localhost" || strings.HasSuffix(host, ".localhost") || host == "[::1]" || host == "0.0.0.0" ||
		strings.HasPrefix(host, "127.") && strings.Trim(host, "0123456789.") == ""
	switch {
	case protocol != "http:" && protocol != "https:":
		return "This link points at a local file, so it will not work for others. Put Meander on a web host to share it."
	case loopback:
		return "This link points at your own computer (loopback), so it will not work for others. Put Meander on a web host to share it."
	}
	return ""
}

// finest is the largest version of QR code that a projector shows well to a room.
const finest = 15

// QR draws a link's code as SVG, with a remark if it is impossible or hard to scan.
// It uses the least error correction, since a screen has no smudges and larger squares can be scanned from further away.
func QR(link string) (svg, remark string) {
	data := coding.String(link)
	version := coding.Version(coding.MinVersion)
	for ; data.Bits(version) > 8*version.DataBytes(coding.L); version++ {
		if version == coding.MaxVersion {
			return "", "This link is too long for a QR code."
		}
	}
	plan, err := coding.NewPlan(version, coding.L, 0)
	if err != nil {
		return "", err.Error()
	}
	code, err := plan.Encode(data)
	if err != nil {
		return "", err.Error()
	}
	var path strings.Builder
	for i := range code.Size * code.Size {
		if x, y := i%code.Size, i/code.Size; code.Black(x, y) {
			fmt.Fprintf(&path, "M%d %dh1v1h-1z", x+4, y+4)
		}
	}
	if version > finest {
		remark = "This link is long, so its code may not scan from far away."
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %[1]d %[1]d" role="img" aria-label="The link as a QR code" shape-rendering="crispEdges">`+
		`<rect width="%[1]d" height="%[1]d" fill="#fff"/><path d="%[2]s" fill="#000"/></svg>`, code.Size+8, path.String()), remark
}
