package graph

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/internal/huge"
)

// Weights has a number for each entry of a graph's lists. They are in Whole if all are whole numbers, which
// keeps them exact to 63 bits, and otherwise in Real. A graph's constructor moves whole numbers from Real to Whole.
type Weights struct {
	Whole []int64
	Real  []float64
}

// Len returns the number of weights.
func (w Weights) Len() int { return len(w.Whole) + len(w.Real) }

// IsWhole reports whether the weights are in Whole.
func (w Weights) IsWhole() bool { return len(w.Real) == 0 }

// At returns the weight of an entry. A whole number of more than 53 bits is rounded.
func (w Weights) At(entry int) float64 {
	if w.IsWhole() {
		return float64(w.Whole[entry])
	}
	return w.Real[entry]
}

// Append appends the weight of an entry to a text, with all its digits.
func (w Weights) Append(text []byte, entry int) []byte {
	if w.IsWhole() {
		return strconv.AppendInt(text, w.Whole[entry], 10)
	}
	return strconv.AppendFloat(text, w.Real[entry], 'g', -1, 64)
}

// checked returns weights that are fit for a graph with so many entries.
func (w Weights) checked(entries int) (Weights, error) {
	isOutOfRange := func(x float64) bool { return math.IsNaN(x) || math.Abs(x) > MaxWeight }
	needsReal := func(x float64) bool { return x != math.Trunc(x) || math.Abs(x) >= 1<<63 }
	switch {
	case len(w.Whole) > 0 && len(w.Real) > 0:
		return w, errors.New("the weights are either whole or real")
	case w.Len() != entries:
		return w, errors.New("the weights do not fit the graph")
	case slices.Contains(w.Whole, math.MinInt64):
		return w, errors.New("a weight is below -(2^63-1)")
	case slices.ContainsFunc(w.Real, isOutOfRange):
		return w, errors.New("a weight is not a number between -1e100 and 1e100")
	case !w.IsWhole() && !slices.ContainsFunc(w.Real, needsReal):
		return Weights{Whole: converted[int64](w.Real)}, nil
	}
	return w, nil
}

func (w Weights) areEqual(a, b int) bool {
	if w.IsWhole() {
		return w.Whole[a] == w.Whole[b]
	}
	return w.Real[a] == w.Real[b]
}

// blank returns as many weights of the same kind, which are all 0.
func (w Weights) blank() Weights {
	if w.IsWhole() {
		return Weights{Whole: huge.Make[int64](len(w.Whole))}
	}
	return Weights{Real: huge.Make[float64](len(w.Real))}
}

// take sets the weight of an entry to one of other weights of the same kind.
func (w Weights) take(entry int, source Weights, from int) {
	if w.IsWhole() {
		w.Whole[entry] = source.Whole[from]
	} else {
		w.Real[entry] = source.Real[from]
	}
}

func (w Weights) checksum(sum uint32) uint32 { return checksum(checksum(sum, w.Whole), w.Real) }

func (r Range) draw(rng *rand.Rand) int64 { return int64(r.From + rng.IntN(r.To-r.From+1)) }

// logarithms returns the natural logarithms of the absolute values that are not 0.
func (w Weights) logarithms() Weights {
	logs := make([]float64, 0, w.Len())
	for entry := range w.Len() {
		if w.At(entry) != 0 {
			logs = append(logs, math.Log(math.Abs(w.At(entry))))
		}
	}
	return Weights{Real: logs}
}
