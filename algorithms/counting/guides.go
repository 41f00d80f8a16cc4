package counting

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/matchbench/matchbench/algorithms/internal/hungarian"
	"github.com/matchbench/matchbench/algorithms/internal/work"
)

// leastGuide keeps the messages from vanishing, so that every perfect matching can be drawn.
const leastGuide = 1e-50

// guides are positive weights in a range that floating point can work with. The zero value stands for weights of 1.
type guides struct {
	byEntry []float64
	// log10 is that of a perfect matching's weight over the product of its guides.
	log10 float64
	// isClamped says that some guides were raised to leastGuide. A matching with one of those weighs less than log10 says.
	isClamped bool
}

// guides scales the rows and columns by the duals of the heaviest assignment, whose entries become 1 and the largest.
// If the context ends, the scaling is less even, and just as true.
func (in *Instance) guides(ctx context.Context) guides {
	if !in.isWeighted() {
		return guides{}
	}
	lists, rows := in.g.Adjacency(), int32(in.rows)
	start, to := lists.Arrays()
	logs := hungarian.Lists[float64]{Start: start[:rows], End: start[1 : rows+1]}
	for entry, col := range to[:start[rows]] {
		logs.To = append(logs.To, col-rows)
		logs.Weights = append(logs.Weights, math.Log(in.weights.At(entry)))
	}
	solver := hungarian.New[float64](in.rows, in.rows, work.NewMeter(ctx))
	solver.Perfect(logs)
	scale := slices.Repeat([]float64{math.Inf(-1)}, lists.Len())
	for col := range rows {
		scale[rows+col] = solver.Price(col)
	}
	for row := range rows {
		for entry := start[row]; entry < start[row+1]; entry++ {
			scale[row] = max(scale[row], logs.Weights[entry]-scale[to[entry]])
		}
	}
	g := guides{byEntry: make([]float64, len(to)), log10: floats.Sum(scale) / math.Ln10}
	for entry, e := range lists.Entries() {
		scaled := math.Exp(math.Log(in.weights.At(entry)) - (scale[e.U] + scale[e.V]))
		g.byEntry[entry] = max(scaled, leastGuide)
		g.isClamped = g.isClamped || scaled < leastGuide
	}
	return g
}

func (g guides) at(entry int) float64 {
	if g.byEntry == nil {
		return 1
	}
	return g.byEntry[entry]
}
