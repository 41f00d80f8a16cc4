// Package builtin lists the plugins that come with matchbench. It is for programs that choose problems, steps and generators
// by their names, as the command line does. It links all the solvers and file readers.
package builtin

import (
	"github.com/matchbench/matchbench/algorithms/acyclic"
	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/birkhoff"
	"github.com/matchbench/matchbench/algorithms/counting"
	"github.com/matchbench/matchbench/algorithms/general"
	"github.com/matchbench/matchbench/algorithms/hypergraph"
	"github.com/matchbench/matchbench/algorithms/induced"
	"github.com/matchbench/matchbench/algorithms/scaling"
	"github.com/matchbench/matchbench/algorithms/setpacking"
	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
)

// A Package has some of the built-in plugins.
type Package struct {
	// Path is the package's import path within the module.
	Path    string
	Plugins []harness.Plugin
}

// Packages returns the built-in plugins, by the package that has their code.
// The order matters: without a problem, the command gen takes the first that has the generator.
func Packages() []Package {
	return []Package{
		{"algorithms/bipartite", bipartite.Steps()},
		{"algorithms/general", general.Steps()},
		{"algorithms/scaling", scaling.Steps()},
		{"algorithms/induced", induced.Steps()},
		{"algorithms/acyclic", acyclic.Steps()},
		{"algorithms/hypergraph", hypergraph.Steps()},
		{"algorithms/setpacking", setpacking.Steps()},
		{"algorithms/weighted", weighted.Steps()},
		{"algorithms/counting", counting.Steps()},
		{"algorithms/birkhoff", birkhoff.Steps()},
		{"generators", generators.Plugins()},
	}
}

// Registry returns a registry with the built-in plugins, and then the given ones.
func Registry(plugins ...harness.Plugin) (*harness.Registry, error) {
	var all []harness.Plugin
	for _, p := range Packages() {
		all = append(all, p.Plugins...)
	}
	return harness.NewRegistry(append(all, plugins...)...)
}
