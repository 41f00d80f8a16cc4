package analysis

import (
	"cmp"
	"slices"
	"strings"
)

// A Group is some pages, such as those of a paper.
type Group []*Page

// ByPaper divides the pages by the first part of their names, and returns the largest group first.
func (g Group) ByPaper() []Group {
	var groups []Group
	for _, p := range g {
		i := slices.IndexFunc(groups, func(other Group) bool { return other[0].groupName() == p.groupName() })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], p)
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return len(b) - len(a) })
	return groups
}

// groupName is empty for a name of one part.
func (p *Page) groupName() string { return p.Suite[:max(strings.Index(p.Suite, "/"), 0)] }

// Name returns the first part of the names of the pages.
func (g Group) Name() string { return cmp.Or(g[0].groupName(), "Suites") }

// Score counts the values, pairs and claims of all the pages.
func (g Group) Score() Score { return scoreOf(g.tables()) }

func (g Group) tables() (tables []*Table) {
	for _, p := range g {
		tables = append(tables, p.Tables...)
	}
	return tables
}

// Of returns the pages of the named suites.
func (g Group) Of(suites []string) Group {
	return slices.DeleteFunc(slices.Clone(g), func(p *Page) bool { return !slices.Contains(suites, p.Suite) })
}
