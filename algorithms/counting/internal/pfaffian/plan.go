package pfaffian

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/elimination"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// A Plan is the order in which the vertices of a graph are eliminated.
type Plan struct {
	lists graph.Adjacency
	// steps has the tree of fronts in postorder, so the remains of a step's children are on top of a stack.
	steps []step
	// reference has the ends of each edge of a perfect matching, one after the other.
	reference []int32
}

// A step makes one front.
type step struct {
	own      []int32 // the vertices that become complete here
	boundary []int32
	children int
}

// New plans for a connected graph, given a perfect matching of it. It returns nil if the meter stops.
//
// It orders the matched pairs, and not the vertices. Then each front has pivots for all its own vertices,
// unless entries cancel, which under a Pfaffian orientation takes weights of both signs or an unlucky prime.
func New(lists graph.Adjacency, mate []int32, rng *rand.Rand, meter *work.Meter) *Plan {
	p := &Plan{lists: lists}
	pairOf := make([]int32, len(mate))
	for v, w := range mate {
		if int32(v) < w {
			pairOf[v] = int32(len(p.reference) / 2)
			pairOf[w] = pairOf[v]
			p.reference = append(p.reference, int32(v), w)
		}
	}
	var edges []graph.Edge
	for _, e := range lists.Entries() {
		if e.U < e.V {
			edges = append(edges, graph.Edge{U: pairOf[e.U], V: pairOf[e.V]})
		}
	}
	pairs, _ := graph.NewUndirected(len(mate)/2, edges) // It is smaller than a valid one.
	order := elimination.LeastDegree(pairs.Adjacency(), math.MaxInt, rng, meter)
	if order == nil {
		return nil
	}
	p.addSteps(elimination.NewTree(pairs.Adjacency(), order))
	return p
}

// addSteps gives a pair the front of its child wherever that needs no more vertices for it.
func (p *Plan) addSteps(tree *elimination.Tree) {
	children := make([][]int32, len(tree.Order))
	root := tree.Order[len(tree.Order)-1]
	for _, pair := range tree.Order[:len(tree.Order)-1] {
		children[tree.Parent[pair]] = append(children[tree.Parent[pair]], pair)
	}
	for waiting := []int32{root}; len(waiting) > 0; {
		top := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		var own []int32
		before := len(waiting)
		for pair := top; pair != elimination.None; {
			own = append(own, pair)
			width, sharer := len(tree.Separator(pair)), int32(elimination.None)
			for _, child := range children[pair] {
				if sharer == elimination.None && len(tree.Separator(child)) == width+1 {
					sharer = child
				} else {
					waiting = append(waiting, child)
				}
			}
			pair = sharer
		}
		p.steps = append(p.steps, step{p.verticesOf(own), p.verticesOf(tree.Separator(top)), len(waiting) - before})
	}
	slices.Reverse(p.steps)
}

func (p *Plan) verticesOf(pairs []int32) []int32 {
	vertices := make([]int32, 0, 2*len(pairs))
	for _, pair := range pairs {
		vertices = append(vertices, p.reference[2*pair:][:2]...)
	}
	return vertices
}

// These are times in nanoseconds or so.
const perPrime, perPivot, perEntry = 1e5, 600, 3

// LeastCost is a lower bound on [Plan.Cost] for a graph without a vertex of degree one, which takes no planning.
func LeastCost(vertices int) float64 {
	primes := max(float64(vertices)/4/primeBits, 1)
	return primes * (perPrime + perPivot*float64(vertices/2))
}

// Cost predicts the time of [Plan.Sum] on one thread, in nanoseconds or so. A bipartite graph takes a quarter of the products.
func (p *Plan) Cost(entries []Entry, bipartite bool) float64 {
	perProduct := 1.0
	if bipartite {
		perProduct /= 2
	}
	each := perPrime
	for _, s := range p.steps {
		before, after := float64(len(s.boundary)+len(s.own)), float64(len(s.boundary))
		each += perPivot*float64(len(s.own)/2) + perEntry*after*after/2 + perProduct*(before*before*before-after*after*after)/6
	}
	primes := float64(p.primesFor(entries))
	return primes * (each + 10*primes)
}
