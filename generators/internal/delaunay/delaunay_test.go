package delaunay

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// isInside compares distances from the centre of a triangle's circle, in fractions.
func isInside(a, b, c, p Point) bool {
	whole := func(x int64) *big.Rat { return big.NewRat(x, 1) }
	bx, by, cx, cy := int64(b.X-a.X), int64(b.Y-a.Y), int64(c.X-a.X), int64(c.Y-a.Y)
	combine := func(u, v, w, x int64) *big.Rat {
		first, second := new(big.Rat).Mul(whole(u), whole(v)), new(big.Rat).Mul(whole(w), whole(x))
		return first.Sub(first, second).Quo(first, whole(2*(bx*cy-by*cx)))
	}
	centreX, centreY := combine(cy, bx*bx+by*by, by, cx*cx+cy*cy), combine(bx, cx*cx+cy*cy, cx, bx*bx+by*by)
	squared := func(x, y int32) *big.Rat {
		dx, dy := new(big.Rat).Sub(whole(int64(x)), centreX), new(big.Rat).Sub(whole(int64(y)), centreY)
		return dx.Mul(dx, dx).Add(dx, dy.Mul(dy, dy))
	}
	return squared(p.X-a.X, p.Y-a.Y).Cmp(squared(0, 0)) < 0
}

// On a coarse lattice, many points share a place, a line or a circle.
func TestNoCircleHasAPointInIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 150 {
		places := []int32{4, 8, Side}[trial%3]
		points, distinct := make([]Point, 8+rng.IntN(20)), map[Point]bool{}
		for i := range points {
			points[i] = Point{rng.Int32N(places) * (Side / places), rng.Int32N(places) * (Side / places)}
			distinct[points[i]] = true
		}
		triangles, hull := Triangulate(points), 0
		for i, triangle := range triangles {
			a, b, c := points[triangle.Corners[0]], points[triangle.Corners[1]], points[triangle.Corners[2]]
			if slices.ContainsFunc(points, func(p Point) bool { return isInside(a, b, c, p) }) {
				t.Fatalf("%v: the circle of %v is not empty", points, triangle)
			}
			for _, neighbor := range triangle.Neighbors {
				if neighbor == None {
					hull++
				} else if !slices.Contains(triangles[neighbor].Neighbors[:], int32(i)) {
					t.Fatalf("%v: %v is not its neighbour's neighbour", points, triangle)
				}
			}
		}
		if want := 2*len(distinct) - 2 - hull; len(triangles) != want {
			t.Fatalf("%v has %d triangles, and by Euler's formula %d", points, len(triangles), want)
		}
	}
}
