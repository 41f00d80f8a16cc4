package suite_test

import (
	"strings"
	"testing"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
)

const preamble = "version: 1\ntitle: Ann's graphs [draft # {\ndescription: |\n  A lone { and \" in a text.\nproblem: p\ninstances:\n"

func TestFaultsOfPunctuationGetTheirOwnLine(t *testing.T) {
	for text, want := range map[string]string{
		"  - file: *.mtx\n":                      `s.yaml:7: not valid YAML: a value that starts with * needs quotes: write "*.mtx"`,
		"  - file: a\n  - file: [b, */c.mtx]\n":  `s.yaml:8: not valid YAML: a value that starts with * needs quotes: write "*/c.mtx"`,
		"  - file: *small.mtx\n":                 `write "*small.mtx"`,
		"  - file: *small\n":                     "s.yaml:7: not valid YAML: no anchor &small",
		"  - generator: g\n    with: {n: 5\n":    `s.yaml:8: not valid YAML: the { that starts "{n: 5" is not closed: add the }`,
		"  - {generator: g, with: {n: [1, 2}}\n": `s.yaml:7: not valid YAML: the [ that starts "[1, 2}}" is not closed`,
		"  - {generator: g, with: {n: 1}\n":      `s.yaml:7: not valid YAML: the { that starts "{generator`,
		"  - {file: a}}\n":                       "s.yaml:7: not valid YAML: a } closes nothing",
		"  - file: \"a.mtx\n":                    "s.yaml:7: not valid YAML: the quote",
	} {
		_, err := suite.Parse([]byte(preamble+text+"pipelines: {p: [s]}\nrepeat: 2\n"), "s.yaml", "s")
		testkit.WantError(t, err, want)
	}
}

func TestALongListIsRefusedAsSuchAndALongCommentIsNot(t *testing.T) {
	for _, list := range []string{"  - file: [" + strings.Repeat("a,", 200_001) + "]\n", strings.Repeat("- a\n", 200_001)} {
		_, err := suite.Parse([]byte(preamble+list), "s.yaml", "s")
		testkit.WantError(t, err, "a list has more than 200000 values: write a long sweep as a range")
	}
	comment := "  - file: [a, # " + strings.Repeat("a,", 1_000_001) + "\n      b]\npipelines: {p: [s]}\n"
	if s := testkit.Must(suite.Parse([]byte(preamble+comment), "s.yaml", "s")); len(s.Instances[0].Files) != 2 {
		t.Errorf("the files are %v", s.Instances[0].Files)
	}
}
