package testkit

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
)

// Seeded returns randomness that rapid controls. Its own draws favour small numbers
// so much that most graphs would be tiny stars.
func Seeded(t *rapid.T) *rand.Rand {
	return rand.New(rand.NewPCG(rapid.Uint64Min(1<<32).Draw(t, "graph"), rapid.Uint64().Draw(t, "stream")))
}

// SmallBipartite draws a graph with up to side rows and columns. Its edge list
// has repeats, and the graph may be empty or rectangular.
func SmallBipartite(t *rapid.T, side int) *graph.Bipartite {
	rng := Seeded(t)
	rows, cols := smallSize(rng, side), smallSize(rng, side)
	return Must(graph.NewBipartite(rows, cols, smallEdges(t, rng, rows, cols)))
}

// SmallUndirected draws a graph with up to most vertices. Its edge list has repeats and loops.
func SmallUndirected(t *rapid.T, most int) *graph.Undirected {
	rng := Seeded(t)
	n := smallSize(rng, most)
	return Must(graph.NewUndirected(n, smallEdges(t, rng, n, n)))
}

func smallSize(rng *rand.Rand, most int) int { return min(rng.IntN(most+most/2), most) }

func smallEdges(t *rapid.T, rng *rand.Rand, rows, cols int) (edges []graph.Edge) {
	for range rng.IntN(min(4*max(rows, cols), 2*rows*cols) + 1) {
		edges = append(edges, graph.Edge{U: rng.Int32N(int32(rows)), V: rng.Int32N(int32(cols))})
	}
	t.Logf("%d×%d with the edges %v", rows, cols, edges)
	return edges
}

// BruteBipartite returns the size of a maximum matching, by listing every set of columns that the rows can take.
func BruteBipartite(g *graph.Bipartite) int {
	possible := make([]bool, 1<<g.Cols().Len())
	possible[0] = true
	best := 0
	for row := range int32(g.Rows().Len()) {
		for set := len(possible) - 1; set >= 0; set-- {
			for _, col := range g.Rows().Neighbors(row) {
				if with := set | 1<<col; possible[set] {
					possible[with] = true
					best = max(best, bits.OnesCount(uint(with)))
				}
			}
		}
	}
	return best
}

// BruteGeneral returns the size of a maximum matching, by solving every set of vertices.
func BruteGeneral(g *graph.Undirected) int {
	best := make([]int8, 1<<g.NumVertices())
	for set := 1; set < len(best); set++ {
		v := bits.TrailingZeros(uint(set))
		rest := set &^ (1 << v)
		best[set] = best[rest]
		for _, w := range g.Adjacency().Neighbors(int32(v)) {
			if rest&(1<<w) != 0 {
				best[set] = max(best[set], 1+best[rest&^(1<<w)])
			}
		}
	}
	return int(best[len(best)-1])
}

// Maximal reports whether no free vertex has a free neighbour.
func Maximal(lists graph.Adjacency, mate, neighborMate []int32) bool {
	for v, w := range mate {
		for _, x := range lists.Neighbors(int32(v)) {
			if w == graph.Free && neighborMate[x] == graph.Free {
				return false
			}
		}
	}
	return true
}

// BruteInduced returns the greatest weight of a set of vertices in which each has exactly one neighbour.
func BruteInduced(g *graph.Undirected) (best float64) {
sets:
	for set := range 1 << g.NumVertices() {
		value := 0.0
		for v := range int32(g.NumVertices()) {
			if set>>v&1 == 0 {
				continue
			}
			inside := slices.DeleteFunc(slices.Clone(g.Adjacency().Neighbors(v)), func(w int32) bool { return set>>w&1 == 0 })
			if len(inside) != 1 {
				continue sets
			}
			value += g.VertexWeight(v) + g.EdgeWeight(v, inside[0])/2
		}
		best = max(best, value)
	}
	return best
}

// BruteAcyclic returns half the size of the largest set of vertices that comes apart by removing leaves with their
// neighbours, and has no cycle.
func BruteAcyclic(g *graph.Undirected) (best int) {
	joined := make([]uint, g.NumVertices())
	for _, e := range g.Adjacency().Entries() {
		joined[e.U] |= 1 << e.V
	}
	forest, matchable := make([]bool, 1<<len(joined)), make([]bool, 1<<len(joined))
	forest[0], matchable[0] = true, true
	for set := range uint(len(forest)) {
		for v, neighbors := range joined {
			if rest, inside := set&^(1<<v), neighbors&set; rest != set && bits.OnesCount(inside) <= 1 {
				forest[set], matchable[set] = forest[rest], inside != 0 && matchable[rest&^inside]
			}
		}
		if forest[set] && matchable[set] {
			best = max(best, bits.OnesCount(set)/2)
		}
	}
	return best
}
