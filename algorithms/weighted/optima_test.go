package weighted_test

import (
	"context"
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/algorithms/weighted"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestKnownOptimaComeOutCertified(t *testing.T) {
	folder := os.Getenv("MATCHBENCH_DATA")
	table, err := os.ReadFile(filepath.Join(folder, "optima.tsv"))
	if folder == "" || err != nil {
		t.Skip("MATCHBENCH_DATA does not name a folder of test data with an optima.tsv")
	}
	reader := csv.NewReader(strings.NewReader(string(table)))
	reader.Comma = '\t'
	registry, tested := testkit.Must(harness.NewRegistry(weighted.Steps()...)), 0
	for _, record := range testkit.Must(reader.ReadAll()) {
		catalog, err := registry.Problem(record[1])
		if err != nil {
			continue
		}
		instance := testkit.Read(t, testkit.Sample{Name: record[0], Path: filepath.Join(folder, record[0])}, catalog.Read)
		answer := testkit.Must(catalog.Solve(context.Background(), instance, harness.Pipeline{{Name: "auto"}}, 1, 1))
		checked, err := answer.Check()
		if want := testkit.Must(strconv.ParseFloat(record[2], 64)); err != nil || !checked.Certified || checked.Objective != want {
			t.Errorf("%s, %s: got %+v and %v, want %v", record[0], record[1], checked, err, want)
		}
		tested++
	}
	if tested == 0 {
		t.Error("optima.tsv has no weighted problem")
	}
}
