package cmd

import (
	"cmp"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/starter"
	"github.com/matchbench/matchbench/internal/ownsource"
	"github.com/matchbench/matchbench/internal/shell"
)

func initCommand() *cobra.Command {
	var clone string
	c := &cobra.Command{
		Use:     "init [DIR]",
		Short:   "Write a working plugin in Go and one in Python, each with a suite",
		Example: "  matchbench init mine && cd mine && go run . run suite.yaml",
		Args:    withUsage(cobra.MaximumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			dir := append(args, ".")[0]
			if clone != "" && !starter.IsClone(clone) {
				return fmt.Errorf("--source %s: this is no clone of matchbench", clone)
			}
			self, _ := os.Executable() // Without it there is one place less to look.
			clone = cmp.Or(clone, starter.CloneAbove("."), starter.CloneAbove(self))
			err := starter.Write(dir, clone, ownsource.Module)
			if err != nil {
				return err
			}
			_, err = fmt.Fprint(c.OutOrStdout(), afterInit(dir, clone))
			return err
		},
	}
	c.Flags().StringVar(&clone, "source", "",
		"the `DIR` of a clone of matchbench (default: the one around this folder or this program, or else a copy of the source)")
	return c
}

// afterInit says what init has written, and what to do next.
func afterInit(dir, clone string) string {
	origin, join := "", ""
	switch {
	case clone != "":
		origin = "The module builds with the clone at " + clone + ".\n"
	case ownsource.Module != nil:
		origin = "The module builds with the copy of matchbench in its folder " + starter.CopyFolder + ".\n"
	default:
		join = "  go mod edit -replace " + starter.ModulePath + "=CLONE && go mod tidy   # CLONE is your clone of matchbench\n"
	}
	return "Wrote main.go and greedy.py, with a suite for each.\n" + origin + "Next:\n" +
		"  cd " + shell.Join(dir) + "\n" + join +
		"  go run . run suite.yaml      # the step in Go\n" +
		"  go run . run python.yaml     # the step in Python, which any matchbench can run\n" +
		"  go test                      # the conformance tests\n"
}
