package fromgonum_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"

	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/solve"
	"github.com/matchbench/matchbench/solve/fromgonum"
)

func isEven(n gonum.Node) bool { return n.ID()%2 == 0 }

func withEdges(edges ...simple.WeightedEdge) *simple.WeightedUndirectedGraph {
	g := simple.NewWeightedUndirectedGraph(0, math.NaN())
	for _, e := range edges {
		g.SetWeightedEdge(e)
	}
	return g
}

func edge(u, v int64, weight float64) simple.WeightedEdge {
	return simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: weight}
}

// heaviest tries every matching of the edges that avoids the nodes already taken.
func heaviest(edges []gonum.WeightedEdge, taken map[int64]bool) float64 {
	if len(edges) == 0 {
		return 0
	}
	best := heaviest(edges[1:], taken)
	u, v := edges[0].From().ID(), edges[0].To().ID()
	if !taken[u] && !taken[v] {
		taken[u], taken[v] = true, true
		best = max(best, edges[0].Weight()+heaviest(edges[1:], taken))
		taken[u], taken[v] = false, false
	}
	return best
}

func TestTheAnswerInNodeIDsIsTheHeaviestMatching(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	const far = 1 << 40
	for trial := range 100 {
		g := withEdges()
		for range trial % 15 {
			g.SetWeightedEdge(edge(far*(rng.Int64N(5)-2), 1+far*(rng.Int64N(5)-2), float64(rng.IntN(12)-2)))
		}
		general, ids, err := fromgonum.WeightedGraph(g)
		if err != nil {
			t.Fatal(err)
		}
		bipartite, sides, err := fromgonum.WeightedBipartite(g, isEven)
		if err != nil {
			t.Fatal(err)
		}
		want := heaviest(gonum.WeightedEdgesOf(g.WeightedEdges()), map[int64]bool{})
		for _, pairs := range [][]fromgonum.Pair{
			ids.Pairs(testkit.Must(solve.WeightedGeneral(t.Context(), general, solve.Options{})).Solution.Mate),
			sides.Pairs(testkit.Must(solve.WeightedBipartite(t.Context(), bipartite, solve.Options{})).Solution.RowMate),
		} {
			total, ends := 0.0, map[int64]bool{}
			for _, pair := range pairs {
				weight, _ := g.Weight(pair.U, pair.V) // It is NaN where there is no edge.
				total += weight
				ends[pair.U], ends[pair.V] = true, true
			}
			if total != want || len(ends) != 2*len(pairs) {
				t.Errorf("trial %d: %v weighs %v, and the heaviest matching %v", trial, pairs, total, want)
			}
		}
	}
}

func TestErrorsNameThePlace(t *testing.T) {
	_, _, twoRows := fromgonum.Bipartite(withEdges(edge(2, 4, 1)), isEven)
	_, _, twoCols := fromgonum.WeightedBipartite(withEdges(edge(2, 3, 1), edge(3, 5, 1)), isEven)
	_, _, infinite := fromgonum.WeightedGraph(withEdges(edge(7, 8, math.Inf(1))))
	_, negative := fromgonum.Costs(mat.NewDense(1, 2, []float64{1, math.Inf(-1)}))
	_, missing := fromgonum.Nonzeros(mat.NewDense(2, 1, []float64{1, math.NaN()}))
	errs := map[string]error{"2 and 4": twoRows, "3 and 5": twoCols, "7 and 8": infinite, "(0, 1)": negative, "(1, 0)": missing}
	for place, err := range errs {
		if err == nil || !strings.Contains(err.Error(), place) {
			t.Errorf("the error for %s is %v", place, err)
		}
	}
}
