package contraction

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// moveCost is the time of one try at a rotation, in the unit of Cost.
const moveCost = 400

// Improved returns a cheaper plan, or this one. It anneals with rotations of the tree (Kalachev, Panteleev
// and Yung 2021) in rounds of doubling length. It stops before that costs more than a share of the
// count itself or of what the caller can afford, and when the count stays far beyond the latter.
func (p *Plan) Improved(affordable float64, rng *rand.Rand, meter *work.Meter) *Plan {
	const share, fairTry, farBeyond = 0.1, 128, 1000
	best := p
	least, _ := p.Cost()
	for sweeps := 8; !meter.Stopped(); sweeps *= 2 {
		if float64(sweeps*len(p.nodes)/2)*moveCost > share*min(affordable, least) || sweeps > fairTry && least > farBeyond*affordable {
			break
		}
		trial := *best
		trial.nodes = slices.Clone(best.nodes)
		for i := range trial.nodes {
			trial.nodes[i].boundary = slices.Clone(trial.nodes[i].boundary)
		}
		trial.anneal(sweeps, rng, meter)
		if cost, _ := trial.Cost(); cost < least {
			best, least = &trial, cost
		}
	}
	return best
}

func (p *Plan) anneal(sweeps int, rng *rand.Rand, meter *work.Meter) {
	const hot, cold = 0.5, 0.03
	var buffers [2][]int32
	for sweep := range sweeps {
		temperature := hot * math.Pow(cold/hot, float64(sweep)/float64(sweeps-1))
		for i := range p.nodes {
			if meter.Add(16); meter.Stopped() {
				return
			}
			if p.nodes[i].left >= 0 {
				p.tryRotation(&p.nodes[i], temperature, &buffers, rng)
			}
		}
	}
}

// tryRotation turns ((a, b), c) into ((a, c), b), which changes no other node.
// It goes by the ratio of the two nodes' costs before and after.
func (p *Plan) tryRotation(parent *node, temperature float64, buffers *[2][]int32, rng *rand.Rand) {
	coins := rng.Uint32()
	inner, c := parent.left, parent.right
	if p.nodes[inner].left < 0 || coins&1 == 1 && p.nodes[c].left >= 0 {
		inner, c = c, inner
	}
	a, b := p.nodes[inner].left, p.nodes[inner].right
	if a < 0 {
		return
	}
	if coins&2 == 2 {
		a, b = b, a
	}
	outside, sibling := rising(parent.boundary), rising(p.nodes[b].boundary)
	lower := p.join(&p.nodes[a], &p.nodes[c], buffers[0], func(v int32) bool { return outside.has(v) || sibling.has(v) })
	outside = parent.boundary
	upper := p.join(&lower, &p.nodes[b], buffers[1], outside.has)
	buffers[0], buffers[1] = lower.boundary, upper.boundary
	ratio := (lower.cost + upper.cost) / (p.nodes[inner].cost + parent.cost)
	if ratio > 1 && math.Log(ratio) > temperature*rng.ExpFloat64() {
		return
	}
	lower.left, lower.right, buffers[0] = a, c, p.nodes[inner].boundary
	p.nodes[inner] = lower
	parent.left, parent.right, parent.cost = inner, b, upper.cost
}

// rising is a sorted list that is asked about rising numbers.
type rising []int32

func (r *rising) has(v int32) bool {
	for len(*r) > 0 && (*r)[0] < v {
		*r = (*r)[1:]
	}
	return len(*r) > 0 && (*r)[0] == v
}
