package cmd

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/reports"
)

func reportCommand() *cobra.Command {
	var flags storeFlags
	var out, singleFile string
	c := &cobra.Command{
		Use:     "report",
		Short:   "Write the report of a store, without running anything",
		Example: "  matchbench report --db mine.db --out mine\n  matchbench report --suite mine --single-file mine.html",
		Args:    withUsage(cobra.NoArgs),
		RunE: func(c *cobra.Command, _ []string) error {
			report, err := flags.loadReport()
			if err != nil {
				return err
			}
			if singleFile != "" {
				return atomicfile.Write(singleFile, report.WritePage)
			}
			return writeReport(c, report, out)
		},
	}
	flags.addTo(c)
	addReportFlag(c, &out)
	c.Flags().StringVar(&singleFile, "single-file", "", "write only the page of one suite, as a `FILE` that needs no other")
	c.MarkFlagsMutuallyExclusive("out", "single-file")
	return c
}

func (f *storeFlags) loadReport() (report *reports.Report, err error) {
	err = f.read(func(db *store.Store) (err error) {
		report, err = reports.Load(db)
		return err
	})
	return report, err
}

func writeReport(c *cobra.Command, report *reports.Report, dir string) error {
	script := filepath.Join(cacheDir(), reports.ScriptName)
	offline, err := report.WriteHTML(dir, script)
	if err != nil {
		return err
	}
	if !offline {
		c.PrintErrf(
			"warning: %s is missing or altered, so the charts load ECharts from the network; 'matchbench fetch --assets' installs it\n",
			script,
		)
	}
	_, err = fmt.Fprintln(c.OutOrStdout(), "report:", filepath.Join(dir, "index.html"))
	return err
}
