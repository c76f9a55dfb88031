package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"log"
	"os"
	"os/exec"
	"strings"
)

// compile returns the page's program as a wasm module. It turns inlining off, which makes the download about a tenth
// smaller, except in the packages that run for every vertex or allocation.
func compile() []byte {
	const output = "build/meander.wasm"
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, hot := range []string{"runtime", "internal/...", "math", "math/bits", "sync/...", "meander/core", "meander/internal/render/scene", "meander/internal/render/canvas"} {
		args = append(args, "-gcflags="+hot+"=")
	}
	goTool(append(args, "-o", output, "./cmd/wasm")...)
	return must(joinSegments([]byte(read(output))))
}

// A packed program has been compressed in advance, since many static hosts would not do it.
type packed struct {
	program  string
	unpacker string // the script that unpacks it, if browsers cannot
	notice   string // the unpacker's licence
}

// pack compresses a module with gz, which browsers unpack themselves, or with xz, which is a third smaller.
func pack(module []byte, format string) packed {
	switch format {
	case "gz":
		return packed{program: packGzip(module)}
	case "xz":
		unpacker := read("web/node_modules/xz-decompress/dist/package/xz-decompress.min.js") + "\n"
		return packed{program: packXZ(module), unpacker: unpacker, notice: unpackerNotice()}
	}
	log.Fatalf("there is no packing %q: use gz or xz", format)
	return packed{}
}

func packGzip(module []byte) string {
	var out strings.Builder
	w := must(gzip.NewWriterLevel(&out, gzip.BestCompression))
	must(w.Write(module))
	check(w.Close())
	return out.String()
}

// packXZ runs the xz command. That is slow, so a file keeps the last result, under a line that identifies its input.
func packXZ(module []byte) string {
	const cache = "build/meander.wasm.packed"
	// Wasm has no alignment for the position bits to exploit. The unpacker must allocate the dictionary, and knows only CRC32.
	args := []string{"--stdout", "--threads=1", "--check=crc32", "--lzma2=preset=9e,dict=16MiB,lc=4,pb=0"}
	key := fmt.Sprintf("%x %s\n", sha256.Sum256(module), args)
	if kept, err := os.ReadFile(cache); err == nil {
		if program, same := strings.CutPrefix(string(kept), key); same {
			return program
		}
	}
	cmd := exec.Command("xz", args...)
	cmd.Stdin = bytes.NewReader(module)
	cmd.Stderr = os.Stderr
	program, err := cmd.Output()
	if err != nil {
		log.Fatal("xz: ", err)
	}
	check(os.WriteFile(cache, append([]byte(key), program...), 0o644))
	return string(program)
}
