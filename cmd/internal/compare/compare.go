// Package compare sets two collections of runs side by side.
package compare

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/matchbench/matchbench/harness/store"
)

// level is the significance level, and one less the confidence of the intervals.
const level = 0.05

// A Side holds the runs of one build or store.
type Side struct {
	order []place
	runs  map[place]run
}

// A place is the same for the two runs of a pair.
type place struct {
	suite, problem, instance, pipeline string
	repeat                             int
}

type run struct {
	entry      string
	status     store.Status
	minimize   bool
	seconds    float64
	objective  *float64
	unverified bool
}

// Add takes a run. A later one takes the place of an earlier one.
func (s *Side) Add(r store.Result) {
	at := place{r.Suite, r.Problem, r.InstanceKey, r.Pipeline, r.Repeat}
	if _, known := s.runs[at]; !known {
		s.order = append(s.order, at)
	}
	if s.runs == nil {
		s.runs = map[place]run{}
	}
	kept := run{
		entry: strings.TrimSuffix(r.Instance, " #"+strconv.Itoa(r.Sample)), status: r.Status, minimize: r.Minimize,
		seconds: r.Seconds, objective: r.Objective, unverified: r.IsUnverified(),
	}
	if r.Count != nil && r.Status != store.Optimal {
		kept.objective = nil // A larger estimate is no better one.
	}
	s.runs[at] = kept
}

// A Row compares a pipeline's runs on the instances that both sides have.
type Row struct {
	Suite    string `json:"suite"`
	Pipeline string `json:"pipeline"`
	// Instance is empty unless there is a row for each.
	Instance string  `json:"instance,omitempty"`
	Pairs    int     `json:"pairs"`
	Seconds  *Change `json:"seconds"`
	// Objective is nil, as Seconds may be, if no pair has two values.
	Objective *Change `json:"objective"`
	// Lost counts the pairs in which only the new run failed, hit a limit or lacks its proof, and Gained the reverse.
	Lost       int  `json:"lost"`
	Gained     int  `json:"gained"`
	Regression bool `json:"regression"`
	// Unverified says that an objective of either side is only a program's word.
	Unverified bool `json:"unverified"`
}

// A Change is relative: 0.1 is a tenth more.
type Change struct {
	Old    float64 `json:"old"`
	New    float64 `json:"new"`
	Change float64 `json:"change"`
	// Low and High bound its 95% interval, and P is that of a paired t-test. They need two observations.
	Low  *float64 `json:"low"`
	High *float64 `json:"high"`
	P    *float64 `json:"p"`
}

// Significant reports whether the interval leaves out 0.
func (c *Change) Significant() bool { return c != nil && c.P != nil && *c.P < level }

// Options says what makes a row, and a regression.
type Options struct {
	ByInstance bool
	// Threshold is the relative rise in time that is tolerated.
	Threshold float64
}

type pair struct {
	instance string
	old, new run
}

func (s *Side) suites() (names []string) {
	for _, at := range s.order {
		if !slices.Contains(names, at.suite) {
			names = append(names, at.suite)
		}
	}
	return names
}

// partner finds the run at a place in one of some suites.
func (s *Side) partner(at place, suites []string) (run, bool) {
	for _, at.suite = range suites {
		r, found := s.runs[at]
		if found {
			return r, true
		}
	}
	return run{}, false
}

// Rows pairs the runs by suite, instance, pipeline and repeat. A suite that only the
// new side has is taken to be renamed, and pairs with those that only the old side has.
func Rows(before, after Side, opts Options) []Row {
	var rows []Row
	groups := map[Row][]pair{}
	oldSuites, newSuites := before.suites(), after.suites()
	gone := slices.DeleteFunc(slices.Clone(oldSuites), func(name string) bool { return slices.Contains(newSuites, name) })
	for _, at := range after.order {
		old, common := before.runs[at]
		if !slices.Contains(oldSuites, at.suite) {
			old, common = before.partner(at, gone)
		}
		if !common {
			continue
		}
		row := Row{Suite: at.suite, Pipeline: at.pipeline}
		if opts.ByInstance {
			row.Instance = after.runs[at].entry
		}
		if groups[row] == nil {
			rows = append(rows, row)
		}
		groups[row] = append(groups[row], pair{at.instance, old, after.runs[at]})
	}
	for i, row := range rows {
		rows[i].judge(groups[row], opts.Threshold)
	}
	return rows
}

