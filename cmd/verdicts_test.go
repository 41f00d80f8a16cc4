package cmd

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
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
