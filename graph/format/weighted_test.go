package format_test

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// costTable draws the weights row by row, with a dot for a pair that is no edge.
func costTable(g *graph.WeightedBipartite) string {
	rows, cols := g.Size()
	var lines []string
	for row := range int32(rows) {
		cells := slices.Repeat([]string{"."}, cols)
		neighbors, first := g.Row(row)
		for i, col := range neighbors {
			cells[col] = string(g.Weights().Append(nil, first+i))
		}
		lines = append(lines, strings.Join(cells, " "))
	}
	return strings.Join(lines, "/")
}

func adjacencyTable(g *graph.WeightedGraph) string {
	return costTable(testkit.Must(graph.NewWeightedBipartite(g.Pattern().Bipartite(), g.Weights())))
}

// A costCase is a file with what it must read as. Its text has | for the ends of lines.
type costCase struct {
	text, want string
	// says is a part of the report's line or of a warning.
	says    string
	options reading.Options
}

func (c costCase) file() *reading.File {
	return &reading.File{Reader: strings.NewReader(strings.ReplaceAll(c.text, "|", "\n") + "\n"), Options: c.options}
}

// check wants the table or, if the case wants none, an error that says the same as a report would.
func (c costCase) check(t *testing.T, read func(*reading.File) (string, error)) {
	t.Helper()
	file := c.file()
	got, err := read(file)
	said := fmt.Sprint(file.Report, file.Report.Warnings)
	if err != nil {
		said = err.Error()
	}
	if got != c.want || !strings.Contains(said, c.says) {
		t.Errorf("%s\ngot  %q: %s\nwant %q: %s", c.text, got, said, c.want, c.says)
	}
}

func readCostTable(file *reading.File) (string, error) {
	g, err := format.ReadWeightedBipartite(file, "f")
	if err != nil {
		return "", err
	}
	return costTable(g), nil
}

func readAdjacencyTable(file *reading.File) (string, error) {
	g, err := format.ReadWeightedGraph(file, "f")
	if err != nil {
		return "", err
	}
	return adjacencyTable(g), nil
}

const market = "%%MatrixMarket matrix "

// paths has each format's text for the edges 1–2, 2–3 and 3–4, with verbs for their weights. Where isMatrix is set,
// the problems with two sides read the adjacency matrix.
var paths = []struct {
	format, text string
	isMatrix     bool
}{
	{"matrix-market", market + "coordinate real symmetric|4 4 3|2 1 %[1]s|3 2 %[2]s|4 3 %[3]s", true},
	{"matrix-market", market + "array real symmetric|4 4|inf|%[1]s|inf|inf|inf|%[2]s|inf|inf|%[3]s|inf", true},
	{"matrix-market", market + "array real general|4 4|inf|%[1]s|inf|inf|%[1]s|inf|%[2]s|inf|inf|%[2]s|inf|%[3]s|inf|inf|%[3]s|inf", true},
	{"rutherford-boeing", "t|3 1 1 1|rsa  4 4 3 0|(5I2) (3I2) (3E25.0)| 1 2 3 4 4| 2 3 4|%[1]s %[2]s %[3]s", true},
	{"dense", ",a,b,c,d|a,,%[1]s,,|b,%[1]s,,%[2]s,|c,,%[2]s,,%[3]s|d,,,%[3]s,", true},
	{"dense", "\ta\tb\tc\td|a\tinf\t%[1]s\tinf\tinf|b\t%[1]s\tinf\t%[2]s\tinf|c\tinf\t%[2]s\tinf\t%[3]s|d\tinf\tinf\t%[3]s\tinf", true},
	{"or-library", "4|inf %[1]s inf inf %[1]s|inf %[2]s inf inf %[2]s|inf %[3]s inf inf %[3]s|inf", true},
	{"metis", "4 3 1|2 %[1]s|1 %[1]s 3 %[2]s|2 %[2]s 4 %[3]s|3 %[3]s", true},
	{"dimacs", "p edge 4 3|e 1 2 %[1]s|e 3 2 %[2]s|e 3 4 %[3]s", true},
	{"konect", "% sym weighted|1 2 %[1]s|2 3 %[2]s|3 4 %[3]s", true},
	{"pajek", "*Vertices 4|*Edges|1 2 %[1]s|2 3 %[2]s c Red|3 4 %[3]s", true},
	{"gml", "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ]|edge [ source 1 target 2 weight %[1]s ]|" +
		"edge [ source 2 target 3 weight %[2]s ]|edge [ source 3 target 4 weight %[3]s ] ]", true},
	{"graphml", `<graphml><key id="c" for="edge" attr.name="cost"/><graph><node id="a"/><node id="b"/><node id="c"/><node id="d"/>|` +
		`<edge source="a" target="b"><data key="c">%[1]s</data></edge>|<edge source="b" target="c"><data key="c">%[2]s</data></edge>|` +
		`<edge source="c" target="d"><data key="c">%[3]s</data></edge></graph></graphml>`, true},
	{"gexf", `<gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/><node id="d"/></nodes><edges>|` +
		`<edge source="a" target="b" weight="%[1]s"/>|<edge source="b" target="c" weight="%[2]s"/>|` +
		`<edge source="c" target="d" weight="%[3]s"/></edges></graph></gexf>`, true},
	{"node-link", `{"nodes": [{"id": "NaN"}, {"id": 2}, {"id": 3}, {"id": 4}], "links": [|` +
		`{"source": "NaN", "target": 2, "weight": %[1]s},|` +
		`{"source": 2, "target": 3, "weight": %[2]s},|{"source": 3, "target": 4, "weight": %[3]s}]}`, true},
	{"edges", "from,to,cost|a,b,%[1]s|b,c,%[2]s|c,d,%[3]s", false},
	{"edges", "a b {'cost': %[1]s}|b c {'cost': %[2]s}|c d {'cost': %[3]s}", false},
	{"multiline-adjacency", "a 1|b {'weight': %[1]s}|b 1|c {'weight': %[2]s}|c 1|d {'weight': %[3]s}|d 0", false},
}

