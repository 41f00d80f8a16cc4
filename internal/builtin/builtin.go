// Package builtin lists the plugins that come with matchbench.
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

// A source is a package with built-in plugins.
type source struct {
	// name starts at the top of the module.
	name    string
	plugins []harness.Plugin
}

func sources() []source {
	return []source{
		{"algorithms/bipartite", bipartite.Steps()},
		{"algorithms/general", general.Steps()},
		{"algorithms/scaling", scaling.Steps()},
		{"algorithms/weighted", weighted.Steps()},
		{"algorithms/induced", induced.Steps()},
		{"algorithms/acyclic", acyclic.Steps()},
		{"algorithms/hypergraph", hypergraph.Steps()},
		{"algorithms/setpacking", setpacking.Steps()},
		{"algorithms/counting", counting.Steps()},
		{"algorithms/birkhoff", birkhoff.Steps()},
		{"generators", generators.Plugins()},
	}
}

// Registry returns one with the built-in plugins, and then the given ones.
func Registry(plugins ...harness.Plugin) (*harness.Registry, error) {
	var all []harness.Plugin
	for _, s := range sources() {
		all = append(all, s.plugins...)
	}
	return harness.NewRegistry(append(all, plugins...)...)
}
