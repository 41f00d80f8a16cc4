package cmd

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/matchbench/matchbench/internal/testkit"
)

// absurdValues lacks its instances. The permanents of all that it is given are above 1e40.
const absurdValues = `version: 1
problem: permanent
reference: false
pipelines:
  RasmussenPerm: [rasmussen: {samples: 100}]
  GreedyPerm: [greedy: {samples: 100}]
profiles:
  full: {repeat: 4}
tables:
  - rows: [instance]
    columns:
      - {pipeline: RasmussenPerm, metric: 10 ** objective, label: mean, published: [1, 1, 1]}
      - {pipeline: RasmussenPerm, metric: 10 ** objective * relative_std, label: std, published: [1, 1, 1]}
      - {pipeline: GreedyPerm, metric: 10 ** objective, label: mean, published: [1, 1, 1]}
      - {pipeline: GreedyPerm, metric: 10 ** objective * relative_std, label: std, published: [1, 1, 1]}
`

func TestAbsurdValuesDiffer(t *testing.T) {
	t.Parallel()
	for name, source := range map[string]string{
		"grids":    `{generator: grid, with: {width: [20, 22, 24]}}`,
		"matrices": `{dataset: ["suitesparse:Bai/dw256A", "suitesparse:Bai/dw256B", "suitesparse:HB/662_bus"]}`,
	} {
		t.Run(name, func(t *testing.T) {
			data := os.Getenv("MATCHBENCH_DATA")
			_, err := os.Stat(filepath.Join(data, "suitesparse/Bai/dw256A.mtx"))
			if name == "matrices" && err != nil {
				t.Skip("MATCHBENCH_DATA does not name a folder with these matrices")
			}
			b := newBench(t)
			b.write("absurd.yaml", absurdValues+"instances: ["+source+"]\n")
			out := b.run("matchbench", "run", "absurd.yaml", "--profile", "full", "--data="+data)
			if !strings.Contains(out, " 0 match, 12 differ") {
				t.Errorf("not all twelve cells differ:\n%s", out)
			}
		})
	}
}

// shiftPublished multiplies the published values under a node by a power of ten, and keeps their digits. A zero becomes 7.0.
func shiftPublished(n *yaml.Node, orders int, published bool) {
	if published && n.Kind == yaml.ScalarNode && n.Tag != "!!null" {
		digits, exponent, _ := strings.Cut(n.Value, "e")
		power, _ := strconv.Atoi(exponent) // Without an exponent it is 0.
		n.Tag, n.Value = "", fmt.Sprintf("%se%d", digits, power+orders)
		if testkit.Must(strconv.ParseFloat(digits, 64)) == 0 {
			n.Value = "7.0"
		}
	}
	for i, child := range n.Content {
		isValue := n.Kind == yaml.MappingNode && i%2 == 1 && n.Content[i-1].Value == "published"
		shiftPublished(child, orders, published || isValue)
	}
}

// withShiftedValues returns a copy of a store in whose suites the published values are shifted.
func (b *bench) withShiftedValues(path string, orders int) string {
	name := fmt.Sprintf("shifted%d.db", orders)
	b.run("matchbench", "merge", path, "--db", name)
	db := testkit.Must(sql.Open("sqlite", b.path(name)))
	defer db.Close()
	var list string
	var texts []string
	testkit.Must(0, db.QueryRow(`SELECT json_group_array(DISTINCT text) FROM experiments`).Scan(&list))
	testkit.Must(0, json.Unmarshal([]byte(list), &texts))
	for _, text := range texts {
		var document yaml.Node
		testkit.Must(0, yaml.Unmarshal([]byte(text), &document))
		shiftPublished(&document, orders, false)
		testkit.Must(db.Exec(`UPDATE experiments SET text = ? WHERE text = ?`, string(testkit.Must(yaml.Marshal(&document))), text))
	}
	return name
}

// TestNoMatchSurvivesOtherPublishedValues takes all bundled suites from the store that MATCHBENCH_STORE names, or runs a few.
func TestNoMatchSurvivesOtherPublishedValues(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	path := os.Getenv("MATCHBENCH_STORE")
	if path == "" {
		path = "few.db"
		b.run("matchbench", "reproduce", "panagiotas/table-2.11", "panagiotas/table-3.2", "--db", path)
	}
	type cell struct {
		Table, Column, Verdict string
		Row                    json.RawMessage
	}
	matches := func(db string) map[string]bool {
		var cells []cell
		testkit.Must(0, json.Unmarshal([]byte(b.run("matchbench", "export", "cells", "--db", db)), &cells))
		names := map[string]bool{}
		for _, c := range cells {
			if c.Verdict == "matches" {
				names[fmt.Sprintf("%s %s %s", c.Table, c.Row, c.Column)] = true
			}
		}
		return names
	}
	before := matches(path)
	if len(before) < 30 {
		t.Fatalf("only %d cells match the true values", len(before))
	}
	for _, orders := range []int{-30, -1, 1, 30} {
		for name := range matches(b.withShiftedValues(path, orders)) {
			if before[name] {
				t.Errorf("%s still matches 1e%d times its value", name, orders)
			}
		}
	}
}
