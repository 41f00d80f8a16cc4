package plan

import (
	"maps"
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

// Smaller returns the case that decides whether one is given up: that of the same
// pipeline on the next smaller instances, which the plan runs first. It reports false if there is none.
func (p *Plan) Smaller(position int) (int, bool) {
	smaller, ok := p.smaller[position/len(p.variants)]
	for ok && !p.points[smaller].takes(p.Cases[position].Pipeline) {
		smaller, ok = p.smaller[smaller]
	}
	return smaller*len(p.variants) + position%len(p.variants), ok
}

// orderForGivingUp links each point to the largest earlier one that differs only in a smaller value of the suite's parameter.
func (p *Plan) orderForGivingUp() error {
	key := p.Suite.GiveUp.Text
	if key == "" {
		return nil
	}
	p.smaller = map[int]int{}
	series, numeric := map[string][]int{}, map[string]bool{}
	size := func(i int) float64 {
		x, _ := p.points[i].params[key].Number()
		return x
	}
	for i, pt := range p.points {
		for name, value := range pt.params {
			if _, ok := value.Number(); ok {
				numeric[name] = true
			}
		}
		if _, ok := pt.params[key].Number(); !ok || pt.samples == 0 {
			continue
		}
		pt.params, pt.name = maps.Clone(pt.params), ""
		if delete(pt.params, key); pt.instance.Generator != nil {
			pt.name = pt.instance.Generator.Name
		}
		for _, earlier := range series[pt.identity()] {
			if best, found := p.smaller[i]; size(earlier) < size(i) && (!found || size(earlier) > size(best)) {
				p.smaller[i] = earlier
			}
		}
		series[pt.identity()] = append(series[pt.identity()], i)
	}
	if !numeric[key] {
		return p.Suite.GiveUp.Errorf("%w", nearest.Unknown("numeric parameter or label", key, slices.Sorted(maps.Keys(numeric))))
	}
	return nil
}
