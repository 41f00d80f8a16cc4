package counting

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/graph"
)

// gridSides returns those of a connected graph that is a square lattice with two rows or more, however it is numbered.
func gridSides(g *graph.Undirected) (width, height int, ok bool) {
	lists := g.Adjacency()
	var corners []int32
	for v := range int32(lists.Len()) {
		if lists.Degree(v) == 2 {
			corners = append(corners, v)
		}
	}
	if len(corners) != 4 {
		return 0, 0, false
	}
	// The distances from two corners of one side give each vertex its place.
	near := distances(lists, corners[0])
	other := slices.MinFunc(corners[1:], func(u, v int32) int { return near[u] - near[v] })
	far := distances(lists, other)
	width = near[other] + 1
	if height = lists.Len() / width; width*height != lists.Len() || g.NumEdges() != 2*width*height-width-height {
		return 0, 0, false
	}
	x := func(v int32) int { return (near[v] - far[v] + width - 1) / 2 }
	y := func(v int32) int { return near[v] - x(v) }
	taken := make([]bool, lists.Len())
	for v := range int32(lists.Len()) {
		if y(v) < 0 || y(v) >= height || taken[y(v)*width+x(v)] {
			return 0, 0, false
		}
		taken[y(v)*width+x(v)] = true
	}
	for _, e := range lists.Entries() {
		if dx, dy := x(e.U)-x(e.V), y(e.U)-y(e.V); dx*dx+dy*dy != 1 {
			return 0, 0, false
		}
	}
	return width, height, true
}

func distances(lists graph.Adjacency, root int32) []int {
	distance := slices.Repeat([]int{-1}, lists.Len())
	distance[root] = 0
	for queue := []int32{root}; len(queue) > 0; queue = queue[1:] {
		for _, w := range lists.Neighbors(queue[0]) {
			if distance[w] < 0 {
				distance[w], queue = distance[queue[0]]+1, append(queue, w)
			}
		}
	}
	return distance
}

// gridCount evaluates the formula of Kasteleyn (1961) and of Temperley and Fisher (1961), for a grid of even order.
// For an even width m, it is the product over j ≤ m/2 of a Fibonacci polynomial at 2cos(jπ/(m+1)).
// The precision leaves room for the whole count, whose bits are fewer than half the vertices, and for all rounding.
func gridCount(ctx context.Context, width, height int) (*big.Int, error) {
	width, height = evenSideFirst(width, height)
	a := gridArithmetic(width, height)
	first := a.twoCos(width)
	count, previous, x := a.of(1), a.of(2), first
	for range width / 2 {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		count.Mul(count, a.lucas(x, 1, height+1))
		previous, x = x, a.plus(a.times(first, x), -1, previous)
	}
	rounded, _ := count.Add(count, a.of(0.5)).Int(nil)
	return rounded, nil
}

// evenSideFirst puts the shorter side first if both are even.
func evenSideFirst(width, height int) (even, other int) {
	if width%2 == 1 || height%2 == 0 && height < width {
		return height, width
	}
	return width, height
}

// gridCost predicts the time of gridCount, which goes into long products by Karatsuba's method.
func gridCost(width, height int) float64 {
	const productsPerBit, secantSteps = 4, 10
	width, height = evenSideFirst(width, height)
	products := productsPerBit * (width/2*bits.Len(uint(height)) + secantSteps*bits.Len(uint(width)))
	return float64(products) * (400 + 4*math.Pow(float64(gridArithmetic(width, height))/64, math.Log2(3)))
}

func gridArithmetic(width, height int) arithmetic { return arithmetic(width*height/2 + 256) }

// arithmetic is that of so many bits.
type arithmetic uint

func (a arithmetic) of(x float64) *big.Float { return big.NewFloat(x).SetPrec(uint(a)) }

func (a arithmetic) times(x, y *big.Float) *big.Float { return a.of(0).Mul(x, y) }

func (a arithmetic) plus(x *big.Float, sign float64, y *big.Float) *big.Float {
	if sign < 0 {
		return a.of(0).Sub(x, y)
	}
	return a.of(0).Add(x, y)
}

// lucas returns U(n), where U(0) = 0, U(1) = 1 and U(k+1) = x·U(k) + sign·U(k−1), by doubling k.
func (a arithmetic) lucas(x *big.Float, sign float64, n int) *big.Float {
	u, next := a.of(0), a.of(1)
	for bit := bits.Len(uint(n)) - 1; bit >= 0; bit-- {
		u, next = a.times(u, a.plus(a.plus(next, 1, next), -1, a.times(x, u))), a.plus(a.times(next, next), sign, a.times(u, u))
		if n>>bit&1 == 1 {
			u, next = next, a.plus(a.times(x, next), sign, u)
		}
	}
	return u
}

// twoCos returns 2cos(π/(m+1)), a root of a Chebyshev polynomial, by the secant method from its float64.
func (a arithmetic) twoCos(m int) *big.Float {
	rough := 2 * math.Cos(math.Pi/float64(m+1))
	x, y := a.of(rough-1e-14), a.of(rough)
	for atX := a.lucas(x, -1, m+1); ; {
		atY := a.lucas(y, -1, m+1)
		step := a.times(atY, a.plus(y, -1, x))
		step.Quo(step, a.plus(atY, -1, atX))
		if x, y, atX = y, a.plus(y, -1, step), atY; step.Sign() == 0 || step.MantExp(nil) < 64-int(a) {
			return y
		}
	}
}