func TestEachFormatTakesWeightsAlike(t *testing.T) {
	const table = ". %[1]s . ./%[1]s . %[2]s ./. %[2]s . %[3]s/. . %[3]s ."
	for _, path := range paths {
		for _, c := range []struct{ written, want, says string }{
			{"0 -7 9223372036854775807", "0 -7 9223372036854775807", "whole weights; a weight of 0 is an edge (1)"},
			{"-9007199254740993 2.0 1.5e3", "-9007199254740993 2 1500", "whole weights"},
			{"-0.25 0.0 1e30", "-0.25 0 1e+30", "real weights"},
			{"4 5 Infinity", "4 5 .", "forbidden pair"},
			{"0.5 -Infinity 2", "0.5 . 2", "-inf forbids its pair"},
			{"9007199254740993 0.5 1", "9.007199254740992e+15 0.5 1", "9007199254740993 were rounded"},
			{"1 NaN 3", "", `"NaN" is no weight`},
			{"1 2 9223372036854775808", "", "more than 63 bits"},
			{"1 -9223372036854775808 3", "", "more than 63 bits"},
			{"1 1e999 3", "", "not between -1e100 and 1e100"},
		} {
			fill := func(template, weights string) string {
				w := strings.Fields(weights)
				return strings.NewReplacer("%[1]s", w[0], "%[2]s", w[1], "%[3]s", w[2]).Replace(template)
			}
			file := costCase{text: fill(path.text, c.written), says: c.says}
			if c.want != "" {
				file.want = fill(table, c.want)
			}
			file.check(t, readAdjacencyTable)
			in := file.file()
			_, err := format.ReadWeightedGraph(in, "f")
			if placed, _ := errors.AsType[*format.Error](err); err != nil && placed.Line == 0 {
				t.Errorf("%s: an error without a line: %v", path.format, err)
			}
			if err == nil && in.Report.Format != path.format {
				t.Errorf("%s was read as %s", path.format, in.Report.Format)
			}
			if path.isMatrix {
				file.says = strings.TrimSuffix(file.says, " (1)")
				file.check(t, readCostTable)
			}
		}
	}
}

var (
	asDense     = reading.Options{Format: "dense"}
	asORLibrary = reading.Options{Format: "or-library"}
)

