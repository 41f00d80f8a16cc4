package reports_test

import (
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/harness/store"
	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/reports"
)

func TestAStoreOfFormat1OpensWhole(t *testing.T) {
	dir := t.TempDir()
	old := filepath.Join(dir, "old.db")
	raw := testkit.Must(sql.Open("sqlite", old))
	testkit.Must(raw.Exec(string(testkit.Must(os.ReadFile("testdata/store-1.sql")))))
	testkit.Must(0, raw.Close())

	opened, merged := testkit.Must(store.Create(old)), testkit.Must(store.Create(filepath.Join(dir, "new.db")))
	defer opened.Close()
	defer merged.Close()
	testkit.Must(merged.Merge(old))
	for _, db := range []*store.Store{opened, merged} {
		var runs bytes.Buffer
		testkit.Must(0, reports.ExportRuns(&runs, db, "csv", true))
		for _, want := range []string{
			"s,grid(width=2),auto,1,optimal,2,2,1,0.5,", "s,grid(width=2),broken,1,crashed,",
			"s,grid(width=3),auto,1,optimal,4,4,1,1.5,", "s,grid(width=3),broken,1,crashed,",
		} {
			if !strings.Contains(runs.String(), want) {
				t.Errorf("no %q in:\n%s", want, &runs)
			}
		}
		report := testkit.Must(reports.Load(db))
		if got := report.Tally("s"); got != (reports.Tally{Matches: 1, Differs: 1, ClaimsHeld: 1}) {
			t.Errorf("%+v", got)
		}
		testkit.Must(report.WriteHTML(dir, ""))
		page := string(testkit.Must(os.ReadFile(filepath.Join(dir, "s.html"))))
		if !strings.Contains(page, "some processor") || strings.Count(page, "<svg") != 2 {
			t.Errorf("the page lacks the provenance or the drawings:\n%s", page)
		}
	}
}
