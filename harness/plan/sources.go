package plan

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/dataset"
	"github.com/matchbench/matchbench/harness/suite"
)

// A point is one file, or a generator with one value for each sweep.
type point struct {
	name     string
	params   harness.Args
	instance Instance // without a seed
	samples  int
	standIn  bool
	draw     bool
	optional bool
	missing  bool   // a dataset that is not there
	absent   string // why it is not run
	// pipelines, unless it is nil, names the only ones that run on it.
	pipelines []suite.Word
}

func (pt point) takes(pipeline string) bool {
	return pt.pipelines == nil || slices.ContainsFunc(pt.pipelines, func(w suite.Word) bool { return w.Text == pipeline })
}

func (pt point) identity() string {
	return fmt.Sprint(pt.name, pt.params, pt.instance.variation(), pt.standIn)
}

type sourceResolver struct {
	problem   *harness.Catalog
	dir, data string
	digests   map[string]string     // by path
	parts     map[string][]Instance // by path
}

func newSourceResolver(problem *harness.Catalog, opts Options) sourceResolver {
	if opts.Digests == nil {
		opts.Digests = map[string]string{}
	}
	return sourceResolver{problem, opts.Dir, opts.Data, opts.Digests, map[string][]Instance{}}
}

func (r sourceResolver) digest(path string) (_ string, err error) {
	if r.digests[path] == "" {
		r.digests[path], err = FileDigest(path)
	}
	return r.digests[path], err
}

// points expands the sources. With toRun it also reads each file, for its digest.
func (r sourceResolver) points(sources []suite.Source, toRun bool) ([]point, error) {
	var all []point
	lines := map[string]int{}
	for _, source := range sources {
		if err := r.problem.CanVary(source.Variation); err != nil {
			return nil, source.Errorf("%w", err)
		}
		points, err := r.expandSource(source)
		if err != nil {
			return nil, err
		}
		for _, pt := range points {
			pt.samples, pt.standIn, pt.draw, pt.instance.Variation = source.Samples, source.StandIn, source.Draw, source.Variation
			pt.pipelines = source.Pipelines
			for _, label := range source.Labels {
				if name := label.Name.Text; !pt.params[name].IsZero() || slices.Contains(builtInKeys, name) {
					return nil, label.Name.Errorf("the label %s has the name of a parameter or a built-in key", name)
				}
				pt.params[label.Name.Text] = label.Values[0].Value()
			}
			if line, twice := lines[pt.identity()]; twice && pt.instance.Generator != nil {
				return nil, source.Errorf("%s is listed twice, first on line %d: use samples for more of it", pt.name, line)
			} else if twice {
				continue // Patterns may overlap.
			}
			lines[pt.identity()] = source.Line
			if toRun && pt.instance.Path != "" && pt.instance.Digest == "" {
				if pt.instance.Digest, err = r.digest(pt.instance.Path); err != nil {
					return nil, source.Errorf("%w", err)
				}
			}
			all = append(all, pt)
		}
		if len(all) > maxCombinations {
			return nil, source.Errorf("the instances have more than %d combinations", maxCombinations)
		}
	}
	return all, nil
}

func (r sourceResolver) expandSource(source suite.Source) ([]point, error) {
	if source.Generator != nil {
		return r.generated(*source.Generator)
	}
	var points []point
	for _, word := range source.Files {
		found, err := r.files(word.Text)
		if err != nil {
			return nil, word.Errorf("%w", err)
		}
		points = append(points, found...)
	}
	for _, word := range source.Datasets {
		found, err := dataset.Find(r.data, word.Text)
		if err != nil {
			return nil, word.Errorf("%w", err)
		}
		if err := source.Fetch.Check("column of the index", dataset.IndexColumns()); err != nil {
			return nil, err
		}
		for _, d := range found {
			points = append(points, point{
				name: d.Name, params: harness.Args{}, instance: Instance{Path: d.Path},
				optional: dataset.IsPattern(word.Text), missing: d.Path == "", absent: d.Missing,
			})
		}
	}
	return points, nil
}

func (r sourceResolver) generated(call suite.Call) ([]point, error) {
	generator, err := r.problem.Generator(call.Name.Text)
	if err != nil {
		return nil, call.Name.Errorf("%w", err)
	}
	combinations, err := expand(generator.Spec, call)
	if err != nil {
		return nil, err
	}
	points := make([]point, len(combinations))
	for i, c := range combinations {
		points[i] = point{name: generator.Name + "(" + c.given.String() + ")", params: c.given, instance: Instance{Generator: &c.call}}
	}
	return points, nil
}

// files returns the file of that name or, if there is none, those that match it as a pattern.
func (r sourceResolver) files(pattern string) ([]point, error) {
	locate := func(name string) string { return within(r.dir, name) }
	names := []string{pattern}
	_, err := os.Stat(locate(pattern))
	isPattern := err != nil && dataset.IsPattern(pattern)
	if isPattern {
		// The suite's own folder may have a * or [ in its name, so it stays out of the pattern.
		clean := filepath.ToSlash(filepath.Clean(pattern))
		fixed := clean[:strings.LastIndex(clean[:max(strings.IndexAny(clean, "*?["), 0)], "/")+1]
		if names, err = fs.Glob(os.DirFS(locate(fixed)), clean[len(fixed):]); err != nil {
			return nil, fmt.Errorf("%q: %w", pattern, err)
		}
		names = slices.DeleteFunc(names, func(name string) bool { return strings.HasPrefix(filepath.Base(name), ".") })
		for i := range names {
			names[i] = fixed + names[i]
		}
	}
	var points []point
	for _, name := range names {
		if info, err := os.Stat(locate(name)); err == nil && info.Mode().IsRegular() {
			parts, err := r.split(point{name: name, params: harness.Args{}, instance: Instance{Path: locate(name)}, optional: isPattern})
			if err != nil {
				return nil, err
			}
			points = append(points, parts...)
		}
	}
	if len(points) == 0 {
		return nil, fmt.Errorf("no file matches %s (names start at the suite's folder), so this yields no runs", locate(pattern))
	}
	return points, nil
}
