// Package nauty reads graph6 and sparse6, the formats of McKay's nauty, and writes graph6.
//
// Each line is a graph, six bits to a character: the number of vertices, and then the upper triangle of the adjacency
// matrix by columns or, in sparse6, a list of edges. A file may mix the two. The vertices are named from 0.
//
// gonum reads graph6 too, but tells no fault from another and answers for one pair of vertices at a time.
package nauty

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"math/bits"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// The two formats. Each reads the lines of both.
var (
	Graph6 = codec.Format{Name: "graph6", Extensions: []string{".g6"}, Recognize: recognizeGraph6, Read: read,
		Split: split, Writers: writers}
	Sparse6 = codec.Format{Name: "sparse6", Extensions: []string{".s6"}, Recognize: recognizeSparse6, Read: read,
		Split: split}
)

const (
	zero = '?'
	long = '~' // The number of vertices follows in three characters or, after another, in six.
	// maxGraph6Vertices is about what the longest line holds.
	maxGraph6Vertices = 50_000
)

func isForeign(c byte) bool { return c < zero || c > long }

// trim removes the blanks and the optional header from a line.
func trim(line []byte) []byte {
	return bytes.TrimPrefix(bytes.TrimPrefix(bytes.TrimSpace(line), []byte(">>graph6<<")), []byte(">>sparse6<<"))
}

func recognizeGraph6(in *codec.Input) codec.Fit  { return recognize(in, false) }
func recognizeSparse6(in *codec.Input) codec.Fit { return recognize(in, true) }

// recognize wants most lines to be single words in the formats' alphabet.
func recognize(in *codec.Input, sparse bool) codec.Fit {
	words := 0
	for _, line := range in.Sample {
		if !slices.ContainsFunc(bytes.TrimPrefix(trim(line), []byte(":")), isForeign) {
			words++
		}
	}
	if 2*words <= len(in.Sample) || bytes.HasPrefix(trim(in.Sample[0]), []byte(":")) != sparse {
		return codec.No
	}
	first := trim(in.Sample[0])
	_, err := parse(first)
	switch {
	case err == nil, len(in.Sample) == 1 && in.IsLong():
		return codec.Sure
	case bytes.ContainsRune(first, '|'): // Bars may also separate names.
		return codec.No
	}
	return codec.Likely
}

// An encoded graph is one whose line has been checked.
type encoded struct {
	line, data []byte
	sparse     bool
	vertices   int
}

func parse(line []byte) (e encoded, err error) {
	rest, sparse := bytes.CutPrefix(line, []byte(":"))
	if bytes.HasPrefix(line, []byte(";")) {
		return e, errors.New("this is incremental sparse6: convert it with nauty's copyg -s")
	}
	if i := slices.IndexFunc(rest, isForeign); i >= 0 {
		return e, fmt.Errorf("graph6 and sparse6 have only the characters from ? to ~, and the line %.60q has %q",
			line, rest[i])
	}
	from, to := 0, 1
	if bytes.HasPrefix(rest, []byte{long, long}) {
		from, to = 2, 8
	} else if bytes.HasPrefix(rest, []byte{long}) {
		from, to = 1, 4
	}
	if len(rest) < to {
		return e, errors.New("the line ends within its number of vertices, as graph6 or sparse6")
	}
	e = encoded{line: line, data: rest[to:], sparse: sparse}
	for _, c := range rest[from:to] {
		e.vertices = e.vertices<<6 | int(c-zero)
	}
	switch {
	case e.vertices > maxGraph6Vertices && !sparse:
		return e, tooLargeForGraph6(e.vertices)
	case e.vertices > graph.MaxVertices:
		return e, fmt.Errorf("%d vertices are past the limit of %d", e.vertices, graph.MaxVertices)
	case !sparse && len(e.data) != triangleLength(e.vertices):
		return e, fmt.Errorf("a graph6 line with %d vertices has %d characters, and %.60q has %d",
			e.vertices, to+triangleLength(e.vertices), line, len(line))
	}
	return e, nil
}