var bipartiteCosts = []costCase{
	{text: market + "array integer general|2 3|1|0|3|-4|5|6", want: "1 3 5/0 -4 6"},
	{text: market + "array real general|3 1|1.5|inf|0", want: "1.5/./0", says: "1 forbidden pair"},
	{text: market + "array integer skew-symmetric|2 2|3", want: "0 -3/3 0"},
	{text: market + "array real general|2 0", want: "/"},
	{text: market + "coordinate integer general|2 3 2|2 3 0|1 1 -2", want: "-2 . ./. . 0"},
	{text: market + "coordinate pattern symmetric|2 2 2|2 1|2 2", want: ". 1/1 1", says: "no weights, so each edge weighs 1"},
	{text: market + "coordinate complex general|1 2 2|1 1 3 -4|1 2 0 0", want: "5 0", says: "modulus"},
	{text: market + "coordinate complex skew-symmetric|2 2 1|2 1 3 4", want: ". 5/5 ."},
	{text: market + "coordinate real general|1 1 2|1 1 2|1 1 2.0", want: "2", says: "is not summed"},
	{text: market + "coordinate real general|1 1 2|1 1 2|1 1 3", says: "f:4: the pair (1, 1) has the weight 3 here and 2 on line 3"},
	{text: market + "coordinate real symmetric|2 2 2|1 2 2|2 1 3", says: "f:4: the pair (2, 1) has the weight 3 here and 2 on line 3"},
	{text: market + "coordinate integer general|1 1 1|1 1 0.5", says: `f:3: "0.5" is not an integer`},
	{text: market + "coordinate integer general|1 1 1|1 1 1e19", says: "f:3: the whole weight"},
	{text: "p asn 5 3|n 1|n 2|a 1 3 0|a 4 1 -2|a 2 3 9007199254740993", want: "0 -2 ./9007199254740993 . ."},
	{text: "p asn 2 2|n 1|a 1 2 5|a 1 2 inf", says: "f:4: the pair (1, 2) has the weight inf here and 5 on line 3"},
	{text: "p asn 3 2|n 1|a 1 2|a 1 3 4", says: "f:4: some edges have a weight"},
	{text: "p asn 3 2|n 1|a 1 2 4|a 1 3", says: "f:4: some edges have a weight"},
	{text: "% bip weighted|% 2 2 3|1 1 0|2 3 -1", want: "0 . ./. . -1"},
	{text: "*Vertices 3 1|*Edges|1 2 0|3 1", want: "0 1"},
	{text: "*Vertices 2|*Arcs|1 2 3|2 1 4", want: ". 3/4 ."},
	{text: "A_", want: ". 1/1 .", says: "no weights", options: reading.Options{Format: "graph6"}},
	{text: "ann: x, y|bob: y", want: "1 1/. 1", says: "no weights"},

	{text: "worker,job,time|ann,x,0|ann,y,|bob,x,NA|cy,y,-2", want: "0 ./. ./. -2", says: "line 4: a cell with NA is no edge"},
	{text: "worker;job;cost|ann;x;1,5|bob;x;∞", want: "1.5/."},
	{text: "worker;job;cost|ann;x;1.500", want: "1.5", says: "line 2: the point in 1.500"},
	{text: "cost,worker,job|0,ann,x|inf,bob,x|2,bob,y", want: "0 ./. 2", says: "columns worker, job, cost"},
	{text: "worker,cost,job|ann,0,x|bob,inf,x|bob,2,y", want: "0 ./. 2", says: "columns worker, job, cost"},
	{text: "worker,job,cost|ann,x,|bob,y,", want: "1 ./. 1", says: "no weights"},
	{text: "worker,job,date|ann,x,2020|bob,y,2021", want: "1 ./. 1", says: `"date" was not used`},
	{text: "worker,job,cost|ann,x,1|bob,y", says: "f:3: some edges have a weight"},
	{text: "worker,job,cost|ann,x,1|ann,x,2", says: "f:3: the pair (ann, x) has the weight 2 here and 1 on line 2"},
	{text: "a,b,c,d|ann,x,1,7|bob,x,2,8", want: "7/8", options: reading.Options{Columns: []string{"a", "b", "d"}}},

	{text: "worker,mon,tue,wed|ann,1,0,2.5|bob,,-1,inf", want: "1 0 2.5/. -1 .", says: "2 forbidden pairs"},
	{text: "worker,mon,tue,wed|ann,1,2,3|bob,,,", want: "1 2 3/. . ."},
	{text: "worker,mon,tue,wed|ann,1,2,3|bob,4,nan,6", says: `f:3: column tue: "nan" is no weight`},
	{text: "worker,mon,tue,wed|ann,x,,x|bob,,x,", want: "1 . 1/. 1 .", says: "each tick weighs 1"},
	{text: "worker,mon,tue,wed|ann,3,0,x|bob,1,2,3", says: "beside numbers, a tick", options: asDense},
	{text: "0 1 1 0 1|1 0 0 0 1", want: "0 1 1 0 1/1 0 0 0 1", says: "a weight of 0 is an edge (5)"},
	{text: "7 -1 3 4 5|inf 2 3 4 9", want: "7 -1 3 4 5/. 2 3 4 9"},
	{text: "who,mon,tue,wed|ann,1,#DIV/0!,2|bob,,3,inf|cy,4,5,6", says: `f:2: column tue: "#DIV/0!" is not a number`},
	{text: "a,x,|a,y,1|b,x,3|b,y,", want: ". 1/3 ."},
	{text: "inf inf|inf inf", want: ". ./. ."},
	{text: "w,a,b,c|x,inf,inf,inf|y,inf,inf,inf", want: ". . ./. . ."},
	{text: ",a,b,c|x,,,|y,,,", want: ". . ./. . ."},
	{text: ",a|x,3|y,4", want: "3/4"},
	{text: "A,B,C|1,2,3.5|2,4,6|3,6,9", says: "--format dense"},
	{text: "u,v,w|1,2,3.5|2,4,6|3,6,9", want: "3.5 . ./. 6 ./. . 9"},
	{text: "#N/A,2,3,4,5|7,8,9,1,2|5,4,3,2,1", says: `f:1: the row starts with "#N/A"`},
	{text: "1.5 2|3 4.5", want: "1.5 2/3 4.5"},
	{text: "1 2|3 4", says: "--format dense"},
	{text: "4 1 -3|2 0 5|3 2 2", says: "--format dense"},
	{text: "4 1 inf|2 0 5|3 2 2", says: "--format dense"},
	{text: "4 1 3 0.5|2 7 5 1", says: "--format dense"},
	{text: "4 1 -3|2 0 5|3 2 2", want: "4 1 -3/2 0 5/3 2 2", options: asDense},
	{text: "1 1 5|1 2 3|2 1 4|2 2 0", want: "5 3/4 0"},
	{text: ",0,1,2,3|0,7,8,9,2|1,4,5,6,2|2,3,0,1,2|3,1,1,1,1", want: "7 8 9 2/4 5 6 2/3 0 1 2/1 1 1 1"},
	{text: ",5.5,3|5.5,,2|3,2,", want: ". 5.5 3/5.5 . 2/3 2 ."},
	{text: ",5,3|5,,2|3,2,", says: "--format dense --no-header if they have weights"},
	{text: "0,1,2,3,4|9,8,7,6,5|5,5,5,5,5|7,7,7,7,7|3,3,3,3,3", want: "9 8 7 6 5/5 5 5 5 5/7 7 7 7 7/3 3 3 3 3", says: "--no-header"},
	{text: "5,2,3|,,|4,5,6", want: "5 2 3/4 5 6", says: "line 2 has only empty cells", options: asDense},
	{text: "5,2,|4,5,", want: "5 2/4 5", says: "a column at the side", options: asDense},

	{text: " 4 | 1 2 0 | 4 4 -7 | 2 1 9", want: ". 0 . ./9 . . ./. . . ./. . . -7", says: "or-library; sparse 4×4"},
	{text: "4|1 1 5|1 2 6|2 1 7|2 2 8", want: "5 6/7 8", says: "edges"},
	{text: "3|1 1 5|2 2 6|3 3 7", says: "--format dense"},
	{text: "3|1 1 5|2 2 6|3 3 7", says: "--format dense for the rows", options: asORLibrary},
	{text: "3|9 1 5|2 2 6|3 3 7", want: "9 1 5/2 2 6/3 3 7", options: asORLibrary},
	{text: "3|1 1 5|2 2 6", want: "5 . ./. 6 ./. . .", options: asORLibrary},
	{text: "2|1 2 3 4", want: "1 2/3 4", options: asORLibrary},
	{text: "2|1 2|3", says: "f:3: the file ends after 3 of the 2×2 costs", options: asORLibrary},
	{text: "2|1 2|3 4|5", says: "f:4: more numbers than the 2×2 costs", options: asORLibrary},
	{text: "2|1 2|3 z", says: `f:3: row 2, column 2: "z" is not a number`, options: asORLibrary},
	{text: "2|1 1 5|3 1 2", says: "f:3: a line of a sparse file", options: asORLibrary},
	{text: "2 2|1 2", says: "f:1: a file of the OR-Library starts", options: asORLibrary},
	{text: "2", says: "ends before its first cost", options: asORLibrary},
	{text: "100000|1 2", says: "f:1: 100000×100000 entries are past the limit", options: asORLibrary},
}

