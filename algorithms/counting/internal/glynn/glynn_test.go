package glynn

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/matchbench/matchbench/algorithms/internal/work"
	"github.com/matchbench/matchbench/internal/testkit"
)

func randomRows(n int, density float64, rng *rand.Rand) [][]int32 {
	rows := make([][]int32, n)
	for i := range rows {
		for col := range int32(n) {
			if rng.Float64() < density {
				rows[i] = append(rows[i], col)
			}
		}
	}
	return rows
}

// bySubsets counts the ways to give each set of columns to the first rows.
func bySubsets(rows [][]int32) int64 {
	ways := map[int]int64{0: 1}
	for _, row := range rows {
		next := map[int]int64{}
		for set, count := range ways {
			for _, col := range row {
				if set>>col&1 == 0 {
					next[set|1<<col] += count
				}
			}
		}
		ways = next
	}
	return ways[1<<len(rows)-1]
}

var kernels = map[string]factorFunc{"portable": portableFactor, "fastest": fastestFactor()}

func TestBothKernelsAgreeWithACountBySubsets(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 15; n++ {
		for _, density := range []float64{0.3, 0.7, 1} {
			rows := randomRows(n, density, rng)
			want := bySubsets(rows)
			for name, kernel := range kernels {
				if got := testkit.Must(newMatrix(rows).permanent(t.Context(), 2, kernel)); got.Cmp(big.NewInt(want)) != 0 {
					t.Errorf("%s gives %v for %v, want %d", name, got, rows, want)
				}
			}
		}
	}
}

// No test can sum all the terms of a large matrix. Its first blocks have the largest ones.
func TestTheTermsOfLargeMatricesDoNotOverflow(t *testing.T) {
	const blocks = 4
	rng := rand.New(rand.NewPCG(1, 2))
	for n := 24; n <= MaxRows; n++ {
		for _, density := range []float64{0.75, 1} {
			rows := randomRows(n, density, rng)
			want := new(big.Int)
			for signs := range blocks * lanes {
				want.Add(want, termOf(rows, signs))
			}
			for name, kernel := range kernels {
				total := newMatrix(rows).sum(0, blocks, kernel, work.NewMeter(t.Context()))
				if got := new(big.Int).Sub(total[0].big(), total[1].big()); got.Cmp(want) != 0 {
					t.Errorf("%s on %d rows of density %v: %v, want %v", name, n, density, got, want)
				}
			}
		}
	}
}

// termOf takes a bit for each row that has the sign −1.
func termOf(rows [][]int32, signs int) *big.Int {
	term, sums := big.NewInt(1), make([]int64, len(rows))
	for i, row := range rows {
		sign := int64(1 - 2*(signs>>i&1))
		term.Mul(term, big.NewInt(sign))
		for _, col := range row {
			sums[col] += sign
		}
	}
	for _, sum := range sums {
		term.Mul(term, big.NewInt(sum))
	}
	return term
}

func BenchmarkPermanent(b *testing.B) {
	for name, density := range map[string]float64{"half": 0.5, "full": 1} {
		m := newMatrix(randomRows(26, density, rand.New(rand.NewPCG(1, 2))))
		for kernelName, kernel := range kernels {
			b.Run(name+"/"+kernelName, func(b *testing.B) {
				for b.Loop() {
					testkit.Must(m.permanent(b.Context(), 1, kernel))
				}
			})
		}
	}
}
