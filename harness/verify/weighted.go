package verify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
)

// A Valuation is what a valid answer to a weighted problem is worth.
type Valuation struct {
	// Value is exact. It is nil if the answer proves that there is no solution.
	Value *big.Float
	// Size is the number of edges of the matching.
	Size int
	// Certified says that the answer has a valid proof of optimality. With real weights, the optimum may be better by the Tolerance.
	Certified bool
	Tolerance float64
	// Infeasible says in a sentence which vertices prevent a full matching, if the answer proves that they do.
	Infeasible string
}

// Assignment returns the total weight of a, or an error if a is no matching of g that the goal allows, or if its proof is false.
func Assignment(g *graph.WeightedBipartite, goal graph.Goal, a *graph.Assignment) (Valuation, error) {
	if a.Hall != nil {
		return checkHall(g, goal, a.Hall)
	}
	matched, _, err := assignedEntries(g, a.RowMate)
	if err != nil {
		return Valuation{}, err
	}
	rows, cols := g.Size()
	p := program{weights: g.Weights(), goal: goal, vertices: rows + cols, matched: matched}
	p.edges = func(yield func(int, graph.Edge) bool) {
		for entry, e := range g.Entries() {
			if !yield(entry, graph.Edge{U: e.U, V: int32(rows) + e.V}) {
				return
			}
		}
	}
	p.mustBeMatched = func(v int) bool { return goal != graph.Heaviest && (rows == cols || (v < rows) == (rows < cols)) }
	rowNames, colNames := g.Names()
	p.name = func(v int32) string {
		if int(v) < rows {
			return "row " + rowNames.Of(v)
		}
		return "column " + colNames.Of(v-int32(rows))
	}
	return p.value(min(rows, cols), a.Duals)
}

// WeightedMatching returns the total weight of m, or an error if m is no matching of g that the goal allows, or if its proof is false.
func WeightedMatching(g *graph.WeightedGraph, goal graph.Goal, m *graph.WeightedMatching) (Valuation, error) {
	pattern := g.Pattern()
	if m.Tutte != nil {
		return checkTutte(pattern, goal, m.Tutte)
	}
	if _, err := General(pattern, &graph.Matching{Mate: m.Mate}); err != nil {
		return Valuation{}, err
	}
	lists := pattern.Adjacency()
	p := program{weights: g.Weights(), goal: goal, vertices: lists.Len()}
	for u, v := range m.Mate {
		if int32(u) < v {
			p.matched = append(p.matched, lists.Entry(int32(u), v))
		}
	}
	p.edges = func(yield func(int, graph.Edge) bool) {
		for entry, e := range lists.Entries() {
			if e.U < e.V && !yield(entry, e) {
				return
			}
		}
	}
	p.mustBeMatched = func(int) bool { return goal != graph.Heaviest }
	p.name = func(v int32) string { return "vertex " + pattern.Names().Of(v) }
	return p.value((lists.Len()+1)/2, m.Duals)
}

// value takes the size of a full matching, and duals that may be nil.
func (p *program) value(fullSize int, duals *graph.Duals) (Valuation, error) {
	if p.goal != graph.Heaviest && len(p.matched) < fullSize {
		return Valuation{}, fmt.Errorf("the matching has %d edges, and this problem needs %d", len(p.matched), fullSize)
	}
	worth := Valuation{Value: sumOf(p.weights, p.matched), Size: len(p.matched)}
	if !p.weights.IsWhole() {
		worth.Tolerance = toleranceOf(p.weights, p.matched)
	}
	if duals == nil {
		return worth, nil
	}
	worth.Certified = true
	return worth, p.checkDuals(duals)
}

