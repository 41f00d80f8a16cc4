package bipartite

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite/internal/columngraph"
	"github.com/matchbench/matchbench/algorithms/internal/sample"
	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/algorithms/karpsipser"
	"github.com/matchbench/matchbench/graph"
)

// TwoOutOptions selects a variant of [TwoOutMC]. The zero value is the thesis's heuristic.
type TwoOutOptions struct {
	// Strict stops at the first row that cannot be placed, as Algorithm 2.1 does.
	Strict bool
	// Delay is Heuristic 1 of section 2.3.1.3: a tree first tries the rows that make no new tree.
	Delay bool
	// Online is Heuristic 2: a row chooses when its turn comes, and prefers columns that make no new tree.
	Online bool
}

// TwoOutStats describes a run of [TwoOutMC].
type TwoOutStats struct {
	// Marked counts the rows that are matched by a choice of their own.
	Marked int
	// Abandoned counts the trees that got no marked row. Each leaves one row free.
	Abandoned int
}

// TwoOutMC lets each row and column choose two neighbours, and matches along the
// choices by the Monte Carlo algorithm of Karp, Rinnooy Kan and Vohra (1994), in
// O(m + n log n) time (Panagiotas 2020, section 2.3.1). If the graph is complete,
// the matching is perfect with a probability that tends to 1.
//
// The columns' choices form a multigraph H₁ on the rows. They can serve all rows of
// a component with a cycle, and all but one of a tree. So one row of each tree is
// marked, to take a column of its own choice. That column is then checked, and
// leaves H₁, which may make another tree.
func TwoOutMC(
	ctx context.Context,
	g *graph.Bipartite,
	m *graph.BipartiteMatching,
	scaling Scaling,
	opts TwoOutOptions,
	rng *rand.Rand,
) (TwoOutStats, error) {
	t := twoOut{g: g, opts: opts, scaling: scaling.freeOnly(m), sampler: sample.Sampler{Rand: rng, Meter: work.NewMeter(ctx)}}
	t.colChoices = t.chooseAll(g.Cols(), m.ColMate, t.scaling.Rows)
	t.rowChoices = noChoices(g.Rows().Len())
	return t.match(ctx, m)
}

// A choice is two vertices; the same one twice if there is only one to choose; or none twice.
type choice = [2]int32

const none = columngraph.None

func noChoices(n int) []choice { return slices.Repeat([]choice{{none, none}}, n) }

func record(c *choice, w int32) {
	if c[1] = w; c[0] == none {
		c[0] = w
	}
}

type twoOut struct {
	g                      *graph.Bipartite
	opts                   TwoOutOptions
	scaling                Scaling
	sampler                sample.Sampler
	rowChoices, colChoices []choice

	h1    *columngraph.Graph
	trees *treeLists
	// H₂ is the multigraph of the marked rows' choices. Each of its components has
	// a checked column for each edge, and so at most one that is unchecked.
	h2              unionfind.Sets
	unchecked       []int32 // by the root of a component; or none
	marked, checked []bool
	classes         [3][]int32
}

func (t *twoOut) chooseAll(lists graph.Adjacency, mate []int32, factors []float64) []choice {
	choices := noChoices(lists.Len())
	t.sampler.Each(lists, mate, factors, 2, func(v, w int32) { record(&choices[v], w) })
	return choices
}

