package graph

import "math/big"

// A Count is the number of perfect matchings of a graph, or estimates of it.
type Count[M BipartiteMatching | Matching] struct {
	// Exact is the count itself, or nil for an estimate.
	Exact *big.Int
	// Samples has the logarithms to base 10 of independent, unbiased estimates; -Inf for one of 0.
	Samples []float64
	// Rough says that the only sample is no unbiased estimate, but an approximation made for want of time.
	Rough bool
	// Witness, unless it is nil, shows whether the count is 0: it is a perfect
	// matching, or a smaller one with the proof that it is maximum.
	Witness *M
}
