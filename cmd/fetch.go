package cmd

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/matchbench/matchbench/cmd/internal/progress"
	"github.com/matchbench/matchbench/harness/dataset"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports"
)

type fetchFlags struct {
	planFlags
	mirrors             map[string]string
	assets, dryRun, yes bool
}

func fetchCommand() *cobra.Command {
	var f fetchFlags
	c := &cobra.Command{
		Use:   "fetch SUITE.yaml|NAME|DATASET...",
		Short: "Download the datasets that suites name",
		Long: "Download the datasets that suites name, and that the data folder lacks. An argument is a suite's file, a name\n" +
			"that reproduce takes, or a dataset. The sizes are shown first. A download that was cut off goes on where it stopped.",
		Example: "  matchbench fetch panagiotas/table-6.2\n  matchbench fetch all --dry-run\n" +
			"  matchbench fetch suitesparse:HB/bcsstk01 --data data",
		RunE: func(c *cobra.Command, args []string) error {
			if len(args) == 0 && !f.assets {
				return usageError(c, errors.New("name what to fetch, or give --assets"))
			}
			script := f.mirrors["echarts"]
			if delete(f.mirrors, "echarts"); f.assets && !f.dryRun {
				if err := reports.InstallScript(c.Context(), filepath.Join(cacheDir(), reports.ScriptName), script); err != nil {
					return err
				}
			}
			if len(args) == 0 {
				return nil
			}
			return f.fetch(c, args)
		},
	}
	f.addTo(c, "paper")
	c.Flags().BoolVar(&f.assets, "assets", false, "get ECharts, so that reports draw their charts without a network")
	c.Flags().BoolVar(&f.dryRun, "dry-run", false, "show the sizes, and download no dataset")
	c.Flags().BoolVarP(&f.yes, "yes", "y", false, "do not ask, even on a terminal")
	c.Flags().StringToStringVar(&f.mirrors, "mirror", nil, "another address for suitesparse, frostt or echarts, as `NAME=URL`")
	return c
}

// sources returns the instance entries that an argument stands for.
func (f *fetchFlags) sources(arg string) ([]suite.Source, error) {
	var chosen []located
	info, err := os.Stat(arg)
	switch {
	case err == nil && !info.IsDir() || slices.Contains([]string{".yaml", ".yml"}, filepath.Ext(arg)):
		chosen, err = suiteFiles([]string{arg})
	case strings.Contains(arg, ":"):
		return []suite.Source{{Datasets: []suite.Word{{Pos: suite.Pos{File: arg}, Text: arg}}}}, nil
	default:
		chosen, err = chooseBundled([]string{arg})
	}
	if err != nil {
		return nil, err
	}
	profile, err := f.readProfile()
	var sources []suite.Source
	for i := 0; i < len(chosen) && err == nil; i++ {
		sources = append(sources, chosen[i].Under(profile).Instances...)
	}
	return sources, err
}

// missingData is the datasets that suites lack: those that they name, and for each pattern those that it matches.
type missingData struct {
	singles []dataset.Remote
	sets    [][]dataset.Remote
}

// all returns each dataset once, in order of name.
func (m missingData) all() []dataset.Remote {
	return distinct(slices.Concat(m.singles, slices.Concat(m.sets...)))
}

func distinct(remotes []dataset.Remote) []dataset.Remote {
	slices.SortFunc(remotes, func(a, b dataset.Remote) int { return strings.Compare(a.Name, b.Name) })
	return slices.Compact(remotes)
}

// findMissing goes on past a dataset that cannot be had, and says why.
func findMissing(ctx context.Context, fetcher *dataset.Fetcher, sources []suite.Source) (missing missingData, faults []error) {
	for _, source := range sources {
		var rule dataset.Rule
		if err := source.Fetch.Check("column of the index", dataset.IndexColumns()); err != nil {
			return missingData{}, []error{err}
		} else if source.Fetch != nil {
			rule = source.Fetch.Eval
		}
		for _, word := range source.Datasets {
			if source.StandIn && rule == nil && dataset.IsPattern(word.Text) {
				continue // It means whatever is at hand.
			}
			found, err := fetcher.Missing(ctx, word.Text, rule)
			if errors.Is(err, dataset.ErrNoIndex) {
				return missingData{}, []error{err}
			} else if err != nil {
				faults = append(faults, word.Errorf("%w", err))
			}
			if dataset.IsPattern(word.Text) {
				missing.sets = append(missing.sets, found)
			} else {
				missing.singles = append(missing.singles, found...)
			}
		}
	}
	missing.singles = distinct(missing.singles)
	return missing, faults
}

func (f *fetchFlags) fetch(c *cobra.Command, args []string) error {
	fetcher, err := dataset.NewFetcher(f.dataDir(), f.mirrors)
	if err != nil {
		return err
	}
	var sources []suite.Source
	for _, arg := range args {
		more, err := f.sources(arg)
		sources = append(sources, more...)
		if err != nil {
			return err
		}
	}
	found, faults := findMissing(c.Context(), fetcher, sources)
	missing := found.all()
	if len(missing) == 0 && faults != nil {
		return errors.Join(faults...)
	}
	sizes := f.showSizes(c, missing)
	if len(missing) == 0 || f.dryRun || !f.yes && !confirm(c) {
		return errors.Join(faults...)
	}
	faults = append(faults, fetchEach(c, fetcher, missing, sizes)...)
	return errors.Join(append(faults, c.Context().Err())...)
}

// fetchEach goes on past a download that fails, and says why.
func fetchEach(c *cobra.Command, fetcher *dataset.Fetcher, missing []dataset.Remote, sizes []int64) (faults []error) {
	for i := 0; i < len(missing) && c.Context().Err() == nil; i++ {
		transfer := progress.NewTransfer(c.ErrOrStderr(), fmt.Sprintf("[%d/%d] %s", i+1, len(missing), missing[i].Name), sizes[i])
		err := fetcher.Fetch(c.Context(), missing[i], transfer.Set)
		if transfer.Close(err == nil); err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", missing[i].Name, err))
		}
	}
	return faults
}

// totalSize adds up the sizes that are known.
func totalSize(sizes []int64) (total uint64) {
	for _, size := range sizes {
		total += uint64(max(size, 0))
	}
	return total
}

func (f *fetchFlags) showSizes(c *cobra.Command, missing []dataset.Remote) []int64 {
	sizes := dataset.Sizes(c.Context(), missing)
	for i, r := range missing {
		size := "unknown"
		if sizes[i] >= 0 {
			size = humanize.Bytes(uint64(sizes[i]))
		}
		fmt.Fprintf(c.OutOrStdout(), "%9s  %s\n", size, r.Name)
	}
	total := humanize.Bytes(totalSize(sizes))
	fmt.Fprintf(c.OutOrStdout(), "%s to fetch into %s: %s, before unpacking\n", plural(len(missing), "dataset"), f.dataDir(), total)
	return sizes
}

// confirm asks, if there is someone to answer.
func confirm(c *cobra.Command) bool {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return true
	}
	c.PrintErr("Go on? [y/N] ")
	answers := make(chan string, 1)
	go func() {
		answer, _ := bufio.NewReader(os.Stdin).ReadString('\n') // No answer is no.
		answers <- answer
	}()
	select {
	case answer := <-answers:
		return strings.HasPrefix(strings.ToLower(answer), "y")
	case <-c.Context().Done():
		return false
	}
}
