package cmd

import (
	"os"
	"runtime"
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
	shard   *plan.Shard
	// only names a file of run keys, and makes this a task of a Slurm job.
	only string
}

func (f *runFlags) addTo(c *cobra.Command) {
	f.planFlags.addTo(c, "quick")
	f.fetch.addTo(c)
	addStoreFlag(c, &f.db)
	addReportFlag(c, &f.out)
	c.Flags().IntVar(&f.jobs, "jobs", 1, "work on `N` instances at once; more than one disturbs the times")
	c.Flags().Func("shard", "do only part `I/N` of the plan, such as 3/8, and write no report unless --out is given", func(text string) error {
		shard, err := plan.ParseShard(text)
		f.shard = &shard
		return err
	})
	c.Flags().Func("retry", "do again the stored runs with these `STATUSES`: failed, or any of crashed,invalid,timeout,memory", f.parseRetry)
	c.Flags().Lookup("retry").NoOptDefVal = "failed"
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
