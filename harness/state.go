package harness

import (
	"math/rand/v2"
	"slices"
	"time"

	"github.com/matchbench/matchbench/internal/clock"
)

// A State is what the steps of a pipeline hand on.
type State[I Instance, S any] struct {
	// Instance is the working instance: the original, unless a step narrowed it.
	Instance I
	// Solution is the latest one of the working instance, or nil. A step improves it in place, or replaces it.
	// The pipeline's answer is the best of those that were replaced and the last.
	Solution *S
	// Scaling has a factor for each vertex of each part of the working instance
	// (the rows and the columns of a bipartite graph), or is nil.
	Scaling [][]float64

	// Args holds the arguments of the running step. Read them with [Param.In].
	Args Args
	// Rand is the only randomness that a step may use, if runs are to be repeatable.
	Rand *rand.Rand
	// Threads is how many threads the step may keep busy.
	Threads int

	step    int // the position of the running step
	metrics map[string]float64
	bounds  []float64 // on the original instance
	proved  bool      // whether the running step has called Prove
	seconds *float64  // what it has timed by itself, if anything
	lifts   []lift[I, S]

	tracer   *tracer
	reported *float64 // the objective of a step that leaves no solution
	warning  string

	engine    *typedEngine[I, S]
	solutions []*S          // those of the working instance that the steps have left, in order
	untimed   time.Duration // spent on choosing among them
}

// A lift is the way back from a narrowed instance.
type lift[I Instance, S any] struct {
	step      int
	instance  I
	scaling   [][]float64
	solutions []*S
	apply     func(*S) *S
}

// Report records a number about the running step, under a name from its Metrics.
func (s *State[I, S]) Report(metric string, value float64) {
	if s.metrics == nil {
		s.metrics = map[string]float64{}
	}
	s.metrics[metric] = value
}

// Prove records that no solution of the working instance is better than the bound, which
// may be infinite. Then that, and not its role, is what the running step claims.
// A bound on a narrowed instance says nothing about the original, and is dropped.
func (s *State[I, S]) Prove(bound float64) {
	s.proved = true
	if len(s.lifts) == 0 && finite(bound) {
		s.bounds = append(s.bounds, bound)
	}
}

// IsBound reports whether an earlier step has proved this very bound on the working
// instance. A solution of that value is optimal, and leaves a later step nothing to do.
func (s *State[I, S]) IsBound(value float64) bool {
	return len(s.lifts) == 0 && slices.Contains(s.bounds, value)
}

// Narrow makes another instance, such as a kernel or a sample, the working one
// for the rest of the pipeline, and drops the scaling. At the end, restore turns
// a solution of it into one of the present working instance; it is passed nil if
// no later step made one. Its time counts towards the step that called Narrow.
func (s *State[I, S]) Narrow(smaller I, restore func(*S) *S) {
	s.lifts = append(s.lifts, lift[I, S]{s.step, s.Instance, s.Scaling, s.solutions, restore})
	s.Instance, s.Solution, s.Scaling, s.solutions = smaller, nil, nil, nil
}

// Widen undoes every Narrow now, and at the running step's cost: the original
// instance and its scaling are the working ones again, with the solution so far.
func (s *State[I, S]) Widen() {
	for len(s.lifts) > 0 {
		s.undoNarrow()
	}
}

// undoNarrow returns the position of the step whose Narrow it undid.
func (s *State[I, S]) undoNarrow() int {
	l := s.lifts[len(s.lifts)-1]
	s.Solution = l.apply(s.bestSolution())
	s.Instance, s.Scaling, s.solutions = l.instance, l.scaling, l.solutions
	s.lifts = s.lifts[:len(s.lifts)-1]
	return l.step
}

// remember keeps the present solution as a candidate for the answer, in case a later step replaces it with a worse one.
func (s *State[I, S]) remember() {
	if s.Solution != nil {
		s.solutions = slices.DeleteFunc(s.solutions, func(other *S) bool { return other == s.Solution })
		s.solutions = append(s.solutions, s.Solution)
	}
}

// bestSolution returns that of the working instance, or nil. The checks that it may need are no part of a step's time.
func (s *State[I, S]) bestSolution() *S {
	s.remember()
	switch len(s.solutions) {
	case 0:
		return nil
	case 1:
		return s.solutions[0]
	}
	began := clock.Now()
	best := s.engine.choose(s.Instance, s.solutions, false)
	s.untimed += clock.Since(began)
	return best.solution
}

// startWatch returns a function that gives the seconds of the steps' own work from now on.
func (s *State[I, S]) startWatch() func() float64 {
	began, untimed := clock.Now(), s.untimed
	return func() float64 { return (clock.Since(began) - (s.untimed - untimed)).Seconds() }
}

// NewRand returns the source of randomness for a seed. A generator gets stream
// 0, and a step the stream of its position in the pipeline, from 1.
func NewRand(seed uint64, stream int) *rand.Rand {
	// PCG gives related outputs for related seeds, so the two are mixed first.
	mix := func(x uint64) uint64 {
		x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
		x = (x ^ x>>27) * 0x94d049bb133111eb
		return x ^ x>>31
	}
	const golden = 0x9e3779b97f4a7c15
	high := mix(seed + golden)
	return rand.New(rand.NewPCG(high, mix(high+golden*uint64(stream+1))))
}
