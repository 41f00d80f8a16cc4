package birkhoff

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var (
	catalog = testkit.Must(testkit.Must(harness.NewRegistry(Steps()...)).Problem("birkhoff"))
	methods = []string{"birkhoff", "greedy", "greedy+", "greedy-r", "auto", "greedy ties=mend", "greedy-r ties=mend"}
)

func smallSum(t *testing.T, rt *rapid.T) *graph.Matrix {
	rng := testkit.Seeded(rt)
	return steptest.Generate[*graph.Matrix](
		t,
		fmt.Sprintf("permutation-sum n=%d z=%d i=%d", rng.IntN(7), 1+rng.IntN(8), []int{1, 4, 59}[rng.IntN(3)]),
		rng.Uint64(),
	)
}

func dense(n int, values ...float64) *graph.Matrix {
	var edges []graph.Edge
	for i, x := range values {
		if x != 0 {
			edges = append(edges, graph.Edge{U: int32(i / n), V: int32(i % n)})
		}
	}
	pattern := testkit.Must(graph.NewBipartite(len(values)/n, n, edges))
	return testkit.Must(graph.NewMatrix(pattern, slices.DeleteFunc(values, func(x float64) bool { return x == 0 })))
}

func TestIntegersDecomposeExactly(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		m := smallSum(t, rt)
		for _, method := range methods {
			// Each term but the last empties an entry of a cycle (Marcus and Ree 1959).
			checked, _ := steptest.Solve(rt, catalog, m, 1, steptest.Call(method))
			if most := m.NumEdges() - m.Rows().Len() + 1; checked.Partial || int(checked.Objective) > most {
				rt.Fatalf("%s: %v terms, at most %d expected; partial: %t", method, checked.Objective, most, checked.Partial)
			}
		}
	})
}

// eachPermutation passes on the values of every permutation within a matrix's positive entries.
func eachPermutation(rows graph.Adjacency, values []int64, cols []int32, taken []int64, visit func([]int64)) {
	row := int32(len(cols))
	if int(row) == rows.Len() {
		visit(taken)
		return
	}
	for _, col := range rows.Neighbors(row) {
		if value := values[rows.Entry(row, col)]; value > 0 && !slices.Contains(cols, col) {
			eachPermutation(rows, values, append(cols, col), append(taken, value), visit)
		}
	}
}

func TestEachTermIsWhatItsHeuristicAsksFor(t *testing.T) {
	sum := func(values []int64) (total float64) {
		for _, x := range values {
			total += float64(x)
		}
		return total
	}
	rapid.Check(t, func(rt *rapid.T) {
		m := smallSum(t, rt)
		in := testkit.Must(Prepare(t.Context(), m, Rules{}))
		for name, d := range map[string]*graph.Decomposition{
			"birkhoff": testkit.Must(in.Birkhoff(t.Context())),
			"greedy":   testkit.Must(in.Greedy(t.Context(), 1, harness.NewRand(1, 1))),
			"greedy+":  testkit.Must(in.Greedy(t.Context(), 0, harness.NewRand(1, 1))),

			"mended greedy":  testkit.Must(in.GreedyByMending(t.Context(), 1, harness.NewRand(1, 1))),
			"mended greedy+": testkit.Must(in.GreedyByMending(t.Context(), 0, harness.NewRand(1, 1))),
		} {
			rest := slices.Clone(m.Integers())
			for i, cols := range d.Permutations {
				narrowest, widest, heaviest := int64(math.MaxInt64), int64(0), 0.0
				eachPermutation(m.Rows(), rest, nil, nil, func(values []int64) {
					width := slices.Min(values)
					narrowest = min(narrowest, width)
					if width > widest || width == widest && sum(values) > heaviest {
						widest, heaviest = width, sum(values)
					}
				})
				var own []int64
				for row, col := range cols {
					entry := m.Rows().Entry(int32(row), col)
					own, rest[entry] = append(own, rest[entry]), rest[entry]-d.Integers[i]
				}
				if name == "birkhoff" {
					widest = narrowest
				}
				if d.Integers[i] != widest || strings.HasSuffix(name, "+") && sum(own) < heaviest*(1-1e-12) {
					rt.Fatalf(
						"%s, term %d: the coefficient %d and the sum %v, want %d and %v",
						name,
						i+1,
						d.Integers[i],
						sum(own),
						widest,
						heaviest,
					)
				}
			}
		}
	})
}

// With so many rows the search takes many at once, and one at a time is the reference.
func TestBothSearchesFindTheSameBottleneck(t *testing.T) {
	m := steptest.Generate[*graph.Matrix](t, "permutation-sum n=600 z=900 i=30", 1)
	in := testkit.Must(Prepare(t.Context(), m, Rules{}))
	many, single := in.newResidual(t.Context()), in.newResidual(t.Context())
	ceiling, want := int64(math.MaxInt64), int64(math.MaxInt64)
	for free := []int32{0}; len(free) > 0; {
		free, ceiling = many.matchMany(ceiling)
	}
	for row := range int32(600) {
		want = single.augment(row, want)
	}
	if ceiling != want || many.least() != want {
		t.Errorf("the bottleneck is %d with the least entry %d, want %d", ceiling, many.least(), want)
	}
}

