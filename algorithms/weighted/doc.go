// Package weighted finds matchings by their weights or costs, for programs that solve such problems and for suites that compare solvers.
// Package solve has the fastest method for each problem in one call.
//
// [Assign] is for bipartite graphs and matrices, and [Match] for any graph. Both take a [graph.Goal]: the cheapest or the heaviest
// of the full matchings, or the heaviest of any size. [Bottleneck] makes the least weight as great as it can be.
// The other functions are the published methods that these are measured against.
//
// An exact method returns its proof with the matching: the duals of an optimum, or a Hall or Tutte set if no full matching exists.
// Package verify checks either. If the context ends first, the method returns the context's error and a valid matching without a proof.
//
// All arithmetic is on whole numbers. Whole weights are exact. If they lie so far apart that a sum could overflow, the error is [ErrRange].
// Real weights are rounded to multiples of a power of two, which is small enough for [graph.Tolerance].
// In the rare case that none is, the matching has no duals.
package weighted
