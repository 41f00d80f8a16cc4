package hyper

import (
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/unionfind"
)

// crossWith improves the best packing by the regions in which another is better.
func (c *Component) crossWith(p *Packing) {
	crossed := NewPacking(c.System, c.cross(p.Edges(), c.best))
	crossed.MakeMaximal()
	c.Offer(crossed.Edges())
}

// cross returns a packing that is at least as good as two others. Together they fall into connected regions,
// and it takes the better one in each (the partition crossover of Whitley, Hains and Howe 2009).
func (s System) cross(a, b []int32) []int32 {
	regions := unionfind.New(s.NumVertices())
	for _, e := range slices.Concat(a, b) {
		for _, v := range s.Pins(e) {
			regions.Union(s.Pins(e)[0], v)
		}
	}
	regionOf := func(e int32) int32 { return regions.Find(s.Pins(e)[0]) }
	leadOfA := make([]int64, s.NumVertices())
	for _, e := range a {
		leadOfA[regionOf(e)] += s.Gain(e)
	}
	for _, e := range b {
		leadOfA[regionOf(e)] -= s.Gain(e)
	}
	fromA := slices.DeleteFunc(slices.Clone(a), func(e int32) bool { return leadOfA[regionOf(e)] < 0 })
	fromB := slices.DeleteFunc(slices.Clone(b), func(e int32) bool { return leadOfA[regionOf(e)] >= 0 })
	return append(fromA, fromB...)
}
