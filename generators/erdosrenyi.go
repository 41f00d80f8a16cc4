package generators

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

var (
	probability = harness.Float("p", "the probability of each edge").Optional().Between(0, 1)
	meanDegree  = harness.Float("degree", "the expected degree of a row or vertex").Optional().AtLeast(0)
	edgeCount   = harness.Int("m", "edges").Between(0, graph.MaxEntries)
)

// GNP returns the Erdős–Rényi graph on n vertices that has each edge independently with probability p (Gilbert 1959).
// It takes time linear in the size of the result (Batagelj and Brandes 2005).
func GNP(n int, p float64, rng *rand.Rand) (*graph.Undirected, error) {
	all := triangle(n)
	if err := cmp.Or(inRange("n", n, vertexCount), all.checkP(p)); err != nil {
		return nil, err
	}
	return graph.NewUndirected(n, all.sample(p, rng))
}

// BipartiteGNP returns a bipartite graph that joins each row to each column independently with probability p.
func BipartiteGNP(rows, cols int, p float64, rng *rand.Rand) (*graph.Bipartite, error) {
	all := rectangle(rows, cols)
	if err := cmp.Or(checkShape(rows, cols), all.checkP(p)); err != nil {
		return nil, err
	}
	return graph.NewBipartite(rows, cols, all.sample(p, rng))
}

// GNM returns a uniformly random graph with n vertices and m edges (Erdős and Rényi 1959).
func GNM(n, m int, rng *rand.Rand) (*graph.Undirected, error) {
	all := triangle(n)
	if err := cmp.Or(inRange("n", n, vertexCount), all.checkM(m)); err != nil {
		return nil, err
	}
	return graph.NewUndirected(n, all.choose(m, rng))
}

// BipartiteGNM returns a uniformly random bipartite graph with m edges.
func BipartiteGNM(rows, cols, m int, rng *rand.Rand) (*graph.Bipartite, error) {
	all := rectangle(rows, cols)
	if err := cmp.Or(checkShape(rows, cols), all.checkM(m)); err != nil {
		return nil, err
	}
	return graph.NewBipartite(rows, cols, all.choose(m, rng))
}

func erdosRenyi() []harness.Plugin {
	const (
		gnpDoc, gnpCite = "Erdős–Rényi G(n, p): each edge is there independently.", "Gilbert 1959; Batagelj and Brandes 2005"
		gnmDoc, gnmCite = "Erdős–Rényi G(n, m): a uniformly random set of m edges.", "Erdős and Rényi 1959"
	)
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "gnp", Doc: gnpDoc, Cite: gnpCite, Params: harness.Params{rowCount, colCount, probability, meanDegree},
			Validate: func(args harness.Args) error { return rectangle(shape(args)).checkDensity(args) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				rows, cols := shape(args)
				return BipartiteGNP(rows, cols, rectangle(rows, cols).p(args), rng)
			},
		},
		undirectedGenerator{
			Name: "gnp", Doc: gnpDoc, Cite: gnpCite, Params: harness.Params{vertexCount, probability, meanDegree},
			Validate: func(args harness.Args) error { return triangle(vertexCount.In(args)).checkDensity(args) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				n := vertexCount.In(args)
				return GNP(n, triangle(n).p(args), rng)
			},
		},
		bipartiteGenerator{
			Name: "gnm", Doc: gnmDoc, Cite: gnmCite, Params: harness.Params{rowCount, colCount, edgeCount},
			Validate: func(args harness.Args) error { return rectangle(shape(args)).checkM(edgeCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				rows, cols := shape(args)
				return BipartiteGNM(rows, cols, edgeCount.In(args), rng)
			},
		},
		undirectedGenerator{
			Name: "gnm", Doc: gnmDoc, Cite: gnmCite, Params: harness.Params{vertexCount, edgeCount},
			Validate: func(args harness.Args) error { return triangle(vertexCount.In(args)).checkM(edgeCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				return GNM(vertexCount.In(args), edgeCount.In(args), rng)
			},
		},
	}
}

// pairs is the possible edges: the places of a matrix, or those below its diagonal.
type pairs struct {
	rows, cols int // cols is the most neighbours that a row can have
	triangular bool
}

func rectangle(rows, cols int) pairs { return pairs{rows: rows, cols: cols} }

func triangle(n int) pairs { return pairs{rows: n, cols: max(n-1, 0), triangular: true} }

func (a pairs) count() int { return a.rows * a.cols / a.entriesPerEdge() }

func (a pairs) entriesPerEdge() int {
	if a.triangular {
		return 2
	}
	return 1
}

func (a pairs) width(row int) int {
	if a.triangular {
		return row
	}
	return a.cols
}

func (a pairs) p(args harness.Args) float64 {
	if meanDegree.IsSet(args) {
		return meanDegree.In(args) / float64(max(a.cols, 1))
	}
	return probability.In(args)
}

func (a pairs) checkDensity(args harness.Args) error {
	if err := exactlyOne(args, probability, meanDegree); err != nil {
		return err
	}
	if meanDegree.In(args) > float64(a.cols) {
		return fmt.Errorf("degree %v is more than the %d possible neighbours", meanDegree.In(args), a.cols)
	}
	return a.checkP(a.p(args))
}

func (a pairs) checkP(p float64) error {
	return cmp.Or(inRange("p", p, probability), fits(p*float64(a.rows*a.cols)))
}

func (a pairs) checkM(m int) error {
	if m > a.count() {
		return fmt.Errorf("m = %d is more than the %d possible edges", m, a.count())
	}
	return cmp.Or(inRange("m", m, edgeCount), fits(float64(m*a.entriesPerEdge())))
}

// sample takes each pair with probability p. It jumps from one to the next by a
// geometric distance, so it takes O(rows + edges) time.
func (a pairs) sample(p float64, rng *rand.Rand) []graph.Edge {
	if p <= 0 {
		return nil
	}
	mean := p * float64(a.count())
	edges := make([]graph.Edge, 0, int(mean+4*math.Sqrt(mean)))
	rate := -math.Log1p(-p)
	for row, col := 0, 0; ; col++ {
		col += int(min(rng.ExpFloat64()/rate, 1<<60))
		for ; row < a.rows && col >= a.width(row); row++ {
			col -= a.width(row)
		}
		if row == a.rows {
			return edges
		}
		edges = append(edges, graph.Edge{U: int32(row), V: int32(col)})
	}
}

// choose takes m pairs. A sample is uniform among the sets of its size, so it
// samples a few too many and drops the surplus at random, in expected linear time.
func (a pairs) choose(m int, rng *rand.Rand) []graph.Edge {
	var edges []graph.Edge
	for len(edges) < m {
		edges = a.sample(min((float64(m)+3*math.Sqrt(float64(m)))/float64(a.count()), 1), rng)
	}
	for ; len(edges) > m; edges = edges[:len(edges)-1] {
		edges[rng.IntN(len(edges))] = edges[len(edges)-1]
	}
	return edges
}