func TestWeightedBipartiteFiles(t *testing.T) {
	for _, c := range bipartiteCosts {
		c.check(t, readCostTable)
	}
}

var generalCosts = []costCase{
	{text: market + "coordinate real general|2 2 2|1 2 0|2 2 9", want: ". 0/0 .", says: "made symmetric"},
	{text: market + "coordinate real general|2 2 2|1 2 0|2 1 4",
		says: "f:4: the pair (2, 1) has the weight 4 here and (1, 2) has 0 on line 3"},
	{text: market + "coordinate integer skew-symmetric|2 2 1|2 1 4", says: "an undirected edge has one weight"},
	{text: market + "coordinate pattern general|2 2 1|2 1", want: ". 1/1 .", says: "no weights"},
	{text: market + "array real general|1 2|1|2", says: "square"},
	{text: ",a,b,c|a,0,1,2|b,,0,3|c,NA,,0", want: ". 1 2/1 . 3/2 3 .", says: "3 loops"},
	{text: ",c,a,b|a,2,,1|b,3,1,|c,,2,3", want: ". 1 2/1 . 3/2 3 ."},
	{text: ",a,b,c|a,0,1,2|b,inf,0,3|c,2,3,0", says: "f:3: the pair (b, a) has the weight inf here and (a, b) has 1 on line 2"},
	{text: "u,v,w|a,b,9007199254740993|b,a,9007199254740992", says: "an undirected edge has one weight"},
	{text: "u,v,w|a,b,3|b,a,3|c,c,1", want: ". 3 ./3 . ./. . .", says: "1 loop, 1 repeat"},
	{text: "2 1 1|2 9007199254740993|1 9007199254740992", says: "f:3: the pair (2, 1)"},
	{text: "2 1 11 2|5 6 2 0|7 8 1 0", want: ". 0/0 .", says: "weights of vertices ignored"},
	{text: "2 1 10|5 2|7 1", want: ". 1/1 .", says: "no weights"},
	{text: "p sp 2 2|a 1 2 3|a 2 1 4", says: "an undirected edge has one weight"},
	{text: "p asn 3 1|n 2|a 2 3 0", want: ". . ./. . 0/. 0 ."},
	{text: "% bip weighted|1 1 0", want: ". 0/0 ."},
	{text: `<gexf><graph><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/>` +
		`<edge source="a" target="c" weight="0"/></graph></gexf>`, want: ". 1 0/1 . ./0 . ."},
	{text: "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 length 5 ] ]", want: ". 1/1 .", says: `"length" was not used`},
}

