package cmd

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/compare"
	"github.com/matchbench/matchbench/harness/store"
)

var errRegression = errors.New("the new side has a regression")

type compareFlags struct {
	storeFlags
	compare.Options
	asJSON, strict, headToHead bool
}

func compareCommand() *cobra.Command {
	var flags compareFlags
	c := &cobra.Command{
		Use:   "compare [OLD NEW]",
		Short: "Set two stores, two versions of the code, or the pipelines of a suite side by side",
		Long: "Set two stores or versions side by side, on the suites, instances and pipelines that both have. Each side is a store,\n" +
			"or the start of a build's or version's digest in --db. Without arguments, they are the last two versions of each suite\n" +
			"in --db. A version is a build with the suite's commands, so an edited script makes a new one.",
		Example: "  matchbench compare\n  matchbench compare before.db after.db --fail-on-regression --threshold 10\n" +
			"  matchbench compare --head-to-head --suite mine",
		Args: withUsage(func(_ *cobra.Command, args []string) error {
			if len(args) != 0 && len(args) != 2 || !(flags.Threshold >= 0) {
				return errors.New("name two sides or none, and give a threshold from 0")
			}
			if flags.headToHead && (len(args) > 0 || flags.strict) {
				return errors.New("--head-to-head compares the pipelines in --db, so it has no sides and no regressions")
			}
			return nil
		}),
		RunE: func(c *cobra.Command, args []string) error {
			if flags.headToHead {
				return flags.read(func(db *store.Store) error { return printDuels(c, db, flags.asJSON) })
			}
			return flags.compareSides(c, append(args, "", ""))
		},
	}
	flags.addTo(c)
	c.Flags().BoolVar(&flags.ByInstance, "by-instance", false, "a row for each instance entry, not just for each pipeline")
	c.Flags().Float64Var(&flags.Threshold, "threshold", 5, "the rise in time, in `PERCENT`, that is no regression")
	c.Flags().BoolVar(&flags.strict, "fail-on-regression", false, "exit with status 1 if a row has one")
	c.Flags().BoolVar(&flags.headToHead, "head-to-head", false, "test the pipelines of each suite against each other")
	c.Flags().BoolVar(&flags.asJSON, "json", false, "print an array of objects")
	return c
}

func (f *compareFlags) compareSides(c *cobra.Command, names []string) (err error) {
	var sides [2]compare.Side
	for i, label := range []string{"old", "new"} {
		description, err := f.loadSide(&sides[i], names[i], label == "old")
		if err != nil {
			return err
		}
		c.PrintErrf("%s: %s\n", label, description)
	}
	f.Threshold /= 100
	rows := compare.Rows(sides[0], sides[1], f.Options)
	if len(rows) == 0 {
		return errors.New("the two sides have no instance with a pipeline of the same name in common")
	}
	if f.asJSON {
		err = json.NewEncoder(c.OutOrStdout()).Encode(rows)
	} else {
		_, err = fmt.Fprintln(c.OutOrStdout(), describeComparison(rows))
	}
	if err == nil && f.strict && slices.ContainsFunc(rows, func(r compare.Row) bool { return r.Regression }) {
		return errRegression
	}
	return err
}

// loadSide takes a store's latest experiments, or those of a version in --db.
func (f *compareFlags) loadSide(side *compare.Side, name string, isOld bool) (description string, err error) {
	source := f.storeFlags
	_, absent := os.Stat(name)
	isStore := absent == nil || strings.Trim(name, "0123456789abcdef") != ""
	if isStore {
		source.path, description = name, name
	}
	err = source.read(func(db *store.Store) error {
		experiments, err := db.Experiments(!isStore)
		if err == nil && !isStore {
			experiments, err = compare.Version(experiments, name, isOld)
			description = compare.Describe(experiments)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", source.path, err)
		}
		return eachResult(db, experiments, side.Add)
	})
	return description, err
}

func describeComparison(rows []compare.Row) string {
	t := plainTable()
	t.SuppressEmptyColumns()
	t.AppendHeader(table.Row{"suite", "pipeline", "instance", "pairs", "seconds", "change (95%)", "objective", "change (95%)", "remarks"})
	for _, r := range rows {
		cells := table.Row{r.Suite, r.Pipeline, r.Instance, r.Pairs}
		for i, c := range []*compare.Change{r.Seconds, r.Objective} {
			cells = append(cells, describeChange(c, 3+3*i)...)
		}
		var remarks []string
		if r.Regression {
			remarks = append(remarks, "REGRESSION")
		}
		if r.Lost+r.Gained > 0 {
			remarks = append(remarks, fmt.Sprintf("%d lost, %d gained", r.Lost, r.Gained))
		}
		if r.Unverified {
			remarks = append(remarks, "unverified")
		}
		t.AppendRow(append(cells, strings.Join(remarks, ": ")))
	}
	return t.Render()
}

func describeChange(c *compare.Change, digits int) table.Row {
	if c == nil {
		return table.Row{"", ""}
	}
	change := fmt.Sprintf("%+.3g%%", 100*c.Change)
	switch {
	case c.Change == 0 && c.Old == c.New:
		change = "same"
	case c.P == nil:
		change += " (one pair)"
	default:
		change += fmt.Sprintf(" (%+.3g%% to %+.3g%%, p=%.2g)", 100**c.Low, 100**c.High, *c.P)
	}
	return table.Row{fmt.Sprintf("%.*g → %.*g", digits, c.Old, digits, c.New), change}
}
