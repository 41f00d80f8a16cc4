package harness

import "github.com/matchbench/matchbench/graph"

// A Variation is what is done to an instance after it is read or generated.
type Variation struct {
	// Drop lists the dimensions to leave out, from 1.
	Drop []int `json:"drop,omitempty"`
	// VertexWeights and EdgeWeights, unless they are nil, are drawn uniformly.
	VertexWeights *graph.Range `json:"vertex_weights,omitempty"`
	EdgeWeights   *graph.Range `json:"edge_weights,omitempty"`
	// LogAbs replaces each weight with the logarithm of its absolute value, and drops the edges of weight 0.
	LogAbs bool `json:"log_abs,omitempty"`
	// Shuffle renumbers the vertices.
	Shuffle bool `json:"shuffle,omitempty"`
}

// IsRandom reports whether the result depends on a seed.
func (v Variation) IsRandom() bool { return v.Shuffle || v.weighs() }

func (v Variation) weighs() bool { return v.VertexWeights != nil || v.EdgeWeights != nil }

// CanVary returns an error if the problem has no way to apply the variation.
func (c *Catalog) CanVary(v Variation) error { return c.engine.canVary(v) }

// Vary applies a variation, as the seed determines.
func (c *Catalog) Vary(instance Instance, v Variation, seed uint64) (Instance, error) {
	return c.engine.vary(instance, v, seed)
}

func (e *typedEngine[I, S]) canVary(v Variation) error {
	switch {
	case len(v.Drop) > 0 && e.problem.Drop == nil:
		return e.cannot("drop dimensions")
	case v.Shuffle && e.problem.Shuffle == nil:
		return e.cannot("shuffle instances")
	case v.weighs() && e.problem.Weigh == nil && e.problem.WeighEdges == nil:
		return e.cannot("use weights")
	case v.VertexWeights != nil && e.problem.Weigh == nil:
		return e.cannot("use weights on vertices")
	case v.LogAbs && e.problem.LogAbs == nil:
		return e.cannot("take logarithms of weights")
	}
	return nil
}

func (e *typedEngine[I, S]) vary(instance Instance, v Variation, seed uint64) (Instance, error) {
	const shuffleStream, weightStream = -1, -2 // those of no generator and no step
	if err := e.canVary(v); err != nil {
		return nil, err
	}
	if len(v.Drop) > 0 {
		smaller, err := e.problem.Drop(instance.(I), v.Drop)
		if err != nil {
			return nil, err
		}
		instance = smaller
	}
	if v.weighs() && e.problem.Weigh != nil {
		instance = e.problem.Weigh(instance.(I), v.VertexWeights, v.EdgeWeights, NewRand(seed, weightStream))
	} else if v.weighs() {
		instance = e.problem.WeighEdges(instance.(I), *v.EdgeWeights, NewRand(seed, weightStream))
	}
	if v.LogAbs {
		instance = e.problem.LogAbs(instance.(I))
	}
	if v.Shuffle {
		instance = e.problem.Shuffle(instance.(I), NewRand(seed, shuffleStream))
	}
	return instance, nil
}
