// Package launch runs a suite's commands as steps, within a worker: it writes their input, starts and watches them, and
// reads their answers.
package launch

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run/internal/protocol"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

// A Launcher serves one worker, job after job.
type Launcher struct {
	// Scratch is a folder for the files, which is made when it is needed.
	Scratch string
	// Used is what the commands of the current job have used and printed.
	Used Usage
	// written has the instance that each file holds, so that one is written or converted once for all its runs.
	written map[string]harness.Instance
}

// A Usage sums up some executions of programs.
type Usage struct {
	CPU       time.Duration
	PeakBytes int64
	// Output is what they printed, and Echo the part of it that is for the terminal too.
	Output, Echo string
}

// Equip starts a job, and returns the problem with the job's commands as steps.
func (l *Launcher) Equip(problem *harness.Catalog, job protocol.Job) (*harness.Catalog, error) {
	l.Used = Usage{}
	equipped := problem
	for _, c := range job.Commands.List {
		run := func(ctx context.Context, s *harness.FileState) error {
			return l.run(ctx, call{Command: c, state: s, counts: problem.Counts}, job)
		}
		var err error
		equipped, err = equipped.With(c.Step(run))
		if err != nil {
			return nil, err
		}
	}
	return equipped, nil
}

// Prepare writes and converts the instance before the time limit starts to run.
func (l *Launcher) Prepare(problem *harness.Catalog, job protocol.Job, instance harness.Instance) {
	for _, c := range job.Commands.List {
		// If this fails, so does the step, which makes that its outcome.
		_, _ = l.input(c, job.Commands.Dir, instance, func(w io.Writer, name string) error { return problem.Write(w, name, instance) })
	}
}

// Forget lets go of the instances that were written.
func (l *Launcher) Forget() { l.written = nil }

// A call is a command as the running step of a pipeline.
type call struct {
	suite.Command
	state *harness.FileState
	// counts says that the problem's answer is a count, and has no vertices in it.
	counts bool
}

// placeholders returns their values, and makes the files that they name ready.
func (l *Launcher) placeholders(ctx context.Context, c call, dir string) (map[string]string, error) {
	s := c.state
	instance, err := l.input(c.Command, dir, s.Instance, s.WriteInstance)
	if err != nil {
		return nil, err
	}
	values := map[string]string{
		suite.InstanceFile: instance,
		suite.SolutionFile: filepath.Join(l.Scratch, "solution"),
		suite.StartFile:    filepath.Join(l.Scratch, "start"),
		suite.SeedValue:    strconv.Itoa(int(s.Rand.Int32())),
		suite.ThreadsValue: strconv.Itoa(s.Threads),
		suite.TimeLeft:     "0",
	}
	if err := os.RemoveAll(values[suite.SolutionFile]); err != nil {
		return nil, err
	}
	if c.Uses(suite.StartFile) {
		if err := atomicfile.Write(values[suite.StartFile], c.writeStart); err != nil {
			return nil, err
		}
	}
	if deadline, ok := ctx.Deadline(); ok {
		values[suite.TimeLeft] = strconv.FormatFloat(max(time.Until(deadline).Seconds(), 0.001), 'f', 3, 64)
	}
	for name, value := range c.Parameters {
		values[name] = cmp.Or(s.Args[name], value).String()
	}
	return values, nil
}

func (l *Launcher) run(ctx context.Context, c call, job protocol.Job) error {
	values, err := l.placeholders(ctx, c, job.Commands.Dir)
	if err != nil {
		return err
	}
	solution := values[suite.SolutionFile]
	listener := newListener(c)
	p := program{
		args:   c.Arguments(func(name string) string { return values[name] }),
		dir:    job.Commands.Dir,
		limits: job.Limits,
		hear:   listener.hear,
	}
	if !c.Uses(suite.InstanceFile) {
		p.input = values[suite.InstanceFile]
	}
	if !c.Uses(suite.SolutionFile) && !c.ReportsOnly() {
		p.output, p.hearsOutput = solution, c.Parse != nil
	}
	ended, err := p.run(ctx)
	l.Used.CPU += ended.cpu
	l.Used.PeakBytes = max(l.Used.PeakBytes, ended.peak)
	c.state.Seconds = &ended.seconds
	switch {
	case ended.stopped:
		c.takeWhatIsLeft(solution, listener)
		c.state.Seconds = &ended.seconds
		err = ctx.Err()
	case err == nil:
		err = c.takeAnswer(solution, listener)
	}
	failed := err != nil && !ended.stopped
	if failed && p.output != "" && !p.hearsOutput {
		ended.printed = withOutput(p.output, ended.printed)
	}
	l.Used.Output += ended.printed.String()
	if words := ended.printed.LastWords(); failed && words != "" {
		return fmt.Errorf("%w; it printed:\n%s", err, words)
	}
	if c.Parse == nil { // A program whose log is parsed would flood the terminal.
		l.Used.Echo += ended.printed.String()
	}
	return err
}
