// Site builds the static site, and serves it on loopback. The Makefile runs it
// from the repository's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"
)

const dist = "dist"

func main() {
	port := flag.String("serve", "", "after building, serve on this port, or on any free one if it is taken")
	pack := flag.String("pack", string(gzipped), "how to pack the program: gz, which needs no other program, or xz, which is smaller")
	flag.Parse()
	log.SetFlags(0)
	err := build(packing(*pack))
	if err == nil && *port != "" {
		err = serve(*port)
	}
	if err != nil {
		log.Fatal("site: ", err)
	}
}

func serve(port string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:"+port)
	if err != nil {
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	fmt.Printf("Meander is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	return (&http.Server{Handler: http.FileServer(http.Dir(dist)), ReadHeaderTimeout: time.Minute}).Serve(listener)
}
