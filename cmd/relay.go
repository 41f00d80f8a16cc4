package cmd

import (
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness/run"
	"github.com/matchbench/matchbench/internal/atomicfile"
)

// relay gives a job files that a worker can use. Names such as - and /dev/stdout
// mean something only in this process, so the instance goes through the scratch
// folder unless it is a plain file, and the solution always does: deliver moves it on.
func relay(c *cobra.Command, job run.Job, scratch string) (_ run.Job, deliver func() error, err error) {
	if plain, err := filepath.EvalSymlinks(job.Name); err == nil && job.Name != "-" && isRegular(plain) {
		job.Instance.Path = plain
	} else {
		job.Instance.Path = filepath.Join(scratch, "instance")
		if err := transfer(c, job.Name, job.Instance.Path); err != nil {
			return job, nil, err
		}
	}
	if job.Name == "-" {
		job.Name = "standard input"
	}
	destination := job.Solution
	if destination != "" {
		job.Solution = filepath.Join(scratch, "solution")
	}
	return job, func() error { return transfer(c, job.Solution, destination) }, nil
}

// isRegular also says yes to a folder, so that the reader is the one to refuse it.
func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (info.Mode().IsRegular() || info.IsDir())
}

// transfer copies a file. The name - is standard input or output.
func transfer(c *cobra.Command, from, to string) error {
	in := c.InOrStdin()
	if from != "-" {
		file, err := os.Open(from)
		if err != nil {
			return err
		}
		defer file.Close()
		in = file
	}
	fill := func(w io.Writer) error {
		_, err := io.Copy(w, in)
		return err
	}
	if to == "-" {
		return fill(c.OutOrStdout())
	}
	return atomicfile.Write(to, fill)
}
