package slurm

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/matchbench/matchbench/internal/shell"
)

// A submission is a job array, which has the name of its folder.
type submission struct{ dir string }

const programFile, scriptFile, jobFile = "matchbench", "task.sh", "job"

func (s submission) name() string { return filepath.Base(s.dir) }

// isOpen reports whether its stores are yet to be merged.
func (s submission) isOpen() bool {
	_, err := os.Stat(filepath.Join(s.dir, programFile))
	return err == nil
}

func (s submission) files(extensions ...string) (paths []string, err error) {
	entries, err := os.ReadDir(s.dir)
	for _, entry := range entries {
		if slices.Contains(extensions, filepath.Ext(entry.Name())) {
			paths = append(paths, filepath.Join(s.dir, entry.Name()))
		}
	}
	return paths, err
}

// discard removes a task's store with what belongs to it.
func discard(store string) (err error) {
	for _, suffix := range []string{"", "-wal", "-shm", "-journal"} {
		err = errors.Join(err, os.RemoveAll(store+suffix))
	}
	return err
}

// close leaves the script and the logs.
func (s submission) close() error {
	paths, err := s.files(".keys")
	for _, path := range append(paths, filepath.Join(s.dir, programFile)) {
		err = errors.Join(err, os.Remove(path))
	}
	return err
}

// submit deals the instances out to the tasks.
func (c Cluster) submit(ctx context.Context, instances [][]string) (submission, error) {
	s := submission{filepath.Join(c.Dir, "matchbench-"+time.Now().UTC().Format("20060102-150405-")+strings.ToLower(rand.Text()[:6]))}
	lists := make([][]string, min(c.Tasks, len(instances)))
	for i, keys := range instances {
		lists[i%len(lists)] = append(lists[i%len(lists)], keys...)
	}
	if err := c.prepare(s, lists); err != nil {
		return s, errors.Join(err, os.RemoveAll(s.dir))
	}
	array := fmt.Sprintf("--array=1-%d", len(lists))
	if c.AtOnce > 0 {
		array += fmt.Sprintf("%%%d", c.AtOnce)
	}
	// Ours come last, and so prevail.
	own := []string{array, "--parsable", "--job-name=" + s.name(), "--chdir=" + s.dir, "--output=%a.log", filepath.Join(s.dir, scriptFile)}
	answer, err := command(context.WithoutCancel(ctx), "sbatch", slices.Concat(c.Options, own)...)
	if err != nil {
		return s, errors.Join(err, os.RemoveAll(s.dir))
	}
	return s, os.WriteFile(filepath.Join(s.dir, jobFile), []byte(parseJob(answer, c.Options).String()), 0o666)
}

func (c Cluster) prepare(s submission, lists [][]string) error {
	here, err := os.Getwd()
	if err == nil {
		err = os.Mkdir(s.dir, 0o777)
	}
	for i := 0; i < len(lists) && err == nil; i++ {
		err = os.WriteFile(filepath.Join(s.dir, fmt.Sprintf("%d.keys", i+1)), []byte(strings.Join(lists[i], "\n")), 0o666)
	}
	if err != nil {
		return err
	}
	task := shell.Join(s.dir) + `/"$SLURM_ARRAY_TASK_ID"`
	script := fmt.Sprintf("#!/bin/sh\ncd %s || exit\nexec %s --only=%s.keys --db=%[3]s.db %s\n",
		shell.Join(here), shell.Join(filepath.Join(s.dir, programFile), c.Args[0]), task, shell.Join(c.Args[1:]...))
	return errors.Join(
		os.WriteFile(filepath.Join(s.dir, scriptFile), []byte(script), 0o777),
		copyProgram(filepath.Join(s.dir, programFile)),
	)
}

// copyProgram keeps a rebuild from changing tasks that are still waiting.
func copyProgram(path string) error {
	in, err := os.Open("/proc/self/exe") // Slurm runs on Linux.
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o777)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, in)
	return errors.Join(err, out.Close())
}
