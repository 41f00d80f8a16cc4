package table

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// saysUndirected matches SNAP's comment, and the banner of a symmetric matrix.
var saysUndirected = regexp.MustCompile(`(?im)^(#\s*undirected graph|%+ ?matrixmarket.*(symmetric|hermitian))`)

// readEdges reads two names, and perhaps a weight, from each row.
func (t *table) readEdges() (content.Content, error) {
	c, err := t.findEdgeColumns()
	if err != nil {
		return nil, err
	}
	list := &content.List{Arcs: t.Want.Arcs(), Mirrored: saysUndirected.Match(t.Head)}
	width, parse := len(t.header), t.weight
	if t.header == nil && len(t.body) > 0 {
		width = len(t.body[0].cells)
		if t.Want.Costs && c.weight == width && width < t.body[0].written {
			width++ // The first pair is forbidden by an empty cell.
		}
	}
	in, err := t.eachRow(func(cells [][]byte, in *scan.Lines) error {
		if err := t.checkEdge(cells, c, width, in); err != nil {
			return err
		}
		if list.Labels.Len() >= graph.MaxVertices-1 {
			return fmt.Errorf("the list is past the limit of %d vertices", graph.MaxVertices)
		}
		weight := t.takeAttributes()
		if c.weight != none && c.weight < len(cells) {
			weight = cells[c.weight]
		}
		e := graph.Edge{U: list.Labels.Of(cells[c.source]), V: list.Labels.Of(cells[c.target])}
		if t.Want.Costs && c.weight != none && c.weight < t.written {
			return t.addCost(list, e, weight, in.Number)
		}
		return list.Add(e, weight, parse, in.Number)
	})
	if err != nil {
		return nil, err
	}
	if len(list.Edges) == 0 && t.headerLine == 0 && !t.isMarkedEdges() {
		return nil, in.Errorf("%w", scan.ErrEmpty)
	}
	for _, gap := range []string{"NA", "NaN", "nan", "#N/A", "<NA>"} {
		if list.Labels.Has(gap) {
			t.Report.Warnf("%s was read as the name of a vertex: remove those rows if it marks a missing one", gap)
		}
	}
	t.gaps.warn(t.Report)
	t.doubtFirstRow(c.source, c.target)
	return list, t.accountForSizes(list)
}

// checkEdge refuses a row that lacks an end, or whose width shows that it is not what the first rows are.
func (t *table) checkEdge(cells [][]byte, c edgeColumns, width int, in *scan.Lines) error {
	const mostUnlabelled = 4 // two vertices, a weight and a time
	const orAdjacency = "if a line has a vertex and any number of neighbours, give --format adjacency"
	isChosen := len(t.Options.Columns) > 0
	isShort := len(cells) < width && (!t.Want.Costs || t.written < width)
	switch {
	case len(cells) <= max(c.source, c.target) || len(cells[c.source]) == 0 || len(cells[c.target]) == 0:
		return fmt.Errorf("a line of an edge list names two vertices, and this one is %s: %s",
			in.Excerpt(), orAdjacency)
	case t.attributes != nil && len(cells) > 2 && !isChosen:
		return fmt.Errorf("the line has more than two words before its attributes, "+
			"so the names cannot be told apart: %s: "+
			"write the file with a comma or a tab as its delimiter", in.Excerpt())
	case t.header == nil && len(cells) > mostUnlabelled+min(c.source, 1) && !isChosen && t.Options.Format == "":
		return fmt.Errorf("the line has %d cells: give --columns A,B for the two that are the ends of an edge, "+
			"--format dense for a matrix, "+
			"or --format adjacency for a vertex and its neighbours", len(cells))
	case len(cells) > width && t.separator == ' ' && (t.header != nil || isChosen):
		if !isChosen && len(t.Report.Warnings) == 0 {
			t.Report.Warnf("line %d has more cells than the header, and those past it were left out: "+
				"--columns chooses others", in.Number)
		}
	case len(cells) > width, isShort && t.header == nil && !isChosen:
		return fmt.Errorf("the line has %d cells, and the first of this edge list has %d: %s: %s",
			len(cells), width, in.Excerpt(), orAdjacency)
	}
	return nil
}

