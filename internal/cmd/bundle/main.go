// Bundle packs the command with the built site, as release archives or into a
// prefix. The Makefile runs it from the repository's root, after make dist.
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"debug/buildinfo"
	_ "embed"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"slices"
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
	log.SetPrefix("bundle: ")
	if *prefix != "" {
		install(*prefix)
	} else {
		release(strings.Fields(cmp.Or(*targets, everyTarget)), *out)
	}
}

// check ends the command if there is an error.
func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// release writes an archive for each target, and their checksums in the format of sha256sum.
func release(targets []string, out string) {
	check(os.MkdirAll(out, 0o755))
	var sums strings.Builder
	for _, target := range targets {
		system, arch, found := strings.Cut(target, "-")
		if !found {
			log.Fatalf("%q is not a target: write OS-ARCH, as in %s", target, everyTarget)
		}
		pack, extension := archive.TarGz, ".tar.gz"
		if system == "windows" {
			pack, extension = archive.Zip, ".zip"
		}
		packed := must(pack(under("meander", gather(system, arch).archived()...)))
		name := "meander-" + target + extension
		check(os.WriteFile(filepath.Join(out, name), packed, 0o644))
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(packed), name)
		fmt.Println(filepath.Join(out, name))
	}
	check(os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644))
}

func install(prefix string) {
	for _, f := range gather(runtime.GOOS, runtime.GOARCH).installed() {
		path := filepath.Join(prefix, filepath.FromSlash(f.Name))
		check(os.MkdirAll(filepath.Dir(path), 0o755))
		check(os.WriteFile(path, f.Data, f.Mode))
	}
	fmt.Printf("The command is in %s, and the site and the filter in %s.\n", filepath.Join(prefix, "bin"), filepath.Join(prefix, "share", "meander"))
}

//go:embed README.txt
var readme []byte

// parts are what an archive or an installation is made of.
type parts struct {
	command archive.File
	site    []archive.File
}

func gather(system, arch string) parts {
	p := parts{site: readSite(), command: compile(system, arch)}
	p.checkNotices()
	return p
}

// readSite reads the files in dist, except the site's zip of itself.
func readSite() (files []archive.File) {
	dist := os.DirFS("dist")
	err := fs.WalkDir(dist, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == "meander.zip" {
			return err
		}
		data, err := fs.ReadFile(dist, name)
		files = append(files, archive.File{Name: name, Data: data, Mode: 0o644})
		return err
	})
	if err != nil {
		log.Fatal("the site cannot be read, so run make dist: ", err)
	}
	return files
}

func compile(system, arch string) archive.File {
	name := "meander"
	if system == "windows" {
		name += ".exe"
	}
	built := filepath.Join("build", "commands", system+"-"+arch, name)
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", built, "./cmd/meander")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		log.Fatalf("compiling for %s-%s: %v", system, arch, err)
	}
	return archive.File{Name: name, Data: must(os.ReadFile(built)), Mode: 0o755}
}

// checkNotices ends the build if the command links a module whose licence is not in NOTICES.txt.
func (p parts) checkNotices() {
	info := must(buildinfo.Read(bytes.NewReader(p.command.Data)))
	for _, module := range info.Deps {
		credits := func(f archive.File) bool { return bytes.Contains(f.Data, []byte("==== "+module.Path+": ")) }
		if !slices.ContainsFunc(p.fromSite("NOTICES.txt"), credits) {
			log.Fatal("dist/NOTICES.txt lacks the licence of ", module.Path)
		}
	}
}

func (p parts) fromSite(names ...string) []archive.File {
	return slices.DeleteFunc(slices.Clone(p.site), func(f archive.File) bool { return !slices.Contains(names, f.Name) })
}

// extension lists the files of the Quarto extension. It has its own copy of the command, since Quarto wants the folder copied into each project.
// That copy is in bin/, because Quarto takes the extension's name for a path if a file of that name is beside the manifest.
func (p parts) extension() []archive.File {
	manifest := archive.File{Name: "_extension.yml", Data: must(os.ReadFile("web/pandoc/_extension.yml")), Mode: 0o644}
	files := append(p.fromSite("meander.lua", "NOTICES.txt"), manifest)
	return under("_extensions/meander", append(files, under("bin", p.command)...)...)
}

func (p parts) archived() []archive.File {
	return slices.Concat(
		[]archive.File{{Name: "README.txt", Data: readme, Mode: 0o644}, p.command},
		p.fromSite("meander.lua", "notes.md", "lecture.md", "lesson.md", "NOTICES.txt"),
		p.extension(),
		under("site", p.site...),
	)
}

func (p parts) installed() []archive.File {
	return slices.Concat(under("bin", p.command), under("share/meander", slices.Concat(p.site, p.extension())...))
}

// under returns the files with a folder put before their names.
func under(folder string, files ...archive.File) (moved []archive.File) {
	for _, f := range files {
		f.Name = path.Join(folder, f.Name)
		moved = append(moved, f)
	}
	return moved
}
