// Package archive packs files as .tar.gz or .zip, with the same bytes for every build of a commit.
package archive

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

type File struct {
	Name string // with forward slashes
	Data []byte
	Mode fs.FileMode
}

// timeOfSource is the date of every file, so that two builds of one commit give the same archive. It is SOURCE_DATE_EPOCH, or else the
// time of the commit. A fixed date would not do, because hosts use a file's date to tell caches that index.html has changed.
func timeOfSource() time.Time {
	seconds := os.Getenv("SOURCE_DATE_EPOCH")
	if seconds == "" {
		printed, _ := exec.Command("git", "log", "-1", "--format=%ct").Output() // Without git, the clock gives the date.
		seconds = strings.TrimSpace(string(printed))
	}
	if epoch, err := strconv.ParseInt(seconds, 10, 64); err == nil {
		return time.Unix(epoch, 0).UTC()
	}
	return time.Now().Truncate(time.Second)
}

// TarGz returns the bytes of a .tar.gz file.
func TarGz(files []File) ([]byte, error) {
	stamp := timeOfSource()
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	archive := tar.NewWriter(compressor)
	for _, f := range files {
		header := &tar.Header{Name: f.Name, Mode: int64(f.Mode), Size: int64(len(f.Data)), ModTime: stamp}
		if err := archive.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := archive.Write(f.Data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(archive.Close(), compressor.Close())
	return packed.Bytes(), err
}

// Zip returns the bytes of a .zip file.
func Zip(files []File) ([]byte, error) {
	stamp := timeOfSource()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: stamp}
		header.SetMode(f.Mode)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f.Data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return packed.Bytes(), err
}
