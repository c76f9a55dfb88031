package archive

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"testing"
	"time"
)

func TestFilesAreDatedByTheSourceAndNotByTheClock(t *testing.T) {
	want := time.Date(2024, 3, 1, 12, 0, 0, 0, time.UTC)
	t.Setenv("SOURCE_DATE_EPOCH", "1709294400")
	files := []File{{Name: "meander/index.html", Data: []byte("page"), Mode: 0o644}}

	zipped, err := Zip(files)
	if err != nil {
		t.Fatal(err)
	}
	folder, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err != nil {
		t.Fatal(err)
	}
	if got := folder.File[0].Modified; got.Format(time.RFC3339) != want.Format(time.RFC3339) {
		t.Errorf("the zip's file is dated %v, want %v", got, want)
	}

	tarred, err := TarGz(files)
	if err != nil {
		t.Fatal(err)
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(tarred))
	if err != nil {
		t.Fatal(err)
	}
	if header, err := tar.NewReader(unpacked).Next(); err != nil || !header.ModTime.Equal(want) {
		t.Errorf("the tar's file is %+v, %v; want the date %v", header, err, want)
	}
}
