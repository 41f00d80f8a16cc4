package format_test

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

var number = regexp.MustCompile(`(?i)0x[0-9a-f_.]+p\+?\d+|[\d.]+([ed]\+?\d+)?`)

// mayBeLarge reports whether a text has what may be a valid size that takes gigabytes.
func mayBeLarge(text string) bool {
	for _, field := range number.FindAllString(strings.NewReplacer("\x00", "", "_", "").Replace(text), -1) {
		size, _ := strconv.ParseFloat(strings.NewReplacer("d", "e", "D", "e").Replace(field), 64)
		if 1e5 < size && size <= graph.MaxVertices {
			return true
		}
	}
	return false
}

// wholeOrRefused wants a result or an error that names the file.
func wholeOrRefused[G any](g *G, err error) error {
	if _, placed := errors.AsType[*format.Error](err); (g == nil) != placed {
		return fmt.Errorf("result %v with error %v", g, err) //nolint:errorlint // It may be nil.
	}
	return nil
}

func FuzzGraphFiles(f *testing.F) {
	for _, c := range append(forms, lists...) {
		f.Add(c.text)
	}
	for _, c := range slices.Concat(damaged, badLists, damagedDialects) {
		f.Add(c.text)
	}
	for _, c := range dialects {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if mayBeLarge(text) {
			return
		}
		for part, err := range format.Split(strings.NewReader(text), "f") {
			if _, failure := format.ReadUndirected(strings.NewReader(part), "f"); err == nil && failure != nil {
				t.Fatalf("the part %q: %v", part, failure)
			}
		}
		g, err := format.ReadWeighted(strings.NewReader(text), "f")
		if err := errors.Join(wholeOrRefused(g, err), wholeOrRefused(format.ReadBipartite(strings.NewReader(text), "f")),
			wholeOrRefused(format.ReadMatrix(strings.NewReader(text), "f"))); err != nil {
			t.Fatal(err)
		}
		if g != nil && g.NumEdges() > 0 {
			var file bytes.Buffer
			testkit.Must(0, format.WriteUndirected(&file, "f.col", g))
			if back := testkit.Must(format.ReadWeighted(&file, "f")); spelled(back) != spelled(g.Numbered()) {
				t.Fatalf("%s reads back as %s", spelled(g), spelled(back))
			}
		}
	})
}

// FuzzEachFormat names the format and sets the options, so that each parser also sees what it would not recognize.
// The digits of switches in base 3 choose the options.
func FuzzEachFormat(f *testing.F) {
	addAsRecognized := func(text string) {
		file := &reading.File{Reader: strings.NewReader(text)}
		if _, err := format.ReadMatrix(file, "f"); err == nil {
			f.Add(text, uint8(slices.Index(format.Names(), file.Report.Format)), uint8(0))
		}
	}
	for _, file := range libraryFiles() {
		addAsRecognized(string(file.Data))
	}
	for _, c := range dialects {
		addAsRecognized(c.text)
	}
	f.Fuzz(func(t *testing.T, text string, chosen, switches uint8) {
		if mayBeLarge(text) {
			return
		}
		names, answers := append(format.Names(), ""), []*bool{nil, new(true), new(false)}
		options := reading.Options{
			Format: names[int(chosen)%len(names)], Header: answers[switches%3], RowNames: answers[switches/3%3],
			Columns: [][]string{nil, {"2", "1"}, {"ann", "cy", "4"}}[switches/9%3],
		}
		in := func() *reading.File { return &reading.File{Reader: strings.NewReader(text), Options: options} }
		err := errors.Join(
			wholeOrRefused(format.ReadUndirected(in(), "f")), wholeOrRefused(format.ReadWeighted(in(), "f")),
			wholeOrRefused(format.ReadBipartite(in(), "f")), wholeOrRefused(format.ReadMatrix(in(), "f")))
		if err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzTensors(f *testing.F) {
	for _, seed := range []string{"1 2 3 1.5\n2 2 1 0\n", "3 1\n2 2 2\n0 0 0 1\n", "2\n1 1 1\n", "2 2\n# c\n3 1 1\n", "0\n\n", "1 1\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if mayBeLarge(text) {
			return
		}
		if err := wholeOrRefused(format.ReadHypergraph(strings.NewReader(text), "f")); err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzSolutions(f *testing.F) {
	for _, seed := range []string{
		"1 2\n3 3 # note\n", "1 1 1\n", "2 1 2 3\n0.5 3 1 2\n", "10^2.5\n10^-Inf\n", "12345678901234567890123\n", "0 9\n",
		"1 1\n1 2\n",
	} {
		f.Add(seed)
	}
	g := testkit.Must(generators.GNP(3, 1, harness.NewRand(1, 0)))
	h := testkit.Must(generators.KOutTensor(3, 3, 2, harness.NewRand(1, 0)))
	matrix := testkit.Must(generators.PermutationSum(3, 2, 2, harness.NewRand(1, 0)))
	f.Fuzz(func(t *testing.T, text string) {
		in := func() *strings.Reader { return strings.NewReader(text) }
		var file bytes.Buffer
		if m, err := format.ReadBipartiteMatching(in(), "f", g.Bipartite()); err == nil {
			testkit.Must(0, format.WriteBipartiteMatching(&file, g.Bipartite(), m))
			if back := testkit.Must(format.ReadBipartiteMatching(&file, "f", g.Bipartite())); fmt.Sprint(back) != fmt.Sprint(m) {
				t.Errorf("%v reads back as %v", m, back)
			}
		}
		for _, err := range []error{
			second(format.ReadMatching(in(), "f", g)), second(format.ReadHyperMatching(in(), "f", h)),
			second(format.ReadDecomposition(in(), "f", matrix)), second(format.ReadCount[graph.Matching](in(), "f")),
			second(format.ReadWeightedCount(in(), "f")),
		} {
			if _, placed := errors.AsType[*format.Error](err); err != nil && !placed {
				t.Errorf("an error without a place: %v", err)
			}
		}
	})
}

func second[T any](_ T, err error) error { return err }
