package generators

import (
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

func erdosRenyi() []harness.Plugin {
	const (
		gnpDoc, gnpCite = "Erdős–Rényi G(n, p): each edge is there independently.", "Gilbert 1959; Batagelj and Brandes 2005"
		gnmDoc, gnmCite = "Erdős–Rényi G(n, m): a uniformly random set of m edges.", "Erdős and Rényi 1959"
	)
	return []harness.Plugin{
		bipartiteGenerator{
			Name: "gnp", Doc: gnpDoc, Cite: gnpCite, Params: harness.Params{rowCount, colCount, probability, meanDegree},
			Validate: func(args harness.Args) error { return rectangle(args).checkP(args) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				all := rectangle(args)
				return graph.NewBipartite(all.rows, all.cols, all.sample(all.p(args), rng))
			},
		},
		undirectedGenerator{
			Name: "gnp", Doc: gnpDoc, Cite: gnpCite, Params: harness.Params{vertexCount, probability, meanDegree},
			Validate: func(args harness.Args) error { return triangle(args).checkP(args) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				all := triangle(args)
				return graph.NewUndirected(all.rows, all.sample(all.p(args), rng))
			},
		},
		bipartiteGenerator{
			Name: "gnm", Doc: gnmDoc, Cite: gnmCite, Params: harness.Params{rowCount, colCount, edgeCount},
			Validate: func(args harness.Args) error { return rectangle(args).checkM(edgeCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Bipartite, error) {
				all := rectangle(args)
				return graph.NewBipartite(all.rows, all.cols, all.choose(edgeCount.In(args), rng))
			},
		},
		undirectedGenerator{
			Name: "gnm", Doc: gnmDoc, Cite: gnmCite, Params: harness.Params{vertexCount, edgeCount},
			Validate: func(args harness.Args) error { return triangle(args).checkM(edgeCount.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Undirected, error) {
				all := triangle(args)
				return graph.NewUndirected(all.rows, all.choose(edgeCount.In(args), rng))
			},
		},
	}
}

// pairs is the possible edges: the places of a matrix, or those below its diagonal.
type pairs struct {
	rows, cols int // cols is the most neighbours that a row can have
	triangular bool
}

func rectangle(args harness.Args) pairs {
	rows, cols := shape(args)
	return pairs{rows: rows, cols: cols}
}

func triangle(args harness.Args) pairs {
	n := vertexCount.In(args)
	return pairs{rows: n, cols: max(n-1, 0), triangular: true}
}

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

func (a pairs) checkP(args harness.Args) error {
	if err := exactlyOne(args, probability, meanDegree); err != nil {
		return err
	}
	if meanDegree.In(args) > float64(a.cols) {
		return fmt.Errorf("degree %v is more than the %d possible neighbours", meanDegree.In(args), a.cols)
	}
	return fits(a.p(args) * float64(a.rows*a.cols))
}

func (a pairs) checkM(m int) error {
	if m > a.count() {
		return fmt.Errorf("m = %d is more than the %d possible edges", m, a.count())
	}
	return fits(float64(m * a.entriesPerEdge()))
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
