package suite

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/nearest"
)

// A Command is a program that the suite declares as a step.
type Command struct {
	Pos
	Name string
	// Run is the program and its arguments, with placeholders such as {instance}.
	Run []string
	// Format is the extension of the instance's file, or is empty for the problem's default.
	Format string
	Role   harness.Role
	// Parameters has the default of each of the command's parameters, which also gives its type.
	Parameters harness.Args
	Metrics    []string
	// Files lists what the program's behaviour depends on, beside the files that Run names.
	Files []string
	// Parse has regular expressions for the program's output, each with one group, by the name of what they find.
	Parse map[string]string `json:",omitempty"`
	// Layout, unless it is nil, takes the place of Format.
	Layout *Layout `json:",omitempty"`
	// Convert, unless it is nil, is a program and its arguments that turn the instance's file into the one that Run gets.
	Convert []string `json:",omitempty"`
}

// ReportsOnly reports whether the command's answer is an objective in its output, and no solution that could be verified.
func (c Command) ReportsOnly() bool { return c.Parse["objective"] != "" && !c.Uses(SolutionFile) }

// Converter returns the command that Convert stands for.
func (c Command) Converter() Command { return Command{Run: c.Convert} }

// The placeholders that every command has.
const (
	InstanceFile = "instance"
	SolutionFile = "solution"
	StartFile    = "start"
	SeedValue    = "seed"
	ThreadsValue = "threads"
	TimeLeft     = "time-limit"
)

// ConvertedFile is the placeholder for what a converter writes.
const ConvertedFile = "converted"

var (
	builtInPlaceholders = []string{InstanceFile, SolutionFile, StartFile, SeedValue, ThreadsValue, TimeLeft}
	placeholder         = regexp.MustCompile(`\{\{|\}\}|\{[\w+-]+\}`)
)

// Arguments returns Run with the placeholders filled in. A doubled brace stands for a plain one.
func (c Command) Arguments(value func(name string) string) []string {
	filled := make([]string, len(c.Run))
	for i, word := range c.Run {
		filled[i] = placeholder.ReplaceAllStringFunc(word, func(found string) string {
			if len(found) == 2 {
				return found[:1]
			}
			return value(found[1 : len(found)-1])
		})
	}
	return filled
}

// Uses reports whether Run has the placeholder.
func (c Command) Uses(name string) (used bool) {
	c.Arguments(func(found string) string {
		used = used || found == name
		return ""
	})
	return used
}

// Step describes the command as a plugin with the given function.
func (c Command) Step(run func(context.Context, *harness.FileState) error) harness.FileStep {
	step := harness.FileStep{Name: c.Name, Doc: strings.Join(c.Run, " "), Role: c.Role, ReportsOnly: c.ReportsOnly(), Run: run}
	for _, name := range slices.Sorted(maps.Keys(c.Parameters)) {
		value := c.Parameters[name]
		if x, ok := value.Number(); ok {
			step.Params = append(step.Params, harness.Float(name, "").Default(x))
		} else if value == harness.ValueOf(value.String()) {
			step.Params = append(step.Params, harness.Text(name, "").Default(value.String()))
		} else {
			step.Params = append(step.Params, harness.Bool(name, "").Default(value == harness.ValueOf(true)))
		}
	}
	for _, name := range c.Metrics {
		step.Metrics = append(step.Metrics, harness.Metric{Name: name})
	}
	return step
}

func decodeCommands(mapping node) []Command {
	var commands []Command
	for _, e := range mapping.entries() {
		f := e.value.nonEmpty().fields("a command", "run", "format", "role", "parameters", "metrics", "files", "parse", "layout", "convert")
		c := Command{
			Pos: e.key.Pos, Name: e.key.Text, Format: strings.TrimPrefix(f.get("format").textOr(""), "."), Parameters: harness.Args{},
			Role:    harness.Role(f.get("role").choice(string(harness.Heuristic), string(harness.Exact))),
			Metrics: f.get("metrics").texts(), Files: f.get("files").texts(),
		}
		if strings.ContainsAny(c.Format, `/\`) {
			f.get("format").failf("a format is an extension, such as mtx or graph")
		}
		for _, p := range f.get("parameters").entries() {
			if c.Parameters[p.key.Text] = p.value.word().Value(); slices.Contains(builtInPlaceholders, p.key.Text) {
				p.value.failf("%s is a placeholder that every command has", p.key.Text)
			}
		}
		c.decodeRun(f.need("run"))
		c.decodeParse(f.get("parse"))
		c.Layout = decodeLayout(f.get("layout"))
		if c.Layout != nil && c.Format != "" {
			f.get("layout").failf("a command has a format or a layout, not both")
		}
		if convert := f.get("convert"); convert.present() {
			c.Convert = decodeArguments(convert, []string{InstanceFile, ConvertedFile})
		}
		commands = append(commands, c)
	}
	return commands
}

func (c *Command) decodeRun(list node) {
	parameters := slices.Sorted(maps.Keys(c.Parameters))
	c.Run = decodeArguments(list, slices.Concat(builtInPlaceholders, parameters))
	for _, name := range parameters {
		if !c.Uses(name) {
			list.failf("the parameter %s would change nothing: put {%[1]s} among the arguments", name)
		}
	}
}

// decodeArguments reads a program with its arguments, which may have the given placeholders.
func decodeArguments(list node, placeholders []string) (words []string) {
	if list.present() && !list.isList() {
		list.failf(`%s is a list of the program and its arguments, which no shell splits: [python3, mine.py, "{instance}"]`, list.name)
	}
	for _, item := range list.nonEmpty().items() {
		// To YAML, a placeholder without quotes is a mapping.
		if item.isMapping() {
			if entries := item.entries(); len(entries) == 1 && !entries[0].value.present() {
				words = append(words, "{"+entries[0].key.Text+"}")
				continue
			}
		}
		words = append(words, item.word().Text)
	}
	checkPlaceholders(list, words, placeholders)
	return words
}

func checkPlaceholders(at node, words, valid []string) {
	Command{Run: words}.Arguments(func(name string) string {
		if !slices.Contains(valid, name) {
			at.fail(at.pos(), nearest.Unknown("placeholder", name, valid))
		}
		return ""
	})
}

// decodeParse also declares the metrics that the patterns find.
func (c *Command) decodeParse(mapping node) {
	for _, e := range mapping.entries() {
		name := e.key.Text
		if e.value.isList() || e.value.isMapping() {
			e.value.failf(`the pattern for %s needs single quotes around it, as in 'size: (\d+)'`, name)
		}
		pattern, err := regexp.Compile(e.value.nonEmpty().textOr(""))
		if err != nil {
			e.value.failf("the pattern for %s: %v", name, err)
			continue
		}
		if pattern.NumSubexp() != 1 {
			e.value.failf("the pattern for %s has %d groups, and needs one, around the number; (?:…) groups without counting",
				name, pattern.NumSubexp())
		}
		if c.Parse == nil {
			c.Parse = map[string]string{}
		}
		c.Parse[name] = pattern.String()
		if !slices.Contains([]string{"objective", "bound", "seconds"}, name) && !slices.Contains(c.Metrics, name) {
			c.Metrics = append(c.Metrics, name)
		}
	}
}
