package generators_test

import (
	"strings"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// generate calls a plugin with a description such as "gnp n=100 degree=3".
func generate[I harness.Instance](t testing.TB, description string, seed uint64) I {
	t.Helper()
	words, args := strings.Fields(description), harness.Args{}
	for _, word := range words[1:] {
		name, value, _ := strings.Cut(word, "=")
		args[name] = harness.ParseValue(value)
	}
	for _, plugin := range generators.Plugins() {
		if g, ok := plugin.(harness.Generator[I]); ok && g.Name == words[0] {
			return testkit.Must(g.Generate(args, harness.NewRand(seed, 0)))
		}
	}
	panic("no generator for " + description)
}
