package graph

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/internal/huge"
)

// A WeightedBipartite graph joins rows to columns by edges with weights or costs, which may be 0 or negative.
// An edge takes 12 bytes. If every row is joined to every column, only the weights are stored, in 8 bytes each.
type WeightedBipartite struct {
	rows, cols int
	// The lists of a complete graph have no offsets, and the one list that all rows share.
	lists              Adjacency
	weights            Weights
	rowNames, colNames Names
}

// NewWeightedBipartite gives the edges of a graph weights, which follow the entries of pattern.Rows().
// It keeps the weights' slice and the pattern's names.
func NewWeightedBipartite(pattern *Bipartite, weights Weights) (*WeightedBipartite, error) {
	g, err := fromLists(pattern.rows, pattern.cols.Len(), weights)
	if err != nil {
		return nil, err
	}
	return g.WithNames(pattern.Names())
}

func fromLists(lists Adjacency, cols int, weights Weights) (*WeightedBipartite, error) {
	if len(lists.to) == lists.Len()*cols {
		return NewDense(lists.Len(), cols, weights)
	}
	weights, err := weights.checked(len(lists.to))
	if err != nil {
		return nil, err
	}
	return &WeightedBipartite{rows: lists.Len(), cols: cols, lists: lists, weights: weights}, nil
}

// NewDense returns the complete bipartite graph whose weights are a matrix, given row by row. It keeps the slice.
func NewDense(rows, cols int, weights Weights) (*WeightedBipartite, error) {
	if err := checkVertices(rows, cols); err != nil {
		return nil, err
	}
	if rows*cols > MaxEntries {
		return nil, fmt.Errorf("%d×%d entries: the limit is %d", rows, cols, MaxEntries)
	}
	weights, err := weights.checked(rows * cols)
	if err != nil {
		return nil, err
	}
	all := make([]int32, cols)
	for col := range all {
		all[col] = int32(col)
	}
	return &WeightedBipartite{rows: rows, cols: cols, lists: Adjacency{to: all}, weights: weights}, nil
}

// WithUnitWeights returns the graph with the weight 1 on each edge.
func (g *Bipartite) WithUnitWeights() *WeightedBipartite {
	weighted, _ := NewWeightedBipartite(g, Weights{Whole: huge.Fill[int64](g.NumEdges(), 1)}) // These fit.
	return weighted
}

// Size returns the numbers of rows and of columns.
func (g *WeightedBipartite) Size() (rows, cols int) { return g.rows, g.cols }

// NumVertices returns the number of rows and columns together.
func (g *WeightedBipartite) NumVertices() int { return g.rows + g.cols }

// NumEdges returns the number of edges.
func (g *WeightedBipartite) NumEdges() int { return g.weights.Len() }

// IsComplete reports whether every row is joined to every column.
func (g *WeightedBipartite) IsComplete() bool { return g.lists.start == nil }

// Weights returns the weights of the entries, row by row. Do not change them.
func (g *WeightedBipartite) Weights() Weights { return g.weights }

// Row returns the columns of a row in increasing order, and the entry of the first. The other entries follow that one.
// Do not change the columns.
func (g *WeightedBipartite) Row(row int32) (cols []int32, first int) {
	if g.IsComplete() {
		return g.lists.to, int(row) * g.cols
	}
	return g.lists.Neighbors(row), int(g.lists.start[row])
}

// Entry returns the place of an edge among the weights, in logarithmic time. It reports false if there is no such edge.
func (g *WeightedBipartite) Entry(row, col int32) (entry int, isEdge bool) {
	cols, first := g.Row(row)
	if g.IsComplete() {
		return first + int(col), 0 <= col && int(col) < g.cols
	}
	i, isEdge := slices.BinarySearch(cols, col)
	return first + i, isEdge
}

// Entries yields each place among the weights, with its row and column.
func (g *WeightedBipartite) Entries() iter.Seq2[int, Edge] {
	return func(yield func(int, Edge) bool) {
		for row := range int32(g.rows) {
			cols, first := g.Row(row)
			for i, col := range cols {
				if !yield(first+i, Edge{row, col}) {
					return
				}
			}
		}
	}
}

// Pattern returns the graph without its weights. It builds the lists of the columns, in linear time.
func (g *WeightedBipartite) Pattern() *Bipartite {
	lists := g.lists
	if g.IsComplete() {
		lists = g.listsOf(func(int) bool { return true })
	}
	return &Bipartite{lists, lists.transpose(g.cols), g.rowNames, g.colNames}
}

func (g *WeightedBipartite) listsOf(keep func(entry int) bool) Adjacency {
	lists := Adjacency{make([]int32, g.rows+1), make([]int32, 0, g.NumEdges())}
	for entry, e := range g.Entries() {
		if keep(entry) {
			lists.start[e.U+1]++
			lists.to = append(lists.to, e.V)
		}
	}
	accumulate(lists.start)
	return lists
}

// Checksum changes when the graph's storage is written to. It is not portable between machines.
func (g *WeightedBipartite) Checksum() uint32 { return g.weights.checksum(g.lists.checksum(0)) }

// WithNames returns the same graph with other names for its rows and columns. It keeps the slices.
func (g *WeightedBipartite) WithNames(rows, cols Names) (*WeightedBipartite, error) {
	if rows != nil && len(rows) != g.rows || cols != nil && len(cols) != g.cols {
		return nil, errNames
	}
	return &WeightedBipartite{g.rows, g.cols, g.lists, g.weights, rows, cols}, nil
}

// Names returns the names of the rows and of the columns. Do not change them.
func (g *WeightedBipartite) Names() (rows, cols Names) { return g.rowNames, g.colNames }

// Numbered returns the same graph without names.
func (g *WeightedBipartite) Numbered() *WeightedBipartite {
	return &WeightedBipartite{rows: g.rows, cols: g.cols, lists: g.lists, weights: g.weights}
}

// Shuffled returns a copy with the rows and the columns in independent random orders, and without names.
func (g *WeightedBipartite) Shuffled(rng *rand.Rand) *WeightedBipartite {
	rowName, colName := Permutation(g.rows, rng), Permutation(g.cols, rng)
	shuffled := g.Numbered()
	shuffled.weights = g.weights.blank()
	if !g.IsComplete() {
		shuffled.lists = g.lists.relabel(rowName, colName).transpose(g.rows)
	}
	for entry, e := range g.Entries() {
		moved, _ := shuffled.Entry(rowName[e.U], colName[e.V])
		shuffled.weights.take(moved, g.weights, entry)
	}
	return shuffled
}

// WithRandomWeights returns the graph with weights that are drawn uniformly from a range.
func (g *WeightedBipartite) WithRandomWeights(r Range, rng *rand.Rand) *WeightedBipartite {
	weighted := *g
	weighted.weights = Weights{Whole: huge.Make[int64](g.NumEdges())}
	for entry := range weighted.weights.Whole {
		weighted.weights.Whole[entry] = r.draw(rng)
	}
	return &weighted
}

// LogAbs returns the graph of the natural logarithms of the weights' absolute values, without the edges of weight 0.
// Its heaviest assignment has the greatest product of absolute values, which sparse solvers put on the diagonal.
func (g *WeightedBipartite) LogAbs() *WeightedBipartite {
	lists := g.listsOf(func(entry int) bool { return g.weights.At(entry) != 0 })
	logs, _ := fromLists(lists, g.cols, g.weights.logarithms()) // The logarithms are finite, and one for each entry.
	logs.rowNames, logs.colNames = g.Names()
	return logs
}
