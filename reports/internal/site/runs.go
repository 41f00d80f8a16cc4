package site

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/shell"
	"github.com/matchbench/matchbench/reports/internal/number"
)

type listedRun struct {
	Sample, Repeat                      int
	Status, Objective, Seconds, Command string
	// Output is the end of what it printed, and Remark is its error or warning.
	Output, Remark string
}

// Listed returns a run for the page of runs.
func (p *page) Listed(r store.Result) listedRun {
	objective := "–"
	if r.Objective != nil {
		objective = number.Format(*r.Objective, 7)
	}
	return listedRun{
		Sample: r.Sample, Repeat: r.Repeat, Status: r.Standing(), Objective: objective, Seconds: number.Format(r.Seconds, 3),
		Command: p.repeatCommand(&r), Output: endOf(r.Output), Remark: cmp.Or(r.Error, r.Reason, r.Warning),
	}
}

// endOf keeps a page of many runs small.
func endOf(output string) string {
	const most = 4000
	if len(output) <= most {
		return output
	}
	return "[matchbench logs has more]\n…" + strings.ToValidUTF8(output[len(output)-most:], "")
}

// repeatCommand returns a shell command that does one run again.
func (p *page) repeatCommand(r *store.Result) string {
	source, file := r.Source, r.Source.Path
	if strings.HasPrefix(file, "-") {
		file = "./" + file
	}
	flag := func(words []string, name, value string) []string { return append(words, "--"+name+"="+value) }
	solve := []string{"matchbench", "solve", cmp.Or(file, "-"), "--problem", r.Problem, "--pipeline", r.Steps,
		"--seed", strconv.FormatUint(r.Seed, 10), "--threads", strconv.Itoa(r.Threads)}
	if r.TimeLimit != nil {
		solve = flag(solve, "time-limit", strconv.FormatFloat(*r.TimeLimit, 'f', -1, 64)+"s")
	}
	solve = append(solve, source.Reading.Flags()...)
	if source.Part > 0 {
		solve = flag(solve, "graph", strconv.Itoa(source.Part))
	}
	for _, dimension := range source.Drop {
		solve = flag(solve, "drop", strconv.Itoa(dimension))
	}
	for i, weights := range []*graph.Range{source.VertexWeights, source.EdgeWeights} {
		if weights != nil {
			solve = flag(solve, []string{"vertex-weights", "edge-weights"}[i], fmt.Sprintf("%d:%d", weights.From, weights.To))
		}
	}
	if source.LogAbs {
		solve = append(solve, "--log-abs")
	}
	if source.Shuffle {
		solve = append(solve, "--shuffle")
	}
	seed := strconv.FormatUint(source.Seed, 10)
	if source.IsRandom() {
		solve = flag(solve, "instance-seed", seed)
	}
	command := shell.Join(solve...)
	if file, own := strings.CutPrefix(p.Command, "matchbench run "); own && p.Spec.Commands != nil {
		command += " --commands " + file
	}
	if source.Generator == nil {
		return command
	}
	gen := []string{"matchbench", "gen", source.Generator.Name}
	for _, name := range slices.Sorted(maps.Keys(source.Generator.Args)) {
		gen = append(gen, name+"="+source.Generator.Args[name].String())
	}
	return shell.Join(append(gen, "--problem", r.Problem, "--seed", seed, "-o", "-")...) + " | " + command
}
