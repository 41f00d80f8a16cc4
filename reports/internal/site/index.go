package site

import (
	"net/url"
	"slices"

	"github.com/matchbench/matchbench/reports/internal/analysis"
)

// A tile is a table in the picture of what a group has reproduced.
type tile struct {
	Name, Title, Link string
	Score             analysis.Score
}

// tilesOf has the tables with published values or, if there are none, those with claims.
func (s *Site) tilesOf(g analysis.Group) (tiles []tile) {
	hasValues := g.Score().Published() > 0
	for _, p := range g {
		file := s.pages[slices.Index(s.all, p)].File
		for _, t := range p.Tables {
			score := t.Score()
			if score.Published() > 0 || !hasValues && t.Claims != nil {
				tiles = append(tiles, tile{t.Spec.ID, t.Spec.Title, file + "#" + url.PathEscape(t.Spec.ID), score})
			}
		}
	}
	return tiles
}
