package cmd

import (
	"errors"
	"maps"
	"os"
	"path"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/nearest"
)

// runFlags are those of run and reproduce.
type runFlags struct {
	planFlags
	fetch   budgetFlags
	db, out string
	jobs    int
	retry   []store.Status
	selection
	rerun           []string
	dryRun, keepOld bool
	shard           *plan.Shard
	// names are the arguments that choose the suites.
	names []string
	// only names a file of run keys, and makes this a task of a Slurm job.
	only string
}

func (f *runFlags) addTo(c *cobra.Command) {
	f.planFlags.addTo(c, "quick")
	f.fetch.addTo(c)
	addStoreFlag(c, &f.db)
	addReportFlag(c, &f.out)
	c.Flags().IntVar(&f.jobs, "jobs", 1, "work on `N` instances at once; more than one disturbs the times")
	c.Flags().Func(
		"shard",
		"do only part `I/N` of the plan, such as 3/8, and write no report unless --out is given",
		func(text string) error {
			shard, err := plan.ParseShard(text)
			f.shard = &shard
			return err
		},
	)
	c.Flags().Func(
		"retry",
		"do again the stored runs with these `STATUSES`: failed, or any of crashed,invalid,timeout,memory",
		f.parseRetry,
	)
	c.Flags().Lookup("retry").NoOptDefVal = "failed"
	f.selection.addTo(c)
	c.Flags().StringArrayVar(&f.rerun, "rerun", nil, "do the stored runs of this `PIPELINE` again; may be repeated")
	c.Flags().BoolVar(
		&f.keepOld,
		"keep-old",
		false,
		"keep the stored runs although their code has changed, or an older matchbench made them",
	)
	c.Flags().BoolVar(&f.dryRun, "dry-run", false, "say what would run and why, and change nothing")
	c.Flags().StringVar(&f.only, "only", "", "")
	cobra.CheckErr(c.Flags().MarkHidden("only"))
}

// jobsFor returns --jobs if it is given, and otherwise what the suite's profile allows, up to the number of cores.
func (f *runFlags) jobsFor(c *cobra.Command, p *plan.Plan) int {
	if c.Flags().Changed("jobs") {
		return f.jobs
	}
	return min(max(p.Jobs(), f.jobs), runtime.GOMAXPROCS(0))
}

func (f *runFlags) parseRetry(text string) error {
	for word := range strings.SplitSeq(text, ",") {
		switch status := store.Status(word); {
		case word == "failed":
			f.retry = append(f.retry, store.Crashed, store.Invalid)
		case status.Failed() || status.Limited():
			f.retry = append(f.retry, status)
		default:
			return nearest.Unknown("status", word, []string{"failed", "crashed", "invalid", "timeout", "memory"})
		}
	}
	return nil
}

// takeArguments sets the names to the arguments, without the statuses of "--retry timeout". Since the flag's value is optional,
// the parser takes a value only after =, and leaves any other among the arguments.
func (f *runFlags) takeArguments(c *cobra.Command, args []string) error {
	f.names = args
	at := slices.Index(os.Args, "--retry") + 1
	if at == 0 || at == len(os.Args) || !slices.Contains(args, os.Args[at]) {
		return nil
	}
	word := os.Args[at]
	named := runFlags{}
	if _, absent := os.Stat(word); absent == nil || named.parseRetry(word) != nil {
		return nil //nolint:nilerr // The word names a suite.
	}
	f.retry = named.retry
	f.names = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == word })
	return c.ValidateArgs(f.names)
}

// chooseSuites returns those that --suite names, or all without it.
func (f *runFlags) chooseSuites(all []located) ([]located, error) {
	if len(f.suites) == 0 {
		return all, nil
	}
	var valid []string
	for _, s := range all {
		valid = append(valid, s.Name)
		if strings.Contains(s.Name, "/") {
			valid = append(valid, path.Dir(s.Name))
		}
	}
	slices.Sort(valid)
	for _, name := range f.suites {
		if !slices.Contains(valid, name) {
			return nil, nearest.Unknown("suite", name, slices.Compact(valid))
		}
	}
	return slices.DeleteFunc(all, func(s located) bool {
		return !slices.Contains(f.suites, s.Name) && !slices.Contains(f.suites, path.Dir(s.Name))
	}), nil
}

// checkAgainst refuses flags that do not fit the plans.
func (f *runFlags) checkAgainst(plans []*plan.Plan) error {
	if plans[0].Slurm != nil && f.shard != nil {
		return errors.New("a profile with slurm splits the plan by itself, so it takes no --shard")
	}
	known := map[string]bool{}
	for _, p := range plans {
		for _, c := range p.Cases {
			known[c.Pipeline], known[c.Variant] = true, true
		}
	}
	for _, name := range slices.Concat(f.pipelines, f.rerun) {
		if !known[name] {
			return nearest.Unknown("pipeline", name, slices.Sorted(maps.Keys(known)))
		}
	}
	if len(f.pipelines) > 0 {
		f.pipelines = append(f.pipelines, f.rerun...)
	}
	return nil
}

// leavesOut reports whether --pipeline leaves out one of a plan's pipelines, which is named with the values of its sweeps.
func (f *runFlags) leavesOut(p *plan.Plan, variant string) bool {
	position := slices.IndexFunc(p.Cases, func(c plan.Case) bool { return c.Variant == variant })
	return position >= 0 && !p.InPipelines(plan.Run{Case: position}, f.pipelines)
}

// part returns what chooses the runs of a plan, or nil for all of them.
func (f *runFlags) part() (func(*plan.Plan, plan.Batch, plan.Run) bool, error) {
	if f.shard != nil {
		return func(p *plan.Plan, b plan.Batch, _ plan.Run) bool { return f.shard.Has(p, b) }, nil
	} else if f.only == "" {
		return nil, nil
	}
	content, err := os.ReadFile(f.only)
	keys := map[string]bool{}
	for key := range strings.FieldsSeq(string(content)) {
		keys[key] = true
	}
	return func(_ *plan.Plan, _ plan.Batch, r plan.Run) bool { return keys[r.Key] }, err
}
