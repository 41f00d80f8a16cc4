package format_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/testkit"
)

// entries gives a matrix's shape, and its entries by the names of their rows and columns.
func entries(m *graph.Matrix) string {
	rows, cols := m.Names()
	text := fmt.Sprintf("%d×%d", m.Rows().Len(), m.Cols().Len())
	for entry, e := range m.Rows().Entries() {
		text += fmt.Sprintf(" %s-%s:%v", rows.Of(e.U), cols.Of(e.V), m.Values()[entry])
	}
	return text
}

// boeingFile writes a header with a type, its sizes and its formats, above the lines of data.
func boeingFile(lineCounts, sizes, formats string, data ...string) string {
	return strings.Join(append([]string{"A title", lineCounts, sizes, formats}, data...), "\n") + "\n"
}

func graphMLFile(keys, direction, body string) string {
	return `<?xml version="1.0"?><graphml>` + keys + "\n" + `<graph edgedefault="` + direction + `">` + "\n" + body +
		"\n</graph></graphml>\n"
}

const twoNodes = `<node id="a"/><node id="b"/>`

// dialects has files with the matrix that each stands for, and a part of what the report must say.
var dialects = []struct{ name, text, want, report string }{
	{"Harwell-Boeing with fields that touch",
		boeingFile("3 1 1 1 0", "RUA   2   2   3   0", "(3I1) (3I1) (3E8.1)", "134", "122", "-1.5E+00-2.0D+00 2.5-001"),
		"2×2 1-1:-1.5 2-1:-2 2-2:0.25", "type rua"},
	{"Harwell-Boeing with a right-hand side", boeingFile("4 1 1 1 1", "RRA   2   1   1   0",
		"(2I2) (1I2) (1F4.2) (2F4.1)", "F 1 0", " 1 2", " 2", " 150", " 1.0 2.0"),
		"2×1 2-1:1.5", "not used: the right-hand sides"},
	{"Rutherford-Boeing, a symmetric pattern",
		boeingFile("2 1 1 0", "psa   3   3   2   0", "(4I2) (2I2)", " 1 2 3 3", " 2 3"),
		"3×3 1-2:1 2-1:1 2-3:1 3-2:1", "type psa"},
	{"Rutherford-Boeing, skew", boeingFile("3 1 1 1", "iza   2   2   1   0", "(3I2) (1I2) (1I2)", " 1 2 2", " 2", " 7"),
		"2×2 1-2:-7 2-1:7", "type iza"},
	{"an assignment problem", "p asn 5 2\nn 2\nn 4\nn 5\na 2 1 7\na 4 3 9\n", "3×2 2-1:7 4-3:9", "p asn"},
	{"PACE with two sides", "p ocr 2 1 2\n1 3\n2 3\n", "2×1 1-3:1 2-3:1", "p ocr"},
	{"a METIS multigraph", "2 3 100\n2 2 1\n1 1\n", "2×2 1-2:1 2-1:1", "1 loop, 1 repeat"},
	{"METIS with a size that is no vertex", "2 3 100\n0 2 1\n1 1\n", "2×2 1-2:1 2-1:1", "sizes of vertices ignored"},
	{"KONECT's sizes", "% bip unweighted\n% 1 2 3\n2 1\n", "2×3 2-1:1", "bip"},
	{"KONECT's changes in the order of time", "% bip dynamic\n1 1 -1 20\n1 1 +1 10\n2 2 +1 10\n2 2 -1 11\n2 2 +1 12\n",
		"2×2 2-2:1", "after 5 changes"},
	{"GraphML with two sides and a default", graphMLFile(
		`<key id="s" for="node" attr.name="bipartite"/><key id="w" for="edge" attr.name="weight"><default>4</default></key>`, "undirected",
		`<node id="x"><data key="s">1</data></node><node id="a"><data key="s">0</data></node><edge source="x" target="a"/>`),
		"1×1 a-x:4", "two sides by the attribute bipartite"},
	{"GraphML with directions",
		graphMLFile("", "directed", twoNodes+`<edge source="b" target="a"><data key="colour">red</data></edge>`),
		"2×2 b-a:1", "not used: colour"},
	{
		"GML",
		"Creator \"me\"\ngraph [ directed 1 # note\n node [ id 1 label \"Zo&#233;\" graphics [ x 1 ] ] node [ id 2 label \"b [c]\" ]\n" +
			"edge [ source 1 target 2 value 2.5 ] ]",
		"2×2 Zoé-b [c]:2.5",
		"not used: graphics",
	},
	{
		"GEXF with two sides",
		`<gexf><graph><attributes class="node"><attribute id="0" title="bipartite"><default>0</default></attribute></attributes>` +
			`<nodes><node id="1" label="x"><attvalues><attvalue for="0" value="1"/></attvalues></node><node id="2" label="a"/></nodes>` +
			`<edges><edge source="1" target="2" weight="3"/></edges></graph></gexf>`,
		"1×1 a-x:3",
		"two sides",
	},
	{"GEXF over time", `<gexf><graph mode="dynamic" defaultedgetype="directed">` + twoNodes +
		`<edge source="a" target="b" end="3"/></graph></gexf>`,
		"2×2 a-b:1", "changes over time"},
	{"Pajek with two sides",
		"*Network jobs\n*Vertices 4 2\n1 \"Ann Lee\" 0.1 0.2\n3 cook\n*Edges\n3 1 2.5 c Blue\n1 4\n",
		"2×2 Ann Lee-cook:2.5 Ann Lee-4:1", "not used: the attributes for drawing"},
	{"Pajek with arcs and edges", "*Vertices 3\n*Arcslist\n1 2 3\n*Edges\n2 3\n",
		"3×3 1-2:1 1-3:1 2-3:1 3-2:1", "pajek"},
	{"JSON with positions", `{"directed": true, "nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": ` +
		`1, "target": 0, "value": 6}]}`,
		"2×2 b-a:6", "node-link"},
	{"JSON with tuples", `{"edges": [{"source": [0,1], "target": "b"}], "nodes": [{"id": [0, 1], "bipartite": ` +
		`0}, {"id": "b", "bipartite": 1}]}`,
		"1×1 [0,1]-b:1", "two sides"},
	{"ticks of a spreadsheet", "name;mon;tue;wed\nann;x;;x\nbob;;x;\n", "2×3 ann-mon:1 ann-wed:1 bob-tue:1", "dense"},
	{"gaps in a matrix", ",x,y\na,2,NA\nb,NA,3\n", "2×2 a-x:2 b-y:3", "line 2: a cell with NA is no edge (2 in all)"},
	{"choices of different lengths", "student,1st choice,2nd choice\nann,p1,p2\nbob,p2,\ncy,,\n",
		"3×2 ann-p1:1 ann-p2:1 bob-p2:1", "adjacency"},
	{"neighbours after colons", "ann: x, y\nbob: y\n", "2×2 ann-x:1 ann-y:1 bob-y:1", "adjacency"},
	{"an end that counts is no index", "u,v,w\n1,5,2\n2,4,6\n3,5,7\n", "3×2 1-5:2 2-4:6 3-5:7", "columns u, v, w"},
	{"pandas' header above the same edge", "0,1,2\n0,1,8\n1,2,5\n1,3,7\n", "2×3 0-1:8 1-2:5 1-3:7", "header on line 1"},
	{"sorted edges with whole weights", "1 3 4\n1 6 5\n3 6 19\n5 6 6\n", "3×2 1-3:4 1-6:5 3-6:19 5-6:6", "edges"},
	{"a first line that may be a header",
		"0\t1\n0\t2\n", "1×2 0-1:1 0-2:1", "line 1 was read as data, but may be a header"},
	{"Windows' code page", testkit.Must(charmap.Windows1252.NewEncoder().String("from;to\nZoé;Müller\n")),
		"1×1 Zoé-Müller:1", "windows-1252"},
	{"a Cyrillic code page", testkit.Must(charmap.Windows1251.NewEncoder().String("from;to\nИван;Ольга\n")),
		"1×1 Иван-Ольга:1", "windows-1251"},
}

