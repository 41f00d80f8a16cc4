package format_test

import (
	"strings"
	"testing"

	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestWeightedCountsAreReadAndWritten(t *testing.T) {
	for text, want := range map[string]string{
		"-12":                      "-12\n",
		"10^2.5\n10^3":             "10^2.5\n10^3\n",
		"0±0":                      "0.0000000000000000e0±0.00e0\n",
		"-0.25±0":                  "-2.5000000000000000e-1±2.52e-17\n",
		"1.5e-2000000±1e-2000010":  "1.5000000000000000e-2000000±1.01e-2000010\n",
		"9.99999999999999999e99±0": "1.0000000000000000e100±1.01e84\n",
	} {
		var out strings.Builder
		err := format.WriteWeightedCount(&out, testkit.Must(format.ReadWeightedCount(strings.NewReader(text), "f")))
		if err != nil || out.String() != want {
			t.Errorf("%q is written as %q, want %q: %v", text, out.String(), want, err)
		}
	}
	for text, want := range map[string]string{
		"1±": "VALUE±BOUND", "0.5": "VALUE±BOUND", "Inf±1": "VALUE±BOUND", "1e400000000±1": "VALUE±BOUND",
		"1±0\n2": "stands alone", "10^2\n1±0": "stands alone",
	} {
		_, err := format.ReadWeightedCount(strings.NewReader(text), "f")
		testkit.WantError(t, err, want)
	}
}
