package format_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/internal/testkit"
)

// spelled lists the edges by name, each with its weight if there are any.
func spelled(g *graph.Undirected) string {
	var edges []string
	for _, e := range g.Edges() {
		edge := g.Names().Of(e.U) + "-" + g.Names().Of(e.V)
		if _, weights := g.Weights(); weights != nil {
			edge += fmt.Sprint(":", g.EdgeWeight(e.U, e.V))
		}
		edges = append(edges, edge)
	}
	return strings.Join(edges, " ")
}

var lists = []struct{ name, text, want string }{
	{"SNAP", "# Directed graph\n# FromNodeId\tToNodeId\n0\t900000000000\n900000000000\t0\n7\t7\n7\t0\n", "0-7 0-900000000000"},
	{"starts like METIS", "3 1\n1 2\n2 4\n", "1-2 1-3 2-4"},
	{"a cycle in METIS", "4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4"},
	{"KONECT with times", "% asym posweighted\n% 2 3 3\n1 2 0.5 1200\n2 3\t4 1300\n", "1-2:0.5 2-3:4"},
	{"KONECT without weights", "% sym unweighted\n1 2 1 1200\n1 2 1 1300\n", "1-2"},
	{"KONECT with two sides", "% bip unweighted\n1 1\n2 1\n", "1-1 2-1"},
	{"no header", "ann,bob\nbob,cy\n", "ann-bob bob-cy"},
	{"letters are names", "u,v\nv,w\n", "u-v v-w"},
	{"a heading that is a vertex", "source sink\nsource target\n", "sink-source source-target"},
	{"header", "Source,Target,Weight\nann,bob,2\n", "ann-bob:2"},
	{"header by kind", "student,project\nann,robots\n", "ann-robots"},
	{"header above numbers", "x y\n1 2\n", "1-2"},
	{"header above weights", "x,y,z\nann,bob,3\n", "ann-bob:3"},
	{"columns in any order", "Id,Weight,Target,Type,Source\n0,5,b,Undirected,a\n", "a-b:5"},
	{"a time is no weight", "from,to,timestamp\n1,2,2020-01-01\n", "1-2"},
	{"pandas", ",u,v\n0,5,6\n1,6,7\n", "5-6 6-7"},
	{"R", "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "a-b b-c"},
	{"NetworkX", "0 1 {'weight': 2.5, 'color': 'red'}\n1 2 {'weight': 1}\n", "0-1:2.5 1-2:1"},
	{"NetworkX without data", "1 2 {}\n1 0 {}\n", "0-1 1-2"},
	{"decimal commas", "sep=;\nvon;nach;Gewicht\na;b;1,5\n;;\nb;c;2,125;\n", "a-b:1.5 b-c:2.125"},
	{"decimal commas between blanks", "1 2 0,5\n2 3 1\n", "1-2:0.5 2-3:1"},
	{"a title", "My roads,,\n\nsource,target,weight\na,b,1\n", "a-b:1"},
	{"a title alone", "Roads of the north\n1 2\n2 3\n", "1-2 2-3"},
	{"quotes", "\"York, New\",\"the \"\"Hub\"\"\"\n6\" pipe, Leeds\n", `6" pipe-Leeds York, New-the "Hub"`},
	{"spaces in names", "New York\tSan Jose\n", "New York-San Jose"},
	{"NumPy", "1.000000e+01 2.0\n10 1.5\n", "2-10 10-1.5"},
	{"bars", "ann|bob\nbob|cy\n", "ann-bob bob-cy"},
	{"leading zeros", "007 7\n", "7-007"},
	{"only a header", "source,target\n", ""},
	{"DIMACS", "c both ways\np edge 4 4\ne 1 2\ne 2 1\nc more\ne 4 2\ne 2 4\n", "1-2 2-4"},
	{"DIMACS with weights", "p sp 3 2\na 1 2 7\na 3 2 -1\n", "1-2:7 2-3:-1"},
	{"PACE", "p tw 3 1\n1 3\n", "1-3"},
	// The examples of the formats' description.
	{"graph6", ">>graph6<<DQc\n", "0-2 0-4 1-3 3-4"},
	{"sparse6", ":Fa@x^\n", "0-1 0-2 1-2 5-6"},
}

func TestListsAsPeopleSaveThem(t *testing.T) {
	for _, list := range lists {
		for how, saved := range map[string]string{
			"plain":       list.text,
			"mark, CRLF":  "\ufeff" + strings.ReplaceAll(list.text, "\n", "\r\n"),
			"CR":          strings.ReplaceAll(list.text, "\n", "\r"),
			"no last end": strings.TrimSuffix(list.text, "\n"),
			"blank lines": "\n" + list.text + " \n\n",
			"UTF-16":      testkit.Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(list.text)),
		} {
			if g, err := format.ReadWeighted(strings.NewReader(saved), "f"); err != nil {
				t.Errorf("%s, %s: %v", list.name, how, err)
			} else if got := spelled(g); got != list.want {
				t.Errorf("%s, %s: got %s, want %s", list.name, how, got, list.want)
			}
		}
	}
}

