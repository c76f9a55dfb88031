package main

import (
	"encoding/binary"
	"errors"
	"slices"
)

// Go's linker leaves the zeros out of a program's data by cutting it into 100,000
// segments. Their headers compress far worse than the zeros would, so joining
// them again makes the download about 6% smaller. Memory starts as zeros, so
// the program's memory is the same either way.

const (
	wasmHeader  = 8
	dataSection = 11
	widestGap   = 4096 // the most zeros that are written out to join two segments
	i32Const    = 0x41
	endOfOffset = 0x0b
)

// A segment is some bytes, and where in memory they go.
type segment struct {
	at    uint64
	bytes []byte
}

// joinSegments rewrites a module's data section.
func joinSegments(module []byte) ([]byte, error) {
	out := slices.Clone(module[:wasmHeader])
	for rest := module[wasmHeader:]; len(rest) > 0; {
		size, n := binary.Uvarint(rest[1:])
		id := rest[0]
		body := rest[1+n:][:size]
		rest = rest[1+n:][size:]
		if id == dataSection {
			segments, err := readSegments(body)
			if err != nil {
				return nil, err
			}
			body = writeSegments(join(segments))
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(body))), body...)
	}
	return out, nil
}

func readSegments(body []byte) ([]segment, error) {
	number := func() uint64 {
		v, n := binary.Uvarint(body)
		body = body[n:]
		return v
	}
	segments := make([]segment, number())
	for i := range segments {
		kind := number()
		opcode := number()
		at := number()
		end := number()
		if kind != 0 || opcode != i32Const || end != endOfOffset {
			return nil, errors.New("a data segment has a form that this Go did not use before: see segments.go")
		}
		size := number()
		segments[i] = segment{at, body[:size]}
		body = body[size:]
	}
	return segments, nil
}

func join(segments []segment) (joined []segment) {
	for _, s := range segments {
		if len(joined) > 0 {
			last := &joined[len(joined)-1]
			if end := last.at + uint64(len(last.bytes)); s.at >= end && s.at-end <= widestGap {
				last.bytes = append(append(last.bytes, make([]byte, s.at-end)...), s.bytes...)
				continue
			}
		}
		joined = append(joined, segment{s.at, slices.Clone(s.bytes)})
	}
	return joined
}

func writeSegments(segments []segment) []byte {
	body := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		body = binary.AppendUvarint(append(body, 0, i32Const), s.at)
		if body[len(body)-1]&0x40 != 0 { // An offset is signed, and this bit would be read as its sign.
			body[len(body)-1] |= 0x80
			body = append(body, 0)
		}
		body = append(binary.AppendUvarint(append(body, endOfOffset), uint64(len(s.bytes))), s.bytes...)
	}
	return body
}
