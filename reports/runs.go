package reports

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
)

// A runList has some of a case's runs, for the page that the cells lead to.
type runList struct {
	Case               int
	Instance, Pipeline string
	Count              int
	Runs               []listedRun
}

type listedRun struct {
	Sample, Repeat                      int
	Status, Objective, Seconds, Command string
	// Output is the end of what it printed, and Remark is its error or warning.
	Output, Remark string
}

// list keeps a case's first runs, and the first few beyond that did not end by themselves.
func (p *page) list(r *store.Result, instance string) {
	const first, most = 10, 15
	if len(p.Lists) == 0 || p.Lists[len(p.Lists)-1].Case != r.Case {
		p.Lists = append(p.Lists, &runList{Case: r.Case, Instance: instance, Pipeline: r.Pipeline})
	}
	l := p.Lists[len(p.Lists)-1]
	l.Count++
	if len(l.Runs) < first || len(l.Runs) < most && (r.Status.Failed() || r.Status.Limited()) {
		objective := "–"
		if r.Objective != nil {
			objective = formatNumber(*r.Objective, 7)
		}
		l.Runs = append(l.Runs, listedRun{
			Sample: r.Sample, Repeat: r.Repeat, Status: r.Standing(), Objective: objective, Seconds: formatNumber(r.Seconds, 3),
			Command: p.repeatCommand(r), Output: endOf(r.Output), Remark: cmp.Or(r.Error, r.Warning),
		})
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

// Link leads from a cell to its runs, or is empty if it has none.
func (c *cell) Link() string {
	if c.Runs == 0 || len(c.positions) == 0 {
		return ""
	}
	numbers := make([]string, len(c.positions))
	for i, position := range c.positions {
		numbers[i] = strconv.Itoa(position)
	}
	return strings.Join(numbers, "-")
}
