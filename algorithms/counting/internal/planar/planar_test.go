package planar

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// withSpanningTree keeps a spanning tree of a connected graph and a share of the other edges, and renumbers the vertices.
func withSpanningTree(g *graph.Undirected, share float64, rng *rand.Rand) *graph.Undirected {
	var edges []graph.Edge
	reached := map[int32]bool{0: true}
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		for _, w := range g.Adjacency().Neighbors(queue[0]) {
			if !reached[w] {
				reached[w] = true
				queue = append(queue, w)
			} else if w < queue[0] || rng.Float64() > share {
				continue
			}
			edges = append(edges, graph.Edge{U: queue[0], V: w})
		}
	}
	return testkit.Must(graph.NewUndirected(g.NumVertices(), edges)).Shuffled(rng)
}

// checkEmbedding uses Euler's formula, which holds just if the order around the vertices is a drawing in the plane.
func checkEmbedding(t *testing.T, g *graph.Undirected, e *Embedding) {
	t.Helper()
	start, _ := g.Adjacency().Arrays()
	for v := range g.NumVertices() {
		around := []int32{start[v]}
		for arc := e.next[start[v]]; arc != start[v]; arc = e.next[arc] {
			around = append(around, arc)
		}
		if len(around) != int(start[v+1]-start[v]) || slices.Min(around) != start[v] || slices.Max(around) != start[v+1]-1 {
			t.Fatalf("the arcs around vertex %d are %v", v, around)
		}
	}
	forward := e.PfaffianOrientation()
	faces, evenFaces := 0, 0
	seen := make([]bool, len(forward))
	for first := range int32(len(seen)) {
		if seen[first] {
			continue
		}
		along := 0
		for arc := range e.face(first) {
			seen[arc] = true
			if forward[arc] {
				along++
			}
		}
		faces++
		evenFaces += 1 - along%2
	}
	if g.NumVertices()-g.NumEdges()+faces != 2 || evenFaces > 1 {
		t.Fatalf("%d vertices and %d edges have %d faces, of which %d are even", g.NumVertices(), g.NumEdges(), faces, evenFaces)
	}
}

func TestPartsOfTriangulationsAreEmbedded(t *testing.T) {
	for seed := range uint64(100) {
		rng := harness.NewRand(seed, 0)
		g := withSpanningTree(steptest.Generate[*graph.Undirected](t, "delaunay n=60", seed), rng.Float64()*1.2, rng)
		e := Embed(g.Adjacency())
		if e == nil {
			t.Fatalf("seed %d: a planar graph is refused", seed)
		}
		checkEmbedding(t, g, e)
	}
}

// The connected planar graphs on labelled vertices are sequence A096332 of the OEIS.
func TestThePlanarGraphsOnSixVerticesAreAllFound(t *testing.T) {
	const n, want = 6, 26013
	all := steptest.Generate[*graph.Undirected](t, "gnp n=6 p=1", 1).Edges()
	found := 0
	for set := range 1 << len(all) {
		var edges []graph.Edge
		for i, e := range all {
			if set>>i&1 == 1 {
				edges = append(edges, e)
			}
		}
		reached := 1
		for _, e := range slices.Repeat(edges, n) {
			if ends := 1<<e.U | 1<<e.V; reached&ends != 0 {
				reached |= ends
			}
		}
		if reached != 1<<n-1 {
			continue
		}
		g := testkit.Must(graph.NewUndirected(n, edges))
		if e := Embed(g.Adjacency()); e != nil {
			checkEmbedding(t, g, e)
			found++
		}
	}
	if found != want {
		t.Errorf("%d graphs are planar, want %d", found, want)
	}
}

func TestWhatIsEmbeddedDespiteStrayEdgesIsPlanar(t *testing.T) {
	const runs = 400
	refused := 0
	for seed := range uint64(runs) {
		rng := harness.NewRand(seed, 0)
		edges := withSpanningTree(steptest.Generate[*graph.Undirected](t, "delaunay n=25", seed), 0.2, rng).Edges()
		for range 3 {
			edges = append(edges, graph.Edge{U: rng.Int32N(25), V: rng.Int32N(25)})
		}
		g := testkit.Must(graph.NewUndirected(25, edges))
		e := Embed(g.Adjacency())
		if (e == nil) != (Embed(g.Shuffled(rng).Adjacency()) == nil) {
			t.Fatalf("seed %d: the answer depends on the numbering", seed)
		}
		if e == nil {
			refused++
		} else {
			checkEmbedding(t, g, e)
		}
	}
	if refused < runs/10 || refused > runs*9/10 {
		t.Errorf("%d of %d are refused, which leaves one of the answers untested", refused, runs)
	}
}
