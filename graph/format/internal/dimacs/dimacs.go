// Package dimacs reads and writes the graph files of the DIMACS challenges, and reads those of the PACE challenges.
//
// A file has a problem line such as "p edge n m", a line "e u v [weight]" for each edge, and perhaps
// "n v weight" for vertices. A comment starts with c. In an assignment problem, "n v" puts v on the first side.
package dimacs

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is DIMACS.
var Format = codec.Format{
	Name:       "dimacs",
	Extensions: []string{".asn", ".col", ".clq", ".dimacs"},
	Recognize:  recognize,
	Read:       read,
	Writers:    writers,
}

var (
	written        = []string{".col", ".clq", ".dimacs"}
	hasProblemLine = regexp.MustCompile(`(\A|[\r\n])[\s\x{a0}]*[pP][ \t\x{a0}]+[A-Za-z]+[ \t\x{a0}]+\d+[ \t\x{a0}]+\d`)
	// graphKinds are those of a problem line for a plain graph: colouring and cliques, matching, shortest paths, and
	// PACE's.
	graphKinds = []string{"edge", "edges", "graph", "col", "clq", "band", "mat", "sp", "tw", "td", "ds", "vc", "cep",
		"tww"}
	// asides are the lines of the colouring and clique files that do not change the graph.
	asides = map[byte]string{'d': "geometry (d)", 'v': "coordinates (v)", 'x': "parameters (x)",
		'f': "fixed colours (f)"}
)

// The kinds with two sides: the assignment problem, and PACE's one-sided crossing minimization.
const assignment, crossings = "asn", "ocr"

func recognize(in *codec.Input) codec.Fit {
	isNoComment := func(line []byte) bool { return !strings.HasPrefix(string(line)+" ", "c ") }
	onlyComments := len(in.Sample) > 0 && in.IsLong() && !slices.ContainsFunc(in.Sample, isNoComment)
	return codec.SureIf(onlyComments || hasProblemLine.Match(in.Head))
}

// A file is one that is being read.
type file struct {
	*codec.Input
	content.Graph
	in       *scan.Lines
	kind     string
	declared int // edges
	// The first side of PACE's files is the vertices below firstColumn, and that of an assignment problem is in isRow.
	firstColumn int32
	isRow       map[int32]bool
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{Input: input, in: input.Lines(), isRow: map[int32]bool{}}
	f.Arcs, f.VertexWeights = input.Want.Arcs(), map[int32]float64{}
	if err := f.readProblemLine(); err != nil {
		return nil, err
	}
	problemLine := f.in.Number
	for f.next() {
		if err := f.readLine(); err != nil {
			return nil, f.in.Errorf("%w", err)
		}
	}
	if err := f.in.Err(); err != nil {
		return nil, err
	}
	if !f.hasDeclaredEdges() {
		return nil, f.in.Errorf("the file has %d edges, and line %d declares %d", len(f.Edges), problemLine, f.declared)
	}
	if !content.IsHollow(int(f.firstColumn), 2*len(f.Edges)) {
		for v := range f.firstColumn {
			f.LoneRows = append(f.LoneRows, v)
		}
	}
	return &f.Graph, nil
}

func (f *file) next() bool {
	for f.in.NextData() {
		if first := f.in.Fields[0][0]; first|0x20 != 'c' && first != '#' {
			return true
		}
		f.in.Skipped++
	}
	return false
}

func (f *file) readProblemLine() error {
	in := f.in
	if !f.next() {
		return in.Errorf("%w", scan.ErrEmpty)
	}
	sizes := scan.Counts(in.Fields[min(2, len(in.Fields)):])
	if len(sizes) > 0 {
		f.kind = strings.ToLower(string(in.Fields[1]))
	}
	if f.kind == crossings && len(sizes) >= 3 { // the two sides, the edges, and perhaps a cutwidth
		f.firstColumn = int32(min(sizes[0], graph.MaxVertices))
		sizes = []int{sizes[0] + sizes[1], sizes[2]}
	}
	f.TwoSided = f.kind == assignment || f.kind == crossings
	switch {
	case !bytes.EqualFold(in.Fields[0], []byte("p")) || len(sizes) != 2:
		return in.Errorf(`a DIMACS file starts with "p edge VERTICES EDGES", after any comments that start with c, `+
			`and this one with %s: `+
			"add that line, or read a plain list with --format edges", in.Excerpt())
	case !f.TwoSided && !slices.Contains(graphKinds, f.kind):
		return in.Errorf(`this is a DIMACS file of the kind %.20q, and a graph is of a kind such as "edge" or "asn"`,
			in.Fields[1])
	case sizes[0] > graph.MaxVertices || sizes[1] > graph.MaxEntries/2:
		return in.Errorf("the problem line is past the limits of %d vertices and %d edges",
			graph.MaxVertices, graph.MaxEntries/2)
	}
	f.Vertices, f.declared = sizes[0], sizes[1]
	f.Report.Notef("p %s", f.kind)
	return nil
}

