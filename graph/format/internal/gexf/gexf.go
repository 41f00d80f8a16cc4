// Package gexf reads the Graph Exchange XML Format, as Gephi and NetworkX write it.
//
// Nested nodes join the outer ones. A dynamic graph is read as all the edges that it ever has, with a warning.
package gexf

import (
	"cmp"
	"encoding/xml"
	"errors"
	"maps"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// Format is GEXF.
var Format = codec.Format{
	Name:       "gexf",
	Extensions: []string{".gexf"},
	Recognize:  func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:       read,
}

var start = regexp.MustCompile(`(?s)\A\s*(<[?!].*)?<(\w+:)?gexf\b`)

// A declaration gives the attributes of one class, node or edge, their titles and defaults.
type declaration struct {
	Class      string `xml:"class,attr"`
	Attributes []struct {
		ID      string  `xml:"id,attr"`
		Title   string  `xml:"title,attr"`
		Default *string `xml:"default"`
	} `xml:"attribute"`
}

// An owner is the node or edge whose values follow. It is zero outside any.
type owner struct {
	class      string
	attributes content.Attributes
}

// A file is one that is being read.
type file struct {
	*codec.Input
	content.Attributed
	in       *xml.Decoder
	titles   map[[2]string]string          // of the attributes, by class and id
	defaults map[string]content.Attributes // by class
	open     []owner
	hasGraph bool
	edgeType string // the default
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{Input: input, in: input.XML(), titles: map[[2]string]string{}, open: []owner{{}}}
	f.defaults = map[string]content.Attributes{"node": {}, "edge": {}}
	f.Renamed, f.DefaultCost = true, "1" // Gephi leaves out a weight of 1.
	leave := func() { f.open = f.open[:len(f.open)-1] }
	if err := codec.WalkXML(f.in, "GEXF", f.enter, leave); err != nil {
		return nil, err
	}
	if !f.hasGraph {
		return nil, errors.New("a GEXF file has a <graph> element, and this one has none")
	}
	return f.Graph(input.Report, input.Want.Arcs())
}

func (f *file) enter(e xml.StartElement, line int) error {
	current := f.open[len(f.open)-1]
	get := func(name string) string { return codec.XMLAttribute(e, name) }
	switch class := e.Name.Local; class {
	case "attributes":
		return f.readDeclaration(e)
	case "graph":
		if f.hasGraph {
			return errors.New("a second graph starts here: save each graph in a GEXF file of its own")
		}
		f.hasGraph, f.edgeType = true, get("defaultedgetype")
		if get("mode") == "dynamic" {
			f.Report.Warnf("the graph changes over time, and was read with every edge that it ever has")
		}
	case "node":
		if get("id") == "" {
			return errors.New("a GEXF node needs an id")
		}
		current = f.newOwner(class, e, "label")
		f.Nodes = append(f.Nodes, content.Node{ID: get("id"), Attributes: current.attributes, Line: line})
	case "edge":
		current = f.newOwner(class, e, "label", "weight")
		isDirected := cmp.Or(get("type"), f.edgeType) == "directed"
		f.Links = append(f.Links, content.Link{
			Source: get("source"), Target: get("target"), Directed: isDirected, Attributes: current.attributes, Line: line,
		})
	case "attvalue":
		if current.attributes != nil {
			id := cmp.Or(get("for"), get("id"))
			current.attributes[cmp.Or(f.titles[[2]string{current.class, id}], id)] = get("value")
		}
	}
	f.open = append(f.open, current)
	return nil
}

// newOwner starts the attributes of a node or an edge with the defaults, and with those of the named ones that its
// element has.
func (f *file) newOwner(class string, e xml.StartElement, names ...string) owner {
	o := owner{class, maps.Clone(f.defaults[class])}
	for _, name := range names {
		if value := codec.XMLAttribute(e, name); value != "" {
			o.attributes[name] = value
		}
	}
	return o
}

func (f *file) readDeclaration(e xml.StartElement) error {
	var d declaration
	if err := f.in.DecodeElement(&d, &e); err != nil {
		return err
	}
	for _, a := range d.Attributes {
		title := cmp.Or(a.Title, a.ID)
		f.titles[[2]string{d.Class, a.ID}] = title
		if a.Default != nil && f.defaults[d.Class] != nil {
			f.defaults[d.Class][title] = strings.TrimSpace(*a.Default)
		}
	}
	return nil
}
