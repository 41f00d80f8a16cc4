package weighted

import (
	"context"
	"math"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/graph"
)

// Bottleneck returns, among the largest matchings of a bipartite graph, one whose least weight is greatest.
//
// It doubles a subgraph of the heaviest edges until that has a largest matching, and then bisects the weights within it.
// Each trial starts from the matching of the last that was too small. Real weights are compared exactly.
func Bottleneck(ctx context.Context, g *graph.WeightedBipartite) (*graph.Assignment, error) {
	s, err := newThresholdSearch(ctx, g)
	if err != nil {
		return nil, err
	}
	s.startsWarm = true
	const samples = 1 << 12
	stride := max(len(s.keys)/samples, 1) | 1
	var sample []int64
	for entry := 0; entry < len(s.keys); entry += stride {
		sample = append(sample, s.keys[entry])
	}
	slices.Sort(sample)
	for heaviest := 2*s.size/stride + 1; heaviest < len(sample) && s.edges == nil; heaviest *= 2 {
		if threshold := sample[len(sample)-heaviest]; threshold < s.tooHigh {
			if err := s.try(ctx, threshold); err != nil {
				return &s.best, err
			}
		}
	}
	return &s.best, s.bisect(ctx)
}

// Threshold returns a largest matching whose least weight is greatest, by the threshold method (Garfinkel 1971), with bisection over
// all weights and a fresh matching for each.
func Threshold(ctx context.Context, g *graph.WeightedBipartite) (*graph.Assignment, error) {
	s, err := newThresholdSearch(ctx, g)
	if err != nil {
		return nil, err
	}
	return &s.best, s.bisect(ctx)
}

// A thresholdSearch looks for the greatest threshold at which the edges of at least that weight have a largest matching.
type thresholdSearch struct {
	g *graph.WeightedBipartite
	// keys are in the order of the weights.
	keys []int64
	size int
	// best has the matching of the highest threshold that sufficed, and edges has that subgraph, or nil for the whole graph.
	best  graph.Assignment
	edges []keyedEdge
	// tooHigh is the lowest threshold that did not suffice, and short is its matching, with a cover.
	tooHigh    int64
	short      *graph.BipartiteMatching
	startsWarm bool
}

func newThresholdSearch(ctx context.Context, g *graph.WeightedBipartite) (*thresholdSearch, error) {
	rows, cols := g.Size()
	s := &thresholdSearch{g: g, keys: orderKeys(g.Weights()), size: min(rows, cols), tooHigh: math.MaxInt64}
	if g.IsComplete() {
		s.best.RowMate = append(upTo(s.size), allFree(rows-s.size)...)
		return s, nil
	}
	pattern := g.Pattern()
	m := graph.NewBipartiteMatching(pattern)
	_, err := bipartite.Maximum(ctx, pattern, m, 1)
	s.best.RowMate, s.size = m.RowMate, m.Size()
	return s, err
}

// subgraph returns the edges whose keys are at least a threshold that is no lower than the best so far.
func (s *thresholdSearch) subgraph(threshold int64) (edges []keyedEdge) {
	if s.edges != nil {
		return slices.DeleteFunc(slices.Clone(s.edges), func(e keyedEdge) bool { return e.key < threshold })
	}
	for entry, e := range s.g.Entries() {
		if s.keys[entry] >= threshold {
			edges = append(edges, keyedEdge{e, s.keys[entry]})
		}
	}
	return edges
}

func (s *thresholdSearch) try(ctx context.Context, threshold int64) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	edges := s.subgraph(threshold)
	pairs := make([]graph.Edge, len(edges))
	for i, e := range edges {
		pairs[i] = e.Edge
	}
	rows, cols := s.g.Size()
	pattern, err := graph.NewBipartite(rows, cols, pairs)
	if err != nil {
		return err
	}
	m := graph.NewBipartiteMatching(pattern)
	if s.startsWarm && s.short != nil {
		copy(m.RowMate, s.short.RowMate)
		copy(m.ColMate, s.short.ColMate)
	}
	if _, err := bipartite.Maximum(ctx, pattern, m, 1); err != nil {
		return err
	}
	if m.Size() == s.size {
		s.best.RowMate, s.edges = m.RowMate, edges
	} else {
		s.tooHigh, s.short = threshold, m
	}
	return nil
}

// bisect ends with the threshold next above the best one having failed, so that its cover is the proof.
func (s *thresholdSearch) bisect(ctx context.Context) error {
	var open []int64
	for _, e := range s.subgraph(math.MinInt64) {
		if s.short == nil || e.key < s.tooHigh {
			open = append(open, e.key)
		}
	}
	slices.Sort(open)
	open = slices.Compact(open)
	for len(open) > 1 { // The first is known to suffice.
		middle := len(open) / 2
		if err := s.try(ctx, open[middle]); err != nil {
			return err
		}
		if s.short != nil && s.tooHigh == open[middle] {
			open = open[:middle]
		} else {
			open = open[middle:]
		}
	}
	s.best.Heavier = &graph.Cover{}
	if s.short != nil {
		s.best.Heavier = s.short.Cover
	}
	return nil
}
