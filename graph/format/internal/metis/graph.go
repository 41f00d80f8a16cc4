package metis

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// graph reads the first number of each line as a size if the header allows that and the lists are then those of a
// simple graph. Otherwise it is a neighbour.
func (f *file) graph() (*graph.Undirected, error) {
	g, err := f.checkedGraph()
	isSimple := f.Report.Loops+f.Report.Repeats == 0
	isNoVertex := func(first int) bool { return first == 0 || first > f.vertices }
	hasSizes := err == nil && !slices.Contains(f.firsts, -1) && (isSimple || slices.ContainsFunc(f.firsts, isNoVertex))
	if f.mayBeMulti && !hasSizes {
		return f.multigraph(err)
	}
	if f.hasSize {
		f.Report.Notef("sizes of vertices ignored")
	}
	return g, err
}

// multigraph gets the fault of reading the file with sizes, which may be nil.
func (f *file) multigraph(withSizes error) (*graph.Undirected, error) {
	for v, first := range f.firsts {
		switch {
		case first < 0:
		case 1 <= first && first <= f.vertices:
			f.arcs = append(f.arcs, graph.Edge{U: int32(v), V: int32(first - 1)})
		case withSizes != nil:
			return nil, withSizes
		default:
			return nil, scan.Errorf(f.lineOf[slices.Index(f.firsts, -1)],
				"the line lacks the size that the METIS header promises")
		}
	}
	f.hasSize, f.isTrusted = false, true
	f.Report.Notef("a multigraph")
	return f.checkedGraph()
}

func (f *file) blame(e graph.Edge, fault string, args ...any) error {
	return scan.Errorf(f.lineOf[e.U], "vertex %d lists %d%s", e.U+1, e.V+1, fmt.Sprintf(fault, args...))
}

const oneEnded = ", which does not list it: METIS has each edge at both its ends"

// checkedGraph wants each edge as often at one end as at the other, and as many edges as the header declares.
func (f *file) checkedGraph() (*graph.Undirected, error) {
	if i := slices.IndexFunc(f.arcs, func(e graph.Edge) bool { return int(e.V) >= len(f.lineOf) }); i >= 0 {
		return nil, f.blame(f.arcs[i], oneEnded)
	}
	n := f.vertices
	if n > len(f.lineOf)+1 && content.IsHollow(n, len(f.lineOf)+len(f.arcs)) {
		n = len(f.lineOf) + 1
		content.WarnOfHollow(f.Report, f.vertices, n)
	}
	g, err := graph.NewUndirected(n, f.arcs)
	if err != nil {
		return nil, err
	}
	weights, loops, err := f.checkEnds(g.Adjacency(), 2*g.NumEdges())
	if err != nil {
		return nil, err
	}
	// A multigraph's header may count a loop once or for each mention, a repeat or not, and an edge once or at both
	// ends.
	edges := (len(f.arcs) - loops) / 2
	counts := []int{edges}
	if loops > 0 || edges > g.NumEdges() || f.mayBeMulti && !f.hasSize {
		counts = append(counts, edges+loops, edges+loops/2, g.NumEdges(), g.NumEdges()+loops, len(f.arcs))
	}
	if !slices.Contains(counts, f.declared) {
		return nil, scan.Errorf(f.headerLine, "the METIS header declares %d edges, and the lists have %d",
			f.declared, edges+loops)
	}
	f.Report.Loops, f.Report.Repeats = loops, edges-g.NumEdges()
	return g.WithWeights(f.vertexWeights, weights)
}

// checkEnds returns the weight of each entry of the lists, or nil, and the number of loops. Of repeats, the heaviest
// counts.
func (f *file) checkEnds(lists graph.Adjacency, entries int) (weights []float64, loops int, err error) {
	mentions := make([]int32, entries)
	hasWeights := f.hasEdges && !f.Want.Costs
	if hasWeights {
		weights = make([]float64, entries)
	}
	for i, e := range f.arcs {
		if e.U == e.V {
			loops++
			continue
		}
		entry := lists.Entry(e.U, e.V)
		mentions[entry]++
		switch {
		case mentions[entry] > 1 && !f.isTrusted:
			return nil, 0, f.blame(e, " twice")
		case !hasWeights:
		case mentions[entry] == 1:
			weights[entry] = f.arcWeights[i]
		case f.Want.Values && weights[entry] != f.arcWeights[i]:
			return nil, 0, f.blame(e, " with the weights %v and %v, and an edge has one weight",
				weights[entry], f.arcWeights[i])
		default:
			weights[entry] = max(weights[entry], f.arcWeights[i])
		}
	}
	for entry, e := range lists.Entries() {
		back := lists.Entry(e.V, e.U)
		switch {
		case mentions[back] == 0:
			return nil, 0, f.blame(e, oneEnded)
		case mentions[entry] == 2 && mentions[back] == 1:
			return nil, 0, f.blame(e, " twice, and is listed there once")
		case mentions[entry] > mentions[back]:
			return nil, 0, f.blame(e, " more often than it is listed there")
		case hasWeights && mentions[entry] > 0 && weights[entry] != weights[back]:
			return nil, 0, f.blame(e, " with the weight %v, and is listed there with %v", weights[entry], weights[back])
		}
	}
	return weights, loops, nil
}
