package generators_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

var (
	bipartite  = generate[*graph.Bipartite]
	undirected = generate[*graph.Undirected]
)

// The definitions are those of the thesis, with indices from 1.
func TestConstructedFamiliesFollowTheirDefinitions(t *testing.T) {
	const n, h, full = 10, 5, 2
	familyI := func(i, j int) bool { return i <= j || i == 2 && j == 1 || i == n && j == n-1 }
	familyJ := func(i, j int) bool {
		return i <= h && j <= h || j == h+i || i == h+j || h-full < i && i <= h || h-full < j && j <= h
	}
	for description, isEdge := range map[string]func(i, j int) bool{
		"family-i n=10":       familyI,
		"family-i-prime n=10": func(i, j int) bool { return familyI(i, j) || i == 3 && j <= 2 || i >= n-1 && j == n-2 },
		"family-j n=10 t=2":   familyJ,
		"hubs n=10":           func(i, j int) bool { return i == j || i == 1 || j == 1 },
		"hub-blocks copies=2 blocks=2": func(i, j int) bool {
			a, b := (i-1)%5, (j-1)%5
			return (i-1)/5 == (j-1)/5 && (a == 0 || b == 0 || (a-1)/2 == (b-1)/2)
		},
	} {
		g := bipartite(t, description, 0)
		for k := range n * n {
			if i, j := k/n, k%n; g.NumVertices() != 2*n || g.Rows().Has(int32(i), int32(j)) != isEdge(i+1, j+1) {
				t.Errorf("%s is wrong at (%d, %d)", description, i+1, j+1)
			}
		}
	}
	g := undirected(t, "family-j n=10 t=2", 0)
	for k := range n * n {
		if i, j := k/n, k%n; g.Adjacency().Has(int32(i), int32(j)) != (i != j && familyJ(i+1, j+1)) {
			t.Errorf("the undirected family-j is wrong at (%d, %d)", i+1, j+1)
		}
	}
}

func TestGrids(t *testing.T) {
	for k := range 16 {
		w, h := k/4+1, k%4+1
		description := fmt.Sprintf("grid width=%d height=%d", w, h)
		b, u := bipartite(t, description, 0), undirected(t, description, 0)
		edges := 2*w*h - w - h
		if b.NumEdges() != edges || u.NumEdges() != edges || b.NumVertices() != w*h || testkit.BruteBipartite(b) != w*h/2 {
			t.Errorf("%s has %d and %d edges", description, b.NumEdges(), u.NumEdges())
		}
	}
}

// Each possible edge must be there about as often as the model says.
func TestEdgeProbabilities(t *testing.T) {
	const samples = 4000
	closeInSquare := func(r float64) float64 { return math.Pi*r*r - 8*r*r*r/3 + r*r*r*r/2 }
	for _, c := range []struct {
		description string
		undirected  bool
		p           func(i, j int) float64
	}{
		{"gnp n=3 cols=5 p=0.3", false, constant(0.3)},
		{"gnp n=3 cols=5 degree=1", false, constant(0.2)},
		{"gnp n=3 p=1", false, constant(1)},
		{"gnp n=3 p=0", false, constant(0)},
		{"gnp n=5 degree=1", true, constant(0.25)},
		{"gnm n=4 cols=5 m=3", false, constant(0.15)},
		{"gnm n=5 m=9", true, constant(0.9)},
		{"k-out n=4 cols=5 k=2", false, constant(1 - 0.6*0.5)},
		{"k-out n=6 k=2", true, constant(1 - 0.6*0.6)},
		{"geometric n=4 cols=30 radius=0.2", false, constant(closeInSquare(0.2))},
		{"geometric n=12 radius=0.3", true, constant(closeInSquare(0.3))},
		{"rmat scale=2 degree=0.25 a=0.5 b=0.3 c=0.15", false, func(i, j int) float64 {
			quarter := [2][2]float64{{0.5, 0.3}, {0.15, 0.05}}
			return quarter[i/2][j/2] * quarter[i%2][j%2]
		}},
	} {
		counts := map[[2]int]int{}
		for seed := range uint64(samples) {
			var lists, targets graph.Adjacency
			if c.undirected {
				lists = undirected(t, c.description, seed).Adjacency()
				targets = lists
			} else {
				g := bipartite(t, c.description, seed)
				lists, targets = g.Rows(), g.Cols()
			}
			for k := range lists.Len() * targets.Len() {
				at := [2]int{k / targets.Len(), k % targets.Len()}
				counts[at] += 0 // An entry that is never drawn must be in the map too.
				if lists.Has(int32(at[0]), int32(at[1])) {
					counts[at]++
				}
			}
		}
		for at, count := range counts {
			p := c.p(at[0], at[1])
			if c.undirected && at[0] == at[1] {
				p = 0
			}
			if math.Abs(float64(count)-samples*p) > 4.5*math.Sqrt(samples*p*(1-p)) {
				t.Errorf("%s has %v in %d of %d samples, want about %.0f", c.description, at, count, samples, samples*p)
			}
		}
	}
}

