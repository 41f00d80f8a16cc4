package graph

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// A WeightedCount is the permanent of a matrix with values, or estimates of it. It has one of Exact, Value and Samples.
// Exact may be negative. The witness is a matching of the matrix's [WeightedBipartite.Support].
type WeightedCount struct {
	Count[BipartiteMatching]
	// Value is for a matrix of reals, whose permanent is at most ErrorBound away from it.
	Value, ErrorBound *big.Float
}

// Support returns the graph of the entries that are not 0.
func (g *WeightedBipartite) Support() *Bipartite {
	lists := g.listsOf(func(entry int) bool { return g.weights.At(entry) != 0 })
	return &Bipartite{lists, lists.transpose(g.cols), g.rowNames, g.colNames}
}

// Decimal writes the value with 17 digits. The bound has 3, and also covers the rounding of both.
func (c *WeightedCount) Decimal() (value, errorBound string) {
	bound := new(big.Float).Abs(c.Value)
	bound.Mul(bound, big.NewFloat(1e-16))
	bound.Add(bound, c.ErrorBound)
	bound.Mul(bound, big.NewFloat(1.01))
	return scientific(c.Value, 17), scientific(bound, 3)
}

// scientific first divides by a power of ten, since Text takes quadratic time in the exponent.
func scientific(x *big.Float, digits int) string {
	const precision = 128
	shift := int(float64(x.MantExp(nil)) * math.Ln2 / math.Ln10)
	scale, _, _ := big.ParseFloat("1e"+strconv.Itoa(shift), 10, precision, big.ToNearestEven) // It is about as large as x.
	mantissa, rest, _ := strings.Cut(scale.Quo(x, scale).Text('e', digits-1), "e")
	exponent, _ := strconv.Atoi(rest)
	return mantissa + "e" + strconv.Itoa(shift+exponent)
}
