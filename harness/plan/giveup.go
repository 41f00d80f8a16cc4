package plan

import (
	"fmt"
	"maps"
	"slices"

	"github.com/matchbench/matchbench/internal/nearest"
)

// Smaller returns the case that decides whether a case is given up: the case of the same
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
	sizes := make([]float64, len(p.points))
	for i, pt := range p.points {
		params := pt.params()
		for name, value := range params {
			if _, ok := value.Number(); ok {
				numeric[name] = true
			}
		}
		size, ok := params[key].Number()
		if !ok || pt.samples == 0 {
			continue
		}
		sizes[i] = size
		delete(params, key)
		family := fmt.Sprint(params, pt.instance().variation(), pt.standIn)
		if pt.grid != nil {
			family += pt.grid.spec.Name
		}
		for _, earlier := range series[family] {
			if best, found := p.smaller[i]; sizes[earlier] < size && (!found || sizes[earlier] > sizes[best]) {
				p.smaller[i] = earlier
			}
		}
		series[family] = append(series[family], i)
	}
	if !numeric[key] {
		return p.Suite.GiveUp.Errorf("%w", nearest.Unknown("numeric parameter or label", key, slices.Sorted(maps.Keys(numeric))))
	}
	return nil
}
