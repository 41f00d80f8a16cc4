package graph_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestASetSystemRefusesWhatIsNone(t *testing.T) {
	for want, start := range map[string][]int32{"offsets": {0, 1}, "hyperedge 0": {0, 0, 2}, "hyperedge 1": {0, 1, 2}} {
		_, err := graph.NewSetSystem(3, start, []int32{0, 3})
		testkit.WantError(t, err, want)
	}
	_, err := testkit.Must(graph.NewSetSystem(1, []int32{0, 1}, []int32{0})).WithWeights([]float64{math.NaN()})
	testkit.WantError(t, err, "hyperedge 0")
}

func TestShufflingASetSystemKeepsItsNamesAndWeights(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	s := testkit.RandomSets(rng, 6, 20).WithRandomWeights(&graph.Range{From: 0, To: 9}, &graph.Range{From: 0, To: 99}, rng)
	s = testkit.Must(s.WithNames(graph.Names{"a", "b", "c", "d", "e", "f"}))
	spell := func(s *graph.SetSystem) (edges []string) {
		for e := range int32(s.NumEdges()) {
			var names []string
			for _, v := range s.Pins(e) {
				names = append(names, s.Names().Of(v))
			}
			slices.Sort(names)
			edges = append(edges, fmt.Sprint(s.Weight(e), names))
		}
		slices.Sort(edges)
		return edges
	}
	if shuffled := s.Shuffled(rng); !slices.Equal(spell(shuffled), spell(s)) || shuffled.Checksum() == s.Checksum() {
		t.Errorf("%v became %v", spell(s), spell(shuffled))
	}
}
