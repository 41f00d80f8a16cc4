package cmd

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run"
)

const workerName = "internal-worker"

func workerCommand(registry *harness.Registry) *cobra.Command {
	return &cobra.Command{
		Use:    workerName,
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE:   func(*cobra.Command, []string) error { return run.Serve(registry) },
	}
}

// workerLine returns the command that starts this program as a worker.
func workerLine() ([]string, error) {
	// This link leads to the running code even after a rebuild has replaced its file.
	const running = "/proc/self/exe"
	if _, err := os.Stat(running); err == nil {
		return []string{running, workerName}, nil
	}
	self, err := os.Executable()
	return []string{self, workerName}, err
}
