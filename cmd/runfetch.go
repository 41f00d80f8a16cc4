package cmd

import (
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/dataset"
	"github.com/matchbench/matchbench/harness/suite"
)

// budgetFlags are the flags by which run and reproduce download their datasets first.
type budgetFlags struct {
	// budget is in bytes, and 0 without --fetch.
	budget  int64
	mirrors map[string]string
}

func (f *budgetFlags) addTo(c *cobra.Command) {
	c.Flags().Func("fetch", "first download the missing datasets, up to `SIZE` in all", func(text string) (err error) {
		f.budget, err = suite.ParseSize(text)
		return err
	})
	c.Flags().Lookup("fetch").NoOptDefVal = strings.ReplaceAll(humanize.Bytes(dataset.DefaultBudget), " ", "")
	c.Flags().StringToStringVar(&f.mirrors, "mirror", nil,
		"for --fetch: another address for suitesparse or frostt, as `NAME=URL`")
}

// fetchFor downloads what the suites lack, as far as the budget goes. A dataset that cannot be had gets
// a warning and no error, since the suites can run without it and their pages say what is missing.
func (f *budgetFlags) fetchFor(c *cobra.Command, where *planFlags, chosen []located) error {
	if f.budget == 0 {
		return nil
	}
	profile, err := where.readProfile()
	if err != nil {
		return err
	}
	fetcher, err := dataset.NewFetcher(where.dataDir(), f.mirrors)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(where.dataDir(), 0o777); err != nil {
		return err
	}
	var sources []suite.Source
	for _, s := range chosen {
		sources = append(sources, s.Under(profile).Instances...)
	}
	missing, faults := findMissing(c.Context(), fetcher, sources)
	all := missing.all()
	fitting, sizes := dataset.Within(c.Context(), f.budget, missing.singles, missing.sets)
	c.PrintErrf("fetching %s into %s: %s\n",
		plural(len(fitting), "dataset"), where.dataDir(), humanize.Bytes(totalSize(sizes)))
	if len(all) > len(fitting) {
		c.PrintErrf("%d more do not fit into %s, or have no known size; 'matchbench fetch NAME --dry-run' lists them\n",
			len(all)-len(fitting), humanize.Bytes(uint64(f.budget)))
	}
	err = errors.Join(slices.Concat(faults, fetchEach(c, fetcher, fitting, sizes))...)
	if err != nil && c.Context().Err() == nil {
		c.PrintErrf("warning: %v\n", err)
	}
	return c.Context().Err()
}
