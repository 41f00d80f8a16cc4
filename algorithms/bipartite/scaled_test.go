package bipartite_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/scaling"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func scaled(t rapid.TB, g *graph.Bipartite, iterations int) bipartite.Scaling {
	rows, cols, _, err := scaling.SinkhornKnopp(testkit.EndsAfter(math.MaxInt), g, iterations)
	if err != nil {
		t.Fatal(err)
	}
	return bipartite.Scaling{Rows: rows, Cols: cols}
}

// Both bounds are tight on the complete graph. On family 𝒥, uniform choices fall short of them.
func TestTheGuaranteesOfOneSidedAndTwoSided(t *testing.T) {
	const n, runs, slack = 1000, 50, 0.006 // four standard errors
	for _, description := range []string{"gnp n=1000 p=1", "family-j n=1000 t=16", "family-i-prime n=1000", "k-out n=1000 k=5"} {
		g := steptest.Generate[*graph.Bipartite](t, description, 1)
		factors := scaled(t, g, 100)
		var one, two, uniform float64
		for seed := range uint64(runs) {
			quality := func(heuristic func(m *graph.BipartiteMatching) error) float64 {
				m := graph.NewBipartiteMatching(g)
				testkit.Must(0, heuristic(m))
				return float64(m.Size()) / n / runs
			}
			rng := harness.NewRand(seed, 1)
			one += quality(func(m *graph.BipartiteMatching) error { return bipartite.OneSided(t.Context(), g, m, factors, rng) })
			two += quality(func(m *graph.BipartiteMatching) error { return bipartite.TwoSided(t.Context(), g, m, factors, rng) })
			uniform += quality(func(m *graph.BipartiteMatching) error {
				return bipartite.TwoSided(t.Context(), g, m, bipartite.Scaling{}, rng)
			})
		}
		one, two = one-(1-1/math.E), two-0.8657
		if min(one, two) < -slack || description == "gnp n=1000 p=1" && max(one, two) > slack {
			t.Errorf("%s: OneSided is %+.4f from its bound, and TwoSided %+.4f", description, one, two)
		}
		if description == "family-j n=1000 t=16" && uniform > 0.7 {
			t.Errorf("%s: quality %.3f without scaling, so the graph does not test it", description, uniform)
		}
	}
}

// expectation is that of OneSided once the rows before first have taken the given columns.
func expectation(g *graph.Bipartite, factors []float64, first int32, taken map[int32]bool) float64 {
	total := float64(len(taken))
	for col := range int32(g.Cols().Len()) {
		missed := 1.0
		for _, row := range g.Cols().Neighbors(col) {
			sum := 0.0
			for _, other := range g.Rows().Neighbors(row) {
				sum += factors[other]
			}
			if row >= first {
				missed *= 1 - factors[col]/sum
			}
		}
		if !taken[col] {
			total += 1 - missed
		}
	}
	return total
}

func TestOneSidedDerandMaximisesTheConditionalExpectation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallBipartite(t, 10)
		factors, m := scaled(t, g, 3), graph.NewBipartiteMatching(g)
		testkit.Must(0, bipartite.OneSidedDerand(t.Context(), g, m, factors, false))
		taken := map[int32]bool{}
		for row, mate := range m.RowMate {
			with := func(col int32) float64 {
				if col != graph.Free && !taken[col] {
					taken[col] = true
					defer delete(taken, col)
				}
				return expectation(g, factors.Cols, int32(row+1), taken)
			}
			for _, col := range g.Rows().Neighbors(int32(row)) {
				if with(col) > with(mate)+1e-9 {
					t.Fatalf("row %d takes %d for %v, and %d would give %v", row, mate, with(mate), col, with(col))
				}
			}
			if mate != graph.Free {
				taken[mate] = true
			}
		}
		if want := expectation(g, factors.Cols, 0, nil); float64(m.Size()) < want-1e-9 {
			t.Fatalf("%d edges, and OneSided expects %v", m.Size(), want)
		}
	})
}

func TestOneSidedDerandWithRule1IsExactOnForests(t *testing.T) {
	for seed := range uint64(20) {
		g := steptest.Generate[*graph.Bipartite](t, "grid width=301 height=1", 0).Shuffled(harness.NewRand(seed, 0))
		m := graph.NewBipartiteMatching(g)
		if testkit.Must(0, bipartite.OneSidedDerand(t.Context(), g, m, bipartite.Scaling{}, true)); m.Size() != 150 {
			t.Fatalf("%d edges of 150", m.Size())
		}
	}
}

// If the trees were tracked wrongly, Rule 1 would leave other rows free than they account for.
func TestTwoOutMCLeavesOneRowFreeForEachAbandonedTree(t *testing.T) {
	for _, description := range []string{
		"gnp n=12 degree=3", "gnp n=300 cols=280 degree=4", "k-out n=500", "grid width=20", "family-j n=200 t=4",
	} {
		for seed := range uint64(160) {
			g := steptest.Generate[*graph.Bipartite](t, description, seed)
			opts := bipartite.TwoOutOptions{Strict: seed&1 != 0, Delay: seed&2 != 0, Online: seed&4 != 0}
			m := graph.NewBipartiteMatching(g)
			stats := testkit.Must(bipartite.TwoOutMC(t.Context(), g, m, scaled(t, g, 2), opts, harness.NewRand(seed, 1)))
			if m.Size() != g.Rows().Len()-stats.Abandoned {
				t.Fatalf("%s, seed %d: %d edges after %+v", description, seed, m.Size(), stats)
			}
		}
	}
}

