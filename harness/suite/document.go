package suite

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/matchbench/matchbench/internal/text"
)

const (
	maxFileBytes = 16 << 20
	// maxNodes bounds a document with its aliases written out.
	maxNodes = 1_000_000
	// maxListValues is what a plan takes as the values of a sweep or as files.
	maxListValues = 200_000
)

// parseDocument returns the root of a file's only YAML document, and the file in UTF-8.
func parseDocument(data []byte, file string) (node, string, error) {
	whole := Pos{File: file}
	if len(data) > maxFileBytes {
		return node{}, "", whole.Errorf("the file is larger than %d bytes", maxFileBytes)
	}
	data, err := io.ReadAll(text.Decode(bytes.NewReader(data)))
	if err != nil {
		return node{}, "", whole.Errorf("%w", err)
	}
	source := string(data)
	for number, line := range numberedLines(source) {
		if !utf8.ValidString(line) {
			return node{}, "", Pos{file, number}.Errorf("this is not UTF-8: save the file in that encoding")
		}
	}
	if err := checkLength(source, file); err != nil {
		return node{}, "", err
	}
	var root *yaml.Node
	for in := yaml.NewDecoder(strings.NewReader(source)); ; {
		var document yaml.Node
		if err := in.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return node{}, "", syntaxError(err, file, source)
		}
		if content := document.Content[0]; content.Tag != nullTag && root != nil {
			return node{}, "", Pos{file, document.Line}.Errorf("a second document starts here, and a file holds one")
		} else if content.Tag != nullTag {
			root = content
		}
	}
	if root == nil {
		return node{}, "", whole.Errorf("the file is empty")
	}
	if err := checkAliases(root, file); err != nil {
		return node{}, "", err
	}
	return (&decoder{file: file}).wrap(root, "the file"), source, nil
}

// checkLength refuses a file with too many values before it is parsed, since the parser takes 200 bytes for each.
func checkLength(source, file string) error {
	const advice = "write a long sweep as a range, {from: 1, to: 1000}, name many files by a pattern, or split the suite"
	values, inList := 0, 0
	var previous byte
	for m := range marks(source) {
		switch m.char {
		case ':':
			values += 2
		case ',', '-', '?', '[':
			values++
		}
		if m.char != previous {
			inList, previous = 0, m.char
		}
		inList++
		if inList > maxListValues && (m.char == ',' || m.char == '-') {
			return Pos{file, m.line}.Errorf("a list has more than %d values: %s", maxListValues, advice)
		}
		if values > maxNodes {
			return Pos{file, m.line}.Errorf("the file has more than %d values: %s", maxNodes, advice)
		}
	}
	return nil
}

// checkAliases refuses an alias inside its own anchor, and aliases that multiply past maxNodes.
func checkAliases(root *yaml.Node, file string) error {
	const open = -1
	sizes := map[*yaml.Node]int{} // of the nodes that have an anchor
	var measure func(*yaml.Node) (int, error)
	measure = func(n *yaml.Node) (int, error) {
		if n.Alias != nil && sizes[n.Alias] == open {
			return 0, Pos{file, n.Line}.Errorf("the alias *%s is inside its own anchor", n.Value)
		} else if n.Alias != nil {
			return sizes[n.Alias], nil
		}
		if n.Anchor != "" {
			sizes[n] = open
		}
		size := 1
		for _, child := range n.Content {
			more, err := measure(child)
			if err != nil {
				return 0, err
			}
			size += more
			if size > maxNodes && len(sizes) == 0 {
				return 0, Pos{file, child.Line}.Errorf("the file has more than %d values", maxNodes)
			} else if size > maxNodes {
				return 0, Pos{file, child.Line}.Errorf("with its aliases written out, the file has more than %d values", maxNodes)
			}
		}
		if n.Anchor != "" {
			sizes[n] = size
		}
		return size, nil
	}
	_, err := measure(root)
	return err
}
