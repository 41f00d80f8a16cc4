package format_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func readTensor(lines string) (*graph.Hypergraph, error) {
	return format.ReadHypergraph(strings.NewReader(strings.ReplaceAll(lines, ";", "\n")), "t.tns")
}

// listing gives the sizes, and every hyperedge in the indices of the file.
func listing(h *graph.Hypergraph) string {
	var all graph.HyperMatching
	for e := range int32(h.NumEdges()) {
		all.Edges = append(all.Edges, e)
	}
	var b strings.Builder
	if err := format.WriteHyperMatching(&b, h, &all); err != nil {
		panic(err)
	}
	return fmt.Sprint(h.Sizes(), " ", strings.ReplaceAll(b.String(), "\n", ";"))
}

func TestTensors(t *testing.T) {
	for lines, want := range map[string]string{
		"2 1 3 1.5;1 1 1 -2":                    "[2 1 3] 1 1 1;2 1 3;",
		"# note;;2 1 3 1 # end\r\n1\t1 1 1e0\r": "[2 1 3] 1 1 1;2 1 3;",
		"0 1 2 1;1 0 0 1":                       "[2 2 3] 0 1 2;1 0 0;",
		"1 1 1 1;1 1 1 1;2 2 2 0":               "[2 2 2] 1 1 1;",
		"3;4 5 6;1 2 3 1":                       "[4 5 6] 1 2 3;",
		"3 1;4 5 6;1 2 3 1":                     "[4 5 6] 1 2 3;",
		"4 5 6;1 2 3 1":                         "[4 5 6] 1 2 3;",
		"3;1 2 3 1":                             "[1 2 3] 1 2 3;",
		"3 0;4 5 6":                             "[4 5 6] ",
		"2 3 7":                                 "[2 3] 2 3;",
	} {
		if h, err := readTensor(lines); err != nil {
			t.Errorf("%q: %v", lines, err)
		} else if got := listing(h); got != want {
			t.Errorf("%q: got %q, want %q", lines, got, want)
		}
	}
}

func TestDamagedTensors(t *testing.T) {
	for lines, want := range map[string]string{
		"# nothing":            "t.tns:1: the file is empty",
		"1 1 1 1;2 2 2 1;3 3":  "t.tns:3: an entry of this tensor is 3 indices and a value, and the line has 2",
		"1 1 1 1;2 -2 2 1":     `t.tns:2: the index "-2"`,
		"1 1 1 1;2 2 2 x":      "t.tns:2: ",
		"3;2 2 2;1 3 1 1":      "t.tns:3: index 3 is past the 2 that the header declares for dimension 2",
		"3 2;2 2 2;1 1 1 1":    "the file has 1 entries, and its header declares 2",
		"1 1.5":                "t.tns:1: an entry of a tensor is 2 to 64 indices",
		"1 1 99999999999 1.0;": "t.tns:1: the index",
	} {
		_, err := readTensor(lines)
		testkit.WantError(t, err, want)
	}
}

func TestAWrittenTensorReadsBack(t *testing.T) {
	rng := harness.NewRand(1, 0)
	for description, h := range map[string]*graph.Hypergraph{
		"sparse": testkit.Must(generators.SparseTensor(30, 4, 0.2, false, rng)),
		"3-out":  testkit.Must(generators.KOutTensor(10, 2, 3, rng)),
		"empty":  testkit.Must(generators.SparseTensor(3, 3, 0, false, rng)),
	} {
		var file bytes.Buffer
		if err := format.WriteHypergraph(&file, "h.tns.gz", h); err != nil {
			t.Fatal(err)
		}
		if got := listing(testkit.Must(format.ReadHypergraph(&file, "h.tns.gz"))); got != listing(h) {
			t.Errorf("%s: got %s, want %s", description, got, listing(h))
		}
	}
}

func TestPublicTensors(t *testing.T) {
	data := os.Getenv("MATCHBENCH_DATA")
	if data == "" {
		t.Skip("MATCHBENCH_DATA is not set")
	}
	for name, want := range map[string]string{"3D_12031": "[100 80 60] 12031", "small": "[2 3 2] 6", "small4_zeroidx": "[3 3 4 3] 8"} {
		content, err := os.ReadFile(filepath.Join(data, "formats", "tns", name+".tns"))
		if err != nil {
			t.Skip(err)
		}
		h := testkit.Must(format.ReadHypergraph(bytes.NewReader(content), name))
		if got := fmt.Sprint(h.Sizes(), h.NumEdges()); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
