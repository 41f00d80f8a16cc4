// Package twins counts the perfect matchings of a dense graph exactly, by dynamic programming over classes of twins.
//
// Two vertices are twins if they have the same neighbours apart from each other. It then matters only how many of a class
// are unmatched, and not which. A state has that number for each class, and goes on by matching a vertex of its first class that has one.
// So a complete graph has one state for each edge of a matching, and 30 vertices without any twins have about a million.
package twins

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/index"
	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/graph"
)

// stateBits is the room in a state for the numbers of all classes.
const stateBits = 64

// A Plan is the classes of a graph, in the order of their first vertices.
type Plan struct {
	classes  []class
	vertices int
	rows     int32
}

type class struct {
	first int32
	size  int
	// A state has the number of the class's unmatched vertices in the bits of mask, from shift on.
	shift int
	mask  uint64
	// partners has the classes, from this one on, whose vertices are joined to those of this one.
	partners []*class
}

func (c *class) unmatched(state uint64) uint64 { return state >> c.shift & c.mask }

// New plans for a connected graph, or returns nil if it has too many classes. In a bipartite graph,
// the vertices below rows are one side; in any other, rows is their number.
func New(lists graph.Adjacency, rows int) *Plan {
	p := &Plan{vertices: lists.Len(), rows: int32(rows)}
	joinedWithin := map[int]bool{}
	for v := range int32(lists.Len()) {
		i := slices.IndexFunc(p.classes, func(c class) bool { return areTwins(lists, c.first, v) })
		switch {
		case i >= 0:
			p.classes[i].size++
			joinedWithin[i] = lists.Has(p.classes[i].first, v)
		case len(p.classes) == stateBits:
			return nil
		default:
			p.classes = append(p.classes, class{first: v, size: 1})
		}
	}
	shift := 0
	for i := range p.classes {
		c := &p.classes[i]
		width := bits.Len(uint(c.size))
		c.shift, c.mask = shift, 1<<width-1
		shift += width
		for j := i; j < len(p.classes); j++ {
			if j == i && joinedWithin[i] || lists.Has(c.first, p.classes[j].first) {
				c.partners = append(c.partners, &p.classes[j])
			}
		}
	}
	if shift > stateBits {
		return nil
	}
	return p
}

func areTwins(lists graph.Adjacency, u, v int32) bool {
	if lists.Degree(u) != lists.Degree(v) {
		return false
	}
	others := lists.Neighbors(v)
	for _, w := range lists.Neighbors(u) {
		if w == v {
			continue
		}
		if others[0] == u {
			others = others[1:]
		}
		if others[0] != w {
			return false
		}
		others = others[1:]
	}
	return true
}

// Cost bounds the time of Count, in nanoseconds or so, and the states that it holds at once.
func (p *Plan) Cost() (cost, states float64) {
	const perMove, perWord = 40, 3
	words := float64(p.vertices) * math.Log2(float64(p.vertices)) / 4 / 64 // of a count halfway
	isBipartite := int(p.rows) < p.vertices
	layers := make([]float64, p.vertices/2+1)
	// ways has, for each number, the ways in which so many can be matched among the later classes that may be partners.
	ways, before := []float64{1}, p.vertices
	for _, c := range slices.Backward(p.classes) {
		before -= c.size
		for matched := before; matched < before+c.size && c.first < p.rows; matched++ {
			// Each later vertex that is matched has one of these as its mate.
			for later := matched % 2; later <= min(matched, len(ways)-1); later += 2 {
				if !isBipartite || later == matched {
					layers[(matched+later)/2] += ways[later]
					cost += ways[later] * float64(len(c.partners)) * (perMove + perWord*words)
				}
			}
		}
		if !isBipartite || c.first >= p.rows {
			ways = withClass(ways, c.size)
		}
	}
	return cost, 2 * slices.Max(layers)
}

// withClass multiplies a polynomial by 1 + x + … + x^size.
func withClass(ways []float64, size int) []float64 {
	product := make([]float64, len(ways)+size)
	for i, w := range ways {
		for j := range size + 1 {
			product[i+j] += w
		}
	}
	return product
}

// A layer has the states with equally many matched vertices, and the ways to reach each.
type layer struct {
	states index.Index[uint64]
	ways   []big.Int // Those beyond the states keep their memory for the next use.
}

func (l *layer) add(state uint64, ways *big.Int) {
	i, isNew := l.states.Add(state, index.Hash(state))
	if i == len(l.ways) {
		l.ways = append(l.ways, big.Int{})
	}
	if isNew {
		l.ways[i].Set(ways)
	} else {
		l.ways[i].Add(&l.ways[i], ways)
	}
}

// Count carries out the plan for a graph that has a perfect matching. It returns nil if the meter stops.
func (p *Plan) Count(meter *work.Meter) *big.Int {
	all := uint64(0)
	for _, c := range p.classes {
		all |= uint64(c.size) << c.shift
	}
	current, next := new(layer), new(layer)
	current.states.Reset(1)
	current.add(all, big.NewInt(1))
	for range p.vertices / 2 {
		next.states.Reset(len(current.states.Keys))
		p.advance(current, next, meter)
		if meter.Err() != nil {
			return nil
		}
		current, next = next, current
	}
	return &current.ways[0]
}

// advance matches one more pair.
func (p *Plan) advance(from, to *layer, meter *work.Meter) {
	var multiple, factor big.Int
	for i, state := range from.states.Keys {
		first := 0
		for p.classes[first].unmatched(state) == 0 {
			first++
		}
		c := &p.classes[first]
		state -= 1 << c.shift
		for _, partner := range c.partners {
			switch choices := partner.unmatched(state); choices {
			case 0:
			case 1:
				to.add(state-1<<partner.shift, &from.ways[i])
			default:
				to.add(state-1<<partner.shift, multiple.Mul(&from.ways[i], factor.SetUint64(choices)))
			}
		}
		meter.Add(8 * len(c.partners))
		if meter.Stopped() {
			return
		}
	}
}
