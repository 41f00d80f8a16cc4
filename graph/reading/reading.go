// Package reading describes how a file is read. It holds no parser, so that any package can afford to import it.
// It is for programs that tell package format how to read a file, or ask how it did.
//
// A [File] carries [Options] to the readers of package format, and brings back their [Report]:
//
//	file := &reading.File{Reader: r, Options: reading.Options{Format: "dense"}}
//	g, err := format.ReadBipartite(file, "costs.csv")
//	fmt.Println(file.Report)
package reading

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A File is a reader with options. A function that understands them, as all of package format's do, fills in the
// report.
type File struct {
	io.Reader
	Options Options
	Report  Report
}

// Options say how to read a file. What they leave open is found from the file's content.
type Options struct {
	// Format is the name of the file's format, such as "dense" or "edges".
	Format string `json:"format,omitempty"`
	// Header says whether a table starts with a line that is no data.
	Header *bool `json:"header,omitempty"`
	// RowNames says whether the first column of a table only names or numbers the rows.
	RowNames *bool `json:"row_names,omitempty"`
	// Columns has the two columns of an edge list's vertices and perhaps that of its weights, by heading or by position
	// from 1. For an adjacency list it has the column of the vertex, and then those of its neighbours.
	Columns []string `json:"columns,omitempty"`
	// Encoding is the name of the file's code page, such as "windows-1250" or "shift_jis".
	Encoding string `json:"encoding,omitempty"`
}

// ParseColumns reads a list of columns between commas. A heading with a comma in it is quoted as in CSV.
func ParseColumns(list string) ([]string, error) {
	in := csv.NewReader(strings.NewReader(list))
	in.TrimLeadingSpace = true
	columns, err := in.Read()
	if err != nil {
		return nil, fmt.Errorf("%q is no list of columns such as from,to,cost", list)
	}
	for i, column := range columns {
		columns[i] = strings.TrimSpace(column)
	}
	return columns, nil
}

// IsZero reports whether no option is set.
func (o Options) IsZero() bool { return o.Format == "" && o.Encoding == "" && !o.DescribesTable() }

// DescribesTable reports whether an option is set that only a table of rows and columns can follow.
func (o Options) DescribesTable() bool {
	return o.Header != nil || o.RowNames != nil || len(o.Columns) > 0
}

// Validate refuses options that fit no file.
func (o Options) Validate() error {
	switch {
	case len(o.Columns) == 0:
		return nil
	case o.Format == "dense":
		return errors.New("columns chooses among those of an edge list or an adjacency list, " +
			"and a dense matrix uses all")
	case len(o.Columns) < 2 || len(o.Columns) > 3 && o.Format != "adjacency" || slices.Contains(o.Columns, ""):
		return fmt.Errorf("columns names two columns of vertices and perhaps one of weights, as in from,to,cost, "+
			"and not %q",
			strings.Join(o.Columns, ","))
	}
	return nil
}

// Flags returns the options as the flags of solve and inspect.
func (o Options) Flags() (flags []string) {
	addText := func(name, value string) {
		if value != "" {
			flags = append(flags, "--"+name+"="+value)
		}
	}
	addSwitch := func(name string, option *bool) {
		if option != nil && *option {
			flags = append(flags, "--"+name)
		} else if option != nil {
			flags = append(flags, "--no-"+name)
		}
	}
	addText("format", o.Format)
	addSwitch("header", o.Header)
	addSwitch("row-names", o.RowNames)
	addText("columns", joinColumns(o.Columns))
	addText("encoding", o.Encoding)
	return flags
}

// joinColumns returns the list that [ParseColumns] reads as these columns.
func joinColumns(columns []string) string {
	var list strings.Builder
	_ = csv.NewWriter(&list).WriteAll([][]string{columns}) // A builder takes every write.
	return strings.TrimSuffix(list.String(), "\n")
}
