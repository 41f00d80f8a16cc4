package codec

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"sync"
)

const (
	unpack   = "unpack it and name the file inside"
	asEdges  = "export the graph as GraphML, or as an edge list in CSV"
	asMarket = "use the Matrix Market version"
)

// binaries lists the files that are no text, with what to do about each.
var binaries = []struct {
	magic        string
	offset       int
	name, remedy string
}{
	{"ustar\x00", 257, "a tar archive", unpack},
	{"ustar  \x00", 257, "a tar archive", unpack},
	{"PK\x03\x04", 0, "a zip archive, or an Excel or NumPy file", "unpack it, or save the sheet as CSV"},
	{"\xd0\xcf\x11\xe0", 0, "an Excel file", "save the sheet as CSV"},
	{"7z\xbc\xaf", 0, "a 7-Zip archive", unpack},
	{"1AY&SY", 4, "compressed with bzip2", "decompress it first"},
	{"\xfd7zXZ", 0, "compressed with xz", "decompress it first"},
	{"\x04\x22\x4d\x18", 0, "compressed with lz4", "decompress it first"},
	{"MATLAB 5.0 MAT", 0, "a MATLAB file", asMarket},
	{"MATLAB 7.3 MAT", 0, "a MATLAB file", asMarket},
	{"\x89HDF", 0, "an HDF5 file", asMarket},
	{"\x93NUMPY", 0, "a NumPy array", "save it with numpy.savetxt or scipy.io.mmwrite"},
	{"\x80\x04\x95", 0, "a Python pickle", asEdges},
	{"\x80\x05\x95", 0, "a Python pickle", asEdges},
	{"PAR1\x15", 0, "a Parquet file", asEdges},
	{"SQLite format 3\x00", 0, "an SQLite database", asEdges},
	{"%PDF-", 0, "a PDF document", "name a graph file"},
}

func refuseBinary(head []byte) error {
	for _, f := range binaries {
		if len(head) > f.offset && bytes.HasPrefix(head[f.offset:], []byte(f.magic)) {
			return fmt.Errorf("this is %s: %s", f.name, f.remedy)
		}
	}
	return nil
}

// texts lists the formats of text that are not read, and which would otherwise pass for edge lists.
var texts = []struct{ pattern, name, remedy string }{
	{`\Aversion https://git-lfs`, "a Git LFS pointer", "fetch the file itself with git lfs pull"},
	{`(?i)\A\s*<(!doctype html|html)`, "a web page", "download the file that it links to"},
	{`\A\s*<\?xml`, "XML", asEdges},
	{`\A\s*((array|matrix)\()?\[\s*\[ *(-?\d|True\b|False\b)`,
		"an array as Python prints it", "save it with numpy.savetxt"},
	// A line of graph6 may start with brackets too, but goes on with characters from ? to ~.
	{`\A\s*(\{\s*"|\[\s*"|\[\s*[\[{]+[^?-~\r\n]|\[\s+[\[{])`, "JSON", asEdges},
	{`(?mi)^\s*(strict\s+)?(di)?graph\b[^\n{]*\s*\{`, "Graphviz DOT", asEdges},
	{`(?m)^LEDA\.GRAPH`, "a LEDA graph", asEdges},
	{`(?m)^\s*DIMENSION\s*:\s*\d`, "a TSPLIB file", asEdges},
	{`\A(>>digraph6<<|&[?-~]+\s*(\n|\z))`, "digraph6", "convert it to graph6 with nauty's underlyingg"},
}

// ErrHMetis refuses a hypergraph whose hyperedges are any sets of vertices.
var ErrHMetis = errors.New("this is a hypergraph in the format of hMETIS, whose problem is set-packing: " +
	"the problem hypergraph takes a tensor, and the other problems a graph or a matrix")

// RefuseForeign returns an error with a remedy if the file is in a known format that is not read, or is no text.
func (in *Input) RefuseForeign() error {
	head := in.Start()
	for i, f := range texts {
		if textPatterns()[i].Match(head) {
			return fmt.Errorf("this is %s: %s", f.name, f.remedy)
		}
	}
	if bytes.IndexByte(head, 0) >= 0 {
		return errors.New("this is binary data of an unknown kind, and a graph file is text")
	}
	return nil
}

// textPatterns are compiled on first use, since each worker starts the program anew.
var textPatterns = sync.OnceValue(func() (compiled []*regexp.Regexp) {
	for _, f := range texts {
		compiled = append(compiled, regexp.MustCompile(f.pattern))
	}
	return compiled
})