// accountForSizes deals with a first line that counts the vertices and edges. One that was taken off the body declares
// the vertices, and must fit unless the options call it a header. One that was read as an edge must not fit.
func (t *table) accountForSizes(list *content.List) error {
	if t.sizes != nil && fitsSizes(list, list.Edges, t.sizes) {
		t.declare(list)
		return nil
	}
	if t.Options.Header != nil || len(t.body) == 0 {
		return nil
	}
	if t.sizes != nil && t.header == nil {
		return scan.Errorf(t.headerLine,
			"this line has another width than the %d edges below it, and is not their numbers of vertices and edges: "+
				"give --header to pass over it, or --format adjacency if each line is a vertex and its neighbours", len(list.Edges))
	}
	first := wholeNumbers(t.body[0].cells)
	if t.headerLine > 0 || len(t.Options.Columns) > 0 || commentedHeader.Match(t.Head) || len(first) < 2 ||
		len(list.Edges) < 2 {
		return nil
	}
	if len(first) <= 3 && fitsSizes(list, list.Edges[1:], first) {
		return scan.Errorf(t.body[0].line, "this line may be an edge, or the numbers of vertices and edges, so %w: "+
			"give --header if it has the numbers, or --no-header if it is an edge", errAmbiguous)
	}
	return nil
}

// fitsSizes reports whether numbers could be "vertices", "edges", "vertices edges" or "rows columns entries" of the
// edges. Where each edge stands in both directions, it may count once.
func fitsSizes(list *content.List, edges []graph.Edge, sizes []int) bool {
	count := sizes[len(sizes)-1]
	if len(sizes) == 1 {
		return count == len(edges) || list.LiesWithin(edges, count+1, count+1, 0)
	}
	isCounted := count == len(edges) || 2*count == len(edges) && count == content.CountSimple(edges)
	return isCounted && list.LiesWithin(edges, sizes[0]+1, sizes[len(sizes)-2]+1, 0)
}

// declare adds the vertices that the line of sizes announces, and that have no edge.
func (t *table) declare(list *content.List) {
	first := 1
	if list.Labels.Has("0") {
		first = 0
	}
	rows, cols := t.sizes[0], t.sizes[max(len(t.sizes)-2, 0)]
	mayCountEdges := len(t.sizes) == 1 && rows == len(list.Edges)
	if !mayCountEdges && list.Declare(t.Report, rows, cols, first) {
		t.Report.Notef("the header gives the sizes")
	}
}

func writers(instance codec.Instance) codec.Writers {
	if instance.IsWeighted() {
		return weightedWriters(instance)
	}
	if instance.Bipartite != nil {
		return edgeWriters(instance.Bipartite.Rows(), codec.EdgeStyle{}, "row", "column")
	}
	if onVertices, _ := instance.Weights(); instance.Undirected == nil || onVertices {
		return nil
	}
	_, weights := instance.Undirected.Weights()
	return edgeWriters(instance.Undirected.Adjacency(), codec.EdgeStyle{Weights: weights, Keep: codec.Ascending},
		"source", "target")
}

func edgeWriters(lists graph.Adjacency, style codec.EdgeStyle, headings ...string) codec.Writers {
	if style.Weights != nil {
		headings = append(headings, "weight")
	}
	return listWriters(headings, func(out *bufio.Writer, separator byte) {
		style.Separator = separator
		codec.WriteEdges(out, lists, style)
	})
}

// listWriters write the headings and then the rows, with the separator that goes with each extension.
func listWriters(headings []string, writeRows func(out *bufio.Writer, separator byte)) codec.Writers {
	all := codec.Writers{}
	for extension, separator := range map[string]byte{".csv": ',', ".tsv": '\t', ".txt": ' ', ".edges": ' '} {
		all[extension] = func(w io.Writer) error {
			out := bufio.NewWriter(w)
			if separator == ' ' {
				fmt.Fprint(out, "# ") // as in SNAP
			}
			fmt.Fprintln(out, strings.Join(headings, string(separator)))
			writeRows(out, separator)
			return out.Flush()
		}
	}
	return all
}
