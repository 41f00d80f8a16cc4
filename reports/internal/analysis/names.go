package analysis

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
)

var (
	generated = regexp.MustCompile(`^[\w+-]+\(.*\)$`)
	extension = regexp.MustCompile(`(?i)\.[a-z][a-z0-9]{0,7}(\.(gz|bz2|xz|zst))?$`)
)

// abbreviations returns the names that an instance can go by, from the shortest to its own.
func abbreviations(instance string) []string {
	if generated.MatchString(instance) {
		return []string{instance}
	}
	parts := strings.Split(filepath.ToSlash(instance), "/")
	base := parts[len(parts)-1]
	names := []string{cmp.Or(extension.ReplaceAllString(base, ""), base), base}
	for i := len(parts) - 2; i > 0; i-- {
		names = append(names, strings.Join(parts[i:], "/"))
	}
	return append(names, instance)
}

// shortNames gives each file and dataset the shortest name that no other instance can go by, such as x for ../matrices/x.mtx.
func shortNames(cases []plan.Case) map[string]string {
	short, owners := map[string]string{}, map[string]map[string]bool{}
	for _, c := range cases {
		if short[c.Instance] != "" {
			continue
		}
		short[c.Instance] = c.Instance
		for _, name := range abbreviations(c.Instance) {
			if owners[name] == nil {
				owners[name] = map[string]bool{}
			}
			owners[name][c.Instance] = true
		}
	}
	for instance := range short {
		for _, name := range abbreviations(instance) {
			if len(owners[name]) == 1 {
				short[instance] = name
				break
			}
		}
	}
	return short
}

func (t *Table) nameRows(instances map[string]string) {
	for _, r := range t.Rows {
		for j, key := range t.Spec.Rows {
			name := r.Keys[j].String()
			if key.Text == "instance" {
				name = instances[name]
			}
			r.Names = append(r.Names, cmp.Or(name, "–"))
		}
	}
}

// NameOf returns a column's heading in one piece, without a group that its label repeats.
func NameOf(c suite.Column) string {
	if repeatsGroup(c) {
		return c.Label
	}
	return c.Name()
}

func repeatsGroup(c suite.Column) bool { return strings.HasPrefix(c.Label+" ", c.Group+" ") }

// GroupOf returns the heading above a column's label. It is empty where it would only repeat that.
func (t *Table) GroupOf(column int) string {
	own := t.Spec.Columns[column]
	for _, other := range t.Spec.Columns {
		if other.Group == own.Group && !repeatsGroup(other) {
			return own.Group
		}
	}
	return ""
}

// Marked adds the mark of unverified objectives to a name.
func Marked(name string, isUnverified bool) string {
	if isUnverified {
		return name + " (unverified)"
	}
	return name
}

// QuantityOf returns what a column measures.
func QuantityOf(c suite.Column) string {
	if c.Metric == nil {
		return c.Name()
	}
	return c.Metric.Source
}
