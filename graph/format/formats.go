package format

import (
	"slices"
	"strings"

	"github.com/matchbench/matchbench/graph/format/internal/boeing"
	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/dimacs"
	"github.com/matchbench/matchbench/graph/format/internal/gexf"
	"github.com/matchbench/matchbench/graph/format/internal/gml"
	"github.com/matchbench/matchbench/graph/format/internal/graphml"
	"github.com/matchbench/matchbench/graph/format/internal/konect"
	"github.com/matchbench/matchbench/graph/format/internal/matrixmarket"
	"github.com/matchbench/matchbench/graph/format/internal/metis"
	"github.com/matchbench/matchbench/graph/format/internal/nauty"
	"github.com/matchbench/matchbench/graph/format/internal/nodelink"
	"github.com/matchbench/matchbench/graph/format/internal/orlibrary"
	"github.com/matchbench/matchbench/graph/format/internal/pajek"
	"github.com/matchbench/matchbench/graph/format/internal/sets"
	"github.com/matchbench/matchbench/graph/format/internal/table"
	"github.com/matchbench/matchbench/graph/format/internal/tensor"
	"github.com/matchbench/matchbench/internal/nearest"
)

// formats lists all that are read or written. To add one, write its package and name it here.
// Where several recognize a file, the first counts.
var formats = []*codec.Format{
	&matrixmarket.Format, &boeing.Format, &graphml.Format, &gexf.Format, &gml.Format, &nodelink.Format, &pajek.Format,
	&dimacs.Format, &konect.Format, &nauty.Graph6, &nauty.Sparse6, &metis.Format, &tensor.Format,
	&sets.HMetis, &sets.List,
	&table.Multiline, &table.Edges, &table.Dense, &table.Adjacency,
	&orlibrary.Format,
}

// Names returns the names of the formats, as the option Format of package reading takes them.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	return names
}

// named returns the format of a name, in any case.
func named(name string) (*codec.Format, error) {
	i := slices.Index(Names(), strings.ToLower(name))
	if i < 0 {
		return nil, nearest.Unknown("format", name, Names())
	}
	return formats[i], nil
}
