package slurm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A job is a submission as Slurm knows it.
type job struct {
	// id is empty if the command was killed before it could note it. The name must do then.
	id string
	// cluster is empty for the default one.
	cluster string
}

func (j job) String() string { return j.id + ";" + j.cluster }

// submitted matches "42" and "42;cluster", and the sentence that a site's wrapper of sbatch may print instead.
var submitted = regexp.MustCompile(`(?m)^(?:Submitted batch job )?(\d*)(?:;(\S*)| on cluster (\S+))?\s*$`)

// parseJob reads the answer of sbatch. If that names no cluster, its options may.
func parseJob(answer string, options []string) (j job) {
	for _, match := range submitted.FindAllStringSubmatch(answer, -1) {
		if match[1]+match[2] != "" {
			j = job{match[1], match[2] + match[3]}
		}
	}
	for _, option := range slices.Backward(options) {
		name, value, _ := strings.Cut(option, "=")
		if j.cluster == "" && (name == "--clusters" || name == "--cluster") {
			j.cluster = value
		}
	}
	return j
}

func (c Cluster) jobOf(s submission) job {
	noted, _ := os.ReadFile(filepath.Join(s.dir, jobFile)) // See job.id.
	if _, cluster, complete := strings.Cut(string(noted), ";"); complete && cluster == "" {
		return parseJob(string(noted), nil) // The profile may name another cluster by now.
	}
	return parseJob(string(noted), c.Options)
}

// filter returns the arguments that choose a submission's tasks. The name guards against an id that Slurm has since given out again.
func (j job) filter(s submission) []string {
	args := []string{"--name=" + s.name()}
	if j.cluster != "" {
		args = append(args, "--clusters="+j.cluster)
	}
	return args
}

// states returns those of the tasks that are in the queue.
func (j job) states(ctx context.Context, s submission) (states []string, err error) {
	args := append(j.filter(s), "--noheader", "--array", "--all", "--format=%T")
	if j.id != "" {
		args = append(args, "--jobs="+j.id)
	}
	out, err := command(ctx, "squeue", args...)
	if err != nil && strings.Contains(err.Error(), "Invalid job id") { // The controller forgets a job some minutes after its end.
		return nil, nil
	}
	for line := range strings.Lines(out) {
		if state := strings.TrimSpace(line); state != "" && !strings.HasPrefix(state, "CLUSTER:") {
			states = append(states, state)
		}
	}
	return states, err
}

func (j job) cancel(ctx context.Context, s submission) error {
	args := j.filter(s)
	if j.id != "" {
		args = append(args, j.id)
	}
	_, err := command(ctx, "scancel", args...)
	return err
}

// follow returns when no task is left in the queue.
func (c Cluster) follow(ctx context.Context, j job, s submission) error {
	const mostFailures = 10 // A busy controller does not always answer.
	for failures, last := 0, ""; ; {
		states, err := j.states(ctx, s)
		switch {
		case err != nil && failures+1 == mostFailures:
			return err
		case err != nil:
			failures++
		case len(states) == 0:
			return nil
		default:
			failures = 0
			running := slices.DeleteFunc(slices.Clone(states), func(state string) bool { return state == "PENDING" })
			line := fmt.Sprintf("%s: %d tasks running, %d waiting\n", s.name(), len(running), len(states)-len(running))
			if line != last {
				last = line
				fmt.Fprint(c.Log, line)
			}
		}
		if err := pause(ctx, c.Poll); err != nil {
			return err
		}
	}
}

func pause(ctx context.Context, length time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(length):
		return nil
	}
}

// command runs one of Slurm's, without the user's defaults for squeue and scancel, which would hide our jobs from them.
func command(ctx context.Context, name string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "SQUEUE_") || strings.HasPrefix(variable, "SCANCEL_")
	})
	out, err := cmd.Output()
	if failed, ok := errors.AsType[*exec.ExitError](err); ok {
		return "", fmt.Errorf("%s: %w: %s", name, err, bytes.TrimSpace(failed.Stderr))
	} else if err != nil {
		return "", fmt.Errorf("a profile with slurm needs Slurm's commands: %w", err)
	}
	return string(out), nil
}
