// Package generators makes random and constructed instances. It is for Go programs that need instances to test or time a solver on.
//
// Each family is a plain function. It returns an error for arguments that are out of range, before it allocates anything large.
// A random one takes all its randomness from its last argument, which must not be nil. With [harness.NewRand](seed, 0)
// it makes the instance that matchbench gen makes from that seed.
//
// A function makes an undirected graph unless its name or comment says otherwise. [graph.Undirected.Bipartite] gives such a graph's
// adjacency matrix, and the graphs' methods WithRandomWeights add weights. The constructed families keep the papers' vertex order,
// which an algorithm without randomness may profit from: the graphs' methods Shuffled rule that out.
//
// [Plugins] describes the same functions for suites and the command line. There a name may stand for a bipartite
// and for an undirected generator, and the problem decides.
package generators

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// Plugins returns the functions of this package as generators for a [harness.Registry].
func Plugins() []harness.Plugin {
	return slices.Concat(erdosRenyi(), kOut(), families(), hubs(), grids(), meshes(), rmat(), geometric(), structured(),
		randomHypergraphs(), tensorFamilies(), matrices(), lengths(), costs(), []harness.Plugin{biclique(), numbered(), randomSets()})
}

type (
	bipartiteGenerator  = harness.Generator[*graph.Bipartite]
	undirectedGenerator = harness.Generator[*graph.Undirected]
	costGenerator       = harness.Generator[*graph.WeightedBipartite]
	weightedGenerator   = harness.Generator[*graph.WeightedGraph]
)

var (
	rowCount    = harness.Int("n", "rows").Between(0, graph.MaxVertices)
	colCount    = harness.Int("cols", "columns, if not n").Optional().Between(0, graph.MaxVertices)
	vertexCount = harness.Int("n", "vertices").Between(0, graph.MaxVertices)
)

// shape returns the rows and the columns.
func shape(args harness.Args) (rows, cols int) {
	if colCount.IsSet(args) {
		return rowCount.In(args), colCount.In(args)
	}
	return rowCount.In(args), rowCount.In(args)
}

// inRange refuses a function's argument that the parameter of its plugin would refuse.
func inRange[T int | float64](name string, value T, param harness.Param[T]) error {
	spec := param.Spec()
	spec.Name = name
	_, err := spec.Parse(fmt.Sprint(value))
	return err
}

func checkShape(rows, cols int) error {
	return cmp.Or(inRange("rows", rows, rowCount), inRange("cols", cols, colCount))
}

// fits refuses a graph with too many list entries, before anything is allocated.
func fits(entries float64) error {
	if entries > graph.MaxEntries {
		return fmt.Errorf("the graph would have about %.3g list entries, and the limit is %d", entries, graph.MaxEntries)
	}
	return nil
}

// fewEnough refuses more vertices, or rows, than a graph can have.
func fewEnough(count int, what string) error {
	if count > graph.MaxVertices {
		return fmt.Errorf("that makes %d %s, and the limit is %d", count, what, graph.MaxVertices)
	}
	return nil
}

func exactlyOne(args harness.Args, a, b harness.Param[float64]) error {
	if a.IsSet(args) == b.IsSet(args) {
		return errors.New("give exactly one of " + a.Spec().Name + " and " + b.Spec().Name)
	}
	return nil
}

// A span is the columns from its first number up to, but without, its second.
type span [2]int

// fromSpans builds a square graph whose rows are unions of spans, in rising
// order. It writes the arrays directly, for families of many million edges.
func fromSpans(n int, spansOf func(row int) []span) (*graph.Bipartite, error) {
	start := make([]int32, n+1)
	for row := range n {
		start[row+1] = start[row]
		for _, s := range spansOf(row) {
			start[row+1] += int32(s[1] - s[0])
		}
	}
	cols := make([]int32, n)
	for col := range cols {
		cols[col] = int32(col)
	}
	to := make([]int32, 0, start[n])
	for row := range n {
		for _, s := range spansOf(row) {
			to = append(to, cols[s[0]:s[1]]...)
		}
	}
	return graph.BipartiteFromRows(n, start, to)
}
