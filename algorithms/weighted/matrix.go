package weighted

import (
	"math"

	"github.com/matchbench/matchbench/algorithms/internal/csr"
	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/algorithms/weighted/internal/primaldual"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/huge"
)

// A matrix has the gains between rows and at least as many columns. A matching of all rows exists, unless they may stay free.
type matrix struct {
	rows, cols int
	// The lists of a complete matrix have no Start, and the one list that all rows share.
	lists       csr.Lists
	gains       []int64
	mayStayFree bool
}

// A pricing is a matching of a matrix with its dual solution, in units of 2^exponent.
type pricing struct {
	rowMate         []int32
	profits, prices []int64
	exponent        int
}

// noProfit is below every profit, and far enough from overflow to be subtracted from one.
const noProfit = math.MinInt64 / 2

func upTo(n int) []int32 {
	all := make([]int32, n)
	for i := range all {
		all[i] = int32(i)
	}
	return all
}

func allFree(n int) []int32 { return huge.Fill(n, graph.Free) }

// matrixOf returns the shape of a graph, without gains. It may have more rows than columns.
func matrixOf(g *graph.WeightedBipartite) *matrix {
	rows, cols := g.Size()
	if g.IsComplete() {
		return &matrix{rows: rows, cols: cols, lists: csr.Lists{To: upTo(cols)}}
	}
	lists := csr.Lists{Start: make([]int32, 1, rows+1), To: make([]int32, 0, g.NumEdges())}
	for row := range int32(rows) {
		neighbors, _ := g.Row(row)
		lists.To = append(lists.To, neighbors...)
		lists.Start = append(lists.Start, int32(len(lists.To)))
	}
	return &matrix{rows: rows, cols: cols, lists: lists}
}

func (m *matrix) isComplete() bool { return m.lists.Start == nil }

// isBalanced reports whether every row and every column must be matched.
func (m *matrix) isBalanced() bool { return m.rows == m.cols && !m.mayStayFree }

func (m *matrix) row(row int32) (cols []int32, gains []int64) {
	if m.isComplete() {
		return m.lists.To, m.gains[int(row)*m.cols:][:m.cols]
	}
	return m.lists.Neighbors(row), m.gains[m.lists.Start[row]:m.lists.Start[row+1]]
}

// profitWhenFree is what a row has without a column.
func (m *matrix) profitWhenFree() int64 {
	if m.mayStayFree {
		return 0
	}
	return noProfit
}

// bestTwo returns a row's two greatest profits at some prices, and their columns. A column is Free if the profit is that of staying free.
func (m *matrix) bestTwo(row int32, prices []int64) (best, second int64, bestCol, secondCol int32) {
	best, second, bestCol, secondCol = m.profitWhenFree(), m.profitWhenFree(), graph.Free, graph.Free
	cols, gains := m.row(row)
	gains = gains[:len(cols)]
	for i, col := range cols {
		profit := gains[i] - prices[col]
		if profit <= second {
			continue
		}
		if profit > best {
			best, second, bestCol, secondCol = profit, best, col, bestCol
		} else {
			second, secondCol = profit, col
		}
	}
	return best, second, bestCol, secondCol
}

// priced completes a matching and the columns' prices with each row's best profit.
func (m *matrix) priced(rowMate []int32, prices []int64) pricing {
	profits := make([]int64, m.rows)
	for row := range profits {
		profits[row], _, _, _ = m.bestTwo(int32(row), prices)
	}
	return pricing{rowMate: rowMate, profits: profits, prices: prices}
}

// transposed returns the matrix with rows and columns swapped.
func (m *matrix) transposed() *matrix {
	t := &matrix{rows: m.cols, cols: m.rows, gains: huge.Make[int64](len(m.gains)), mayStayFree: m.mayStayFree}
	if m.isComplete() {
		t.lists.To = upTo(t.cols)
		for entry, gain := range m.gains {
			t.gains[entry%m.cols*m.rows+entry/m.cols] = gain
		}
		return t
	}
	t.lists = csr.Lists{Start: make([]int32, m.cols+1), To: huge.Make[int32](len(m.gains))}
	m.scatterColumns(t.lists, t.gains)
	return t
}

// scatterColumns fills the lists of the columns, and their gains. Start[0] says where the first begins, and the rest of Start is 0.
func (m *matrix) scatterColumns(columns csr.Lists, gainsOfColumns []int64) {
	next := make([]int32, m.cols)
	for row := range int32(m.rows) {
		cols, _ := m.row(row)
		for _, col := range cols {
			columns.Start[col+1]++
		}
	}
	for col := range next {
		next[col] = columns.Start[col]
		columns.Start[col+1] += columns.Start[col]
	}
	for row := range int32(m.rows) {
		cols, gains := m.row(row)
		for i, col := range cols {
			columns.To[next[col]], gainsOfColumns[next[col]] = row, gains[i]
			next[col]++
		}
	}
}

// undirected returns the graph whose vertices are the rows and then the columns.
func (m *matrix) undirected() primaldual.Graph {
	g := primaldual.Graph{
		Lists: csr.Lists{Start: make([]int32, m.rows+m.cols+1), To: huge.Make[int32](2 * len(m.gains))},
		Gains: huge.Make[int64](2 * len(m.gains)),
	}
	copy(g.Gains, m.gains)
	for row := range int32(m.rows) {
		cols, _ := m.row(row)
		for i, col := range cols {
			g.To[int(g.Start[row])+i] = int32(m.rows) + col
		}
		g.Start[row+1] = g.Start[row] + int32(len(cols))
	}
	m.scatterColumns(csr.Lists{Start: g.Start[m.rows:], To: g.To}, g.Gains)
	switch {
	case m.isBalanced():
		g.FirstOptional = int32(g.Len())
	case !m.mayStayFree:
		g.FirstOptional = int32(m.rows)
	}
	return g
}

// columnsOf turns the mates in the undirected graph into the rows' columns, in place.
func (m *matrix) columnsOf(mate []int32) []int32 {
	for row, v := range mate[:m.rows] {
		if v != graph.Free {
			mate[row] = v - int32(m.rows)
		}
	}
	return mate[:m.rows:m.rows]
}

// explicitLists returns lists of their own for the rows, even if the matrix is complete.
func (m *matrix) explicitLists() hungarian.Lists[int64] {
	lists := m.lists
	if m.isComplete() {
		lists = csr.Lists{Start: make([]int32, 1, m.rows+1), To: make([]int32, 0, len(m.gains))}
		for range m.rows {
			lists.To = append(lists.To, m.lists.To...)
			lists.Start = append(lists.Start, int32(len(lists.To)))
		}
	}
	return hungarian.Lists[int64]{Start: lists.Start, End: lists.Start[1:], To: lists.To, Weights: m.gains}
}

// inverse returns the mates of the other side, which has n vertices.
func inverse(mate []int32, n int) []int32 {
	back := allFree(n)
	for v, w := range mate {
		if w != graph.Free {
			back[w] = int32(v)
		}
	}
	return back
}
