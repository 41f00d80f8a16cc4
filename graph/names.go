package graph

import (
	"errors"
	"strconv"
)

// Names has what a file calls each vertex. Nil stands for the numbers from 1.
type Names []string

// Of returns the name of v.
func (n Names) Of(v int32) string {
	if n == nil {
		return strconv.Itoa(int(v) + 1)
	}
	return n[v]
}

var errNames = errors.New("the names do not fit the graph")

func (n Names) fits(lists Adjacency) bool { return n == nil || len(n) == lists.Len() }

// WithNames returns the same graph with other names for its rows and columns. It keeps the slices.
func (g *Bipartite) WithNames(rows, cols Names) (*Bipartite, error) {
	if !rows.fits(g.rows) || !cols.fits(g.cols) {
		return nil, errNames
	}
	return &Bipartite{rows: g.rows, cols: g.cols, rowNames: rows, colNames: cols}, nil
}

// Names returns the names of the rows and of the columns. Do not change them.
func (g *Bipartite) Names() (rows, cols Names) { return g.rowNames, g.colNames }

// Numbered returns the same graph without names.
func (g *Bipartite) Numbered() *Bipartite { return &Bipartite{rows: g.rows, cols: g.cols} }

// WithNames returns the same graph with other names for its vertices. It keeps the slice.
func (g *Undirected) WithNames(names Names) (*Undirected, error) {
	if !names.fits(g.lists) {
		return nil, errNames
	}
	named := *g
	named.names = names
	return &named, nil
}

// Names returns the names of the vertices. Do not change them.
func (g *Undirected) Names() Names { return g.names }

// Numbered returns the same graph without names.
func (g *Undirected) Numbered() *Undirected {
	return &Undirected{lists: g.lists, vertexWeights: g.vertexWeights, edgeWeights: g.edgeWeights}
}