func rank(s store.Status) int {
	switch {
	case s.Failed():
		return 0
	case s.Limited():
		return 1
	case s.Solved():
		return 3
	}
	return 2
}

func (r *Row) judge(pairs []pair, threshold float64) {
	var times, objectives series
	newlyFailed := false
	for _, p := range pairs {
		newlyFailed = newlyFailed || p.new.status.Failed() && !p.old.status.Failed()
		r.Unverified = r.Unverified || p.old.unverified || p.new.unverified
		if old, now := rank(p.old.status), rank(p.new.status); now < old {
			r.Lost++
		} else if now > old {
			r.Gained++
		}
		// A run at the time limit took that long at least, so it still counts.
		if timed := func(r run) bool { return r.seconds > 0 && !r.status.Failed() }; timed(p.old) && timed(p.new) {
			times.add(p.instance, math.Log(p.old.seconds), math.Log(p.new.seconds), 1)
		}
		if old, now := p.old.objective, p.new.objective; old != nil && now != nil {
			objectives.add(p.instance, *old, *now, cmp.Or(math.Abs(*old), 1))
		}
	}
	r.Pairs, r.Seconds, r.Objective = len(pairs), times.change(math.Exp, math.Expm1), objectives.change(identity, identity)
	slower := r.Seconds.Significant() && r.Seconds.Change > threshold
	// With the same seed, an objective has no noise, so a single pair is evidence too.
	worse := r.Objective != nil && r.Objective.Change != 0 && (r.Objective.P == nil || r.Objective.Significant()) &&
		r.Objective.Change > 0 == pairs[0].new.minimize
	r.Regression = slower || worse || r.Lost > r.Gained || newlyFailed
}

func identity(x float64) float64 { return x }

// A series has the values of pairs.
type series struct {
	old, new    []float64
	instances   []string
	differences map[string][]float64
}

func (s *series) add(instance string, old, now, unit float64) {
	if s.differences == nil {
		s.differences = map[string][]float64{}
	}
	if s.differences[instance] == nil {
		s.instances = append(s.instances, instance)
	}
	s.old, s.new, s.differences[instance] = append(s.old, old), append(s.new, now), append(s.differences[instance], (now-old)/unit)
}

// change takes each instance as one observation, since runs on it are not independent, unless there is only one.
func (s *series) change(value, relative func(float64) float64) *Change {
	if len(s.instances) == 0 {
		return nil
	}
	observed := s.differences[s.instances[0]]
	if len(s.instances) > 1 {
		observed = nil
		for _, instance := range s.instances {
			observed = append(observed, stat.Mean(s.differences[instance], nil))
		}
	}
	mean, deviation := stat.MeanStdDev(observed, nil)
	c := &Change{Old: value(stat.Mean(s.old, nil)), New: value(stat.Mean(s.new, nil)), Change: relative(mean)}
	if n := float64(len(observed)); n > 1 {
		t, standardError := distuv.StudentsT{Sigma: 1, Nu: n - 1}, deviation/math.Sqrt(n)
		reach := t.Quantile(1-level/2) * standardError
		c.Low, c.High, c.P = new(relative(mean-reach)), new(min(relative(mean+reach), math.MaxFloat64)), new(1.0)
		if mean != 0 {
			*c.P = 2 * t.Survival(min(math.Abs(mean)/standardError, 1e100))
		}
	}
	return c
}
