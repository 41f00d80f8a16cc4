// Package pajek reads the network files of Pajek (Batagelj and Mrvar 1998), as NetworkX and igraph write them too.
//
// The line "*Vertices N" may be followed by a line for each vertex, with its number and its label. A second number
// after N makes the first so many vertices one of two sides. Then come sections of edges, of arcs, or of lists of
// either.
package pajek

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is Pajek's.
var Format = codec.Format{
	Name:      "pajek",
	Recognize: func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:      read,
}

var (
	start = regexp.MustCompile(`(?i)(\A|[\r\n])\s*\*vertices[\s\x{a0}]+\d`)
	// quotedLabel matches the line of a vertex whose label may have blanks.
	quotedLabel = regexp.MustCompile(`^\s*\d+[\s\x{a0}]+"([^"]*)"`)
)

// A link is an edge or an arc as its line gives it.
type link struct {
	ends     graph.Edge
	directed bool
	weight   string
	line     int
}

// A file is one that is being read.
type file struct {
	*codec.Input
	content.Graph
	in          *scan.Lines
	section     string // its keyword in small letters, or "" before the vertices
	firstColumn int32  // of a network with two sides
	labels      map[int32]string
	links       []link
	hasWeights  bool
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{Input: input, in: input.Lines(), labels: map[int32]string{}}
	f.Arcs = input.Want.Arcs()
	for f.in.NextData() {
		if err := f.readLine(f.in.Fields); err != nil {
			return nil, f.in.Errorf("%w", err)
		}
	}
	if err := f.in.Err(); err != nil {
		return nil, err
	}
	if f.section == "" {
		return nil, f.in.Errorf("%w", errNoVertices)
	}
	if !content.IsHollow(f.Vertices, 2*len(f.links)+len(f.labels)) {
		f.nameVertices()
		for v := range f.firstColumn {
			f.LoneRows = append(f.LoneRows, v)
		}
	} else if len(f.labels) > 0 {
		f.Report.Warnf("few of the vertices have a label, so all go by their numbers")
	}
	return &f.Graph, f.addLinks()
}

var errNoVertices = errors.New(`a Pajek file starts with a line such as "*Vertices 9"`)

func (f *file) readLine(fields [][]byte) error {
	switch {
	case fields[0][0] == '*':
		return f.startSection(strings.ToLower(string(fields[0])), fields[1:])
	case f.section == "":
		return errNoVertices
	case f.section == "*vertices":
		return f.readVertex(fields)
	case strings.HasSuffix(f.section, "list"):
		for _, neighbor := range fields[1:] {
			if err := f.readLink(fields[0], neighbor, nil); err != nil {
				return err
			}
		}
		return nil
	case len(fields) < 2:
		return fmt.Errorf("a Pajek edge has the numbers of two vertices, and this line is %s", f.in.Excerpt())
	}
	return f.readLink(fields[0], fields[1], fields[2:])
}

func (f *file) startSection(keyword string, rest [][]byte) error {
	switch {
	case keyword == "*network" && f.section == "":
		f.in.Skipped++
		return nil
	case keyword == "*vertices" && f.section == "":
		f.section = keyword
		return f.readSizes(scan.Counts(rest))
	case f.section == "":
		return errNoVertices
	case slices.Contains([]string{"*edges", "*arcs", "*edgeslist", "*arcslist"}, keyword):
		f.section = keyword
		return nil
	}
	return fmt.Errorf("the Pajek section %s is not read: save one network, with *Edges, *Arcs, *Edgeslist or *Arcslist",
		f.in.Excerpt())
}

func (f *file) readSizes(sizes []int) error {
	switch {
	case len(sizes) < 1 || len(sizes) > 2 || sizes[len(sizes)-1] > sizes[0]:
		return fmt.Errorf("*Vertices is followed by their number, and perhaps by that of the first side, "+
			"and this line is %s", f.in.Excerpt())
	case sizes[0] > graph.MaxVertices:
		return fmt.Errorf("%d vertices are past the limit of %d", sizes[0], graph.MaxVertices)
	case len(sizes) == 2:
		f.TwoSided, f.firstColumn = true, int32(sizes[1])
	}
	f.Vertices = sizes[0]
	return nil
}

func (f *file) vertex(field []byte) (int32, error) {
	v, ok := scan.Count(field)
	if !ok || v < 1 || v > f.Vertices {
		return 0, fmt.Errorf("the vertex %.40q is not a whole number from 1 to %d, as *Vertices declares",
			field, f.Vertices)
	}
	return int32(v - 1), nil
}

func (f *file) readVertex(fields [][]byte) error {
	v, err := f.vertex(fields[0])
	if err != nil || len(fields) == 1 {
		return err
	}
	if _, twice := f.labels[v]; twice {
		return fmt.Errorf("vertex %d has a second line here: if this is an edge, put *Edges above it", v+1)
	}
	label := fields[1]
	if match := quotedLabel.FindSubmatch(f.in.Text); match != nil {
		label = match[1]
	}
	f.labels[v] = string(label)
	f.noteDrawing(len(fields)-1 > len(bytes.Fields(label)))
	return nil
}

// readLink takes the weight from the rest of the line, unless that starts with a word that says how to draw the link.
func (f *file) readLink(from, to []byte, rest [][]byte) error {
	u, err := f.vertex(from)
	if err != nil {
		return err
	}
	v, err := f.vertex(to)
	if err != nil {
		return err
	}
	if f.TwoSided && (u < f.firstColumn) == (v < f.firstColumn) {
		return fmt.Errorf("the vertices %d and %d are on the same side, and *Vertices declares two sides", u+1, v+1)
	}
	if f.TwoSided && u > v {
		u, v = v, u
	}
	l := link{ends: graph.Edge{U: u, V: v}, directed: strings.HasPrefix(f.section, "*arcs"), weight: "1",
		line: f.in.Number}
	if len(rest) > 0 && f.isWeight(rest[0]) {
		l.weight, rest = string(rest[0]), rest[1:]
		f.hasWeights = f.hasWeights || l.weight != "1" || f.KeepsCosts
	}
	f.noteDrawing(len(rest) > 0)
	f.Directed = f.Directed || l.directed
	f.links = append(f.links, l)
	return nil
}

// isWeight reports whether a field starts like a number. Among costs, inf and nan are numbers too.
func (f *file) isWeight(field []byte) bool {
	if bytes.ContainsAny(field[:1], "+-.0123456789") {
		return true
	}
	_, err := scan.Real(field)
	return f.KeepsCosts && err == nil
}

func (f *file) noteDrawing(isThere bool) {
	if isThere {
		f.Report.Ignored = []string{"the attributes for drawing"}
	}
}

// nameVertices uses the labels if they tell all vertices apart. One without a label goes by its number.
func (f *file) nameVertices() {
	if len(f.labels) == 0 {
		return
	}
	names := make(graph.Names, f.Vertices)
	for v := range names {
		names[v] = f.labels[int32(v)]
		if names[v] == "" {
			names[v] = strconv.Itoa(v + 1)
		}
	}
	content.Respell(f.Report, names)
	if len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names) {
		f.Report.Notef("vertices by number, since labels repeat")
		return
	}
	f.Names = names
}

// addLinks adds the edges and the arcs. Among arcs, an edge goes both ways.
func (f *file) addLinks() error {
	for _, l := range f.links {
		var weight []byte
		if f.hasWeights {
			weight = []byte(l.weight)
		}
		if err := f.AddLink(l.ends, l.directed, weight, l.line); err != nil {
			return err
		}
	}
	return nil
}
