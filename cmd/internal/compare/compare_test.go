package compare

import (
	"math"
	"strconv"
	"testing"

	"github.com/matchbench/matchbench/harness/store"
)

func sides(extra []float64, status store.Status) (before, after Side) {
	for i, x := range extra {
		r := store.Result{InstanceKey: strconv.Itoa(i), Outcome: store.Outcome{Status: store.Feasible, Seconds: float64(i + 1)}}
		before.Add(r)
		r.Seconds, r.Status = r.Seconds*math.Exp(x), status
		after.Add(r)
	}
	after.Add(store.Result{InstanceKey: "new alone", Outcome: store.Outcome{Status: store.Crashed}})
	return before, after
}

func TestThePairedTestOnStudentsSleepData(t *testing.T) {
	before, after := sides([]float64{1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4}, store.Feasible)
	row := Rows(before, after, Options{})[0]
	c := row.Seconds
	if math.Abs(*c.P-0.002833) > 1e-6 || math.Abs(math.Log1p(*c.Low)-0.7001) > 1e-4 || math.Abs(math.Log1p(*c.High)-2.4599) > 1e-4 {
		t.Errorf("p = %v, from %v to %v", *c.P, *c.Low, *c.High)
	}
	if row.Pairs != 10 || !row.Regression || Rows(before, after, Options{Threshold: 4})[0].Regression ||
		Rows(after, before, Options{})[0].Regression {
		t.Errorf("only a rise past the threshold is a regression: %+v", row)
	}
}

func TestNoiseIsNoRegressionAndALimitIs(t *testing.T) {
	for status, want := range map[store.Status]bool{store.Feasible: false, store.Optimal: false, store.Timeout: true, store.Invalid: true} {
		before, after := sides([]float64{0.5, -0.3, 0.2}, status)
		if row := Rows(before, after, Options{})[0]; row.Regression != want {
			t.Errorf("%s: %+v", status, row)
		}
	}
}
