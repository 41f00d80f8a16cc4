// Package solve solves each matching problem in one call. It is for Go programs that want an answer, and is the place to start.
//
// Every function takes a context, an instance and [Options], whose zero value works:
//
//	result, err := solve.Assignment(ctx, costs, solve.Options{})
//
// It uses the method of the problem's step auto, and checks the answer with package harness/verify before it returns.
// To choose another method or to start from a matching of your own, call the packages below algorithms.
//
// Instances come from the constructors of package graph, from package generators, from files by way of package
// graph/format, and from gonum by way of package solve/fromgonum. Vertices count from 0. No function changes its
// instance, so several goroutines may solve the same one at once.
//
// # Problems
//
// These are always solved to the optimum, in polynomial time: [Bipartite], [General], [WeightedBipartite], [Assignment],
// [MaxAssignment], [Bottleneck], [WeightedGeneral] and [MinCostPerfect].
//
// These are NP-hard, and return the best solution and bound that they find within [Options.SearchTime]: [Induced],
// [WeightedInduced], [Acyclic], [Hypergraph], [SetPacking] and [Birkhoff].
//
// These count exactly if that time allows, and estimate otherwise: [Permanent], [PerfectMatchings] and [WeightedPermanent].
//
// # Errors
//
// If the context ends first, a function returns the context's error, together with its best answer so far if it has one.
// That the search time has run out is no error. An instance without a solution gives [ErrInfeasible].
package solve
