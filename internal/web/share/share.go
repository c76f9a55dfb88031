// Package share makes what the Share dialog offers: a snippet to embed, and a QR code.
package share

import (
	"strings"
)

// Warning says why a page's links will not work for others, or is empty.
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
