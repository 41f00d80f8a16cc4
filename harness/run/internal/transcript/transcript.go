// Package transcript keeps a bounded part of what a program prints.
package transcript

import (
	"fmt"
	"slices"
	"strings"
)

// The start of an output tells the version and the settings, and its end the result or the fault.
const (
	headBytes   = 4 << 10
	tailBytes   = 12 << 10
	longestLine = 1000
)

// A Transcript has the first and the last lines that were added. Its zero value is empty.
type Transcript struct {
	head, tail         []string
	headSize, tailSize int
	dropped            int
}

// Add appends a line, with or without its line break.
func (t *Transcript) Add(line string) {
	line = strings.TrimRight(line, "\r\n")
	if len(line) > longestLine {
		line = line[:longestLine] + " …"
	}
	line = strings.ToValidUTF8(line, "?")
	if t.headSize < headBytes {
		t.head = append(t.head, line)
		t.headSize += len(line) + 1
		return
	}
	t.tail = append(t.tail, line)
	t.tailSize += len(line) + 1
	for t.tailSize > tailBytes {
		t.tailSize -= len(t.tail[0]) + 1
		t.tail = t.tail[1:]
		t.dropped++
	}
}

// String returns the lines, each with its line break, and says where some were left out.
func (t *Transcript) String() string {
	if t.head == nil {
		return ""
	}
	var gap []string
	if t.dropped > 0 {
		gap = []string{fmt.Sprintf("(%d lines left out)", t.dropped)}
	}
	return strings.Join(slices.Concat(t.head, gap, t.tail), "\n") + "\n"
}

// LastWords returns the last few lines, for an error message.
func (t *Transcript) LastWords() string {
	const few = 20
	lines := t.tail
	if t.dropped == 0 {
		lines = slices.Concat(t.head, t.tail)
	}
	return strings.TrimSpace(strings.Join(lines[max(len(lines)-few, 0):], "\n"))
}
