// Bundle packs the command with the built site, as release archives or into a
// prefix. The Makefile runs it from the repository's root, after make dist.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"meander/internal/release/archive"
)

const everyTarget = "linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64"

func main() {
	targets := flag.String("targets", "", "the OS-ARCH pairs to release, with spaces between; all six if it is empty")
	out := flag.String("out", "build/release", "the folder for the archives")
	prefix := flag.String("install", "", "install under this prefix, and write no archive")
	flag.Parse()
	log.SetFlags(0)
	if *targets == "" {
		*targets = everyTarget
	}
	var err error
	if *prefix != "" {
		err = install(*prefix)
	} else {
		err = release(strings.Fields(*targets), *out)
	}
	if err != nil {
		log.Fatal("bundle: ", err)
	}
}

// release writes an archive for each target, and their checksums as sha256sum does.
func release(targets []string, out string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums strings.Builder
	for _, target := range targets {
		system, arch, found := strings.Cut(target, "-")
		if !found {
			return fmt.Errorf("%q is not a target: write OS-ARCH, as in %s", target, everyTarget)
		}
		p, err := gather(system, arch)
		if err != nil {
			return err
		}
		pack, extension := archive.TarGz, ".tar.gz"
		if system == "windows" {
			pack, extension = archive.Zip, ".zip"
		}
		packed, err := pack(under("meander", p.archived()...))
		if err != nil {
			return err
		}
		name := "meander-" + target + extension
		if err := os.WriteFile(filepath.Join(out, name), packed, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(packed), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

func install(prefix string) error {
	p, err := gather(runtime.GOOS, runtime.GOARCH)
	if err != nil {
		return err
	}
	for _, f := range p.installed() {
		path := filepath.Join(prefix, filepath.FromSlash(f.Name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, f.Data, f.Mode); err != nil {
			return err
		}
	}
	fmt.Printf("The command is in %s, and the site and the filter in %s.\n", filepath.Join(prefix, "bin"), filepath.Join(prefix, "share", "meander"))
	return nil
}
