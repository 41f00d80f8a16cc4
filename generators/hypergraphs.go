package generators

import (
	"cmp"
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
	partSize       = harness.Int("n", "vertices in each part").Between(1, graph.MaxVertices/4)
	partCount      = harness.Int("d", "parts").Default(3).Between(2, graph.MaxParts)
	hyperedgePicks = harness.Int("k", "hyperedges that each vertex picks").Between(1, graph.MaxVertices)
	tensorDegree   = harness.Float("degree", "hyperedges for each vertex of a part; i in the thesis").AtLeast(0)
)

// KOutTensor returns a hypergraph with d parts of n vertices, in which each vertex picks k different hyperedges
// through itself, uniformly (Devlin and Kahn 2017; Panagiotas 2020, section 4.2.1.1).
func KOutTensor(n, d, k int, rng *rand.Rand) (*graph.Hypergraph, error) {
	c := cube{n, d}
	if err := c.checkKOut(k); err != nil {
		return nil, err
	}
	var indices []int32
	for part := range d {
		for v := range int32(n) {
			indices = c.appendDistinct(indices, k, rng, part, v)
		}
	}
	return c.hypergraph(indices)
}

// SparseTensor returns a hypergraph with d parts of n vertices, and a uniformly random set of degree·n hyperedges
// (Panagiotas 2020, section 4.2.1.2). If planted is true, it adds a random perfect matching.
func SparseTensor(n, d int, degree float64, planted bool, rng *rand.Rand) (*graph.Hypergraph, error) {
	c := cube{n, d}
	if err := c.checkSparse(degree); err != nil {
		return nil, err
	}
	m := int(math.Round(degree * float64(n)))
	// Drawing the first part's degrees first lets each of its vertices avoid repeats on its own.
	degrees, room := make([]int, n), c.possibleDegree()
	for left := m; left > 0; {
		if v := rng.IntN(n); rng.Float64()*room >= float64(degrees[v]) {
			degrees[v], left = degrees[v]+1, left-1
		}
	}
	indices := make([]int32, 0, (m+n)*d)
	for v, count := range degrees {
		indices = c.appendDistinct(indices, count, rng, 0, int32(v))
	}
	for part := 0; part < d && planted; part++ {
		indices = indices[:(m+n)*d]
		for i, v := range graph.Permutation(n, rng) {
			indices[(m+i)*d+part] = v
		}
	}
	return c.hypergraph(indices)
}

