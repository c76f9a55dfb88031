package main

import (
	"slices"
	"testing"
)

func TestJoiningSegmentsKeepsTheMemoryAndTheOtherSections(t *testing.T) {
	module := func(data ...byte) []byte {
		return slices.Concat([]byte("\x00asm\x01\x00\x00\x00"), []byte{5, 3, 1, 0, 1, dataSection, byte(len(data))}, data, []byte{0, 2, 1, 'x'})
	}
	// Bytes at 64 and 67 are near, and the one at 16384 is not. 64 takes two bytes, being signed.
	got, err := joinSegments(module(3, 0, 0x41, 0xc0, 0, 0x0b, 1, 7, 0, 0x41, 0xc3, 0, 0x0b, 1, 8, 0, 0x41, 0x80, 0x80, 1, 0x0b, 1, 9))
	if want := module(2, 0, 0x41, 0xc0, 0, 0x0b, 4, 7, 0, 0, 8, 0, 0x41, 0x80, 0x80, 1, 0x0b, 1, 9); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := joinSegments(module(1, 1, 3, 7, 8, 9)); err == nil {
		t.Error("a passive segment was accepted")
	}
}
