package cmd

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/duel"
)

// printDuels tests the pipelines of each suite against each other.
func printDuels(c *cobra.Command, db *store.Store, asJSON bool) error {
	experiments, err := db.Experiments(false)
	if err != nil {
		return err
	}
	var duels []duel.Duel
	for _, experiment := range experiments {
		var field duel.Field
		err := eachResult(db, []store.Experiment{experiment}, func(r store.Result) { field.Add(&r) })
		if err != nil {
			return err
		}
		duels = append(duels, field.Duels()...)
	}
	if duels == nil {
		return errors.New("no suite has two pipelines with runs on the same instance")
	}
	if asJSON {
		return json.NewEncoder(c.OutOrStdout()).Encode(duels)
	}
	t := plainTable()
	t.SuppressEmptyColumns()
	t.AppendHeader(table.Row{"suite", "metric", "pipeline", "versus", "wins", "ties", "losses", "p", "adjusted", "better", "remarks"})
	for _, d := range duels {
		remark := ""
		if !d.Verified {
			remark = "unverified"
		}
		p, adjusted := fmt.Sprintf("%.3g", d.P), fmt.Sprintf("%.3g", d.Adjusted)
		t.AppendRow(table.Row{d.Suite, d.Metric, d.Pipeline, d.Versus, d.Wins, d.Ties, d.Losses, p, adjusted, d.Better, remark})
	}
	_, err = fmt.Fprintln(c.OutOrStdout(), t.Render())
	c.PrintErrln(text.WrapSoft(duel.Method, 100))
	return err
}