func randomHypergraphs() []harness.Plugin {
	planted := harness.Bool("planted", "add a random perfect matching").Default(false)
	cubeIn := func(args harness.Args) cube { return cube{partSize.In(args), partCount.In(args)} }
	return []harness.Plugin{
		hypergraphGenerator{
			Name: "k-out", Cite: "Devlin and Kahn 2017; Panagiotas 2020, section 4.2.1.1",
			Params:   harness.Params{partSize, partCount, hyperedgePicks},
			Doc:      "Each vertex picks k different hyperedges through itself, uniformly.",
			Validate: func(args harness.Args) error { return cubeIn(args).checkKOut(hyperedgePicks.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Hypergraph, error) {
				return KOutTensor(partSize.In(args), partCount.In(args), hyperedgePicks.In(args), rng)
			},
		},
		hypergraphGenerator{
			Name: "sparse", Cite: "Panagiotas 2020, section 4.2.1.2", Params: harness.Params{partSize, partCount, tensorDegree, planted},
			Doc:      "A uniformly random set of hyperedges. A planted matching joins random vertices, so no order gives it away.",
			Validate: func(args harness.Args) error { return cubeIn(args).checkSparse(tensorDegree.In(args)) },
			Generate: func(args harness.Args, rng *rand.Rand) (*graph.Hypergraph, error) {
				return SparseTensor(partSize.In(args), partCount.In(args), tensorDegree.In(args), planted.In(args), rng)
			},
		},
	}
}

// A cube is the shape of a tensor with d dimensions of size n.
type cube struct{ n, d int }

func (c cube) hypergraph(indices []int32) (*graph.Hypergraph, error) {
	return graph.NewHypergraph(slices.Repeat([]int{c.n}, c.d), indices)
}

func (c cube) possibleDegree() float64 { return math.Pow(float64(c.n), float64(c.d-1)) }

func (c cube) checkKOut(k int) error {
	return cmp.Or(inRange("k", k, hyperedgePicks), c.check(float64(k), float64(k*c.d)))
}

func (c cube) checkSparse(degree float64) error {
	return cmp.Or(inRange("degree", degree, tensorDegree), c.check(degree, degree+1))
}

// check takes the hyperedges at a vertex, and those of the whole hypergraph in units of n.
func (c cube) check(each, all float64) error {
	if err := cmp.Or(inRange("n", c.n, partSize), inRange("d", c.d, partCount)); err != nil {
		return err
	}
	if each > c.possibleDegree() {
		return fmt.Errorf("a vertex has only %.0f possible hyperedges", c.possibleDegree())
	}
	return fits(all * float64(c.n) * float64(c.d))
}

// appendDistinct adds so many different random hyperedges through one vertex.
func (c cube) appendDistinct(indices []int32, count int, rng *rand.Rand, part int, v int32) []int32 {
	n, edge := int32(c.n), make([]int32, c.d)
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

// FamilyJTensor returns the tensor with three dimensions that has the matrix of [FamilyJ] in each of its n slices
// (Panagiotas 2020, section 4.2.2.1).
func FamilyJTensor(n, t int) (*graph.Hypergraph, error) {
	if err := checkFamilyJTensor(n, t); err != nil {
		return nil, err
	}
	g, err := FamilyJ(n, t)
	if err != nil {
		return nil, err
	}
	indices := make([]int32, 0, 3*n*g.NumEdges())
	for _, e := range g.Rows().Entries() {
		for slice := range int32(n) {
			indices = append(indices, e.U, e.V, slice)
		}
	}
	return cube{n, 3}.hypergraph(indices)
}

// FamilyITensor returns the tensor with d dimensions that has an entry (i, j, …, j) for each entry (i, j) of [FamilyI]
// (Panagiotas 2020, section 4.2.2.2).
func FamilyITensor(n, d int) (*graph.Hypergraph, error) {
	if err := checkFamilyITensor(n, d); err != nil {
		return nil, err
	}
	g, err := FamilyI(n)
	if err != nil {
		return nil, err
	}
	indices := make([]int32, 0, d*g.NumEdges())
	for _, e := range g.Rows().Entries() {
		indices = append(indices, e.U)
		for range d - 1 {
			indices = append(indices, e.V)
		}
	}
	return cube{n, d}.hypergraph(indices)
}

func checkFamilyJTensor(n, t int) error {
	return cmp.Or(checkFamilyJ(n, t), fits(float64(3*n*(n*n/4+t*n+n))))
}

func checkFamilyITensor(n, d int) error {
	return cmp.Or(inRange("n", n, familySize), inRange("d", d, partCount), fits(float64(d)*(float64(n*n)/2+float64(n))))
}

func tensorFamilies() []harness.Plugin {
	return []harness.Plugin{
		hypergraphGenerator{
			Name: "family-j", Cite: "Panagiotas 2020, section 4.2.2.1", Params: harness.Params{familySize, fullLines},
			Doc:      "The tensor with three dimensions that has the matrix of family 𝒥 in each of its n slices.",
			Validate: func(args harness.Args) error { return checkFamilyJTensor(familyJArgs(args)) },
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Hypergraph, error) {
				return FamilyJTensor(familyJArgs(args))
			},
		},
		hypergraphGenerator{
			Name: "family-i", Cite: "Panagiotas 2020, section 4.2.2.2", Params: harness.Params{familySize, partCount},
			Doc:      "The tensor with an entry (i, j, …, j) for each entry (i, j) of family ℐ.",
			Validate: func(args harness.Args) error { return checkFamilyITensor(familySize.In(args), partCount.In(args)) },
			Generate: func(args harness.Args, _ *rand.Rand) (*graph.Hypergraph, error) {
				return FamilyITensor(familySize.In(args), partCount.In(args))
			},
		},
	}
}
