package main

import (
	"bytes"
	"debug/buildinfo"
	_ "embed"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"

	"meander/internal/release/archive"
)

//go:embed README.txt
var readme []byte

// parts are what an archive or an installation is made of.
type parts struct {
	command  archive.File
	manifest archive.File // of the Quarto extension
	site     []archive.File
}

func gather(system, arch string) (p parts, err error) {
	if p.site, err = readSite(); err != nil {
		return p, fmt.Errorf("the site cannot be read, so run make dist: %w", err)
	}
	manifest, err := os.ReadFile("web/pandoc/_extension.yml")
	if err != nil {
		return p, err
	}
	p.manifest = archive.File{Name: "_extension.yml", Data: manifest, Mode: 0o644}
	if p.command, err = compile(system, arch); err != nil {
		return p, err
	}
	return p, p.checkNotices()
}

// readSite leaves out the site's zip of itself.
func readSite() (files []archive.File, err error) {
	dist := os.DirFS("dist")
	err = fs.WalkDir(dist, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == "meander.zip" {
			return err
		}
		data, err := fs.ReadFile(dist, name)
		files = append(files, archive.File{Name: name, Data: data, Mode: 0o644})
		return err
	})
	return files, err
}

func compile(system, arch string) (archive.File, error) {
	name := "meander"
	if system == "windows" {
		name += ".exe"
	}
	built := filepath.Join("build", "commands", system+"-"+arch, name)
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", built, "./cmd/meander")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return archive.File{}, fmt.Errorf("compiling for %s-%s: %w", system, arch, err)
	}
	data, err := os.ReadFile(built)
	return archive.File{Name: name, Data: data, Mode: 0o755}, err
}

// checkNotices refuses a command that links a module whose licence would not go with it.
func (p parts) checkNotices() error {
	info, err := buildinfo.Read(bytes.NewReader(p.command.Data))
	if err != nil {
		return err
	}
	for _, module := range info.Deps {
		credits := func(f archive.File) bool { return bytes.Contains(f.Data, []byte("==== "+module.Path+": ")) }
		if !slices.ContainsFunc(p.fromSite("NOTICES.txt"), credits) {
			return fmt.Errorf("dist/NOTICES.txt lacks the licence of %s", module.Path)
		}
	}
	return nil
}

func (p parts) fromSite(names ...string) []archive.File {
	return slices.DeleteFunc(slices.Clone(p.site), func(f archive.File) bool { return !slices.Contains(names, f.Name) })
}

// extension has its own copy of the command, since Quarto wants the folder copied into each project.
// It is in bin/, because Quarto takes the extension's name for a path if a file of that name is beside the manifest.
func (p parts) extension() []archive.File {
	files := append(p.fromSite("meander.lua", "NOTICES.txt"), p.manifest)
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

func under(folder string, files ...archive.File) (moved []archive.File) {
	for _, f := range files {
		f.Name = path.Join(folder, f.Name)
		moved = append(moved, f)
	}
	return moved
}
