package launch

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// takeAnswer hands on what a program that has succeeded has written and printed.
func (c call) takeAnswer(solution string, l *listener) error {
	parsed, err := l.values()
	if err != nil {
		return fmt.Errorf("%w: %w", harness.ErrInvalid, err)
	}
	if !c.ReportsOnly() {
		if err := c.takeSolution(solution); err != nil {
			return err
		}
	}
	c.takeValues(parsed)
	return nil
}

// takeWhatIsLeft is for a program that was stopped at the limit. What it leaves may be cut short, so it counts only if it is sound.
func (c call) takeWhatIsLeft(solution string, l *listener) {
	if info, err := os.Stat(solution); err == nil && info.Size() > 0 {
		_ = c.takeSolution(solution)
	}
	parsed, _ := l.values() // It had no time to print them all.
	c.takeValues(parsed)
}

func (c call) takeValues(values map[string]float64) {
	for name, value := range values {
		switch name {
		case "seconds":
			c.state.Seconds = &value
		case "bound":
			c.state.Prove(value)
		case "objective":
			if c.ReportsOnly() {
				c.state.ReportObjective(value)
			}
		default:
			c.state.Report(name, value)
		}
	}
}

// cutNote splits a line such as "# seconds: 0.25", and reports whether it is a comment.
func cutNote(line []byte) (name, value string, isComment bool) {
	comment, isComment := bytes.CutPrefix(bytes.TrimSpace(line), []byte("#"))
	if !isComment {
		return "", "", false
	}
	name, value, _ = strings.Cut(string(comment), ":")
	return strings.TrimSpace(name), strings.TrimSpace(value), true
}

// takeSolution reads the solution, and the notes among its comments.
func (c call) takeSolution(path string) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("%w: the program wrote no file at {solution}", harness.ErrInvalid)
	}
	notes := map[string]float64{}
	var solution []byte
	for line := range bytes.Lines(content) {
		name, written, isComment := cutNote(line)
		if !isComment {
			solution = append(solution, line...)
			continue
		}
		solution = append(solution, '\n')
		if name != "seconds" && name != "bound" && !slices.Contains(c.Metrics, name) {
			continue
		}
		value, ok := harness.ParseValue(written).Number()
		if !ok || name == "seconds" && value < 0 {
			return fmt.Errorf("%w: %.60q does not give a valid number", harness.ErrInvalid, bytes.TrimSpace(line))
		}
		notes[name] = value
	}
	name := "its output"
	if c.Layout != nil && c.Layout.From == 0 {
		name += ", with the vertices counted from 1"
	}
	if err := c.state.ReadSolution(bytes.NewReader(c.renumbered(solution, 1)), name); err != nil {
		return fmt.Errorf("%w%s", err, c.hint())
	}
	if len(bytes.TrimSpace(solution)) == 0 && c.state.Instance.NumEdges() > 0 {
		c.state.Warn(fmt.Sprintf("%s wrote no solution, or nothing but comments, which counts as the empty one%s", c.Name, c.hint()))
	}
	c.takeValues(notes)
	return nil
}

// hint is for a program whose standard output was taken for its solution, and may be a log.
func (c call) hint() string {
	if c.Uses(suite.SolutionFile) {
		return ""
	}
	return " (if it only prints its objective, take that with parse)"
}

// writeStart writes the solution so far, in the command's numbering.
func (c call) writeStart(w io.Writer) error {
	var solution bytes.Buffer
	if err := c.state.WriteSolution(&solution); err != nil {
		return err
	}
	_, err := w.Write(c.renumbered(solution.Bytes(), -1))
	return err
}