// A round that starts afresh cannot depend on the rounds before it. So decomposing what some terms leave gives the other terms.
func TestGreedyForgetsItsEarlierRounds(t *testing.T) {
	const skipped = 10
	m := steptest.Generate[*graph.Matrix](t, "permutation-sum n=30 z=20 i=20", 1)
	decompose := func(m *graph.Matrix) *graph.Decomposition {
		return testkit.Must(testkit.Must(Prepare(t.Context(), m, Rules{})).Greedy(t.Context(), 1, harness.NewRand(1, 1)))
	}
	whole, rest := decompose(m), make([]float64, 30*30)
	for i, cols := range whole.Permutations[skipped:] {
		for row, col := range cols {
			rest[30*row+int(col)] += float64(whole.Integers[skipped+i])
		}
	}
	if got := decompose(dense(30, rest...)); !slices.EqualFunc(got.Permutations, whole.Permutations[skipped:], slices.Equal) {
		t.Error("the rest of the matrix has other permutations")
	}
}

func TestGreedyTakesTheFirstEntriesThatAreLargeEnough(t *testing.T) {
	// The first two rows hold the bottleneck at 4. The next two then take their 4s, which come first, and not their 5s.
	in := testkit.Must(Prepare(t.Context(), dense(5, 4, 4, 0, 0, 1, 4, 4, 0, 0, 1, 0, 0, 4, 5, 0, 0, 0, 5, 4, 0, 1, 1, 0, 0, 7), Rules{}))
	if d := testkit.Must(in.Greedy(t.Context(), 1, harness.NewRand(1, 1))); !slices.Equal(d.Permutations[0], []int32{0, 1, 2, 3, 4}) {
		t.Errorf("the first permutation is %v", d.Permutations[0])
	}
}

func TestRealMatricesAreScaledAndCovered(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		pattern, rng := smallSum(t, rt).Bipartite, testkit.Seeded(rt)
		values := make([]float64, pattern.NumEdges())
		for i := range values {
			values[i] = (rng.Float64() - 0.5) * math.Pow10(rng.IntN(7)-3)
		}
		m := testkit.Must(graph.NewMatrix(pattern, values))
		for _, method := range methods {
			// Rounding leaves a residual without a perfect matching, so a coverage of 1 must end there.
			for step, least := range map[string]float64{method: 0.9999, method + " coverage=1": 1 - 1e-6} {
				checked, _ := steptest.Solve(rt, catalog, m, 1, steptest.Call(step))
				if checked.Metrics["covered"] < least || checked.Metrics["imbalance"] > 1e-7 {
					rt.Fatalf("%s: %v", step, checked.Metrics)
				}
			}
		}
	})
}

func TestEqualSumsAreNotScaled(t *testing.T) {
	in := testkit.Must(Prepare(t.Context(), dense(2, 0.1, 2.5, 2.5, 0.1), Rules{}))
	d := testkit.Must(in.Greedy(t.Context(), 1, harness.NewRand(1, 1)))
	if d.RowScale != nil || !slices.Equal(d.Coefficients, []float64{2.5, 0.1}) {
		t.Errorf("got %+v", d)
	}
}

func TestStoppingRules(t *testing.T) {
	m := dense(4, 1, 5, 0, 4, 2, 4, 0, 4, 3, 1, 6, 0, 4, 0, 4, 2) // of section 6.3
	for step, covered := range map[string]float64{"greedy limit=1": 0.4, "greedy coverage=0.65": 0.7, "auto": 1} {
		checked, _ := steptest.Solve(t, catalog, m, 1, steptest.Call(step))
		if checked.Metrics["covered"] != covered || checked.Partial != (covered < 1) {
			t.Errorf("%s: %+v, want %v covered", step, checked, covered)
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, m := range map[string]*graph.Matrix{
		"no total support, so no scaling makes it doubly stochastic: the entry (1, 2)": dense(2, 1, 1, 0, 1),
		"at most 1 of its 2 rows": dense(2, 1, 0, 1, 0),
		"this one is 1×2":         dense(2, 1, 1),
		"a negative entry":        dense(1, -1),
	} {
		_, err := Prepare(t.Context(), m, Rules{RefuseNegative: true})
		if testkit.WantError(t, err, want); !errors.Is(err, harness.ErrUnsuitable) {
			t.Errorf("%v would count as a crash", err)
		}
	}
}

func TestAutoFindsThePlantedTerms(t *testing.T) {
	for description, want := range map[string]float64{"permutation-sum n=100 z=40 i=40": 40, "birkhoff-trap n=50": 3} {
		checked, _ := steptest.Solve(t, catalog, steptest.Generate[*graph.Matrix](t, description, 1), 1, steptest.Call("auto"))
		if checked.Objective > want {
			t.Errorf("%s: %v terms, want %v", description, checked.Objective, want)
		}
	}
}

func TestAnEndedContextLeavesValidTerms(t *testing.T) {
	m := steptest.Generate[*graph.Matrix](t, "permutation-sum n=100 z=60 i=40", 1)
	for _, method := range methods[:4] {
		answer := testkit.Must(catalog.Solve(testkit.EndsAfter(8), m, harness.Pipeline{{Name: method}}, 1, 1))
		if checked, err := answer.Check(); err != nil || !answer.Interrupted || !checked.Partial {
			t.Errorf("%s: %+v, %v", method, checked, err)
		}
	}
}

func BenchmarkGreedy(b *testing.B) {
	for _, name := range []string{"AG-Monien/3elt_dual", "HB/bcsstk33", "Chen/pkustk02"} {
		b.Run(name, func(b *testing.B) {
			steptest.Benchmark(b, catalog, testkit.Matrix(b, name, format.ReadMatrix), "greedy")
		})
	}
}
