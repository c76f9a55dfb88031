package share

import (
	"fmt"
	"strings"

	"rsc.io/qr/coding"
)

// finest is the largest version of QR code that a projector shows well to a room.
const finest = 15

// QR draws a link as SVG, and says if that is impossible or hard to scan. It
// uses the least error correction, since a screen has no smudges and coarser
// squares carry further.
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
