// Package graph holds the instances and solutions of matching problems.
// It is for every program that uses matchbench as a library, and for authors of plugins.
//
// Graphs are immutable and compact: vertices are int32 values from 0, and the
// sorted neighbour lists lie end to end in one array. A [Bipartite] graph is the
// pattern of a matrix, rows against columns; an [Undirected] graph is simple.
// Either takes 8 bytes an edge and 4 a vertex.
//
// A [Hypergraph] is the pattern of a tensor, and a [SetSystem] is any hypergraph.
//
// A maximum matching can carry the proof that it is one: a [Cover] in a
// bipartite graph, a [Barrier] in a general one.
//
// A [WeightedBipartite] graph and a [WeightedGraph] have [Weights] on their edges. Their best matchings
// carry [Duals], and a [HallSet] or a Barrier proves that no full matching exists.
package graph
