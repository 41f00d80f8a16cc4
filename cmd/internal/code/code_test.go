package code

import (
	"maps"
	"slices"
	"testing"

	"github.com/matchbench/matchbench/builtin"
)

// If a package were missing from the embedded source code, every new build would outdate its runs.
func TestNoBuiltInCodeDependsOnTheWholeProgram(t *testing.T) {
	registry, err := builtin.Registry()
	if err != nil {
		t.Fatal(err)
	}
	const wholeProgram = "whole program"
	d := digester{module: thisModule(), builtIn: registry, packages: packagesOfSteps(), program: func() string { return wholeProgram }}
	for _, problem := range registry.Problems() {
		code := d.codeOf(problem)
		digests := slices.Concat(slices.Collect(maps.Values(code.Steps)), slices.Collect(maps.Values(code.Generators)))
		if slices.Contains(digests, wholeProgram) || code.Files == wholeProgram || len(code.Steps) != len(problem.Steps) {
			t.Errorf("%s has the code %v", problem.Name, code)
		}
	}
}
