package format_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

// spelledSets writes each hyperedge as its weight and its vertices' names.
func spelledSets(s *graph.SetSystem) string {
	var edges []string
	for e := range int32(s.NumEdges()) {
		var names []string
		for _, v := range s.Pins(e) {
			names = append(names, s.Names().Of(v))
		}
		edges = append(edges, fmt.Sprintf("%v:%s", s.Weight(e), strings.Join(names, "|")))
	}
	return strings.Join(edges, " ")
}

type setFile struct {
	name, text string
	options    reading.Options
	// want is the hypergraph or a part of the error, and warning a part of the one warning.
	want, warning string
}

var setFiles = []setFile{
	{name: "f.hgr", text: "% a circuit\n2 5\n3 1 2\n\n4 3 % the last\n", want: "1:1|2|3 1:3|4"},
	{name: "f.hgr", text: "2 4 1\r\n2.5 1 2\r\n-1 4\r\n", want: "2.5:1|2 -1:4"},
	{name: "f.hgr", text: "1 2 11\n7 1 2\n5\n6\n", want: "7:1|2", warning: "weights of the vertices"},
	{name: "f.hgr", text: "2 2\n1 2 1\n2 1\n", want: "1:1|2 1:1|2", warning: "twice"},
	{name: "f.hgr", text: "1 200000000\n7 199999999\n", want: "1:7|199999999", warning: "left out"},
	{name: "f.hgr", text: "0 3\n"},
	{name: "f", text: "3 2\n1\n2\n1 2\n", want: "1:1 1:2 1:1|2"},
	{name: "f", text: "2 3\n1 2\n3 1\n", want: "1:1|2 1:1|3", warning: "--format sets"},
	{name: "f", text: "2 3\n1 2\n3 1\n", options: reading.Options{Format: "sets"}, want: "1:2|3 1:1|2 1:1|3"},
	{name: "f", text: "3 4\n1 2\n3 1\n", want: "1:3|4 1:1|2 1:1|3", warning: "2 follow it, and there should be 3"},
	{name: "f", text: "# teams\nb a\tc # first\nchr1:5 \"x, y\"\n", want: "1:a|b|c 1:chr1:5|x, y", warning: "line 2 was read as a set"},
	{name: "f.csv", text: "Ann Lee,Bo,,\n,,,\nBo, \"C \"\"D\"\"\"\n", want: `1:Ann Lee|Bo 1:Bo|C "D"`},
	{name: "f.csv", text: "```\nsep=;\na;b\nb;c\n```\n", want: "1:a|b 1:b|c"},
	{name: "f.tsv", text: "Lee, Ann\tBo\n", want: "1:Bo|Lee, Ann"},
	{name: "f.sets", text: "2.5: {10, 9}\n-1e2 : [0]\n3:9,0\n", want: "2.5:9|10 -100:0 3:0|9"},
	{name: "f", text: "set;a;b\nS;1;2\n", options: reading.Options{Header: new(true), RowNames: new(true)}, want: "1:1|2"},
}

var damagedSetFiles = []setFile{
	{name: "f.hgr", text: "3 4\n1 2\n3 4\n", want: "f.hgr:3: the file does not have the lines"},
	{name: "f.hgr", text: "1 4\n1 2\n3 4\n", want: "2 follow it, and there should be 1"},
	{name: "f.hgr", text: "1 4\n0 2\n", want: `f.hgr:2: the vertex "0"`},
	{name: "f.hgr", text: "1 4 2\n1 2\n", want: "f.hgr:1: hMETIS starts with"},
	{name: "f.hgr", text: "1 4 1\n3\n", want: "a weight and no vertex"},
	{name: "f.hgr", text: "1 4 1\nnan 1\n", want: "f.hgr:2: the weight"},
	{name: "f.hgr", text: "1 2 10\n1 2\n1 2\n1\n", want: "f.hgr:3: after the 1 hyperedges"},
	{name: "f.hgr", text: "1 2\n1 2\n", options: reading.Options{Header: new(true)}, want: "not for the format hmetis"},
	{name: "f", text: "# nothing\n", want: "empty"},
	{name: "f", text: "1: a b\nb c\n", want: "f:2: of this line and line 1 only one has a weight"},
	{name: "f", text: "S1: a b\n", want: `"S1" is not a number`},
	{name: "f", text: "2: {}\n", want: "this set is empty"},
	{name: "f", text: "a b 0.5\n", want: "looks like a weight"},
	{name: "f", text: "1,2\n3 4\n", want: "f:2: \"3 4\" is not separated"},
	{name: "f", text: "{a, b}, {c}\n", want: "one set on each line"},
	{name: "f", text: "a \"b\n", want: "quote"},
	{name: "f", text: "first,second\n1,2\n", want: "--header"},
	{name: "f.tns", text: "1 1 1 1\n", want: "format tensor"},
	{name: "f", text: "%%MatrixMarket matrix coordinate pattern general\n1 1 1\n1 1\n", want: "format matrix-market"},
}

func (c setFile) read() (*graph.SetSystem, reading.Report, error) {
	file := &reading.File{Reader: strings.NewReader(c.text), Options: c.options}
	s, err := format.ReadSetSystem(file, c.name)
	return s, file.Report, err
}

func TestHypergraphFiles(t *testing.T) {
	for _, c := range setFiles {
		s, report, err := c.read()
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
			continue
		}
		warnings := strings.Join(report.Warnings, "\n")
		if spelledSets(s) != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%q reads as %s, with the warnings %q", c.text, spelledSets(s), warnings)
		}
	}
	for _, c := range damagedSetFiles {
		_, _, err := c.read()
		testkit.WantError(t, err, c.want)
	}
}

func TestAHypergraphReadsBackAsItWasWritten(t *testing.T) {
	for seed := range uint64(20) {
		rng := harness.NewRand(seed, 0)
		s := testkit.RandomSets(rng, 12, 1+rng.IntN(20))
		if seed%2 == 0 {
			s = s.WithRandomWeights(nil, &graph.Range{From: -5, To: 5}, rng)
		}
		for _, name := range []string{"f", "f.hgr.gz", "f.sets"} {
			var file bytes.Buffer
			testkit.Must(0, format.WriteSetSystem(&file, name, s))
			if back := testkit.Must(format.ReadSetSystem(&file, name)); spelledSets(back) != spelledSets(s) {
				t.Errorf("%s: %s reads back as %s", name, spelledSets(s), spelledSets(back))
			}
		}
	}
}

func TestAPackingIsReadAsItsHeaviestHyperedges(t *testing.T) {
	s := testkit.Must(format.ReadSetSystem(strings.NewReader("4 3 1\n1 1 2\n5 1 2\n9 1 2 3\n1 3\n"), "f.hgr"))
	m := testkit.Must(format.ReadPacking(strings.NewReader("3\n2 1\n"), "m", s))
	if fmt.Sprint(m.Edges) != "[3 1]" {
		t.Errorf("got %v", m.Edges)
	}
	_, err := format.ReadPacking(strings.NewReader("3\n2 3\n"), "m", s)
	testkit.WantError(t, err, `m:2: "2 3" is no hyperedge`)
}

func FuzzHypergraphFiles(f *testing.F) {
	for _, c := range append(setFiles, damagedSetFiles...) {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if mayBeLarge(text) {
			return
		}
		if err := wholeOrRefused(format.ReadSetSystem(strings.NewReader(text), "f")); err != nil {
			t.Fatal(err)
		}
	})
}
