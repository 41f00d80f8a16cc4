package divisor

import (
	"math"
	"testing"
)

func TestCommon(t *testing.T) {
	for _, c := range []struct {
		values []float64
		want   float64
	}{
		{nil, 0},
		{[]float64{12, -18, 0}, 6},
		{[]float64{1e15 + 1, 1e15}, 1},
		{[]float64{0.5, 1.25}, 0.25},
		{[]float64{0.30000000000000004, 0.75}, 0.15},
		{[]float64{1.1000000000000001e-08, 9.000000000000001e-09}, 1e-9},
		{[]float64{1, 1 + 0x1p-44}, 0x1p-44},
	} {
		if got := Common(c.values); math.Abs(got-c.want) > 1e-14*c.want {
			t.Errorf("%v: %v, want %v", c.values, got, c.want)
		}
	}
}
