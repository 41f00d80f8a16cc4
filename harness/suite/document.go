package suite

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/matchbench/matchbench/internal/text"
)

const (
	maxFileBytes = 16 << 20
	// maxNodes bounds a document with its aliases written out.
	maxNodes = 1_000_000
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
	for i, line := range bytes.Split(data, []byte("\n")) {
		if !utf8.Valid(line) {
			return node{}, "", Pos{file, i + 1}.Errorf("this is not UTF-8: save the file in that encoding")
		}
	}
	var root *yaml.Node
	for in := yaml.NewDecoder(bytes.NewReader(data)); ; {
		var document yaml.Node
		if err := in.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return node{}, "", syntaxError(err, file, string(data))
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
	return (&decoder{file: file}).wrap(root, "the file"), string(data), nil
}

var yamlLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// syntaxError gives the parser's error our form, and names the usual causes.
func syntaxError(err error, file, source string) error {
	at, message := Pos{File: file}, err.Error()
	if match := yamlLine.FindStringSubmatch(message); match != nil {
		at.Line, _ = strconv.Atoi(match[1]) // Without a number it is 0.
		message = message[len(match[0]):]
	}
	if at.Line == 0 && !strings.Contains(message, "anchor") && !strings.Contains(message, "control char") {
		at.Line = 1 // The parser names every line but the first.
	}
	for i, line := range strings.Split(source, "\n") {
		if name, ok := strings.CutPrefix(message, "unknown anchor '"); ok && strings.Contains(line, "*"+strings.TrimSuffix(name, "' referenced")) {
			return Pos{file, i + 1}.Errorf("not valid YAML: %s (quote a pattern that starts with *)", message)
		}
		indent := line[:len(line)-len(strings.TrimLeft(line, " \t\u00a0"))]
		if i+1 >= at.Line && i < at.Line+2 && strings.ContainsAny(indent, "\t\u00a0") {
			return Pos{file, i + 1}.Errorf("not valid YAML: indent with plain spaces, not tabs or no-break spaces")
		}
	}
	if strings.HasPrefix(message, "mapping values are not allowed") {
		message += ` (check the indentation, and quote a text that has ": " in it)`
	}
	return at.Errorf("not valid YAML: %s", message)
}

// checkAliases refuses an alias inside its own anchor, and aliases that multiply past maxNodes.
func checkAliases(root *yaml.Node, file string) error {
	const open = -1
	sizes := map[*yaml.Node]int{}
	var measure func(*yaml.Node) error
	measure = func(n *yaml.Node) error {
		sizes[n] = open
		size := 1
		if n.Alias != nil {
			if size = sizes[n.Alias]; size == open {
				return Pos{file, n.Line}.Errorf("the alias *%s is inside its own anchor", n.Value)
			}
		}
		for _, child := range n.Content {
			if err := measure(child); err != nil {
				return err
			}
			if size += sizes[child]; size > maxNodes {
				return Pos{file, child.Line}.Errorf("with its aliases written out, the file has more than %d values", maxNodes)
			}
		}
		sizes[n] = size
		return nil
	}
	return measure(root)
}
