package acyclic

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A cycle lists its vertices in order.
type cycle = []int32

// eachCycle calls f with every cycle of the graph, once, until the meter stops. The slice is f's only for the call.
func eachCycle(lists graph.Adjacency, meter *work.Meter, f func(cycle)) {
	onPath := make([]bool, lists.Len())
	for first := range int32(lists.Len()) { // the smallest vertex of the cycle
		path, tried := cycle{first}, []int{0}
		for len(path) > 0 && !meter.Stopped() {
			top := len(path) - 1
			list := lists.Neighbors(path[top])
			if tried[top] == len(list) {
				onPath[path[top]], path, tried = false, path[:top], tried[:top]
				continue
			}
			w := list[tried[top]]
			if tried[top]++; w == first && top >= 2 && path[1] < path[top] {
				meter.Add(len(path))
				f(path)
			} else if w > first && !onPath[w] {
				onPath[w], path, tried = true, append(path, w), append(tried, 0)
			}
		}
	}
}

// backEdgeCycles is Algorithm 2 of Çelebi (2022): a depth-first search of the chosen
// vertices, which gives a cycle for each edge that leads back into its path.
func backEdgeCycles(lists graph.Adjacency, chosen []bool) (cycles []cycle) {
	const unseen, done = -1, -2
	depth := slices.Repeat([]int{unseen}, lists.Len())
	for root := range int32(lists.Len()) {
		if !chosen[root] || depth[root] != unseen {
			continue
		}
		path, tried := cycle{root}, []int{0}
		for depth[root] = 0; len(path) > 0; {
			top := len(path) - 1
			list := lists.Neighbors(path[top])
			if tried[top] == len(list) {
				depth[path[top]], path, tried = done, path[:top], tried[:top]
				continue
			}
			w := list[tried[top]]
			if tried[top]++; chosen[w] && depth[w] == unseen {
				depth[w], path, tried = len(path), append(path, w), append(tried, 0)
			} else if depth[w] >= 0 && top-depth[w] >= 2 {
				cycles = append(cycles, slices.Clone(path[depth[w]:]))
			}
		}
	}
	return cycles
}

// shortestCycles returns, for each edge between chosen vertices, the vertices of a shortest cycle through it.
// Each set comes once.
func shortestCycles(lists graph.Adjacency, chosen []bool) (cycles [][]int32) {
	from := slices.Repeat([]int32{graph.Free}, lists.Len())
	for _, e := range lists.Entries() {
		if e.U > e.V || !chosen[e.U] || !chosen[e.V] {
			continue
		}
		queue := []int32{e.U}
		from[e.U] = e.U
		for i := 0; i < len(queue) && from[e.V] == graph.Free; i++ {
			for _, w := range lists.Neighbors(queue[i]) {
				if chosen[w] && from[w] == graph.Free && (i > 0 || w != e.V) {
					from[w], queue = queue[i], append(queue, w)
				}
			}
		}
		if from[e.V] != graph.Free {
			found := []int32{e.U}
			for v := e.V; v != e.U; v = from[v] {
				found = append(found, v)
			}
			slices.Sort(found)
			cycles = append(cycles, found)
		}
		for _, v := range queue {
			from[v] = graph.Free
		}
	}
	slices.SortFunc(cycles, slices.Compare)
	return slices.CompactFunc(cycles, slices.Equal)
}
