package content

import (
	"maps"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
	"github.com/matchbench/matchbench/graph/reading"
)

// Attributes are those of a vertex or an edge, by name.
type Attributes map[string]string

// A Node is a vertex as its file declares it.
type Node struct {
	ID         string
	Attributes Attributes
	Line       int
}

// A Link is an edge between the IDs of two nodes.
type Link struct {
	Source, Target string
	Directed       bool
	Attributes     Attributes
	Line           int
}

// Attributed collects the nodes and links of a format that has attributes, in any order.
type Attributed struct {
	Nodes []Node
	Links []Link
	// Renamed says that the IDs were made up by the writer, so that a label or name is the better name of a vertex.
	Renamed bool
	// DefaultCost is what the format gives a link without a weight, where other links have one. It may be empty.
	DefaultCost string
}

// Graph resolves the IDs, and takes from the attributes the names, the weights and the two sides. The report gets the
// other attributes. The edges are added to an empty list.
func (a *Attributed) Graph(r *reading.Report, empty Arcs) (*Graph, error) {
	g := &Graph{Arcs: empty, Vertices: len(a.Nodes), Names: make(graph.Names, len(a.Nodes))}
	number := make(map[string]int32, len(a.Nodes))
	for v, node := range a.Nodes {
		if other, twice := number[node.ID]; twice {
			return nil, scan.Errorf(node.Line, "the node %.40q is declared twice, first on line %d",
				node.ID, a.Nodes[other].Line)
		}
		number[node.ID], g.Names[v] = int32(v), node.ID
	}
	ends := make([]graph.Edge, len(a.Links))
	for i, link := range a.Links {
		for _, id := range []string{link.Source, link.Target} {
			if _, known := number[id]; !known {
				return nil, scan.Errorf(link.Line, "an edge has the end %.40q, and no node has that id", id)
			}
		}
		ends[i] = graph.Edge{U: number[link.Source], V: number[link.Target]}
		g.Directed = g.Directed || link.Directed
	}
	ofNodes, ofLinks := a.attributeNames()
	delete(ofNodes, a.takeNames(r, g))
	delete(ofNodes, a.takeSides(r, g, ends))
	if err := a.takeVertexWeights(g, takeFirst(ofNodes, "weight")); err != nil {
		return nil, err
	}
	weight := takeFirst(ofLinks, "weight", "value", "cost")
	if err := a.takeEdges(g, ends, weight); err != nil {
		return nil, err
	}
	if g.KeepsCosts && weight != "" {
		r.Notef("the attribute %s", weight)
	}
	maps.Copy(ofNodes, ofLinks)
	r.Ignored = slices.Sorted(maps.Keys(ofNodes))
	return g, nil
}

func (a *Attributed) attributeNames() (ofNodes, ofLinks map[string]bool) {
	ofNodes, ofLinks = map[string]bool{}, map[string]bool{}
	for _, node := range a.Nodes {
		for name := range node.Attributes {
			ofNodes[name] = true
		}
	}
	for _, link := range a.Links {
		for name := range link.Attributes {
			ofLinks[name] = true
		}
	}
	return ofNodes, ofLinks
}

// takeFirst removes and returns the first of the wanted names that is there, in any case. It returns "" if none is.
func takeFirst(names map[string]bool, wanted ...string) string {
	for _, want := range wanted {
		for _, name := range slices.Sorted(maps.Keys(names)) {
			if strings.EqualFold(name, want) {
				delete(names, name)
				return name
			}
		}
	}
	return ""
}

// takeNames names the vertices by an attribute that tells them all apart, and returns that attribute or "".
func (a *Attributed) takeNames(r *reading.Report, g *Graph) string {
	for _, attribute := range []string{"name", "label"} {
		names := make(graph.Names, len(a.Nodes))
		for v, node := range a.Nodes {
			names[v] = node.Attributes[attribute]
		}
		if a.Renamed && !slices.Contains(names, "") &&
			len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names) {
			g.Names = names
			decodeLegacy(r, names)
			return attribute
		}
	}
	return ""
}

// takeSides finds the attribute by which NetworkX or igraph mark the two sides, and turns each edge to start at its
// row. It returns that attribute or "".
func (a *Attributed) takeSides(r *reading.Report, g *Graph, ends []graph.Edge) string {
	sideOf := map[string]int{"0": 1, "0.0": 1, "false": 1, "1": 2, "1.0": 2, "true": 2}
	for _, attribute := range []string{"bipartite", "type"} {
		sides := make([]int, len(a.Nodes))
		for v, node := range a.Nodes {
			sides[v] = sideOf[strings.ToLower(node.Attributes[attribute])]
		}
		if len(sides) == 0 || slices.Contains(sides, 0) {
			continue
		}
		if i := slices.IndexFunc(ends, func(e graph.Edge) bool { return sides[e.U] == sides[e.V] }); i >= 0 {
			if attribute == "bipartite" {
				r.Warnf("line %d: an edge lies within one side, so the attribute bipartite was not used",
					a.Links[i].Line)
			}
			continue
		}
		for i, e := range ends {
			if sides[e.U] != 1 {
				ends[i] = graph.Edge{U: e.V, V: e.U}
			}
		}
		for v, side := range sides {
			if side == 1 {
				g.LoneRows = append(g.LoneRows, int32(v))
			}
		}
		g.TwoSided = true
		r.Notef("two sides by the attribute %s", attribute)
		return attribute
	}
	return ""
}

func (a *Attributed) takeVertexWeights(g *Graph, attribute string) error {
	g.VertexWeights = map[int32]float64{}
	for v, node := range a.Nodes {
		text, has := node.Attributes[attribute]
		if !has {
			continue
		}
		weight, err := scan.Weight([]byte(text))
		if err != nil && g.Weighted && !g.KeepsCosts {
			return scan.Errorf(node.Line, "%w", err)
		}
		g.VertexWeights[int32(v)] = weight
	}
	return nil
}

func (a *Attributed) takeEdges(g *Graph, ends []graph.Edge, attribute string) error {
	for i, link := range a.Links {
		weight := link.Attributes[attribute]
		if weight == "" && attribute == "weight" && g.KeepsCosts {
			weight = a.DefaultCost
		}
		if err := g.AddLink(ends[i], link.Directed, []byte(weight), link.Line); err != nil {
			return err
		}
	}
	return nil
}
