package reports

import (
	"cmp"
	"net/url"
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

// Score counts the values, pairs and claims of all the pages.
func (g group) Score() score { return scoreOf(g.tables()) }

func (g group) tables() (tables []*table) {
	for _, p := range g {
		tables = append(tables, p.Tables...)
	}
	return tables
}

// A tile is a table in the picture of what a group has reproduced.
type tile struct {
	Name, Title, Link string
	Score             score
}

// Tiles has the tables with published values or, if there are none, those with claims.
func (g group) Tiles() (tiles []tile) {
	hasValues := g.Score().Published() > 0
	for _, p := range g {
		for _, t := range p.Tables {
			s := t.Score()
			if s.Published() > 0 || !hasValues && t.Claims != nil {
				tiles = append(tiles, tile{t.Spec.ID, t.Spec.Title, p.File + "#" + url.PathEscape(t.Spec.ID), s})
			}
		}
	}
	return tiles
}
