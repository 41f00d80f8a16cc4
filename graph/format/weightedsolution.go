package format

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"math"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/internal/huge"
	"github.com/matchbench/matchbench/internal/text"
)

// WriteAssignment writes one matched pair a line: the names of its row and column, and its weight.
// A name with a blank or a quote in it, or with # at its start, is quoted as in CSV.
// For an assignment that claims to be infeasible, it writes the Hall set as comments.
func WriteAssignment(w io.Writer, g *graph.WeightedBipartite, a *graph.Assignment) error {
	const claim = "these %s have fewer neighbours than they are"
	p := pairsOfBipartite(g)
	switch {
	case a.Hall == nil:
		return p.write(w, a.RowMate)
	case len(a.Hall.Rows) > 0:
		return writeInfeasible(w, fmt.Sprintf(claim, "rows"), p.sides[0].names, a.Hall.Rows)
	}
	return writeInfeasible(w, fmt.Sprintf(claim, "columns"), p.sides[1].names, a.Hall.Cols)
}

// WriteWeightedMatching writes the matched pairs of an undirected graph as [WriteAssignment] does, with the Tutte set in place of the
// Hall set.
func WriteWeightedMatching(w io.Writer, g *graph.WeightedGraph, m *graph.WeightedMatching) error {
	if m.Tutte == nil {
		return pairsOfGraph(g).write(w, m.Mate)
	}
	claim := "without these vertices, the graph has more components of odd order than they are"
	if len(m.Tutte.Vertices) == 0 {
		claim = "the graph has a component of odd order"
	}
	return writeInfeasible(w, claim, g.Pattern().Names(), m.Tutte.Vertices)
}

// ReadAssignment reads the pairs that [WriteAssignment] writes, by the graph's names if it has any.
// A line may lack the weight. If it has one, that must be the edge's, though a real number may be rounded to six digits.
// Like the other readers of solutions, it leaves it to a checker to say whether this is one.
func ReadAssignment(r io.Reader, name string, g *graph.WeightedBipartite) (*graph.Assignment, error) {
	rowMate, err := pairsOfBipartite(g).read(r)
	return &graph.Assignment{RowMate: rowMate}, inFile(name, err)
}

// ReadWeightedMatching reads the pairs that [WriteWeightedMatching] writes, by the rules of [ReadAssignment].
func ReadWeightedMatching(r io.Reader, name string, g *graph.WeightedGraph) (*graph.WeightedMatching, error) {
	mate, err := pairsOfGraph(g).read(r)
	return &graph.WeightedMatching{Mate: mate}, inFile(name, err)
}

// pairs is what the text of a solution needs to know of a weighted graph.
type pairs struct {
	// sides has that of a pair's first vertex and that of its second. In an undirected graph the two are one.
	sides   [2]*side
	entry   func(u, v int32) (entry int, isEdge bool)
	weights graph.Weights
}

// A side is the rows, the columns, or the vertices of an undirected graph.
type side struct {
	kind  string
	size  int
	names graph.Names
	// These are for reading.
	byName map[string]int32
	mate   []int32
}

func pairsOfBipartite(g *graph.WeightedBipartite) pairs {
	rows, cols := &side{kind: "row"}, &side{kind: "column"}
	rows.size, cols.size = g.Size()
	rows.names, cols.names = g.Names()
	return pairs{[2]*side{rows, cols}, g.Entry, g.Weights()}
}

func pairsOfGraph(g *graph.WeightedGraph) pairs {
	vertices, lists := &side{kind: "vertex", size: g.NumVertices(), names: g.Pattern().Names()}, g.Pattern().Adjacency()
	entry := func(u, v int32) (int, bool) { return lists.Entry(u, v), lists.Has(u, v) }
	return pairs{[2]*side{vertices, vertices}, entry, g.Weights()}
}

func (p pairs) write(w io.Writer, mate []int32) error {
	out, first, second := bufio.NewWriter(w), p.sides[0], p.sides[1]
	for u := range int32(len(mate)) {
		v := mate[u]
		if v == graph.Free || first == second && v < u {
			continue
		}
		line := appendCell(out.AvailableBuffer(), first.names.Of(u))
		line = appendCell(append(line, ' '), second.names.Of(v))
		entry, isEdge := p.entry(u, v)
		if !isEdge {
			return fmt.Errorf("the matched pair %s is no edge", line)
		}
		line = p.weights.Append(append(line, ' '), entry)
		_, _ = out.Write(append(line, '\n')) // Flush returns the first error.
	}
	return out.Flush()
}

