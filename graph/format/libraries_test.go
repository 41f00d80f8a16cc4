package format_test

import (
	"bytes"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/internal/testkit"
)

func libraryFiles() []txtar.File {
	return testkit.Must(txtar.ParseFile("testdata/libraries.txtar")).Files
}

func TestWhatLibrariesWriteIsReadWithoutOptions(t *testing.T) {
	namings := map[string][]any{
		"names":  {"ann", "bob", "cy", "dora", "eve"},
		"from-0": {0, 1, 2, 3, 4},
		"from-1": {1, 2, 3, 4, 5},
		"tuples": {"(0, 0)", "(0, 1)", "(0, 2)", "(0, 3)", "(0, 4)"},
		"r-rows": {"[1,]", "[2,]", "[3,]", "[4,]", "[5,]"},
	}
	for _, file := range libraryFiles() {
		naming, _, _ := strings.Cut(file.Name, "/")
		want := fmt.Sprintf("%[1]v-%[3]v:2.5 %[1]v-%[4]v:4 %[2]v-%[3]v:7 %[2]v-%[5]v:1.5 %[4]v-%[5]v:3",
			namings[naming]...)
		if strings.Contains(file.Name, "/plain/") {
			want = regexp.MustCompile(`:[\d.]+`).ReplaceAllString(want, "")
		}
		for _, name := range []string{path.Base(file.Name), "standard input"} {
			for _, end := range []string{"\n", "\r\n"} {
				g, err := format.ReadWeighted(bytes.NewReader(bytes.ReplaceAll(file.Data, []byte("\n"), []byte(end))),
					name)
				if err != nil {
					t.Errorf("%s: %v", file.Name, err)
				} else if spelled(g) != want || g.NumVertices() != 5 {
					t.Errorf("%s: got %s on %d vertices, want %s", file.Name, spelled(g), g.NumVertices(), want)
				}
			}
		}
	}
}

// Graphs of 28, 60 and 62 vertices start with [, { and }.
func TestGraph6AsGonumWritesIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{2, 5, 28, 60, 62, 63, 70}).Draw(t, "vertices")
		rng, theirs := testkit.Seeded(t), simple.NewUndirectedGraph()
		var want []string
		for u := range n {
			theirs.AddNode(simple.Node(u))
		}
		for u := range n {
			for v := u + 1; v < n; v++ {
				if rng.IntN(2) == 0 {
					theirs.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
					want = append(want, fmt.Sprint(u, "-", v))
				}
			}
		}
		g := testkit.Must(format.ReadUndirected(strings.NewReader(string(graph6.Encode(theirs))), "f"))
		if spelled(g) != strings.Join(want, " ") || g.NumVertices() != n {
			t.Fatalf("got %s, want %s", spelled(g), want)
		}
	})
}

// A matrixStyle is a way to save a matrix as a table.
type matrixStyle struct {
	separator, corner   string
	hasHeader, hasNames bool
	rowForm, columnForm string // of a label, with its number from 0
}

func (s matrixStyle) write(matrix [][]float64) string {
	var lines []string
	add := func(name string, cells []string) {
		if s.hasNames {
			cells = slices.Insert(cells, 0, name)
		}
		lines = append(lines, strings.Join(cells, s.separator))
	}
	if s.hasHeader {
		var headings []string
		for j := range matrix[0] {
			headings = append(headings, fmt.Sprintf(s.columnForm, j))
		}
		add(s.corner, headings)
	}
	for i, row := range matrix {
		add(fmt.Sprintf(s.rowForm, i), strings.Fields(strings.Trim(fmt.Sprint(row), "[]")))
	}
	return strings.Join(lines, "\n") + "\n"
}

// With four or fewer columns, some matrices are edge lists too.
func TestAMatrixIsReadAsSuchOrRefusedWithItsFlag(t *testing.T) {
	styles := []matrixStyle{
		{separator: " "},
		{separator: ","},
		{separator: ",", hasHeader: true, hasNames: true, rowForm: "%d", columnForm: "%d"},
		{separator: "\t", hasHeader: true, hasNames: true, rowForm: "worker %d", columnForm: "job %d"},
		{separator: ";", corner: "name", hasHeader: true, hasNames: true, rowForm: "w%d", columnForm: "day%d"},
		{separator: ",", hasHeader: true, columnForm: "job%d"},
		{separator: ",", hasNames: true, rowForm: "w%d"},
	}
	rapid.Check(t, func(t *rapid.T) {
		style := styles[rapid.IntRange(0, len(styles)-1).Draw(t, "style")]
		cells := rapid.SampledFrom([][]float64{{0, 1}, {0, 0, 3, 8, 12}, {4, 7, 15, 23, 42}, {0, 0.25, 1.5}}).Draw(t,
			"cells")
		rng, width := testkit.Seeded(t), rapid.IntRange(5, 9).Draw(t, "columns")
		matrix := make([][]float64, rapid.IntRange(3, 9).Draw(t, "rows"))
		for i := range matrix {
			for range width {
				matrix[i] = append(matrix[i], cells[rng.IntN(len(cells))])
			}
		}
		text := style.write(matrix)
		m, err := format.ReadMatrix(strings.NewReader(text), "f")
		if err != nil {
			if !strings.Contains(err.Error(), "--format dense") {
				t.Fatalf("%s%v", text, err)
			}
			options := reading.Options{Format: "dense", Header: &style.hasHeader, RowNames: &style.hasNames}
			m = testkit.Must(format.ReadMatrix(&reading.File{Reader: strings.NewReader(text), Options: options}, "f"))
		}
		got := make([][]float64, m.Rows().Len())
		for i := range got {
			got[i] = make([]float64, m.Cols().Len())
		}
		for entry, e := range m.Rows().Entries() {
			got[e.U][e.V] = m.Values()[entry]
		}
		if !slices.EqualFunc(got, matrix, slices.Equal) {
			t.Fatalf("%sis read as %v", text, got)
		}
	})
}
