package launch

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness"
)

// A listener finds values in a program's output as it comes: by the command's patterns, and in notes such as "# objective: 12".
type listener struct {
	call
	patterns map[string]*regexp.Regexp
	// last has the text that each pattern found last in a line. The end of the output is for those that span lines.
	last map[string]string
	end  []byte
}

func newListener(c call) *listener {
	l := &listener{call: c, patterns: map[string]*regexp.Regexp{}, last: map[string]string{}}
	for name, pattern := range c.Parse {
		l.patterns[name] = regexp.MustCompile("(?m)" + pattern) // The suite has checked it.
	}
	return l
}

// hear takes a line without its end, which came so many seconds after the start. If the line gives its own time, that counts.
func (l *listener) hear(line []byte, seconds float64) {
	const endBytes = 1 << 20
	found := map[string]string{}
	if name, value, _ := cutNote(line); name == "objective" || name == "bound" {
		found[name] = value
	}
	for name, pattern := range l.patterns {
		if text, ok := lastGroup(pattern, line); ok {
			found[name], l.last[name] = text, text
		}
	}
	if own := number(found["seconds"]); own != nil && *own >= 0 {
		seconds = *own
	}
	l.state.Trace(harness.Progress{Seconds: seconds, Objective: number(found["objective"]), Bound: number(found["bound"])})
	if len(l.patterns) > 0 {
		l.end = append(append(l.end, line...), '\n')
	}
	if len(l.end) > 2*endBytes {
		l.end = bytes.Clone(l.end[len(l.end)-endBytes:])
	}
}

func lastGroup(pattern *regexp.Regexp, text []byte) (string, bool) {
	matches := pattern.FindAllSubmatch(text, -1)
	if matches == nil {
		return "", false
	}
	return string(matches[len(matches)-1][1]), true
}

// number returns nil unless the text is a finite number.
func number(text string) *float64 {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return &x
}

// values returns what each pattern found last, and an error for those that found no number.
func (l *listener) values() (map[string]float64, error) {
	values := map[string]float64{}
	var faults []error
	for _, name := range slices.Sorted(maps.Keys(l.patterns)) {
		text, found := l.last[name]
		if !found {
			text, found = lastGroup(l.patterns[name], l.end)
		}
		switch value := number(text); {
		case !found:
			faults = append(faults, fmt.Errorf("the pattern for %s, %s, finds nothing in its output", name, l.Parse[name]))
		case value == nil || *value < 0 && (name == "seconds" || name == "objective" && l.counts):
			faults = append(faults, fmt.Errorf("the pattern for %s finds %.40q, which is no valid number", name, text))
		default:
			values[name] = *value
		}
	}
	return values, errors.Join(faults...)
}
