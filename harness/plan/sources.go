package plan

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/dataset"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/tabulate"
)

// A point is one file, or a generator with one value for each sweep. It is small, since a suite may have very many.
type point struct {
	name  string
	entry *entry
	// A generated point is combination number index of a grid. Any other has a file.
	grid     *grid
	index    int
	file     *Instance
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

// An entry is what the points of one of a suite's sources share.
type entry struct {
	at        suite.Pos
	labels    harness.Args
	reading   reading.Options
	variation harness.Variation
	// settings is the same for two entries that make the same point of a file or a call.
	settings string
}

func newEntry(source suite.Source) *entry {
	e := &entry{at: source.Pos, labels: harness.Args{}, reading: source.Reading, variation: source.Variation}
	for _, label := range source.Labels {
		e.labels[label.Name.Text] = label.Values[0].Value()
	}
	instance := Instance{Reading: e.reading, Variation: e.variation}
	e.settings = fmt.Sprint(e.labels, instance.variation(), instance.options(), source.StandIn)
	return e
}

// A pointKey is the same for a point under every profile.
type pointKey struct{ name, settings string }

func (pt point) identity() pointKey { return pointKey{pt.name, pt.entry.settings} }

// fill sets the generator's parameters and the labels.
func (pt point) fill(params harness.Args) {
	if pt.grid != nil {
		pt.grid.fill(params, pt.index)
	}
	maps.Copy(params, pt.entry.labels)
}

// params returns the generator's parameters and the labels, in a new map.
func (pt point) params() harness.Args {
	params := harness.Args{}
	pt.fill(params)
	return params
}

// instance returns the point's instance, without a seed.
func (pt point) instance() Instance {
	var instance Instance
	if pt.grid != nil {
		instance.Generator = new(pt.grid.call(pt.index))
	} else {
		instance = *pt.file
	}
	instance.Reading, instance.Variation = pt.entry.reading, pt.entry.variation
	return instance
}

// paramNames returns the names of the parameters and labels that the points have.
func paramNames(lists ...[]point) map[string]bool {
	names, seen := map[string]bool{}, map[*entry]bool{}
	for _, points := range lists {
		for _, pt := range points {
			if seen[pt.entry] {
				continue
			}
			seen[pt.entry] = true
			for name := range pt.params() {
				names[name] = true
			}
		}
	}
	return names
}

type sourceResolver struct {
	problem   *harness.Catalog
	dir, data string
	digests   map[string]string     // by path
	parts     map[string][]Instance // by path and options
	// expansions has the last one of each call, by the call's name and place. Most profiles leave a call as it is.
	expansions map[suite.Word]expansion
	// first has the points of the first sources that were expanded, which most profiles leave as they are.
	first *resolved
}

// Resolved sources are those with their points.
type resolved struct {
	sources []suite.Source
	points  []point
}

// An expansion is a generator's grid, with the name of each combination.
type expansion struct {
	grid  *grid
	names []string
}

func newSourceResolver(problem *harness.Catalog, opts Options) sourceResolver {
	if opts.Digests == nil {
		opts.Digests = map[string]string{}
	}
	return sourceResolver{
		problem: problem, dir: opts.Dir, data: opts.Data, digests: opts.Digests,
		parts: map[string][]Instance{}, expansions: map[suite.Word]expansion{}, first: &resolved{},
	}
}

func (r sourceResolver) digest(path string) (_ string, err error) {
	if r.digests[path] == "" {
		r.digests[path], err = FileDigest(path)
	}
	return r.digests[path], err
}

// points expands the sources. With toRun it also reads each file, for its digest. Several calls may return the same
// slice.
func (r sourceResolver) points(sources []suite.Source, toRun bool) (points []point, err error) {
	points = r.first.points
	if !reflect.DeepEqual(sources, r.first.sources) {
		points, err = r.expand(sources)
	}
	if err != nil {
		return nil, err
	}
	if r.first.sources == nil {
		*r.first = resolved{sources, points}
	}
	for _, pt := range points {
		if toRun && pt.file != nil && pt.file.Path != "" && pt.file.Digest == "" {
			pt.file.Digest, err = r.digest(pt.file.Path)
			if err != nil {
				return nil, pt.entry.at.Errorf("%w", err)
			}
		}
	}
	return points, nil
}

func (r sourceResolver) expand(sources []suite.Source) ([]point, error) {
	all := make([]point, 0, len(sources))
	lines := make(map[pointKey]int, len(sources))
	for _, source := range sources {
		if err := r.problem.CanVary(source.Variation); err != nil {
			return nil, source.Errorf("%w", err)
		}
		points, err := r.expandSource(source)
		if err != nil {
			return nil, err
		}
		if err := checkLabels(source); err != nil {
			return nil, err
		}
		shared := newEntry(source)
		all = slices.Grow(all, len(points))
		for _, pt := range points {
			pt.entry, pt.samples, pt.standIn, pt.draw = shared, source.Samples, source.StandIn, source.Draw
			pt.pipelines = source.Pipelines
			if line, twice := lines[pt.identity()]; twice && pt.grid != nil {
				return nil, source.Errorf("%s is listed twice, first on line %d: use samples for more of it", pt.name, line)
			} else if twice {
				continue // Patterns may overlap.
			}
			lines[pt.identity()] = source.Line
			all = append(all, pt)
		}
		if len(all) > maxCombinations {
			return nil, source.Errorf("the instances have more than %d combinations", maxCombinations)
		}
	}
	return all, nil
}

func checkLabels(source suite.Source) error {
	for _, label := range source.Labels {
		name := label.Name.Text
		isSwept := func(sweep suite.Sweep) bool { return sweep.Name.Text == name }
		if slices.Contains(tabulate.BuiltInKeys(), name) || source.Generator != nil && slices.ContainsFunc(source.Generator.With, isSwept) {
			return label.Name.Errorf("the label %s has the name of a parameter or a built-in key", name)
		}
	}
	return nil
}

func (r sourceResolver) expandSource(source suite.Source) ([]point, error) {
	if source.Generator != nil {
		return r.generated(*source.Generator)
	}
	var points []point
	for _, word := range source.Files {
		found, err := r.files(word.Text, source.Reading)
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
				name: d.Name, file: &Instance{Path: d.Path},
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
	e, known := r.expansions[call.Name]
	isSame := func(a, b suite.Sweep) bool { return a.Name == b.Name && slices.Equal(a.Values, b.Values) }
	if !known || !slices.EqualFunc(e.grid.sweeps, call.With, isSame) {
		e.grid, err = newGrid(generator.Spec, call)
		if err != nil {
			return nil, err
		}
		e.names = make([]string, e.grid.count)
		given := harness.Args{}
		for i := range e.names {
			e.grid.fill(given, i)
			e.names[i] = generator.Name + "(" + given.String() + ")"
		}
		r.expansions[call.Name] = e
	}
	points := make([]point, len(e.names))
	for i, name := range e.names {
		points[i] = point{name: name, grid: e.grid, index: i}
	}
	return points, nil
}

// files returns the file of that name or, if there is none, those that match it as a pattern.
func (r sourceResolver) files(pattern string, options reading.Options) ([]point, error) {
	locate := func(name string) string { return within(r.dir, name) }
	names := []string{pattern}
	info, err := os.Stat(locate(pattern))
	if err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder: for the files in it, write %q, or a narrower pattern such as %q",
			locate(pattern), path.Join(pattern, "*"), path.Join(pattern, "*.mtx"))
	}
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
			parts, err := r.split(point{name: name, file: &Instance{Path: locate(name), Reading: options}, optional: isPattern})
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
