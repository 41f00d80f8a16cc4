package sets

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// A listFile is a list of sets that is being read.
type listFile struct {
	builder
	input     *codec.Input
	separator byte
	labels    content.Labels
	firstLine int // that of the first set
}

func readList(input *codec.Input) (*graph.SetSystem, error) {
	if len(input.Options.Columns) > 0 {
		return nil, errors.New("a list of sets has no columns to choose: each line is one set")
	}
	input.Report.Format = List.Name
	f := listFile{input: input, separator: separatorOf(input)}
	if err := f.read(); err != nil {
		return nil, err
	}
	names, place := f.labels.Sorted(input.Report)
	for i, v := range f.pins {
		f.pins[i] = place[v]
	}
	if err := f.doubtFirstLine(names); err != nil {
		return nil, err
	}
	if f.weights != nil {
		input.Report.Notef("weights before the colons")
	}
	return f.build(len(names), names, input.Report)
}

func (f *listFile) read() error {
	in, report := f.input.Lines(), f.input.Report
	awaitsHeader := isSet(f.input.Options.Header)
	for in.NextText() {
		switch {
		case scan.IsBlank(in.Text):
		case scan.IsComment(in.Text), isFrame(in.Text):
			in.Skipped++
		case awaitsHeader:
			awaitsHeader = false
			report.Header, report.HeaderLine = new(true), in.Number
		default:
			if err := f.readSet(in.Text); err != nil {
				return in.Errorf("%w", err)
			}
			if len(f.ends) == 1 {
				f.firstLine = in.Number
			}
		}
	}
	if len(f.ends) == 0 {
		return in.Errorf("%w", scan.ErrEmpty)
	}
	return in.Err()
}

func isSet(option *bool) bool { return option != nil && *option }

func (f *listFile) readSet(line []byte) error {
	line, err := f.takeWeight(line)
	if err != nil {
		return err
	}
	names, err := split(line, f.separator)
	if err != nil {
		return err
	}
	if isSet(f.input.Options.RowNames) && len(names) > 0 {
		names = names[1:]
		f.input.Report.Notef("the first name of each line is the set's own")
	}
	if len(names) == 0 {
		return errors.New("this set is empty")
	}
	for _, name := range names {
		if f.input.Options.Format == "" && isFraction(name) {
			return fmt.Errorf("%.40q looks like a weight, which goes before a colon, as in \"2.5: a b c\"; "+
				"if it is a name, give --format sets", name)
		}
		f.pins = append(f.pins, f.labels.Of(name))
	}
	return f.endSet()
}

// takeWeight returns the line without its weight. Either all lines have one or none.
func (f *listFile) takeWeight(line []byte) ([]byte, error) {
	before, after, weighted := cutWeight(line)
	if len(f.ends) > 0 && weighted != (f.weights != nil) {
		return nil, fmt.Errorf(
			"of this line and line %d only one has a weight before a colon: give one to all sets or to none",
			f.firstLine,
		)
	}
	if !weighted {
		return line, nil
	}
	weight, err := scan.Weight(before)
	if err != nil {
		return nil, fmt.Errorf("a set's weight stands before the colon, but %w", err)
	}
	f.weights = append(f.weights, weight)
	return after, nil
}

// doubtFirstLine looks for a header or a title that was read as a set: words that no other set has.
// Above sets of numbers that is an error, and otherwise it gets a warning.
func (f *listFile) doubtFirstLine(names graph.Names) error {
	isWord := func(v int32) bool {
		_, isNumber := content.PlainNumber(names[v])
		return !isNumber
	}
	first, others := f.pins[:f.ends[0]], f.pins[f.ends[0]:]
	if f.input.Options.Header != nil || f.weights != nil || len(others) == 0 || !slices.ContainsFunc(first, isWord) {
		return nil
	}
	inFirst := make([]bool, len(names))
	for _, v := range first {
		inFirst[v] = true
	}
	const remedy = "give --header if it is no set, or --no-header"
	switch {
	case slices.ContainsFunc(others, func(v int32) bool { return inFirst[v] }):
	case slices.ContainsFunc(others, isWord):
		f.input.Report.Warnf("line %d was read as a set, and shares no name with another: %s", f.firstLine, remedy)
	default:
		return scan.Errorf(f.firstLine, "only this line has words, and all others numbers: %s", remedy)
	}
	return nil
}

// isFrame reports whether a line is Markdown's fence around a text, or a spreadsheet's hint at the separator.
func isFrame(line []byte) bool {
	line = bytes.TrimSpace(line)
	return bytes.HasPrefix(line, []byte("```")) || len(line) == len("sep=,") && bytes.HasPrefix(line, []byte("sep="))
}

func isFraction(name []byte) bool {
	if !bytes.ContainsRune(name, '.') {
		return false
	}
	x, err := scan.Real(name)
	return err == nil && x != math.Trunc(x)
}
