// Package suite reads the YAML files that describe experiments, and run profiles.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
//
// It checks all that can be checked without knowing the plugins, so that a report
// can read a stored suite on its own. Package plan checks the rest. Every value
// remembers its line, for the errors of both.
package suite

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A Pos is a line of a file.
type Pos struct {
	File string
	Line int // from 1, or 0 for the file as a whole
}

// Errorf returns an error that starts with the position.
func (p Pos) Errorf(format string, args ...any) error {
	if p.Line == 0 {
		return fmt.Errorf("%s: %w", p.File, fmt.Errorf(format, args...))
	}
	return fmt.Errorf("%s:%d: %w", p.File, p.Line, fmt.Errorf(format, args...))
}

// A Word is a single value as it was written.
type Word struct {
	Pos
	Text   string
	Quoted bool
}

// A Sweep gives a name one value or several.
type Sweep struct {
	Name   Word
	Values []Word
}

// A Call names a generator or a step. It stands for every combination of its sweeps.
type Call struct {
	Name Word
	With []Sweep
}

// A Suite describes an experiment.
type Suite struct {
	Pos
	// Name identifies the suite in a store and in a report.
	Name string
	// Text is the whole file, in UTF-8.
	Text        string
	Title       string
	Description string
	// IndexNote is a remark for the index of a report.
	IndexNote string
	// Overview names the parts of the overview that the page has.
	Overview  []string
	Problem   Word
	Seed      uint64
	Commands  []Command
	Pipelines []Pipeline
	// Reference says whether each instance gets a run of the problem's reference step.
	Reference bool
	// GiveUp, unless its text is empty, is a parameter: a pipeline that finishes no run at one value skips the larger ones.
	GiveUp Word
	// TargetGap is the relative distance from the best objective within which a run has reached its target.
	TargetGap float64
	Settings
	Tables []Table
	Claims []Claim
	Costs  Costs

	overrides map[string]override
}

// Settings is the part of a suite that a profile can change.
type Settings struct {
	Instances []Source
	Repeat    int
	// PipelineRepeats takes the place of Repeat for the pipelines that it names.
	PipelineRepeats map[string]int
	Threads         int
	Limits          Limits
	// PipelineLimits takes the place of Limits for the pipelines that it names, where it is not zero.
	PipelineLimits map[string]Limits
	// ThreadSweep has the values of threads if there are several. Threads is then the first.
	ThreadSweep []int
	// TimeSweeps has the time limits where there are several: by pipeline, and under "" for all. The limits then have the longest.
	TimeSweeps map[string][]time.Duration
	// Jobs, unless it is 0, is how many instances may be worked on at once, since no time is judged.
	Jobs int
}

// A Pipeline is a named sequence of steps.
type Pipeline struct {
	Name  Word
	Steps []Call
}

// Parse reads a suite. The file is for error messages, and name is the suite's name unless it gives one.
func Parse(data []byte, file, name string) (*Suite, error) {
	root, text, err := parseDocument(data, file)
	if err != nil {
		return nil, err
	}
	top := root.fields("a suite", "version", "name", "title", "description", "index-note", "problem", "seed",
		"instances", "commands", "pipelines", "repeat", "threads", "limits", "reference", "give-up",
		"target-gap", "overview", "costs", "profiles", "tables", "claims")
	top.checkVersion()
	s := &Suite{Pos: Pos{File: file}, Text: text, Name: top.get("name").textOr(name), overrides: map[string]override{}}
	if given := top.get("name"); given.present() && !validName.MatchString(s.Name) {
		given.failf("a name is made of letters, digits, spaces and _ . + -, with / between its parts")
	}
	s.Title, s.Description = top.get("title").textOr(s.Name), top.get("description").textOr("")
	s.Problem, s.IndexNote = top.need("problem").word(), top.get("index-note").textOr("")
	s.Seed = uint64(top.get("seed").integer(1, 0, 1<<53))
	s.Instances, s.Commands = decodeSources(top.need("instances")), decodeCommands(top.get("commands"))
	for _, entry := range top.need("pipelines").nonEmpty().entries() {
		s.Pipelines = append(s.Pipelines, Pipeline{entry.key, decodeSteps(entry.value)})
	}
	s.Repeat, s.PipelineRepeats = decodeRepeats(top.get("repeat"), 1, s.Pipelines)
	s.decodeThreads(top.get("threads"), 1)
	s.decodeLimits(top.get("limits"), s.Pipelines)
	s.TargetGap = decodeTargetGap(top.get("target-gap"))
	s.Reference = !top.get("reference").present() || top.get("reference").truth()
	if top.get("give-up").present() {
		s.GiveUp = top.get("give-up").word()
	}
	for _, entry := range top.get("profiles").entries() {
		if !slices.Contains(ProfileNames(), entry.key.Text) {
			root.fail(entry.key.Pos, nearest.Unknown("profile", entry.key.Text, ProfileNames()))
		}
		o := decodeOverride(entry.value.fields("a profile", append([]string{"instances", "jobs"}, overrideKeys...)...), s.Pipelines)
		root.check(o.checkAgainst(s.Instances))
		root.check(checkPipelines(o.Instances, s.Pipelines))
		s.overrides[entry.key.Text] = o
	}
	root.check(checkPipelines(s.Instances, s.Pipelines))
	s.Costs = decodeCosts(top.get("costs"))
	s.Tables = decodeTables(top.get("tables"), s.Pipelines)
	s.Overview = decodeOverview(top.get("overview"), len(s.Tables) > 0)
	s.Claims = decodeClaims(top.get("claims"), s.Tables)
	return s, root.err()
}

// ParseSteps reads a pipeline's list without its brackets, such as
// "scale: {iterations: 5}, trunc-rw". The origin is for error messages.
func ParseSteps(text, origin string) ([]Call, error) {
	root, _, err := parseDocument([]byte("["+text+"]"), origin)
	if err != nil {
		return nil, err
	}
	root.d.oneLine = true
	if items := root.items(); len(items) == 1 && items[0].isList() {
		root = items[0] // The brackets were there after all.
	}
	steps := decodeSteps(root)
	return steps, root.err()
}

func decodeSteps(list node) []Call {
	var steps []Call
	for _, item := range list.nonEmpty().oneOrMore() {
		if !item.isMapping() {
			steps = append(steps, Call{Name: item.word()})
		} else if entries := item.entries(); len(entries) == 1 {
			steps = append(steps, Call{entries[0].key, decodeSweeps(entries[0].value)})
		} else {
			item.failf("a step is a name, or one name with its parameters, as in karp-sipser: {rules: 1}")
		}
	}
	return steps
}

// decodeTargetGap reads a share, as in 0.01 or 1%.
func decodeTargetGap(n node) float64 {
	if !n.present() {
		return 0.01
	}
	text, isPercent := strings.CutSuffix(n.textOr(""), "%")
	gap, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if isPercent {
		gap /= 100
	}
	if err != nil || !(0 <= gap && gap < 1) {
		n.failf("target-gap is a share from 0 to below 1, such as 0.01 or 1%%")
	}
	return gap
}
