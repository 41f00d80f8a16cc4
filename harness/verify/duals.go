package verify

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// A wide is a whole number of 128 bits. No sum of up to 2^63 numbers of 64 bits overflows it.
type wide struct {
	high int64
	low  uint64
}

func widen(x int64) wide { return wide{x >> 63, uint64(x)} }

func (a wide) plus(b wide) wide {
	low, carry := bits.Add64(a.low, b.low, 0)
	return wide{a.high + b.high + int64(carry), low}
}

func (a wide) shiftedLeft(n uint) wide { return wide{a.high<<n | int64(a.low>>(64-n)), a.low << n} }

func (a wide) isLess(b wide) bool { return a.high < b.high || a.high == b.high && a.low < b.low }

func (a wide) big() *big.Int {
	n := new(big.Int).Lsh(big.NewInt(a.high), 64)
	return n.Add(n, new(big.Int).SetUint64(a.low))
}

// A program is the linear program of a weighted matching, with a matching that was found valid.
type program struct {
	weights graph.Weights
	goal    graph.Goal
	// edges yields each edge's entry and its ends, numbered as the potentials are.
	edges    iter.Seq2[int, graph.Edge]
	vertices int
	// mustBeMatched is true of the vertices that every allowed matching has.
	mustBeMatched func(v int) bool
	name          func(v int32) string
	matched       []int
}

func (p *program) sign() int64 {
	if p.goal == graph.Cheapest {
		return -1
	}
	return 1
}

// checkDuals returns an error unless the duals are feasible, and bound the optimum to the matching's value.
func (p *program) checkDuals(d *graph.Duals) error {
	const finestWhole, widestReal = -60, 1020
	switch {
	case len(d.Potentials) != p.vertices:
		return fmt.Errorf("the certificate has %d potentials for %d vertices", len(d.Potentials), p.vertices)
	case p.weights.IsWhole() && (d.Exponent > 0 || d.Exponent < finestWhole), d.Exponent > widestReal, d.Exponent < -widestReal:
		return fmt.Errorf("the certificate's unit of 2^%d does not suit the weights", d.Exponent)
	case d.Offset == math.MinInt64, d.Offset != 0 && (p.goal == graph.Heaviest || !p.weights.IsWhole()):
		return errors.New("the certificate has an offset where none is allowed")
	}
	sets, err := newNest(d, p.vertices)
	if err != nil {
		return err
	}
	var potentials wide
	for v, potential := range d.Potentials {
		if potential < 0 && !p.mustBeMatched(v) {
			return fmt.Errorf("%s may stay free, and has a negative potential", p.name(int32(v)))
		}
		potentials = potentials.plus(widen(potential))
	}
	if err := p.checkCovered(d, sets); err != nil {
		return err
	}
	return p.checkGap(d, new(big.Int).Add(potentials.big(), sets.bound))
}

func (p *program) checkCovered(d *graph.Duals, sets *nest) error {
	sign, offset, scale := p.sign(), widen(-d.Offset), math.Ldexp(1, -d.Exponent)
	for entry, e := range p.edges {
		var gain wide
		if p.weights.IsWhole() {
			gain = widen(sign * p.weights.Whole[entry]).plus(offset).shiftedLeft(uint(-d.Exponent))
		} else {
			gain = unitsAtLeast(float64(sign)*p.weights.Real[entry], scale)
		}
		cover := widen(d.Potentials[e.U]).plus(widen(d.Potentials[e.V]))
		if cover.isLess(gain) && cover.plus(sets.valueAround(e.U, e.V)).isLess(gain) {
			return fmt.Errorf("the potentials do not cover the edge from %s to %s", p.name(e.U), p.name(e.V))
		}
	}
	return nil
}

// unitsAtLeast returns a whole number that is no less than x × scale, and the least such if it has at most 63 bits.
func unitsAtLeast(x, scale float64) wide {
	units := math.Ceil(x * scale)
	switch {
	case units >= 1<<63:
		return wide{high: math.MaxInt64}
	case units < -(1 << 63):
		return widen(math.MinInt64)
	case units == 0 && x > 0: // The product underflowed.
		return widen(1)
	}
	return widen(int64(units))
}

