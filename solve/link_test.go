package solve_test

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const onlySolves = "./testdata/onlysolves"

func goTool(t *testing.T, args ...string) string {
	t.Helper()
	output, err := exec.Command("go", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, output)
	}
	return string(output)
}

func TestAProgramThatOnlySolvesImportsNoStoreOrReport(t *testing.T) {
	unwanted := regexp.MustCompile(`sqlite|database/sql|net/http|yaml|gonum/graph|/reports|harness/(store|suite|plan|run)`)
	for name := range strings.Lines(goTool(t, "list", "-deps", onlySolves)) {
		if unwanted.MatchString(name) {
			t.Errorf("it imports %s", name)
		}
	}
}

// The algorithms' Steps need the problems, and those import the readers. So it is the linker that must drop them.
// If this fails, go build -ldflags=-dumpdep shows which package initializer refers to one.
func TestAProgramThatOnlySolvesLinksNoReader(t *testing.T) {
	program := filepath.Join(t.TempDir(), "program")
	goTool(t, "build", "-ldflags=-w", "-o", program, onlySolves)
	symbols := goTool(t, "tool", "nm", program)
	if !strings.Contains(symbols, "matchbench/solve.Assignment") {
		t.Fatal("the program has no symbols")
	}
	reader := regexp.MustCompile(`(?m) T \S*(matchbench/graph/format\S*\.(?i:read|write)|zstd\.New(Reader|Writer)).*$`)
	if linked := reader.FindAllString(symbols, 5); linked != nil {
		t.Errorf("it links, among others, %q", linked)
	}
}
