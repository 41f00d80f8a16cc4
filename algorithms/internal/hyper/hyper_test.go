package hyper

import (
	"math"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

// random returns a system with up to so many hyperedges for each vertex. Its gains are all 1, or a few small numbers, or many.
func random(seed uint64, vertices int, density float64) System {
	rng := harness.NewRand(seed, 0)
	s := System{SetSystem: testkit.RandomSets(rng, vertices, int(density*float64(vertices)*(0.3+0.7*rng.Float64())))}
	most := []int64{0, 2, 4, 1000}[seed%4]
	for e := 0; e < s.NumEdges() && most > 0; e++ {
		s.Gains = append(s.Gains, min(rng.Int64N(2*most), 1+rng.Int64N(most)))
	}
	return s
}

func optimum(s System) int64 { return testkit.BestPacking(s.SetSystem, s.Gain) }

func checkedGain(s System, edges []int32) int64 {
	testkit.Must(verify.Packing(s.SetSystem, &graph.HyperMatching{Edges: edges}))
	return s.GainOf(edges)
}

// exactly searches with no start, so that it is the search which finds the packing.
func exactly(t *testing.T, s System, need int64) []int32 {
	t.Helper()
	search := search{meter: work.NewMeter(t.Context()), limit: math.MaxInt64}
	found := search.among(s, s.AllEdges(), need)
	if search.gaveUp {
		t.Fatal("the search gave up")
	}
	return found
}

func TestTheRulesKeepTheOptimum(t *testing.T) {
	var transfers, merges, weightedMerges int
	for seed := range uint64(6000) {
		s := random(seed, 14, 1.3)
		r := NewReducer(s, nil, Both, work.NewMeter(t.Context()))
		r.Reduce()
		names := r.KeepAlive(s.AllEdges())
		left := r.System.subsystem(names, r.PinsOf)
		for _, d := range r.deferred {
			switch {
			case d.other == None:
				transfers++
			case s.Gains == nil:
				merges++
			default:
				weightedMerges++
			}
		}
		promised, want := r.Secured+optimum(left), optimum(s)
		got := checkedGain(s, r.Recover(renamed(exactly(t, left, -1), names)))
		if promised != want || got != want {
			t.Fatalf("seed %d: the rules promise %d and recover %d, want %d", seed, promised, got, want)
		}
	}
	if min(transfers, merges, weightedMerges) < 20 {
		t.Errorf("too few cases: %d transfers, %d merges and %d with weights", transfers, merges, weightedMerges)
	}
}

func TestAKernelKeepsTheOptimum(t *testing.T) {
	for seed := range uint64(2000) {
		s := random(seed, 14, 3)
		k := NewKernel(s, work.NewMeter(t.Context()))
		if got, want := k.Secured+optimum(k.System), optimum(s); got != want {
			t.Fatalf("seed %d: the kernel leaves %d, want %d", seed, got, want)
		}
	}
}

func TestTheSearchBeatsWhatCanBeBeaten(t *testing.T) {
	for seed := range uint64(400) {
		s := random(seed, 18, 4)
		if seed%3 == 0 {
			s = together(s, random(seed+4000, 12, 4))
		}
		want := optimum(s)
		for _, need := range []int64{-1, want - 1, want} {
			got := checkedGain(s, exactly(t, s, need))
			if got > want || need < want && got != want {
				t.Fatalf("seed %d: asked to beat %d, it finds %d, and the optimum is %d", seed, need, got, want)
			}
		}
	}
}

// together returns two systems side by side.
func together(a, b System) System {
	start, pins, gains := []int32{0}, []int32{}, []int64{}
	for i, s := range []System{a, b} {
		for _, e := range s.AllEdges() {
			for _, v := range s.Pins(e) {
				pins = append(pins, v+int32(i*a.NumVertices()))
			}
			start, gains = append(start, int32(len(pins))), append(gains, s.Gain(e))
		}
	}
	return System{testkit.Must(graph.NewSetSystem(a.NumVertices()+b.NumVertices(), start, pins)), gains}
}

func TestNoBoundIsBelowTheOptimumAndNoBestPackingIsRuledOut(t *testing.T) {
	for seed := range uint64(400) {
		s := random(seed, 12, 4)
		want, r := optimum(s), relax(s)
		for iterations := 1; iterations < 500; iterations *= 4 {
			r.solver.Improve(iterations, work.NewMeter(t.Context()))
			kept := optimum(s.subsystem(r.promising(want-1), s.Pins))
			if min(s.shareBound(), r.bound(), kept) < want {
				t.Fatalf("seed %d: the bounds %d and %d leave %d, and the optimum is %d", seed, s.shareBound(), r.bound(), kept, want)
			}
		}
	}
}

func TestEachMethodImprovesOnTheFirstFit(t *testing.T) {
	s := System{SetSystem: steptest.Generate[*graph.SetSystem](t, "random-sets n=300 m=900", 1)}
	rng := harness.NewRand(1, 1)
	for name, improve := range map[string]func(*Component){
		"Anneal":   func(c *Component) { c.Anneal(50, rng) },
		"Decimate": func(c *Component) { c.Decimate(20) },
		"Walk":     func(c *Component) { c.Walk(1e5, rng) },
		"Windows":  func(c *Component) { c.Windows(1e6, rng) },
	} {
		once := func(c *Component) func(int) {
			return func(int) {
				improve(c)
				c.Prove(c.gain) // That ends the rounds.
			}
		}
		var reported []int64
		found, _ := Solve(t.Context(), s, once, func(gain, _ int64) { reported = append(reported, gain) })
		if got := checkedGain(s, found); got != reported[len(reported)-1] || got < reported[0]+reported[0]/10 {
			t.Errorf("%s gives %d, after reports of %v", name, got, reported)
		}
	}
}
