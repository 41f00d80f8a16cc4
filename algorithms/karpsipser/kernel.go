package karpsipser

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A Kernel is a bipartite graph reduced until no rule applies.
type Kernel struct {
	// Graph has the remaining vertices, renumbered, and none of degree zero.
	Graph *graph.Bipartite
	Stats Stats

	original   *graph.Bipartite
	reducer    *reducer
	rows, cols []int32 // the reducer's name for each vertex of Graph
}

// NewKernel applies the rules to g, and makes no random decision.
func NewKernel(ctx context.Context, g *graph.Bipartite, opts Options) (*Kernel, error) {
	r := newReducer(ctx, bipartiteView(g), joinMates(graph.NewBipartiteMatching(g)), opts)
	if !r.reduce() {
		return nil, r.meter.Err()
	}
	k := &Kernel{original: g, reducer: r}
	number := make([]int32, r.n)
	edges := 0
	for v, at := range r.at {
		if at.degree > 0 && int32(v) < r.split {
			k.rows = append(k.rows, int32(v))
			edges += int(at.degree)
		} else if at.degree > 0 {
			number[v] = int32(len(k.cols))
			k.cols = append(k.cols, int32(v))
		}
	}
	start, to := make([]int32, len(k.rows)+1), make([]int32, 0, edges)
	for i, row := range k.rows {
		r.scratch = r.links(row, r.scratch)
		for _, l := range r.scratch {
			to = append(to, number[l.now])
		}
		slices.Sort(to[start[i]:])
		start[i+1] = int32(len(to))
	}
	k.Stats, _ = r.result()
	r.index, r.components = nil, nil // Only the reductions needed these.
	var err error
	k.Graph, err = graph.BipartiteFromRows(len(k.cols), start, to)
	return k, err
}

// Recover turns a matching of the kernel into one of the original graph, with an
// edge more for each rule applied. It is maximum if m is, but has no cover.
func (k *Kernel) Recover(m *graph.BipartiteMatching) *graph.BipartiteMatching {
	r := k.reducer
	mate := slices.Clone(r.mate)
	for row, col := range m.RowMate {
		if col == graph.Free {
			continue
		}
		edge := arc{k.rows[row], k.cols[col]}
		if r.at[edge.from].parent != unmerged || r.at[edge.to].parent != unmerged {
			// A pair that is no edge of the kernel is none of the original either,
			// and is left as it is for the verifier to find.
			r.scratch = r.links(edge.from, r.scratch)
			if i := slices.IndexFunc(r.scratch, func(l link) bool { return l.now == edge.to }); i >= 0 {
				edge = r.scratch[i].arc
			}
		}
		mate[edge.from], mate[edge.to] = edge.to, edge.from
	}
	r.twins.recover(mate)
	whole := graph.NewBipartiteMatching(k.original)
	splitMates(mate, whole)
	return whole
}
