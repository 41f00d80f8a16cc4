package cmd

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/progress"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/reports"
)

type solveFlags struct {
	job                           run.Job
	steps, timeLimit, memoryLimit string
	suite                         string
	drawing                       string
	part                          int
	problem                       *harness.Catalog
	asJSON, quiet                 bool
}

func solveCommand(registry *harness.Registry) *cobra.Command {
	var f solveFlags
	c := &cobra.Command{
		Use:   "solve FILE --problem P",
		Short: "Solve one instance and verify the answer",
		Long: "Solve one instance and verify the answer. FILE may be - for standard input.\n" +
			"A long run shows its best value and bound as they change. Ctrl-C ends it with the best answer so far.",
		Example: "  matchbench solve matrix.mtx --problem bipartite --solution matching.txt\n" +
			"  matchbench solve matrix.mtx --problem bipartite --pipeline 'karp-sipser: {rules: 1}, pothen-fan' --json",
		Args: withUsage(cobra.ExactArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			if f.job.Problem == "" {
				return usageError(c, fmt.Errorf("--problem is needed: one of %s", strings.Join(problemNames(registry), ", ")))
			}
			if err := f.complete(registry, args[0]); err != nil {
				return err
			}
			return f.solve(c)
		},
	}
	flags := c.Flags()
	flags.StringVar(&f.job.Problem, "problem", "", "the problem, such as bipartite")
	flags.StringVar(&f.steps, "pipeline", "auto", "the `STEPS`, as in a suite but without the brackets")
	flags.Uint64Var(&f.job.Seed, "seed", 1, "the seed")
	flags.StringVar(&f.timeLimit, "time-limit", "", "a limit such as 10s, for the steps alone")
	flags.StringVar(&f.memoryLimit, "memory-limit", "", "a limit such as 4GiB, with the instance")
	flags.IntVar(&f.job.Threads, "threads", runtime.GOMAXPROCS(0), "the threads that a step may use")
	flags.StringVar(&f.job.Solution, "solution", "", "write the verified solution to `FILE`")
	flags.IntSliceVar(&f.job.Instance.Drop, "drop", nil, "leave out these `DIMENSIONS` of a tensor, counted from 1")
	addReadingFlags(c, &f.job.Instance.Reading)
	addVariationFlags(c, &f.job.Instance.Variation)
	flags.Uint64Var(&f.job.Instance.Seed, "instance-seed", 1, "the seed for shuffling and for random weights")
	flags.StringVar(&f.drawing, "draw", "", "draw a small graph with its matching into an SVG `FILE`")
	flags.IntVar(&f.part, "graph", 0, "take graph number `N`, from 1, of a file that has several")
	flags.StringVar(&f.suite, "commands", "", "have the commands of this `SUITE` as steps")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	flags.BoolVar(&f.quiet, "quiet", false, "show no progress")
	return c
}

// complete checks the flags, and fills in the job.
func (f *solveFlags) complete(registry *harness.Registry, path string) error {
	problem, err := registry.Problem(f.job.Problem)
	if err != nil {
		return err
	}
	if f.suite != "" {
		chosen, err := suiteFiles([]string{f.suite})
		if err != nil {
			return err
		}
		f.job.Commands = plan.Commands{Dir: chosen[0].dir, List: chosen[0].Commands}
	}
	f.problem, err = f.job.Commands.AddTo(problem)
	if err != nil {
		return err
	}
	f.job.Pipeline, err = plan.ParsePipeline(f.problem, f.steps, "--pipeline")
	if err != nil {
		return err
	}
	f.job.Commands = f.job.Commands.In(f.job.Pipeline)
	if err := problem.CanVary(f.job.Instance.Variation); err != nil {
		return err
	}
	if f.timeLimit != "" {
		if f.job.Limits.Time, err = suite.ParseTime(f.timeLimit); err != nil {
			return err
		}
	}
	if f.memoryLimit != "" {
		if f.job.Limits.Memory, err = suite.ParseMemory(f.memoryLimit); err != nil {
			return err
		}
	}
	if f.job.Threads < 1 {
		return errors.New("--threads must be at least 1")
	}
	f.job.Name, f.job.Instance.Path, f.job.Draw = path, path, f.drawing != ""
	input, _ := os.Stat(path) // Reading it will say what is wrong.
	for flag, name := range map[string]string{"solution": f.job.Solution, "draw": f.drawing} {
		if output, err := os.Stat(name); err == nil && output.Mode().IsRegular() && os.SameFile(input, output) {
			return fmt.Errorf("--%s %s would overwrite the instance", flag, name)
		}
	}
	return nil
}

