package cmd

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
)

func addVariationFlags(c *cobra.Command, variation *harness.Variation) {
	c.Flags().BoolVar(&variation.Shuffle, "shuffle", false, "renumber the vertices at random")
	c.Flags().BoolVar(&variation.LogAbs, "log-abs", false, "take the logarithms of the weights' absolute values, and drop the zeros")
	c.Flags().Func("vertex-weights", "give the vertices random whole weights in `FROM:TO`", parseRange(&variation.VertexWeights))
	c.Flags().Func("edge-weights", "give the edges random whole weights in `FROM:TO`", parseRange(&variation.EdgeWeights))
}

func parseRange(target **graph.Range) func(string) error {
	return func(text string) error {
		from, to, _ := strings.Cut(text, ":")
		low, lowErr := strconv.ParseInt(from, 10, 53)
		high, highErr := strconv.ParseInt(to, 10, 53)
		if lowErr != nil || highErr != nil || low > high {
			return errors.New("a range is two whole numbers, the smaller first, such as 1:10")
		}
		*target = &graph.Range{From: int(low), To: int(high)}
		return nil
	}
}