func TestWeightedGraphFiles(t *testing.T) {
	for _, c := range generalCosts {
		c.check(t, readAdjacencyTable)
	}
}

func TestORLibraryForOtherProblems(t *testing.T) {
	file := costCase{text: "6" + strings.Repeat("|1 0 3 4 5|6", 6)}.file()
	g := testkit.Must(format.ReadBipartite(file, "f"))
	if want := strings.Repeat("/x.xxxx", 6)[1:]; picture(g) != want || file.Report.Format != "or-library" {
		t.Errorf("got %s as %s, want %s", picture(g), file.Report, want)
	}
}

// denseFiles returns the text of a matrix in each format that has every cell.
func denseFiles(g *graph.WeightedBipartite) map[string]string {
	rows, cols := g.Size()
	var array, csv, orLibrary bytes.Buffer
	testkit.Must(0, format.WriteWeightedBipartite(&array, "f.mtx", g))
	for col := range cols {
		fmt.Fprint(&csv, ",job", col)
	}
	fmt.Fprint(&orLibrary, rows)
	for entry, e := range g.Entries() {
		if e.V == 0 {
			fmt.Fprint(&csv, "\nworker", e.U)
		}
		if e.V%13 == 0 {
			orLibrary.WriteByte('\n')
		}
		csv.Write(g.Weights().Append(append(csv.AvailableBuffer(), ','), entry))
		orLibrary.Write(g.Weights().Append(append(orLibrary.AvailableBuffer(), ' '), entry))
	}
	return map[string]string{"matrix-market": array.String(), "dense": csv.String(), "or-library": orLibrary.String()}
}

func randomDense(n int, isWhole bool) *graph.WeightedBipartite {
	rng := harness.NewRand(1, 0)
	var weights graph.Weights
	for range n * n {
		if isWhole {
			weights.Whole = append(weights.Whole, rng.Int64N(1e6)-1000)
		} else {
			weights.Real = append(weights.Real, rng.Float64())
		}
	}
	return testkit.Must(graph.NewDense(n, n, weights))
}

