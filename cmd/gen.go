package cmd

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/nearest"
)

func genCommand(registry *harness.Registry) *cobra.Command {
	var problemName, output string
	var seed uint64
	var shuffle bool
	c := &cobra.Command{
		Use:     "gen NAME [KEY=VALUE...] -o FILE",
		Short:   "Write an instance from a generator to a file",
		Example: "  matchbench gen gnp n=1000000 degree=5 --seed 7 -o random.mtx.gz",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(c *cobra.Command, args []string) error {
			problem, err := problemOfGenerator(registry, problemName, args[0])
			if err != nil {
				return err
			}
			call, err := parseCall(problem, args[0], args[1:])
			if err != nil {
				return err
			}
			instance, err := problem.Generate(call, seed)
			if err == nil && shuffle {
				instance, err = problem.Shuffle(instance, seed)
			}
			if err != nil {
				return err
			}
			write := func(w io.Writer) error { return problem.Write(w, output, instance) }
			if output == "-" {
				return write(c.OutOrStdout())
			}
			return atomicfile.Write(output, write)
		},
	}
	c.Flags().StringVarP(&output, "output", "o", "", "the `FILE` to write, or - for standard output")
	c.Flags().Uint64Var(&seed, "seed", 1, "the seed")
	c.Flags().StringVar(&problemName, "problem", "", "the problem to make an instance of (default: the first that has the generator)")
	c.Flags().BoolVar(&shuffle, "shuffle", false, "renumber the vertices at random")
	cobra.CheckErr(c.MarkFlagRequired("output"))
	return c
}

func problemOfGenerator(registry *harness.Registry, problemName, generator string) (*harness.Catalog, error) {
	if problemName != "" {
		return registry.Problem(problemName)
	}
	var names []string
	for _, problem := range registry.Problems() {
		for _, g := range problem.Generators {
			if g.Name == generator {
				return problem, nil
			}
			names = append(names, g.Name)
		}
	}
	slices.Sort(names)
	return nil, nearest.Unknown("generator", generator, slices.Compact(names))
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