// The theory gives a failure probability of O(n^−α) for some α > 0, and no constant.
func TestTwoOutMCFindsPerfectMatchingsInRandomTwoOutGraphs(t *testing.T) {
	const runs = 300
	failures := func(description string, opts bipartite.TwoOutOptions) (count int) {
		g := steptest.Generate[*graph.Bipartite](t, description, 0)
		for seed := range uint64(runs) {
			m := graph.NewBipartiteMatching(g)
			testkit.Must(bipartite.TwoOutMC(t.Context(), g, m, bipartite.Scaling{}, opts, harness.NewRand(seed, 1)))
			if m.Size() < g.Rows().Len() {
				count++
			}
		}
		t.Logf("%s, %+v: %d of %d fail", description, opts, count, runs)
		return count
	}
	strict := bipartite.TwoOutOptions{Strict: true}
	small, large := failures("gnp n=30 p=1", strict), failures("gnp n=3000 p=1", strict)
	if large > small/2 || large > runs/20 {
		t.Errorf("Algorithm 2.1 fails %d times at n = 30, and %d times at n = 3000", small, large)
	}
	if persistent := failures("gnp n=3000 p=1", bipartite.TwoOutOptions{}); persistent > large {
		t.Errorf("trying other rows fails %d times, and giving up %d times", persistent, large)
	}
}

// Goel, Kapralov and Khanna: on a regular graph the walks have O(n log n) steps in all, whatever the degree.
func TestTruncRWOnRegularGraphs(t *testing.T) {
	const n = 2000
	for _, degree := range []int32{3, 60} {
		var edges []graph.Edge
		for row := range int32(n) {
			for k := range degree {
				edges = append(edges, graph.Edge{U: row, V: (row + k*k*7) % n})
			}
		}
		g := testkit.Must(graph.NewBipartite(n, n, edges))
		m := graph.NewBipartiteMatching(g)
		steps := testkit.Must(
			bipartite.TruncRW(t.Context(), g, m, scaled(t, g, 1), bipartite.WalkOptions{Attempts: 60, Length: 2}, harness.NewRand(1, 1)),
		)
		if m.Size() != n || float64(steps) > 8*n*math.Log(n) {
			t.Errorf("degree %d: %d edges after %d steps", degree, m.Size(), steps)
		}
	}
}

// Column 1 can only push column 0 off its mate, and then that draws among its other rows by Algorithm 2.2.
func TestTruncRWDrawsInProportionAndNeverTheMate(t *testing.T) {
	const runs = 8000
	for _, factors := range [][]float64{nil, {1, 2, 3, 4}, {5, 1e-9, 1, 2}} {
		for mate := range int32(4) {
			g := testkit.Must(graph.NewBipartite(4, 2, []graph.Edge{{U: 0}, {U: 1}, {U: 2}, {U: 3}, {U: mate, V: 1}}))
			weights, total := []float64{1, 1, 1, 1}, 0.0
			copy(weights, factors)
			weights[mate] = 0
			counts := make([]float64, 4)
			for seed := range uint64(runs) {
				m := graph.NewBipartiteMatching(g)
				m.Match(mate, 0)
				testkit.Must(
					bipartite.TruncRW(
						t.Context(),
						g,
						m,
						bipartite.Scaling{Rows: factors},
						bipartite.WalkOptions{Attempts: 1, Length: 1},
						harness.NewRand(seed, 1),
					),
				)
				counts[m.ColMate[0]]++
			}
			for _, w := range weights {
				total += w
			}
			for row, w := range weights {
				if p := w / total; math.Abs(counts[row]-runs*p) > 4*math.Sqrt(runs*p*(1-p)) {
					t.Errorf("factors %v, mate %d: counts %v", factors, mate, counts)
				}
			}
		}
	}
}

func TestKOutModels(t *testing.T) {
	g := steptest.Generate[*graph.Bipartite](t, "gnp n=40 p=1", 0)
	size := func(model bipartite.Model) (total int) {
		for seed := range uint64(100) {
			total += testkit.Must(bipartite.KOut(t.Context(), g, scaled(t, g, 1), 3, model, harness.NewRand(seed, 1))).NumEdges()
		}
		return total
	}
	// Under M1, k² = 9 edges are chosen from both ends on average; under M2 none is.
	if m1, m2 := size(bipartite.M1), size(bipartite.M2); math.Abs(float64(m1)-100*(240-9)) > 120 || m2 != 100*240 {
		t.Errorf("%d edges under M1 and %d under M2", m1, m2)
	}
}

func TestASubdividedGraphIsItsOwnTwoOutSample(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.SmallBipartite(t, 8)
		subdivided := testkit.Must(bipartite.Subdivide(g))
		sample := testkit.Must(bipartite.KOut(t.Context(), subdivided, bipartite.Scaling{}, 2, bipartite.M1, harness.NewRand(1, 1)))
		m := graph.NewBipartiteMatching(sample)
		testkit.Must(bipartite.Maximum(t.Context(), sample, m, 1))
		if want := testkit.BruteBipartite(g); sample.NumEdges() != 3*g.NumEdges() || m.Size() != g.NumEdges()+want {
			t.Fatalf("%d edges with a matching of %d, from %d with one of %d", sample.NumEdges(), m.Size(), g.NumEdges(), want)
		}
	})
}

func TestTruncRWWithZeroOptionsWalksAsTheThesisDoes(t *testing.T) {
	g := steptest.Generate[*graph.Bipartite](t, "gnp n=200 degree=4", 1)
	size := func(opts bipartite.WalkOptions) int {
		m := graph.NewBipartiteMatching(g)
		testkit.Must(bipartite.TruncRW(t.Context(), g, m, bipartite.Scaling{}, opts, harness.NewRand(1, 1)))
		return m.Size()
	}
	if got, want := size(bipartite.WalkOptions{}), size(bipartite.WalkOptions{Attempts: 1, Length: 2}); got != want || got < 100 {
		t.Errorf("%d edges, want %d", got, want)
	}
}
