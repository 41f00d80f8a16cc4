// Package unionfind keeps disjoint sets of vertices, with union by size and path halving.
package unionfind

import "slices"

// Sets holds each vertex's parent, or at a root the negated size of its set.
type Sets []int32

// New returns n sets of one vertex each.
func New(n int) Sets { return slices.Repeat(Sets{-1}, n) }

// Find returns the root of v's set.
func (s Sets) Find(v int32) int32 {
	for s[v] >= 0 {
		if grandparent := s[s[v]]; grandparent >= 0 {
			s[v] = grandparent
		}
		v = s[v]
	}
	return v
}

// Union joins the sets of u and v, and returns the root of the result.
func (s Sets) Union(u, v int32) int32 {
	u, v = s.Find(u), s.Find(v)
	if u == v {
		return u
	}
	if s[u] > s[v] {
		u, v = v, u
	}
	s[u] += s[v]
	s[v] = u
	return u
}

// Reset makes v a set of its own. The caller must reset all of v's set.
func (s Sets) Reset(v int32) { s[v] = -1 }
