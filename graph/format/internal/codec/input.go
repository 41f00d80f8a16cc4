package codec

import (
	"bytes"
	"io"

	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// A Want says what the caller will make of a file.
type Want struct {
	// Undirected asks for a graph on one set of vertices, and not for rows against columns.
	Undirected bool
	// Values asks for the weights or values too.
	Values bool
	// Costs asks for those values as the weighted matching problems take them: see [scan.Cost].
	Costs bool
}

// Arcs returns an empty list that keeps the weights that are wanted.
func (w Want) Arcs() content.Arcs { return content.Arcs{Weighted: w.Values, KeepsCosts: w.Costs} }

// Order returns the order in which to keep a matrix whose file has every cell, in the given order.
func (w Want) Order(ofFile content.Order) content.Order {
	if w.Costs && !w.Undirected {
		return ofFile
	}
	return content.Listed
}

// An Input is a file's text, without its compression and in UTF-8 as far as its encoding is known.
type Input struct {
	// Extension is the extension of the file's name, in small letters and without that of a compression.
	Extension string
	// Head is the start of the text, and Sample its first lines that are neither blank nor comments.
	Head    []byte
	Sample  [][]byte
	Want    Want
	Options reading.Options
	Report  *reading.Report

	text  io.Reader
	lines *scan.Lines
}

// Open removes a file's compression and encoding, and reads its start.
func Open(r io.Reader, name string, options reading.Options, want Want) (*Input, error) {
	text, head, err := unwrap(r, options.Encoding)
	if err != nil {
		return nil, err
	}
	in := &Input{Head: head, Sample: sampleLines(head), Want: want, Options: options, Report: &reading.Report{},
		text: text}
	in.Extension, _ = SplitExtension(name)
	return in, nil
}

// SampleSize is the most lines by which a format or a layout is judged.
const SampleSize = 200

func sampleLines(head []byte) (sample [][]byte) {
	for line := range bytes.FieldsFuncSeq(head, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if scan.HasData(line) {
			sample = append(sample, line)
		}
		if len(sample) == SampleSize {
			break
		}
	}
	return sample
}

// Start returns the first bytes of the head: enough for a signature, and few enough for a regular expression.
func (in *Input) Start() []byte { return in.Head[:min(len(in.Head), 2048)] }

// IsLong reports whether the file may go on past its head.
func (in *Input) IsLong() bool { return len(in.Head) >= headLength/2 }

// Read reads the text.
func (in *Input) Read(p []byte) (int, error) { return in.text.Read(p) }

// Lines returns a reader of the text's lines.
func (in *Input) Lines() *scan.Lines { return in.BufferedLines(1 << 16) }

// BufferedLines is [Input.Lines] with a buffer of the given size.
func (in *Input) BufferedLines(size int) *scan.Lines {
	in.lines = scan.NewLines(in.text, size)
	return in.lines
}

// SkippedLines returns the count of the last reader of lines.
func (in *Input) SkippedLines() int {
	if in.lines == nil {
		return 0
	}
	return in.lines.Skipped
}

// Mark keeps all text that is read from now on, until the function that it returns goes back to this place.
func (in *Input) Mark() (rewind func()) {
	rest, seen := in.text, &bytes.Buffer{}
	in.text = io.TeeReader(rest, seen)
	return func() { in.text, in.lines = io.MultiReader(seen, rest), nil }
}
