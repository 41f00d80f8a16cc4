// Package graphml reads GraphML (Brandes and others 2002), as NetworkX, igraph, Gephi and yEd write it.
//
// The nodes of nested graphs join those of the outer one. Hyperedges, and a second graph, are refused.
package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// Format is GraphML.
var Format = codec.Format{
	Name:       "graphml",
	Extensions: []string{".graphml"},
	Recognize:  func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:       read,
}

var start = regexp.MustCompile(`(?s)\A\s*(<[?!].*)?<(\w+:)?graphml\b`)

// A key declares an attribute.
type key struct {
	ID      string  `xml:"id,attr"`
	For     string  `xml:"for,attr"`
	Name    string  `xml:"attr.name,attr"`
	Default *string `xml:"default"`
}

// A datum is the value of an attribute.
type datum struct {
	Key   string `xml:"key,attr"`
	Value string `xml:",chardata"`
}

// An element is one that is open. It hands its children their direction, and takes their data if it is a node or an
// edge.
type element struct {
	directed   bool
	attributes content.Attributes
}

// A file is one that is being read.
type file struct {
	content.Attributed
	in       *xml.Decoder
	names    map[string]string             // of the attributes, by key
	defaults map[string]content.Attributes // by the name of an element
	open     []element
	graphs   int // at the top
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{in: input.XML(), names: map[string]string{}, open: []element{{}}}
	f.defaults = map[string]content.Attributes{"node": {}, "edge": {}}
	f.Renamed = true
	leave := func() { f.open = f.open[:len(f.open)-1] }
	if err := codec.WalkXML(f.in, "GraphML", f.enter, leave); err != nil {
		return nil, err
	}
	if f.graphs == 0 {
		return nil, errors.New("a GraphML file has a <graph> element, and this one has none")
	}
	return f.Graph(input.Report, input.Want.Arcs())
}

func (f *file) enter(e xml.StartElement, line int) error {
	parent := f.open[len(f.open)-1]
	entered := element{directed: parent.directed, attributes: maps.Clone(f.defaults[e.Name.Local])}
	attribute := func(name string) string { return codec.XMLAttribute(e, name) }
	switch e.Name.Local {
	case "key":
		return f.readKey(e)
	case "data":
		return f.readDatum(e, parent.attributes)
	case "hyperedge":
		return errors.New("this GraphML file has a hyperedge, and a graph has edges with two ends")
	case "graphml":
	case "graph":
		entered.directed = attribute("edgedefault") == "directed"
		if parent.attributes == nil {
			f.graphs++
		}
		if f.graphs > 1 {
			return errors.New("a second graph starts here: save each graph in a GraphML file of its own")
		}
	case "node":
		id := attribute("id")
		if id == "" {
			return errors.New("a GraphML node needs an id")
		}
		f.Renamed = f.Renamed && id == fmt.Sprint("n", len(f.Nodes)) // as igraph and yEd number them
		f.Nodes = append(f.Nodes, content.Node{ID: id, Attributes: entered.attributes, Line: line})
	case "edge":
		link := content.Link{Source: attribute("source"), Target: attribute("target"), Attributes: entered.attributes,
			Line: line}
		link.Directed = parent.directed
		if directed, err := strconv.ParseBool(attribute("directed")); err == nil {
			link.Directed = directed
		}
		f.Links = append(f.Links, link)
	default: // a description, a port, or another program's extension
		return f.in.Skip()
	}
	f.open = append(f.open, entered)
	return nil
}

func (f *file) readKey(e xml.StartElement) error {
	var k key
	if err := f.in.DecodeElement(&k, &e); err != nil {
		return err
	}
	f.names[k.ID] = cmp.Or(k.Name, k.ID)
	for kind, defaults := range f.defaults {
		if k.Default != nil && (k.For == kind || k.For == "all" || k.For == "") {
			defaults[f.names[k.ID]] = strings.TrimSpace(*k.Default)
		}
	}
	return nil
}

// readDatum passes over that of a graph, whose attributes are nil.
func (f *file) readDatum(e xml.StartElement, attributes content.Attributes) error {
	var d datum
	err := f.in.DecodeElement(&d, &e)
	if attributes != nil {
		attributes[cmp.Or(f.names[d.Key], d.Key)] = strings.TrimSpace(d.Value)
	}
	return err
}
