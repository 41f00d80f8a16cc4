// Package fromgonum turns gonum's graphs and matrices into instances for package solve, and matchings back into gonum's node IDs.
// It is for Go programs that keep their data in gonum. Other programs need not import it, and then do not link gonum's graph packages.
//
// Each function copies its argument. The nodes of a graph become vertices in the order of their IDs, so the answer does not depend
// on the order in which gonum lists them. The rows and columns of a matrix keep their indices, so its answer needs no translation.
package fromgonum
