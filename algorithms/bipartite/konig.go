package bipartite

import "github.com/matchbench/matchbench/graph"

// KonigCover returns a vertex cover of the size of m, or nil if m is not maximum.
// It takes the columns that alternating paths reach from the free rows, and the
// matched rows that they do not reach (König 1931), in linear time.
func KonigCover(g *graph.Bipartite, m *graph.BipartiteMatching) *graph.Cover {
	cover := &graph.Cover{}
	reached := make([]bool, len(m.ColMate))
	queue := freeRows(g, m)
	for i := 0; i < len(queue); i++ {
		for _, col := range g.Rows().Neighbors(queue[i]) {
			if reached[col] {
				continue
			}
			if m.ColMate[col] == graph.Free {
				return nil
			}
			reached[col] = true
			cover.Cols = append(cover.Cols, col)
			queue = append(queue, m.ColMate[col])
		}
	}
	cover.Rows = make([]int32, 0, max(m.Size()-len(cover.Cols), 0))
	for col, row := range m.ColMate {
		if row != graph.Free && !reached[col] {
			cover.Rows = append(cover.Rows, row)
		}
	}
	return cover
}
