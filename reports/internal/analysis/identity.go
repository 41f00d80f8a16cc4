package analysis

import (
	"cmp"
	"fmt"
	"slices"
)

// identityOf returns the same text for cells that repeat one printed value. They do so if they take the same
// statistic of the same runs, or if their columns are published as the same thing and their rows have the same keys.
func (p *Page) identityOf(t *Table, r *Row, c *Cell) string {
	column := c.Column
	if column.PublishedAs == "" {
		parts := []string{
			p.Suite, column.Metric.Source, column.Step.Text, column.PerInstance, c.stat, column.Versus, column.PublishedBy,
		}
		for _, condition := range column.If {
			parts = append(parts, condition.Source)
		}
		if column.Compare != nil {
			parts = append(parts, column.Compare.Source)
		}
		return fmt.Sprintf("%q %v %v", parts, c.Positions, c.Published.Value)
	}
	var keys []string
	for i, key := range t.Spec.Rows {
		keys = append(keys, key.Text+"="+r.Keys[i].String())
	}
	slices.Sort(keys)
	paper := cmp.Or(p.groupName(), p.Suite)
	return fmt.Sprintf("%q %q %q %v", paper, column.PublishedAs, keys, c.Published.Value)
}

// distinctCells returns one cell for each published value of the tables. Of the cells that repeat a value,
// it is the first with the most telling verdict. So a value differs if it differs anywhere.
func distinctCells(tables []*Table) []*Cell {
	mostTellingFirst := []Verdict{Differs, Matches, NotComparable, NotRun}
	var cells []*Cell
	place := map[string]int{}
	for _, t := range tables {
		for _, r := range t.Rows {
			for _, c := range r.Cells {
				if c.Verdict == "" {
					continue
				}
				i, seen := place[c.identity]
				if !seen {
					place[c.identity] = len(cells)
					cells = append(cells, c)
				} else if slices.Index(mostTellingFirst, c.Verdict) < slices.Index(mostTellingFirst, cells[i].Verdict) {
					cells[i] = c
				}
			}
		}
	}
	return cells
}
