package plan_test

import (
	"fmt"
	"testing"

	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/harness/plan"
	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
)

func planToCheck(instances, rest string) (*plan.Plan, error) {
	text := "version: 1\nproblem: bipartite\ninstances: [" + instances + "]\npipelines: {a: [auto]}\n" + rest
	profile := testkit.Must(suite.ParseProfile([]byte("version: 1"), "full.yaml", "full"))
	opts := plan.Options{Registry: testkit.Must(builtin.Registry()), Profile: profile, Dir: "..", CheckOnly: true}
	return plan.New(testkit.Must(suite.Parse([]byte(text), "s.yaml", "s")), opts)
}

func TestAPlanToCheckKeepsWhatItsTablesUse(t *testing.T) {
	const instances = "{generator: k-out, with: {n: [10, 20, 30], k: [1, 2]}}"
	p := testkit.Must(planToCheck(instances, "tables: [{id: t, rows: [k], columns: [{metric: seconds, published: [1, 2]}]}]"))
	if got := fmt.Sprint(len(p.Cases), p.Cases[4].Params, "; ", p.Cases[5].Params); got != "6 k=1; k=2" {
		t.Errorf("the cases are %s", got)
	}
	_, err := planToCheck(instances, "tables: [{id: t, rows: [nn], columns: [{metric: seconds}]}]")
	testkit.WantError(t, err, `"nn"`, `"n"`)
}

func TestAFolderAsAFileGetsThePatternToWrite(t *testing.T) {
	_, err := planToCheck("{file: plan}", "")
	testkit.WantError(t, err, "s.yaml:3", `is a folder: for the files in it, write "plan/*"`)
}

func BenchmarkCheckOfTheLargestSweep(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		testkit.Must(planToCheck("{generator: k-out, with: {n: {from: 1000, to: 1999}, k: {from: 1, to: 200}}}", ""))
	}
}
