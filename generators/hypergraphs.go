package generators

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

type hypergraphGenerator = harness.Generator[*graph.Hypergraph]

var (
	partSize  = harness.Int("n", "vertices in each part").Between(1, graph.MaxVertices/4)
	partCount = harness.Int("d", "parts").Default(3).Between(2, graph.MaxParts)
)

func cube(args harness.Args, indices []int32) (*graph.Hypergraph, error) {
	return graph.NewHypergraph(slices.Repeat([]int{partSize.In(args)}, partCount.In(args)), indices)
}

func randomHypergraphs() []harness.Plugin {
	k := harness.Int("k", "hyperedges that each vertex picks").Between(1, graph.MaxVertices)
	degree := harness.Float("degree", "hyperedges for each vertex of a part; i in the thesis").AtLeast(0)
	planted := harness.Bool("planted", "add a random perfect matching").Default(false)
	// check takes the hyperedges at a vertex, and those of the whole hypergraph, each in units of n.
	check := func(args harness.Args, each, all float64) error {
		n, d := float64(partSize.In(args)), float64(partCount.In(args))
		if possible := math.Pow(n, d-1); each > possible {
			return fmt.Errorf("a vertex has only %.0f possible hyperedges", possible)
		}
		return fits(all * n * d)
	}
	return []harness.Plugin{
		hypergraphGenerator{
			Name: "k-out", Cite: "Devlin and Kahn 2017; Panagiotas 2020, section 4.2.1.1", Params: harness.Params{partSize, partCount, k},
			Doc: "Each vertex picks k different hyperedges through itself, uniformly.",
			Validate: func(args harness.Args) error {
				return check(args, float64(k.In(args)), float64(k.In(args)*partCount.In(args)))
			},
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Hypergraph, error) {
				var indices []int32
				for part := range partCount.In(args) {
					for v := range int32(partSize.In(args)) {
						indices = appendDistinct(indices, k.In(args), args, rng, part, v)
					}
				}
				return cube(args, indices)
			},
		},
		hypergraphGenerator{
			Name: "sparse", Cite: "Panagiotas 2020, section 4.2.1.2", Params: harness.Params{partSize, partCount, degree, planted},
			Doc:      "A uniformly random set of hyperedges. A planted matching joins random vertices, so no order gives it away.",
			Validate: func(args harness.Args) error { return check(args, degree.In(args), degree.In(args)+1) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Hypergraph, error) {
				n, d := partSize.In(args), partCount.In(args)
				m := int(math.Round(degree.In(args) * float64(n)))
				// Drawing the first part's degrees first lets each of its vertices avoid repeats on its own.
				degrees, room := make([]int, n), math.Pow(float64(n), float64(d-1))
				for left := m; left > 0; {
					if v := rng.IntN(n); rng.Float64()*room >= float64(degrees[v]) {
						degrees[v], left = degrees[v]+1, left-1
					}
				}
				indices := make([]int32, 0, (m+n)*d)
				for v, count := range degrees {
					indices = appendDistinct(indices, count, args, rng, 0, int32(v))
				}
				for part := 0; part < d && planted.In(args); part++ {
					indices = indices[:(m+n)*d]
					for i, v := range graph.Permutation(n, rng) {
						indices[(m+i)*d+part] = v
					}
				}
				return cube(args, indices)
			},
		},
	}
}

// appendDistinct adds so many different random hyperedges through one vertex.
func appendDistinct(indices []int32, count int, args harness.Args, rng *rand.Rand, part int, v int32) []int32 {
	n, edge := int32(partSize.In(args)), make([]int32, partCount.In(args))
	var key []byte
	for seen := make(map[string]bool, count); len(seen) < count; {
		key = key[:0]
		for i := range edge {
			edge[i] = v
			if i != part {
				edge[i] = rng.Int32N(n)
			}
			key = binary.LittleEndian.AppendUint32(key, uint32(edge[i]))
		}
		if !seen[string(key)] {
			seen[string(key)], indices = true, append(indices, edge...)
		}
	}
	return indices
}

func tensorFamilies() []harness.Plugin {
	entries := func(args harness.Args) float64 { return math.Pow(float64(familySize.In(args)), 2) }
	return []harness.Plugin{
		hypergraphGenerator{
			Name: "family-j", Cite: "Panagiotas 2020, section 4.2.2.1", Params: harness.Params{familySize, fullLines},
			Doc: "The tensor with three dimensions that has the matrix of family 𝒥 in each of its n slices.",
			Validate: func(args harness.Args) error {
				n, t := float64(familySize.In(args)), float64(fullLines.In(args))
				if err := checkFamilyJ(args); err != nil {
					return err
				}
				return fits(3 * n * (entries(args)/4 + t*n + n))
			},
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Hypergraph, error) {
				g, err := familyJ(args)
				if err != nil {
					return nil, err
				}
				n := familySize.In(args)
				indices := make([]int32, 0, 3*n*g.NumEdges())
				for _, e := range g.Rows().Entries() {
					for slice := range int32(n) {
						indices = append(indices, e.U, e.V, slice)
					}
				}
				return cube(args, indices)
			},
		},
		hypergraphGenerator{
			Name: "family-i", Cite: "Panagiotas 2020, section 4.2.2.2", Params: harness.Params{familySize, partCount},
			Doc: "The tensor with an entry (i, j, …, j) for each entry (i, j) of family ℐ.",
			Validate: func(args harness.Args) error {
				return fits(float64(partCount.In(args)) * (entries(args)/2 + float64(familySize.In(args))))
			},
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Hypergraph, error) {
				g, err := closedTriangle(familySize.In(args), 2)
				if err != nil {
					return nil, err
				}
				d := partCount.In(args)
				indices := make([]int32, 0, d*g.NumEdges())
				for _, e := range g.Rows().Entries() {
					indices = append(indices, e.U)
					for range d - 1 {
						indices = append(indices, e.V)
					}
				}
				return cube(args, indices)
			},
		},
	}
}
