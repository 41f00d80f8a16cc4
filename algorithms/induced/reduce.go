package induced

import "github.com/matchbench/matchbench/graph"

// A reduction is a graph with some edges taken, some ruled out, and the same optimum.
type reduction struct {
	lists  graph.Adjacency
	gain   []float64 // by entry; 0 for an edge that need not be matched
	live   []bool    // whether a vertex has an edge with a gain
	degree []int32   // in live neighbours
	usable []int32   // edges with a gain
	taken  *graph.Matching

	queue  []int32
	queued []bool
}

// smallDegree keeps the rules cheap: they look only at vertices with so few live neighbours.
const smallDegree = 12

// reduce applies two rules to an edge ux where u is joined to all of x's other neighbours:
//
//   - Any other edge at u blocks all that ux does, so it can go unless it gains more.
//   - If u's neighbours besides x form a clique, all edges that ux blocks also block each
//     other, so ux can be taken unless one of them gains more.
//
// Without weights, they solve forests.
func reduce(g *graph.Undirected) *reduction {
	n := g.NumVertices()
	r := &reduction{
		lists: g.Adjacency(), gain: make([]float64, 2*g.NumEdges()), live: make([]bool, n), degree: make([]int32, n),
		usable: make([]int32, n), taken: graph.NewMatching(g), queued: make([]bool, n),
	}
	for entry, e := range r.lists.Entries() {
		r.live[e.U], r.degree[e.U] = true, r.degree[e.U]+1
		if r.gain[entry] = max(gainOf(g, e), 0); r.gain[entry] > 0 {
			r.usable[e.U]++
		}
	}
	for v := range int32(n) {
		r.push(v)
	}
	for len(r.queue) > 0 {
		x := r.queue[0]
		r.queue, r.queued[x] = r.queue[1:], false
		if r.live[x] && r.usable[x] == 0 {
			r.remove(x)
		} else if r.live[x] {
			r.examine(x)
		}
	}
	return r
}

func (r *reduction) push(v int32) {
	if r.live[v] && !r.queued[v] && (r.degree[v] <= smallDegree || r.usable[v] == 0) {
		r.queue, r.queued[v] = append(r.queue, v), true
	}
}

// gains returns those of v's edges, in the order of its list.
func (r *reduction) gains(v int32) []float64 {
	start, _ := r.lists.Arrays()
	return r.gain[start[v]:start[v+1]]
}

func (r *reduction) ruleOut(u, v int32) {
	for _, e := range [2]graph.Edge{{U: u, V: v}, {U: v, V: u}} {
		r.gain[r.lists.Entry(e.U, e.V)] = 0
		r.usable[e.U]--
		r.push(e.U)
	}
}

func (r *reduction) remove(v int32) {
	r.live[v] = false
	for i, w := range r.lists.Neighbors(v) {
		if r.gains(v)[i] > 0 {
			r.ruleOut(v, w)
		}
		r.degree[w]--
		r.push(w)
	}
}

// others returns the live neighbours of v but one.
func (r *reduction) others(v, but int32, out []int32) []int32 {
	for _, w := range r.lists.Neighbors(v) {
		if r.live[w] && w != but {
			out = append(out, w)
		}
	}
	return out
}

func joinsAll(lists graph.Adjacency, v int32, others []int32) bool {
	for _, w := range others {
		if w != v && !lists.Has(v, w) {
			return false
		}
	}
	return true
}

// examine tries each edge at v, with v in the place of x and in that of u.
func (r *reduction) examine(v int32) {
	var buffer [smallDegree]int32
	around := r.others(v, v, buffer[:0])
	for _, w := range around {
		if r.live[v] && r.live[w] && joinsAll(r.lists, w, around) {
			r.apply(w, v)
		}
		var buffer [smallDegree]int32
		if r.live[v] && r.live[w] && r.degree[w] < r.degree[v] && joinsAll(r.lists, v, r.others(w, v, buffer[:0])) {
			r.apply(v, w)
		}
	}
}

func (r *reduction) apply(u, x int32) {
	gain := r.gain[r.lists.Entry(u, x)]
	if gain == 0 {
		return
	}
	for i, w := range r.lists.Neighbors(u) {
		if other := r.gains(u)[i]; w != x && 0 < other && other <= gain {
			r.ruleOut(u, w)
		}
	}
	if r.degree[u] > smallDegree {
		return
	}
	var buffer [smallDegree]int32
	around := r.others(u, x, buffer[:0])
	for _, w := range around {
		if !joinsAll(r.lists, w, around) {
			return
		}
		for _, other := range r.gains(w) {
			if other > gain {
				return
			}
		}
	}
	r.taken.Match(u, x)
	for _, w := range append(around, u, x) {
		r.remove(w)
	}
}
