package cmd

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/reports"
)

// addCompletions lets a shell complete the names that only this program knows.
func addCompletions(root *cobra.Command, registry *harness.Registry) {
	var generators []string
	for _, problem := range registry.Problems() {
		for _, g := range problem.Generators {
			generators = append(generators, g.Name)
		}
	}
	slices.Sort(generators)
	only := func(names []string) cobra.CompletionFunc {
		return cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)
	}
	flags := map[string]cobra.CompletionFunc{
		"problem": only(problemNames(registry)), "profile": cobra.FixedCompletions(suite.ProfileNames(), cobra.ShellCompDirectiveDefault),
	}
	for _, c := range root.Commands() {
		flags["format"] = only(reports.Formats())
		if c.Flags().Lookup("columns") != nil {
			flags["format"] = only(format.Names())
		}
		for name, complete := range flags {
			if c.Flags().Lookup(name) != nil {
				cobra.CheckErr(c.RegisterFlagCompletionFunc(name, complete))
			}
		}
		switch c.Name() {
		case "gen":
			c.ValidArgsFunction = only(slices.Compact(generators))
		case "reproduce", "fetch":
			c.ValidArgsFunction = completeBundled
		}
	}
}

func problemNames(registry *harness.Registry) (names []string) {
	for _, problem := range registry.Problems() {
		names = append(names, problem.Name)
	}
	return names
}

func completeBundled(*cobra.Command, []string, string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	all, _ := bundledSuites() // A shell has no place for an error.
	for _, s := range all {
		names = append(names, s.names()...)
	}
	slices.Sort(names)
	return slices.Compact(names), cobra.ShellCompDirectiveDefault
}
