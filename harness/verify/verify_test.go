package verify_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/verify"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

type ids = []int32

func TestBipartite(t *testing.T) {
	// x x
	// x .
	g := testkit.Must(graph.NewBipartite(2, 2, []graph.Edge{{U: 0, V: 0}, {U: 0, V: 1}, {U: 1, V: 0}}))
	size, err := verify.Bipartite(
		g,
		&graph.BipartiteMatching{RowMate: ids{1, 0}, ColMate: ids{1, 0}, Cover: &graph.Cover{Rows: ids{0}, Cols: ids{0}}},
	)
	if size != 2 || err != nil {
		t.Errorf("a maximum matching gives %d, %v", size, err)
	}
	for _, c := range []struct {
		rows, cols ids
		cover      *graph.Cover
		want       string
	}{
		{ids{0}, ids{0, -1}, nil, "1×2 graph"},
		{ids{0, 1}, ids{0, 1}, nil, "row 2 is matched to column 2, and that is no edge"},
		{ids{7, -1}, ids{-1, -1}, nil, "no edge"},
		{ids{-2, -1}, ids{-1, -1}, nil, "no edge"},
		{ids{0, 0}, ids{0, -1}, nil, "row 2 is matched to column 1, which is not matched to it"},
		{ids{0, -1}, ids{0, 0}, nil, "column 2 is matched to row 1, which is not"},
		{ids{-1, -1}, ids{9, -1}, nil, "column 1 is matched to row 10"},
		{ids{0, -1}, ids{0, -1}, &graph.Cover{Rows: ids{0}}, "misses the edge from row 2 to column 1"},
		{ids{0, -1}, ids{0, -1}, &graph.Cover{Rows: ids{0, 1}}, "a cover of 2 vertices"},
		{ids{1, 0}, ids{1, 0}, &graph.Cover{Rows: ids{0, 0}}, "twice"},
		{ids{1, 0}, ids{1, 0}, &graph.Cover{Cols: ids{0, 2}}, "no such vertex"},
	} {
		_, err := verify.Bipartite(g, &graph.BipartiteMatching{RowMate: c.rows, ColMate: c.cols, Cover: c.cover})
		testkit.WantError(t, err, c.want)
	}
}

func TestGeneral(t *testing.T) {
	triangleWithTail := testkit.Must(graph.NewUndirected(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 0, V: 2}, {U: 2, V: 3}}))
	for _, c := range []struct {
		m    graph.Matching
		want string
	}{
		{graph.Matching{Mate: ids{-1}}, "1 vertices"},
		{graph.Matching{Mate: ids{0, -1, -1, -1}}, "no edge"},
		{graph.Matching{Mate: ids{1, 2, 0, -1}}, "not matched to it"},
		{graph.Matching{Mate: ids{2, -1, 0, -1}, Barrier: &graph.Barrier{}}, "leaves 2 vertices free, and its barrier accounts for 0"},
		{graph.Matching{Mate: ids{1, 0, 3, 2}, Barrier: &graph.Barrier{Vertices: ids{4}}}, "no such vertex"},
	} {
		_, err := verify.General(triangleWithTail, &c.m)
		testkit.WantError(t, err, c.want)
	}
}

func TestInducedAndAcyclic(t *testing.T) {
	matching := &graph.Matching{Mate: ids{1, 0, 3, 2}}
	edges := []graph.Edge{{U: 0, V: 1}, {U: 2, V: 3}, {U: 1, V: 2}, {U: 0, V: 2}}
	apart := testkit.Must(testkit.Must(graph.NewUndirected(4, edges[:2])).WithWeights([]float64{1, 2, 4, 8}, []float64{16, 16, -32, -32}))
	if size, weight, err := verify.Induced(apart, matching); size != 2 || weight != -1 || err != nil {
		t.Errorf("two edges apart give %d, %v, %v", size, weight, err)
	}
	path := testkit.Must(graph.NewUndirected(4, edges[:3]))
	_, _, err := verify.Induced(path, matching)
	testkit.WantError(t, err, "the edge from 2 to 3 joins")
	if size, err := verify.Acyclic(path, matching); size != 2 || err != nil {
		t.Errorf("a path gives %d, %v", size, err)
	}
	_, err = verify.Acyclic(testkit.Must(graph.NewUndirected(4, edges)), matching)
	testkit.WantError(t, err, "closes a cycle")
}

// Of all sets of vertices, some pass as a certificate exactly if the matching is maximum.
func TestCertificatesAreSoundAndComplete(t *testing.T) {
	subset := func(mask, from, n int) (vertices ids) {
		for v := range n {
			if mask>>(from+v)&1 == 1 {
				vertices = append(vertices, int32(v))
			}
		}
		return vertices
	}
	firstFit := func(lists graph.Adjacency, mate, neighborMate ids) {
		for v := range int32(lists.Len()) {
			for _, w := range lists.Neighbors(v) {
				if mate[v] == graph.Free && neighborMate[w] == graph.Free {
					mate[v], neighborMate[w] = w, v
				}
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		b, u := testkit.SmallBipartite(t, 5), testkit.SmallUndirected(t, 10)
		bm, um := graph.NewBipartiteMatching(b), graph.NewMatching(u)
		firstFit(b.Rows(), bm.RowMate, bm.ColMate)
		firstFit(u.Adjacency(), um.Mate, um.Mate)
		covered, barred := false, false
		for mask := range 1 << 10 {
			bm.Cover = &graph.Cover{Rows: subset(mask, 0, b.Rows().Len()), Cols: subset(mask, 5, b.Cols().Len())}
			um.Barrier = &graph.Barrier{Vertices: subset(mask, 0, u.NumVertices())}
			_, coverErr := verify.Bipartite(b, bm)
			_, barrierErr := verify.General(u, um)
			covered, barred = covered || coverErr == nil, barred || barrierErr == nil
		}
		if covered != (bm.Size() == testkit.BruteBipartite(b)) || barred != (um.Size() == testkit.BruteGeneral(u)) {
			t.Fatalf("a cover passes: %t; a barrier passes: %t", covered, barred)
		}
	})
}