func constant(p float64) func(int, int) float64 { return func(int, int) float64 { return p } }

func TestGnmHasExactlyMEdgesAndNeedsNoQuadraticTime(t *testing.T) {
	for _, c := range [][2]int{{0, 0}, {5, 0}, {5, 1}, {5, 10}, {2_000_000, 1000}} {
		description := fmt.Sprintf("gnm n=%d m=%d", c[0], c[1])
		if b, u := bipartite(t, description, 1), undirected(t, description, 1); b.NumEdges() != c[1] || u.NumEdges() != c[1] {
			t.Errorf("%s has %d and %d edges", description, b.NumEdges(), u.NumEdges())
		}
	}
}

func TestImpossibleArgumentsAreRefused(t *testing.T) {
	type args = map[string]float64
	for _, c := range []struct {
		name string
		args args
		want string
	}{
		{"gnp", args{"n": 5}, "exactly one of p and degree"},
		{"gnp", args{"n": 5, "degree": 6}, "more than the 5 possible"},
		{"gnp", args{"n": 1e6, "p": 0.5}, "the limit is"},
		{"gnm", args{"n": 2, "m": 5}, "more than the 4 possible"},
		{"k-out", args{"n": 1}, "k = 2 is more"},
		{"family-j", args{"n": 7, "t": 1}, "must be even"},
		{"rmat", args{"scale": 3, "a": 0.9}, "at most 1"},
		{"geometric", args{"n": 5, "radius": 1, "degree": 1}, "exactly one"},
		{"grid", args{"width": 1e5}, "the limit is"},
		{"hub-blocks", args{"blocks": 1e8}, "the limit is"},
	} {
		given := harness.Args{}
		for name, value := range c.args {
			given[name] = harness.ValueOf(value)
		}
		var err error
		for _, plugin := range generators.Plugins() {
			if g, ok := plugin.(harness.Generator[*graph.Bipartite]); ok && g.Name == c.name {
				err = g.Validate(given)
			}
		}
		testkit.WantError(t, err, c.want)
	}
}

func TestAMeshHasTheEdgesOfATriangulation(t *testing.T) {
	// With h vertices on its rim, a triangulation has 3n − 3 − h edges.
	g := generate[*graph.Undirected](t, "mesh width=7 height=5", 1)
	if g.NumEdges() != 3*35-3-20 {
		t.Errorf("%d edges", g.NumEdges())
	}
	for _, e := range g.Edges() {
		if dx, dy := e.V%7-e.U%7, e.V/7-e.U/7; dx*dx > 1 || dy > 1 {
			t.Errorf("the edge %v leaves its square", e)
		}
	}
}

func TestStructuredGraphsHaveTheirSizes(t *testing.T) {
	const side, order = 4, 5
	stencilEntries := side*side*side + 6*side*side*(side-1)
	for description, want := range map[string][2]int{
		"stencil side=4": {2 * side * side * side, stencilEntries},
		"kkt side=4":     {6 * side * side * side, 2*stencilEntries + 4*side*side*side},
	} {
		if g := bipartite(t, description, 1); [2]int{g.NumVertices(), g.NumEdges()} != want {
			t.Errorf("%s has %d vertices and %d edges", description, g.NumVertices(), g.NumEdges())
		}
	}
	for description, want := range map[string][2]int{
		"aztec order=5":           {2 * order * (order + 1), 4 * order * order},
		"aztec order=5 defects=7": {2 * order * (order + 1), 4*order*order + 7},
		"road width=3 keep=1":     {9, 12},
		"road width=3 keep=0":     {9, 0},
		"delaunay n=2":            {2, 1},
		"dual-mesh n=3":           {1, 0},
	} {
		if g := undirected(t, description, 1); [2]int{g.NumVertices(), g.NumEdges()} != want {
			t.Errorf("%s has %d vertices and %d edges", description, g.NumVertices(), g.NumEdges())
		}
	}
	// By Euler's formula, a triangulation has n − 1 more edges than triangles, and each inner edge joins two of those.
	mesh, dual := undirected(t, "delaunay n=500", 1), undirected(t, "dual-mesh n=500", 1)
	if mesh.NumEdges() != dual.NumVertices()+499 || mesh.NumEdges()+dual.NumEdges() != 3*dual.NumVertices() {
		t.Errorf("%d edges, and a dual of %d vertices and %d edges", mesh.NumEdges(), dual.NumVertices(), dual.NumEdges())
	}
}
