package problem

import (
	"fmt"
	"io"
	"math"
	"math/big"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/estimate"
)

// Permanent is the number of perfect matchings of a bipartite graph with equal sides.
var Permanent = &harness.Problem[*graph.Bipartite, graph.Count[graph.BipartiteMatching]]{
	Name:          "permanent",
	Doc:           "The permanent of the 0/1 pattern of a square matrix: the number of its perfect matchings.",
	Counts:        true,
	Reference:     "exact",
	Metrics:       countMetrics,
	Check:         checkCount(verify.Permanent),
	Read:          warningOfValues(readSquare),
	Describe:      describeBipartite,
	Write:         format.WriteBipartite,
	WriteSolution: writeCount[*graph.Bipartite, graph.BipartiteMatching],
	ReadSolution:  readCount[*graph.Bipartite, graph.BipartiteMatching],
	Split:         format.Split,
	Shuffle:       (*graph.Bipartite).Shuffled,
}

// PerfectMatchings is the number of them in an undirected graph.
var PerfectMatchings = &harness.Problem[*graph.Undirected, graph.Count[graph.Matching]]{
	Name:          "perfect-matchings",
	Doc:           "The number of perfect matchings of an undirected graph.",
	Counts:        true,
	Reference:     "exact",
	Metrics:       countMetrics,
	Check:         checkCount(verify.PerfectMatchings),
	Read:          warningOfValues(General.Read),
	Describe:      describeUndirected,
	Write:         format.WriteUndirected,
	WriteSolution: writeCount[*graph.Undirected, graph.Matching],
	ReadSolution:  readCount[*graph.Undirected, graph.Matching],
	Split:         format.Split,
	Shuffle:       (*graph.Undirected).Shuffled,
}

var countMetrics = []harness.Metric{
	{Name: "samples", Doc: "estimates behind the mean"},
	{Name: "relative_std", Doc: "their standard deviation over their mean"},
	{Name: "effective_samples", Doc: "the square of their sum over the sum of their squares"},
	{Name: "log10_low", Doc: "the lower end of the 95% interval, unless a few samples carry the mean"},
	{Name: "log10_high", Doc: "its upper end"},
}

type matching interface {
	graph.BipartiteMatching | graph.Matching
}

// Square returns an error that wraps [harness.ErrUnsuitable], unless g has as many rows as columns.
func Square(g *graph.Bipartite) error { return square(g.Rows().Len(), g.Cols().Len()) }

func square(rows, cols int) error {
	if rows != cols {
		return fmt.Errorf("%w: the problem needs a square matrix, and this one is %d×%d", harness.ErrUnsuitable, rows, cols)
	}
	return nil
}

func readSquare(r io.Reader, name string) (*graph.Bipartite, error) {
	g, err := format.ReadBipartite(r, name)
	if err == nil && Square(g) != nil {
		return nil, &format.Error{File: name, Err: Square(g)}
	}
	return g, err
}

// warningOfValues makes a reader warn if it leaves values out, since a user may well expect them to weigh the count.
func warningOfValues[G harness.Instance](read func(io.Reader, string) (G, error)) func(io.Reader, string) (G, error) {
	return func(r io.Reader, name string) (G, error) {
		g, err := read(r, name)
		if file, ok := r.(*reading.File); ok && file.Report.ValuesIgnored {
			file.Report.Warnf("the values are ignored: this problem counts perfect matchings, " +
				"so each entry that is not zero counts as 1; weighted-permanent uses the values of a matrix")
		}
		return g, err
	}
}

// checkCount takes no statistic on trust: it computes them all from the samples.
func checkCount[G harness.Instance, M matching](
	check func(G, *graph.Count[M]) (bool, error),
) func(G, *graph.Count[M]) (harness.Checked, error) {
	return func(g G, c *graph.Count[M]) (harness.Checked, error) {
		certified, err := check(g, c)
		if err != nil {
			return harness.Checked{}, err
		}
		return checkedCount(c, certified), nil
	}
}

func checkedCount[M matching](c *graph.Count[M], certified bool) harness.Checked {
	if c.Exact == nil {
		return checkedEstimate(c.Samples, c.Rough)
	}
	count := &harness.Count{Exact: c.Exact.String()}
	if c.Exact.Sign() != 0 {
		count.Log10 = new(estimate.Log10(new(big.Int).Abs(c.Exact)))
	}
	return harness.Checked{Count: count, Certified: certified}
}

func checkedEstimate(samples []float64, isRough bool) harness.Checked {
	const mostKept = 2000
	s := estimate.Summarize(samples)
	checked := harness.Checked{Count: &harness.Count{}, Warning: s.Warning(), Metrics: map[string]float64{"samples": float64(len(samples))}}
	if math.IsInf(s.Log10, -1) {
		return checked
	}
	checked.Count.Log10 = &s.Log10
	if isRough {
		checked.Metrics["samples"] = 0
		checked.Warning = "there was no time for a single sample, so this is only an approximation, perhaps many orders of magnitude off"
		return checked
	}
	checked.Metrics["effective_samples"] = s.Effective
	if len(samples) > 1 {
		checked.Metrics["relative_std"] = s.RelativeStd
	}
	if s.HasInterval() {
		low, high := s.Interval()
		checked.Count.Low, checked.Count.High = &low, &high
		checked.Metrics["log10_low"], checked.Metrics["log10_high"] = low, high
	}
	for _, x := range samples[:min(len(samples), mostKept)] {
		if !math.IsInf(x, 0) {
			checked.Count.Samples = append(checked.Count.Samples, math.Round(x*1e4)/1e4)
		}
	}
	return checked
}

func writeCount[G harness.Instance, M matching](w io.Writer, _ G, c *graph.Count[M]) error {
	return format.WriteCount(w, c)
}

func readCount[G harness.Instance, M matching](r io.Reader, name string, _ G) (*graph.Count[M], error) {
	return format.ReadCount[M](r, name)
}
