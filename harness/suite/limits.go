package suite

import (
	"cmp"
	"fmt"
	"math"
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

// LimitsOf returns those of the named pipeline.
func (s Settings) LimitsOf(pipeline string) Limits { return s.PipelineLimits[pipeline].or(s.Limits) }

// decodeAllLimits also reads those of single pipelines.
func decodeAllLimits(n node, pipelines []Pipeline) (Limits, map[string]Limits) {
	f := n.fields("limits", "time", "memory", "pipelines")
	return decodeLimits(f), byPipeline(f.get("pipelines"), pipelines, func(own node) Limits {
		return decodeLimits(own.fields("limits", "time", "memory"))
	})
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
