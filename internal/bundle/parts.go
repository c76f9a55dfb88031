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
)

//go:embed README.txt
var readme []byte

// A file has a name with forward slashes.
type file struct {
	name string
	data []byte
	mode fs.FileMode
}

// parts are what an archive or an installation is made of.
type parts struct {
	command  file
	manifest file // of the Quarto extension
	site     []file
}

func gather(system, arch string) (p parts, err error) {
	if p.site, err = readSite(); err != nil {
		return p, fmt.Errorf("the site cannot be read, so run make dist: %w", err)
	}
	manifest, err := os.ReadFile("web/quarto/_extension.yml")
	if err != nil {
		return p, err
	}
	p.manifest = file{"_extension.yml", manifest, 0o644}
	if p.command, err = compile(system, arch); err != nil {
		return p, err
	}
	return p, p.checkNotices()
}

// readSite leaves out the site's zip of itself.
func readSite() (files []file, err error) {
	dist := os.DirFS("dist")
	err = fs.WalkDir(dist, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == "meander.zip" {
			return err
		}
		data, err := fs.ReadFile(dist, name)
		files = append(files, file{name, data, 0o644})
		return err
	})
	return files, err
}

func compile(system, arch string) (file, error) {
	name := "meander"
	if system == "windows" {
		name += ".exe"
	}
	built := filepath.Join("build", "commands", system+"-"+arch, name)
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", built, "./cmd/meander")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return file{}, fmt.Errorf("compiling for %s-%s: %w", system, arch, err)
	}
	data, err := os.ReadFile(built)
	return file{name, data, 0o755}, err
}

// checkNotices refuses a command that links a module whose licence would not go with it.
func (p parts) checkNotices() error {
	info, err := buildinfo.Read(bytes.NewReader(p.command.data))
	if err != nil {
		return err
	}
	for _, module := range info.Deps {
		credits := func(f file) bool { return bytes.Contains(f.data, []byte("==== "+module.Path+": ")) }
		if !slices.ContainsFunc(p.fromSite("NOTICES.txt"), credits) {
			return fmt.Errorf("dist/NOTICES.txt lacks the licence of %s", module.Path)
		}
	}
	return nil
}

func (p parts) fromSite(names ...string) []file {
	return slices.DeleteFunc(slices.Clone(p.site), func(f file) bool { return !slices.Contains(names, f.name) })
}

// extension has its own copy of the command, since Quarto wants the folder copied into each project.
// It is in bin/, because Quarto takes the extension's name for a path if a file of that name is beside the manifest.
func (p parts) extension() []file {
	files := append(p.fromSite("meander.lua", "NOTICES.txt"), p.manifest)
	return under("_extensions/meander", append(files, under("bin", p.command)...)...)
}

func (p parts) archived() []file {
	return slices.Concat(
		[]file{{"README.txt", readme, 0o644}, p.command},
		p.fromSite("meander.lua", "notes.md", "lesson.md", "NOTICES.txt"),
		p.extension(),
		under("site", p.site...),
	)
}

func (p parts) installed() []file {
	return slices.Concat(under("bin", p.command), under("share/meander", slices.Concat(p.site, p.extension())...))
}

func under(folder string, files ...file) (moved []file) {
	for _, f := range files {
		f.name = path.Join(folder, f.name)
		moved = append(moved, f)
	}
	return moved
}