func TestADenseMatrixStaysDense(t *testing.T) {
	for _, isWhole := range []bool{true, false} {
		want := randomDense(210, isWhole)
		for name, text := range denseFiles(want) {
			file := &reading.File{Reader: strings.NewReader(text)}
			got := testkit.Must(format.ReadWeightedBipartite(file, "f"))
			if !got.IsComplete() || got.Checksum() != want.Checksum() || file.Report.Format != name {
				t.Errorf("%s reads back differently, as %s", name, file.Report)
			}
		}
	}
}

func BenchmarkReadDenseCosts(b *testing.B) {
	for _, isWhole := range []bool{true, false} {
		for name, text := range denseFiles(randomDense(3000, isWhole)) {
			b.Run(fmt.Sprintf("%s/whole=%t", name, isWhole), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					testkit.Must(format.ReadWeightedBipartite(strings.NewReader(text), "f"))
				}
			})
		}
	}
}

func drawWeights(t *rapid.T, count int) graph.Weights {
	if rapid.Bool().Draw(t, "whole") {
		return graph.Weights{Whole: rapid.SliceOfN(rapid.Int64Min(-math.MaxInt64), count, count).Draw(t, "weights")}
	}
	isNotMinusZero := func(x float64) bool { return x != 0 || !math.Signbit(x) } // It reads as 0, which has other bits.
	reals := rapid.Float64Range(-graph.MaxWeight, graph.MaxWeight).Filter(isNotMinusZero)
	return graph.Weights{Real: rapid.SliceOfN(reals, count, count).Draw(t, "weights")}
}

func TestWeightedBipartiteGraphsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pattern := testkit.SmallBipartite(t, 6)
		g := testkit.Must(graph.NewWeightedBipartite(pattern, drawWeights(t, pattern.NumEdges())))
		for _, name := range []string{"f", "f.mtx.gz", "f.asn", "f.csv", "f.tsv", "f.txt", "f.edges"} {
			var file bytes.Buffer
			err := format.WriteWeightedBipartite(&file, name, g)
			if rows, cols := g.Size(); errors.Is(err, format.ErrExtension) && min(rows, cols) == 0 {
				continue
			}
			back, failure := format.ReadWeightedBipartite(&file, name)
			if err := cmp.Or(err, failure); err != nil {
				t.Fatal(err)
			}
			if back.Checksum() != g.Checksum() || costTable(back) != costTable(g) {
				t.Fatalf("%s: %s reads back as %s", name, costTable(g), costTable(back))
			}
		}
	})
}

func TestWeightedGraphsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pattern := testkit.SmallUndirected(t, 7)
		lists, weights := pattern.Adjacency(), drawWeights(t, 2*pattern.NumEdges())
		for entry, e := range lists.Entries() {
			if weights.IsWhole() {
				weights.Whole[lists.Entry(e.V, e.U)] = weights.Whole[entry]
			} else {
				weights.Real[lists.Entry(e.V, e.U)] = weights.Real[entry]
			}
		}
		g := testkit.Must(graph.NewWeightedGraph(pattern, weights))
		for _, name := range []string{"f", "f.graph", "f.col", "f.csv", "f.tsv", "f.txt", "f.edges"} {
			var file bytes.Buffer
			err := format.WriteWeightedGraph(&file, name, g)
			if errors.Is(err, format.ErrExtension) && g.NumVertices() == 0 {
				continue
			}
			back, failure := format.ReadWeightedGraph(&file, name)
			if err := cmp.Or(err, failure); err != nil {
				t.Fatal(err)
			}
			if back.Checksum() != g.Checksum() {
				t.Fatalf("%s: %s reads back as %s", name, adjacencyTable(g), adjacencyTable(back))
			}
		}
	})
}

func FuzzWeightedFiles(f *testing.F) {
	for _, c := range slices.Concat(bipartiteCosts, generalCosts) {
		f.Add(strings.ReplaceAll(c.text, "|", "\n"), uint8(slices.Index(format.Names(), c.options.Format)+1))
	}
	for _, file := range libraryFiles() {
		f.Add(string(file.Data), uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, chosen uint8) {
		if mayBeLarge(text) {
			return
		}
		names := append([]string{""}, format.Names()...)
		in := func() *reading.File {
			return &reading.File{Reader: strings.NewReader(text), Options: reading.Options{Format: names[int(chosen)%len(names)]}}
		}
		err := errors.Join(wholeOrRefused(format.ReadWeightedBipartite(in(), "f")), wholeOrRefused(format.ReadWeightedGraph(in(), "f")))
		if err != nil {
			t.Fatal(err)
		}
	})
}