var badLists = []struct{ text, want string }{
	{"# only this\n", "the file is empty"},
	{"a,b\nb,c\nd\nc,e\nf,g\n", `f:3: a line of an edge list names two vertices, and this one is "d"`},
	{"1 2\n2 3\n3 4 5\n4 5\n5 6\n", "f:3: the line has 3 cells, and the first of this edge list has 2"},
	{"source,target,weight\na,b,1,5\n", "f:2: the line has 4 cells"},
	{"4 3\n1 2\n2 3\n3 4\n", "f:1: this line may be an edge, or the numbers of vertices and edges"},
	{"2 2 2\n1 1 0.5\n2 2 1\n", "f:1: this line may be an edge"},
	{"0,1,0,0,1\n1,0,0,0,0\n", "an adjacency matrix is square, and this one is 2×5"},
	{"a,b,1\nb,a,2\n", "f:2: this edge has the weight 2 here and 1 on line 1"},
	{"a,b,1\nb,c,heavy\nc,d,2\n", `f:2: "heavy" is not a number`},
	{"a\tb\t1,250\n", "may mark decimals or thousands"},
	{"from,to,weight\na,b,1\nb,c,\n", "f:3: some edges have a weight"},
	{"a,b\n\"c,d\ne,f\n", "f:2: a quoted cell must end on its line"},
	{"% sym unweighted\n% 3 3 3\n1 2\n", "the file has 1 edges, and its KONECT header declares 3"},
	{"Title\np edge 2 1\ne 1 2\n", `f:1: a DIMACS file starts with "p edge`},
	{"p cnf 2 1\n1 -2 0\n", `of the kind "cnf"`},
	{"p edge 3 3\ne 1 2\n", "f:2: the file has 1 edges, and line 1 declares 3"},
	{"p edge 3 1\ne 0 2\n", `f:2: the vertex "0" is not a whole number from 1 to 3`},
	{"p edge 3 1\nx 1 2\n", "f:2: a DIMACS line is"},
	{"p edge 9999999999 1\n", "f:1: the problem line is past the limits"},
	{"DQc\nDQc\n", "f:2: a second graph starts here"},
	{"DQ\n", "f:1: a graph6 line with 5 vertices has 3 characters"},
	{"~~~~~~~~\n", "past the limit"},
	{"<?xml version=\"1.0\"?>\n<graphml>\n", "GraphML"},
	{"graph [\n  node [ id 1 ]\n", "GML"},
	{"digraph G {\na -> b\n}\n", "DOT"},
	{"[[0 1]\n [1 0]]\n", "save it with numpy.savetxt"},
	{`{"nodes": []}`, "JSON"},
	{"abc\x01\x00\x02", "binary data"},
	{"\x28\xb5\x2f\xfd\x00\xf8\x01\x00\x00", "zstd"},
}

func TestBadLists(t *testing.T) {
	for _, c := range badLists {
		if g, err := format.ReadWeighted(strings.NewReader(c.text), "f"); err == nil {
			t.Errorf("%q gives %s", c.text, spelled(g))
		} else {
			testkit.WantError(t, err, c.want)
		}
	}
}

func TestColumnsAreSidesAndSolutionsHaveNames(t *testing.T) {
	g := testkit.Must(format.ReadBipartite(strings.NewReader("worker;job\nZoë Ray;10\n10;9\n"), "f"))
	m := graph.NewBipartiteMatching(g)
	m.Match(0, 0)
	m.Match(1, 1)
	var written strings.Builder
	testkit.Must(0, format.WriteBipartiteMatching(&written, g, m))
	if picture(g) != "x./.x" || written.String() != "10 9\n\"Zoë Ray\" 10\n" {
		t.Errorf("the graph is %s, and the matching %q", picture(g), written.String())
	}
	matrix := testkit.Must(format.ReadMatrix(strings.NewReader("% sym posweighted\n1 2 3\n1 1 0\n2 2 4\n"), "f"))
	if got := fmt.Sprint(picture(matrix.Bipartite), matrix.Integers()); got != ".x/xx[3 3 4]" {
		t.Errorf("the matrix is %s", got)
	}
}

func TestEachFormatReadsBackByContent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"f.graph", "f.col", "f.g6", "f.csv", "f.tsv.gz", "f.txt.zst"}).Draw(t, "name")
		g := testkit.SmallUndirected(t, 80)
		if name != "f.g6" && g.NumEdges() > 0 && rapid.Bool().Draw(t, "weighted") {
			g = g.WithRandomWeights(nil, &graph.Range{From: -2, To: 9}, testkit.Seeded(t))
		}
		var file bytes.Buffer
		testkit.Must(0, format.WriteUndirected(&file, name, g))
		back := testkit.Must(format.ReadWeighted(&file, "standard input"))
		if name == "f.g6" {
			back = back.Numbered()
		}
		if spelled(back) != spelled(g) {
			t.Fatalf("got %s, want %s", spelled(back), spelled(g))
		}
	})
}

func TestPublicSamplesOfOtherKinds(t *testing.T) {
	dir := filepath.Dir(filepath.Dir(testkit.Samples(t)[0].Path))
	boeing := testkit.Must(format.ReadMatrix(bytes.NewReader(testkit.Must(os.ReadFile(filepath.Join(dir, "hb", "bcsstk01.rb")))), "f"))
	market := testkit.Matrix(t, "HB/bcsstk01", format.ReadMatrix)
	if picture(boeing.Bipartite) != picture(market.Bipartite) || !floats.EqualApprox(boeing.Values(), market.Values(), 1e-11) {
		t.Error("bcsstk01 is another matrix in Rutherford-Boeing than in Matrix Market")
	}

	byEdges := make([]int, 11)
	for text, err := range format.Split(bytes.NewReader(testkit.Must(os.ReadFile(filepath.Join(dir, "graph6", "graph5.g6")))), "f") {
		byEdges[testkit.Must(format.ReadUndirected(strings.NewReader(testkit.Must(text, err)), "f")).NumEdges()]++
	}
	if want := []int{1, 1, 2, 4, 6, 6, 6, 4, 2, 1, 1}; !slices.Equal(byEdges, want) { // OEIS A008406
		t.Errorf("the graphs on five vertices, by edges: %v, want %v", byEdges, want)
	}
}
