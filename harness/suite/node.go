package suite

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/nearest"
)

const (
	nullTag  = "!!null"
	mergeTag = "!!merge"
	// MaxRuns bounds the runs of a suite, and so each of its counts.
	MaxRuns = 10_000_000
)

// A decoder keeps the first error, so that the code which walks a document need not stop at each value.
type decoder struct {
	file    string
	oneLine bool // the text comes from a flag, and has no lines to name
	ranged  int  // values that ranges have made
	first   error
}

// A node is a value of the document, or the absence of one.
type node struct {
	d    *decoder
	yaml *yaml.Node
	line int
	name string // the key that it stands under
}

func (d *decoder) wrap(n *yaml.Node, name string) node {
	line := n.Line
	if n.Alias != nil {
		n = n.Alias
	}
	if n.Tag == nullTag {
		n = nil
	}
	return node{d, n, line, name}
}

func (n node) pos() Pos {
	if n.d.oneLine {
		return Pos{File: n.d.file}
	}
	return Pos{n.d.file, n.line}
}

func (n node) err() error { return n.d.first }

func (n node) check(err error) {
	if n.d.first == nil {
		n.d.first = err
	}
}

func (n node) fail(at Pos, err error)           { n.check(at.Errorf("%w", err)) }
func (n node) failf(format string, args ...any) { n.fail(n.pos(), fmt.Errorf(format, args...)) }

func (n node) present() bool   { return n.yaml != nil }
func (n node) isList() bool    { return n.present() && n.yaml.Kind == yaml.SequenceNode }
func (n node) isMapping() bool { return n.present() && n.yaml.Kind == yaml.MappingNode }

var kindNames = map[yaml.Kind]string{
	yaml.ScalarNode: "a single value", yaml.SequenceNode: "a list", yaml.MappingNode: "a mapping (key: value)",
}

// mustBe reports whether the node is of the kind, and fails if it is there and is not.
func (n node) mustBe(kind yaml.Kind) bool {
	if n.present() && n.yaml.Kind == yaml.ScalarNode && kind != yaml.ScalarNode {
		n.failf("%s must be %s, not %.60q", n.name, kindNames[kind], n.yaml.Value)
	} else if n.present() && n.yaml.Kind != kind {
		n.failf("%s must be %s, not %s", n.name, kindNames[kind], kindNames[n.yaml.Kind])
	}
	return n.present() && n.yaml.Kind == kind
}

func (n node) nonEmpty() node {
	if !n.present() || n.yaml.Kind != yaml.ScalarNode && len(n.yaml.Content) == 0 {
		n.failf("%s is empty", n.name)
	}
	return n
}

func (n node) word() Word {
	if !n.mustBe(yaml.ScalarNode) {
		n.failf("%s needs a value", n.name)
		return Word{Pos: n.pos()}
	}
	return Word{n.pos(), n.yaml.Value, n.yaml.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0}
}

func (n node) textOr(otherwise string) string {
	if !n.present() {
		return otherwise
	}
	return strings.TrimSpace(n.word().Text)
}

// choice returns one of the words, the first if the node is absent.
func (n node) choice(valid ...string) string {
	text := n.textOr(valid[0])
	if !slices.Contains(valid, text) {
		n.fail(n.pos(), nearest.Unknown(n.name, text, valid))
	}
	return text
}

// Parse reads the word as a value of a parameter.
func (w Word) Parse(p harness.ParamSpec) (harness.Value, error) {
	value, err := p.Parse(w.Text)
	if err == nil && w.Quoted && p.Type != "text" {
		err = fmt.Errorf("%s is of type %s, and %q is a text: remove the quotes", p.Name, p.Type, w.Text)
	}
	if err != nil {
		return value, w.Errorf("%w", err)
	}
	return value, nil
}

// Value reads a word that has no declared type.
func (w Word) Value() harness.Value {
	if w.Quoted {
		return harness.ValueOf(w.Text)
	}
	return harness.ParseValue(w.Text)
}

func scalar[T harness.Scalar](n node, p harness.Param[T], otherwise T) T {
	if !n.present() {
		return otherwise
	}
	value, err := n.word().Parse(p.Spec())
	if n.check(err); err != nil {
		return otherwise
	}
	return p.In(harness.Args{n.name: value})
}

func (n node) integer(otherwise, least, most int) int {
	return scalar(n, harness.Int(n.name, "").Between(least, most), otherwise)
}

func (n node) count(otherwise int) int { return n.integer(otherwise, 1, MaxRuns) }

func (n node) truth() bool {
	if spelled := strings.ToLower(n.textOr("")); spelled == "yes" || spelled == "no" {
		return spelled == "yes" // as in YAML 1.1
	}
	return scalar(n, harness.Bool(n.name, ""), false)
}

func (n node) items() []node {
	if !n.mustBe(yaml.SequenceNode) {
		return nil
	}
	items := make([]node, len(n.yaml.Content))
	for i, item := range n.yaml.Content {
		items[i] = n.d.wrap(item, "an item of "+n.name)
	}
	return items
}

// oneOrMore takes a single value as a list of one.
func (n node) oneOrMore() []node {
	if n.present() && !n.isList() {
		return []node{n}
	}
	return n.items()
}

func (n node) words() []Word {
	items := n.oneOrMore()
	words := slices.Grow([]Word(nil), len(items))
	for _, item := range items {
		words = append(words, item.word())
	}
	return words
}

func (n node) texts() (texts []string) {
	for _, word := range n.words() {
		texts = append(texts, word.Text)
	}
	return texts
}
