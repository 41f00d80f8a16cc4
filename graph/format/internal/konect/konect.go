// Package konect reads the edge files of KONECT (Kunegis 2013).
//
// The first line says whether the network is bipartite, undirected or directed, and what its third column means. The
// second may give the numbers of lines, rows and columns. Each other line has two vertices, and perhaps a weight and a
// time.
package konect

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is KONECT's.
var Format = codec.Format{
	Name:      "konect",
	Recognize: func(in *codec.Input) codec.Fit { return codec.SureIf(header.Match(in.Start())) },
	Read:      read,
}

var header = regexp.MustCompile(`\A\s*%\s*(bip|sym|asym)[\s\x{a0}]+([a-z]+)\s*(?:%[ \t]*(\d+)[ \t]+(\d+)[ \t]+(\d+))?`)

// A change is a line of a dynamic network, which adds or removes an edge.
type change struct {
	adds bool
	time float64
}

// A file is one that is being read.
type file struct {
	content.List
	weights string // the kind of the third column
	// latest has the last change to each edge of a dynamic network.
	latest map[graph.Edge]change
}

func read(input *codec.Input) (content.Content, error) {
	words := header.FindStringSubmatch(string(input.Start()))
	if words == nil {
		return nil, scan.Errorf(1,
			`a KONECT file starts with a line such as "%% sym unweighted": read a plain list with --format edges`)
	}
	f := &file{weights: words[2], latest: map[graph.Edge]change{}}
	f.TwoSided, f.Mirrored, f.Arcs = words[1] == "bip", words[1] == "sym", input.Want.Arcs()
	input.Report.Notef("%s %s", words[1], words[2])
	in, lines := input.Lines(), 0
	for in.Next() {
		if !scan.HasData(in.Text) {
			continue
		}
		lines++
		if err := f.readLine(in); err != nil {
			return nil, in.Errorf("%w", err)
		}
		if len(in.Fields) > 3 && f.weights != "dynamic" && input.Report.Ignored == nil {
			input.Report.Ignored = []string{"the times"}
		}
	}
	if err := in.Err(); err != nil {
		return nil, err
	}
	if words[3] != "" && words[3] != strconv.Itoa(lines) {
		return nil, in.Errorf("the file has %d edges, and its KONECT header declares %s", lines, words[3])
	}
	if f.weights == "dynamic" {
		input.Report.Notef("the edges that are left after %d changes", lines)
		f.applyChanges()
	}
	if words[3] != "" {
		rows, _ := scan.Count([]byte(words[4])) // They are digits.
		cols, _ := scan.Count([]byte(words[5]))
		if !f.Declare(input.Report, rows, cols, 1) {
			input.Report.Warnf("the vertices are not the numbers from 1 to %d and %d that the header declares, "+
				"so it adds none", rows, cols)
		}
	}
	return &f.List, nil
}

func (f *file) readLine(in *scan.Lines) error {
	in.CutComment()
	if len(in.Fields) < 2 {
		return fmt.Errorf("a line of an edge list names two vertices, and this one is %s", in.Excerpt())
	}
	e := graph.Edge{U: f.Labels.Of(in.Fields[0]), V: f.Labels.Of(in.Fields[1])}
	if f.weights == "dynamic" {
		return f.readChange(e, in.Fields[2:])
	}
	var weight []byte
	if len(in.Fields) > 2 && f.weights != "unweighted" {
		weight = in.Fields[2]
	}
	return f.Add(e, weight, scan.Weight, in.Number)
}

// readChange takes a sign and perhaps a time. Of two changes at the same time, the later line holds.
func (f *file) readChange(e graph.Edge, fields [][]byte) error {
	numbers := [2]float64{1, 0}
	for i, field := range fields[:min(len(fields), len(numbers))] {
		x, err := scan.Weight(field)
		if err != nil {
			return err
		}
		numbers[i] = x
	}
	if numbers[0] != 1 && numbers[0] != -1 {
		return fmt.Errorf("a line of a dynamic network adds its edge with +1 or removes it with -1, "+
			"and this one has %v", numbers[0])
	}
	if f.Mirrored && e.U > e.V {
		e = graph.Edge{U: e.V, V: e.U}
	}
	if earlier, seen := f.latest[e]; !seen || earlier.time <= numbers[1] {
		f.latest[e] = change{numbers[0] > 0, numbers[1]}
	}
	return nil
}

// applyChanges keeps the edges that were added last. The ends of the others stay as vertices.
func (f *file) applyChanges() {
	inOrder := func(a, b graph.Edge) int { return cmp.Or(cmp.Compare(a.U, b.U), cmp.Compare(a.V, b.V)) }
	for _, e := range slices.SortedFunc(maps.Keys(f.latest), inOrder) {
		if f.latest[e].adds {
			f.Edges = append(f.Edges, e)
		} else {
			f.LoneRows, f.LoneCols = append(f.LoneRows, e.U), append(f.LoneCols, e.V)
		}
	}
}
