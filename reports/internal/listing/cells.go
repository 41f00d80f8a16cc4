// Package listing lays out runs, cells and overviews as sheets and records.
package listing

import (
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

// A Record is a cell for programs.
type Record struct {
	Table     string            `json:"table"`
	Row       harness.Args      `json:"row"`
	Column    string            `json:"column"`
	Measured  *float64          `json:"measured"`
	Published *float64          `json:"published"`
	Verdict   *analysis.Verdict `json:"verdict"`
	Note      string            `json:"note"`
	Spread    *float64          `json:"spread"`
	Runs      int               `json:"runs"`
	Limited   int               `json:"limited"`
	Failed    int               `json:"failed"`
	// Distinct is true for one of the cells that repeat a published value: the one that counts in the totals.
	Distinct bool `json:"distinct"`
	// The orders count the pairs of the cell's table that have the cell in them.
	OrderSame     int `json:"order_same"`
	OrderReversed int `json:"order_reversed"`
	OrderOpen     int `json:"order_open"`
	// Unverified counts the runs whose objective is only a program's word.
	Unverified int `json:"unverified"`
}

// Records returns one for each cell of a table.
func Records(t *analysis.Table) (records []Record) {
	for _, r := range t.Rows {
		keys := harness.Args{}
		for i, key := range t.Spec.Rows {
			keys[key.Text] = r.Keys[i]
		}
		for _, c := range r.Cells {
			e := Record{
				Table: t.Name, Row: keys, Column: c.Column.Name(), Measured: c.Measured, Note: c.Note,
				Spread: c.Spread, Runs: c.Runs, Limited: c.Limited, Failed: c.Failed, Distinct: c.IsDistinct, Unverified: c.Unverified,
			}
			e.OrderSame, e.OrderReversed, e.OrderOpen = t.OrdersOf(c)
			// A cell that differs has a note only if the suite explains it.
			if c.Verdict != analysis.Differs && c.Reason != "" {
				e.Note = strings.TrimSuffix(c.Reason+". "+c.Note, ". ")
			}
			if c.Verdict != "" {
				e.Published, e.Verdict = &c.Published.Value, &c.Verdict
			}
			records = append(records, e)
		}
	}
	return records
}

// OfRecords has a line for each record.
func OfRecords(records []Record) sheet.Sheet {
	const header = "table row column measured published verdict note spread runs limited failed " +
		"distinct order_same order_reversed order_open unverified"
	text, optional, whole := sheet.Text, sheet.Optional, sheet.Whole
	var rows [][]sheet.Entry
	for _, c := range records {
		var verdict string
		if c.Verdict != nil {
			verdict = string(*c.Verdict)
		}
		rows = append(rows, []sheet.Entry{
			text(c.Table), text(c.Row.String()), text(c.Column), optional(c.Measured), optional(c.Published), text(verdict),
			text(c.Note), optional(c.Spread), whole(c.Runs), whole(c.Limited), whole(c.Failed),
			text(strconv.FormatBool(c.Distinct)), whole(c.OrderSame), whole(c.OrderReversed), whole(c.OrderOpen), whole(c.Unverified),
		})
	}
	return sheet.Sheet{Columns: sheet.Columns(strings.Fields(header)...), Rows: slices.Values(rows)}
}

// OfTable lays a table out for readers.
func OfTable(t *analysis.Table) sheet.Sheet {
	s := sheet.Sheet{Name: t.Name, Title: t.Spec.Title, Layout: t.Spec.Layout, Keys: len(t.Spec.Rows)}
	for _, key := range t.Spec.Rows {
		s.Columns = append(s.Columns, sheet.Column{Label: key.Text})
	}
	for j, c := range t.Spec.Columns {
		column := sheet.Column{Group: t.GroupOf(j), Label: c.Label, Name: analysis.NameOf(c), ID: c.ID, ShowsSpread: t.Spec.Spread}
		s.Columns = append(s.Columns, column)
	}
	var rows [][]sheet.Entry
	for _, r := range t.Rows {
		var entries []sheet.Entry
		for _, name := range r.Names {
			entries = append(entries, sheet.Text(name))
		}
		for _, c := range r.Cells {
			entries = append(entries, entryOf(c))
		}
		rows = append(rows, entries)
	}
	s.Rows = slices.Values(rows)
	return s
}

func entryOf(c *analysis.Cell) sheet.Entry {
	e := sheet.Entry{
		Text: c.Text(), Number: c.Measured, IsBest: c.IsBest, Published: c.Published.Text, Verdict: string(c.Verdict),
		IsUnverified: c.Unverified > 0, Incomplete: c.Limited + c.Failed, Runs: c.Runs,
	}
	if c.Spread != nil && c.IsMean() {
		e.Spread = c.Style.Format(*c.Spread)
	}
	return e
}