// checkGap compares the matching's gain with the bound, which is in the duals' units.
func (p *program) checkGap(d *graph.Duals, bound *big.Int) error {
	gap := new(big.Float).SetPrec(exactBits).SetInt(bound)
	gap.SetMantExp(gap, d.Exponent)
	total := sumOf(p.weights, p.matched)
	gap.Sub(gap, total.Mul(total, big.NewFloat(float64(p.sign()))))
	gap.Add(gap, new(big.Float).SetInt(new(big.Int).Mul(big.NewInt(d.Offset), big.NewInt(int64(len(p.matched))))))
	closes := gap.Cmp(big.NewFloat(1)) < 0 // The optimum of whole weights is whole.
	if !p.weights.IsWhole() {
		closes = gap.Cmp(big.NewFloat(toleranceOf(p.weights, p.matched))) <= 0
	}
	if !closes {
		return fmt.Errorf("the potentials leave room for a matching that is better by %.6g", gap)
	}
	return nil
}

// exactBits hold any sum of float64s without rounding.
const exactBits = 2200

func sumOf(weights graph.Weights, entries []int) *big.Float {
	sum := new(big.Float).SetPrec(exactBits)
	if weights.IsWhole() {
		var whole wide
		for _, entry := range entries {
			whole = whole.plus(widen(weights.Whole[entry]))
		}
		return sum.SetInt(whole.big())
	}
	var term big.Float
	for _, entry := range entries {
		sum.Add(sum, term.SetFloat64(weights.Real[entry]))
	}
	return sum
}

func toleranceOf(weights graph.Weights, entries []int) (tolerance float64) {
	for _, entry := range entries {
		tolerance += graph.Tolerance * math.Abs(weights.At(entry))
	}
	return tolerance
}

// A nest is the forest of the odd sets, cut into chains so that a common ancestor is found in logarithmic time.
type nest struct {
	sets      []graph.OddSet
	innermost []int32
	// head is the outermost set of each set's chain, and around is its value with those of all sets that hold it.
	head   []int32
	around []wide
	// bound is the most that a matching's edges can collect from the values.
	bound *big.Int
}

func newNest(d *graph.Duals, vertices int) (*nest, error) {
	count := len(d.OddSets)
	t := &nest{sets: d.OddSets, innermost: d.Innermost, head: make([]int32, count), around: make([]wide, count), bound: new(big.Int)}
	if count == 0 {
		return t, nil
	}
	isNoSet := func(set int32) bool { return set < graph.NoSet || int(set) >= count }
	if len(d.Innermost) != vertices || slices.ContainsFunc(d.Innermost, isNoSet) {
		return nil, errors.New("the certificate does not give every vertex one of its odd sets, or none")
	}
	size := make([]int64, count)
	for _, set := range d.Innermost {
		if set != graph.NoSet {
			size[set]++
		}
	}
	for i, set := range slices.Backward(d.OddSets) {
		if set.Value < 0 || set.Parent < graph.NoSet || int(set.Parent) >= i {
			return nil, fmt.Errorf("odd set %d of the certificate has a negative value, or stands before one that holds it", i+1)
		}
		if set.Parent != graph.NoSet {
			size[set.Parent] += size[i]
		}
		t.bound.Add(t.bound, new(big.Int).Mul(big.NewInt(set.Value), big.NewInt(size[i]/2)))
	}
	for i, set := range d.OddSets {
		t.head[i], t.around[i] = int32(i), widen(set.Value)
		if set.Parent == graph.NoSet {
			continue
		}
		t.around[i] = t.around[i].plus(t.around[set.Parent])
		if 2*size[i] > size[set.Parent] {
			t.head[i] = t.head[set.Parent]
		}
	}
	return t, nil
}

// valueAround returns the sum of the values of the sets that hold both vertices.
func (t *nest) valueAround(u, v int32) wide {
	if len(t.sets) == 0 {
		return wide{}
	}
	a, b := t.innermost[u], t.innermost[v]
	for a != graph.NoSet && b != graph.NoSet {
		switch {
		case t.head[a] == t.head[b]:
			return t.around[min(a, b)]
		case t.head[a] > t.head[b]: // A set stands after its ancestors, so this head is not one of b's.
			a = t.sets[t.head[a]].Parent
		default:
			b = t.sets[t.head[b]].Parent
		}
	}
	return wide{}
}
