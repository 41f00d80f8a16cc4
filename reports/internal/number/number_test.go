package number

import (
	"strings"
	"testing"
)

func TestAColumnHasEvenDigits(t *testing.T) {
	for want, values := range map[string][]float64{
		"0.985 0.998 1.000":   {0.985, 0.9982, 1},
		"0.50000 0.99999":     {0.5, 0.99999},
		"12 3000000":          {12, 3e6},
		"0.0012 45.0000":      {0.00123, 45},
		"241.3 7.0":           {241.26, 7},
		"1235 457":            {1234.6, 456.7},
		"-0.25 0.00 3.10":     {-0.25, 0, 3.1},
		"2.78e+141 1.00e+00":  {2.777e141, 1},
		"3.00e-07 1.20e+05":   {3e-7, 120000},
		"400000056 400000061": {400000056, 400000061},
		"1.000003 1.200000":   {1.000003, 1.2},
	} {
		style := StyleOf(values, 0)
		var texts []string
		for _, x := range values {
			texts = append(texts, style.Format(x))
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%v is written as %s, want %s", values, got, want)
		}
	}
	if got := StyleOf([]float64{0.5123456}, 0.001).Format(0.5123456); got != "0.5123" {
		t.Errorf("beside three published decimals: %s", got)
	}
}
