// Package gml reads the Graph Modelling Language (Himsolt 1997), as NetworkX, igraph, Gephi and yEd write it.
//
// A file is a list of keys with values, and a value is a number, a quoted text or another list in brackets.
package gml

import (
	"regexp"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is GML.
var Format = codec.Format{
	Name:       "gml",
	Extensions: []string{".gml"},
	Recognize:  func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:       read,
}

var start = regexp.MustCompile(`(\A|[\r\n])\s*graph\s*\[\s*(\w+[\s\[]|[\]#])`)

// A file is one that is being read.
type file struct {
	content.Attributed
	*lexer
	directed bool
}

func read(input *codec.Input) (content.Content, error) {
	f := &file{lexer: &lexer{in: input.Lines()}}
	f.Renamed = true // An id is a whole number.
	found := false
	err := f.pairs(false, func(key string, value token) error {
		if key != "graph" || value.kind != opening {
			return f.skip(value)
		}
		if found {
			return f.in.Errorf("a second graph starts here: save each graph in a GML file of its own")
		}
		found = true
		return f.pairs(true, f.readPart)
	})
	if err != nil {
		return nil, err
	}
	if !found {
		return nil, f.in.Errorf("a GML file has a list graph [ ... ], and this one has none")
	}
	for i := range f.Links {
		f.Links[i].Directed = f.directed
	}
	return f.Graph(input.Report, input.Want.Arcs())
}

// pairs visits each key and the first token of its value, up to the closing bracket or the end of the file.
func (f *file) pairs(inBrackets bool, visit func(key string, value token) error) error {
	opened := f.in.Number
	for {
		key, err := f.next()
		switch {
		case err != nil:
			return err
		case key.kind == end && inBrackets:
			return f.in.Errorf("the GML file ends before the [ of line %d is closed", opened)
		case key.kind == end, key.kind == closing && inBrackets:
			return nil
		case key.kind != word:
			return f.in.Errorf("GML has a key here, and the line is %s", f.in.Excerpt())
		}
		value, err := f.next()
		if err != nil {
			return err
		}
		if value.kind == end || value.kind == closing {
			return f.in.Errorf("the GML key %.40q has no value", key.text)
		}
		if err := visit(key.text, value); err != nil {
			return err
		}
	}
}

// skip passes over the rest of a value. It counts brackets, so that no depth of them overflows the stack.
func (f *file) skip(value token) error {
	opened := f.in.Number
	for depth := nesting[value.kind]; depth > 0; {
		t, err := f.next()
		if err != nil {
			return err
		}
		if t.kind == end {
			return f.in.Errorf("the GML file ends before the [ of line %d is closed", opened)
		}
		depth += nesting[t.kind]
	}
	return nil
}

var nesting = map[kind]int{opening: 1, closing: -1}

// readPart takes a key of the graph.
func (f *file) readPart(key string, value token) error {
	if key == "directed" {
		f.directed = value.text != "0"
	}
	if key != "node" && key != "edge" || value.kind != opening {
		return f.skip(value)
	}
	line, attributes := f.in.Number, content.Attributes{}
	err := f.pairs(true, func(key string, value token) error {
		attributes[key] = value.text
		return f.skip(value)
	})
	if err != nil {
		return err
	}
	id, source, target := attributes["id"], attributes["source"], attributes["target"]
	delete(attributes, "id")
	switch {
	case key == "node" && id == "":
		return scan.Errorf(line, "a GML node needs an id")
	case key == "node":
		f.Nodes = append(f.Nodes, content.Node{ID: id, Attributes: attributes, Line: line})
	case source == "" || target == "":
		return scan.Errorf(line, "a GML edge needs a source and a target")
	default:
		delete(attributes, "source")
		delete(attributes, "target")
		f.Links = append(f.Links, content.Link{Source: source, Target: target, Attributes: attributes, Line: line})
	}
	return nil
}
