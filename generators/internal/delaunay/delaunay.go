// Package delaunay triangulates points with whole coordinates, in exact arithmetic, so that every machine gets the same result.
// It inserts the points one by one, and flips the sides that are not Delaunay (Lawson 1977).
package delaunay

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// Side is the side of the square of the points. The test of a circle then fits into 128 bits.
const Side = 1 << 28

// A Point has coordinates from 0 to below Side.
type Point struct{ X, Y int32 }

// None is the neighbour across a side of the convex hull.
const None = -1

// A Triangle has three points counter-clockwise, and the triangle across from each.
type Triangle struct{ Corners, Neighbors [3]int32 }

// infinite is the corner of the triangles outside the hull, which each have one side of it.
const infinite = -1

type mesh struct {
	points    []Point
	triangles []Triangle
	unchecked []int32 // triangles whose first corner is the new point, and whose far side may need a flip
}

// Triangulate returns the triangles of the Delaunay triangulation. Of several points in one place, one is used.
// If all lie on a line, there is none. For random points it takes O(n log n) time.
func Triangulate(points []Point) []Triangle {
	m := &mesh{points: points}
	order := inStrips(points)
	if !m.start(order) {
		return nil
	}
	var near int32
	for _, p := range order {
		near = m.insert(p, near)
	}
	return m.finiteTriangles()
}

// inStrips orders the points so that each is near the one before: in rounds that grow, each in strips back and forth.
func inStrips(points []Point) []int32 {
	order, keys := make([]int32, len(points)), make([]int64, len(points))
	for from, to := 0, 16; from < len(points); from, to = to, 4*to {
		round := order[from:min(to, len(order))]
		strips := int64(math.Sqrt(float64(len(round)))/2) + 1
		for i := range round {
			p := points[from+i]
			strip, along := int64(p.Y)*strips/Side, int64(p.X)
			if strip%2 == 1 {
				along = Side - 1 - along
			}
			round[i], keys[from+i] = int32(from+i), strip*Side+along
		}
		slices.SortFunc(round, func(a, b int32) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), cmp.Compare(a, b)) })
	}
	return order
}

// turn is positive if three points lie counter-clockwise.
func (m *mesh) turn(a, b, c int32) int64 {
	p, q, r := m.points[a], m.points[b], m.points[c]
	return int64(q.X-p.X)*int64(r.Y-p.Y) - int64(q.Y-p.Y)*int64(r.X-p.X)
}

// start makes a first triangle and the three outside it, if there is one.
func (m *mesh) start(order []int32) bool {
	second := slices.IndexFunc(order, func(p int32) bool { return m.points[p] != m.points[order[0]] })
	if second < 0 {
		return false
	}
	a, b := order[0], order[second]
	third := slices.IndexFunc(order, func(p int32) bool { return m.turn(a, b, p) != 0 })
	if third < 0 {
		return false
	}
	c := order[third]
	if m.turn(a, b, c) < 0 {
		a, b = b, a
	}
	m.triangles = append(make([]Triangle, 0, 2*len(order)),
		Triangle{[3]int32{a, b, c}, [3]int32{1, 2, 3}},
		Triangle{[3]int32{infinite, c, b}, [3]int32{0, 3, 2}},
		Triangle{[3]int32{infinite, a, c}, [3]int32{0, 1, 3}},
		Triangle{[3]int32{infinite, b, a}, [3]int32{0, 2, 1}})
	return true
}

// locate walks to a triangle that has the point in it or on a side, or to one outside the hull that sees it.
func (m *mesh) locate(p, at int32) int32 {
	if corner := slices.Index(m.triangles[at].Corners[:], infinite); corner >= 0 {
		at = m.triangles[at].Neighbors[corner]
	}
walk:
	for !slices.Contains(m.triangles[at].Corners[:], infinite) {
		t := &m.triangles[at]
		for side, neighbor := range t.Neighbors {
			if m.turn(t.Corners[(side+1)%3], t.Corners[(side+2)%3], p) < 0 {
				at = neighbor
				continue walk
			}
		}
		break
	}
	return at
}

