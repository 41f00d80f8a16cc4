package compare

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/store"
)

// Version returns the experiments, of a list with the oldest first, whose build or version starts with a prefix.
// Without a prefix it takes the suites that the latest build has run, each in its last version or, for the old side, in the one before.
func Version(all []store.Experiment, prefix string, isOld bool) ([]store.Experiment, error) {
	if prefix == "" {
		return lastVersions(all, isOld)
	}
	var known, matching []string
	for _, e := range slices.Backward(all) {
		for _, digest := range []string{e.Build, e.Version} {
			if !slices.Contains(known, digest) {
				known = append(known, digest)
			}
		}
	}
	for _, digest := range known {
		if strings.HasPrefix(digest, prefix) {
			matching = append(matching, digest)
		}
	}
	if len(matching) != 1 {
		return nil, fmt.Errorf(
			"%q is no file, and starts %d of the builds and versions %s",
			prefix,
			len(matching),
			strings.Join(known, ", "),
		)
	}
	return slices.DeleteFunc(all, func(e store.Experiment) bool { return e.Build != matching[0] && e.Version != matching[0] }), nil
}

func lastVersions(all []store.Experiment, isOld bool) ([]store.Experiment, error) {
	last, before := map[string]store.Experiment{}, map[string]string{} // by suite
	for _, e := range all {
		previous, seen := last[e.Suite]
		if seen && previous.Version != e.Version {
			before[e.Suite] = previous.Version
		}
		last[e.Suite] = e
	}
	var chosen []store.Experiment
	for _, e := range all {
		wanted := last[e.Suite].Version
		if isOld {
			wanted = before[e.Suite]
		}
		if e.Version == wanted && before[e.Suite] != "" && last[e.Suite].Build == all[len(all)-1].Build {
			chosen = append(chosen, e)
		}
	}
	if chosen == nil {
		return nil, errors.New(
			"it has fewer than two builds or versions of any suite, so name two stores, or compare pipelines with --head-to-head",
		)
	}
	return chosen, nil
}

// Describe names the builds of some experiments, and the versions of those with commands.
func Describe(experiments []store.Experiment) string {
	var names []string
	for _, e := range experiments {
		name := "build " + e.Build
		if e.Version != e.Build {
			name = "version " + e.Version + " of " + e.Suite
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}
