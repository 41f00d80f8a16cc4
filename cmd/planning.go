package cmd

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/matchbench/matchbench/cmd/internal/code"
	"github.com/matchbench/matchbench/configs"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/nearest"
)

// planFlags are the flags that decide which runs a suite has.
type planFlags struct {
	profile, data string
	checkOnly     bool
}

func (f *planFlags) addTo(c *cobra.Command, profile string) {
	c.Flags().StringVar(&f.profile, "profile", profile, "quick, full, paper, or a profile `FILE`")
	c.Flags().StringVar(&f.data, "data", "", "the `DIR` that holds the datasets (default $MATCHBENCH_DATA, or the user's cache)")
}

func (f *planFlags) dataDir() string {
	return cmp.Or(f.data, os.Getenv("MATCHBENCH_DATA"), filepath.Join(cacheDir(), "data"))
}

func (f *planFlags) readProfile() (*suite.Profile, error) {
	if slices.Contains(suite.ProfileNames(), f.profile) {
		data, err := configs.Files.ReadFile(f.profile + ".yaml")
		if err != nil {
			return nil, err
		}
		return suite.ParseProfile(data, "configs/"+f.profile+".yaml", f.profile)
	}
	data, err := os.ReadFile(f.profile)
	if err != nil && filepath.Ext(f.profile) == "" {
		return nil, nearest.Unknown("profile", f.profile, suite.ProfileNames())
	} else if err != nil {
		return nil, err
	}
	return suite.ParseProfile(data, f.profile, f.profile)
}

func (f *planFlags) plans(registry *harness.Registry, chosen []located, build string) ([]*plan.Plan, error) {
	profile, err := f.readProfile()
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(f.data); f.data != "" && (err != nil || !info.IsDir()) {
		return nil, fmt.Errorf("--data %s: there is no such folder", f.data)
	}
	var plans []*plan.Plan
	opts := plan.Options{Registry: registry, Profile: profile, Data: f.dataDir(), Build: build, Digests: map[string]string{}}
	opts.CheckOnly = f.checkOnly
	if !f.checkOnly {
		opts.Code, err = code.Digests(build)
	}
	if err != nil {
		return nil, err
	}
	for _, s := range chosen {
		opts.Dir = s.dir
		p, err := plan.New(s.Suite, opts)
		if err != nil {
			return nil, err
		}
		plans = append(plans, p)
	}
	return plans, nil
}

// warnOfWhatIsMissing names a dataset that is not there, and a step that cannot run, and says how many there are.
func warnOfWhatIsMissing(c *cobra.Command, plans []*plan.Plan) {
	warn := func(noun string, reasonsOf func(*plan.Plan) []string) {
		var reasons []string
		for _, p := range plans {
			reasons = append(reasons, reasonsOf(p)...)
		}
		slices.Sort(reasons)
		if reasons = slices.Compact(reasons); len(reasons) > 0 {
			c.PrintErrf("warning: no runs for %s; %s\n", plural(len(reasons), noun), reasons[0])
		}
	}
	warn("missing dataset", (*plan.Plan).Missing)
	warn("step", (*plan.Plan).Unavailable)
	for _, p := range plans {
		for _, fault := range p.Commands.Missing() {
			c.PrintErrln("warning:", fault)
		}
	}
}
