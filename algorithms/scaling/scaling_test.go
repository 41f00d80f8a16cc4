package scaling_test

import (
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/algorithms/internal/steptest"
	"github.com/matchbench/matchbench/algorithms/scaling"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var symmetricMethods = map[string]func(context.Context, *graph.Undirected, int) ([]float64, float64, error){
	"symmetric": scaling.Symmetric,
	"newton":    scaling.Newton,
}

// worstSum returns the largest distance of a scaled line's sum from the target.
func worstSum(lists graph.Adjacency, own, other []float64, target float64) (worst float64) {
	for v := range int32(lists.Len()) {
		sum := 0.0
		for _, w := range lists.Neighbors(v) {
			sum += own[v] * other[w]
		}
		if lists.Degree(v) > 0 {
			worst = max(worst, math.Abs(sum-target))
		}
	}
	return worst
}

// The scaled Hessenberg matrix of the thesis's Figure 2.8 is made of powers of two.
func TestSinkhornKnoppOnAHessenbergMatrix(t *testing.T) {
	want := [4][4]float64{{4, 4}, {2, 2, 4}, {1, 1, 2, 4}, {1, 1, 2, 4}}
	var edges []graph.Edge
	for k := range int32(16) {
		if want[k/4][k%4] > 0 {
			edges = append(edges, graph.Edge{U: k / 4, V: k % 4})
		}
	}
	rows, cols, worst, _ := scaling.SinkhornKnopp(t.Context(), testkit.Must(graph.NewBipartite(4, 4, edges)), 100)
	for _, e := range edges {
		if got := rows[e.U] * cols[e.V]; math.Abs(got-want[e.U][e.V]/8) > 1e-9 || worst > 1e-9 {
			t.Errorf("entry %v is %v, with error %v", e, got, worst)
		}
	}
}

func TestSinkhornKnoppOnRectangles(t *testing.T) {
	for description, targets := range map[string][2]float64{
		"gnp n=60 cols=40 p=0.4": {40.0 / 60, 1}, "gnp n=30 cols=90 p=0.4": {1, 30.0 / 90},
	} {
		g := steptest.Generate[*graph.Bipartite](t, description, 1)
		rows, cols, worst, _ := scaling.SinkhornKnopp(t.Context(), g, 50)
		if off := max(worstSum(g.Rows(), rows, cols, targets[0]), worstSum(g.Cols(), cols, rows, targets[1])); off > 1e-9 || worst > 1e-9 {
			t.Errorf("%s: the sums are off by %v, and the error is given as %v", description, off, worst)
		}
	}
}

func TestTheErrorIsThatBeforeTheLastIteration(t *testing.T) {
	g := steptest.Generate[*graph.Undirected](t, "k-out n=200 k=3", 1)
	for name, scale := range symmetricMethods {
		before, _, _ := scale(t.Context(), g, 2)
		if _, worst, _ := scale(t.Context(), g, 3); math.Abs(worst-worstSum(g.Adjacency(), before, before, 1)) > 1e-12 || worst == 0 {
			t.Errorf("%s reports %v", name, worst)
		}
	}
}

func TestNewtonReachesTheSameScalingInFewerIterations(t *testing.T) {
	for _, description := range []string{"k-out n=300 k=3", "gnp n=100 p=0.3", "grid width=6"} {
		g := steptest.Generate[*graph.Undirected](t, description, 1)
		slow, _, _ := scaling.Symmetric(t.Context(), g, 5000)
		early, _, _ := scaling.Symmetric(t.Context(), g, 8)
		fast, _, _ := scaling.Newton(t.Context(), g, 8)
		for v := range int32(g.NumVertices()) {
			for _, w := range g.Adjacency().Neighbors(v) {
				if math.Abs(slow[v]*slow[w]-fast[v]*fast[w]) > 1e-9 {
					t.Fatalf("%s: entry (%d, %d) is %v and %v", description, v, w, slow[v]*slow[w], fast[v]*fast[w])
				}
			}
		}
		if worstSum(g.Adjacency(), slow, slow, 1) > 1e-9 || worstSum(g.Adjacency(), early, early, 1) < 1e-8 {
			t.Errorf("%s: the square-root iteration is not what it should be", description)
		}
	}
}

// Most of these have empty lines and no support, where the true factors go to zero and infinity.
func TestFactorsStayPositiveAndFinite(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		iterations := rapid.SampledFrom([]int{1, 3, 1500}).Draw(t, "iterations")
		rows, cols, worst, err := scaling.SinkhornKnopp(t.Context(), testkit.SmallBipartite(t, 8), iterations)
		values := slices.Concat(rows, cols, []float64{1 + worst})
		for _, scale := range symmetricMethods {
			factors, worst, _ := scale(t.Context(), testkit.SmallUndirected(t, 8), iterations)
			values = append(append(values, factors...), 1+worst)
		}
		if err != nil || slices.ContainsFunc(values, func(x float64) bool { return x <= 0 || math.IsInf(x, 0) || math.IsNaN(x) }) {
			t.Fatalf("%v, error %v", values, err)
		}
	})
}

func BenchmarkSinkhornKnopp(b *testing.B) {
	g := steptest.Generate[*graph.Bipartite](b, "gnp n=1e6 degree=5", 1)
	for b.Loop() {
		if _, _, _, err := scaling.SinkhornKnopp(b.Context(), g, 5); err != nil {
			b.Fatal(err)
		}
	}
}
