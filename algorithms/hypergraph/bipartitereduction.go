package hypergraph

import (
	"context"
	"slices"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/graph"
)

// BipartiteReduction matches the first part with the second, those pairs with the third,
// and so on, each time along the hyperedges that have survived (Panagiotas 2020, section
// 4.1.5). If weighted, each matching is one that the most hyperedges survive, by (4.1).
// It works on the vertices that m leaves free, and has no guarantee (Lemma 4.4).
func BipartiteReduction(ctx context.Context, h *graph.Hypergraph, m *graph.HyperMatching, weighted bool) error {
	p := newPacking(h, m.Edges)
	var surviving []int32
	for e := range int32(h.NumEdges()) {
		if p.Fits(e) {
			surviving = append(surviving, e)
		}
	}
	for part := 1; part < h.Parts(); part++ {
		// What has been matched so far goes by the name of its vertex in the first part.
		g, pairs, err := project(h, surviving, 0, part)
		if err != nil {
			return err
		}
		matching := graph.NewBipartiteMatching(g)
		if weighted && part+1 < h.Parts() { // In the last round every weight is 1.
			weights := make([]float64, g.NumEdges())
			for _, pair := range pairs {
				weights[g.Rows().Entry(pair.U, pair.V)]++
			}
			matching, err = bipartite.MaxWeight(ctx, g, weights)
		} else {
			_, err = bipartite.Maximum(ctx, g, matching, 1)
		}
		if err != nil {
			return err
		}
		from, _ := h.Part(part)
		surviving = slices.DeleteFunc(surviving, func(e int32) bool { return matching.RowMate[h.Pins(e)[0]] != h.Pins(e)[part]-from })
	}
	m.Edges = append(m.Edges, surviving...)
	return nil
}

// project returns the bipartite graph of two parts of the given hyperedges, and each one's edge in it.
func project(h *graph.Hypergraph, edges []int32, a, b int) (*graph.Bipartite, []graph.Edge, error) {
	firstRow, endRow := h.Part(a)
	firstCol, endCol := h.Part(b)
	pairs := make([]graph.Edge, len(edges))
	for i, e := range edges {
		pairs[i] = graph.Edge{U: h.Pins(e)[a] - firstRow, V: h.Pins(e)[b] - firstCol}
	}
	g, err := graph.NewBipartite(int(endRow-firstRow), int(endCol-firstCol), pairs)
	return g, pairs, err
}
