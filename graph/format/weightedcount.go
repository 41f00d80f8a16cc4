package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/big"

	"github.com/matchbench/matchbench/graph"
)

// WriteWeightedCount writes a permanent or its estimates, as [WriteCount] writes a count. It writes a value with its error bound as
// VALUE±BOUND.
func WriteWeightedCount(w io.Writer, c *graph.WeightedCount) error {
	if c.Value == nil {
		return WriteCount(w, &c.Count)
	}
	value, bound := c.Decimal()
	_, err := fmt.Fprintf(w, "%s±%s\n", value, bound)
	return err
}

// ReadWeightedCount reads what [WriteWeightedCount] writes.
func ReadWeightedCount(r io.Reader, name string) (*graph.WeightedCount, error) {
	const shape = "the exact permanent in digits, VALUE±BOUND, or an estimate written as 10^X"
	c := &graph.WeightedCount{}
	return c, eachLine(r, name, 1, shape, func(fields [][]byte) error {
		value, bound, hasBound := bytes.Cut(fields[0], []byte("±"))
		if c.Value != nil || hasBound && (c.Exact != nil || c.Samples != nil) {
			return errors.New("a value with its bound stands alone")
		}
		if !hasBound {
			return addToCount(&c.Count, fields[0], shape)
		}
		c.Value, c.ErrorBound = longReal(value), longReal(bound)
		if c.Value == nil || c.ErrorBound == nil {
			return fmt.Errorf("a line is %s, and this one is %.40q", shape, fields[0])
		}
		return nil
	})
}

// longReal reads a decimal number that may be far beyond a float64. It returns nil if the text is none, or is absurdly far beyond.
func longReal(text []byte) *big.Float {
	const precision, mostBits = 128, 1 << 28
	x, _, err := big.ParseFloat(string(text), 10, precision, big.ToNearestEven)
	if err != nil || x.IsInf() || max(x.MantExp(nil), -x.MantExp(nil)) > mostBits {
		return nil
	}
	return x
}
