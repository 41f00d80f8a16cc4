package counting

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func thinned(g *graph.Undirected, keep float64, rng *rand.Rand) *graph.Undirected {
	edges := slices.DeleteFunc(g.Edges(), func(graph.Edge) bool { return rng.Float64() > keep })
	return testkit.Must(graph.NewUndirected(g.NumVertices(), edges)).Shuffled(rng)
}

// The verifier certifies a count of up to 24 vertices by brute force.
func TestPfaffiansAgreeWithBruteForceAndContraction(t *testing.T) {
	for seed := range uint64(100) {
		rng := harness.NewRand(seed, 0)
		whole := steptest.Generate[*graph.Undirected](t, fmt.Sprintf("delaunay n=%d", 4+2*rng.IntN(9)), seed)
		small := thinned(whole, 0.6+rng.Float64()/2, rng)
		if checked := count(t, small, seed, "exact method=pfaffian"); !checked.Certified {
			t.Fatalf("seed %d: the count %q is not certified", seed, checked.Count.Exact)
		}
		if seed%10 != 0 {
			continue
		}
		large := thinned(steptest.Generate[*graph.Undirected](t, "delaunay n=150", seed), 0.8, rng)
		got := count(t, large, seed, "exact method=pfaffian").Count.Exact
		want := count(t, large, seed, "exact method=contraction").Count.Exact
		if got != want {
			t.Errorf("seed %d: the Pfaffian gives %s, and contraction %s", seed, got, want)
		}
	}
}

func TestShuffledLatticesHaveTheirClosedFormulas(t *testing.T) {
	diamond, ofDiamond := aztecDiamond(50)
	lozenges, ofLozenges := hexagon(17, 20, 24)
	small, ofSmall := hexagon(3, 4, 5)
	for _, c := range []struct {
		instance harness.Instance
		step     string
		want     *big.Int
	}{
		{undirected(diamond), "auto", ofDiamond},
		{lozenges, "auto", ofLozenges},
		{undirected(lozenges), "exact", ofLozenges},
		{small, "exact method=pfaffian", ofSmall},
	} {
		if got := count(t, c.instance, 1, c.step).Count.Exact; got != c.want.String() {
			t.Errorf("%s on %d vertices: %.60q, want %.60s", c.step, c.instance.NumVertices(), got, c.want.String())
		}
	}
}

func TestAGraphThatIsNotPlanarHasNoPfaffianCount(t *testing.T) {
	g := steptest.Generate[*graph.Bipartite](t, "gnp n=3 p=1", 1)
	_, err := permanent.Solve(t.Context(), g, harness.Pipeline{steptest.Call("exact method=pfaffian")}, 1, 1)
	if !errors.Is(err, harness.ErrUnsuitable) {
		t.Errorf("K3,3 gives the error %v", err)
	}
}

// Each vertex is in a random class, and a random relation says which classes are joined.
func TestTwinsAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(300) {
		rng := harness.NewRand(seed, 0)
		n, classes, joined := 2+2*rng.IntN(7), 1+rng.IntN(8), rng.Uint64()|rng.Uint64()
		class := make([]int, n)
		for v := range class {
			class[v] = rng.IntN(classes)
		}
		isEdge := func(u, v int) bool { return joined>>(8*min(class[u], class[v])+max(class[u], class[v]))&1 == 1 }
		edges := slices.DeleteFunc(steptest.Generate[*graph.Undirected](t, fmt.Sprintf("gnp n=%d p=1", n), 1).Edges(),
			func(e graph.Edge) bool { return !isEdge(int(e.U), int(e.V)) })
		matrix := matrixOf(n/2, func(row, col int) bool { return isEdge(row, n/2+col) })
		for _, instance := range []harness.Instance{testkit.Must(graph.NewUndirected(n, edges)), matrix} {
			if checked := count(t, instance, 1, "exact method=twins"); !checked.Certified {
				t.Fatalf("seed %d: the count %q is not certified", seed, checked.Count.Exact)
			}
		}
	}
}

func TestLargeGraphsOfTwinsAreCountedExactly(t *testing.T) {
	var edges []graph.Edge
	for _, e := range steptest.Generate[*graph.Undirected](t, "gnp n=30 p=1", 1).Edges() {
		for clique := range int32(20) {
			edges = append(edges, graph.Edge{U: 30*clique + e.U, V: 30*clique + e.V})
		}
	}
	cliques := testkit.Must(graph.NewUndirected(600, edges)).Shuffled(harness.NewRand(1, 0))
	ofCliques := big.NewInt(6190283353629375) // 29!!
	ofCliques.Exp(ofCliques, big.NewInt(20), nil)
	coupled, ofCoupled := twoBlocks(40)
	for instance, want := range map[harness.Instance]*big.Int{cliques: ofCliques, coupled: ofCoupled, undirected(coupled): ofCoupled} {
		if got := count(t, instance, 1, "auto").Count.Exact; got != want.String() {
			t.Errorf("%d vertices: %.60q, want %.60s", instance.NumVertices(), got, want.String())
		}
	}
}

func BenchmarkPlanar(b *testing.B) {
	run := func(name string, g *graph.Bipartite) {
		b.Run(fmt.Sprintf("%s/vertices=%d", name, g.NumVertices()), func(b *testing.B) { steptest.Benchmark(b, permanent, g, "exact") })
	}
	for _, order := range []int{50, 100} {
		g, _ := aztecDiamond(order)
		run("aztec", g)
	}
	for _, side := range []int{29, 58} {
		g, _ := hexagon(side, side, side)
		run("hexagon", g)
	}
	b.Run("delaunay/vertices=5000", func(b *testing.B) {
		steptest.Benchmark(b, matchings, steptest.Generate[*graph.Undirected](b, "delaunay n=5000", 1), "exact")
	})
}
