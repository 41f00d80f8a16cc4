// Package testkit holds what the tests of several packages share: brute force,
// small random graphs, generated instances and the public test data.
package testkit

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
)

// Main runs a package's tests with a fixed seed for the property tests, unless -rapid.seed gives another.
func Main(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// Generate makes an instance from a description such as "gnp n=100 degree=3".
func Generate[I harness.Instance](t testing.TB, description string, seed uint64) I {
	t.Helper()
	call := Call(description)
	for _, plugin := range generators.Plugins() {
		if g, ok := plugin.(harness.Generator[I]); ok && g.Name == call.Name {
			return Must(g.Generate(call.Args, harness.NewRand(seed, 0)))
		}
	}
	panic("no generator for " + description)
}

// Must returns the value, and panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// WantError fails the test unless err is an error whose message has all the parts.
func WantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error, want one with %q", parts)
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("error %q lacks %q", err, part)
		}
	}
}