// assignedEntries checks that the rows have distinct neighbours. It returns the entries of those edges, and the columns' mates.
func assignedEntries(g *graph.WeightedBipartite, rowMate []int32) (entries []int, colMate []int32, err error) {
	rows, cols := g.Size()
	if len(rowMate) != rows {
		return nil, nil, fmt.Errorf("the matching is of a graph with %d rows, and the instance has %d", len(rowMate), rows)
	}
	colMate = slices.Repeat([]int32{graph.Free}, cols)
	for row, col := range rowMate {
		if col == graph.Free {
			continue
		}
		entry, isEdge := g.Entry(int32(row), col)
		if !isEdge {
			return nil, nil, fmt.Errorf("row %d is matched to column %d, and that is no edge", row+1, int(col)+1)
		}
		if colMate[col] != graph.Free {
			return nil, nil, fmt.Errorf("rows %d and %d are both matched to column %d", colMate[col]+1, row+1, col+1)
		}
		entries, colMate[col] = append(entries, entry), int32(row)
	}
	return entries, colMate, nil
}

var errAlwaysFeasible = errors.New("the answer says that there is no solution, but any matching is one")

func checkHall(g *graph.WeightedBipartite, goal graph.Goal, hall *graph.HallSet) (Valuation, error) {
	if goal == graph.Heaviest {
		return Valuation{}, errAlwaysFeasible
	}
	pattern := g.Pattern()
	rowNames, colNames := g.Names()
	own, other := side{pattern.Rows(), rowNames, "row", "rows"}, side{pattern.Cols(), colNames, "column", "columns"}
	set := hall.Rows
	if len(set) == 0 {
		set, own, other = hall.Cols, other, own
	}
	if own.Len() > other.Len() {
		return Valuation{}, fmt.Errorf("the Hall set has %s, and not all of those need to be matched", own.many)
	}
	if _, err := members(set, own.Len()); err != nil {
		return Valuation{}, err
	}
	var neighbors []int32
	for _, v := range set {
		neighbors = append(neighbors, own.Neighbors(v)...)
	}
	slices.Sort(neighbors)
	neighbors = slices.Compact(neighbors)
	switch {
	case len(neighbors) >= len(set):
		return Valuation{}, fmt.Errorf("the Hall set has %d %s, and they have %d neighbours", len(set), own.many, len(neighbors))
	case len(neighbors) == 0:
		return Valuation{Infeasible: own.list(set) + " can be matched to nothing"}, nil
	}
	return Valuation{Infeasible: own.list(set) + " can only be matched to " + other.list(neighbors)}, nil
}

func checkTutte(g *graph.Undirected, goal graph.Goal, tutte *graph.Barrier) (Valuation, error) {
	if goal == graph.Heaviest {
		return Valuation{}, errAlwaysFeasible
	}
	seen, err := members(tutte.Vertices, g.NumVertices())
	if err != nil {
		return Valuation{}, err
	}
	all, odd := side{g.Adjacency(), g.Names(), "vertex", "vertices"}, oddComponents(g.Adjacency(), seen)
	switch {
	case len(odd) <= len(tutte.Vertices):
		return Valuation{}, fmt.Errorf("the Tutte set has %d vertices, and leaves only %d odd components", len(tutte.Vertices), len(odd))
	case len(tutte.Vertices) == 0 && len(odd) == 1:
		return Valuation{Infeasible: "the component of " + all.list(odd) + " has an odd number of vertices"}, nil
	case len(tutte.Vertices) == 0:
		return Valuation{Infeasible: "the components of " + all.list(odd) + " each have an odd number of vertices"}, nil
	}
	const text = "without %s, there are %d components with an odd number of vertices, those of %s"
	return Valuation{Infeasible: fmt.Sprintf(text, all.list(tutte.Vertices), len(odd), all.list(odd))}, nil
}

// A side has the vertices of one kind, and the words for them.
type side struct {
	graph.Adjacency

	names     graph.Names
	one, many string
}

// list names some vertices, or the first of many.
func (s side) list(vertices []int32) string {
	const most = 10
	var names []string
	for _, v := range slices.Sorted(slices.Values(vertices))[:min(len(vertices), most)] {
		names = append(names, s.names.Of(v))
	}
	switch {
	case len(vertices) == 1:
		return s.one + " " + names[0]
	case len(vertices) > most:
		names = append(names, "…")
	}
	return fmt.Sprintf("the %d %s {%s}", len(vertices), s.many, strings.Join(names, ", "))
}
