package scan

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/matchbench/matchbench/graph"
)

// A Cost is the weight of a pair in a weighted matching problem. A whole number of up to 63 bits is in Whole, and any
// other number in Real, so two costs are equal if their fields are. An infinite cost forbids its pair.
type Cost struct {
	Whole int64
	Real  float64
}

// Forbidden is the cost of a pair that is no edge.
var Forbidden = Cost{Real: math.Inf(1)}

// ParseCost reads a number or an infinity. It refuses NaN, and a whole number in plain digits that needs more than 63 bits.
// A whole number is exact also where it has a point or an exponent, as NumPy writes it.
func ParseCost(field []byte) (Cost, error) {
	whole, isShort := shortInteger(field)
	if isShort {
		return Cost{Whole: whole}, nil
	}
	x, err := Real(field)
	switch {
	case err != nil:
		return Cost{}, err
	case math.IsNaN(x):
		return Cost{}, fmt.Errorf("%.40q is no weight: write a number, or inf to forbid the pair", field)
	case math.IsInf(x, 0) && bytes.ContainsAny(field, "iI"):
		return Cost{Real: x}, nil
	case math.Abs(x) > graph.MaxWeight:
		return Cost{}, fmt.Errorf("the weight %.40q is not between -1e100 and 1e100: write inf to forbid the pair", field)
	case x == math.Trunc(x) && math.Abs(x) >= 1<<53:
		return largeCost(field, x)
	}
	return CostOf(x), nil
}

// shortInteger reads a minus sign and up to 18 digits, which is how most costs are written.
func shortInteger(field []byte) (n int64, ok bool) {
	sign := int64(1)
	if len(field) > 0 && field[0] == '-' {
		sign, field = -1, field[1:]
	}
	if len(field) == 0 || len(field) > 18 {
		return 0, false
	}
	for _, c := range field {
		if c-'0' > 9 {
			return 0, false
		}
		n = 10*n + int64(c-'0')
	}
	return sign * n, true
}

// largeCost reads a number again whose last digits the nearest float64 may have lost.
func largeCost(field []byte, nearest float64) (Cost, error) {
	if math.Abs(nearest) <= 1<<63 {
		exact, ok := new(big.Rat).SetString(fortranExponent.Replace(string(field)))
		if ok && exact.IsInt() && exact.Num().BitLen() <= 63 {
			return Cost{Whole: exact.Num().Int64()}, nil
		}
	}
	if !bytes.ContainsAny(field, ".eEdD") {
		return Cost{}, fmt.Errorf("the whole weight %.40q needs more than 63 bits: scale the weights down, "+
			"or write inf to forbid the pair", field)
	}
	return CostOf(nearest), nil
}

// CostOf returns the cost that a float64 stands for.
func CostOf(x float64) Cost {
	if x == math.Trunc(x) && math.Abs(x) < 1<<63 {
		return Cost{Whole: int64(x)}
	}
	return Cost{Real: x}
}

// IsWhole reports whether the cost is in Whole.
func (c Cost) IsWhole() bool { return c.Real == 0 }

// Forbids reports whether the cost is infinite, with either sign.
func (c Cost) Forbids() bool { return math.IsInf(c.Real, 0) }

// Float returns the nearest float64.
func (c Cost) Float() float64 { return float64(c.Whole) + c.Real }

// Negated returns the cost with the other sign. A forbidden pair stays as it is.
func (c Cost) Negated() Cost {
	if c.Forbids() {
		return c
	}
	return Cost{-c.Whole, -c.Real}
}

// String returns the cost with all its digits.
func (c Cost) String() string {
	switch {
	case c.Forbids():
		return "inf"
	case c.IsWhole():
		return strconv.FormatInt(c.Whole, 10)
	}
	return strconv.FormatFloat(c.Real, 'g', -1, 64)
}
