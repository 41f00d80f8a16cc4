// Package codec is the contract between package format and the packages that each hold one format.
//
// A format is a [Format] value. Its reader takes an [Input] and returns a [content.Content],
// which every problem then takes in its own way.
package codec

import (
	"io"
	"iter"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format/internal/content"
)

// A Format is all that is known about one kind of file. Only Name and Read are required.
type Format struct {
	// Name is what --format takes and a report shows.
	Name string
	// Extensions promise the format, so that a damaged file is refused and not taken for something else.
	Extensions []string
	// Recognize judges by the start of a file.
	Recognize func(*Input) Fit
	// IsTable says that Read follows the options for headers and columns.
	IsTable bool
	// Read accounts for the whole file, or fails. What it passes over goes into the input's report.
	Read func(*Input) (content.Content, error)
	// Split yields the text of each instance, in a format whose files may hold several.
	Split func(*Input) iter.Seq2[string, error]
	// Writers returns the writers that can hold an instance without loss.
	Writers func(Instance) Writers
}

// A Fit says how well the start of a file agrees with a format.
type Fit int

const (
	// No rules the format out.
	No Fit = iota
	// Possible has the format tried. If it fails, the file is read as a table.
	Possible
	// Likely is like Possible, but if the file is no table either, this format's error is the one to show.
	Likely
	// Sure settles the format, even against the file's extension.
	Sure
)

// SureIf returns Sure or No.
func SureIf(recognized bool) Fit {
	if recognized {
		return Sure
	}
	return No
}

// An Instance is something to write. One of its fields is not nil.
type Instance struct {
	Bipartite  *graph.Bipartite
	Matrix     *graph.Matrix
	Undirected *graph.Undirected
	Hypergraph *graph.Hypergraph

	WeightedBipartite *graph.WeightedBipartite
	WeightedGraph     *graph.WeightedGraph
}

// Weights reports whether the instance is an undirected graph with weights on its vertices, and on its edges.
func (i Instance) Weights() (onVertices, onEdges bool) {
	if i.Undirected == nil {
		return false, false
	}
	vertices, edges := i.Undirected.Weights()
	return vertices != nil, edges != nil
}

// Writers has a function for each extension. That of "" makes a format the default for an instance.
type Writers map[string]func(io.Writer) error

// WritersFor returns the same function under each extension.
func WritersFor(write func(io.Writer) error, extensions ...string) Writers {
	writers := Writers{}
	for _, extension := range extensions {
		writers[extension] = write
	}
	return writers
}
