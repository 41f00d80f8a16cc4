package run

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/matchbench/matchbench/harness/run/internal/machine"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/clock"
)

var (
	errOutOfMemory = errors.New("out of memory")
	errKilled      = errors.New("the program got a signal")
)

// A program is one execution of a command. No shell sees its arguments.
type program struct {
	args          []string
	dir           string
	input, output string // files for its standard streams, unless they are empty
	limits        suite.Limits
}

// An ending is what is known of a program when it and all that it started are gone.
type ending struct {
	seconds float64
	cpu     time.Duration
	peak    int64
	stopped bool // at the time limit
	printed transcript
}

// A tail keeps the end of what is written to it.
type tail struct{ kept []byte }

func (t *tail) Write(p []byte) (int, error) {
	const most = 1 << 16
	if t.kept = append(t.kept, p...); len(t.kept) > 2*most {
		t.kept = bytes.Clone(t.kept[len(t.kept)-most:])
	}
	return len(p), nil
}

func (p program) run(ctx context.Context) (end ending, err error) {
	cmd, printed := exec.Command(p.args[0], p.args[1:]...), &tail{}
	cmd.Dir, cmd.Stdout, cmd.Stderr = p.dir, printed, printed
	cmd.WaitDelay = 100 * time.Millisecond // for what it has left running, which holds the pipe open
	if p.input != "" {
		file, err := os.Open(p.input)
		if err != nil {
			return end, err
		}
		defer file.Close()
		cmd.Stdin = file
	}
	if p.output != "" {
		file, err := os.Create(p.output)
		if err != nil {
			return end, err
		}
		defer file.Close()
		cmd.Stdout = file
	}
	group, err := machine.NewGroup()
	if err != nil {
		return end, err
	}
	defer group.Close()
	began := clock.Now()
	if err := group.Start(cmd); err != nil {
		return end, fmt.Errorf("cannot start the program: %w", err)
	}
	err = p.watch(ctx, cmd, group, &end)
	end.seconds, end.cpu = clock.Since(began).Seconds(), cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime()
	end.peak = max(end.peak, machine.PeakBytesOf(cmd.ProcessState))
	for line := range strings.Lines(string(printed.kept)) {
		end.printed.add(line)
	}
	end.printed.crash = nil // That is for Go's own reports, whose start matters.
	switch {
	case err != nil || end.stopped || cmd.ProcessState.Success():
		return end, err
	case machine.WasKilled(cmd.ProcessState):
		return end, fmt.Errorf("%w (%v)", errKilled, cmd.ProcessState)
	}
	return end, fmt.Errorf("the program ended with %v", cmd.ProcessState)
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
		look = time.Tick(10 * lookEvery) // Each look goes through all processes.
	}
	for limit := ctx.Done(); ; {
		select {
		case <-exited:
			return err
		case <-limit:
			group.Terminate()
			end.stopped, limit, overdue = err == nil, nil, time.After(grace(p.limits.Time)/2)
		case <-overdue:
			group.Kill()
		case <-look:
			if end.peak = max(end.peak, group.ResidentBytes()); end.peak > p.limits.Memory {
				group.Kill()
				end.stopped, err = false, errOutOfMemory
			}
		}
	}
}
