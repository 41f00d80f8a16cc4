package counting

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/matchbench/matchbench/algorithms/internal/support"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

// A Method is a way to count a block exactly.
type Method string

// These are the exact methods. Cheapest chooses, for each block, the one that is predicted to take the least time.
const (
	Cheapest Method = "cheapest"
	// Formula evaluates the closed formula for a rectangular grid without weights.
	Formula Method = "grid-formula"
	// Glynn takes time n·2^n, for a matrix of up to 44 rows.
	Glynn Method = "glynn"
	// Twins is dynamic programming for a dense graph without weights. The graph must be small, or have few different neighbourhoods.
	Twins Method = "twins"
	// Pfaffian takes time n^2.5 or so, for a planar graph.
	Pfaffian Method = "pfaffian"
	// Contraction is dynamic programming, in time and memory exponential in the width of the graph.
	Contraction Method = "contraction"
)

// Effort limits an exact count.
type Effort struct {
	// Seconds is the most time on one thread, as predicted from the graph: the same on every machine.
	Seconds float64
	// States is the size of the largest table, as predicted. A state takes 100 to 200 bytes.
	States  float64
	Threads int
}

// Costs are in nanoseconds or so.
const (
	second = 1e9
	// A negligible cost is not charged, so that no number of tiny blocks exhausts the effort.
	negligible = 1e5
)

// Exact drops the edges that are in no perfect matching of the adjacency matrix, and multiplies the counts
// of the blocks that remain. The error wraps [harness.ErrUnsuitable] if one of them is beyond the method or the effort.
func (in *Instance) Exact(ctx context.Context, method Method, effort Effort, rng *rand.Rand) (*big.Int, error) {
	answer, err := in.exact(ctx, method, effort, rng)
	return answer.Exact, err
}

func (in *Instance) exact(ctx context.Context, method Method, effort Effort, rng *rand.Rand) (graph.WeightedCount, error) {
	s := in.schedule(ctx, method, effort, rng)
	if len(s.open) == 0 {
		s.countPlanned(ctx, math.Inf(1), effort.Threads)
	}
	switch {
	case len(s.open) == 0:
		return product(s.factors).answer(), nil
	case ctx.Err() != nil:
		return graph.WeightedCount{}, ctx.Err()
	case in.hasNegativeWeight():
		return graph.WeightedCount{}, s.refusal(method, effort, remedyWithNegatives)
	}
	return graph.WeightedCount{}, s.refusal(method, effort, "allow more, or estimate with auto")
}

const remedyWithNegatives = "allow more, since a matrix with negative entries cannot be estimated"

// A schedule is the progress of counting an instance block by block.
type schedule struct {
	filtered *support.Graph
	factors  []factor // of the forced edges, and of the blocks that are counted
	planned  []plannedBlock
	open     []int32 // the vertices of the blocks that are given up
}

type plannedBlock struct {
	vertices []int32
	way      *way
}

func (in *Instance) newSchedule(ctx context.Context) *schedule {
	filtered := in.filtered(ctx, support.Blocks)
	return &schedule{filtered: filtered, factors: in.forcedFactors(filtered)}
}

// schedule counts the tiny blocks, and plans the others while the effort lasts, the largest first.
func (in *Instance) schedule(ctx context.Context, method Method, effort Effort, rng *rand.Rand) *schedule {
	s := in.newSchedule(ctx)
	blocks := s.filtered.Components()
	slices.SortStableFunc(blocks, func(a, b []int32) int { return len(b) - len(a) })
	left, patience := effort.Seconds*second, 1.0
	for _, vertices := range blocks {
		var found *way
		if ctx.Err() == nil {
			limits := planLimits{cost: max(left, negligible), states: effort.States, patience: patience, rng: rng}
			found = in.part(s.filtered, vertices).cheapestWay(ctx, method, limits)
		}
		switch {
		case found == nil:
			s.open = append(s.open, vertices...)
			patience /= 2
		case found.cost <= negligible:
			s.count(ctx, plannedBlock{vertices, found}, 1)
		default:
			s.planned = append(s.planned, plannedBlock{vertices, found})
			left -= found.cost
		}
	}
	return s
}

// countPlanned counts the cheapest of the planned blocks within a budget, and gives up the others.
func (s *schedule) countPlanned(ctx context.Context, budget float64, threads int) {
	slices.SortStableFunc(s.planned, func(a, b plannedBlock) int { return cmp.Compare(a.way.cost, b.way.cost) })
	for _, block := range s.planned {
		budget -= block.way.cost
		if budget < 0 || ctx.Err() != nil {
			s.open = append(s.open, block.vertices...)
		} else {
			s.count(ctx, block, threads)
		}
	}
	s.planned = nil
}

// count gives a block up if the context ends first.
func (s *schedule) count(ctx context.Context, block plannedBlock, threads int) {
	counted, err := block.way.count(ctx, threads)
	if err != nil {
		s.open = append(s.open, block.vertices...)
		return
	}
	s.factors = append(s.factors, counted)
}

func (s *schedule) refusal(method Method, effort Effort, remedy string) error {
	return fmt.Errorf("%w: %d vertices are in blocks that are beyond the %s method, or beyond %.4g s and %v states: %s",
		harness.ErrUnsuitable, len(s.open), method, effort.Seconds, effort.States, remedy)
}