func (f *file) readLine() error {
	kind, fields := f.in.Fields[0][0]|0x20, f.in.Fields[1:]
	if '0' <= kind && kind <= '9' {
		kind, fields = 'e', f.in.Fields
	} else if len(f.in.Fields[0]) > 1 {
		kind = 0
	}
	switch {
	case (kind == 'e' || kind == 'a') && (len(fields) == 2 || len(fields) == 3):
		return f.readEdge(fields)
	case kind == 'n' && f.kind == assignment && len(fields) == 1:
		return f.readRow(fields[0])
	case kind == 'n' && f.kind != assignment && len(fields) == 2:
		return f.readVertexWeight(fields)
	case kind == 'e' && f.kind == crossings && len(fields) == 1:
		f.passOver("the order of the vertices")
	case asides[kind] != "" && !isEdgeLike(kind, fields):
		f.passOver(asides[kind])
	case f.kind == assignment:
		return fmt.Errorf(`a line of an assignment problem is "n V" or "a U V COST", and this one is %s`,
			f.in.Excerpt())
	default:
		return fmt.Errorf(`a DIMACS line is "e U V", "e U V WEIGHT" or "n V WEIGHT", and this one is %s`,
			f.in.Excerpt())
	}
	return nil
}

// isEdgeLike reports whether a line of parameters lacks the name of one, and so is rather a damaged edge.
func isEdgeLike(kind byte, fields [][]byte) bool { return kind == 'x' && scan.Counts(fields) != nil }

func (f *file) passOver(what string) {
	f.in.Skipped++
	if !slices.Contains(f.Report.Ignored, what) {
		f.Report.Ignored = append(f.Report.Ignored, what)
	}
}

func (f *file) readRow(field []byte) error {
	v, err := f.vertex(field)
	if err == nil && len(f.Edges) > 0 {
		err = errors.New("the n lines of an assignment problem stand before its arcs")
	}
	f.isRow[v], f.LoneRows = true, append(f.LoneRows, v)
	return err
}

func (f *file) readVertexWeight(fields [][]byte) error {
	v, err := f.vertex(fields[0])
	if err != nil {
		return err
	}
	weight, err := scan.Weight(fields[1])
	if earlier, twice := f.VertexWeights[v]; err == nil && twice && earlier != weight {
		err = fmt.Errorf("vertex %d has the weight %v here and %v above", v+1, weight, earlier)
	}
	f.VertexWeights[v] = weight
	if !f.Weighted {
		return nil
	}
	return err
}

func (f *file) readEdge(fields [][]byte) error {
	u, err := f.vertex(fields[0])
	if err != nil {
		return err
	}
	v, err := f.vertex(fields[1])
	if err != nil {
		return err
	}
	if f.isOnFirstSide(v) {
		u, v = v, u
	}
	if f.TwoSided && (!f.isOnFirstSide(u) || f.isOnFirstSide(v)) {
		return fmt.Errorf("the vertices %d and %d are on the same side, and an edge of the kind %s joins the two sides",
			u+1, v+1, f.kind)
	}
	var weight []byte
	if len(fields) > 2 {
		weight = fields[2]
	}
	return f.Add(graph.Edge{U: u, V: v}, weight, scan.Weight, f.in.Number)
}

func (f *file) isOnFirstSide(v int32) bool { return f.TwoSided && (v < f.firstColumn || f.isRow[v]) }

func (f *file) vertex(field []byte) (int32, error) {
	v, ok := scan.Count(field)
	if !ok || v < 1 || v > f.Vertices {
		return 0, fmt.Errorf("the vertex %.40q is not a whole number from 1 to %d, as the problem line declares",
			field, f.Vertices)
	}
	return int32(v - 1), nil
}

// hasDeclaredEdges allows for the habits of published files, which count their lines, their edges, or each edge at both
// its ends.
func (f *file) hasDeclaredEdges() bool {
	return f.declared == len(f.Edges) || f.declared == 2*len(f.Edges) && !f.TwoSided ||
		f.declared == content.CountSimple(f.Edges)
}

func writers(instance codec.Instance) codec.Writers {
	switch {
	case instance.Undirected != nil:
		return codec.WritersFor(func(w io.Writer) error { return write(w, instance.Undirected) }, written...)
	case instance.WeightedGraph != nil:
		return codec.WritersFor(func(w io.Writer) error { return writeWeightedGraph(w, instance) }, written...)
	case instance.WeightedBipartite != nil:
		return codec.WritersFor(func(w io.Writer) error { return writeAssignment(w, instance) }, ".asn")
	}
	return nil
}

func write(w io.Writer, g *graph.Undirected) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "p edge %d %d\n", g.NumVertices(), g.NumEdges())
	vertices, edges := g.Weights()
	for v := range vertices {
		fmt.Fprintf(out, "n %d %s\n", v+1, codec.Exactly(nil, vertices, v))
	}
	codec.WriteEdges(out, g.Adjacency(),
		codec.EdgeStyle{Prefix: "e ", Separator: ' ', Weights: edges, Keep: codec.Ascending})
	return out.Flush()
}
