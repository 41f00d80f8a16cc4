package cmd

import (
	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/run"
)

func workerCommand(registry *harness.Registry) *cobra.Command {
	return &cobra.Command{
		Use:    run.WorkerArg,
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE:   func(*cobra.Command, []string) error { return run.Serve(registry) },
	}
}
