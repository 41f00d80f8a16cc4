package reports

import (
	"cmp"
	"slices"
	"strings"
)

// A group is the pages whose suites' names start with the same part, such as a paper's.
type group []*page

// groups returns the largest first.
func (r *Report) groups() []group {
	var groups []group
	for _, p := range r.pages {
		i := slices.IndexFunc(groups, func(g group) bool { return g[0].groupName() == p.groupName() })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], p)
	}
	slices.SortStableFunc(groups, func(a, b group) int { return len(b) - len(a) })
	return groups
}

// groupName is empty for a name of one part.
func (p *page) groupName() string { return p.Suite[:max(strings.Index(p.Suite, "/"), 0)] }

func (g group) Name() string { return cmp.Or(g[0].groupName(), "Suites") }

func (g group) Tally() (tally Tally) {
	for _, p := range g {
		for _, t := range p.Tables {
			tally.add(t)
		}
	}
	return tally
}
