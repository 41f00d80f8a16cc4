package cmd

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/nearest"
)

func genCommand(registry *harness.Registry) *cobra.Command {
	var problemName, output string
	var seed uint64
	var variation harness.Variation
	c := &cobra.Command{
		Use:     "gen NAME [KEY=VALUE...] -o FILE",
		Short:   "Write an instance from a generator to a file",
		Example: "  matchbench gen gnp n=1000000 degree=5 --seed 7 -o random.mtx.gz",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			problems, err := problemsOfGenerator(registry, problemName, args[0], variation)
			for i, problem := range problems {
				failure := generate(c, problem, args, variation, seed, output)
				if i == 0 || failure == nil {
					err = failure
				}
				if !errors.Is(failure, format.ErrExtension) {
					break
				}
			}
			return err
		},
	}
	c.Flags().StringVarP(&output, "output", "o", "", "the `FILE` to write, or - for standard output")
	c.Flags().Uint64Var(&seed, "seed", 1, "the seed")
	c.Flags().StringVar(
		&problemName,
		"problem",
		"",
		"the problem to make an instance of (default: the first that has the generator and the format)",
	)
	addVariationFlags(c, &variation)
	cobra.CheckErr(c.MarkFlagRequired("output"))
	return c
}

func generate(c *cobra.Command, problem *harness.Catalog, args []string, variation harness.Variation, seed uint64, output string) error {
	call, err := parseCall(problem, args[0], args[1:])
	if err != nil {
		return err
	}
	instance, err := problem.Generate(call, seed)
	if err == nil {
		instance, err = problem.Vary(instance, variation, seed)
	}
	if err != nil {
		return err
	}
	write := func(w io.Writer) error { return problem.Write(w, output, instance) }
	if output == "-" {
		return write(c.OutOrStdout())
	}
	return atomicfile.Write(output, write)
}

// problemsOfGenerator returns the named problem or, without a name, the first for each kind of instance that the generator makes.
func problemsOfGenerator(
	registry *harness.Registry,
	problemName, generator string,
	variation harness.Variation,
) ([]*harness.Catalog, error) {
	if problemName != "" {
		problem, err := registry.Problem(problemName)
		if err != nil {
			return nil, err
		}
		return []*harness.Catalog{problem}, nil
	}
	var names []string
	var problems []*harness.Catalog
	for _, problem := range registry.Problems() {
		if problem.CanVary(variation) != nil {
			continue
		}
		for _, g := range problem.Generators {
			if names = append(names, g.Name); g.Name == generator && !slices.ContainsFunc(problems, problem.SharesGenerators) {
				problems = append(problems, problem)
			}
		}
	}
	if slices.Sort(names); problems == nil {
		return nil, nearest.Unknown("generator", generator, slices.Compact(names))
	}
	return problems, nil
}

func parseCall(problem *harness.Catalog, name string, pairs []string) (harness.Call, error) {
	generator, err := problem.Generator(name)
	if err != nil {
		return harness.Call{}, err
	}
	args := harness.Args{}
	for _, pair := range pairs {
		key, written, ok := strings.Cut(pair, "=")
		if _, twice := args[key]; !ok || twice {
			return harness.Call{}, fmt.Errorf("%q: give each parameter once, as KEY=VALUE", pair)
		}
		param, err := generator.Param(key)
		if err != nil {
			return harness.Call{}, err
		}
		if args[key], err = param.Parse(written); err != nil {
			return harness.Call{}, err
		}
	}
	return generator.Call(args)
}
