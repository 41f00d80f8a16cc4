package solve_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/internal/testkit"
)

func TestTheCodeOfTheManualIsThatOfExamples(t *testing.T) {
	var examples string
	for _, folder := range []string{".", "fromgonum", "../generators", "../algorithms/bipartite"} {
		examples += strings.ReplaceAll(string(testkit.Must(os.ReadFile(folder+"/example_test.go"))), "\n\t", "\n")
	}
	manual := string(testkit.Must(os.ReadFile("../docs/library.md")))
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(manual, -1)
	if len(blocks) == 0 {
		t.Fatal("the manual has no code")
	}
	for _, block := range blocks {
		if !strings.Contains(examples, "() {\n"+block[1]+"}\n") {
			t.Errorf("no example has the body\n%s", block[1])
		}
	}
}
