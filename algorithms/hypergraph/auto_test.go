package hypergraph

import (
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

// cyclicSquares returns copies of the addition table modulo 4, side by side. That Latin square has no transversal, so each gives 3.
func cyclicSquares(copies int) *graph.Hypergraph {
	var edges [][3]int32
	for first := int32(1); int(first) < 4*copies; first += 4 {
		for cell := range int32(16) {
			row, column := cell/4, cell%4
			edges = append(edges, [3]int32{first + row, first + column, first + (row+column)%4})
		}
	}
	return tensor(4*copies, edges...)
}

func TestAutoProvesAUnionOfSmallComponents(t *testing.T) {
	for _, copies := range []int{10, 300} {
		h := cyclicSquares(copies)
		steptest.WantOptimum(t, catalog, h, float64(3*copies), 1, harness.Call{Name: "auto"})
		steptest.WantOptimum(t, catalog, h.Shuffled(harness.NewRand(1, 0)), float64(3*copies), 1, harness.Call{Name: "auto"})
	}
}

func TestAutoAgreesWithBruteForceOnSeveralComponents(t *testing.T) {
	for seed := range uint64(300) {
		rng := harness.NewRand(seed, 0)
		var edges [][3]int32
		want := 0
		for first := int32(1); first < 15; first += 5 {
			before := len(edges)
			for range 8 + rng.IntN(10) {
				edges = append(edges, [3]int32{first + rng.Int32N(5), first + rng.Int32N(5), first + rng.Int32N(5)})
			}
			want += bruteForce(tensor(15, edges[before:]...))
		}
		steptest.WantOptimum(t, catalog, tensor(15, edges...).Shuffled(rng), float64(want), 1, harness.Call{Name: "auto"})
	}
}

func TestTheRelaxationBoundsASparseTensor(t *testing.T) {
	h, m := generate(t, "sparse n=1000 d=3 degree=3", 1), &graph.HyperMatching{}
	bound, _ := Best(testkit.EndsAfter(150), h, m, harness.NewRand(1, 1))
	size := testkit.Must(verify.Hypergraph(h, m))
	if bound < size || bound > size+size/40 || projectionBound(t.Context(), h) < size+size/10 {
		t.Errorf(
			"the matching has %d hyperedges, the bound is %d, and that of the projections %d",
			size,
			bound,
			projectionBound(t.Context(), h),
		)
	}
}
