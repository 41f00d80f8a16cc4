package verify

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

const (
	// mostToRecount and mostForParity are vertices, and keep a check below a tenth of a second or so.
	mostToRecount = 24
	mostForParity = 4096
)

// Permanent checks what can be checked of a count of perfect matchings: see [PerfectMatchings].
func Permanent(g *graph.Bipartite, c *graph.Count[graph.BipartiteMatching]) (certified bool, err error) {
	if g.Rows().Len() != g.Cols().Len() {
		return false, errors.New("the matrix is not square")
	}
	w, err := witnessOfMatrix(g, c.Witness)
	if err != nil {
		return false, err
	}
	return checkCount(g.Rows(), true, c.Exact, c.Samples, w)
}

func witnessOfMatrix(g *graph.Bipartite, m *graph.BipartiteMatching) (witness, error) {
	if m == nil {
		return witness{}, nil
	}
	size, err := Bipartite(g, m)
	if err != nil {
		return witness{}, fmt.Errorf("its witness: %w", err)
	}
	return witness{true, size == g.Rows().Len(), m.Cover != nil}, nil
}

// PerfectMatchings checks what can be checked of a count of a graph's perfect matchings. The witness must agree with it.
// An exact count must be within the bound of Brègman (1973), and odd just if the determinant is.
// A small graph is counted again. That, or a witness to a count of 0, certifies the count.
func PerfectMatchings(g *graph.Undirected, c *graph.Count[graph.Matching]) (certified bool, err error) {
	var w witness
	if c.Witness != nil {
		size, err := General(g, c.Witness)
		if err != nil {
			return false, fmt.Errorf("its witness: %w", err)
		}
		w = witness{true, 2*size == g.NumVertices(), c.Witness.Barrier != nil}
	}
	return checkCount(g.Adjacency(), false, c.Exact, c.Samples, w)
}

type witness struct{ given, perfect, maximum bool }

func checkCount(lists graph.Adjacency, bipartite bool, exact *big.Int, samples []float64, w witness) (certified bool, err error) {
	positive := exact != nil && exact.Sign() > 0 || slices.ContainsFunc(samples, func(x float64) bool { return !math.IsInf(x, -1) })
	switch {
	case (exact == nil) == (len(samples) == 0):
		return false, errors.New("an answer is either a count or some samples")
	case slices.ContainsFunc(samples, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 1) }):
		return false, errors.New("a sample is infinite or not a number")
	case w.given && !w.perfect && !w.maximum:
		return false, errors.New("its witness is neither perfect nor proven maximum")
	case w.given && !w.perfect && positive:
		return false, errors.New("it counts perfect matchings, and its witness proves that there is none")
	case exact == nil:
		return false, nil
	case exact.Sign() < 0 || w.perfect && !positive:
		return false, fmt.Errorf("it counts %v, which is negative or leaves out its witness", exact)
	case w.given && !positive:
		return true, nil
	}
	vertices, bound := lists.Len(), bregman(lists)/2 // for a general graph, by Alon and Friedland (2008)
	if bipartite {
		vertices, bound = 2*vertices, 2*bound
	}
	switch {
	case vertices <= mostToRecount:
		if want := recount(lists, bipartite); !exact.IsInt64() || exact.Int64() != want {
			return false, fmt.Errorf("it counts %v, and there are %d", exact, want)
		}
		return true, nil
	case float64(exact.BitLen()-1) > bound+1e-6:
		return false, fmt.Errorf("its count has %d bits, and the degrees allow %.1f", exact.BitLen(), bound)
	case vertices <= mostForParity && (exact.Bit(0) == 1) != hasOddDeterminant(lists):
		return false, errors.New("its count and the determinant differ in parity")
	}
	return false, nil
}

// bregman returns the binary logarithm of a bound on the permanent.
func bregman(lists graph.Adjacency) (bound float64) {
	for v := range int32(lists.Len()) {
		degree := float64(max(lists.Degree(v), 1))
		logFactorial, _ := math.Lgamma(degree + 1)
		bound += logFactorial / degree / math.Ln2
	}
	return bound
}

// recount matches the first open vertex in every way, and remembers each set of open vertices.
func recount(lists graph.Adjacency, bipartite bool) int64 {
	shift := 0
	if bipartite {
		shift = lists.Len()
	}
	known := map[uint]int64{0: 1}
	var count func(open uint) int64
	count = func(open uint) int64 {
		total, ok := known[open]
		if ok {
			return total
		}
		v := bits.TrailingZeros(open)
		for _, w := range lists.Neighbors(int32(v)) {
			if partner := uint(1) << (int(w) + shift); open&partner != 0 {
				total += count(open &^ partner &^ (1 << v))
			}
		}
		known[open] = total
		return total
	}
	return count(1<<(lists.Len()+shift) - 1)
}

// hasOddDeterminant eliminates over the field of two elements. There, signs make no
// difference: the permanent is the determinant, and the hafnian is its root, the Pfaffian.
func hasOddDeterminant(lists graph.Adjacency) bool {
	pivots := make([]*big.Int, lists.Len())
	for v := range int32(lists.Len()) {
		row := new(big.Int)
		for _, w := range lists.Neighbors(v) {
			row.SetBit(row, int(w), 1)
		}
		for row.Sign() != 0 && pivots[row.BitLen()-1] != nil {
			row.Xor(row, pivots[row.BitLen()-1])
		}
		if row.Sign() == 0 {
			return false
		}
		pivots[row.BitLen()-1] = row
	}
	return true
}
