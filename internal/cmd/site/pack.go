package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// A packing is how the program is compressed in advance, since many static hosts would not do it.
type packing string

const (
	gzipped packing = "gz" // browsers unpack it themselves
	xzipped packing = "xz" // a third smaller; the page brings the unpacker
)

func (p packing) pack(program []byte) (string, error) {
	switch p {
	case gzipped:
		return packGzip(program)
	case xzipped:
		return packXZ(program)
	}
	return "", fmt.Errorf("there is no packing %q: use gz or xz", p)
}

func packGzip(program []byte) (string, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return "", err
	}
	_, err = w.Write(program)
	err = errors.Join(err, w.Close())
	return packed.String(), err
}

// packXZ runs the xz command. That is slow, so the last result is kept, after the hash of what it came from.
func packXZ(program []byte) (string, error) {
	const cache = "build/meander.wasm.packed"
	// Wasm has no alignment for the position bits to exploit. The unpacker must allocate the dictionary, and knows only CRC32.
	args := []string{"--stdout", "--threads=1", "--check=crc32", "--lzma2=preset=9e,dict=16MiB,lc=4,pb=0"}
	hash := fmt.Sprintf("%x %s\n", sha256.Sum256(program), args)
	if kept, err := os.ReadFile(cache); err == nil {
		if packed, same := strings.CutPrefix(string(kept), hash); same {
			return packed, nil
		}
	}
	cmd := exec.Command("xz", args...)
	cmd.Stdin = bytes.NewReader(program)
	cmd.Stderr = os.Stderr
	packed, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("xz: %w", err)
	}
	return string(packed), os.WriteFile(cache, append([]byte(hash), packed...), 0o644)
}

// unpacker is the script that the loader needs for this packing.
func (p packing) unpacker(in *sources) string {
	if p != xzipped {
		return ""
	}
	return in.read("web/node_modules/xz-decompress/dist/package/xz-decompress.min.js") + "\n"
}

// notice credits the unpacker. Its package has no licence file, so the terms are taken from one that has the same.
func (p packing) notice(in *sources) string {
	if p != xzipped {
		return ""
	}
	licence := in.read(temmlFolder, "LICENSE")
	start := strings.Index(licence, "Permission is hereby granted")
	if start < 0 {
		in.err = errors.Join(in.err, errors.New("the terms of the MIT licence are no longer in Temml's LICENSE"))
		return ""
	}
	return "\n\n==== xz-decompress ====\n\n" + unpackerCredits + licence[start:]
}

const unpackerCredits = `The program is unpacked by xz-decompress (github.com/httptoolkit/xz-decompress). It contains XZ Embedded, by Lasse Collin
and Igor Pavlov, which is in the public domain. The rest is under the MIT licence, whose terms follow.

xz-decompress: Copyright (c) Tim Perry
xzwasm, on which it is based: Copyright (c) Steve Sanderson
walloc: Copyright (c) 2020 Igalia, S.L.

`
