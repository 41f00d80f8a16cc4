package reports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/suite"
)

// A panel is the rows of a table that share the values of some keys, as a table without those keys.
type panel struct {
	*table
	title string
}

// panels divides the table by a chart's panel keys. Without any, it returns the whole.
func (t *table) panels(spec suite.Chart) []panel {
	if spec.Panels == nil {
		return []panel{{t, spec.Title}}
	}
	isShared := func(key suite.Word) bool { return slices.Contains(spec.Panels, key.Text) }
	rest := t.Spec
	rest.Rows = slices.DeleteFunc(slices.Clone(rest.Rows), isShared)
	var panels []panel
	for _, r := range t.Rows {
		title := strings.TrimPrefix(spec.Title+": "+t.describeKeys(r, spec.Panels), ": ")
		i := slices.IndexFunc(panels, func(p panel) bool { return p.title == title })
		if i < 0 {
			i = len(panels)
			panels = append(panels, panel{&table{Spec: rest}, title})
		}
		narrowed := &row{Cells: r.Cells}
		for j, key := range t.Spec.Rows {
			if !isShared(key) {
				narrowed.Keys = append(narrowed.Keys, r.Keys[j])
			}
		}
		panels[i].Rows = append(panels[i].Rows, narrowed)
	}
	return panels
}

// describeKeys writes the named keys of a row, or all if the names are nil, as in "p = 0.2, n = 50".
func (t *table) describeKeys(r *row, names []string) string {
	var parts []string
	for j, key := range t.Spec.Rows {
		if names == nil || slices.Contains(names, key.Text) {
			parts = append(parts, key.Text+" = "+cmp.Or(r.Keys[j].String(), "–"))
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "all")
}