func TestDialects(t *testing.T) {
	for _, c := range dialects {
		file := &reading.File{Reader: strings.NewReader(c.text)}
		m, err := format.ReadMatrix(file, "f")
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		report := fmt.Sprint(file.Report, file.Report.Warnings)
		if entries(m) != c.want || !strings.Contains(report, c.report) {
			t.Errorf("%s: got %s (%s), want %s (%s)", c.name, entries(m), report, c.want, c.report)
		}
	}
}

var damagedDialects = []struct{ text, want string }{
	{boeingFile("2 1 1 0", "pua   2   2   2   0", "(3I2) (2I2)", " 1 2 3"),
		"f:5: the file ends after 0 of the 2 row indices"},
	{boeingFile("2 1 1 0", "pua   2   2   2   0", "(3I2) (2I2)", " 1 2 3", " 1 3"),
		`f:6: number 2 of the row indices is "3"`},
	{boeingFile("2 1 1 0", "pse   2   2   2   0", "(3I2) (2I2)"),
		"f:3: this Rutherford-Boeing file holds finite elements"},
	{"p asn 3 1\nn 1\na 2 3 1\n", "f:3: the vertices 2 and 3 are on the same side"},
	{"% sym dynamic\n1 2 5 10\n", "f:2: a line of a dynamic network"},
	{graphMLFile("", "directed", twoNodes+`<edge source="a" target="c"/>`), `f:3: an edge has the end "c"`},
	{graphMLFile("", "directed", twoNodes+twoNodes), `f:3: the node "a" is declared twice`},
	{graphMLFile("", "directed", "<hyperedge/>"), "f:3: this GraphML file has a hyperedge"},
	{"graph [ node [ id 1 ] ]\ngraph [ ]\n", "f:2: a second graph starts here"},
	{"<gexf>\n<graph>\n</gexf>", "f:3: this GEXF file is not valid XML"},
	{"*Vertices 2\n*Edges\n1 3\n", `f:3: the vertex "3" is not a whole number from 1 to 2`},
	{"*Vertices 3 1\n*Edges\n2 3\n", "f:3: the vertices 2 and 3 are on the same side"},
	{"*Vertices 2\n*Matrix\n0 1\n1 0\n", `f:2: the Pajek section "*Matrix" is not read`},
	{"{\"nodes\": [{\"id\": 1}],\n\"links\": [{\"source\": 1}]}",
		"f:2: a link of node-link JSON needs a source and a target"},
	{"{\"nodes\": [{\"id\": 1}],\n\"links\": [}", "f:2: this is not valid JSON"},
	{",mon,mon,tue\nann,1,0,1\nbob,0,1,1\n", `f:1: the column "mon" stands twice`},
	{",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0,1\n", "f:4: the row has 5 cells"},
	{"worker,mon,tue,wed\nann,#DIV/0!,4,7\nbob,3,9,2\ncy,5,6,8\n", `f:2: column mon: "#DIV/0!" is not a number`},
	{"worker,mon,tue,wed,note\nann,1,0,0,new\nbob,0,1,0,ill\ncy,0,0,1,new\n",
		"f:2: the table looks like a matrix, but column note has text"},
	{",ann,bob,cy\nann,about 0,4,0\nbob,4,0,2\ncy,0,2,0\n", `f:2: column ann: "about 0" is not a number`},
	{"wed,tue,mon,worker\n0,0,1,ann\n0,1,0,bob\n1,0,0,cy\n",
		"f:2: the table looks like a matrix, but column worker has text"},
	{"time,name,mail,wish 1,wish 2,note\nnoon,ann,a@b,p1,p2,late\n",
		"give --format adjacency --columns 2,4,5 if those in column name"},
	{"4 9 3\n2 7 5\n8 6 1\n", "give --format dense if its cells are the entries of a matrix, or --format edges"},
}

