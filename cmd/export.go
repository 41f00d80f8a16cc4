package cmd

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/nearest"
	"github.com/matchbench/matchbench/reports"
)

func exportCommand() *cobra.Command {
	var flags storeFlags
	var format string
	var all bool
	kinds := []string{"runs", "cells"}
	c := &cobra.Command{
		Use:       "export runs|cells",
		Short:     "Write the runs or the table cells of a store to standard output",
		Example:   "  matchbench export runs --format csv > runs.csv\n  matchbench export cells --format latex",
		Args:      withUsage(cobra.ExactArgs(1)),
		ValidArgs: kinds,
		RunE: func(c *cobra.Command, args []string) error {
			switch {
			case args[0] == "runs":
				return flags.read(func(db *store.Store) error { return reports.ExportRuns(c.OutOrStdout(), db, format, all) })
			case args[0] != "cells":
				return nearest.Unknown("export", args[0], kinds)
			case all:
				return usageError(c, errors.New("--all is for runs only"))
			}
			report, err := flags.loadReport()
			if err != nil {
				return err
			}
			return report.ExportCells(c.OutOrStdout(), format)
		},
	}
	flags.addTo(c)
	c.Flags().StringVar(&format, "format", "json", "one of "+strings.Join(reports.Formats(), ", "))
	c.Flags().BoolVar(&all, "all", false, "also the runs of earlier builds, profiles and versions of each suite")
	return c
}
