package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/harness/store"
)

// A FileGroup is the files of a page that were read in the same way.
type FileGroup struct {
	Summary  string
	Warnings []string
	names    []string
}

// A FileList says how a page's files were read.
type FileList struct {
	Groups    []*FileGroup
	byReading map[string]*FileGroup
	seen      map[[2]string]bool // an instance's name and its reading
}

// add notes how the instance of a run was read, if it comes from a file.
func (l *FileList) add(r *store.Result) {
	if r.Reading == nil {
		return
	}
	if l.seen == nil {
		l.byReading, l.seen = map[string]*FileGroup{}, map[[2]string]bool{}
	}
	summary := r.Reading.String()
	key := fmt.Sprint(summary, r.Reading.Warnings)
	if l.seen[[2]string{r.Instance, key}] {
		return
	}
	l.seen[[2]string{r.Instance, key}] = true
	group := l.byReading[key]
	if group == nil {
		group = &FileGroup{Summary: summary, Warnings: r.Reading.Warnings}
		l.byReading[key] = group
		l.Groups = append(l.Groups, group)
	}
	group.names = append(group.names, r.Instance)
}

// IsOpen reports whether the page shows the list unfolded: it is short, or has a warning.
func (l FileList) IsOpen() bool {
	const mostUnfolded = 5
	hasWarnings := func(g *FileGroup) bool { return len(g.Warnings) > 0 }
	return len(l.Groups) <= mostUnfolded || slices.ContainsFunc(l.Groups, hasWarnings)
}

// Names lists the group's first files, and counts the others.
func (g *FileGroup) Names() string {
	const most = 8
	if len(g.names) <= most {
		return strings.Join(g.names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(g.names[:most], ", "), len(g.names)-most)
}
