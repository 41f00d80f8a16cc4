// Package duel sets the pipelines of a suite against each other, pair by pair, on the instances that both have a value for.
package duel

import (
	"math"
	"slices"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/judge"
	"github.com/matchbench/matchbench/internal/ranktest"
)

// Level is the chance of any false call among the duels of one metric.
const Level = 0.05

// Method says in words what a duel is.
const Method = "Each instance counts once, with the mean of a pipeline's runs on it. A win is a better objective, or a shorter time; " +
	"two pipelines that both hit the time limit tie. p is that of Wilcoxon's two-sided signed-rank test, " +
	"on the differences of the objectives and on the logarithms of the ratios of the times. " +
	"Holm's method adjusts it for all the pairs of one metric, and a pipeline is called better if the result is below 0.05."

// A Duel compares a pipeline with another in one metric.
type Duel struct {
	Suite string `json:"suite"`
	// Metric is objective or seconds.
	Metric   string `json:"metric"`
	Pipeline string `json:"pipeline"`
	Versus   string `json:"versus"`
	// Wins counts the instances on which Pipeline is the better one.
	Wins   int `json:"wins"`
	Ties   int `json:"ties"`
	Losses int `json:"losses"`
	// P is that of the test, and Adjusted allows for the other duels of the metric.
	P        float64 `json:"p"`
	Adjusted float64 `json:"p_adjusted"`
	// Better names one of the two if Adjusted is below Level.
	Better string `json:"better"`
	// Verified is false if an objective of either is only a program's word.
	Verified bool `json:"verified"`

	leader string
}

// A Field collects the runs of one suite. Its zero value is empty.
type Field struct {
	suite     string
	sense     judge.Sense
	entrants  []*entrant
	byName    map[string]*entrant
	instances map[string]int // their numbers, by key
}

type entrant struct {
	name       string
	unverified bool
	scores     []score // by instance
}

// A score has the sums of a pipeline's runs on an instance.
type score struct {
	objective, seconds     float64
	valued, timed, limited int
}

// Add takes a run. One that failed counts for nothing.
func (f *Field) Add(r *store.Result) {
	if r.Status.Failed() {
		return
	}
	if f.byName == nil {
		f.byName, f.instances = map[string]*entrant{}, map[string]int{}
	}
	f.suite, f.sense.Minimize = r.Suite, r.Minimize
	e := f.byName[r.Pipeline]
	if e == nil {
		e = &entrant{name: r.Pipeline}
		f.byName[r.Pipeline] = e
		f.entrants = append(f.entrants, e)
	}
	if _, known := f.instances[r.InstanceKey]; !known {
		f.instances[r.InstanceKey] = len(f.instances)
	}
	instance := f.instances[r.InstanceKey]
	for len(e.scores) <= instance {
		e.scores = append(e.scores, score{})
	}
	e.unverified = e.unverified || r.IsUnverified()
	e.scores[instance].add(r)
}

func (s *score) add(r *store.Result) {
	if r.Objective != nil && r.Count == nil && !r.Partial { // A larger count is no better one.
		s.objective += *r.Objective
		s.valued++
	}
	if r.Status != store.Memory {
		s.seconds += max(r.Seconds, 1e-9)
		s.timed++
	}
	if r.Status == store.Timeout {
		s.limited++
	}
}

// Size returns the number of pipelines.
func (f *Field) Size() int { return len(f.entrants) }

// An advantage says by how much the first score is better, or reports that one of them has no value.
type advantage func(a, b score) (float64, bool)

func (f *Field) inObjective(a, b score) (float64, bool) {
	own, other := a.objective/float64(a.valued), b.objective/float64(b.valued)
	if f.sense.Meets(own, other) && f.sense.Meets(other, own) {
		return 0, true
	}
	return f.sense.Gain(own, other), a.valued > 0 && b.valued > 0
}

func inSeconds(a, b score) (float64, bool) {
	if a.timed == 0 || b.timed == 0 {
		return 0, false
	}
	if a.limited == a.timed && b.limited == b.timed {
		return 0, true
	}
	return math.Log(b.seconds/float64(b.timed)) - math.Log(a.seconds/float64(a.timed)), true
}

// Duels returns the duels in objective and then those in time, for each pair that has an instance in common.
func (f *Field) Duels() []Duel {
	return slices.Concat(f.duelsIn("objective", f.inObjective), f.duelsIn("seconds", inSeconds))
}

func (f *Field) duelsIn(metric string, by advantage) (duels []Duel) {
	var values []float64
	for i, a := range f.entrants {
		for _, b := range f.entrants[i+1:] {
			d := fight(a, b, by)
			if d.Wins+d.Ties+d.Losses > 0 {
				d.Suite, d.Metric = f.suite, metric
				duels, values = append(duels, d), append(values, d.P)
			}
		}
	}
	for i, adjusted := range ranktest.Holm(values) {
		duels[i].Adjusted = adjusted
		if adjusted < Level {
			duels[i].Better = duels[i].leader
		}
	}
	return duels
}

func fight(a, b *entrant, by advantage) Duel {
	d := Duel{Pipeline: a.name, Versus: b.name, Verified: !a.unverified && !b.unverified, leader: b.name}
	var differences []float64
	for i := range min(len(a.scores), len(b.scores)) {
		difference, common := by(a.scores[i], b.scores[i])
		switch {
		case !common:
			continue
		case difference > 0:
			d.Wins++
		case difference < 0:
			d.Losses++
		default:
			d.Ties++
		}
		differences = append(differences, difference)
	}
	outcome := ranktest.Wilcoxon(differences)
	d.P = outcome.P
	if outcome.Positive {
		d.leader = a.name
	}
	return d
}
