package plan

import (
	"context"
	"errors"
	"fmt"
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

// In returns the commands that a pipeline calls.
func (c Commands) In(pipeline harness.Pipeline) Commands {
	if c.List == nil {
		return Commands{}
	}
	c.List = slices.DeleteFunc(slices.Clone(c.List), func(command suite.Command) bool {
		return !slices.ContainsFunc(pipeline, func(call harness.Call) bool { return call.Name == command.Name })
	})
	return c
}

// digests are to commands what their code is to Go steps. Each covers the declaration and the content of the files that it names.
func (c Commands) digests() (map[string]string, error) {
	digests := map[string]string{}
	for _, command := range c.List {
		parts := slices.Concat(command.Run, command.Metrics, command.Convert)
		parts = append(parts, command.Format, string(command.Role), command.Parameters.String(), fmt.Sprint(command.Parse, command.Layout))
		parts = slices.Concat(parts, c.filesAmong(command.Run), c.filesAmong(command.Convert))
		for _, name := range command.Files {
			sum, err := FileDigest(within(c.Dir, name))
			if err != nil {
				return nil, command.Errorf("%w", err)
			}
			parts = append(parts, sum)
		}
		digests[command.Name] = digest(parts...)[:16]
	}
	return digests, nil
}

// filesAmong returns the digests of a program and of those of its arguments that name a file.
func (c Commands) filesAmong(words []string) (digests []string) {
	for i, word := range words {
		path := within(c.Dir, word)
		if i == 0 {
			path, _ = c.lookUp(word) // A missing program is the outcome of its runs.
		}
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			sum, _ := FileDigest(path) // So is an unreadable one.
			digests = append(digests, sum)
		}
	}
	return digests
}

// lookUp returns the path of a program as a worker will start it, and an error if it cannot.
func (c Commands) lookUp(program string) (string, error) {
	if !strings.ContainsAny(program, `/\`) {
		return exec.LookPath(program)
	}
	path, err := filepath.Abs(within(c.Dir, program))
	if err == nil {
		_, err = exec.LookPath(path)
	}
	return path, err
}

// Missing names, with its place in the suite, each program or script that this machine lacks or cannot start.
func (c Commands) Missing() (faults []error) {
	scripts := []string{".py", ".sh", ".jl", ".R", ".rb", ".pl", ".js", ".jar"}
	for _, command := range c.List {
		for _, words := range [][]string{command.Run, command.Convert} {
			for i, word := range words {
				var err error
				switch {
				case strings.Contains(word, "{"):
				case i == 0:
					_, err = c.lookUp(word)
				case i == 1 && slices.Contains(scripts, filepath.Ext(word)) && !strings.HasPrefix(word, "-"):
					_, err = os.Stat(within(c.Dir, word))
				}
				if err != nil {
					faults = append(
						faults,
						command.Errorf("the command %s needs %s, which is missing or cannot be started: %w", command.Name, word, err),
					)
				}
			}
		}
	}
	return faults
}

func within(dir, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(dir, name)
}
