package plan

import (
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// The parameters that a case has if the suite sweeps its threads, or its time limit, which is in seconds.
const (
	ThreadsKey   = "threads"
	TimeLimitKey = "time_limit"
)

// A setting is one combination of a pipeline's threads and time limit.
type setting struct {
	threads int
	limits  suite.Limits
	params  harness.Args
}

// settingsOf returns the combinations for a pipeline. Where the profile puts one value in the place of
// a sweep, the cases keep its parameter, since tables may name it.
func (p *Plan) settingsOf(pipeline string) (all []*setting) {
	limits := p.settings.LimitsOf(pipeline)
	threads, times := p.settings.ThreadSweep, p.settings.TimeSweepOf(pipeline)
	sweepsThreads := threads != nil || p.Suite.ThreadSweep != nil
	sweepsTime := times != nil || p.Suite.TimeSweepOf(pipeline) != nil
	if threads == nil {
		threads = []int{p.settings.Threads}
	}
	if times == nil {
		times = []time.Duration{limits.Time}
	}
	for _, count := range threads {
		for _, limits.Time = range times {
			s := &setting{threads: count, limits: limits, params: harness.Args{}}
			if sweepsThreads {
				s.params[ThreadsKey] = harness.ValueOf(count)
			}
			if sweepsTime {
				s.params[TimeLimitKey] = harness.ValueOf(limits.Time.Seconds())
			}
			all = append(all, s)
		}
	}
	return all
}