func TestDamagedDialects(t *testing.T) {
	for _, c := range damagedDialects {
		_, err := format.ReadMatrix(strings.NewReader(c.text), "f")
		testkit.WantError(t, err, c.want)
	}
}

func TestMemoryFollowsWhatAFileHolds(t *testing.T) {
	const mostBytes = 20 << 20
	for _, text := range []string{
		file("coordinate pattern general", "200000000 200000000 1;1 2"),
		file("coordinate real symmetric", "200000000 200000000 1;2 1 1"),
		"p edge 200000000 1\ne 1 2\n",
		"p asn 200000000 1\nn 1\na 1 2 1\n",
		"p ocr 100000000 100000000 1\n1 100000001\n",
		"200000000 1\n2\n1\n",
		"% sym unweighted\n% 1 200000000 200000000\n1 2\n",
		"% bip unweighted\n% 1 100000000 100000000\n1 2\n",
		"200000000\n1 2\n",
		"*Vertices 200000000 100000000\n1 a\n*Edges\n1 200000000\n",
		":~~?Jy{G?_????\n",
		boeingFile("2 1 1 0", "pra   200000000   1   1   0", "(2I2) (1I2)", " 1 2", " 1"),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		g, err := format.ReadBipartite(strings.NewReader(text), "f")
		runtime.ReadMemStats(&after)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if allocated := after.TotalAlloc - before.TotalAlloc; allocated > mostBytes || g.NumEdges() == 0 {
			t.Errorf("%q takes %d bytes for %d edges", text, allocated, g.NumEdges())
		}
	}
}

func TestAGraphWithoutSidesIsNoMatrixInSilence(t *testing.T) {
	file := &reading.File{Reader: strings.NewReader(graphMLFile("", "undirected",
		twoNodes+`<edge source="a" target="b"/>`))}
	g := testkit.Must(format.ReadBipartite(file, "f"))
	if picture(g) != ".x/x." || !strings.Contains(fmt.Sprint(file.Report.Warnings), "marks no two sides") {
		t.Errorf("got %s, with the warnings %q", picture(g), file.Report.Warnings)
	}
}
