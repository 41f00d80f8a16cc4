package graph

// A Goal says which matching of a weighted graph is the best.
type Goal int

const (
	// Cheapest is the least total among the full matchings. In a bipartite graph those match
	// all of the smaller side, and in any other they are perfect.
	Cheapest Goal = iota
	// HeaviestFull is the greatest total among the full matchings.
	HeaviestFull
	// Heaviest is the greatest total among the matchings of any size.
	Heaviest
)

// Tolerance is how far a matching with real weights may be from the optimum and still be certified,
// as a share of the sum of its weights' absolute values. With whole weights it must be the optimum.
const Tolerance = 1e-9

// An Assignment is a matching in a [WeightedBipartite] graph. It may have one of three proofs.
type Assignment struct {
	// RowMate gives each row's column, or Free.
	RowMate []int32
	// Duals claim that no matching is better for the goal.
	Duals *Duals
	// Hall claims that there is no full matching. RowMate then means nothing.
	Hall *HallSet
	// Heavier claims that no largest matching has a greater least weight. It touches every edge
	// that is heavier than this matching's lightest, and has fewer vertices than this matching has edges.
	Heavier *Cover
}

// A HallSet is some vertices of one side that have fewer neighbours than they are, so that no matching
// has them all (Hall 1935). One of the two lists is empty.
type HallSet struct {
	Rows, Cols []int32
}

// A WeightedMatching is a matching in a [WeightedGraph]. It may have one of two proofs.
type WeightedMatching struct {
	// Mate gives each vertex's mate, or Free.
	Mate []int32
	// Duals claim that no matching is better for the goal.
	Duals *Duals
	// Tutte claims that there is no perfect matching: without its vertices, the graph has more components
	// of odd order than it has vertices (Tutte 1947). Mate then means nothing.
	Tutte *Barrier
}

// Duals solve the dual of the linear program for a matching (Edmonds 1965), and so bound the optimum.
//
// They are about gains. An edge's gain is its weight, or minus that for the goal [Cheapest], less the Offset.
// No gain may exceed the potentials of its edge's ends plus the values of the odd sets that hold both ends.
// A vertex that the goal allows to stay free must not have a negative potential. Then no matching gains more than
// all potentials, plus each odd set's value times the number of edges that a matching can have within the set.
type Duals struct {
	// Exponent gives the unit of the potentials and values, which is 2 to that power.
	Exponent int
	// Offset keeps the gains small if whole weights are large and alike. It is 0 for real weights and for [Heaviest].
	Offset int64
	// Potentials has a dual value for each vertex. In a bipartite graph, those of the rows come before those of the columns.
	Potentials []int64
	// OddSets are nested or disjoint, and each stands after those that hold it.
	OddSets []OddSet
	// Innermost gives the position of each vertex's smallest odd set, or NoSet. It may be nil if there are none.
	Innermost []int32
}

// An OddSet is a set of vertices in [Duals].
type OddSet struct {
	// Parent is the position of the smallest odd set that holds this one, or NoSet.
	Parent int32
	// Value is not negative.
	Value int64
}

// NoSet stands for the position of an odd set where there is none.
const NoSet int32 = -1