func (t *twoOut) match(ctx context.Context, m *graph.BipartiteMatching) (TwoOutStats, error) {
	rows, cols := len(t.rowChoices), len(t.colChoices)
	t.h2, t.unchecked, t.marked, t.checked = unionfind.New(cols), make([]int32, cols), make([]bool, rows), make([]bool, cols)
	for col := range t.unchecked {
		t.unchecked[col] = int32(col)
	}
	t.trees = newTreeLists(rows)
	t.h1 = columngraph.New(rows, t.colChoices, t.trees)
	for row, col := range m.RowMate {
		if col != graph.Free { // Nobody chose it, so it is a tree of its own, and needs nothing.
			t.trees.mark(t.h1.Tree(int32(row)), int32(row))
		}
	}
	var stats TwoOutStats
	for tree, ok := t.trees.next(); ok && !t.sampler.Meter.Stopped(); tree, ok = t.trees.next() {
		if t.settle(tree) {
			stats.Marked++
		} else if t.opts.Strict {
			break
		}
	}
	if err := t.sampler.Meter.Err(); err != nil {
		return stats, err
	}
	stats.Abandoned = t.trees.unmarked()
	kept, err := graph.NewBipartite(rows, cols, t.keptEdges())
	if err == nil {
		_, err = karpsipser.Bipartite(ctx, kept, m, karpsipser.Options{Rules: 1}, t.sampler.Rand)
	}
	return stats, err
}

// settle tries random rows of a tree, each at most twice, and reports whether it marked one.
func (t *twoOut) settle(tree int32) bool {
	for {
		row, delayed, ok := t.trees.draw(tree, t.sampler.Rand)
		if !ok {
			return false
		}
		if t.rowChoices[row][0] == none {
			t.choose(row)
		}
		c := t.rowChoices[row]
		if c[0] != none && t.worth(c[1]) > t.worth(c[0]) {
			c[0], c[1] = c[1], c[0]
		}
		switch {
		case c[0] != none && t.worth(c[0]) == makesTree && t.opts.Delay && !delayed:
			t.trees.delay(tree, row)
		case c[0] != none && t.worth(c[0]) != useless:
			t.place(tree, row, c)
			return true
		case t.opts.Strict:
			return false
		}
	}
}

// What a column is worth to a row depends on the unchecked column of its component in H₂.
const (
	useless   = iota // there is none
	makesTree        // its deletion from H₁ makes a tree
	inCore
)

func (t *twoOut) worth(col int32) int {
	switch y := t.unchecked[t.h2.Find(col)]; {
	case y == none:
		return useless
	case t.h1.InCore(y):
		return inCore
	}
	return makesTree
}

// choose makes a row's choices. They are drawn only when they are needed, which
// without Online gives what drawing them all beforehand would.
func (t *twoOut) choose(row int32) {
	list := t.g.Rows().Neighbors(row)
	classes := [3][]int32{inCore: list}
	if t.opts.Online {
		for i := range classes {
			classes[i] = t.classes[i][:0]
		}
		for _, col := range list {
			worth := t.worth(col)
			classes[worth] = append(classes[worth], col)
		}
		t.classes = classes
		t.sampler.Meter.Add(len(list))
	}
	wanted := 2
	for _, class := range slices.Backward(classes[:]) {
		for _, col := range t.sampler.Draw(class, t.scaling.Cols, wanted) {
			record(&t.rowChoices[row], col)
			wanted--
		}
	}
}

// place marks a row, adds its edge to H₂, and checks the unchecked column of its first choice's component.
func (t *twoOut) place(tree, row int32, c choice) {
	a, b := t.h2.Find(c[0]), t.h2.Find(c[1])
	y := t.unchecked[a]
	t.unchecked[a] = none
	t.unchecked[t.h2.Union(a, b)] = t.unchecked[b]
	t.marked[row], t.checked[y] = true, true
	t.trees.mark(tree, row)
	t.h1.Delete(y)
}

// keptEdges returns the choices that join marked rows to checked columns, or unchecked columns to unmarked rows.
func (t *twoOut) keptEdges() []graph.Edge {
	edges := make([]graph.Edge, 0, 2*len(t.colChoices))
	for col, c := range t.colChoices {
		for _, row := range c {
			if row != none && !t.checked[col] && !t.marked[row] {
				edges = append(edges, graph.Edge{U: row, V: int32(col)})
			}
		}
	}
	for row, c := range t.rowChoices {
		for _, col := range c {
			if t.marked[row] && t.checked[col] {
				edges = append(edges, graph.Edge{U: int32(row), V: col})
			}
		}
	}
	return edges
}
