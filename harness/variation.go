package harness

import "github.com/matchbench/matchbench/graph"

// A Variation is what is done at random to an instance after it is read or generated.
type Variation struct {
	// VertexWeights and EdgeWeights, unless they are nil, are drawn uniformly.
	VertexWeights *graph.Range `json:"vertex_weights,omitempty"`
	EdgeWeights   *graph.Range `json:"edge_weights,omitempty"`
	// Shuffle renumbers the vertices.
	Shuffle bool `json:"shuffle,omitempty"`
}

func (v Variation) weighs() bool { return v.VertexWeights != nil || v.EdgeWeights != nil }

// CanVary returns an error if the problem has no way to apply the variation.
func (c *Catalog) CanVary(v Variation) error { return c.engine.canVary(v) }

// Vary applies a variation, as the seed determines.
func (c *Catalog) Vary(instance Instance, v Variation, seed uint64) (Instance, error) {
	return c.engine.vary(instance, v, seed)
}

func (e *typedEngine[I, S]) canVary(v Variation) error {
	switch {
	case v.Shuffle && e.problem.Shuffle == nil:
		return e.cannot("shuffle instances")
	case v.weighs() && e.problem.Weigh == nil:
		return e.cannot("use weights")
	}
	return nil
}

func (e *typedEngine[I, S]) vary(instance Instance, v Variation, seed uint64) (Instance, error) {
	const shuffleStream, weightStream = -1, -2 // those of no generator and no step
	if err := e.canVary(v); err != nil {
		return nil, err
	}
	if v.weighs() {
		instance = e.problem.Weigh(instance.(I), v.VertexWeights, v.EdgeWeights, NewRand(seed, weightStream))
	}
	if v.Shuffle {
		instance = e.problem.Shuffle(instance.(I), NewRand(seed, shuffleStream))
	}
	return instance, nil
}
