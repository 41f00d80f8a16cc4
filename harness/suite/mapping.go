package suite

import (
	"math"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

type entry struct {
	key   Word
	value node
}

// entries returns a mapping's pairs in order, then those that it takes over with <<.
func (n node) entries() []entry {
	if !n.mustBe(yaml.MappingNode) {
		return nil
	}
	var own, inherited []entry
	lines := map[string]int{}
	for pair := range slices.Chunk(n.yaml.Content, 2) {
		key := n.d.wrap(pair[0], "a key").word()
		value := n.d.wrap(pair[1], key.Text)
		if pair[0].Tag == mergeTag {
			for _, base := range value.oneOrMore() {
				inherited = append(inherited, base.entries()...)
			}
			continue
		}
		if line, twice := lines[key.Text]; twice {
			n.check(key.Errorf("%q is given twice, first on line %d", key.Text, line))
		}
		lines[key.Text] = key.Line
		own = append(own, entry{key, value})
	}
	for _, e := range inherited {
		if _, given := lines[e.key.Text]; !given {
			lines[e.key.Text] = e.key.Line
			own = append(own, e)
		}
	}
	return own
}

// fields is a mapping with a fixed set of keys.
type fields struct {
	node
	what   string
	values map[string]node
}

func (n node) fields(what string, keys ...string) fields {
	f := fields{n, what, map[string]node{}}
	for _, e := range n.entries() {
		if !slices.Contains(keys, e.key.Text) {
			n.check(e.key.Errorf("in %s: %w", what, unknownKey(e.key.Text, keys)))
		}
		f.values[e.key.Text] = e.value
	}
	return f
}

func (f fields) get(key string) node {
	if value, ok := f.values[key]; ok {
		return value
	}
	return node{d: f.d, line: f.line, name: key}
}

func (f fields) need(key string) node {
	if !f.get(key).present() {
		f.get(key).failf("%s needs a value for %s", f.what, key)
	}
	return f.get(key)
}

// oneOf returns the only one of the keys that is there.
func (f fields) oneOf(keys ...string) string {
	given := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !f.get(key).present() })
	if len(given) != 1 {
		f.failf("%s needs exactly one of %s", f.what, strings.Join(keys, ", "))
		return ""
	}
	return given[0]
}

func (f fields) checkVersion() {
	if version := f.need("version").integer(1, 1, math.MaxInt32); version != 1 {
		// Unknown keys are to be expected then, so this error goes before them.
		f.d.first = f.get("version").pos().Errorf("version %d is newer than this matchbench, which reads version 1", version)
	}
}
