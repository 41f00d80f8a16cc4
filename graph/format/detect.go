package format

import (
	"fmt"
	"slices"

	"github.com/matchbench/matchbench/graph/format/internal/codec"
	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/graph/format/internal/table"
	"github.com/matchbench/matchbench/graph/reading"
)

// identify returns the format that the options, the content or else the extension settle on, with the fit Sure.
// Otherwise it returns one that is worth a try, or nil.
func identify(in *codec.Input) (*codec.Format, codec.Fit, error) {
	if name := in.Options.Format; name != "" {
		f, err := named(name)
		return f, codec.Sure, err
	}
	var best *codec.Format
	bestFit := codec.No
	for _, f := range formats {
		if f.Recognize == nil {
			continue
		}
		fit := f.Recognize(in)
		if fit == codec.Sure {
			return f, fit, nil
		} else if fit > bestFit {
			best, bestFit = f, fit
		}
	}
	if err := in.RefuseForeign(); err != nil {
		return nil, codec.No, err
	}
	for _, f := range formats {
		if slices.Contains(f.Extensions, in.Extension) {
			return f, codec.Sure, nil
		}
	}
	return best, bestFit, nil
}

// readContent reads a file in the format that it is found to have. Whatever has none is a table, which is itself read
// only if one layout fits.
func readContent(in *codec.Input) (content.Content, error) {
	f, fit, err := identify(in)
	switch {
	case err != nil:
		return nil, err
	case fit == codec.Sure && !f.IsTable && in.Options.DescribesTable():
		return nil, notATable(f)
	case fit == codec.Sure:
		return readIn(f, in)
	case fit == codec.No || in.Options.DescribesTable():
		return table.Read(in)
	}
	rewind := in.Mark() // A table soon breaks another format's rules, so little is read twice.
	c, failure := readIn(f, in)
	if failure == nil {
		return c, nil
	}
	rewind()
	*in.Report = reading.Report{}
	c, err = table.Read(in)
	if err != nil && fit == codec.Likely && !table.IsAmbiguous(err) {
		return nil, fmt.Errorf("%w (if the file is not %s, say what it is: "+
			"--format adjacency, --format edges or --format dense)", failure, f.Name)
	}
	return c, err
}

func readIn(f *codec.Format, in *codec.Input) (content.Content, error) {
	in.Report.Format = f.Name
	return f.Read(in)
}

func notATable(f *codec.Format) error {
	return fmt.Errorf("the options for a header, row names and columns are for tables, "+
		"and this file is in the format %s: "+
		"leave them out, or add --format edges", f.Name)
}