func tooLargeForGraph6(vertices int) error {
	return fmt.Errorf("%d vertices are past the limit of %d for graph6", vertices, maxGraph6Vertices)
}

// triangleLength returns the characters that graph6 takes for the edges among n vertices.
func triangleLength(n int) int { return (n*(n-1)/2 + 5) / 6 }

func (e encoded) bit(i int) int { return int(e.data[i/6]-zero) >> (5 - i%6) & 1 }

func (e encoded) edges() (edges []graph.Edge) {
	if e.sparse {
		return e.listedEdges()
	}
	for v := range e.vertices {
		for u := range v {
			if e.bit(v*(v-1)/2+u) == 1 {
				edges = append(edges, graph.Edge{U: int32(u), V: int32(v)})
			}
		}
	}
	return edges
}

// listedEdges decodes sparse6. Each item is a bit that moves on to the next vertex, and a number:
// a neighbour of the current vertex or, if it is larger, the new current vertex. The padding runs past the last vertex.
func (e encoded) listedEdges() (edges []graph.Edge) {
	width := bits.Len(uint(max(e.vertices-1, 0)))
	current := 0
	for at := 0; at+1+width <= 6*len(e.data); at += 1 + width {
		current += e.bit(at)
		number := 0
		for i := range width {
			number = number<<1 | e.bit(at+1+i)
		}
		if number > current {
			current = number
		} else if current < e.vertices {
			edges = append(edges, graph.Edge{U: int32(number), V: int32(current)})
		}
	}
	return edges
}

// next returns the next graph, whose line is nil at the end of the file.
func next(in *scan.Lines) (encoded, error) {
	for in.NextText() {
		line := trim(in.Text)
		if scan.IsComment(line) {
			in.Skipped++
		} else if len(line) > 0 {
			e, err := parse(line)
			if err != nil {
				return encoded{}, in.Errorf("%w", err)
			}
			return e, nil
		}
	}
	return encoded{}, in.Err()
}

func read(input *codec.Input) (content.Content, error) {
	in := input.Lines()
	first, err := next(in)
	if err != nil {
		return nil, err
	} else if first.line == nil {
		return nil, in.Errorf("%w", scan.ErrEmpty)
	}
	g := &content.Graph{Arcs: content.Arcs{Edges: first.edges()}, Vertices: first.vertices, FromZero: true}
	second, err := next(in)
	if second.line != nil {
		return nil, in.Errorf("a second graph starts here: " +
			"choose one with --graph N, or name the file in a suite, which runs them all")
	}
	return g, err
}

func split(input *codec.Input) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		in := input.Lines()
		for {
			e, err := next(in)
			if e.line == nil && err == nil || !yield(string(e.line), err) || err != nil {
				return
			}
		}
	}
}

func writers(instance codec.Instance) codec.Writers {
	if onVertices, onEdges := instance.Weights(); instance.Undirected == nil || onVertices || onEdges {
		return nil
	}
	return codec.Writers{".g6": func(w io.Writer) error { return writeGraph6(w, instance.Undirected) }}
}

func writeGraph6(w io.Writer, g *graph.Undirected) error {
	n := g.NumVertices()
	if n > maxGraph6Vertices {
		return tooLargeForGraph6(n)
	}
	size := []byte{byte(n)}
	if n >= long-zero {
		size = []byte{long - zero, byte(n >> 12), byte(n >> 6 & 63), byte(n & 63)}
	}
	line := slices.Concat(size, make([]byte, triangleLength(n)))
	for _, e := range g.Edges() {
		bit := int(e.V)*int(e.V-1)/2 + int(e.U)
		line[len(size)+bit/6] |= 32 >> (bit % 6)
	}
	for i := range line {
		line[i] += zero
	}
	_, err := w.Write(append(line, '\n'))
	return err
}
