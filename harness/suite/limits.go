package suite

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
)

// Limits bounds a run. Zero is no limit.
type Limits struct {
	Time   time.Duration `json:"time"`
	Memory int64         `json:"memory"` // bytes
}

func (l Limits) or(otherwise Limits) Limits {
	return Limits{cmp.Or(l.Time, otherwise.Time), cmp.Or(l.Memory, otherwise.Memory)}
}

// LimitsOf returns the limits of the named pipeline.
func (s Settings) LimitsOf(pipeline string) Limits { return s.PipelineLimits[pipeline].or(s.Limits) }

// TimeSweepOf returns the time limits of the named pipeline, or nil if it has one at most.
func (s Settings) TimeSweepOf(pipeline string) []time.Duration {
	if s.PipelineLimits[pipeline].Time != 0 {
		return s.TimeSweeps[pipeline]
	}
	return s.TimeSweeps[""]
}

func (s *Settings) decodeThreads(n node, otherwise int) {
	counts := decodeDistinct(n, func(item node) int { return item.count(otherwise) })
	s.Threads = counts[0]
	if len(counts) > 1 {
		s.ThreadSweep = counts
	}
}

// decodeLimits also reads those of single pipelines.
func (s *Settings) decodeLimits(n node, pipelines []Pipeline) {
	s.TimeSweeps = map[string][]time.Duration{}
	decode := func(pipeline string, f fields) Limits {
		times := decodeDistinct(f.get("time"), func(item node) time.Duration { return decodeWith(item, ParseTime) })
		if len(times) > 1 {
			s.TimeSweeps[pipeline] = times
		}
		return Limits{slices.Max(times), decodeWith(f.get("memory"), ParseMemory)}
	}
	all := n.fields("limits", "time", "memory", "pipelines")
	s.Limits = decode("", all)
	s.PipelineLimits = byPipeline(all.get("pipelines"), pipelines, func(own node) Limits {
		return decode(own.name, own.fields("limits", "time", "memory"))
	})
}

// decodeDistinct reads one value, which may be absent, or a list of different ones. It never returns none.
func decodeDistinct[T comparable](n node, decode func(node) T) (values []T) {
	const most = 100
	if !n.isList() {
		return []T{decode(n)}
	}
	items := n.items()
	if len(items) == 0 || len(items) > most {
		n.failf("%s takes from 1 to %d values", n.name, most)
		return make([]T, 1)
	}
	for _, item := range items {
		value := decode(item)
		if !item.present() || slices.Contains(values, value) {
			item.failf("a value of %s is empty, or is given twice", n.name)
		}
		values = append(values, value)
	}
	return values
}

func decodeLimits(f fields) Limits {
	return Limits{decodeWith(f.get("time"), ParseTime), decodeWith(f.get("memory"), ParseMemory)}
}

// ParseTime reads a time limit such as 90s or 1h30m.
func ParseTime(text string) (time.Duration, error) {
	d, err := time.ParseDuration(strings.NewReplacer(" ", "", "min", "m").Replace(text))
	if err != nil || d <= 0 {
		return 0, fmt.Errorf("a time limit is a positive number with a unit, such as 500ms, 90s, 5m or 2h, not %q", text)
	}
	return d, nil
}

// ParseMemory reads a memory limit such as 16GiB or 500MB.
func ParseMemory(text string) (int64, error) {
	const least = 32 << 20 // A worker needs about half of that for itself.
	bytes, err := humanize.ParseBytes(text)
	_, bare := strconv.ParseFloat(text, 64)
	if err != nil || bare == nil || strings.Contains(text, ",") || bytes < least || bytes > math.MaxInt64/2 {
		return 0, fmt.Errorf("a memory limit is 32MiB or more, with a unit, such as 512MiB or 1.5GB, not %q", text)
	}
	return int64(bytes), nil
}
