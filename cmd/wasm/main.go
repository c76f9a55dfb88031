//go:build js

// Wasm is the program behind the page. web/site/loader.js starts it.
package main

import "meander/internal/web/page"

func main() {
	page.Start()
	select {}
}
