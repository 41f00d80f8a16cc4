package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/store"
)

// A fileGroup is the files of a page that were read in the same way.
type fileGroup struct {
	Summary  string
	Warnings []string
	names    []string
}

// A fileList says how a page's files were read.
type fileList struct {
	Groups    []*fileGroup
	byReading map[string]*fileGroup
	seen      map[[2]string]bool // an instance's name and its reading
}

// add notes how the instance of a run was read, if it comes from a file.
func (l *fileList) add(r *store.Result) {
	if r.Reading == nil {
		return
	}
	if l.seen == nil {
		l.byReading, l.seen = map[string]*fileGroup{}, map[[2]string]bool{}
	}
	summary := r.Reading.String()
	key := fmt.Sprint(summary, r.Reading.Warnings)
	if l.seen[[2]string{r.Instance, key}] {
		return
	}
	l.seen[[2]string{r.Instance, key}] = true
	group := l.byReading[key]
	if group == nil {
		group = &fileGroup{Summary: summary, Warnings: r.Reading.Warnings}
		l.byReading[key] = group
		l.Groups = append(l.Groups, group)
	}
	group.names = append(group.names, r.Instance)
}

// IsOpen reports whether the page shows the list unfolded: it is short, or has a warning.
func (l fileList) IsOpen() bool {
	const mostUnfolded = 5
	hasWarnings := func(g *fileGroup) bool { return len(g.Warnings) > 0 }
	return len(l.Groups) <= mostUnfolded || slices.ContainsFunc(l.Groups, hasWarnings)
}

// Names lists the group's first files, and counts the others.
func (g *fileGroup) Names() string {
	const most = 8
	if len(g.names) <= most {
		return strings.Join(g.names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(g.names[:most], ", "), len(g.names)-most)
}

// FileWarnings returns a line for each warning that reading the files of the named suites gave.
// Each line starts with the suite and the files.
func (r *Report) FileWarnings(suites ...string) (lines []string) {
	for _, p := range r.pagesOf(suites) {
		for _, g := range p.Files.Groups {
			for _, warning := range g.Warnings {
				lines = append(lines, fmt.Sprintf("%s: %s: %s", p.Suite, g.Names(), warning))
			}
		}
	}
	return lines
}
