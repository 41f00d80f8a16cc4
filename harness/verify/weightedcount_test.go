package verify_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestWeightedPermanentsAreCertifiedOrRefused(t *testing.T) {
	signed := testkit.Must(graph.NewDense(2, 2, graph.Weights{Whole: []int64{1, -2, 3, 4}}))
	reals := testkit.Must(graph.NewDense(2, 2, graph.Weights{Real: []float64{0.5, 0, 1, 0.25}}))
	grid := testkit.Must(generators.BipartiteGrid(8, 8)).WithUnitWeights()
	for _, c := range []struct {
		g            *graph.WeightedBipartite
		answer, want string
	}{
		{signed, "-2", ""},
		{reals, "0.13±0.01", ""},
		{signed, "2", "the permanent is -2"},
		{signed, "10^0.3", "negative entries"},
		{reals, "0.13±0.001", "the permanent is 0.125"},
		{reals, "0.125±-1", "not negative"},
		{reals, "", "either a count or some samples"},
		{grid, "-12988816", "no entry is negative"},
		{grid, "12988817", "parity"},
		{grid, "1e30±1e20", "the rows' sums allow"},
	} {
		answer := testkit.Must(format.ReadWeightedCount(strings.NewReader(c.answer), "f"))
		certified, err := verify.WeightedPermanent(c.g, answer)
		if c.want != "" {
			testkit.WantError(t, err, c.want)
		} else if !certified || err != nil {
			t.Errorf("%s is not certified: %v", c.answer, err)
		}
	}
	infinite := &graph.WeightedCount{Value: big.NewFloat(math.Inf(1)), ErrorBound: big.NewFloat(0)}
	_, err := verify.WeightedPermanent(reals, infinite)
	testkit.WantError(t, err, "finite")
}
