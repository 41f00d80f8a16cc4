package scan

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph"
)

// Count reads a whole number from 0. MATLAB and NumPy write indices in
// forms such as 1.2000000e+01, so those pass too.
func Count(field []byte) (int, bool) {
	const maxDigits = 18
	n := 0
	for i, c := range field {
		if c-'0' > 9 || i >= maxDigits {
			x, err := Real(field)
			return int(x), err == nil && x >= 0 && x < 1e18 && x == math.Trunc(x)
		}
		n = 10*n + int(c-'0')
	}
	return n, true
}

// Counts returns the fields as whole numbers, or nil.
func Counts(fields [][]byte) []int {
	numbers := make([]int, len(fields))
	for i, field := range fields {
		n, ok := Count(field)
		if !ok {
			return nil
		}
		numbers[i] = n
	}
	return numbers
}

// Real reads a number, also with Fortran's exponent letter D. One too small
// for a float64 becomes the smallest there is, so that it stays an edge.
func Real(field []byte) (float64, error) {
	x, err := strconv.ParseFloat(string(field), 64)
	if errors.Is(err, strconv.ErrSyntax) {
		x, err = strconv.ParseFloat(fortranExponent.Replace(string(field)), 64)
	}
	if errors.Is(err, strconv.ErrSyntax) {
		if bytes.ContainsRune(field, ',') {
			return 0, fmt.Errorf("%.40q is not a number: write a decimal point and no thousands separator", field)
		}
		return 0, fmt.Errorf("%.40q is not a number", field)
	}
	if x == 0 {
		if first := bytes.IndexAny(field, "123456789eEdD"); first >= 0 && field[first] <= '9' {
			return math.Copysign(math.SmallestNonzeroFloat64, x), nil
		}
	}
	return x, nil
}

var fortranExponent = strings.NewReplacer("D", "e", "d", "e")

// Integer reads a whole number as the nearest float64 and what that leaves
// over, so that 64-bit entries cancel only if they really are opposite.
func Integer(field []byte) (rounded, rest float64, err error) {
	rounded, err = Real(field)
	if err != nil {
		return 0, 0, err
	}
	if rounded != math.Trunc(rounded) || math.IsInf(rounded, 0) {
		return 0, 0, fmt.Errorf("%.40q is not an integer, which the header promises", field)
	}
	if math.Abs(rounded) >= 1<<53 {
		if exact, ok := new(big.Int).SetString(string(field), 10); ok {
			near, _ := big.NewFloat(rounded).Int(nil)
			rest, _ = exact.Sub(exact, near).Float64()
		}
	}
	return rounded, rest, nil
}

// Weight reads a number that is finite and small enough to be summed.
func Weight(field []byte) (float64, error) {
	weight, err := Real(field)
	if err == nil && (math.IsNaN(weight) || math.Abs(weight) > graph.MaxWeight) {
		err = fmt.Errorf("the weight %.40q is not between -1e100 and 1e100", field)
	}
	return weight, err
}
