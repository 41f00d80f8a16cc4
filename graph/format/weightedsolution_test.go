package format_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/internal/testkit"
)

func solutionText[G, S any](write func(io.Writer, G, S) error, g G, solution S) string {
	var text strings.Builder
	testkit.Must(0, write(&text, g, solution))
	return text.String()
}

func TestAssignmentsHaveNamesAndWeights(t *testing.T) {
	const costs = "worker,mon,\"a \"\"b\"\"\",wed\nAnn Lee,1,9007199254740993,\n\"#2\",0,5,7\ncy,-3,,\n"
	g := testkit.Must(format.ReadWeightedBipartite(strings.NewReader(costs), "f"))
	a := &graph.Assignment{RowMate: []int32{1, 0, graph.Free}}
	for g, want := range map[*graph.WeightedBipartite]string{
		g:            "\"Ann Lee\" \"a \"\"b\"\"\" 9007199254740993\n\"#2\" mon 0\n",
		g.Numbered(): "1 2 9007199254740993\n2 1 0\n",
	} {
		got := solutionText(format.WriteAssignment, g, a)
		back := testkit.Must(format.ReadAssignment(strings.NewReader(got), "f", g))
		if got != want || !slices.Equal(back.RowMate, a.RowMate) {
			t.Errorf("got %q, which reads back as %v; want %q", got, back.RowMate, want)
		}
	}
	hall := &graph.Assignment{Hall: &graph.HallSet{Cols: []int32{0, 2}}}
	want := "# infeasible: these columns have fewer neighbours than they are\n# mon\n# wed\n"
	if got := solutionText(format.WriteAssignment, g, hall); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	testkit.WantError(t, format.WriteAssignment(io.Discard, g, &graph.Assignment{RowMate: []int32{2}}), "is no edge")
	testkit.WantError(t, second(format.ReadAssignment(strings.NewReader("dan mon"), "f", g)), `f:1: no row has the name "dan"`)
	for text, want := range map[string]string{
		"1 2 9007199254740992": "f:1: the pair has the weight 9007199254740993, and this line says 9007199254740992",
		"2 2 5.1":              "the pair has the weight 5",
		"2 2 nan":              "is no weight",
		"1 1\n2 1":             "f:2: column 1 is matched twice",
		"1 4":                  `the column "4" is not a whole number from 1 to 3`,
		"1 1 1 1":              "a line is a row, a column and perhaps their weight",
	} {
		testkit.WantError(t, second(format.ReadAssignment(strings.NewReader(text), "f", g.Numbered())), want)
	}
}

func TestWeightedMatchingsHaveNamesAndWeights(t *testing.T) {
	g := testkit.Must(format.ReadWeightedGraph(strings.NewReader("from,to,cost\nb,a,0.123456789\nb,c,2\nd,c,-1\n"), "f"))
	m := &graph.WeightedMatching{Mate: []int32{1, 0, 3, 2}}
	if got, want := solutionText(format.WriteWeightedMatching, g, m), "a b 0.123456789\nc d -1\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	for _, text := range []string{"1 2\n3 4\n", "# pairs\r\n4\t3 -1.000000 # last\r\n2 1 0.123457", "1 2 0.123456789\n3 4"} {
		if back := testkit.Must(format.ReadWeightedMatching(strings.NewReader(text), "f", g.Numbered())); !slices.Equal(back.Mate, m.Mate) {
			t.Errorf("%q reads as %v", text, back.Mate)
		}
	}
	testkit.WantError(t, second(format.ReadWeightedMatching(strings.NewReader("a b\nc b"), "f", g)), "f:2: vertex b is matched twice")
	tutte := &graph.WeightedMatching{Tutte: &graph.Barrier{Vertices: []int32{1}}}
	got := solutionText(format.WriteWeightedMatching, g, tutte)
	if !strings.HasPrefix(got, "# infeasible") || !strings.HasSuffix(got, "\n# b\n") {
		t.Errorf("got %q", got)
	}
}
