package store

import (
	"slices"
	"strings"

	"github.com/matchbench/matchbench/internal/nearest"
)

// A selection names suites and pipelines. An empty list stands for all.
type selection struct{ suites, pipelines []string }

func (s selection) hasSuite(suite string) bool {
	return len(s.suites) == 0 || slices.ContainsFunc(s.suites, func(name string) bool { return namesSuite(name, suite) })
}

// namesSuite reports whether a name is that of a suite, or of its folder, such as a paper.
func namesSuite(name, suite string) bool { return suite == name || strings.HasPrefix(suite, name+"/") }

func (s selection) hasPipeline(pipeline, variant string) bool {
	return len(s.pipelines) == 0 || slices.Contains(s.pipelines, pipeline) || slices.Contains(s.pipelines, variant)
}

// Select narrows what the store's methods read to some suites and pipelines. An empty list stands for all.
// A suite is named in full or by its folder, and a pipeline with or without the values of its sweeps.
func (s *Store) Select(suites, pipelines []string) error {
	s.chosen = &selection{suites, append([]string(nil), pipelines...)} // In SQL, no list is null.
	if len(suites)+len(pipelines) == 0 {
		return nil
	}
	var all []struct{ Suite, Pipeline, Variant string }
	err := s.db.Select(&all, `SELECT DISTINCT suite, pipeline, variant FROM experiments JOIN cases ON experiment = id`)
	if err != nil {
		return s.wrap(err)
	}
	var knownSuites, knownPipelines []string
	for _, c := range all {
		knownSuites = append(knownSuites, c.Suite)
		if s.chosen.hasSuite(c.Suite) {
			knownPipelines = append(knownPipelines, c.Pipeline, c.Variant)
		}
	}
	for _, name := range suites {
		if !slices.ContainsFunc(knownSuites, func(suite string) bool { return namesSuite(name, suite) }) {
			return s.wrap(nearest.Unknown("suite", name, distinct(knownSuites)))
		}
	}
	for _, name := range pipelines {
		if !slices.Contains(knownPipelines, name) {
			return s.wrap(nearest.Unknown("pipeline", name, distinct(knownPipelines)))
		}
	}
	return nil
}

func distinct(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

// places numbers the selected cases of an experiment from 0, and gives those numbers by stored position.
// The stored positions have gaps where a pipeline was forgotten.
func (s *Store) places(experiment int64) (map[int]int, error) {
	var cases []struct {
		Position          int
		Pipeline, Variant string
	}
	err := s.db.Select(&cases, `SELECT position, pipeline, variant FROM cases WHERE experiment = ? ORDER BY position`, experiment)
	places := map[int]int{}
	for _, c := range cases {
		if s.chosen.hasPipeline(c.Pipeline, c.Variant) {
			places[c.Position] = len(places)
		}
	}
	return places, s.wrap(err)
}