// insert splits a triangle into three, and returns one beside the point. If the point lies on a side, one of the three is
// flat, and the first flip removes it.
func (m *mesh) insert(p, near int32) int32 {
	at := m.locate(p, near)
	old := m.triangles[at]
	if slices.ContainsFunc(old.Corners[:], func(c int32) bool { return c != infinite && m.points[c] == m.points[p] }) {
		return at
	}
	parts := [3]int32{at, int32(len(m.triangles)), int32(len(m.triangles)) + 1}
	m.triangles = append(m.triangles, Triangle{}, Triangle{})
	for i, part := range parts {
		next, last := (i+1)%3, (i+2)%3
		m.triangles[part] = Triangle{
			[3]int32{p, old.Corners[next], old.Corners[last]},
			[3]int32{old.Neighbors[i], parts[next], parts[last]},
		}
		m.rejoin(old.Neighbors[i], at, part)
	}
	m.unchecked = append(m.unchecked, parts[:]...)
	for len(m.unchecked) > 0 {
		last := len(m.unchecked) - 1
		t := m.unchecked[last]
		m.unchecked = m.unchecked[:last]
		m.check(t)
	}
	return at
}

// rejoin gives a triangle another neighbour.
func (m *mesh) rejoin(t, before, after int32) {
	neighbors := &m.triangles[t].Neighbors
	neighbors[slices.Index(neighbors[:], before)] = after
}

// check flips the far side of a triangle at the new point, if that point is in the circle of the triangle beyond.
func (m *mesh) check(own int32) {
	t := m.triangles[own]
	beyond := t.Neighbors[0]
	u := m.triangles[beyond]
	i := slices.Index(u.Neighbors[:], own)
	p, a, b, far := t.Corners[0], t.Corners[1], t.Corners[2], u.Corners[i]
	if !m.inCircle(u.Corners, p) {
		return
	}
	besideA, besideB := u.Neighbors[(i+1)%3], u.Neighbors[(i+2)%3]
	m.triangles[own] = Triangle{[3]int32{p, a, far}, [3]int32{besideA, beyond, t.Neighbors[2]}}
	m.triangles[beyond] = Triangle{[3]int32{p, far, b}, [3]int32{besideB, t.Neighbors[1], own}}
	m.rejoin(besideA, beyond, own)
	m.rejoin(t.Neighbors[1], own, beyond)
	m.unchecked = append(m.unchecked, own, beyond)
}

// inCircle reports whether a point is strictly inside the circle through some corners.
// That of a triangle outside the hull is the open half-plane beyond its side, with the inside of the side.
func (m *mesh) inCircle(corners [3]int32, p int32) bool {
	var x, y [3]int64
	for i, corner := range corners {
		if corner != infinite {
			x[i], y[i] = int64(m.points[corner].X-m.points[p].X), int64(m.points[corner].Y-m.points[p].Y)
		}
	}
	if i := slices.Index(corners[:], infinite); i >= 0 {
		a, b := (i+1)%3, (i+2)%3
		turn := x[a]*y[b] - y[a]*x[b]
		return turn > 0 || turn == 0 && x[a]*x[b]+y[a]*y[b] < 0
	}
	var high, low uint64 // the determinant, in two's complement
	for i := range corners {
		a, b := (i+1)%3, (i+2)%3
		square, cross := uint64(x[i]*x[i]+y[i]*y[i]), x[a]*y[b]-y[a]*x[b]
		productHigh, productLow := bits.Mul64(square, uint64(cross))
		if cross < 0 {
			productHigh -= square
		}
		var carry uint64
		low, carry = bits.Add64(low, productLow, 0)
		high += productHigh + carry
	}
	return int64(high) > 0 || high == 0 && low > 0
}

func (m *mesh) finiteTriangles() []Triangle {
	numbers := make([]int32, len(m.triangles))
	kept := m.triangles[:0]
	for i, t := range m.triangles {
		numbers[i] = None
		if !slices.Contains(t.Corners[:], infinite) {
			numbers[i] = int32(len(kept))
			kept = append(kept, t)
		}
	}
	for i := range kept {
		for side, neighbor := range kept[i].Neighbors {
			kept[i].Neighbors[side] = numbers[neighbor]
		}
	}
	return kept
}