// choosePart returns the text of one of a file's instances, or nothing for the first of a format that has only one.
func choosePart(problem *harness.Catalog, job run.Job, number int) (string, error) {
	count := 0
	for part, err := range plan.Parts(problem, job.Instance.Path, job.Name) {
		count++
		if err != nil || count == number {
			return part.Text, err
		}
	}
	if number != 1 {
		return "", fmt.Errorf("--graph %d: %s has %s, counted from 1", number, job.Name, plural(max(count, 1), "graph"))
	}
	return "", nil
}

func (f *solveFlags) solve(c *cobra.Command) error {
	scratch, err := os.MkdirTemp("", "matchbench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	job, deliver, err := relay(c, f.job, scratch)
	if err != nil {
		return err
	}
	if c.Flags().Changed("graph") {
		job.Instance.Text, err = choosePart(f.problem, job, f.part)
		if err != nil {
			return err
		}
	}
	outcome, err := f.attend(c, job)
	interrupted := c.Context().Err()
	if err == nil {
		warnOfReading(c, job.Name, outcome.Reading)
		err = f.present(c, solved{outcome, interrupted != nil}, deliver)
	}
	if interrupted != nil && err != nil && !errors.Is(err, interrupted) {
		c.PrintErrln("matchbench:", err) // The last message will name only the interruption.
	}
	return errors.Join(err, interrupted)
}

// attend runs the job, and shows its progress.
func (f *solveFlags) attend(c *cobra.Command, job run.Job) (store.Outcome, error) {
	display := progress.NewSolve(c.ErrOrStderr())
	defer display.Close()
	follow := display.Set
	if f.quiet {
		follow = func(harness.Progress) {}
	}
	answered := make(chan struct{})
	var notice sync.WaitGroup
	notice.Go(func() {
		select {
		case <-c.Context().Done():
			fmt.Fprintln(display, "stopping for the best answer so far; Ctrl-C again ends at once")
		case <-answered:
		}
	})
	defer notice.Wait()
	defer close(answered)
	worker := run.Worker{Output: display}
	defer worker.Close()
	return worker.Attend(c.Context(), job, follow)
}

// solved is what solve prints.
type solved struct {
	store.Outcome
	Interrupted bool `json:"interrupted,omitempty"`
}

// present prints the outcome, and writes the solution and the drawing.
func (f *solveFlags) present(c *cobra.Command, outcome solved, deliver func() error) (err error) {
	sketch := outcome.Sketch
	outcome.Sketch = nil
	if f.asJSON {
		err = json.NewEncoder(c.OutOrStdout()).Encode(outcome)
	} else {
		_, err = io.WriteString(c.OutOrStdout(), describeOutcome(outcome.Outcome))
	}
	if outcome.Warning != "" {
		c.PrintErrln("warning:", outcome.Warning)
	}
	if f.job.Solution != "" && outcome.HasSolution() {
		err = errors.Join(err, deliver())
	} else if f.job.Solution != "" {
		c.PrintErrf("warning: there is no verified solution, so %s was not written\n", f.job.Solution)
	}
	if sketch != nil {
		err = errors.Join(err, atomicfile.Write(f.drawing, func(w io.Writer) error { return reports.WriteSketch(w, sketch) }))
	} else if f.drawing != "" {
		c.PrintErrf("warning: %s was not written: a drawing needs a verified matching in a graph of up to %d vertices\n",
			f.drawing, harness.MaxSketchVertices)
	}
	if outcome.Status.Failed() {
		err = errors.Join(err, errRunFailed)
	}
	return err
}
