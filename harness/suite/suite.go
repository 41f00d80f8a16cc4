// Package suite reads the YAML files that describe experiments, and run profiles.
//
// It checks all that can be checked without knowing the plugins, so that a report
// can read a stored suite on its own. Package plan checks the rest. Every value
// remembers its line, for the errors of both.
package suite

import (
	"fmt"
	"slices"
	"strconv"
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
	Problem     Word
	Seed        uint64
	Pipelines   []Pipeline
	Settings
	Tables []Table
	Claims []Claim

	overrides map[string]override
}

// Settings is the part of a suite that a profile can change.
type Settings struct {
	Instances []Source
	Repeat    int
	Threads   int
	Limits    Limits
}

// A Source is one entry of a suite's instances. It has a generator, files or datasets.
type Source struct {
	Pos
	Generator *Call
	// Files and Datasets are names or patterns.
	Files, Datasets []Word
	Samples         int
	// Shuffle renumbers the vertices of each sample at random.
	Shuffle bool
	// StandIn marks instances that take the place of a paper's.
	StandIn bool
	// Draw asks for a picture of each pipeline's solution.
	Draw bool
	// Labels have one value each. Tables can select and group by them.
	Labels []Sweep
}

// A Pipeline is a named sequence of steps.
type Pipeline struct {
	Name  Word
	Steps []Call
}

// Limits bounds a run. Zero is no limit.
type Limits struct {
	Time   time.Duration `json:"time"`
	Memory int64         `json:"memory"` // bytes
}

// Parse reads a suite. The file is for error messages, and name is the suite's name unless it gives one.
func Parse(data []byte, file, name string) (*Suite, error) {
	root, text, err := parseDocument(data, file)
	if err != nil {
		return nil, err
	}
	top := root.fields("a suite", "version", "name", "title", "description", "problem", "seed",
		"instances", "pipelines", "repeat", "threads", "limits", "profiles", "tables", "claims")
	top.checkVersion()
	s := &Suite{Pos: Pos{File: file}, Text: text, Name: top.get("name").textOr(name), overrides: map[string]override{}}
	if given := top.get("name"); given.present() && !validName.MatchString(s.Name) {
		given.failf("a name is made of letters, digits, spaces and _ . + -, with / between its parts")
	}
	s.Title, s.Description = top.get("title").textOr(s.Name), top.get("description").textOr("")
	s.Problem = top.need("problem").word()
	s.Seed = uint64(top.get("seed").integer(1, 0, 1<<53))
	s.Instances = decodeSources(top.need("instances"))
	for _, entry := range top.need("pipelines").nonEmpty().entries() {
		s.Pipelines = append(s.Pipelines, Pipeline{entry.key, decodeSteps(entry.value)})
	}
	s.Repeat, s.Threads = top.get("repeat").count(1), top.get("threads").count(1)
	s.Limits = decodeLimits(top.get("limits"))
	for _, entry := range top.get("profiles").entries() {
		if !slices.Contains(ProfileNames(), entry.key.Text) {
			root.fail(entry.key.Pos, nearest.Unknown("profile", entry.key.Text, ProfileNames()))
		}
		o := decodeOverride(entry.value.fields("a profile", append([]string{"instances"}, overrideKeys...)...))
		root.check(o.checkAgainst(s.Instances))
		s.overrides[entry.key.Text] = o
	}
	s.Tables = decodeTables(top.get("tables"), s.Pipelines)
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

func decodeSweeps(mapping node) []Sweep {
	var sweeps []Sweep
	for _, entry := range mapping.entries() {
		sweep := Sweep{entry.key, decodeValues(entry.value)}
		if len(sweep.Values) == 0 {
			entry.value.failf("%s has no values, so the sweep yields no runs", entry.key.Text)
		}
		sweeps = append(sweeps, sweep)
	}
	return sweeps
}

// decodeValues reads a value, a list, or a range of whole numbers.
func decodeValues(n node) []Word {
	if !n.isMapping() {
		return n.words()
	}
	f := n.fields("a range", "from", "to", "step")
	const bound = 1 << 53
	from, to, step := f.need("from").integer(0, -bound, bound), f.need("to").integer(0, -bound, bound), f.get("step").integer(1, 1, bound)
	if n.d.ranged += max((to-from)/step, 0); n.d.ranged >= maxNodes {
		n.failf("the ranges have more than %d values", maxNodes)
		return nil
	}
	var words []Word
	for value := from; value <= to; value += step {
		words = append(words, Word{Pos: n.pos(), Text: strconv.Itoa(value)})
	}
	return words
}

func decodeSources(list node) []Source {
	var sources []Source
	for _, item := range list.nonEmpty().items() {
		f := item.fields("an instance", "generator", "with", "file", "dataset", "samples", "shuffle", "stand-in", "draw", "labels")
		s := Source{
			Pos: item.pos(), Samples: f.get("samples").count(1), Labels: decodeSweeps(f.get("labels")),
			Shuffle: f.get("shuffle").truth(), StandIn: f.get("stand-in").truth(), Draw: f.get("draw").truth(),
		}
		switch f.oneOf("generator", "file", "dataset") {
		case "generator":
			s.Generator = &Call{f.get("generator").word(), decodeSweeps(f.get("with"))}
		case "file":
			s.Files = f.get("file").nonEmpty().words()
		case "dataset":
			s.Datasets = f.get("dataset").nonEmpty().words()
		}
		if s.Generator == nil && f.get("with").present() {
			f.get("with").failf("with gives the parameters of a generator, and this instance has none")
		}
		if !s.isRandom() && s.Samples > 1 {
			f.get("samples").failf("the samples of a file are all the same: add shuffle: true, or use repeat")
		}
		for _, label := range s.Labels {
			if len(label.Values) > 1 {
				item.check(label.Name.Errorf("a label has one value"))
			}
		}
		sources = append(sources, s)
	}
	return sources
}

// isRandom reports whether the samples of a source can differ.
func (s Source) isRandom() bool { return s.Generator != nil || s.Shuffle }
