// Package nodelink reads a graph from JSON with a list of nodes and a list of links, as NetworkX's node_link_data gives
// it and D3 takes it.
package nodelink

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/scan"
)

// Format is node-link JSON.
var Format = codec.Format{
	Name:      "node-link",
	Recognize: func(in *codec.Input) codec.Fit { return codec.SureIf(start.Match(in.Start())) },
	Read:      read,
}

var start = regexp.MustCompile(`(?s)\A\s*\{\s*(".*)?"(nodes|links|edges)"\s*:\s*\[\s*[{\]]`)

const otherwise = "export other JSON as an edge list in CSV"

// A file is one that is being read.
type file struct {
	*codec.Input
	content.Attributed
	in *json.Decoder
	// The text up to the offset counted has been searched for the ends of lines, and that offset is on the given line.
	text          []byte
	counted, line int
	directed      bool
	hasLinks      bool
}

func read(input *codec.Input) (content.Content, error) {
	text, err := io.ReadAll(input)
	if err != nil {
		return nil, err
	}
	if input.Want.Costs {
		text = quoteNonFinite(text)
	}
	f := &file{Input: input, in: json.NewDecoder(bytes.NewReader(text)), text: text, line: 1}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(text, &struct{}{})); ok {
		return nil, scan.Errorf(f.lineAt(max(syntax.Offset-1, 0)), "this is not valid JSON: %w", syntax)
	}
	if err := f.readObject(); err != nil {
		return nil, scan.Errorf(f.lineAt(f.in.InputOffset()), "%w", err)
	}
	for i := range f.Links {
		f.Links[i].Directed = f.directed
	}
	return f.Graph(input.Report, input.Want.Arcs())
}

var stringOrNonFinite = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?Infinity|NaN`)

// quoteNonFinite makes strings of the words that Python writes for numbers which JSON lacks.
func quoteNonFinite(text []byte) []byte {
	if !bytes.Contains(text, []byte("Infinity")) && !bytes.Contains(text, []byte("NaN")) {
		return text
	}
	return stringOrNonFinite.ReplaceAllFunc(text, func(token []byte) []byte {
		if token[0] == '"' {
			return token
		}
		return strconv.AppendQuote(nil, string(token))
	})
}

// lineAt returns the line of an offset. The offsets must not fall from one call to the next.
func (f *file) lineAt(offset int64) int {
	f.line += bytes.Count(f.text[f.counted:offset], []byte("\n"))
	f.counted = int(offset)
	return f.line
}

// skipTo reads a bracket, and reports whether it is the one that is wanted.
func (f *file) skipTo(bracket json.Delim) bool {
	token, err := f.in.Token()
	return err == nil && token == bracket
}

func (f *file) readObject() error {
	if !f.skipTo('{') {
		return errors.New("node-link JSON is an object with nodes and links: " + otherwise)
	}
	for f.in.More() {
		key, err := f.in.Token()
		if err != nil {
			return err
		}
		if err := f.readMember(fmt.Sprint(key)); err != nil {
			return err
		}
	}
	if !f.hasLinks {
		return errors.New(`this JSON has no list "links" or "edges": ` + otherwise)
	}
	return nil
}

func (f *file) readMember(key string) error {
	switch key {
	case "nodes":
		return f.readList(key, f.addNode)
	case "links", "edges":
		f.hasLinks = true
		return f.readList(key, f.addLink)
	case "directed":
		if f.in.Decode(&f.directed) != nil {
			return errors.New(`"directed" is true or false in node-link JSON`)
		}
		return nil
	}
	return f.in.Decode(&json.RawMessage{})
}

// readList hands each object of a list to add, with the line on which it ends.
func (f *file) readList(key string, add func(attributes content.Attributes, line int) error) error {
	notObjects := fmt.Errorf("%q is a list of objects in node-link JSON: %s", key, otherwise)
	if !f.skipTo('[') {
		return notObjects
	}
	for f.in.More() {
		var members map[string]json.RawMessage
		if f.in.Decode(&members) != nil {
			return notObjects
		}
		attributes := content.Attributes{}
		for name, value := range members {
			attributes[name] = plain(value)
		}
		if err := add(attributes, f.lineAt(f.in.InputOffset())); err != nil {
			return err
		}
	}
	_, err := f.in.Token()
	return err
}

// plain returns a string without its quotes, nothing for null, and any other value without blanks, such as [0,1] for a
// tuple.
func plain(value json.RawMessage) string {
	var text string
	if json.Unmarshal(value, &text) == nil {
		return text
	}
	var compact bytes.Buffer
	_ = json.Compact(&compact, value) // The whole file is valid JSON.
	return compact.String()
}

// addNode gives a node without an id its position from 0, by which D3's links name it.
func (f *file) addNode(attributes content.Attributes, line int) error {
	id := attributes["id"]
	if id == "" {
		id, f.Renamed = strconv.Itoa(len(f.Nodes)), true
	}
	delete(attributes, "id")
	f.Nodes = append(f.Nodes, content.Node{ID: id, Attributes: attributes, Line: line})
	return nil
}

func (f *file) addLink(attributes content.Attributes, line int) error {
	link := content.Link{Source: attributes["source"], Target: attributes["target"], Attributes: attributes, Line: line}
	if link.Source == "" || link.Target == "" {
		return errors.New("a link of node-link JSON needs a source and a target: " + otherwise)
	}
	delete(attributes, "source")
	delete(attributes, "target")
	f.Links = append(f.Links, link)
	return nil
}
