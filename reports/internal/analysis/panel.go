package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
)

// A Panel is the rows of a table that share the values of some keys, as a table without those keys.
type Panel struct {
	*Table
	Title string
}

// Panels divides the table by some of its row keys. Without any, it returns the whole.
func (t *Table) Panels(keys []string) []Panel {
	if keys == nil {
		return []Panel{{t, ""}}
	}
	isShared := func(key suite.Word) bool { return slices.Contains(keys, key.Text) }
	rest := t.Spec
	rest.Rows = slices.DeleteFunc(slices.Clone(rest.Rows), isShared)
	var panels []Panel
	for _, r := range t.Rows {
		title := t.describeKeys(r, keys)
		i := slices.IndexFunc(panels, func(p Panel) bool { return p.Title == title })
		if i < 0 {
			i = len(panels)
			panels = append(panels, Panel{&Table{Spec: rest, minimize: t.minimize}, title})
		}
		narrowed := &Row{Cells: r.Cells}
		for j, key := range t.Spec.Rows {
			if !isShared(key) {
				narrowed.Keys = append(narrowed.Keys, r.Keys[j])
				narrowed.Names = append(narrowed.Names, r.Names[j])
			}
		}
		panels[i].Rows = append(panels[i].Rows, narrowed)
	}
	return panels
}

// describeKeys writes the named keys of a row, or all if the names are nil, as in "p = 0.2, n = 50".
func (t *Table) describeKeys(r *Row, names []string) string {
	var parts []string
	for j, key := range t.Spec.Rows {
		if names == nil || slices.Contains(names, key.Text) {
			parts = append(parts, key.Text+" = "+r.Names[j])
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "all")
}