// appendCell is appendName, and also keeps a name from starting a comment.
func appendCell(line []byte, name string) []byte {
	if strings.HasPrefix(name, "#") {
		return append(line, quoted(name)...)
	}
	return appendName(line, name)
}

func writeInfeasible(w io.Writer, claim string, names graph.Names, vertices []int32) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "# infeasible: %s\n", claim)
	for _, v := range vertices {
		fmt.Fprintf(out, "# %s\n", appendName(nil, names.Of(v)))
	}
	return out.Flush()
}

// read returns the mates of the first side.
func (p pairs) read(r io.Reader) ([]int32, error) {
	p.sides[0].startReading()
	p.sides[1].startReading()
	in := scan.NewLines(text.Decode(r), 1<<16)
	in.Comment = '#'
	for in.NextData() {
		cells := in.Fields
		if bytes.IndexByte(in.Text, '"') >= 0 {
			cells = quotedCells(in.Text)
		}
		if len(cells) != 2 && len(cells) != 3 {
			return nil, in.Errorf("a line is a %s, a %s and perhaps their weight, and this one is %s",
				p.sides[0].kind, p.sides[1].kind, in.Excerpt())
		}
		if err := p.readPair(cells); err != nil {
			return nil, in.Errorf("%w", err)
		}
	}
	return p.sides[0].mate, in.Err()
}

var cellPattern = regexp.MustCompile(`"(?:[^"]|"")*"|\S+`)

// quotedCells cuts a line at the blanks outside quotes, up to any comment.
func quotedCells(line []byte) (cells [][]byte) {
	for _, cell := range cellPattern.FindAll(line, -1) {
		if cell[0] == '#' {
			break
		}
		if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = bytes.ReplaceAll(cell[1:len(cell)-1], []byte(`""`), []byte(`"`))
		}
		cells = append(cells, cell)
	}
	return cells
}

func (p pairs) readPair(cells [][]byte) error {
	u, err := p.sides[0].freeVertex(cells[0])
	if err != nil {
		return err
	}
	v, err := p.sides[1].freeVertex(cells[1])
	if err != nil {
		return err
	}
	p.sides[0].mate[u], p.sides[1].mate[v] = v, u
	entry, isEdge := p.entry(u, v)
	if len(cells) == 2 || !isEdge {
		return nil
	}
	claimed, err := scan.ParseCost(cells[2])
	if err == nil && !p.hasWeight(entry, claimed, bytes.ContainsAny(cells[2], ".eE")) {
		err = fmt.Errorf("the pair has the weight %s, and this line says %.40s", p.weights.Append(nil, entry), cells[2])
	}
	return err
}

// hasWeight allows for the six digits or decimals to which C rounds a real number that it prints.
func (p pairs) hasWeight(entry int, claimed scan.Cost, isWrittenAsReal bool) bool {
	if p.weights.IsWhole() && !isWrittenAsReal {
		return claimed == scan.Cost{Whole: p.weights.Whole[entry]}
	}
	weight := p.weights.At(entry)
	return math.Abs(claimed.Float()-weight) <= max(1e-5*math.Abs(weight), 1e-6)
}

func (s *side) startReading() {
	s.mate = huge.Fill(s.size, graph.Free)
	s.byName = make(map[string]int32, len(s.names))
	for v, name := range s.names {
		s.byName[name] = int32(v)
	}
}

// freeVertex returns the vertex of a name, and refuses one that is matched.
func (s *side) freeVertex(name []byte) (v int32, err error) {
	v, isKnown := s.byName[string(name)]
	if s.names == nil {
		v, err = solutionIndex(s.kind, name, s.size)
	} else if !isKnown {
		err = fmt.Errorf("no %s has the name %.40q", s.kind, name)
	}
	if err == nil && s.mate[v] != graph.Free {
		err = fmt.Errorf("%s %.40s is matched twice", s.kind, name)
	}
	return v, err
}
