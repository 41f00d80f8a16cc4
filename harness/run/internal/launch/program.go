package launch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/protocol"
	"github.com/matchbench/matchbench/harness/run/internal/transcript"

	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/clock"
)

// The errors of a program that did not end by itself.
var (
	ErrOutOfMemory = errors.New("out of memory")
	ErrKilled      = errors.New("the program got a signal")
)

// A program is one execution of a command. No shell sees its arguments.
type program struct {
	args          []string
	dir           string
	input, output string // files for its standard streams, unless they are empty
	limits        suite.Limits
	// hear, unless it is nil, gets each line that the program prints, with the seconds since its start.
	// Of the lines that go to the output file it gets only the comments, unless hearsOutput is set.
	hear        func(line []byte, seconds float64)
	hearsOutput bool
}

// An ending is what is known of a program when it and all that it started are gone.
type ending struct {
	seconds float64
	cpu     time.Duration
	peak    int64
	stopped bool // at the time limit
	printed transcript.Transcript
}

func (p program) run(ctx context.Context) (end ending, err error) {
	cmd := exec.Command(p.args[0], p.args[1:]...)
	cmd.Dir = p.dir
	if p.input != "" {
		file, err := os.Open(p.input)
		if err != nil {
			return end, err
		}
		defer file.Close()
		cmd.Stdin = file
	}
	group, err := machine.NewGroup()
	if err != nil {
		return end, err
	}
	streams, err := p.connect(cmd)
	if err == nil {
		err = p.execute(ctx, cmd, group, streams, &end)
	}
	group.Close()
	printed, copyErr := streams.finish()
	end.printed = printed
	return end, cmp.Or(err, copyErr)
}

func (p program) execute(ctx context.Context, cmd *exec.Cmd, group *machine.Group, streams *streams, end *ending) error {
	began := clock.Now()
	if err := group.Start(cmd); err != nil {
		return fmt.Errorf("cannot start the program: %w", err)
	}
	streams.listen(began)
	err := p.watch(ctx, cmd, group, end)
	end.seconds = clock.Since(began).Seconds()
	end.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	end.peak = max(end.peak, machine.PeakBytesOf(cmd.ProcessState))
	switch {
	case err != nil || end.stopped || cmd.ProcessState.Success():
		return err
	case machine.WasKilled(cmd.ProcessState):
		return fmt.Errorf("%w (%v)", ErrKilled, cmd.ProcessState)
	}
	return fmt.Errorf("the program ended with %v", cmd.ProcessState)
}

// watch waits for the program. At the time limit the group is asked to stop, and soon after it is killed.
func (p program) watch(ctx context.Context, cmd *exec.Cmd, group *machine.Group, end *ending) (err error) {
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // Its state says how it ended.
		close(exited)
	}()
	var overdue, look <-chan time.Time
	if p.limits.Memory > 0 {
		look = time.Tick(10 * protocol.LookEvery) // Each look goes through all processes.
	}
	for limit := ctx.Done(); ; {
		select {
		case <-exited:
			return err
		case <-limit:
			group.Terminate()
			end.stopped, limit, overdue = err == nil, nil, time.After(protocol.Grace(p.limits.Time)/2)
		case <-overdue:
			group.Kill()
		case <-look:
			if held := group.ResidentBytes(); held > end.peak {
				// Shared pages count more than once if a process ends during a look, so a new peak takes two.
				end.peak = max(end.peak, min(held, group.ResidentBytes()))
			}
			if end.peak > p.limits.Memory {
				group.Kill()
				end.stopped, err = false, ErrOutOfMemory
			}
		}
	}
}
