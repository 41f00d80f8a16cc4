package plan

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
)

// Code has digests of the Go code behind a problem's runs. A step or generator that it lacks has the plan's build for a digest.
type Code struct {
	// Problem covers the checker of a plugin's problem. It is empty for a built-in one, whose objective is the same in every version.
	Problem string
	// Files covers the reading of files.
	Files             string
	Steps, Generators map[string]string
}

// The parts of a run's code that are no steps. No step can have such a name.
const (
	InstanceCode = "(instance)"
	problemCode  = "(problem)"
)

// codeOf returns the Code of a run: name=digest for all that it depends on.
func (p *Plan) codeOf(instance Instance, pipeline harness.Pipeline) string {
	maker := p.Code.Files
	if instance.Generator != nil {
		maker = p.Code.Generators[instance.Generator.Name]
	}
	code := InstanceCode + "=" + cmp.Or(maker, p.Build)
	if p.Code.Problem != "" {
		code += " " + problemCode + "=" + p.Code.Problem
	}
	for _, call := range pipeline {
		code += " " + call.Name + "=" + cmp.Or(p.digests[call.Name], p.Code.Steps[call.Name], p.Build)
	}
	return code
}

// Changed names the parts of the run's code that an earlier run of the same steps did not have: steps, [InstanceCode] or "(problem)".
func (r Run) Changed(earlier string) (names []string) {
	before := strings.Fields(earlier)
	for part := range strings.FieldsSeq(r.Code) {
		name, _, _ := strings.Cut(part, "=")
		if !slices.Contains(before, part) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Version identifies all the plan's code: it is the build or, if the suite has commands, a digest of those and the build.
func (p *Plan) Version() string {
	if len(p.digests) == 0 {
		return p.Build
	}
	return digest(append(slices.Sorted(maps.Values(p.digests)), p.Build)...)[:16]
}
