package plan

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// Commands are the programs that a suite declares as steps.
type Commands struct {
	// Dir is where they run, and where their relative names start.
	Dir  string
	List []suite.Command
}

// AddTo returns the problem with the commands as steps. They can be planned, and only a worker can run them.
func (c Commands) AddTo(problem *harness.Catalog) (_ *harness.Catalog, err error) {
	for _, command := range c.List {
		problem, err = problem.With(command.Step(func(context.Context, *harness.FileState) error {
			return errors.New("a command runs only in a worker")
		}))
		if err != nil {
			return nil, command.Errorf("%w", err)
		}
	}
	return problem, nil
}

// In returns those that a pipeline calls.
func (c Commands) In(pipeline harness.Pipeline) Commands {
	if c.List == nil {
		return Commands{}
	}
	c.List = slices.DeleteFunc(slices.Clone(c.List), func(command suite.Command) bool {
		return !slices.ContainsFunc(pipeline, func(call harness.Call) bool { return call.Name == command.Name })
	})
	return c
}

// digests are to commands what the build is to Go steps. Each covers the declaration and the content of the files that it names.
func (c Commands) digests() (map[string]string, error) {
	digests := map[string]string{}
	for _, command := range c.List {
		parts := slices.Concat(command.Run, command.Metrics, []string{command.Format, string(command.Role), command.Parameters.String()})
		for i, word := range slices.Concat(command.Run, command.Files) {
			path := within(c.Dir, word)
			if i == 0 && !strings.ContainsAny(word, `/\`) {
				path, _ = exec.LookPath(word) // A missing program is the outcome of its runs.
			}
			if info, err := os.Stat(path); i < len(command.Run) && (err != nil || !info.Mode().IsRegular()) {
				continue
			}
			sum, err := FileDigest(path)
			if err != nil && i >= len(command.Run) {
				return nil, command.Errorf("%w", err)
			}
			parts = append(parts, sum)
		}
		digests[command.Name] = digest(parts...)[:16]
	}
	return digests, nil
}

func within(dir, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(dir, name)
}
