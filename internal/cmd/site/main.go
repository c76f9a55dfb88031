// Site builds the static site into dist, and can serve it on loopback. The Makefile runs it from the repository's root.
// Any failure ends the command, and the old site is removed only once the new one is complete.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

const dist = "dist"

func main() {
	port := flag.String("serve", "", "after building, serve on this port, or on any free one if it is taken")
	pack := flag.String("pack", "gz", "how to pack the program: gz, which needs no other program, or xz, which is smaller")
	flag.Parse()
	log.SetFlags(0)
	log.SetPrefix("site: ")
	build(*pack).write()
	if *port != "" {
		serve(*port)
	}
}

func serve(port string) {
	listener, err := net.Listen("tcp", "127.0.0.1:"+port)
	if err != nil {
		listener = must(net.Listen("tcp", "127.0.0.1:0"))
	}
	fmt.Printf("Meander is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	server := http.Server{Handler: http.FileServer(http.Dir(dist)), ReadHeaderTimeout: time.Minute}
	check(server.Serve(listener))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func read(path ...string) string { return string(must(os.ReadFile(filepath.Join(path...)))) }

// goTool runs the go command with the browser as its target, and returns what it prints.
func goTool(args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	cmd.Stderr = os.Stderr
	return strings.TrimSpace(string(must(cmd.Output())))
}
